//! The macros and generated code fit into any crate, and agree with rustc or fail.

#[path = "support/consumer.rs"]
mod consumer;
#[path = "support/skip.rs"]
mod skip;

use std::fs;

use consumer::{Consumer, ROOT, SAYHASH, messages, succeed};
use sayhash::{human, twoten};

const CLASSIC: &str = include_str!("../data/classic.txt");
const WITH_SCRIPT: &str = "sayhash = { path = '$ROOT' }\n[build-dependencies]\nsayhash-codegen = { path = '$ROOT/codegen' }";

#[test]
fn inside_concat_a_change_still_rebuilds() {
    let main = r#"
        use sayhash::human;
        const LABEL: &str = concat!(
            human!(env!("SAYHASH_TEST_DIGEST"), words = 1), " ",
            human!(include_str!("fw.sha256"), scheme = "regidi"), " ",
            human!(file = "notes.txt", scheme = "twoten"), " ",
            human!("00", words = 1, wordlist = "words.txt"),
        );
        fn main() { print!("{LABEL}"); }"#;
    let consumer = Consumer::new("joined", SAYHASH, main);
    let line = |end: &str| format!("{end:0>64}  firmware 12.bin\n");
    consumer.write("src/fw.sha256", line("2dab9"));
    consumer.write("notes.txt", "Hello, world!");
    consumer.write("words.txt", CLASSIC);
    let run = |digest| succeed(consumer.cargo("run -q").env("SAYHASH_TEST_DIGEST", digest));
    assert_eq!(run("00"), "ack regidi ALFRED-035 ack");
    assert_eq!(run("01"), "alabama regidi ALFRED-035 ack");
    consumer.write("src/fw.sha256", line("1df97"));
    assert_eq!(run("01"), "alabama potato ALFRED-035 ack");
    consumer.write("notes.txt", "A");
    assert_eq!(run("01"), "alabama potato TYRONE-062 ack");
    consumer.write("words.txt", CLASSIC.replacen("ack", "otter", 1));
    assert_eq!(run("01"), "alabama potato TYRONE-062 otter");

    let rebuild = messages(consumer.cargo("build").env("SAYHASH_TEST_DIGEST", "01"), true);
    assert!(!rebuild.contains("Compiling joined"), "{rebuild}");
    let refusal = messages(consumer.cargo("build").env("SAYHASH_TEST_DIGEST", "v1.4"), false);
    assert!(refusal.contains("SAYHASH_TEST_DIGEST is \"v1.4\""), "{refusal}");
}

#[test]
fn an_optional_variable_is_followed_as_it_comes_and_goes() {
    let call =
        "sayhash::human!(option_env!(\"SAYHASH_TEST_IMAGE\"), words = 1, fallback = \"dev\")";
    for (name, label) in
        [("optional", call.into()), ("optional-joined", format!("concat!({call})"))]
    {
        let main = format!("const LABEL: &str = {label}; fn main() {{ print!(\"{{LABEL}}\"); }}");
        let consumer = Consumer::new(name, SAYHASH, &main);
        for (value, expected) in [
            (None, "dev"),
            (Some("01"), "alabama"),
            (Some(""), "dev"),
            (Some("02"), "alanine"),
            (None, "dev"),
        ] {
            let mut cargo = consumer.cargo("run -q");
            cargo.envs(value.map(|value| ("SAYHASH_TEST_IMAGE", value)));
            assert_eq!(succeed(&mut cargo), expected, "{name} with {value:?}");
        }
    }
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

#[test]
fn a_wrapper_in_another_folder_reads_the_file_that_rustc_reads_or_fails() {
    let main = r#"
        #[macro_use] #[path = "inner/wrappers.rs"] mod wrappers;
        fn main() { let (ours, theirs) = both!(); assert_eq!(sayhash::humanize(theirs).unwrap(), ours); print!("{ours}"); }"#;
    let consumer = Consumer::new("wrapped", SAYHASH, main);
    let wrap = |path: &str| {
        let body = format!("(sayhash::human!(include_str!({path})), include_str!({path}))");
        consumer
            .write("src/inner/wrappers.rs", format!("macro_rules! both {{ () => {{ {body} }} }}"));
    };
    consumer.write("src/id.txt", "00000000");
    consumer.write("src/inner/id.txt", "01010101");
    wrap("\"id.txt\"");
    let refusal = messages(&mut consumer.cargo("run"), false);
    assert!(refusal.contains("rustc looks for this file beside the caller"), "{refusal}");
    wrap("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/src/id.txt\")");
    assert_eq!(succeed(&mut consumer.cargo("run -q")), "ack-ack-ack-ack");
}

/// On Windows, a canonical path starts with `\\?\`, and may then have no `/`.
#[test]
fn a_path_from_a_canonical_manifest_folder() {
    let main = r#"fn main() {
        print!(sayhash::human!(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/id.txt"))));
    }"#;
    let consumer = Consumer::new("canonical", SAYHASH, main);
    consumer.write("src/id.txt", "00000000");
    let manifest = consumer.folder.join("Cargo.toml").canonicalize().unwrap();
    assert_eq!(succeed(consumer.cargo("run -q --manifest-path").arg(manifest)), "ack-ack-ack-ack");
}

#[test]
fn a_script_works_with_an_old_rust_version_and_any_path() {
    // Windows allows no quote or tab in a file's name.
    const PATH: &str = if cfg!(windows) {
        "it's my\\new lïst\u{200d}.txt"
    } else {
        "it's \"my\" lïst\u{200d}\t\\.txt"
    };
    let main = r#"
        static LIST: sayhash::Wordlist = include!(concat!(env!("OUT_DIR"), "/list.rs"));
        fn main() { print!("{}", sayhash::CLASSIC.words(1).wordlist(&LIST).humanize("00").unwrap()); }"#;
    let consumer = Consumer::new("dated", WITH_SCRIPT, main);
    let manifest = fs::read_to_string(consumer.folder.join("Cargo.toml")).unwrap();
    consumer.write("Cargo.toml", manifest.replace("\"2024\"", "\"2021\"\nrust-version = \"1.70\""));
    consumer.write("build.rs", format!("fn main() {{ sayhash_codegen::Lists::new().wordlist({PATH:?}).generate(\"list.rs\"); }}"));
    consumer.write(PATH, CLASSIC);
    assert_eq!(succeed(&mut consumer.cargo("run -q")), "ack");
    assert!(!messages(&mut consumer.cargo("build"), true).contains("Compiling dated"));
    consumer.write(PATH, CLASSIC.replace("zulu", "ack"));
    assert!(messages(&mut consumer.cargo("build"), false).contains("is already on line 1"));
}

#[test]
fn the_tables_do_not_depend_on_what_other_crates_ask_of_phf() {
    let main = r#"
        use sayhash::{CLASSIC, REGIDI, Wordlist, blocklist, wordlist};
        static SCRIPTED: Wordlist = include!(concat!(env!("OUT_DIR"), "/list.rs"));
        fn main() {
            assert_eq!(CLASSIC.read("Zulu Ack").unwrap().hex().to_string(), "ff00");
            assert_eq!([SCRIPTED, wordlist!()].map(|list| list.index_of("zulu")), [Some(255); 2]);
            assert_ne!(REGIDI.blocklist(&blocklist!(["potato"])).humanize("1df97").unwrap(), "potato");
            print!("{}", sayhash::REGIDI_0_1.humanize("38320").unwrap());
        }"#;
    let manifest = format!("phf = {{ version = '0.14', features = ['ptrhash'] }}\n{WITH_SCRIPT}");
    let consumer = Consumer::new("other-phf", &manifest, main);
    consumer
        .write("build.rs", r#"fn main() { sayhash_codegen::Lists::new().generate("list.rs"); }"#);
    // Key 230176 is a substituted one.
    assert_eq!(succeed(&mut consumer.cargo("run -q")), "sususu");
}

#[test]
fn generated_code_passes_pedantic_lints() {
    let main = r#"
        use sayhash::{Blocklist, Namer, Wordlist, blocklist, commit, human, namer, wordlist};
        static SCRIPTED: [Wordlist; 2] = include!(concat!(env!("OUT_DIR"), "/lists.rs"));
        static LIST: Wordlist = wordlist!("a.txt");
        static NEVER: Blocklist = blocklist!(["potato"]);
        const PETS: Namer = namer!(scheme = "clear", wordlist = "a.txt", wordlist = "b.txt", short = "pad");
        const POLITE: Namer = namer!(scheme = "regidi", blocklist = ["potato"], length = 24);
        const LABELS: [&str; 4] = [
            human!(env!("CARGO_PKG_VERSION_MAJOR"), scheme = "regidi"),
            human!(option_env!("SAYHASH_TEST_IMAGE"), fallback = "dev"),
            human!(git, fallback = "dev"),
            commit!(fallback = "dev"),
        ];
        fn main() { println!("{SCRIPTED:?} {LIST:?} {NEVER:?} {PETS:?} {POLITE:?} {LABELS:?}"); }"#;
    let consumer = Consumer::new("pedantic", WITH_SCRIPT, main);
    consumer.write("build.rs", r#"fn main() { sayhash_codegen::Lists::new().wordlists(["a.txt", "b.txt"]).generate("lists.rs"); }"#);
    consumer.write("a.txt", fs::read(format!("{ROOT}/examples/words/adjectives.txt")).unwrap());
    consumer.write("b.txt", fs::read(format!("{ROOT}/examples/words/animals.txt")).unwrap());
    if !consumer.cargo("clippy --version").output().unwrap().status.success() {
        return skip::skip_without("clippy");
    }
    succeed(&mut consumer.cargo("clippy -- -D warnings -D clippy::pedantic -D clippy::nursery"));
}
