//! A label that has nothing to watch is never stale, however cargo runs the compiler.
//!
//! The tests that need rustup's nightly toolchain run with `--include-ignored`.

#[path = "support/consumer.rs"]
mod consumer;
#[path = "support/sccache.rs"]
mod sccache;

use std::process::Command;

use consumer::{Consumer, SAYHASH, run};
use sayhash::twoten;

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
