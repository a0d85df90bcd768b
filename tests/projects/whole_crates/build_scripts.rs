//! `Lists::generate` in a build script.

use std::fs;

use super::{CLASSIC, WITH_SCRIPT, run};
use crate::ROOT;
use crate::support::consumer::{Consumer, messages, succeed};

#[test]
fn a_build_script_reruns_reports_and_repeats_itself() {
    let manifest = "re-named = { package = 'sayhash', path = '$ROOT' }\n[build-dependencies]\nsayhash-codegen = { path = '$ROOT/codegen' }";
    let main = r#"
        static LIST: re_named::lists::Wordlist = include!(concat!(env!("OUT_DIR"), "/list.rs"));
        fn main() {
            println!("{}", re_named::CLASSIC.words(1).wordlist(&LIST).humanize("00").unwrap());
            print!("{}", include_str!(concat!(env!("OUT_DIR"), "/list.rs")));
        }"#;
    let consumer = Consumer::new("scripted", manifest, main);
    consumer.write("build.rs", r#"fn main() {
        sayhash_codegen::Lists::new().wordlist("words.txt").blocklist("never.txt").crate_name("re-named").generate("list.rs");
    }"#);
    consumer.write("words.txt", CLASSIC);
    consumer.write("never.txt", "");
    assert!(messages(&mut consumer.cargo("build"), true).contains("never.txt: the list is empty"));
    let first = run(&consumer);
    assert!(first.starts_with("ack\n") && !first.contains(ROOT));

    consumer.write("words.txt", CLASSIC.replacen("ack", "otter", 1));
    assert!(run(&consumer).starts_with("otter\n"));
    consumer.write("words.txt", CLASSIC.replace("zulu", "ack"));
    let expected = "words.txt:256: \"ack\" is already on line 1; each word may appear once";
    assert!(messages(&mut consumer.cargo("build"), false).contains(expected));
    consumer.write(
        "src/main.rs",
        "const _: &str = re_named::human!(\"00000000\", wordlist = \"words.txt\"); fn main() {}",
    );
    fs::rename(consumer.folder.join("build.rs"), consumer.folder.join("unused.rs")).unwrap();
    assert!(messages(&mut consumer.cargo("build"), false).contains(expected));

    fs::rename(consumer.folder.join("unused.rs"), consumer.folder.join("build.rs")).unwrap();
    consumer.write("src/main.rs", main);
    consumer.write("words.txt", CLASSIC.replace('\n', "\r\n"));
    assert_eq!(run(&consumer), first);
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
        static LIST: sayhash::lists::Wordlist = include!(concat!(env!("OUT_DIR"), "/list.rs"));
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
fn generated_lists_keep_to_what_they_were_checked_for() {
    let main = r#"
        use sayhash::{PET, lists::Wordlist};
        static LISTS: [Wordlist; 2] = include!(concat!(env!("OUT_DIR"), "/lists.rs"));
        fn main() {
            let (namer, swapped) = (PET.wordlists(&LISTS), [LISTS[1], LISTS[0]]);
            for namer in [namer, namer.words(3), PET.wordlists(&swapped), PET.wordlist(&LISTS[0])] {
                print!("{} ", namer.humanize("15af15").as_deref().unwrap_or("refused"));
            }
        }"#;
    let script = r#"fn main() {
        let lists = sayhash_codegen::Lists::new().wordlists(["first.txt", "second.txt"]);
        lists.blocklist("never.txt").generate("lists.rs");
    }"#;
    let consumer = Consumer::new("sealed", WITH_SCRIPT, main);
    consumer.write("build.rs", script);
    consumer.write("first.txt", include_str!("../../../examples/words/adjectives.txt"));
    consumer.write("second.txt", include_str!("../../../examples/words/animals.txt"));
    consumer.write("never.txt", "otter brave");
    assert_eq!(succeed(&mut consumer.cargo("run -q")), "brave-otter refused refused refused ");
}
