//! A label that has nothing to watch is never stale, however cargo runs the compiler.
//!
//! The tests that need rustup's nightly toolchain run with `--include-ignored`.

use std::process::Command;

use sayhash::twoten;

use crate::support::consumer::{Consumer, SAYHASH, run};
#[cfg(unix)]
use crate::support::{consumer::succeed, git, sccache, skip};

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
    let consumer = library("new_layout");
    let server = sccache::Server::start(&consumer).expect("sccache is not installed");
    let mut cargo = consumer.nightly_cargo("run -Zbuild-dir-new-layout");
    assert_follows_the_file(&consumer, server.wrap(&consumer, &mut cargo));
    assert!(server.hits() > 0, "sccache took no part");
}

#[test]
#[ignore = "needs nightly Rust"]
fn with_checksums_in_place_of_times() {
    let mut consumer = library("checksums");
    // The flag rebuilds every dependency, which the other tests would pay for too.
    consumer.target.set_file_name("checksum-target");
    assert_follows_the_file(&consumer, &mut consumer.nightly_cargo("run -Zchecksum-freshness"));
}

#[test]
#[ignore = "needs nightly Rust"]
fn with_a_parallel_compiler() {
    let mut consumer = library("threads");
    consumer.target.set_file_name("threads-target");
    let mut cargo = consumer.nightly_cargo("run");
    assert_follows_the_file(&consumer, cargo.env("RUSTFLAGS", "-Zthreads=4"));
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
