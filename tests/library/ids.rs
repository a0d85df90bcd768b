//! Runs `tests/vectors/ids.jsonl`, as the tests of the macro, the command, Python, JavaScript and the page do.
//!
//! A row has an `id` of some `type`. Bytes are written in hex, and `text bytes` are a string's UTF-8.
//!
//! - `digest_of` is its digest, from Python's hashlib.
//! - `refused_in` is `all` schemes, those with `words`, those that give a `prefix`, or `none`. `with_mix`
//!   says whether `mix` changes that. `once_named` is its `clear` name, which a search still has to find.
//!   If it `is_a_line`, the command names its first value.

use std::collections::HashSet;

use sayhash::error::Id;
use sayhash::find::Search;
use sayhash::input::Input;
use sayhash::schemes::{Scheme, namer};
use sayhash::{CLASSIC, CLEAR, Error, PET, digest_of};
use serde_json::Value;
use uuid::Uuid;

fn rows(with: &str) -> Vec<Value> {
    let all = include_str!("../vectors/ids.jsonl")
        .lines()
        .map(|it| serde_json::from_str::<Value>(it).unwrap());
    let rows = Vec::from_iter(all.filter(|row| !row[with].is_null()));
    assert!(rows.len() > 10);
    rows
}

#[test]
fn each_id_has_its_recorded_digest() {
    for row in rows("digest_of") {
        let id = row["id"].as_str().unwrap();
        let digest = match row["type"].as_str().unwrap() {
            "uuid" => digest_of(Uuid::try_parse(id).unwrap()),
            "int" => digest_of(id.parse::<i128>().unwrap()),
            "bytes" => digest_of(const_hex::decode(id).unwrap()),
            _ => digest_of(id),
        };
        assert_eq!(const_hex::encode(digest), row["digest_of"], "{row}");
    }
}

#[test]
#[expect(clippy::needless_borrows_for_generic_args, reason = "programs hold references too")]
fn an_id_may_be_owned_or_borrowed() {
    let (text, bytes) = (String::from("42"), vec![b'4', b'2']);
    let all = [
        digest_of(42u8),
        digest_of(&42i64),
        digest_of(&text),
        digest_of(&bytes),
        digest_of(&bytes[..]),
    ];
    let arrays =
        [digest_of(b"42"), digest_of(*b"42"), digest_of(format_args!("{}{}", 4, text.len()))];
    for digest in all.into_iter().chain(arrays) {
        assert_eq!(PET.humanize_bytes(digest).unwrap(), "intrepid-fantail-192");
    }
}

#[test]
fn what_is_visibly_no_hash_is_refused_and_still_found() {
    for row in rows("refused_in") {
        let id = row["id"].as_str().unwrap();
        let (uuid, bytes) =
            (Uuid::try_parse(id).unwrap_or_default(), const_hex::decode(id).unwrap_or_default());
        let input = match row["type"].as_str().unwrap() {
            "uuid" => Input::bytes(&uuid),
            "bytes" => Input::bytes(&bytes),
            "text bytes" => Input::bytes(id),
            _ => Input::hex(id),
        };
        for &scheme in Scheme::ALL {
            let gives_prefix = matches!(scheme, Scheme::Clear | Scheme::Pet);
            let has_words = gives_prefix || matches!(scheme, Scheme::Classic | Scheme::Humanhash3);
            let is_refused = match row["refused_in"].as_str().unwrap() {
                "words" => has_words,
                "prefix" => gives_prefix,
                other => other == "all",
            };
            assert_eq!(namer(scheme).name(input).is_err(), is_refused, "{scheme}: {row}");
            let mixed = namer(scheme).mix(true).name(input);
            assert!(
                !has_words || mixed.is_err() == (row["with_mix"] == "refused"),
                "{scheme}: {row}"
            );
        }
        let mut search = Search::<()>::new(&CLEAR, row["once_named"].as_str().unwrap()).unwrap();
        assert!(search.compare(input).unwrap().is_some(), "{row}");
    }
}

#[test]
fn bytes_are_judged_by_their_type_and_never_by_their_content() {
    let (text, uuid) =
        (String::from("7528880a986c40e78c38115e640da2a1"), Uuid::from_u128(0x1000_8000 << 48));
    for outcome in [
        CLASSIC.humanize_bytes(&*text),
        CLASSIC.humanize_bytes(&text),
        CLASSIC.humanize_bytes(text.clone()),
    ] {
        assert_eq!(outcome, Err(Error::HexAsBytes));
    }
    assert_eq!(PET.humanize_bytes("hello"), Err(Error::NotAHash(Id::Text)));
    assert_eq!(CLASSIC.humanize_bytes(uuid), Err(Error::NotAHash(Id::TimeBasedUuid)));
    assert_eq!(CLASSIC.humanize_const(&uuid.to_string()), Err(Error::NotAHash(Id::TimeBasedUuid)));
    assert!(
        PET.humanize_bytes(text.as_bytes()).is_ok() && PET.humanize_bytes(uuid.as_bytes()).is_ok()
    );
}

#[test]
fn a_name_that_takes_every_digit_needs_no_hash() {
    let id = "507f1f77bcf86cd799439011";
    assert!(PET.words(12).humanize(id).is_ok());
    assert_eq!(PET.words(11).humanize(id), Err(Error::NotAHash(Id::NoHashLength)));
}

#[test]
fn ids_in_a_row_get_as_many_names_as_chance_allows() {
    for namer in [CLASSIC, CLEAR, PET] {
        let uuid = |count: u128| {
            Uuid::from_u128((0x017f_22e2_79b0 + 1000 * count) << 80 | 0x7000_8000 << 48)
        };
        let digests = (0..10_000).flat_map(|count| [digest_of(count), digest_of(uuid(count))]);
        let names = HashSet::<_>::from_iter(digests.map(|it| namer.humanize_bytes(it).unwrap()));
        // Among the 16.7 million `pet` names, 20,000 digests repeat 12 on average.
        assert!(names.len() > 19_970, "{}", names.len());
    }
}
