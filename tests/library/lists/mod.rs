//! Users' lists: files as people save them, every error, and what substitution leaves alone.

mod blocked;
mod changes;
mod harmful;
mod layers;
mod pins;
mod programs;
mod retired;
mod sealed;
mod titles;
mod verdicts;

use std::collections::HashSet;
use std::fmt::Write;

use proptest::prelude::*;
use sayhash::Namer;
use sayhash::input::Input;
use sayhash::lists::{Lists, Source};
use sayhash::schemes::Scheme;
use sayhash_codegen::internal::{closest_pairs, wordlist};

fn clear(text: impl Into<Vec<u8>>) -> Lists {
    Lists::new().scheme(Scheme::Clear).wordlist(Source::text("words.txt", text))
}

fn words_of(lists: Lists) -> Vec<String> {
    wordlist(&lists.load().unwrap()).unwrap().words().map(String::from).collect()
}

/// `count` lines that break no rule.
fn filler(count: usize) -> String {
    (0..count).map(|n| format!("w{n:05}x\n")).collect()
}

fn utf16(text: &str, pair: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(pair).collect()
}

/// `lines` in the ways that editors, shells and spreadsheets save them.
fn saved_forms(lines: &[&str]) -> Vec<Vec<u8>> {
    let each = |form: &dyn Fn(usize, &str) -> String| -> String {
        lines.iter().enumerate().map(|(at, line)| form(at + 1, line) + "\n").collect()
    };
    let clean = each(&|_, line| line.into());
    let texts = [
        format!("\u{feff}{clean}"),
        clean.replace('\n', "\r\n"),
        clean.replace('\n', "\r"),
        clean.trim_end().into(),
        format!("# a title, with \"quotes\"\n\n{}#end", clean.replace('\n', "\n \n")),
        format!("sep=;\n\"# a title, quoted\";\n;;\n{clean}\x1a"),
        clean.replace('é', "e\u{301}"),
        each(&|_, line| format!(" \u{a0}{line}\u{202f}\t")),
        each(&|_, line| format!("{line}  # why, and when")),
        each(&|at, line| format!("{}\t{line}", 11110 + at)),
        each(&|at, line| format!("1-1-{at} {line}")),
        each(&|at, line| format!("{at}. {line}")),
        each(&|at, line| format!("{at}){line}")),
        each(&|at, line| format!("\"{at}\",{line}")),
        each(&|_, line| format!("\"{}\"", line.replace('"', "\"\""))),
        each(&|_, line| format!("{line};;")),
        each(&|_, line| format!(",{line},")),
    ];
    let marked = format!("\u{feff}{}", clean.replace('\n', "\r\n"));
    let wide = [utf16(&marked, u16::to_le_bytes), utf16(&marked, u16::to_be_bytes)];
    texts.into_iter().map(String::into_bytes).chain(wide).collect()
}

#[test]
fn utf16_without_a_mark_is_refused_and_keeps_its_names_and_its_pin_as_utf8() {
    let words = String::from_iter(('a'..='p').map(|word| format!("{word}\r\n")));
    for text in
        [words.clone(), format!("# 猫\n{words}"), format!("{:?}", Vec::from_iter(words.lines()))]
    {
        for pair in [u16::to_le_bytes, u16::to_be_bytes] {
            let error = clear(utf16(&text, pair)).load().unwrap_err().to_string();
            assert!(error.ends_with("without a byte-order mark; save it as UTF-8"), "{error}");
        }
        let saved_again = clear(text).load().unwrap();
        assert_eq!(saved_again.namer().humanize("01ef").unwrap(), "a-b-o-p");
        assert!(saved_again.pin() == Some("clear:0ab3d98d"));
    }
}

#[test]
fn saved_wordlists_equal_the_clean_one() {
    let words = [
        "Otter", "café", "o'clock", "7up", "42", "c#", "a=b", "猫", "i", "j", "k", "l", "m", "n",
        "o", "𝛑",
    ];
    for form in saved_forms(&words) {
        assert_eq!(words_of(clear(&*form)), words, "{}", String::from_utf8_lossy(&form));
    }
    let quoted = words_of(clear(format!("say\"hi\n\"1,000\"\n\"\"\"\"\n7:eleven\n{}", filler(16))));
    assert_eq!(quoted[..4], ["say\"hi", "1,000", "\"", "7:eleven"]);
    let diceware: String = ["#", "##", "a"]
        .into_iter()
        .chain(filler(16).lines())
        .map(|word| format!("66634\t{word}\n"))
        .collect();
    assert_eq!(words_of(clear(diceware))[..3], ["#", "##", "a"]);
}

#[test]
fn saved_substitutions_equal_the_clean_ones() {
    let expected = include_str!("../../../data/classic.txt")
        .replace("undress", "café")
        .replace("zulu", "Zen")
        .replace("yankee", "yak")
        .replace("xray", "xi");
    for form in saved_forms(&["undress,café", "ZULU\tZen", "yankee = yak", "xray; xi"]) {
        let words = words_of(Lists::new().substitutions(Source::text("swap.txt", &*form)));
        assert_eq!(
            words,
            expected.lines().collect::<Vec<_>>(),
            "{}",
            String::from_utf8_lossy(&form)
        );
    }
}

#[test]
fn saved_blocklists_equal_the_clean_one() {
    for form in saved_forms(&["rape", "CAFÉ", "w00001x w00002x", "w00003x pear"]) {
        let lists = clear(format!("grape\ncafé\n{}", filler(16)))
            .blocklist(Source::text("never.txt", &*form));
        let error = lists.load().unwrap_err();
        let blocked: Vec<_> = error
            .problems()
            .iter()
            .map(|problem| problem.message().split('"').nth(1).unwrap())
            .collect();
        assert_eq!(blocked, ["café", "w00001x w00002x"], "{}", String::from_utf8_lossy(&form));
    }
}

#[test]
fn every_message_has_a_snapshot() {
    let classic = |text: String| Lists::new().wordlist(Source::text("words.txt", text));
    let with = |text: &str| clear(format!("{text}\n{}", filler(16)));
    let swap = |text: &str| Lists::new().substitutions(Source::text("swap.txt", text));
    let never =
        |scheme, text: &str| Lists::new().scheme(scheme).blocklist(Source::text("never.txt", text));
    let cases = [
        ("too few", classic(filler(250))),
        ("too many", classic(filler(2048))),
        ("too few for clear", clear("one")),
        ("a title makes 257", classic(format!("Animals\n{}", filler(256)))),
        ("a title in a list of any size", with("Word")),
        ("what may be a title", clear(format!("Animals\n{}", filler(1296)))),
        (
            "a title over numbers",
            clear(format!("Dice,Word\n{}11111\n", filler(16).replace('w', "1 w"))),
        ),
        ("duplicates", with("otter\ncafé\notter\nOTTER\ncafe\u{301}")),
        ("hidden characters", with("a\x1b[31m\nb\u{200b}\nc\u{202e}d\ncaf\u{fffd}\nsea\u{a0}lion")),
        ("two columns", with("otter,mammal")),
        ("a long word", with(&"x".repeat(256))),
        ("the separator", with("drop-down")),
        ("no separator", with("light\nsaber\nLightsaber").separator("")),
        ("no separator, and no word made of others", with("ab\ncd\nabc\nd").separator("")),
        ("a legacy code page", clear(b"otter\r\nlynx\r\ncaf\xe9\r\n")),
        ("UTF-32", clear(b"\xff\xfe\0\0a\0\0\0")),
        ("broken UTF-16", clear(b"\xff\xfea\0\n\0b")),
        ("a workbook", clear(b"PK\x03\x04")),
        ("a signed list", clear("-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA512\n")),
        ("too many words", clear(filler(65_537))),
        ("too many bytes", clear(vec![b'\n'; (16 << 20) + 1])),
        ("no file", Lists::new().wordlist("no\x1b/such.txt")),
        ("a folder", Lists::new().wordlist("src")),
        ("many problems", clear("same\n".repeat(24))),
        (
            "substitutions",
            swap("old,new\nundress,Zulu\nack,x\nack,y\nalpha,x\nangel\napart,a-part"),
        ),
        ("empty substitutions", swap("# none yet")),
        (
            "blocked words",
            never(Scheme::Classic, "Undress\ndouble undress\nhot-nuts\ndress\ndouble dress"),
        ),
        (
            "a blocked phrase without a separator",
            never(Scheme::Classic, "doubleundress").separator(""),
        ),
        ("a phrase that one word cannot show", never(Scheme::Classic, "double undress").words(1)),
        (
            "a blocked substitute",
            swap("undress,unwind").blocklist(Source::text("never.txt", "undress\nunwind")),
        ),
        ("too few candidates", never(Scheme::Regidi, "bat\nka\npotato\nzzz")),
        ("digits in regidi", never(Scheme::Regidi, "69\n13\nxyz12\ntato01\npotato*").length(24)),
        (
            "too close",
            clear("cola cold cloa ee ff gg hh ii jj kk mm nn pp qq rr ss".replace(' ', "\n"))
                .min_distance(2),
        ),
        ("too long", with("hippopotamuslike").max_length(63)),
        ("no room", Lists::new().max_length(6)),
        ("an option of another scheme", never(Scheme::Twoten, "a")),
        ("no words", Lists::new().words(0)),
        ("too great a distance", Lists::new().min_distance(5)),
        ("only a header", swap("Old;New\n")),
        ("JSON with faulty words", never(Scheme::Classic, "[\r\n\"\",\r\n\r\"undress\"]")),
        ("JSON with a duplicate", clear("[\n\"otter\",\n\"sea lion\",\n\"\\u006ftter\"\n]")),
        ("empty JSON", never(Scheme::Classic, "[ ]\n")),
        ("JSON with a number", clear("[\n\"otter\",\n42\n]")),
        ("JSON without a comma", clear("[\n\"otter\"\n\"lynx\"\n]")),
        ("JSON without a quote", clear("[\n\"otter\",\n\"lynx,\n\"yak\"]")),
        ("JSON with half an emoji", clear("[\"\\ud83dx\"]")),
        ("JSON that is cut short", clear("[\n\"otter\",\n\"lynx\"")),
        ("two JSON arrays", clear("[\"otter\"]\n[\"lynx\"]")),
        ("too much JSON", clear(format!("[{}]", "\"a\",".repeat(65_537)))),
        ("JSON for pairs", swap("[\"undress\", \"unwind\"]")),
        ("a JSON object", clear("{\"words\": [\"otter\", \"lynx\"]}")),
        ("single quotes", clear("[\n'otter',\n'lynx',\n]")),
        ("one word in quotes", with("otter\n'lynx',\n'n'")),
        ("a new word in quotes", swap("undress = 'unwind'")),
        ("bullets", never(Scheme::Classic, "- undress\n- nuts")),
        ("a code fence", clear(format!("```text\n{}```", filler(16)))),
        ("a section of settings", with("[animals]")),
        ("an escape", with("\"caf\\u00e9\",")),
    ];
    let mut actual = String::new();
    for (case, lists) in cases {
        writeln!(actual, "== {case}").unwrap();
        match lists.load() {
            Ok(loaded) => loaded
                .warnings()
                .iter()
                .for_each(|warning| writeln!(actual, "warning: {warning}").unwrap()),
            Err(error) => writeln!(actual, "{error}").unwrap(),
        }
    }
    let expected = std::fs::read_to_string("tests/library/lists/messages.txt").unwrap();
    let fresh = concat!(env!("CARGO_TARGET_TMPDIR"), "/messages.txt");
    std::fs::write(fresh, &actual).unwrap();
    assert!(
        actual == expected,
        "the messages changed: diff tests/library/lists/messages.txt {fresh}"
    );
}

#[test]
fn the_limits_are_inclusive() {
    assert_eq!(words_of(clear(filler(65_536))).len(), 65_536);
    assert_eq!(words_of(clear(filler(15) + &"x".repeat(255)))[15].len(), 255);
    assert!(Lists::new().max_length(55).load().is_ok());
    assert!(Lists::new().scheme(Scheme::Clear).min_distance(3).load().is_ok());
    assert!(Lists::new().scheme(Scheme::Clear).min_distance(4).load().is_err());
    assert_eq!(words_of(clear(format!("# not a title:\nword\n{}", filler(16))))[0], "word");
}

#[test]
fn added_words_change_only_the_names_that_hold_them() {
    // Words in primary names, in substitutes, across three syllables, and in free candidates.
    let added = ["potato", "spyc", "trapi", "albu", "otat", "rusl", "ceci"];
    let names = |namer: Namer<'_>| -> Vec<String> {
        (0..1 << 18).map(|key| namer.name(Input::int(key)).unwrap().to_string()).collect()
    };
    for scheme in [Scheme::Regidi, Scheme::Regidi01] {
        let load = |text: String| {
            Lists::new().scheme(scheme).blocklist(Source::text("never.txt", text)).load().unwrap()
        };
        let loaded = load(added.join("\n"));
        let (before, after) = (names(sayhash::schemes::namer(scheme)), names(loaded.namer()));
        let is_blocked = |name: &str| added.iter().any(|word| name.contains(word));
        let mut changed = 0;
        for ((old, new), key) in before.iter().zip(&after).zip(0..) {
            assert_eq!(old != new, is_blocked(old), "{old} became {new}");
            if old != new {
                changed += 1;
                assert!(
                    !is_blocked(new)
                        && !include_str!("../../../data/regidi-blocklist.txt")
                            .lines()
                            .any(|word| new.contains(word))
                );
                assert_eq!(loaded.namer().key(new), Ok(key));
                assert_eq!(loaded.namer().key(old), Ok(key));
            }
        }
        assert!(changed > 100);
        assert_eq!(HashSet::<_>::from_iter(&after).len(), HashSet::<_>::from_iter(&before).len());
        let reordered =
            added.iter().rev().chain(&added).map(|word| word.to_uppercase() + "\n").collect();
        assert!(names(load(reordered).namer()) == after);
    }
}

/// Whether two sequences of `words` spell the same text, by growing the textbook's sets.
fn is_ambiguous(words: &HashSet<String>) -> bool {
    let rests = |a: &HashSet<String>, b: &HashSet<String>| -> HashSet<String> {
        a.iter()
            .flat_map(|a| b.iter().filter_map(move |b| b.strip_prefix(a)))
            .filter(|rest| !rest.is_empty())
            .map(String::from)
            .collect()
    };
    let mut dangling = rests(words, words);
    loop {
        let grown = &(&rests(words, &dangling) | &rests(&dangling, words)) | &dangling;
        if grown == dangling {
            return !dangling.is_disjoint(words);
        }
        dangling = grown;
    }
}

proptest! {
    #![proptest_config(crate::seeded::cases(400))]

    #[test]
    fn splitting_agrees_with_the_textbook(words in prop::collection::hash_set("[abé]{1,5}", 2..8)) {
        let text: String = words.iter().map(|word| format!("{word}\n")).collect();
        let outcome = clear(text + &filler(16)).separator("").load();
        prop_assert_eq!(outcome.is_err(), is_ambiguous(&words));
    }

    #[test]
    fn closest_pairs_agree_with_comparing_all(
        start in "x{0,12}",
        words in prop_oneof![
            prop::collection::btree_set("[a-d]{1,9}", 30..60),
            prop::collection::btree_set("[ab]{9,16}", 30..60),
            prop::collection::btree_set("[a-h]{5,7}", 30..60),
            prop::collection::btree_set("(|q|rs)y{19,21}[a-c]{4}z{14}[a-d]{5,6}", 30..60),
        ],
    ) {
        let words: Vec<_> = words.iter().map(|word| format!("{start}{word}")).collect();
        let words: Vec<_> = words.iter().map(String::as_str).collect();
        let pairs = (0..words.len()).flat_map(|a| (a + 1..words.len()).map(move |b| (a, b)));
        let all: Vec<_> = pairs.map(|(a, b)| (strsim::damerau_levenshtein(words[a], words[b]), (a, b))).collect();
        let least = all.iter().min().unwrap().0;
        let expected = (least <= 3).then(|| (least, all.iter().filter(|pair| pair.0 == least).map(|pair| pair.1).collect()));
        prop_assert_eq!(closest_pairs(&words, 3, usize::MAX), expected);
    }

    #[test]
    fn no_file_panics_or_reaches_the_terminal(
        text in prop_oneof![
            "([\"#,;=\t \r\n1.)ab\u{1b}é\u{301}\u{feff}]|ack|zulu){0,80}".prop_map(String::into_bytes),
            r#"(\[")?([\[\]"',:/\\<>`*u0d \n\x1b•é-]|ack){0,40}"#.prop_map(String::into_bytes),
            prop::collection::vec(any::<u8>(), 0..60),
        ],
        separator in "[-a\u{1b}]?",
    ) {
        let source = || Source::text("\u{9b}list", &*text);
        let base = || Lists::new().separator(&separator);
        let regidi = Lists::new().scheme(Scheme::Regidi).blocklist(source());
        for lists in [base().wordlist(source()).min_distance(3), base().substitutions(source()), base().blocklist(source()), regidi] {
            if let Err(error) = lists.load() {
                prop_assert!(error.problems().iter().all(|problem| !problem.to_string().contains(char::is_control)));
            }
        }
    }
}
