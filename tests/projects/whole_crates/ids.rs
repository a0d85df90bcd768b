//! Runs the refusals of `tests/vectors/ids.jsonl` through the macro and the command.
//! `tests/library/ids.rs` describes the file.

use std::process::Command;

use serde_json::Value;

use crate::support::command::command;
use crate::support::consumer::{Consumer, SAYHASH, messages};

/// Each row that is written in hex, with a scheme, whether it is mixed, and whether that refuses it.
fn cases() -> Vec<(Value, &'static str, bool, bool)> {
    let mut cases = Vec::new();
    for line in
        include_str!("../../vectors/ids.jsonl").lines().filter(|it| it.contains(r#""type": "hex""#))
    {
        let row: Value = serde_json::from_str(line).unwrap();
        let refusing = ["all", "words", "prefix", "none"]
            .iter()
            .position(|it| row["refused_in"] == *it)
            .unwrap();
        for (scheme, at) in [("regidi", 0), ("classic", 1), ("pet", 2)] {
            cases.push((row.clone(), scheme, false, refusing <= at));
        }
        cases.push((row.clone(), "pet", true, row["with_mix"] == "refused"));
    }
    cases
}

#[test]
fn the_macro_refuses_what_is_visibly_no_hash() {
    let call = |(row, scheme, is_mixed, _): &(Value, _, bool, _)| {
        let mix = if *is_mixed { ", mix = true" } else { "" };
        format!("const _: &str = sayhash::human!({}, scheme = {scheme:?}{mix});\n", row["id"])
    };
    let main = String::from_iter(cases().iter().map(call)) + "fn main() {}";
    let consumer = Consumer::new("ids", SAYHASH, &main);
    let errors = messages(&mut consumer.cargo("build -q --message-format=short"), false);
    for ((row, scheme, _, is_refused), line) in cases().into_iter().zip(1..) {
        assert_eq!(errors.contains(&format!("main.rs:{line}:")), is_refused, "{scheme}: {row}");
    }
}

#[test]
fn the_command_refuses_what_is_visibly_no_hash() {
    for (row, scheme, is_mixed, is_refused) in cases() {
        let run = |id: &str| {
            let flags = ["--name-only", "-s", scheme, id];
            Command::new(command()).args(flags).args(is_mixed.then_some("--mix")).output().unwrap()
        };
        let (id, gives_prefix) = (row["id"].as_str().unwrap(), scheme == "pet" && !is_mixed);
        let first = id.split([' ', '-']).next().unwrap();
        if row["is_a_line"] == true && (gives_prefix || first.len() >= 16) {
            assert!(
                run(id).status.success() && run(id).stdout == run(first).stdout,
                "{scheme}: {row}"
            );
        } else {
            assert_eq!(run(id).stdout.is_empty(), is_refused, "{scheme}: {row}");
        }
    }
}
