//! The runtime against a plain reading of docs/schemes.md, and against any input at all.

use std::sync::LazyLock;

use num_bigint::BigUint;
use proptest::prelude::*;
use sayhash::input::Input;
use sayhash::lists::{Lists, Loaded, Source};
use sayhash::schemes::{Scheme, Short};
use sayhash::{CLASSIC, CLEAR, Error, Name, Namer};
use sha2::{Digest, Sha256};

fn plain_fold(scheme: Scheme, digits: &str, words: usize, short: Short) -> Option<Vec<usize>> {
    let bytes = const_hex::decode(&digits[..digits.len() / 2 * 2]).unwrap();
    let len = bytes.len();
    let words = match short {
        Short::Keep if len > 0 => words.min(len),
        Short::Pad => words,
        _ => (len >= words).then_some(words)?,
    };
    let mut folded = vec![0; words];
    for (i, byte) in bytes.into_iter().enumerate() {
        let word = match scheme {
            _ if len < words => i,
            Scheme::Classic => i / (len / words),
            _ => (i as f64 / (len as f64 / words as f64)).floor() as usize,
        };
        folded[word.min(words - 1)] ^= usize::from(byte);
    }
    Some(folded)
}

fn plain_clear(base: usize, digits: &str, words: usize, short: Short) -> Option<Vec<usize>> {
    let power = |n: usize| BigUint::from(base).pow(n as u32);
    let whole = BigUint::from(16u8).pow(digits.len() as u32);
    let fixed = (1..=words).take_while(|&n| power(n) <= whole).count();
    let words = match short {
        Short::Keep if fixed > 0 => fixed,
        Short::Pad => words,
        _ => (fixed == words).then_some(words)?,
    };
    let value = BigUint::parse_bytes(digits.as_bytes(), 16).unwrap();
    Some((1..=words).map(|n| (&value * power(n) / &whole % base).try_into().unwrap()).collect())
}

/// Lists with words around the size of a copied block, and of sizes that are not powers of two.
static LISTS: LazyLock<Vec<(Vec<String>, Loaded)>> = LazyLock::new(|| {
    let own = |scheme, text: &str| {
        (text.lines().map(String::from).collect(), Lists::new().scheme(scheme).load().unwrap())
    };
    let made = |scheme, size: usize, spread: usize| {
        let words: Vec<_> = (0..size).map(|n| format!("é{n}{}", "x".repeat(n % spread))).collect();
        let loaded =
            Lists::new().scheme(scheme).wordlist(Source::text("made", words.join("\n"))).load();
        (words, loaded.unwrap())
    };
    let classic = include_str!("../../data/classic.txt");
    vec![
        own(Scheme::Classic, classic),
        own(Scheme::Humanhash3, classic),
        own(Scheme::Clear, include_str!("../../data/clear.txt")),
        made(Scheme::Classic, 256, 23),
        made(Scheme::Humanhash3, 256, 250),
        made(Scheme::Clear, 16, 16),
        made(Scheme::Clear, 17, 1),
        made(Scheme::Clear, 2048, 20),
        made(Scheme::Clear, 7776, 3),
        made(Scheme::Clear, 65_535, 1),
        made(Scheme::Clear, 65_536, 1),
    ]
});

/// Each list's words and namer. The first three use the tables that the build script made.
static NAMERS: LazyLock<Vec<(&[String], Namer)>> = LazyLock::new(|| {
    let namer = |at, loaded: &'static Loaded| {
        if at < 3 { sayhash::schemes::namer(loaded.namer().scheme()) } else { loaded.namer() }
    };
    LISTS.iter().enumerate().map(|(at, (words, loaded))| (&words[..], namer(at, loaded))).collect()
});

fn digits() -> impl Strategy<Value = String> {
    prop_oneof![
        "[0-9a-f]{1,140}",
        "[0-9a-f]{1,12}",
        "[0-9a-f]{32}",
        "[0-9a-f]{40}",
        "[0-9a-f]{64}",
        "[0-9a-f]{128}"
    ]
}

fn any_text() -> impl Strategy<Value = String> {
    prop_oneof![
        "(?s).{0,40}",
        "[-+_:{} 0-9a-fxXé\u{feff}]{0,70}",
        "(urn:|uuid:|sha256:|0x|[{}]|[0-9a-f]{8}|-){0,9}",
        "[0-9a-fgé-]{31,36}",
        "(ack|cola|colo|ba|su|ru|zebra|İ|37|[- ,]){0,80}"
    ]
}

proptest! {
    #![proptest_config(crate::seeded::cases(6000))]

    #[test]
    fn every_path_gives_the_plain_name(
        list in 0..11usize,
        digits in digits(),
        words in prop_oneof![Just(4), 1..10usize, 1..70usize],
        separator in prop::sample::select(&["-", "", " ", "→", " and "][..]),
        short in prop::sample::select(Short::ALL),
        mix in prop::bool::weighted(0.1),
    ) {
        let (list, namer) = NAMERS[list];
        let mix = mix && digits.len() % 2 == 0;
        let namer = namer.words(words).separator(separator).short(short).mix(mix);
        let bytes = const_hex::decode(&digits).ok();
        let named = if mix { const_hex::encode(Sha256::digest(bytes.as_ref().unwrap())) } else { digits.clone() };
        let indices = match namer.scheme() {
            Scheme::Clear => plain_clear(list.len(), &named, words, short),
            scheme => plain_fold(scheme, &named, words, short),
        };
        let Some(indices) = indices else {
            let is_short = matches!(namer.humanize(&digits), Err(Error::TooFewBytes { .. } | Error::TooFewDigits { .. }));
            prop_assert!(is_short);
            return Ok(());
        };
        let is_hash = named.len() <= 16 || [32, 40, 56, 64, 96, 128].contains(&named.len());
        let name_digits = (indices.len() as f64 * (list.len() as f64).log2() / 4.0).ceil() as usize;
        if namer.scheme() == Scheme::Clear && !is_hash && name_digits < named.len() {
            prop_assert_eq!(namer.humanize(&digits), Err(Error::NotAHash(sayhash::error::Id::NoHashLength)));
            return Ok(());
        }
        let expected: Vec<_> = indices.iter().map(|&index| list[index].as_str()).collect();
        let joined = expected.join(separator);
        prop_assert_eq!(namer.each_word(Input::hex(&digits)).unwrap().collect::<Vec<_>>(), &expected[..]);
        let naming = namer.name(Input::hex(&digits)).unwrap();
        prop_assert_eq!(&naming.to_string(), &joined);
        prop_assert_eq!(&namer.string(Input::hex(&digits)).unwrap(), &joined);
        let mut exact = vec![0; joined.len()];
        prop_assert_eq!(naming.write_into(&mut exact), Ok(joined.as_str()));

        let longest = (list.iter().map(String::len).max().unwrap() + separator.len()) * expected.len() - separator.len();
        let inline = if longest <= Name::CAPACITY { Ok(joined) } else { Err(Error::NameTooLong { longest }) };
        prop_assert_eq!(&namer.humanize(&digits).map(String::from), &inline);
        if let Some(bytes) = bytes {
            prop_assert_eq!(&namer.humanize_bytes(bytes).map(String::from), &inline);
        }
    }

    #[test]
    fn a_clear_name_reads_back_to_a_prefix(list in prop::sample::select(&[2usize, 5, 6, 7, 8, 9, 10][..]), digits in "[0-9a-f]{40}", words in 1..10usize) {
        let (list, namer) = NAMERS[list];
        let name = namer.words(words).name(Input::hex(&digits)).unwrap().to_string();
        let prefix = namer.words(words).read(&name).unwrap().hex().to_string();
        // The digits that the lowest and the highest digest of this name share.
        let (power, whole) = (BigUint::from(list.len()).pow(words as u32), BigUint::from(1u8) << 400);
        let value = (BigUint::parse_bytes(digits.as_bytes(), 16).unwrap() * &power) >> 160;
        let low = format!("{:0100x}", &value * &whole / &power);
        let high = format!("{:0100x}", ((value + 1u8) * &whole - 1u8) / &power);
        let shared: String = low.chars().zip(high.chars()).take_while(|(a, b)| a == b).map(|(a, _)| a).collect();
        prop_assert!(digits.starts_with(&prefix));
        prop_assert_eq!(prefix, shared);
    }

    #[test]
    fn every_spelling_gives_one_name(
        digits in "[0-9a-f]{16}|[0-9a-f]{12}4[0-9a-f]{19}|[0-9a-f]{64}",
        size in prop::sample::select(&[1usize, 2, 4, 64][..]),
        gap in prop::sample::select(&["-", ":", " ", "  "][..]),
        upper in any::<u128>(),
        wrapping in prop::sample::select(&[("", ""), ("0x", ""), ("0X", ""), ("{", "}"), ("urn:uuid:", ""), ("URN:UUID:", ""), ("CRC64:", ""), ("xxh3-128: ", ""), ("blake3:", "")][..]),
        space in "[ \t\r\n\u{a0}\u{feff}]{0,2}",
    ) {
        let spell = |(at, digit): (usize, char)| {
            let digit = if upper >> at & 1 == 1 { digit.to_ascii_uppercase() } else { digit };
            format!("{}{digit}", if at > 0 && at % size == 0 { gap } else { "" })
        };
        let body: String = digits.char_indices().map(spell).collect();
        let mut spellings = vec![format!("{space}{}{body}{}{space}", wrapping.0, wrapping.1)];
        spellings.extend(uuid::Uuid::try_parse(&digits).map(|id| id.to_string()));
        for namer in Scheme::ALL.iter().map(|&scheme| sayhash::schemes::namer(scheme)) {
            let expected = namer.name(Input::bytes(&const_hex::decode(&digits).unwrap())).unwrap().to_name();
            for spelling in &spellings {
                prop_assert_eq!(namer.humanize(spelling), expected, "{:?}", spelling);
            }
        }
    }

    #[test]
    fn one_bad_character_is_found(digits in digits(), dashed: bool, at: prop::sample::Index, found in "[g-wyzG-W/@`é\u{1b}\u{0}]") {
        let mut text = uuid::Uuid::try_parse(&digits).ok().filter(|_| dashed).map_or(digits, |id| id.to_string());
        let at = at.index(text.len());
        text.replace_range(at..=at, &found);
        let error = Error::BadDigit { position: at + 1, found: found.chars().next().unwrap() };
        prop_assert_eq!(CLASSIC.humanize(&text), Err(error));
        prop_assert_eq!(CLEAR.humanize(&text), Err(error));
    }

    #[test]
    fn no_input_panics_or_reaches_the_terminal(
        scheme in prop::sample::select(Scheme::ALL),
        text in any_text(),
        bytes in prop::collection::vec(any::<u8>(), 0..200),
        words in prop::option::of(prop_oneof![0..80usize, any::<usize>()]),
        separator in prop::option::weighted(0.3, "(?s).{0,3}"),
        length in prop::option::weighted(0.1, 17..26u32),
        room in 0..60usize,
    ) {
        let namer = sayhash::schemes::namer(scheme);
        let namer = words.map_or(namer, |words| namer.words(words));
        let namer = separator.as_deref().map_or(namer, |separator| namer.separator(separator));
        let namer = length.map_or(namer, |length| namer.length(length));
        let mut errors = vec![
            namer.humanize(&text).err(),
            namer.humanize_bytes(&bytes).err(),
            namer.fold(&bytes).map(Iterator::count).err(),
            namer.hasher().and_then(|hasher| hasher.finish()).err(),
            sayhash::reading::encode(&text).err(),
            sayhash::reading::encode_bytes(&bytes).err(),
        ];
        for input in [Input::hex(&text), Input::decimal(&text), Input::text(&text), Input::bytes(&bytes), Input::int(room)] {
            errors.push(namer.each_word(input).map(Iterator::count).err());
            errors.push(namer.name(input).and_then(|name| name.write_into(&mut vec![0; room]).map(drop)).err());
        }
        let misread = [namer.read(&text).map(|phrase| phrase.hex()).err(), namer.key(&text).err(), sayhash::reading::decode(&text).err()];
        for message in errors.iter().flatten().map(Error::to_string).chain(misread.iter().flatten().map(ToString::to_string)) {
            prop_assert!(!message.contains(char::is_control), "{:?}", message);
        }
    }
}

proptest! {
    #![proptest_config(crate::seeded::cases(20_000))]

    /// A space in front keeps a line off the short cut, and means nothing to the grammar.
    #[test]
    fn the_short_cut_for_usual_lines_agrees_with_the_grammar(
        digest in "[0-9a-f]{32}|[0-9a-fA-F]{40}|[0-9a-f]{64}|[0-9a-f]{128}|[0-9a-f]{1,130}",
        rest in r#"( |  | \*|\t|[a-f0-9]{2}|[0-9a-f]{32}|[0-9a-f]{40}|[ -~]|é|\r|\x00|"|,){0,5}"#,
    ) {
        let read = |line: &str| {
            let (digest, clue) = sayhash_parse::read_line(line).ok()?;
            Some((digest.digits(), digest.bytes().map(<[u8]>::to_vec), std::mem::discriminant(&clue)))
        };
        prop_assert_eq!(read(&format!("{digest}{rest}")), read(&format!(" {digest}{rest}")));
    }
}
