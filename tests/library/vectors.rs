//! The names of the programs that sayhash replaces, bit for bit.

use std::collections::HashSet;

use sayhash::input::Input;
use sayhash::schemes::{HUMANHASH3, REGIDI, REGIDI_0_1, Short, TWOTEN};
use sayhash::{CLASSIC, Error, Namer, regidi};
use sha2::{Digest, Sha256};

fn rows(table: &str) -> Vec<Vec<&str>> {
    let rows: Vec<Vec<_>> = table.lines().skip(1).map(|line| line.split('\t').collect()).collect();
    assert!(rows.len() > 70);
    rows
}

fn name(namer: Namer<'_>, input: Input<'_>) -> String {
    match namer.name(input) {
        Err(Error::TooFewBytes { .. }) => "!short".into(),
        outcome => outcome.unwrap().to_string(),
    }
}

#[test]
fn recorded_words() {
    for row in rows(include_str!("../vectors/words.tsv")) {
        let bytes = const_hex::decode(&row[0][..row[0].len() / 2 * 2]).unwrap();
        for (namer, expected) in [(CLASSIC, row[2]), (HUMANHASH3, row[3])] {
            let namer = namer.words(row[1].parse().unwrap());
            assert_eq!(name(namer, Input::hex(row[0])), expected, "{row:?}");
            assert_eq!(name(namer, Input::bytes(&bytes)), expected, "{row:?}");
        }
    }
}

#[test]
fn recorded_regidi() {
    for row in rows(include_str!("../vectors/regidi.tsv")) {
        let namers = [REGIDI, REGIDI.length(24), REGIDI_0_1, REGIDI_0_1.length(24)];
        let hex = format!("{:x}", row[0].parse::<num_bigint::BigInt>().unwrap());
        for (namer, expected) in namers.into_iter().zip(&row[1..]) {
            assert_eq!(name(namer, Input::decimal(row[0])), *expected, "{row:?}");
            assert_eq!(name(namer, Input::hex(&hex)), *expected, "{row:?}");
        }
        if let Ok(value) = row[0].parse::<i128>() {
            assert_eq!(regidi::digest18(value), row[1]);
            assert_eq!(regidi::digest24(value), row[2]);
            assert_eq!(regidi::digest24(value.to_be_bytes()), row[2]);
        }
    }
}

#[test]
fn recorded_twoten() {
    for row in rows(include_str!("../vectors/twoten.tsv")) {
        assert_eq!(TWOTEN.humanize(row[0]).unwrap(), row[1]);
        assert_eq!(sayhash::schemes::twoten(const_hex::decode(row[0]).unwrap()), row[1]);
    }
}

#[test]
fn published_words() {
    for (hex, words, expected) in [
        ("7528880a986c40e78c38115e640da2a1", 4, "three-georgia-xray-jig"),
        ("7528880a986c40e78c38115e640da2a1", 6, "high-mango-white-oregon-purple-charlie"),
        ("9d2278759ae24698b1345525bd53358b", 4, "potato-oranges-william-friend"),
        ("04edcd5325a34dc191d4880676ebae61", 4, "lemon-artist-snake-gee"),
        ("60ad8d0d871b6095808297", 4, "sodium-magnesium-nineteen-hydrogen"),
        ("60ad8d0d871b60958082971", 4, "sodium-magnesium-nineteen-hydrogen"),
        ("295734958734589739587", 4, "low-october-princess-pennsylvania"),
        ("00000000000000000000000000000000", 4, "ack-ack-ack-ack"),
        ("ffffffffffffffffffffffffffffffff", 4, "ack-ack-ack-ack"),
    ] {
        assert_eq!(CLASSIC.words(words).humanize(hex).unwrap(), expected);
    }
    assert_eq!(
        HUMANHASH3.humanize("60ad8d0d871b6095808297").unwrap(),
        "equal-monkey-lake-beryllium"
    );
}

#[test]
fn published_folds() {
    let bytes = [96, 173, 141, 13, 135, 27, 96, 149, 128, 130, 151];
    let fold = |namer: Namer<'_>| namer.fold(&bytes).unwrap().collect::<Vec<_>>();
    assert_eq!(fold(CLASSIC), [205, 128, 156, 96]);
    assert_eq!(fold(CLASSIC.words(2)), [202, 123]);
    assert_eq!(fold(CLASSIC.words(8)), [96, 173, 141, 13, 135, 27, 96, 0]);
    assert_eq!(fold(HUMANHASH3), [64, 145, 117, 21]);
}

#[test]
fn short_policies() {
    let six = |short| CLASSIC.words(6).short(short).humanize("010203");
    assert_eq!(six(Short::Error), Err(Error::TooFewBytes { bytes: 3, words: 6 }));
    assert_eq!(six(Short::Keep).unwrap(), "alabama-alanine-alaska");
    assert_eq!(six(Short::Pad).unwrap(), "alabama-alanine-alaska-ack-ack-ack");
    assert_eq!(HUMANHASH3.humanize("a"), Err(Error::TooFewBytes { bytes: 0, words: 4 }));
}

#[test]
fn published_regidi() {
    assert_eq!(regidi::digest18(187065), "regidi");
    assert_eq!(regidi::digest18(122775u64), "potato");
    assert_eq!(regidi::digest24(-342730520), "raleca37");
    assert_eq!(regidi::digest18(-1i8), "trutrutru");
    assert_eq!(regidi::digest18(b""), "bababa");
    // The SHA-1 of "1234567890", from regidi's README.
    assert_eq!(REGIDI.humanize("01b307acba4f54f55aafc33bb06bbbf6ca803e9a").unwrap(), "kagrafo");
    assert_eq!(name(REGIDI_0_1, Input::int(230176)), "sususu");
}

#[test]
fn every_regidi_name() {
    let blocked: Vec<_> = include_str!("../../data/regidi-blocklist.txt").lines().collect();
    for (namer, sum, distinct) in [
        (REGIDI, "f7abc02a0a60bb21e91231f68b70099e6a2bb8cdbd289de45f81c5808a8c665d", 1 << 18),
        (
            REGIDI_0_1,
            "104ff4f31d569fdff6d5e6d66993bd96ec40a83d642f13ae12e3583048d123cd",
            (1 << 18) - 1,
        ),
    ] {
        let all: String = (0..1 << 18).map(|key| name(namer, Input::int(key)) + "\n").collect();
        assert_eq!(const_hex::encode(Sha256::digest(&all)), sum);
        assert_eq!(blocked.iter().find(|&&word| all.contains(word)), None);
        assert_eq!(all.lines().collect::<HashSet<_>>().len(), distinct);
        for (name, key) in all.lines().zip(0..) {
            // regidi 0.1.0 gives this name to 230176 too.
            let lowest = if name == "sususu" { 91542 } else { key };
            assert_eq!(namer.key(name), Ok(lowest), "{name}");
        }
    }
}

#[test]
fn regidi_reverse_knows_what_is_no_name() {
    assert_eq!(regidi::reverse(" Raleca37\n"), Ok(-342730520i32 as u32 & 0xff_ffff));
    assert_eq!(REGIDI_0_1.key("raleca99").map(|value| value >> 18), Ok(98));
    // A blocked key's text, a free candidate, and numbers out of range or misspelled.
    for text in
        ["babeba", "spyspyspy", "raleca65", "raleca00", "raleca1", "raleca001", "", "37", "é"]
    {
        assert!(
            matches!(regidi::reverse(text), Err(sayhash::error::ReadError::NoKey { .. })),
            "{text}"
        );
    }
}

#[test]
fn live_references() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let data: Vec<u8> = (0..random.usize(..70)).map(|_| random.u8(..)).collect();
        assert_eq!(sayhash::schemes::twoten(&data), twoten::twoten_buf(&data).as_str());
        let id = uuid::Uuid::from_u128(random.u128(..));
        // human-hash gives too many words unless their number divides 16.
        for words in [1, 2, 4, 8, 16] {
            assert_eq!(
                name(CLASSIC.words(words), Input::bytes(id.as_bytes())),
                human_hash::humanize(&id, words)
            );
        }
    }
}
