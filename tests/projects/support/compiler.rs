//! rustc under another name.

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::Path;
use std::process::Command;

use super::consumer::{Consumer, succeed};

/// A `cargo run` that compiles the consumer with a copy of rustc in a file called `name`.
pub(crate) fn renamed(consumer: &Consumer, name: &str) -> Command {
    let sysroot = succeed(Command::new("rustc").args(["--print", "sysroot"]));
    let (sysroot, wrapper) = (Path::new(sysroot.trim()), consumer.folder.join("bin/wrapper"));
    let script = format!("#!/bin/sh\nshift\nexec \"$(dirname \"$0\")/{name}\" \"$@\"\n");
    consumer.write("bin/wrapper", script);
    fs::set_permissions(&wrapper, fs::Permissions::from_mode(0o755)).unwrap();
    fs::copy(sysroot.join("bin/rustc"), consumer.folder.join("bin").join(name)).unwrap();
    // The copy finds its libraries in `../lib`.
    symlink(sysroot.join("lib"), consumer.folder.join("lib")).unwrap();

    let mut cargo = consumer.cargo("run");
    cargo.env("RUSTC_WORKSPACE_WRAPPER", wrapper);
    cargo
}
