//! A name never goes stale behind sccache, which does not run a macro for a build that it knows.
#![cfg(unix)]

#[path = "support/consumer.rs"]
mod consumer;
#[path = "support/git.rs"]
mod git;
#[path = "support/sccache.rs"]
mod sccache;
#[path = "support/skip.rs"]
mod skip;

use consumer::{Consumer, SAYHASH, succeed};
use sayhash::twoten;

#[test]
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
