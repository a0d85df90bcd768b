//! The runtime's types, as Rust users meet them.

use std::collections::{BTreeSet, HashSet};

use sayhash::error::Setting;
use sayhash::input::Input;
use sayhash::schemes::{REGIDI, Scheme, Short, TWOTEN};
use sayhash::{CLASSIC, CLEAR, Error, Name, Namer, humanize, humanize_bytes};
use sha2::{Digest, Sha256};

const HEX: &str = "7528880a986c40e78c38115e640da2a1";
const NAME: &str = "three-georgia-xray-jig";

#[test]
fn names_format_like_strings() {
    macro_rules! same {
        ($($format:literal)*) => {$(
            assert_eq!(format!($format, humanize(HEX).unwrap()), format!($format, NAME));
            assert_eq!(format!($format, CLASSIC.name(Input::hex(HEX)).unwrap()), format!($format, NAME));
        )*};
    }
    same!("{}" "{:?}" "{:30}" "{:>30}" "{:*^31}" "{:.5}" "{:→>8.3}" "{:3}");
}

#[test]
fn names_compare_order_and_hash_like_strings() {
    let (name, other) = (humanize(HEX).unwrap(), humanize("00000000").unwrap());
    let owned: String = name.into();
    assert_eq!(owned, NAME);
    assert_eq!(
        [name == NAME, NAME == name, name == *NAME, *NAME == name, name == owned, owned == name],
        [true; 6]
    );
    assert!(name != other && other < name && name.starts_with("three"));
    assert!(HashSet::from([name]).contains(NAME) && BTreeSet::from([name, other]).contains(NAME));
}

#[test]
fn names_serialise_as_strings() {
    let json = format!("\"{NAME}\"");
    assert_eq!(serde_json::to_string(&humanize(HEX).unwrap()).unwrap(), json);
    assert_eq!(serde_json::to_string(&CLASSIC.name(Input::hex(HEX)).unwrap()).unwrap(), json);
    assert_eq!(serde_json::to_string(&CLASSIC.read(NAME).unwrap()).unwrap(), json);
    assert_eq!(serde_json::from_str::<Name>(&json).unwrap(), NAME);
    let of_length =
        |len| serde_json::from_value::<Name>("x".repeat(len).into()).map(|name| name.len());
    assert_eq!(of_length(Name::CAPACITY).unwrap(), Name::CAPACITY);
    assert!(of_length(Name::CAPACITY + 1).is_err());
}

#[test]
#[expect(clippy::needless_borrows_for_generic_args, reason = "references are under test")]
fn other_crates_digests_go_in_as_they_are() {
    let id = uuid::Uuid::parse_str(HEX).unwrap();
    assert_eq!(humanize_bytes(id).unwrap(), NAME);
    assert_eq!(humanize_bytes(&id).unwrap(), NAME);
    let (sha, blake) = (Sha256::digest("abc"), blake3::hash(b"abc"));
    assert_eq!(humanize_bytes(&sha), humanize(const_hex::encode(sha)));
    assert_eq!(humanize_bytes(blake), humanize(blake.to_string()));
    assert_eq!(humanize_bytes(&blake), humanize(blake.to_string()));
    assert_eq!(Ok(sayhash::regidi::digest18(&blake)), REGIDI.humanize(blake.to_string()));
    assert_eq!(
        CLEAR.name(Input::bytes(&blake)).unwrap().to_name(),
        CLEAR.humanize(blake.to_string())
    );
}

#[test]
fn uuids_are_random_and_named() {
    let ((name, id), (_, other)) = (sayhash::schemes::uuid(), sayhash::schemes::uuid());
    assert_eq!(name, human_hash::humanize(&id, 4));
    assert!(id != other && id.get_version_num() == 4);
}

#[test]
fn text_gets_the_name_of_its_sha256_whole_or_in_pieces() {
    // From FIPS 180-2.
    let sum = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    for &scheme in Scheme::ALL {
        let namer = sayhash::schemes::namer(scheme);
        let expected = namer.humanize(if scheme == Scheme::Twoten { "616263" } else { sum });
        let mut hasher = namer.hasher().unwrap();
        hasher.update(b"a");
        std::io::copy(&mut &b"bc"[..], &mut hasher).unwrap();
        assert_eq!(hasher.finish().unwrap().to_name(), expected);
        assert_eq!(namer.name(Input::text("abc")).unwrap().to_name(), expected);
    }
}

#[test]
fn an_option_is_never_ignored() {
    const CHECKED: Result<(), Error> = TWOTEN.words(3).check();
    assert_eq!(CHECKED, Err(Error::Unsupported { scheme: Scheme::Twoten, option: Setting::Words }));
    let cases: [(Namer, _); 5] = [
        (REGIDI.separator(" "), Setting::Separator),
        (REGIDI.short(Short::Pad).length(24), Setting::Short),
        (TWOTEN.mix(true), Setting::Mix),
        (TWOTEN.length(18), Setting::Length),
        (CLASSIC.length(24).words(4), Setting::Length),
    ];
    for (namer, option) in cases {
        assert_eq!(namer.humanize(HEX), Err(Error::Unsupported { scheme: namer.scheme(), option }));
    }
    assert_eq!(CLASSIC.words(0).humanize(HEX), Err(Error::WordCount { words: 0 }));
    assert_eq!(CLASSIC.words(65_537).check(), Err(Error::WordCount { words: 65_537 }));
    assert_eq!(REGIDI.length(20).humanize(HEX), Err(Error::Length { length: 20 }));
    assert_eq!(
        CLEAR.name(Input::int(5)).err(),
        Some(Error::Unsupported { scheme: Scheme::Clear, option: Setting::Int })
    );
    assert!(CLEAR.fold(&[0; 16]).is_err() && REGIDI.each_word(Input::hex(HEX)).is_err());
}

#[test]
fn bad_hex_is_located() {
    for (text, position, found) in [
        ("  0x75z8", 7, 'z'),
        ("\u{a0}sha256:é", 9, 'é'),
        ("-7528880a", 1, '-'),
        ("7528880a-", 9, '-'),
        ("{7528880a", 1, '{'),
        ("7528\t880a", 5, '\t'),
        // A typo must not pass for a label such as `md5:`.
        ("g5:28:88:0a:98", 1, 'g'),
        ("a7z8:880a:986c", 3, 'z'),
    ] {
        assert_eq!(humanize(text), Err(Error::BadDigit { position, found }), "{text}");
    }
    for text in ["", " ", "0x", "{}", "sha256:"] {
        assert_eq!(REGIDI.humanize(text), Err(Error::NoDigits));
    }
    assert_eq!(
        REGIDI.name(Input::decimal(" -1e3")).err(),
        Some(Error::BadDecimal { position: 4, found: 'e' })
    );
    assert_eq!(TWOTEN.humanize("abc"), Err(Error::OddDigits { digits: 3 }));
    assert_eq!(CLEAR.mix(true).humanize("abc"), Err(Error::OddDigits { digits: 3 }));
    assert_eq!(
        CLEAR.humanize("7528880a9"),
        Err(Error::TooFewDigits { digits: 9, needed: 10, words: 4 })
    );
}

#[test]
fn a_mark_of_git_is_no_sign() {
    let name = |input| sayhash::schemes::REGIDI.string(input).unwrap();
    let (id, negated) = (0xfd46b6b, -0xfd46b6b);
    for (text, number) in
        [("- fd46b6b", id), ("-fd46b6b lib", id), ("-fd46b6b", negated), (" -0xfd46b6b\n", negated)]
    {
        assert_eq!(name(Input::line(text)), name(Input::int(number)), "{text}");
        assert_eq!(name(Input::hex(text)), name(Input::int(number)), "{text}");
    }
}

#[test]
fn no_capacity_refuses_a_long_name() {
    let zeros = vec![0; 65_536];
    let naming = CLASSIC.words(65_536).name(Input::bytes(&zeros)).unwrap();
    assert_eq!(naming.to_string(), vec!["ack"; 65_536].join("-"));
    assert_eq!(
        naming.write_into(&mut [0; 9]),
        Err(Error::BufferTooSmall { needed: 4 * 65_536 - 1, available: 9 })
    );
    assert!(CLASSIC.words(8).humanize_bytes(&zeros).is_ok());
    assert!(CLEAR.words(13).humanize_bytes(&zeros[..64]).is_ok());
}

#[test]
fn a_name_deserialises_from_bytes() {
    use serde_core::de::{Deserialize, value};
    let read = |bytes| Name::deserialize(value::BytesDeserializer::<value::Error>::new(bytes));
    assert_eq!(read(NAME.as_bytes()).unwrap(), NAME);
    assert!(read(b"\xff").is_err());
}

#[test]
fn schemes_and_short_parse_from_their_names() {
    assert_eq!("regidi-0.1".parse(), Ok(Scheme::Regidi01));
    assert_eq!("pad".parse(), Ok(sayhash::schemes::Short::Pad));
    let refusal = "claer".parse::<Scheme>().unwrap_err().to_string();
    assert!(refusal.contains("\"clear\""), "{refusal}");
}

#[test]
fn a_configuration_can_hold_a_scheme_and_a_policy() {
    use sayhash::schemes::Short;
    let json = r#"["regidi-0.1","pad"]"#;
    assert_eq!(serde_json::to_string(&(Scheme::Regidi01, Short::Pad)).unwrap(), json);
    assert_eq!(serde_json::from_str(json).ok(), Some((Scheme::Regidi01, Short::Pad)));
    let refusal = serde_json::from_str::<Scheme>(r#""claer""#).unwrap_err().to_string();
    assert!(refusal.contains("must be one of") && refusal.contains("\"clear\""), "{refusal}");
}

#[test]
fn phrases_compare_with_each_other_and_digits_with_text() {
    fn same<T: Eq>(one: &T, other: &T) -> bool {
        one == other
    }
    let read = |text: &'static str| {
        sayhash::CLEAR.words(text.split([' ', '-']).count()).read(text).unwrap()
    };
    assert!(same(&read("LANDMARK pinacle"), &read("landmark-pinnacle")));
    for other in [read("landmark"), read("landmark zinc"), read("landmark pinnacle").separator(" ")]
    {
        assert!(!same(&read("landmark-pinnacle"), &other));
    }
    let prefix = read("landmark pinnacle").prefix().unwrap();
    assert_eq!(prefix, "75288");
    assert_eq!(*"75288", prefix);
    assert!(["7528", "752880", "75289", ""].iter().all(|other| prefix != *other));
}
