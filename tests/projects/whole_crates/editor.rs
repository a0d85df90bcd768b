//! An editor shows no error that the build does not have.

use std::process::Command;

use crate::support::consumer::{Consumer, SAYHASH, succeed};

#[test]
#[ignore = "needs rust-analyzer and the source of the standard library"]
fn rust_analyzer_marks_only_the_real_mistake() {
    let main = r#"mod deep; fn main() { print!("{}", deep::labels().join(" ")); }"#;
    let deep = r#"
        use sayhash::{Namer, human, namer};
        const JOINED: Namer = namer!(separator = include_str!("separator.txt"), words = 2);
        pub fn labels() -> [String; 6] {
            [
                human!(include_str!("id.txt"), words = 1).into(),
                human!(include_str!("namesake.txt"), words = 1).into(),
                human!(env!("SAYHASH_TEST_DIGEST"), words = 1).into(),
                human!(option_env!("SAYHASH_TEST_DIGEST"), words = 1).into(),
                human!(file = "fw.bin", scheme = "twoten").into(),
                JOINED.humanize("0001").unwrap().to_string(),
            ]
        }"#;
    let consumer = Consumer::new("edited-live", SAYHASH, main);
    consumer.write("src/deep/mod.rs", deep);
    consumer.write("src/deep/id.txt", "00");
    consumer.write("src/deep/namesake.txt", "01");
    consumer.write("src/namesake.txt", "This is another file, and no digest.");
    consumer.write("src/deep/separator.txt", "+");
    consumer.write("fw.bin", "A");
    let printed = succeed(consumer.cargo("run -q").env("SAYHASH_TEST_DIGEST", "02"));
    assert_eq!(printed, "ack alabama alanine alanine TYRONE-062 ack+alabama");

    // The one real mistake shows that the editor ran the macros.
    consumer.write("src/main.rs", format!("{main}\nconst _: &str = sayhash::human!(\"wrong\");"));
    let mut editor = Command::new("rust-analyzer");
    editor.args(["diagnostics", "."]).current_dir(&consumer.folder);
    editor.env("CARGO_TARGET_DIR", &consumer.target).env("CARGO_PROFILE_DEV_DEBUG", "false");
    let output = editor.output().expect("rust-analyzer is not installed");
    let report = String::from_utf8_lossy(&output.stdout);
    let is_our_error = |line: &&str| line.contains("edited-live") && line.contains(": Error ");
    let errors: Vec<_> = report.split(['\r', '\n']).filter(is_our_error).collect();
    let messages = String::from_utf8_lossy(&output.stderr);
    assert!(!errors.is_empty(), "{messages}");
    assert!(errors.iter().all(|error| error.contains("main.rs")), "{errors:#?}");
}
