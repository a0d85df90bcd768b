//! Exports the current commit as `GIT_SHA`.

use std::process::Command;

fn git(arguments: &[&str]) -> String {
    let output = Command::new("git").args(arguments).output().expect("git is installed");
    assert!(output.status.success(), "this example is built inside a git checkout");
    String::from_utf8_lossy(&output.stdout).trim().to_owned()
}

fn main() {
    println!("cargo::rustc-env=GIT_SHA={}", git(&["rev-parse", "HEAD"]));
    // git adds to this log whenever HEAD moves.
    println!("cargo::rerun-if-changed={}", git(&["rev-parse", "--git-path", "logs/HEAD"]));
}
