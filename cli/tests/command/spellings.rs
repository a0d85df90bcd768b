//! One digest has one name, however it is written.

use base64::prelude::*;
use serde_json::Value;

use super::*;

/// Every byte is a word, so a name shows all of a digest's whole bytes.
pub(crate) const WHOLE: &str = "-s clear --wordlist CLASSIC -w 64 --short keep";
/// The same names, from a scheme that takes a ULID and refuses a short id among other text.
pub(crate) const FOLDED_WHOLE: &str = "-w 64 --short keep";

pub(crate) fn whole(hex: &str) -> String {
    let classic: Vec<_> = include_str!("../../../data/classic.txt").lines().collect();
    let bytes = const_hex::decode(&hex[..hex.len() & !1]).unwrap();
    bytes.iter().map(|&byte| classic[usize::from(byte)]).collect::<Vec<_>>().join("-")
}

pub(crate) fn cases(text: &str) -> impl Iterator<Item = (Value, Vec<String>)> {
    text.lines().map(|line| {
        let case: Value = serde_json::from_str(line).unwrap();
        let names = case["digests"]
            .as_array()
            .unwrap()
            .iter()
            .map(|hex| whole(hex.as_str().unwrap()))
            .collect();
        (case, names)
    })
}

/// The names that `annotate` adds to `text`, which it must otherwise leave as it is.
pub(crate) fn names_in(text: &str) -> Vec<String> {
    names_with(WHOLE, text)
}

pub(crate) fn names_with(flags: &str, text: &str) -> Vec<String> {
    let out = sayhash(&format!("annotate {flags} --separator \u{1}"), text).ok();
    let (mut names, mut rest) = (Vec::new(), String::new());
    for (at, part) in out.split(" (").enumerate() {
        match part.split_once(')').filter(|(name, _)| name.contains('\u{1}')) {
            Some((name, after)) => {
                names.push(name.replace('\u{1}', "-"));
                rest += after;
            }
            None => rest += &format!("{}{part}", if at > 0 { " (" } else { "" }),
        }
    }
    assert_eq!(rest, text);
    names
}

#[test]
fn recorded_lines() {
    for (case, names) in cases(include_str!("../cases/lines.jsonl")) {
        let line = case["line"].as_str().unwrap();
        let run = sayhash(WHOLE, line);
        if names.is_empty() {
            assert_eq!(run.fails(1, "position").out, "");
            assert!(sayhash::humanize(line).is_err());
            continue;
        }
        let out = run.ok();
        let (found, kept): (Vec<_>, Vec<_>) =
            out.lines().map(|it| it.split_once("  ").unwrap_or((it, ""))).unzip();
        assert_eq!(found, names, "{case}");
        if let [name] = &names[..] {
            assert!(case["rest"].as_str().is_none_or(|rest| rest == kept[0]), "{case}: {out}");
            let namer = sayhash::CLASSIC.words(64).short(sayhash::schemes::Short::Keep);
            assert_eq!(&namer.string(sayhash::input::Input::line(line)).unwrap(), name);
            let decoded = sayhash("decode", sayhash("encode", line).ok()).ok();
            assert_eq!(decoded.split_whitespace().next(), case["digests"][0].as_str());
        }
    }
}

#[test]
fn recorded_texts() {
    for (case, names) in cases(include_str!("../cases/text.jsonl")) {
        assert_eq!(names_in(case["text"].as_str().unwrap()), names, "{case}");
    }
}

#[test]
fn kept_text_comes_out_as_it_went_in() {
    for kept in ["👩‍💻 می‌خواهم ❤️".as_bytes(), b"a\\nb\tc", b"caf\xe9", b"trailing "]
    {
        let run = sayhash("", [HEX.as_bytes(), b"  ", kept, b"\n"].concat());
        assert_eq!(run.bytes, [NAME.as_bytes(), b"  ", kept, b"\n"].concat());
    }
    assert_eq!(sayhash("", format!("{HEX}  a\nb\0")).ok(), format!("{NAME}  a\\nb\n"));
}

pub(crate) fn grouped(hex: &str, size: usize, separator: &str) -> String {
    hex.as_bytes()
        .chunks(size)
        .map(|it| str::from_utf8(it).unwrap())
        .collect::<Vec<_>>()
        .join(separator)
}

pub(crate) fn random_digest(random: &mut fastrand::Rng) -> (&'static str, String) {
    let (label, len) = random
        .choice([("MD5", 16), ("SHA1", 20), ("SHA256", 32), ("SHA384", 48), ("SHA512", 64)])
        .unwrap();
    // The first digit keeps it from being a number, and the 13th from being a UUID that is made of a time.
    let hex = const_hex::encode(Vec::from_iter((0..len).map(|_| random.u8(..))));
    (label, format!("a{}4{}", &hex[1..12], &hex[13..]))
}

/// A way to write the digest itself.
pub(crate) fn value(random: &mut fastrand::Rng, label: &str, hex: &str) -> String {
    let (bytes, lower) = (const_hex::decode(hex).unwrap(), label.to_lowercase());
    match random.u8(..10) {
        0 => hex.to_uppercase(),
        1 => format!("0X{hex}"),
        2 => grouped(hex, 2, ":"),
        3 => grouped(&hex.to_uppercase(), 4, " "),
        4 => format!("{label}:{}", BASE64_STANDARD_NO_PAD.encode(bytes)),
        5 => format!("{lower}-{}", BASE64_STANDARD.encode(bytes)),
        6 => format!("host:5000/app:1.2@{lower}:{hex}"),
        7 => format!("{label}:{}", grouped(hex, 2, ":")),
        8 if label == "MD5" => uuid::Uuid::from_slice(&bytes).unwrap().to_string(),
        _ => hex.into(),
    }
}

#[test]
fn random_lines_have_the_name_of_their_digest() {
    let (mut random, mut lines, mut expected) =
        (fastrand::Rng::with_seed(1), Vec::new(), Vec::new());
    for _ in 0..20_000 {
        let (label, hex) = random_digest(&mut random);
        let path =
            random.choice(["cafe", "2026-03-14", "a (1).txt", "12", "sha256:x", "-"]).unwrap();
        let value = value(&mut random, label, &hex);
        lines.push(match random.u8(..9) {
            0 => format!("\"{value}\","),
            1 => format!("  '{value}'"),
            2 => format!("{value}\tnotes.txt"),
            3 => format!("\\{hex}  {path}"),
            4 => format!("{hex} {path}"),
            5 => format!("{label} ({path}) = {hex}"),
            6 => format!("{label}({path})= {}", grouped(&hex, 2, ":")),
            7 => format!("{label} Fingerprint={}", grouped(&hex, 2, ":")),
            _ => value,
        });
        expected.push(whole(&hex));
    }
    let out = sayhash(WHOLE, lines.join("\n")).ok();
    assert_eq!(out.lines().count(), lines.len());
    for ((line, found), expected) in lines.iter().zip(out.lines()).zip(expected) {
        assert_eq!(found.split("  ").next().unwrap(), expected, "{line}");
    }
}

fn escaped(random: &mut fastrand::Rng, text: &str) -> String {
    let (style, at) = (random.u8(..9), random.usize(..text.len()));
    let escape = |c: char| match (style, u32::from(c)) {
        _ if c.is_ascii_alphanumeric() => c.to_string(),
        (0, code) => format!("%{code:02X}"),
        (1, code) => format!("%25{code:02x}"),
        (2, code) => format!("\\u{code:04x}"),
        (3, code) => format!("\\x{code:02x}"),
        (4, code) => format!("&#{code};"),
        (5, code) => format!("&amp;#x{code:X};"),
        _ => c.to_string(),
    };
    let colours = [
        "\x1b[01;31m\x1b[K",
        "\x1b(B\x1b[m",
        "\\u001b[0m",
        "\\033[1m",
        "\x1b7",
        "\x1b]8;;x\x1b\\",
        "\x1b[38:2::1:2:3m",
    ];
    let colour = if style > 5 { random.choice(colours).unwrap() } else { "" };
    text[..at]
        .chars()
        .map(escape)
        .chain([colour.into()])
        .chain(text[at..].chars().map(escape))
        .collect()
}

#[test]
fn random_texts_have_the_names_of_their_digests() {
    // The second is one line, which is longer than one read.
    for gap in ["\n", " and "] {
        let (mut random, mut parts, mut expected) =
            (fastrand::Rng::with_seed(2), Vec::new(), Vec::new());
        for _ in 0..30_000 {
            let (label, hex) = random_digest(&mut random);
            let (before, after) = random
                .choice([("\"", "\""), ("id=", ";"), ("is ", "."), ("<", ">"), ("[", "]")])
                .unwrap();
            let text = format!("{before}{}{after}", value(&mut random, label, &hex));
            parts.push(escaped(&mut random, &text));
            expected.push(whole(&hex));
        }
        let found = names_in(&parts.join(gap));
        for (at, (part, expected)) in parts.iter().zip(&expected).enumerate() {
            assert_eq!(found.get(at), Some(expected), "{part:?}");
        }
        assert_eq!(found.len(), expected.len());
    }
}

#[test]
fn no_part_of_a_damaged_digest_is_named() {
    let uuid = "7528880a-986c-40e7-8c38-115e640da2a1";
    let sha1 = "86f7e437faa5a7fce15d1ddcb9eaeaea377667b8";
    let mut damaged = Vec::new();
    for sound in [
        uuid.into(),
        uuid.replace('-', "_"),
        grouped(sha1, 2, ":"),
        grouped(sha1, 4, " "),
        grouped(sha1, 8, " "),
    ] {
        for at in sound.char_indices().filter(|(_, c)| c.is_alphanumeric()).map(|(at, _)| at) {
            damaged.push(format!("{}O{}", &sound[..at], &sound[at + 1..]));
        }
    }
    damaged.extend((0..36).map(|at| format!("{}{}", &uuid[..at], &uuid[at + 1..])));
    damaged.extend((13..36).map(|len| uuid[..len].to_owned()));
    damaged.extend((1..15).map(|len| uuid[len..].to_owned()));
    damaged.push(format!("{}\x1b[31m{HEX}\x1b[m{sha1}", sha1.repeat(3)));
    let others = [
        "\\u4e2d\\u6587\\ud83d\\ude00",
        "%E4%B8%AD%E6%96%87",
        "50%abcdef123456",
        "\\303\\251",
        "ED25519",
        "2001:0db8:85a3:0000:0000:8a2e:0370:7334",
        "2017 2018 2019 2020 2021 2022 2023 2024",
    ];
    for text in damaged.iter().map(String::as_str).chain(others) {
        assert!(names_in(text).is_empty(), "{text}");
    }
}

#[test]
fn neighbours_do_not_hide_a_digest() {
    let uuid = "7528880a-986c-40e7-8c38-115e640da2a1";
    for text in [
        format!("100%{HEX}"),
        format!("\\x{HEX}"),
        format!("C:\\cache\\{HEX}"),
        format!("caf%C3%A9%20{HEX}"),
        format!("abc\x1b[2;1H{HEX}"),
        format!("2026-12-21-{uuid}-1234"),
        format!("{uuid}json"),
        format!("{HEX}-2026-1221"),
        format!("fp:{}", grouped(HEX, 2, ":")),
    ] {
        assert_eq!(names_in(&text), [whole(HEX)], "{text:?}");
    }
    assert_eq!(names_in(&["5cbd5a39"; 6].join(" ")), vec![whole("5cbd5a39"); 6]);
}

#[test]
fn an_escaped_slash_is_no_part_of_the_digest_after_it() {
    let sha1 = "95188fa66e3440610930f718e30ddeeebc41b4d7";
    for hex in [HEX, sha1, &sha1.to_uppercase(), &HEX.repeat(2)] {
        for slash in ["%2F", "%2f", "%5C", "%252F", "%252f", "\\x2f", "\\\\x2F"] {
            for parts in [&[&hex[..2], &hex[2..]][..], &[&hex[..2], &hex[2..4], &hex[4..]]] {
                let path = format!("objects{slash}{}", parts.join(slash));
                assert_eq!(names_in(&path), [whole(hex)], "{path}");
                assert_eq!(sayhash(WHOLE, &path).ok(), format!("{}  {path}\n", whole(hex)));
            }
        }
    }
    assert_eq!(names_with(FOLDED_WHOLE, &format!("id%3A{}", &sha1[2..])), [whole(&sha1[2..])]);
    // These are a percent sign and PostgreSQL's prefix, before a digest that begins with `2f`.
    let hex = format!("2f{}", &sha1[2..]);
    assert_eq!(names_in(&format!("100%{hex} \\x{hex}")), [whole(&hex), whole(&hex)]);
}

#[test]
fn cr_ends_a_line_for_find() {
    assert_eq!(
        sayhash(&format!("find {NAME}"), format!("one\r{HEX} two\rthree\r")).ok(),
        format!("{HEX} two\n")
    );
}
