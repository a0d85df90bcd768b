//! A label that has nothing to watch is never stale, however cargo runs the compiler.
//!
//! The tests that need rustup's nightly toolchain are ignored, and `.ci/labels` runs them.

use std::process::Command;

use sayhash::schemes::twoten;

use crate::support::consumer::{Consumer, SAYHASH, run, succeed};
use crate::support::skip;
#[cfg(unix)]
use crate::support::{compiler, git, sccache};

/// A library whose label no literal can watch: its file is not UTF-8, and it has no `const`.
fn library(name: &str) -> Consumer {
    let main = format!("fn main() {{ print!(\"{{}}\", {name}::label()); }}");
    let consumer = Consumer::new(name, SAYHASH, &main);
    let call = r#"sayhash::human!(file = "fw.bin", scheme = "twoten")"#;
    consumer.write("src/lib.rs", format!("pub fn label() -> &'static str {{ {call} }}"));
    consumer
}

/// Builds twice with each firmware, since it is the second build that may come from a cache.
fn assert_follows_the_file(consumer: &Consumer, cargo: &mut Command) {
    for firmware in [b"\xff\x01", b"\xff\x02", b"\xff\x01"] {
        consumer.write("fw.bin", firmware);
        for _ in 0..2 {
            let (printed, messages) = run(cargo);
            assert_eq!(printed, twoten(firmware));
            assert!(messages.contains("rebuilt every time"), "{messages}");
        }
    }
}

/// `-Z` and `option`, if the nightly `tool` lists that. Otherwise the test has lost its subject,
/// so this says that it is skipped.
fn unstable(tool: &str, option: &str) -> Option<String> {
    let help = succeed(Command::new("rustup").args(["run", "nightly", tool, "-Z", "help"]));
    let name = option.split('=').next().unwrap();
    if !help.split([' ', '=', '\n']).any(|word| word == name) {
        skip::skip(&format!("nightly {tool} has no -Z{name}"));
        return None;
    }
    Some(format!("-Z{option}"))
}

#[test]
fn with_arguments_in_a_file() {
    let consumer = library("long_line");
    // No system takes a command line of 10 MB, so cargo gives rustc an `@file`.
    let script = r#"fn main() {
        for at in 0..2500 { println!("cargo:rustc-cfg=option_{at}_{}", "x".repeat(4000)); }
    }"#;
    consumer.write("build.rs", script);
    assert_follows_the_file(&consumer, &mut consumer.cargo("run"));
}

#[test]
#[cfg(unix)]
#[ignore = "needs nightly Rust and sccache"]
fn behind_sccache_in_the_new_layout() {
    let Some(flag) = unstable("cargo", "build-dir-new-layout") else { return };
    let consumer = library("new_layout");
    let server = sccache::Server::start(&consumer).expect("sccache is not installed");
    let mut cargo = consumer.nightly_cargo("run");
    cargo.arg(flag);
    assert_follows_the_file(&consumer, server.wrap(&consumer, &mut cargo));
    assert!(server.hits() > 0, "sccache took no part");
}

#[test]
#[ignore = "needs nightly Rust"]
fn with_checksums_in_place_of_times() {
    let Some(flag) = unstable("cargo", "checksum-freshness") else { return };
    let mut consumer = library("checksums");
    // The flag rebuilds every dependency, which the other tests would pay for too.
    consumer.target.set_file_name("checksum-target");
    let mut cargo = consumer.nightly_cargo("run");
    // Newer versions of cargo need the setting as well as the flag.
    cargo.arg(flag).env("CARGO_BUILD_FINGERPRINT", "content");
    assert_follows_the_file(&consumer, &mut cargo);
}

#[test]
#[ignore = "needs nightly Rust"]
fn with_a_parallel_compiler() {
    let Some(flag) = unstable("rustc", "threads=4") else { return };
    let mut consumer = library("threads");
    consumer.target.set_file_name("threads-target");
    let mut cargo = consumer.nightly_cargo("run");
    cargo.env("RUSTFLAGS", flag);
    assert_follows_the_file(&consumer, &mut cargo);
}

/// The macro sets a variable to ask for the rebuild, which is only known to be safe in rustc.
#[test]
#[cfg(unix)]
fn an_unknown_compiler_gets_a_warning_and_no_variable() {
    let consumer = library("unknown_host");
    consumer.write("fw.bin", b"\xff\x01");
    let library = std::fs::read_to_string(consumer.folder.join("src/lib.rs")).unwrap();
    let commit = r#"pub const COMMIT: &str = sayhash::commit!(dirty = "+");"#;
    consumer.write("src/lib.rs", library + commit);
    git::commit_all(&consumer, "init");

    let mut cargo = compiler::renamed(&consumer, "other");
    let (printed, messages) = run(&mut cargo);
    assert_eq!(printed, twoten(b"\xff\x01"));
    let warning = "can go stale, since sayhash cannot ask \"other\" to rebuild";
    assert_eq!(messages.matches(warning).count(), 2, "{messages}");
    // With the variable, cargo would compile the crate again.
    assert!(!run(&mut cargo).1.contains("Compiling"));
}

#[test]
fn clippy_and_rustdoc_are_known_compilers() {
    let consumer = library("known_hosts");
    consumer.write("fw.bin", b"\xff\x01");
    for tool in ["doc --no-deps", "clippy"] {
        if tool == "clippy" && !consumer.cargo("clippy -V").output().unwrap().status.success() {
            return skip::skip_without("clippy");
        }
        let (_, messages) = run(&mut consumer.cargo(tool));
        assert!(messages.contains("every time") && !messages.contains("stale"), "{messages}");
    }
}

/// sccache does not run a macro for a build that it knows.
#[test]
#[cfg(unix)]
fn what_cargo_cannot_watch_still_changes_the_name() {
    let consumer = Consumer::new("cached", SAYHASH, "fn main() { print!(\"{}\", cached::LABEL); }");
    let Some(server) = sccache::Server::start(&consumer) else {
        return skip::skip_without("sccache");
    };
    let git = |arguments| git::git(&consumer.folder, arguments);
    git("init");
    git("add Cargo.toml");
    let run = |image: Option<&str>| {
        let mut cargo = consumer.cargo("run -q");
        cargo.envs(image.map(|image| ("SAYHASH_TEST_IMAGE", image)));
        succeed(server.wrap(&consumer, &mut cargo))
    };
    let label = |call: &str| {
        consumer.write("src/lib.rs", format!("pub const LABEL: &str = concat!(sayhash::{call});"));
    };

    label(r#"human!(file = "fw.bin", scheme = "twoten")"#);
    for firmware in [b"\xff\x01", b"\xff\x02", b"\xff\x01", b"\xff\x03"] {
        consumer.write("fw.bin", firmware);
        assert_eq!(run(None), twoten(firmware));
    }
    assert_eq!(server.hits(), 1, "the first firmware came round again");

    label(r#"human!(option_env!("SAYHASH_TEST_IMAGE"), words = 1, fallback = "dev")"#);
    let images = [None, Some("01"), None, Some("02")];
    assert_eq!(images.map(run), ["dev", "alabama", "dev", "alanine"]);

    label(r#"commit!(fallback = "unborn")"#);
    assert_eq!(run(None), "unborn");
    git("commit -m first");
    assert_eq!(run(None), git("rev-parse HEAD"));
}
