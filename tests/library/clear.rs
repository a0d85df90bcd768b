//! The `clear` list, and reading names back.

use std::collections::HashSet;

use sayhash::error::ReadError;
use sayhash::input::Input;
use sayhash::lists::{Lists, Source};
use sayhash::schemes::Scheme;
use sayhash::{CLASSIC, CLEAR, Error};
use sha2::{Digest, Sha256};

const LIST: &str = include_str!("../../data/clear.txt");

#[test]
fn the_list_is_frozen() {
    assert_eq!(
        const_hex::encode(Sha256::digest(LIST)),
        "33380d8bdc8493529070f339d6764825f385382f2ffc8fb3e74057eab3f55f15"
    );
}

#[test]
fn the_list_keeps_its_spelling_rules() {
    let words: Vec<_> = LIST.lines().collect();
    assert!(words.len() == 1024 && words.is_sorted());
    assert!(
        words
            .iter()
            .all(|word| (4..=8).contains(&word.len())
                && word.bytes().all(|b| b.is_ascii_lowercase()))
    );
    assert!(words.concat().len() as f64 / 1024.0 <= 6.6);
    // With no word under four letters, this also shows that none begins another.
    assert_eq!(words.iter().map(|word| &word[..4]).collect::<HashSet<_>>().len(), 1024);
    for (at, a) in words.iter().enumerate() {
        for b in &words[at + 1..] {
            assert!(strsim::damerau_levenshtein(a, b) >= 3, "{a} and {b}");
        }
    }
}

/// Every text that is one edit from `word`.
fn typos(word: &str) -> Vec<String> {
    let mut typos = Vec::new();
    for (before, after) in (0..=word.len()).map(|at| word.split_at(at)) {
        typos.extend(('a'..='z').map(|c| format!("{before}{c}{after}")));
        if let Some(rest) = after.get(1..) {
            typos.push(format!("{before}{rest}"));
            typos.extend(('a'..='z').map(|c| format!("{before}{c}{rest}")));
        }
        typos.extend(
            after.get(2..).map(|rest| format!("{before}{}{}{rest}", &after[1..2], &after[..1])),
        );
    }
    typos.retain(|typo| typo != word);
    typos
}

#[test]
fn no_typo_of_one_word_is_the_start_of_another() {
    let starts: HashSet<_> = LIST
        .lines()
        .flat_map(|word| (4..=word.len()).map(move |len| (&word[..len], word)))
        .collect();
    let starts: std::collections::HashMap<_, _> = starts.into_iter().collect();
    for word in LIST.lines() {
        for typo in typos(word) {
            assert!(
                starts.get(typo.as_str()).is_none_or(|&other| other == word),
                "{typo} for {word}"
            );
        }
    }
}

#[test]
fn typos_and_prefixes_are_corrected_and_reported() {
    let mut random = fastrand::Rng::with_seed(1);
    for word in LIST.lines() {
        let typos = typos(word);
        let sample = (0..6).map(|_| typos[random.usize(..typos.len())].as_str());
        for typed in sample.chain((4..word.len()).map(|len| &word[..len])).map(str::to_uppercase) {
            let phrase = CLEAR.words(1).read(&typed).unwrap();
            let corrections: Vec<_> =
                phrase.corrections().map(|fix| (fix.position, fix.typed, fix.word)).collect();
            assert_eq!(corrections, [(1, typed.as_str(), word)]);
        }
    }
}

#[test]
fn a_name_is_the_leading_bits() {
    let words: Vec<_> = LIST.lines().collect();
    // 0111010100 1010001000 1000000010 1010011000
    let expected = [468, 648, 514, 664].map(|index| words[index]).join("-");
    assert_eq!(CLEAR.humanize("7528880a98").unwrap(), expected);
    assert_eq!(sayhash::human!("7528880a986c40e78c38115e640da2a1", scheme = "clear"), expected);
    assert_eq!(CLEAR.read(&expected).unwrap().hex().to_string(), "7528880a98");
    let three = CLEAR.words(3).read(expected.rsplit_once('-').unwrap().0).unwrap().hex();
    assert_eq!(
        (three.to_string().as_str(), three.as_bytes()),
        ("7528880", &[0x75, 0x28, 0x88][..])
    );
}

#[test]
fn a_list_of_2048_gives_the_indices_of_bip39() {
    let numbers: String = (0..2048).map(|n| format!("{n}\n")).collect();
    let loaded = Lists::new()
        .scheme(Scheme::Clear)
        .wordlist(Source::text("", numbers))
        .words(11)
        .load()
        .unwrap();
    // "ozone drill grab fiber curtain grace pudding thank cruise elder eight", from its test vectors.
    assert_eq!(
        loaded.namer().humanize("9e885d952ad362caeb4efe34a8e91bd2").unwrap(),
        "1268-535-810-685-433-811-1385-1790-421-570-567"
    );
}

#[test]
fn an_uneven_list_limits_the_digest() {
    let numbers: String = (0..100).map(|n| format!("{n}\n")).collect();
    let loaded =
        Lists::new().scheme(Scheme::Clear).wordlist(Source::text("", numbers)).load().unwrap();
    // 0x0.5555... is just under a third.
    assert_eq!(loaded.namer().humanize_bytes([0x55; 64]).unwrap(), "33-33-33-33");
    assert_eq!(
        loaded.namer().humanize_bytes([0x55; 129]),
        Err(Error::TooManyDigits { digits: 258 })
    );
}

#[test]
fn case_and_separators_are_no_mistakes() {
    for text in [
        "Three Georgia  XRAY\tjig\n",
        "three_georgia.xray/jig",
        "three, georgia–xray:jig.",
        "-three--georgia+xray|jig-",
    ] {
        let phrase = CLASSIC.read(text).unwrap();
        assert_eq!(
            (phrase.to_string().as_str(), phrase.corrections().count()),
            ("three-georgia-xray-jig", 0)
        );
    }
    let folded: Vec<_> =
        CLASSIC.fold(&[96, 173, 141, 13, 135, 27, 96, 149, 128, 130, 151]).unwrap().collect();
    assert_eq!(
        CLASSIC.read("sodium-magnesium-nineteen-hydrogen").unwrap().hex().as_bytes(),
        folded
    );
    assert_eq!(
        CLASSIC.words(2).separator(" und ").read("ack und zulu").unwrap().hex().to_string(),
        "00ff"
    );
    assert_eq!(
        CLASSIC
            .words(3)
            .separator("")
            .read("OrangesSixteenAck")
            .unwrap()
            .separator(" ")
            .to_string(),
        "oranges sixteen ack"
    );
}

#[test]
fn the_parser_does_not_guess() {
    let Err(ReadError::Ambiguous { position: 2, typed, candidates, has_more: false }) =
        CLASSIC.read("ack-colt")
    else {
        panic!()
    };
    assert_eq!([&*typed, &candidates[0], &candidates[1]], ["colt", "cola", "cold"]);
    assert!(matches!(CLASSIC.read("mis"), Err(ReadError::CutShort { position: 1, .. })));
    // Two typos, and a prefix of two letters.
    for text in ["gorgya", "mi"] {
        assert!(
            matches!(CLASSIC.read(text), Err(ReadError::Unknown { position: 1, .. })),
            "{text}"
        );
    }
    assert_eq!(CLASSIC.read(" - ").err(), Some(ReadError::NoWords));
    assert_eq!(CLASSIC.words(64).read(&"ack ".repeat(64)).unwrap().words().len(), 64);
    assert_eq!(CLASSIC.read(&"ack ".repeat(65)).err(), Some(ReadError::TooManyWords));
}

#[test]
fn words_may_hold_a_usual_separator() {
    let pairs = Source::text("", "ack,drop-down\nzulu,Éclair");
    let loaded = Lists::new().substitutions(pairs).separator(".").words(2).load().unwrap();
    let name = loaded.namer().name(Input::hex("00ff")).unwrap().to_string();
    assert_eq!(name, "drop-down.Éclair");
    assert_eq!(loaded.namer().words(2).read("DROP-DOWN éclair").unwrap().to_string(), name);
}
