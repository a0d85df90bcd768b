//! The `sayhash` command of this checkout.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use serde_json::Value;

use super::consumer::succeed;
use crate::ROOT;

/// With these arguments, cargo reuses what `cargo test --workspace` has compiled.
const BUILD: &str = "build --locked --workspace --profile test --example typescript --bin sayhash";

pub(crate) fn command() -> &'static Path {
    // On macOS every build copies the program anew, while another test may be starting it.
    static BUILT: LazyLock<PathBuf> = LazyLock::new(|| {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(BUILD.split(' ')).arg("--message-format=json").current_dir(ROOT);
        let executable = |line: &str| {
            let message: Value = serde_json::from_str(line).ok()?;
            let path = message["executable"].as_str()?;
            (message["target"]["name"] == "sayhash").then(|| path.into())
        };
        succeed(&mut cargo).lines().find_map(executable).unwrap()
    });
    &BUILT
}
