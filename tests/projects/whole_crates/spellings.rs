//! Runs `tests/vectors/spellings.jsonl` through the library, the macro and the command. The tests of the
//! Python and JavaScript packages, and of the page, run the same table.
//!
//! A row has a `text`, and the `digest` that it spells or else "refused". `except` gives another
//! outcome for `command`, `javascript` or `page`, and `why` gives the reason. Each
//! digest was worked out from its text.

use std::process::Command;

use crate::support::command::command;
use crate::support::consumer::{Consumer, SAYHASH, messages, succeed};
use sayhash::input::Input;
use sayhash::lists::{Lists, Source};
use sayhash::schemes::{Scheme, Short};
use serde_json::Value;

const REFUSED: &str = "refused";
/// With the digits as its words, a `clear` name is the digest itself.
const DIGITS: &str = "0\n1\n2\n3\n4\n5\n6\n7\n8\n9\na\nb\nc\nd\ne\nf\n";
/// As many as the longest digest of the table has digits.
const WORDS: usize = 64;

/// Each text, and what `reader` must make of it.
fn spellings(reader: &str) -> Vec<(String, String)> {
    let read = |line| {
        let row: Value = serde_json::from_str(line).unwrap();
        assert_eq!(row["except"].is_object(), row["why"].is_string(), "{row}");
        let outcome = row["except"].get(reader).unwrap_or(&row["digest"]);
        (row["text"].as_str().unwrap().into(), outcome.as_str().unwrap().into())
    };
    include_str!("../../vectors/spellings.jsonl").lines().map(read).collect()
}

/// A program that prints what `human!` makes of each text. The first call is on line 2.
fn calling_the_macro(name: &str, spellings: &[(String, String)]) -> Consumer {
    let options = format!(
        r#"scheme = "clear", wordlist = "digits.txt", words = {WORDS}, short = "keep", separator = """#
    );
    let call =
        |(text, _): &_| format!("println!(\"{{}}\", sayhash::human!({text:?}, {options}));\n");
    let calls: String = spellings.iter().map(call).collect();
    let consumer = Consumer::new(name, SAYHASH, &format!("fn main() {{\n{calls}}}"));
    consumer.write("digits.txt", DIGITS);
    consumer
}

#[test]
fn the_library_reads_each_spelling() {
    let lists = Lists::new().scheme(Scheme::Clear).wordlist(Source::text("digits", DIGITS));
    let lists = lists.separator("").load().unwrap();
    let namer = lists.namer().words(WORDS).short(Short::Keep);
    for (text, expected) in spellings("library") {
        assert_eq!(namer.string(Input::hex(&text)).unwrap_or(REFUSED.into()), expected, "{text:?}");
    }
}

#[test]
fn the_macro_reads_each_spelling() {
    let (refused, taken): (Vec<_>, Vec<_>) =
        spellings("macro").into_iter().partition(|(_, expected)| expected == REFUSED);

    let printed = succeed(&mut calling_the_macro("spellings-taken", &taken).cargo("run -q"));
    assert_eq!(printed.lines().count(), taken.len());
    for (digest, (text, expected)) in printed.lines().zip(&taken) {
        assert_eq!(digest, expected, "{text:?}");
    }

    let consumer = calling_the_macro("spellings-refused", &refused);
    let errors = messages(&mut consumer.cargo("build -q --message-format=short"), false);
    for ((text, _), line) in refused.iter().zip(2..) {
        let place = format!("main.rs:{line}:");
        let is_refused = errors.lines().any(|it| it.contains(&place) && it.contains(": error"));
        assert!(is_refused, "{text:?}\n{errors}");
    }
}

#[test]
fn the_command_reads_each_spelling() {
    let consumer = Consumer::new("spellings-command", SAYHASH, "");
    consumer.write("digits.txt", DIGITS);
    let flags = format!(
        "--scheme=clear --wordlist=digits.txt --words={WORDS} --short=keep --separator= --"
    );
    for (text, expected) in spellings("command") {
        let mut sayhash = Command::new(command());
        sayhash.args(flags.split(' ')).arg(&text).current_dir(&consumer.folder);
        let output = sayhash.output().unwrap();
        let printed = String::from_utf8(output.stdout).unwrap();
        // The rest of a line, such as a path, follows the name.
        assert_eq!(printed.split_whitespace().next().unwrap_or(REFUSED), expected, "{text:?}");
        assert_eq!(output.status.success(), expected != REFUSED, "{text:?}");
    }
}
