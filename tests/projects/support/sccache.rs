//! An sccache server and a cache of the test's own.

use std::net::TcpListener;
use std::process::Command;

use super::consumer::{Consumer, succeed};

pub(crate) struct Server([(&'static str, String); 2]);

impl Server {
    /// `None` if sccache is not installed.
    pub(crate) fn start(consumer: &Consumer) -> Option<Self> {
        let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
        let cache = consumer.folder.join("cache").display().to_string();
        let server = Self([("SCCACHE_SERVER_PORT", port.to_string()), ("SCCACHE_DIR", cache)]);
        assert!(server.command("--start-server").status().ok()?.success());
        Some(server)
    }

    /// Has `cargo` compile the consumer through this server. sccache keeps libraries and not
    /// programs, and only those that are built without incremental state.
    pub(crate) fn wrap<'a>(&self, consumer: &Consumer, cargo: &'a mut Command) -> &'a mut Command {
        let setting = format!("profile.dev.package.{}.incremental=false", consumer.name);
        cargo.args(["--config", &setting]);
        cargo.envs(self.0.clone()).env("RUSTC_WORKSPACE_WRAPPER", "sccache")
    }

    pub(crate) fn hits(&self) -> usize {
        let statistics = succeed(&mut self.command("--show-stats"));
        let line = statistics.lines().find_map(|line| line.strip_prefix("Cache hits  "));
        line.unwrap().trim().parse().unwrap()
    }

    fn command(&self, argument: &str) -> Command {
        let mut command = Command::new("sccache");
        command.arg(argument).envs(self.0.clone());
        command
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.command("--stop-server").output();
    }
}
