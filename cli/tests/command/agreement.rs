//! Seeded lists of commits: each subcommand takes a line's first id, in every scheme.

use fastrand::Rng;
use sayhash::input::Input;
use sayhash::schemes::{Scheme, Short};

use super::spellings::{WHOLE, whole};
use super::*;

/// What git and people put before an id.
const LEADS: [&str; 7] = ["", "* ", "| * | ", "- ", "+ ", "-", "\x1b[33m"];

/// Words of titles. Some are made of hex digits, and some name a hash.
const WORDS: &str = "Add Drop Fix Merge: a add bad be dead face fade feed cafe decade defaceable feedback the it \
    42 e2e 2fa (draft) a.txt café md5 MD5 SHA-256 sha1: fingerprint Fingerprint= checksum \
    sha256-support sha512-256 sha1-dc md5=none sha256sum blake2b-based md5-based-password-hashing \
    sha1-to-sha256-for-old-checksums";

fn title(random: &mut Rng) -> String {
    let words = Vec::from_iter(WORDS.split(' '));
    Vec::from_iter((0..random.usize(1..6)).map(|_| *random.choice(&words).unwrap())).join(" ")
}

/// An id of so many digits, which has a digit and a letter, or else only digits.
fn id(random: &mut Rng, digits: usize, has_letter: bool) -> String {
    let rest = (2..digits).map(|_| random.digit(if has_letter { 16 } else { 10 }));
    format!("{}{}", if has_letter { "7c" } else { "73" }, String::from_iter(rest))
}

fn line(lead: &str, id: &str, title: &str) -> String {
    format!("{lead}{id}{} {title}", if lead.starts_with('\x1b') { "\x1b[m" } else { "" })
}

#[test]
fn words_after_the_first_id_never_change_its_name() {
    let (mut random, mut lines, mut ids) = (Rng::with_seed(4), Vec::new(), Vec::new());
    for _ in 0..20_000 {
        let digits = random.choice([7, 8, 9, 10, 12, 16, 32, 40, 64]).unwrap();
        let (lead, id) = (random.choice(LEADS).unwrap(), id(&mut random, digits, true));
        lines.push(line(lead, &id, &title(&mut random)));
        ids.push(id);
    }
    let out = sayhash(WHOLE, lines.join("\n")).ok();
    assert_eq!(out.lines().count(), lines.len());
    for ((line, id), result) in lines.iter().zip(&ids).zip(out.lines()) {
        assert_eq!(result.split("  ").next().unwrap(), whole(id), "{line}");
    }
}

#[test]
fn the_subcommands_agree_in_every_scheme() {
    let mut random = Rng::with_seed(5);
    for (&scheme, lead) in Scheme::ALL.iter().flat_map(|scheme| LEADS.map(|lead| (scheme, lead))) {
        let (flags, mut namer) = (format!("-s {scheme}"), sayhash::schemes::namer(scheme));
        if scheme == Scheme::Clear {
            namer = namer.short(Short::Keep);
        }
        // Only these two give a short id the name of its commit.
        let takes_short_ids = matches!(scheme, Scheme::Clear | Scheme::Pet);
        let digits = if takes_short_ids { random.choice([8, 10, 12, 40]).unwrap() } else { 40 };
        // Every fifth short id has no letter.
        let has_letter = |at| digits == 40 || at % 5 != 4;
        let ids = Vec::from_iter((0..50).map(|at| id(&mut random, digits, has_letter(at))));
        let names = Vec::from_iter(ids.iter().map(|id| namer.string(Input::hex(id)).unwrap()));
        let lines = Vec::from_iter(ids.iter().map(|id| line(lead, id, &title(&mut random))));
        let log = lines.join("\n");

        let (named, annotated) =
            (sayhash(&flags, &log).ok(), sayhash(&format!("annotate {flags}"), &log).ok());
        assert_eq!([named.lines().count(), annotated.lines().count()], [lines.len(); 2]);
        for (at, (named, annotated)) in named.lines().zip(annotated.lines()).enumerate() {
            let (id, name, line) = (&ids[at], &names[at], &lines[at]);
            assert!(named.starts_with(&format!("{name}  ")), "{scheme}: {line}: {named}");
            assert_eq!(annotated, line.replacen(id, &format!("{id} ({name})"), 1), "{scheme}");
        }

        let counted = sayhash(&format!("collisions {flags}"), &log).ok();
        assert!(counted.contains("50 different digests"), "{scheme}: {log}\n{counted}");

        for wanted in [&names[0], &names[4]] {
            let matching = lines.iter().zip(&names).filter(|(_, name)| *name == wanted);
            let expected = String::from_iter(matching.map(|(line, _)| format!("{line}\n")));
            assert_eq!(sayhash(&format!("find {flags} {wanted}"), &log).ok(), expected, "{scheme}");
        }
    }
}
