//! One pair of JSON files and one pin, in a crate, a Python program and a Node program.

use std::process::Command;

use super::javascript::node;
use super::python::WITH_PACKAGE;
use crate::ROOT;
use crate::support::consumer::{Consumer, SAYHASH, messages, succeed};

const WORDS: &str = r#"["do", "re", "mi", "fa", "sol", "la", "ti", "rest",
    "flat", "sharp", "clef", "bar", "beat", "chord", "key", "tune"]"#;

const RUST: &str = r#"
const TUNES: sayhash::Namer = sayhash::namer!(
    scheme = "clear", wordlist = "words.json", substitutions = "swap.json", pin = "clear:cb851f11"
);
fn main() {
    println!("{} {}", TUNES.humanize("017f").unwrap(), TUNES.words(4).read("do re rest tune").unwrap().hex());
}"#;

const PYTHON: &str = r#"
from sayhash import Namer
tunes = Namer(scheme="clear", wordlist="words.json", substitutions="swap.json", pin="clear:cb851f11")
print(tunes.humanize("017f"), tunes.reverse("do re rest tune"))"#;

const JAVASCRIPT: &str = r#"
const { clear } = require("sayhash");
const [wordlist, substitutions] = [require("./words.json"), require("./swap.json")];
const tunes = clear.with({ wordlist, substitutions, pin: "clear:cb851f11" });
console.log(tunes.humanize("017f"), tunes.reverse("do re rest tune"));"#;

#[test]
fn all_three_give_the_same_names_and_stop_when_two_words_are_swapped() {
    let project = Consumer::new("shared-lists", SAYHASH, RUST);
    let (mut python, mut javascript) = (WITH_PACKAGE.python(), node());
    project.write("main.py", PYTHON);
    project.write("main.cjs", JAVASCRIPT);
    project.write("package.json", "{}");
    let mut npm = Command::new(if cfg!(windows) { "npm.cmd" } else { "npm" });
    npm.args(["install", "--offline", "--ignore-scripts"]).arg(format!("{ROOT}/js"));
    succeed(npm.current_dir(&project.folder));
    python.arg("main.py").current_dir(&project.folder);
    javascript.arg("main.cjs").current_dir(&project.folder);
    let mut programs = [project.cargo("run -q"), python, javascript];

    project.write("words.json", WORDS);
    project.write("swap.json", r#"{"rest": "pause"}"#);
    for program in &mut programs {
        // On Windows, Python ends the line with CRLF.
        assert_eq!(succeed(program).trim_end(), "do-re-pause-tune 017f");
    }
    project.write("words.json", WORDS.replace(r#""do", "re""#, r#""re", "do""#));
    for program in &mut programs {
        let refusal = messages(program, false);
        assert!(
            refusal.contains("\"clear:b36c3b9d\"; ")
                && refusal.contains("may lead to other digests"),
            "{refusal}"
        );
    }
}
