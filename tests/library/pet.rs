//! The `pet` scheme and its three lists.

use sayhash::lists::Wordlist;
use sayhash::{Namer, PET, human, namer, wordlist};
use sha2::{Digest, Sha256};

const LISTS: [&str; 3] = [
    include_str!("../../data/pet-adjectives.txt"),
    include_str!("../../data/pet-animals.txt"),
    include_str!("../../data/pet-numbers.txt"),
];

fn lists() -> [Vec<&'static str>; 3] {
    LISTS.map(|list| list.lines().collect())
}

#[test]
fn the_lists_are_frozen() {
    // From `sha256sum`.
    let sums = [
        "5065df1eb97c0afa4dadc0c61d1a2879c7b3874c282bb8d4068cad83d0862ac0",
        "d602f31d2e1013e11f049c611036a0560cb0be154a8593532d60ac33f01bf4b5",
        "2ad6590ef5bd272ad51165a7e235356c512b18669f6421af7532dbaa8f702cbc",
    ];
    assert_eq!(LISTS.map(|list| const_hex::encode(Sha256::digest(list))), sums);
}

#[test]
fn no_two_words_are_one_edit_apart_and_no_word_is_in_both_lists() {
    let [adjectives, animals, numbers] = lists();
    for list in [&adjectives, &animals] {
        for (at, word) in list.iter().enumerate() {
            let near = list[..at].iter().find(|other| strsim::damerau_levenshtein(word, other) < 2);
            assert_eq!(near, None, "{word}");
        }
    }
    assert_eq!(adjectives.iter().find(|word| animals.contains(word)), None);
    assert!(numbers.into_iter().eq((100..=355).map(|number| number.to_string())));
}

#[test]
fn a_name_is_the_first_three_bytes_and_a_dns_label() {
    let ([adjectives, animals, _], mut random) = (lists(), fastrand::Rng::with_seed(7));
    for pair in 0..=u16::MAX {
        let ([first, second], third) = (pair.to_be_bytes(), random.u8(..));
        let (adjective, animal) = (adjectives[usize::from(first)], animals[usize::from(second)]);
        let name = format!("{adjective}-{animal}-{}", 100 + u16::from(third));
        let id = format!("{pair:04x}{third:02x}{:034x}", random.u128(..));
        assert_eq!([&id[..], &id[..7]].map(|id| PET.humanize(id).unwrap()), [name.as_str(); 2]);
        assert_eq!(PET.read(&name).unwrap().hex().to_string(), id[..6]);
        let is_allowed = |c| matches!(c, 'a'..='z' | '0'..='9' | '-');
        assert!(name.len() <= 63 && name.chars().all(is_allowed), "{name}");
    }
}

#[test]
fn the_macros_take_the_scheme_and_its_options() {
    assert_eq!(human!("15af88c", scheme = "pet"), "brave-otter-236");
    assert_eq!(human!("15af88c", scheme = "pet", words = 2), "brave-otter");
    const SWAPPED: Namer =
        namer!(scheme = "pet", substitutions = "tests/library/samples/pet-swaps.txt");
    assert_eq!(SWAPPED.humanize("15af88").unwrap(), "plucky-otter-236");
    static OWN: [Wordlist; 3] = wordlist!(scheme = "pet");
    assert_eq!(PET.wordlists(&OWN).humanize("15af88").unwrap(), "brave-otter-236");
}

#[test]
fn a_blocklist_finds_a_pair() {
    use sayhash::lists::{Lists, Source};

    let load = |entry| Lists::new().scheme(PET.scheme()).blocklist(Source::text("", entry)).load();
    assert!(load("brave otter").unwrap_err().to_string().contains("side by side"));
    assert!(load("otter brave").is_ok());
}
