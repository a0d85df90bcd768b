//! `encode` and `decode`, against docs/phrases.md.

use std::sync::LazyLock;

use proptest::prelude::*;
use sayhash::error::ReadError;
use sayhash::reading::{decode, encode, encode_bytes};
use sayhash::{CLEAR, Error};

static WORDS: LazyLock<Vec<&str>> =
    LazyLock::new(|| include_str!("../../data/clear.txt").lines().collect());

fn phrase(bytes: &[u8]) -> Vec<&'static str> {
    encode_bytes(bytes).unwrap().words().collect()
}

fn is_accepted(words: &[&str]) -> bool {
    decode(&words.join(" ")).is_ok()
}

#[test]
fn the_documented_vectors_hold() {
    let rows = include_str!("../../docs/phrases.md")
        .lines()
        .filter_map(|line| line.strip_prefix("| `")?.strip_suffix("` |")?.split_once("` | `"));
    let mut count = 0;
    for (hex, words) in rows {
        assert_eq!(encode(hex).unwrap().to_string(), words);
        assert_eq!(decode(words).unwrap().hex().to_string(), hex);
        count += 1;
    }
    assert!(count >= 8);
}

#[test]
fn lengths() {
    assert_eq!([16, 32, 64].map(|len| phrase(&vec![0; len]).len()), [14, 27, 53]);
    assert_eq!(encode_bytes([]).err(), Some(Error::EncodeLength { bytes: 0 }));
    assert_eq!(encode_bytes([0; 65]).err(), Some(Error::EncodeLength { bytes: 65 }));
    assert_eq!(encode("abc").err(), Some(Error::OddDigits { digits: 3 }));
    assert_eq!(decode(WORDS[0]).err(), Some(ReadError::Check));
}

#[test]
fn every_wrong_word_and_every_swap_is_caught() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut samples = vec![vec![0; 16], vec![0xff; 5]];
    samples.extend([1, 4, 16, 32, 64].map(|len| (0..len).map(|_| random.u8(..)).collect()));
    for words in samples.iter().map(|bytes| phrase(bytes)) {
        assert!(is_accepted(&words));
        for at in 0..words.len() {
            let mut wrong = words.clone();
            for &word in WORDS.iter().filter(|&&word| word != words[at]) {
                wrong[at] = word;
                assert!(!is_accepted(&wrong), "{wrong:?}");
            }
            for other in (0..at).filter(|&other| words[other] != words[at]) {
                let mut swapped = words.clone();
                swapped.swap(at, other);
                assert!(!is_accepted(&swapped), "{swapped:?}");
            }
        }
    }
}

/// Prints the figures in docs/phrases.md. The check word alone lets 1 in 1,024 through, and the
/// end mark stops most of those.
#[test]
fn dropped_and_doubled_words_rarely_slip_through() {
    let mut random = fastrand::Rng::with_seed(2);
    for (label, lengths) in [("UUID", 16..=16), ("SHA-256", 32..=32), ("1 to 64 bytes", 1..=64)] {
        let (mut tried, mut dropped, mut doubled) = (0, 0, 0);
        while tried < 100_000 {
            let words = phrase(
                &(0..random.usize(lengths.clone())).map(|_| random.u8(..)).collect::<Vec<_>>(),
            );
            for at in 0..words.len() {
                tried += 1;
                dropped += usize::from(is_accepted(&[&words[..at], &words[at + 1..]].concat()));
                doubled += usize::from(is_accepted(&[&words[..=at], &words[at..]].concat()));
            }
        }
        println!("{label}: of {tried}, {dropped} dropped and {doubled} doubled words slip through");
        assert!(dropped.max(doubled) < tried / 1024);
    }
}

proptest! {
    #![proptest_config(crate::seeded::cases(2000))]

    #[test]
    fn decode_undoes_encode(bytes in prop::collection::vec(prop_oneof![Just(0u8), Just(0x80), any::<u8>()], 1..=64)) {
        let text = encode_bytes(&bytes).unwrap().to_string();
        let hex = decode(&text).unwrap().hex();
        prop_assert_eq!(hex.as_bytes(), &bytes[..]);
        if let Ok(name) = CLEAR.humanize_bytes(&bytes) {
            prop_assert!(text.starts_with(&*name));
        }
    }
}
