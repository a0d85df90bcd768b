//! A changed file or variable gives a new name at the next build.

use std::fs;
use std::path::Path;
use std::process::Command;

use super::{CLASSIC, run};
use crate::ROOT;
use crate::support::consumer::{Consumer, SAYHASH, messages, succeed};

#[test]
fn a_changed_file_or_variable_gives_a_new_name() {
    let main = r#"
        use renamed::{CLASSIC, blocklist, human, schemes::REGIDI, wordlist};
        fn main() {
            println!("{}", human!(env!("SAYHASH_TEST_DIGEST"), words = 1));
            println!("{}", human!(include_str!("digest.txt"), words = 1));
            println!("{}", human!(file = "data.bin", scheme = "twoten"));
            println!("{}", human!("00", words = 1, wordlist = "one.txt"));
            println!("{}", CLASSIC.words(1).wordlist(&wordlist!("two.txt")).humanize("00").unwrap());
            println!("{}", REGIDI.blocklist(&blocklist!("never.txt")).humanize("0").unwrap() == "bababa");
        }"#;
    let consumer =
        Consumer::new("rebuilds", "renamed = { package = 'sayhash', path = '$ROOT' }", main);
    let edits = [
        ("src/digest.txt", "00".into(), "02".into(), "alanine"),
        ("data.bin", "Hello, world!".into(), "A".into(), "TYRONE-062"),
        ("one.txt", CLASSIC.into(), CLASSIC.replacen("ack", "otter", 1), "otter"),
        ("two.txt", CLASSIC.into(), CLASSIC.replacen("ack", "lynx", 1), "lynx"),
        ("never.txt", String::from("potato"), String::from("bababa"), "false"),
    ];
    edits.iter().for_each(|(path, before, ..)| consumer.write(path, before));
    let run = |digest| succeed(consumer.cargo("run -q").env("SAYHASH_TEST_DIGEST", digest));
    let mut expected = ["ack", "ack", "ALFRED-035", "ack", "ack", "true"];
    assert_eq!(run("00").lines().collect::<Vec<_>>(), expected);
    expected[0] = "alabama";
    assert_eq!(run("01").lines().collect::<Vec<_>>(), expected);
    // One at a time, since any change rebuilds the whole crate.
    for (at, (path, _, after, name)) in edits.into_iter().enumerate() {
        consumer.write(path, after);
        expected[at + 1] = name;
        assert_eq!(run("01").lines().collect::<Vec<_>>(), expected);
    }
}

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
fn editing_a_built_in_list_rebuilds_and_a_broken_one_stops_the_build() {
    let main = "fn main() { print!(\"{}\", sayhash::humanize(\"00000000\").unwrap()); }";
    let consumer =
        Consumer::new("forked", "sayhash = { path = '../fork', default-features = false }", main);
    for file in succeed(
        Command::new("git").args(["ls-files", "-co", "--exclude-standard"]).current_dir(ROOT),
    )
    .lines()
    {
        if let Ok(content) = fs::read(Path::new(ROOT).join(file)) {
            consumer.write(&format!("../fork/{file}"), content);
        }
    }
    assert_eq!(run(&consumer), "ack-ack-ack-ack");
    consumer.write("../fork/data/classic.txt", CLASSIC.replacen("ack", "elk", 1));
    assert_eq!(run(&consumer), "elk-elk-elk-elk");
    consumer.write(
        "../fork/data/regidi-spare.txt",
        include_str!("../../../data/regidi-spare.txt").replace("mac", "mack"),
    );
    assert!(
        messages(&mut consumer.cargo("build"), false)
            .contains("data/regidi-spare.txt:5: \"mack\" does not fit")
    );
}
