//! The macros and generated code fit any crate, whatever its paths, dependencies and lints.

use std::fs;

use super::WITH_SCRIPT;
use crate::ROOT;
use crate::support::consumer::{Consumer, SAYHASH, messages, succeed};
use crate::support::skip;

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
fn the_tables_do_not_depend_on_what_other_crates_ask_of_phf() {
    let main = r#"
        use sayhash::{CLASSIC, blocklist, wordlist};
        use sayhash::schemes::REGIDI;
        use sayhash::lists::Wordlist;
        static SCRIPTED: Wordlist = include!(concat!(env!("OUT_DIR"), "/list.rs"));
        fn main() {
            assert_eq!(CLASSIC.words(2).read("Zulu Ack").unwrap().hex().to_string(), "ff00");
            assert_eq!([SCRIPTED, wordlist!()].map(|list| list.index_of("zulu")), [Some(255); 2]);
            assert_ne!(REGIDI.blocklist(&blocklist!(["potato"])).humanize("1df97").unwrap(), "potato");
            print!("{}", sayhash::schemes::REGIDI_0_1.humanize("38320").unwrap());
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
        use sayhash::lists::{Blocklist, Wordlist};
        use sayhash::{Namer, blocklist, commit, human, namer, wordlist};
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

/// The other tests have the feature `sha256`, and so another implementation.
#[test]
fn sha256_needs_no_feature() {
    let main = r#"fn main() {
        let mixed = sayhash::PET.mix(true).humanize("246f28a10004").unwrap();
        print!("{} {mixed}", sayhash::human!(text = "42", scheme = "pet"));
    }"#;
    let output = Consumer::new("featureless", SAYHASH, main).cargo("run --quiet").output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stdout), "intrepid-fantail-192 agile-swift-209");
}

/// Bazel and Buck call rustc themselves.
#[test]
#[cfg(unix)]
fn a_build_without_cargos_variables() {
    use std::os::unix::fs::PermissionsExt;

    let main = r#"
        const VERSION: &str = concat!("1.4 (", sayhash::human!(git, words = 2), ")");
        fn main() { print!("{VERSION}"); }"#;
    let consumer = Consumer::new("no-cargo", SAYHASH, "");
    let wrapper = consumer.folder.join("bare-rustc");
    let cargo = |commit: &str| {
        let unset = "unset $(env | grep -o '^CARGO[A-Z_]*')";
        consumer.write(
            "bare-rustc",
            format!("#!/bin/sh\n{unset}\nSAYHASH_COMMIT={commit} exec \"$@\"\n"),
        );
        fs::set_permissions(&wrapper, fs::Permissions::from_mode(0o755)).unwrap();
        consumer.write("src/main.rs", main);
        let mut cargo = consumer.cargo("run -q");
        cargo.env("RUSTC_WORKSPACE_WRAPPER", &wrapper);
        cargo
    };
    assert_eq!(succeed(&mut cargo(&format!("{:0>40}", 1))), "1.4 (ack-alabama)");
    let refusal = messages(&mut cargo(""), false);
    assert!(
        refusal.contains("CARGO_MANIFEST_DIR") && !refusal.contains("not installed"),
        "{refusal}"
    );
}
