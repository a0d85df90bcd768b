//! A name never goes stale behind sccache, which does not run a macro for a build that it knows.
#![cfg(unix)]

#[path = "support/consumer.rs"]
mod consumer;

use std::net::TcpListener;
use std::process::Command;

use consumer::{Consumer, SAYHASH, succeed};
use sayhash::twoten;

/// An sccache server and a cache of the test's own.
struct Server([(&'static str, String); 2]);

impl Server {
    fn command(&self, argument: &str) -> Command {
        let mut command = Command::new("sccache");
        command.arg(argument).envs(self.0.clone());
        command
    }

    fn hits(&self) -> usize {
        let statistics = succeed(&mut self.command("--show-stats"));
        let line = statistics.lines().find_map(|line| line.strip_prefix("Cache hits  "));
        line.unwrap().trim().parse().unwrap()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.command("--stop-server").output();
    }
}

#[test]
fn what_cargo_cannot_watch_still_changes_the_name() {
    if Command::new("sccache").arg("--version").output().is_err() {
        return eprintln!("skipped: sccache is not installed");
    }
    // sccache keeps libraries and not programs.
    let consumer = Consumer::new("cached", SAYHASH, "fn main() { print!(\"{}\", cached::LABEL); }");
    let git = |arguments: &str| {
        let mut git = Command::new("git");
        git.args(["-c", "user.name=test", "-c", "user.email=test@example.org"]);
        git.args(arguments.split(' ')).env("GIT_CONFIG_GLOBAL", "/dev/null");
        succeed(git.current_dir(&consumer.folder)).trim().to_owned()
    };
    git("init");
    git("add Cargo.toml");
    let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
    let cache = consumer.folder.join("cache").display().to_string();
    let server = Server([("SCCACHE_SERVER_PORT", port.to_string()), ("SCCACHE_DIR", cache)]);
    assert!(server.command("--start-server").status().unwrap().success());
    let run = |image: Option<&str>| {
        let mut cargo =
            consumer.cargo("run -q --config profile.dev.package.cached.incremental=false");
        cargo.envs(server.0.clone()).env("RUSTC_WORKSPACE_WRAPPER", "sccache");
        succeed(cargo.envs(image.map(|image| ("SAYHASH_TEST_IMAGE", image))))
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
