//! Digests that are wrapped, split or cut are named as a whole or not at all.

use std::io::Read;

use serde_json::Value;

use super::spellings::{WHOLE, grouped, names_in, whole};
use super::*;

const ID: &str = "95188fa66e3440610930f718e30ddeeebc41b4d7";

fn recorded() -> impl Iterator<Item = [String; 3]> {
    include_str!("../cases/parts.jsonl").lines().map(|line| {
        let case: Value = serde_json::from_str(line).unwrap();
        ["kind", "text", "whole"].map(|key| case[key].as_str().unwrap().to_owned())
    })
}

#[test]
fn recorded_parts() {
    for [kind, text, hex] in recorded() {
        if kind.starts_with("cut") {
            assert!(names_in(&text).is_empty(), "{kind}");
            assert_eq!(sayhash(WHOLE, &text).fails(1, "cut short").out, "");
            continue;
        }
        for ending in ["\n", "\r\n", "\r"] {
            let text = format!("{text}\n").replace('\n', ending);
            assert_eq!(names_in(&text), [whole(&hex)], "{kind}");
            let named = sayhash(WHOLE, &text).ok();
            assert!(
                named.starts_with(&(whole(&hex) + "  ")) && named.lines().count() == 1,
                "{named}"
            );
            let found = sayhash(&format!("find -s classic {}", whole(&hex)), &text).ok();
            assert_eq!(found.trim_end(), text.trim_end());
        }
    }
}

#[test]
fn a_wrapped_digest_is_one_wherever_a_read_ends() {
    // The first line is as long as a SHA-256.
    let [_, _, hex] = recorded().next().unwrap();
    let [first, second] = [&hex[..64], &hex[64..]].map(|it| grouped(&it.to_uppercase(), 8, " "));
    let wrapped = format!("a.zip: {first}\n       {second}\n");
    let many = wrapped.repeat(20_000);
    assert!(names_in(&many) == vec![whole(&hex); 20_000]);
    let run = sayhash(WHOLE, many + "z").fails(1, "line 40001:");
    assert!(run.out == format!("{}  a.zip\n", whole(&hex)).repeat(20_000));

    // The answer to the first line shows that the start of the digest has been read too.
    let mut child = spawn(Command::new(SAYHASH).args(["-w", "1"]));
    let (mut stdin, mut stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    stdin.write_all(format!("00\na.zip: {first}\n").as_bytes()).unwrap();
    stdout.read_exact(&mut [0; 4]).unwrap();
    stdin.write_all(format!("       {second}\n").as_bytes()).unwrap();
    drop(stdin);
    let name = sayhash::CLASSIC.words(1).humanize(&hex).unwrap();
    assert_eq!(std::io::read_to_string(stdout).unwrap(), format!("{name}  a.zip\n"));
    assert!(child.wait().unwrap().success());

    // Digests that are only listed under one another stay apart.
    assert_eq!(
        names_in(&format!("  {first}\n  {second}\n")),
        [whole(&hex[..64]), whole(&hex[64..])]
    );
}

#[test]
fn a_wrapped_digest_may_be_padded_or_have_text_after_it() {
    // Without its last line, each is as long as a shorter digest.
    let [_, gpg, sha512] = recorded().next().unwrap();
    let pairs = grouped(ID, 2, ":");
    let openssl = format!("    {}\n    {}", &pairs[..48], &pairs[48..]);
    for (text, hex) in [(gpg, sha512.as_str()), (openssl, ID)] {
        for text in [text.replace('\n', "  \n") + " \n", format!("{text}</pre>\n")] {
            assert_eq!(names_in(&text), [whole(hex)], "{text}");
            let named = sayhash(WHOLE, &text).ok();
            assert_eq!(named.split_whitespace().next().unwrap(), whole(hex));
            let once = sayhash(&format!("annotate {WHOLE}"), &text).ok();
            assert_eq!(sayhash(&format!("annotate {WHOLE}"), &once).ok(), once);
        }
    }
}

#[test]
fn no_piece_is_named() {
    let signature = grouped(&ID.repeat(4)[..68], 2, ":");
    for text in [
        "20cd4732ae60...".into(),
        "20cd4732ae60…".into(),
        "20cd4732ae60[...]df74493e".into(),
        "20cd4732ae60&hellip;df74493e".into(),
        "20cd4732ae60...493e".into(),
        "20cd...31df74493e".into(),
        "ends in ...31df74493e".into(),
        "0x20cd4732...df74493e".into(),
        "digest: 20cd4732...df74493e".into(),
        format!("sha256:{HEX}..."),
        grouped(HEX, 2, ":") + ":...",
        grouped(&ID.repeat(2)[..48].to_uppercase(), 8, " "),
        format!("    {}\n    {}\n", &signature[..54], &signature[54..]),
        format!("00000010: {}  {}\n", grouped(&HEX[..16], 2, " "), grouped(&HEX[16..], 2, " "))
            .to_uppercase(),
        format!("{}\u{200b}{}", &ID[..20], &ID[20..]),
    ] {
        assert!(names_in(&text).is_empty(), "{text}");
    }
}

#[test]
fn the_dots_of_git_cut_nothing() {
    for (text, count) in [
        (" + 95188fa6...95188fa6 main -> origin/main  (forced update)", 2),
        ("index 95188fa6..95188fa6 100644", 2),
        ("git diff main...95188fa6", 1),
        ("git diff 95188fa6...HEAD", 1),
        ("error: could not apply 95188fa6... Fix", 1),
    ] {
        assert_eq!(names_in(text), vec![whole("95188fa6"); count], "{text}");
    }
}

#[test]
fn the_start_of_a_cut_digest_is_found_in_clear() {
    let run = sayhash("find -s clear landmark-pinnacle-majestic-portion", "a 7528880a986c…\n");
    assert_eq!(run.ok(), "a 7528880a986c…\n");
}

#[test]
fn folders_are_a_part_of_the_digest_in_a_path() {
    for path in [
        format!(".git/objects/95/{}", &ID[2..]),
        format!(r".git\objects\95\{}", &ID[2..]),
        format!("https://example.org/packages/95/18/{}/a.whl", &ID[4..]),
        format!(".git/lfs/objects/95/18/{ID}"),
    ] {
        assert_eq!(names_in(&path), [whole(ID)], "{path}");
    }
}
