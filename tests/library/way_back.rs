//! From a name that was read to its digest: by a prefix, or by comparing names.

use sayhash::error::ReadError;
use sayhash::reading::{decode, encode};
use sayhash::schemes::HUMANHASH3;
use sayhash::schemes::Short;
use sayhash::{CLASSIC, CLEAR, Namer, PET, namer};

const DIGEST: &str = "15af880a986c40e78c38115e640da2a1";
const SEVENTEEN: Namer = namer!(
    scheme = "clear",
    wordlist =
        ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m", "n", "o", "p", "q"],
    words = 1,
);

fn prefix(namer: Namer<'_>) -> Option<String> {
    let name = namer.humanize(DIGEST).unwrap();
    namer.read(&name).unwrap().prefix().map(|hex| hex.to_string())
}

#[test]
fn only_digits_that_begin_the_digest_are_a_prefix() {
    assert_eq!(prefix(PET).unwrap(), DIGEST[..6]);
    assert_eq!(prefix(CLEAR).unwrap(), DIGEST[..10]);
    for namer in [CLASSIC, HUMANHASH3, PET.mix(true), CLEAR.mix(true)] {
        assert_eq!(prefix(namer), None);
    }
    // The second of 17 words stands for the digests from 0x0f0f… to 0x1e1e….
    assert_eq!(SEVENTEEN.humanize(DIGEST).unwrap(), "b");
    assert_eq!(prefix(SEVENTEEN), None);
    assert_eq!(SEVENTEEN.read("b").unwrap().hex().to_string(), "");

    let phrase = encode(DIGEST).unwrap();
    assert_eq!(phrase.prefix().unwrap().to_string(), DIGEST);
    assert_eq!(decode(&phrase.to_string()).unwrap().prefix(), phrase.prefix());
}

#[test]
fn a_phrase_equals_just_the_name_that_was_meant() {
    let titled = namer!(scheme = "pet", case = "title", separator = "");
    for namer in [CLASSIC, HUMANHASH3, CLEAR.separator(" "), PET.mix(true), SEVENTEEN, titled] {
        let [own, other] =
            [DIGEST, &DIGEST.replacen("15", "f5", 1)].map(|it| namer.humanize(it).unwrap());
        let typed = own.to_uppercase();
        let phrase = namer.read(&typed).unwrap();
        assert_eq!((phrase == own, own == phrase), (true, true), "{own}");
        assert_eq!((phrase == other, other == phrase), (false, false), "{other}");
    }
    let retiring = namer!(scheme = "pet", substitutions = "examples/words/swap.json");
    let name = retiring.humanize(DIGEST).unwrap();
    assert_eq!(retiring.read("brave otetr 236").unwrap(), name);
    assert_ne!(retiring.words(2).read("brave otter").unwrap(), name);
    assert_ne!(retiring.words(4).read("brave otter 236 able").unwrap(), name);
}

#[test]
fn a_name_that_lost_a_word_is_not_read() {
    let error = CLEAR.read("landmark-majestic-portion").unwrap_err();
    assert!(matches!(error, ReadError::WordCount { found: 3, expected: 4, .. }));
    assert!(error.to_string().contains("`words`"), "{error}");
    assert!(CLEAR.read("land mark pinnacle majestic portion").is_err());
}

/// Whatever the namer, and whatever becomes of one word, there are no digits or the digest's own.
#[test]
fn a_prefix_begins_the_digest_that_was_named() {
    let mut random = fastrand::Rng::with_seed(50);
    let mut prefixes = 0;
    for _ in 0..5000 {
        let namer = random.choice([CLASSIC, HUMANHASH3, CLEAR, PET, SEVENTEEN]).unwrap();
        let namer = namer.words(random.usize(1..7)).mix(random.u8(..5) == 0);
        let namer = match namer.short(Short::Pad) {
            padding if padding.check().is_ok() && random.bool() => padding,
            _ => namer,
        };
        let digest = &format!("{:032x}", random.u128(..))[..random.choice([8, 12, 32]).unwrap()];
        let Ok(name) = namer.humanize(digest) else { continue };
        let mut words = Vec::from_iter(name.split('-'));
        let at = random.usize(..words.len());
        match random.u8(..4) {
            0 => drop(words.remove(at)),
            1 => words.insert(at, words[at]),
            _ => {}
        }
        if let Some(prefix) = namer.read(&words.join(" ")).ok().and_then(|it| it.prefix()) {
            let prefix = prefix.to_string();
            assert!(!prefix.is_empty() && digest.starts_with(&prefix), "{digest}: {name}");
            prefixes += 1;
        }
    }
    assert!(prefixes > 500, "{prefixes}");
}
