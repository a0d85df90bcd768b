//! The macros against recorded names and against the runtime.

use sayhash::input::Input;
use sayhash::lists::{Blocklist, Lists, Source, Wordlist};
use sayhash::schemes::{REGIDI, REGIDI_0_1, Scheme, twoten};
use sayhash::{CLASSIC, CLEAR, Error, blocklist, human, wordlist};

const NAME: &str = "three-georgia-xray-jig";

#[test]
fn literal_input_gives_a_literal() {
    const TAGGED: &str = concat!("build-", human!("7528880a986c40e78c38115e640da2a1"));
    assert_eq!(TAGGED, "build-three-georgia-xray-jig");
    assert!(matches!(NAME, human!(concat!("7528880a", 986, 'c', "40e78c38115e640da2a1",))));
    #[doc = human!(187065, scheme = "regidi")]
    struct Documented;
    let Documented = Documented;
}

#[test]
fn every_kind_of_input() {
    assert_eq!(human!("{7528880A-986C-40E7-8C38-115E640DA2A1}",), NAME);
    assert_eq!(human!(b"\x01\x02\x03", words = 3), "alabama-alanine-alaska");
    assert_eq!(human!(0x2_dab9_u32, scheme = "regidi"), "regidi");
    assert_eq!(human!(-342730520, scheme = "regidi-0.1", length = 24), "raleca02");
    assert_eq!(
        human!(1606938044258990275541962092341162602522202993782792835301475, scheme = "regidi"),
        "bachale"
    );
    assert_eq!(human!(text = "Hello, world!", scheme = "twoten"), "ALFRED-035");
    assert_eq!(human!(text = b"Hello, world!", scheme = "twoten"), "ALFRED-035");
    assert_eq!(human!(include_str!("samples/digest.txt")), NAME);
    assert_eq!(
        human!(::core::include_str!(concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/tests/library/samples/digest.txt"
        ))),
        NAME
    );
    let of_text = |text: &str| CLASSIC.name(Input::text(text)).unwrap().to_string();
    assert_eq!(human!(text = env!("CARGO_PKG_NAME", "set by cargo")), of_text("sayhash"));
    assert_eq!(
        human!(file = "tests/library/samples/digest.txt"),
        of_text(include_str!("samples/digest.txt"))
    );
}

#[test]
fn arguments_may_be_forwarded() {
    macro_rules! forward {
        ($input:expr $(, $option:ident = $value:expr)*) => { human!($input $(, $option = $value)*) };
    }
    macro_rules! twice {
        ($input:literal, $length:literal) => {
            forward!($input, scheme = "regidi", length = $length)
        };
    }
    assert_eq!(twice!(-342730520, 24), "raleca37");
    assert_eq!(
        forward!(concat!("35", "e6"), words = 2, mix = false, separator = "\"\\{}"),
        "double\"\\{}undress"
    );
}

#[test]
fn substitutions_apply_to_our_list() {
    static SWAPPED: Wordlist = wordlist!(substitutions = "examples/words/swap.txt");
    assert_eq!(human!("35e6", words = 2), "double-undress");
    assert_eq!(
        human!("35e6", words = 2, substitutions = "examples/words/swap.txt"),
        "double-unwind"
    );
    let changed = SWAPPED.words().zip(wordlist!().words()).filter(|(new, old)| new != old);
    assert_eq!(changed.collect::<Vec<_>>(), [("unwind", "undress")]);
}

#[test]
fn one_list_serves_labels_and_dynamic_input() {
    static ANIMALS: Wordlist = wordlist!("examples/words/animals.txt", max_length = 63);
    let label = human!("000102ff", wordlist = "examples/words/animals.txt");
    assert_eq!(label, "aardvark-albatross-alligator-zebra");
    assert_eq!(CLASSIC.wordlist(&ANIMALS).humanize("000102ff").unwrap(), label);
    assert_eq!((ANIMALS.index_of("ZEBRA"), ANIMALS.index_of("zebr")), (Some(255), None));
}

#[test]
fn odd_words_stay_text() {
    static ODD: Wordlist = wordlist!(
        [
            "\"",
            "\\",
            "{0}",
            "}",
            "\\n",
            "\"#",
            "*/",
            "//",
            "r#\"",
            "$crate",
            "'",
            "ÉCOLE",
            "ΟΔΟΣ",
            "e\u{301}",
            "नमस्ते",
            "\");panic!(\""
        ],
        scheme = "clear",
    );
    let name = CLEAR
        .wordlist(&ODD)
        .words(8)
        .separator(" ")
        .name(Input::hex("0124bdef"))
        .unwrap()
        .to_string();
    assert_eq!(name, "\" \\ {0} \\n ÉCOLE \u{e9} नमस्ते \");panic!(\"");
    assert_eq!(
        [ODD.index_of("école"), ODD.index_of("οδος"), ODD.index_of("नमस्ते")],
        [Some(11), Some(12), Some(14)]
    );
    assert_eq!(
        CLASSIC.wordlist(&ODD).check(),
        Err(Error::ListSize { scheme: Scheme::Classic, size: 16 })
    );
}

#[test]
fn a_compiled_blocklist_equals_a_loaded_one() {
    static NEVER: Blocklist = blocklist!("examples/words/never.txt");
    static OLD: Blocklist = blocklist!(["tomato", "POTATO"], scheme = "regidi-0.1");
    for namer in [REGIDI.blocklist(&NEVER), REGIDI_0_1.blocklist(&OLD)] {
        let loaded = Lists::new()
            .scheme(namer.scheme())
            .blocklist(Source::text("", "potato\ntomato"))
            .load()
            .unwrap();
        for key in 0..1 << 18 {
            assert_eq!(
                namer.name(Input::int(key)).unwrap().to_name(),
                loaded.namer().name(Input::int(key)).unwrap().to_name()
            );
        }
    }
    let label = human!(122775, scheme = "regidi", blocklist = "examples/words/never.txt");
    assert_ne!(label, "potato");
    assert_eq!(REGIDI.blocklist(&NEVER).key(label), Ok(122775));
    assert_eq!(REGIDI.blocklist(&blocklist!(["zzz"])).humanize("1df97").unwrap(), "potato");
    assert_eq!(
        REGIDI.blocklist(&OLD).check(),
        Err(Error::BlocklistScheme { scheme: Scheme::Regidi, made_for: Scheme::Regidi01 })
    );
}

#[test]
fn concat_gives_the_text_that_rustc_gives() {
    macro_rules! compare {
        ($([$($part:tt)*])*) => {$(
            assert_eq!(human!(text = concat!($($part)*), scheme = "twoten"), twoten(concat!($($part)*)), "{}", stringify!($($part)*));
        )*};
    }
    compare!(
        [1E3][1e3][1e+3][1.50][1_0.0_1][2.][1f32][2.5E-3_f64][-1][-1.5][-0][0x1F][0b11_u8][0o17]
            [007][1_000u64]
    );
    compare!([340282366920938463463374607431768211455] ['\n', '\u{e9}', '\x41'] [true, false] [r#"a"b"#] ["a\
        b\u{1F600}\0"] [] [concat!(1, concat!()), stringify!(a), env!("CARGO_PKG_NAME")]);
}
