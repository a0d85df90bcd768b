//! `human!` of a constant, and the `const fn`s of `Namer`.

#[path = "support/consumer.rs"]
mod consumer;

use consumer::{Consumer, SAYHASH, messages, succeed};
use sayhash::{CLASSIC, CLEAR, Error, Name, REGIDI, Scheme, blocklist, human};

const NAME: &str = "three-georgia-xray-jig";

mod ids {
    pub(crate) const UUID: &str = "7528880A-986C-40E7-8C38-115E640DA2A1\n";
    pub(crate) const ARRAY: [u8; 16] = 0x7528880a986c40e78c38115e640da2a1_u128.to_be_bytes();
    pub(crate) const REFERENCE: &[u8; 16] = &ARRAY;
    pub(crate) static SLICE: &[u8] = &ARRAY;
}

#[test]
fn each_type_of_constant() {
    const LABELS: [&str; 4] =
        [human!(ids::UUID), human!(ids::ARRAY), human!(crate::ids::REFERENCE), human!(ids::SLICE)];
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
fn constants_give_the_recorded_vectors() {
    let rows = |table: &'static str| {
        table.lines().skip(1).map(|line| line.split('\t').collect::<Vec<_>>())
    };
    let mut cases = Vec::new();
    for row in rows(include_str!("vectors/words.tsv")) {
        for (scheme, name) in [("classic", row[2]), ("humanhash3", row[3])] {
            cases.push((
                row[0].to_owned(),
                format!("scheme = {scheme:?}, words = {}", row[1]),
                name,
            ));
        }
    }
    for row in rows(include_str!("vectors/regidi.tsv")) {
        // A constant has no sign, so a negative number is given in two's complement.
        let bytes = row[0].parse::<num_bigint::BigInt>().unwrap()
            & ((num_bigint::BigInt::from(1) << 640) - 1);
        let options = [("regidi", 18), ("regidi", 24), ("regidi-0.1", 18), ("regidi-0.1", 24)];
        for ((scheme, length), name) in options.into_iter().zip(&row[1..]) {
            cases.push((
                format!("{bytes:x}"),
                format!("scheme = {scheme:?}, length = {length}"),
                name,
            ));
        }
    }
    for row in rows(include_str!("vectors/twoten.tsv")) {
        cases.push((row[0].to_owned(), "scheme = \"twoten\"".to_owned(), row[1]));
    }
    cases.retain(|(.., name)| *name != "!short");
    let call = |(hex, options, _): &(String, String, _)| {
        format!("{{ const HEX: &str = {hex:?}; renamed::human!(HEX, {options}) }},\n")
    };
    let calls: String = cases.iter().map(call).collect();
    let main = format!("fn main() {{ print!(\"{{}}\", [{calls}].join(\"\\n\")); }}");
    let consumer =
        Consumer::new("constants", "renamed = { package = 'sayhash', path = '$ROOT' }", &main);
    let names = succeed(&mut consumer.cargo("run -q"));
    assert!(cases.len() > 900);
    assert_eq!(
        names.lines().collect::<Vec<_>>(),
        cases.iter().map(|case| case.2).collect::<Vec<_>>()
    );

    let program = consumer.target.join(format!("debug/constants{}", std::env::consts::EXE_SUFFIX));
    let program = std::fs::read(program).unwrap();
    let holds = |text: &[u8]| program.windows(text.len()).any(|part| part == text);
    assert!(holds(cases[0].2.as_bytes()));
    assert!(!holds(b"alabamaalanine") && !holds(b"pu\0\x02ru\0\x02sla\x03"), "a table was linked");
}

#[test]
fn a_bad_constant_stops_the_build_with_the_cause() {
    let cases = [
        (
            "&str = \"7528880a986g\"",
            "",
            "at position 12, the constant is neither bare hex nor a UUID",
        ),
        ("&str = \" \"", "", "the constant has no digits"),
        ("[u8; 3] = [1, 2, 3]", "", "the constant is too short"),
        ("&str = \"abc\"", "scheme = \"twoten\"", "ends in half of one"),
        ("u32 = 7", "", "`human!` cannot name a constant of type `u32`"),
    ];
    let module = |(at, (constant, options, _))| {
        format!(
            "mod m{at} {{ const D: {constant}; const _: &str = sayhash::human!(D, {options}); }}\n"
        )
    };
    let main: String = cases.into_iter().enumerate().map(module).collect();
    let refusal = messages(
        &mut Consumer::new("bad-constants", SAYHASH, &(main + "fn main() {}")).cargo("check"),
        false,
    );
    for (.., cause) in cases {
        assert!(refusal.contains(cause), "{cause}: {refusal}");
    }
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
        let namer = sayhash::namer(scheme);
        assert_eq!(namer.humanize_const(&hex), namer.humanize(&hex), "{scheme} {hex}");
        assert_eq!(namer.humanize_bytes_const(hex.as_bytes()), namer.humanize_bytes(&hex));
    }
}
