//! Builds the JavaScript package, and runs its tests.

#[path = "support/consumer.rs"]
mod consumer;

use std::path::Path;
use std::process::Command;

use consumer::{ROOT, succeed};
use sayhash::human;

fn in_package(program: &str) -> Command {
    let mut command = Command::new(program);
    command.current_dir(Path::new(ROOT).join("js")).env("CARGO", env!("CARGO"));
    command
}

#[test]
fn the_package_passes_its_tests_and_agrees_with_the_macro() {
    let check = "process.exit(parseInt(process.versions.node) < 20 ? 1 : 0)";
    let is_recent = in_package("node").args(["-e", check]).status().is_ok_and(|it| it.success());
    assert!(is_recent, "this test needs Node 20 or later; install that, with npm");

    let npm = if cfg!(windows) { "npm.cmd" } else { "npm" };
    let output = in_package(npm).arg("test").output().expect("this test needs npm; install it");
    let report = [output.stdout, output.stderr].concat();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&report));

    let program = "import { clear } from 'sayhash';
        console.log(clear.humanize('7528880a986c40e7', { words: 5 }));";
    let expected = [human!("7528880a986c40e7", scheme = "clear", words = 5)];
    let names = succeed(in_package("node").args(["--input-type=module", "-e", program]));
    assert_eq!(names.lines().collect::<Vec<_>>(), expected);
}
