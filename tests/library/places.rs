//! A list for each place in the name.

use num_bigint::BigUint;
use sayhash::error::ReadError;
use sayhash::input::Input;
use sayhash::lists::{Lists, Source, Wordlist};
use sayhash::schemes::Scheme;
use sayhash::{CLASSIC, Error, Namer, human, namer, wordlist};

const ADJECTIVES: &str = include_str!("../../examples/words/adjectives.txt");
const ANIMALS: &str = include_str!("../../examples/words/animals.txt");
const PETS: Namer =
    namer!(wordlist = "examples/words/adjectives.txt", wordlist = "examples/words/animals.txt");

fn words_of(text: &str) -> Vec<&str> {
    text.lines().filter(|line| !line.starts_with('#')).collect()
}

/// `a0`, `a1` and so on, where the letter tells the list.
fn numbered(place: usize, size: usize) -> Source {
    let letter = char::from(b'a' + place as u8);
    Source::text(
        format!("{letter}.txt"),
        (0..size).map(|at| format!("{letter}{at}\n")).collect::<String>(),
    )
}

fn clear(sizes: &[usize]) -> Lists {
    let lists = sizes.iter().enumerate().map(|(place, &size)| numbered(place, size));
    Lists::new().scheme(Scheme::Clear).wordlists(lists)
}

#[test]
fn the_lists_take_turns_in_the_folding_schemes() {
    let lists = [words_of(ADJECTIVES), words_of(ANIMALS)];
    let mut random = fastrand::Rng::with_seed(1);
    for count in 1..=20 {
        let bytes: Vec<u8> = (0..count).map(|_| random.u8(..)).collect();
        let expected: Vec<_> =
            bytes.iter().enumerate().map(|(at, &byte)| lists[at % 2][usize::from(byte)]).collect();
        let name = PETS.words(count).string(Input::bytes(&bytes)).unwrap();
        assert_eq!(name, expected.join("-"));
        assert_eq!(PETS.words(bytes.len()).read(&name).unwrap().hex().as_bytes(), bytes);
    }
    assert_eq!(PETS.humanize("10052f80").unwrap(), "brave-otter");
    assert_eq!(
        human!(
            "15af",
            wordlist = "examples/words/adjectives.txt",
            wordlist = "examples/words/animals.txt"
        ),
        "brave-otter"
    );
}

#[test]
fn a_single_list_replaces_the_others() {
    static ONE: Wordlist = wordlist!("examples/words/animals.txt");
    assert_eq!(
        PETS.wordlist(&ONE).humanize("000102ff").unwrap(),
        "aardvark-albatross-alligator-zebra"
    );
    assert_eq!(CLASSIC.wordlists(&[]).check(), Err(Error::NoLists));
}

#[test]
fn clear_multiplies_by_each_size_in_turn() {
    let mut random = fastrand::Rng::with_seed(2);
    for round in 0..60 {
        let size = |random: &mut fastrand::Rng| {
            if round % 3 == 0 { 1 << random.usize(4..11) } else { random.usize(16..900) }
        };
        let sizes: Vec<_> = (0..random.usize(2..5)).map(|_| size(&mut random)).collect();
        let loaded = clear(&sizes).load().unwrap();
        for len in [16, 20, 28, 32, 48, 64] {
            let (count, bytes) =
                (random.usize(1..=9), (0..len).map(|_| random.u8(..)).collect::<Vec<_>>());
            let (mut fraction, mut expected) = (BigUint::from_bytes_be(&bytes), Vec::new());
            for (place, size) in sizes.iter().enumerate().cycle().take(count) {
                fraction *= *size;
                let whole = &fraction >> (8 * len);
                fraction -= &whole << (8 * len);
                expected.push(format!("{}{whole}", char::from(b'a' + place as u8)));
            }
            let namer = loaded.namer().words(count);
            let name = namer.humanize_bytes(&bytes).unwrap();
            assert_eq!(name, expected.join("-"), "{sizes:?}");
            let certain = namer.read(&name).unwrap().hex().to_string();
            assert!(const_hex::encode(&bytes).starts_with(&certain));
        }
    }
    // 16 and 256 words are 12 bits.
    assert_eq!(
        clear(&[16, 256]).load().unwrap().namer().read("a10 b188").unwrap().hex().to_string(),
        "abc"
    );
}

#[test]
fn a_word_of_another_place_is_reported() {
    for (name, at) in [("otter-brave", 1), ("brave-otter-zebra", 3), ("brave-able-otter", 2)] {
        let error = PETS.read(name).unwrap_err();
        assert!(
            matches!(error, ReadError::Misplaced { position, .. } if position == at),
            "{error:?}"
        );
        assert!(error.to_string().contains("dropped or swapped"), "{error}");
    }
}

#[test]
fn the_lists_are_validated_together() {
    let refusal = |lists: Lists| lists.load().unwrap_err().to_string();
    // The longest name is a15-b199.
    assert!(clear(&[16, 200]).max_length(8).load().is_ok());
    assert!(refusal(clear(&[16, 200]).max_length(7)).contains("`max_length` is 7"));

    let blocked = |phrase: &str| clear(&[16, 16]).blocklist(Source::text("never.txt", phrase));
    assert!(refusal(blocked("a1 b2")).contains("never.txt"));
    assert!(blocked("b2 a1").load().is_ok());
    assert!(blocked("b2 a1").words(3).load().is_err());

    let swapped =
        clear(&[16, 16]).substitutions(Source::text("swap.txt", "a1,one\nb2,two")).load().unwrap();
    assert_eq!(swapped.namer().humanize("12").unwrap(), "one-two");
    assert!(
        refusal(clear(&[16, 16]).substitutions(Source::text("swap.txt", "b1,b2")))
            .starts_with("swap.txt:1:")
    );

    let list = |name: &str, own: &str, filler: char| {
        Source::text(
            name,
            (10..24).fold(own.to_owned(), |text, at| format!("{text}\n{filler}{at}")),
        )
    };
    let joined = |second| {
        let lists = [list("first.txt", "sea\nseat", 'x'), list("second.txt", second, 'y')];
        Lists::new().scheme(Scheme::Clear).separator("").wordlists(lists)
    };
    let ambiguous = refusal(joined("rail\ntrail"));
    assert!(ambiguous.contains("first.txt:") || ambiguous.contains("second.txt:"), "{ambiguous}");
    assert!(joined("rail\nsail").load().is_ok());

    let sized = Lists::new().wordlists([numbered(0, 256), numbered(1, 255)]);
    assert!(refusal(sized).starts_with("b.txt:"));
}
