//! `human!` of a constant, and the `const fn`s of `Namer`.

use sayhash::schemes::{REGIDI, Scheme};
use sayhash::{CLASSIC, CLEAR, Error, Name, blocklist, human};

const NAME: &str = "three-georgia-xray-jig";

mod ids {
    pub(crate) const UUID: &str = "7528880A-986C-40E7-8C38-115E640DA2A1\n";
    pub(crate) const ARRAY: [u8; 16] = 0x7528880a986c40e78c38115e640da2a1_u128.to_be_bytes();
    pub(crate) const REFERENCE: &[u8; 16] = &ARRAY;
    pub(crate) static SLICE: &[u8] = &ARRAY;
}

#[test]
fn each_type_of_constant() {
    const LABELS: [&str; 4] = [
        human!(ids::UUID),
        human!(ids::ARRAY),
        human!(crate::constants::ids::REFERENCE),
        human!(ids::SLICE),
    ];
    assert_eq!(LABELS, [NAME; 4]);

    trait Device {
        const ID: &str;

        fn label() -> &'static str {
            human!(Self::ID, scheme = "pet", case = "title", separator = " ")
        }
    }
    impl Device for () {
        const ID: &str = "15af88";
    }
    assert_eq!(<()>::label(), "Brave Otter 236");
}

#[test]
fn a_constant_takes_lists_and_a_name_of_any_length() {
    const HEX: &str = "000102ff";
    assert_eq!(
        human!(HEX, wordlist = "examples/words/animals.txt"),
        "aardvark-albatross-alligator-zebra"
    );
    let long = human!(HEX, words = 300, short = "pad");
    assert_eq!(long, format!("ack-alabama-alanine-zulu{}", "-ack".repeat(296)));
    const POTATO: &str = "1df97";
    let polite = human!(POTATO, scheme = "regidi", blocklist = ["potato"]);
    assert_ne!(polite, "potato");
    assert_eq!(REGIDI.blocklist(&blocklist!(["potato"])).key(polite), Ok(0x1df97));
}

#[test]
fn a_users_const_fn_names_bytes_and_plain_hex() {
    const fn label(digest: &[u8]) -> Name {
        let Ok(name) = CLASSIC.humanize_bytes_const(digest) else { panic!("too short") };
        name
    }
    const LABEL: &str = const { &label(&ids::ARRAY) }.as_str();
    assert_eq!(LABEL, NAME);
    assert_eq!(const { CLASSIC.humanize_const(ids::UUID) }.unwrap(), NAME);
    assert_eq!(CLEAR.mix(true).humanize_const(ids::UUID), Err(Error::MixInConst));
    assert_eq!(CLEAR.words(0).humanize_const("00"), Err(Error::WordCount { words: 0 }));
    for (text, at) in
        [("sha256:7528880a", 1), (" 75 28", 4), ("7528880a-986c-40e7-8c38-115e640da2aé", 9)]
    {
        let error = CLASSIC.humanize_const(text).unwrap_err();
        assert!(matches!(error, Error::NotPlainHex { position, .. } if position == at), "{error}");
    }
}

#[test]
fn the_const_fns_agree_with_the_usual_calls() {
    let mut random = fastrand::Rng::with_seed(5);
    for &scheme in Scheme::ALL.iter().cycle().take(20_000) {
        let hex: String = (0..random.usize(1..200)).map(|_| random.digit(16)).collect();
        let namer = sayhash::schemes::namer(scheme);
        assert_eq!(namer.humanize_const(&hex), namer.humanize(&hex), "{scheme} {hex}");
        assert_eq!(
            namer.humanize_bytes_const(hex.as_bytes()),
            namer.humanize_bytes(hex.as_bytes())
        );
    }
}
