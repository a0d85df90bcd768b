//! `human!` stands wherever a literal does, whatever it had to read.

use std::fs;

use crate::support::consumer::{Consumer, SAYHASH, messages, succeed};
use sayhash::schemes::twoten;
use serde_json::Value;

#[test]
fn an_unset_variable_and_a_binary_file_stand_in_patterns_and_in_concat() {
    let main = r#"
        use sayhash::human;
        macro_rules! ignore { ($($any:tt)*) => {} }
        ignore!(a ## b);
        macro_rules! label { ($($arguments:tt)*) => { concat!("fw ", human!($($arguments)*)) } }
        const FORWARDED: &str = label!(file = "fw.bin", scheme = "twoten");
        #[doc = human!(file = "fw.bin", scheme = "twoten")]
        fn main() {
            let name = &FORWARDED[3..];
            assert!(matches!(name, human!(file = "fw.bin", scheme = "twoten")));
            let (1, human!(file = "fw.bin", scheme = "twoten")) = (1, name) else { panic!() };
            if let Some(human!(option_env!("SAYHASH_TEST_UNSET"), fallback = "dev")) = Some("dev") {
                match Some("dev") {
                    Some(human!(option_env!("SAYHASH_TEST_UNSET"), fallback = "dev")) => print!("{name}"),
                    _ => {}
                }
            }
        }"#;
    let consumer = Consumer::new("patterns", SAYHASH, main);
    let manifest = fs::read_to_string(consumer.folder.join("Cargo.toml")).unwrap();
    consumer.write("Cargo.toml", manifest.replace("\"2024\"", "\"2021\""));
    for firmware in [b"\xff\x01", b"\xff\x02"] {
        consumer.write("fw.bin", firmware);
        assert_eq!(succeed(&mut consumer.cargo("run -q")), twoten(firmware));
    }
    let warnings = messages(&mut consumer.cargo("build"), true);
    assert!(warnings.contains("give the call a `const` of its own"), "{warnings}");
}

#[test]
fn a_const_of_its_own_rests_and_leaves_what_it_read_out_of_the_library() {
    let library = r#"
        pub const FIRMWARE: &str = sayhash::human!(file = "fw.bin", scheme = "twoten");
        pub static IMAGE: &str =
            sayhash::human!(option_env!("SAYHASH_TEST_UNSET"), fallback = env!("SAYHASH_TEST_TAG"));
        pub fn label() -> &'static str {
            let label = sayhash::human!(env!("SAYHASH_TEST_KEY"), blocklist = "never.txt");
            label
        }"#;
    let consumer =
        Consumer::new("resting", SAYHASH, "fn main() { print!(\"{}\", resting::FIRMWARE); }");
    consumer.write("src/lib.rs", library);
    let cargo = |arguments| {
        let mut cargo = consumer.cargo(arguments);
        cargo.env("SAYHASH_TEST_TAG", "dev").env("SAYHASH_TEST_KEY", "5ec2e75ec2e7");
        cargo
    };
    // A list in UTF-16 needs a block, and that block then watches the variable too.
    consumer.write("never.txt", b"\xff\xfez\0z\0z\0");
    for firmware in [b"\xff the first firmware", b"\xff the other firmware"] {
        consumer.write("fw.bin", firmware);
        assert_eq!(succeed(&mut cargo("run -q")), twoten(firmware));
    }
    let rebuild = messages(&mut cargo("build"), true);
    assert!(!rebuild.contains("Compiling resting") && !rebuild.contains("warning"), "{rebuild}");

    // A constant is in the crate's metadata, which cargo may keep in a file beside the `.rlib`.
    let built = succeed(&mut cargo("build --lib --message-format=json"));
    let mut reports = built.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let library = reports.find(|it| it["target"]["name"] == "resting").unwrap();
    let files = library["filenames"].as_array().unwrap().iter();
    let compiled = Vec::from_iter(files.flat_map(|it| fs::read(it.as_str().unwrap()).unwrap()));
    let holds = |text: &[u8]| compiled.windows(text.len()).any(|part| part == text);
    assert!(holds(twoten(b"\xff the other firmware").as_bytes()));
    assert!(!holds(b"the other firmware") && !holds(b"5ec2e75ec2e7"));
}
