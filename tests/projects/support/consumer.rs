//! A scratch crate that depends on this checkout, as a user's would.

use std::collections::BTreeMap;
use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::Mutex;

use super::scratch::test_name;
use super::target::leased_target;
use crate::ROOT;

pub(crate) const SAYHASH: &str = "sayhash = { path = '$ROOT' }";

pub(crate) struct Consumer {
    pub(crate) name: String,
    pub(crate) folder: PathBuf,
    pub(crate) target: PathBuf,
}

impl Consumer {
    /// `manifest` follows `[dependencies]`, and `$ROOT` in it stands for the checkout.
    pub(crate) fn new(name: &str, manifest: &str, main: &str) -> Self {
        claim(name);
        let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
        let folder = scratch.join("consumers").join(name);
        let _ = fs::remove_dir_all(&folder);
        let consumer = Self { name: name.into(), folder, target: leased_target() };
        consumer.write_manifest(manifest);
        consumer.write("Cargo.lock", fs::read(Path::new(ROOT).join("Cargo.lock")).unwrap());
        consumer.write("src/main.rs", main);
        consumer
    }

    /// A program that prints `expression`, in which `input` is a string known only at run time.
    pub(crate) fn printing(name: &str, expression: &str) -> Self {
        let main = format!(
            "fn main() {{ let input = std::env::args().next().unwrap(); println!(\"{{input}} {{:?}}\", {expression}); }}"
        );
        Self::new(name, SAYHASH, &main)
    }

    pub(crate) fn write_manifest(&self, dependencies: &str) {
        let package = format!("[package]\nname = \"{}\"\nedition = \"2024\"", self.name);
        // sayhash builds sooner without incremental state. The crate itself keeps it, as users' do.
        let profile = "[profile.dev.package.'*']\nincremental = false";
        let dependencies = dependencies.replace("$ROOT", ROOT);
        let manifest = format!("{package}\n[workspace]\n{profile}\n[dependencies]\n{dependencies}");
        self.write("Cargo.toml", manifest);
    }

    pub(crate) fn write(&self, path: &str, content: impl AsRef<[u8]>) {
        let path = self.folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    pub(crate) fn cargo(&self, arguments: &str) -> Command {
        self.prepare(Command::new(env!("CARGO")), arguments)
    }

    /// The same with rustup's nightly toolchain, in a target folder of its own.
    pub(crate) fn nightly_cargo(&self, arguments: &str) -> Command {
        let arguments = format!("run nightly cargo {arguments}");
        let mut command = self.prepare(Command::new("rustup"), &arguments);
        command.env("CARGO_TARGET_DIR", self.target.with_extension("nightly"));
        command
    }

    fn prepare(&self, mut command: Command, arguments: &str) -> Command {
        command.args(arguments.split(' ')).current_dir(&self.folder);
        command.env("CARGO_TARGET_DIR", &self.target).env("CARGO_TERM_COLOR", "never");
        // Debug information would only slow the tests down.
        command.env("CARGO_PROFILE_DEV_DEBUG", "false").env_remove("SAYHASH_COMMIT");
        command
    }

    /// The bytes of a stripped release build.
    pub(crate) fn release_binary(&self) -> Vec<u8> {
        succeed(self.cargo("build -q --release").env("CARGO_PROFILE_RELEASE_STRIP", "symbols"));
        let file = format!("{}{EXE_SUFFIX}", self.name);
        fs::read(self.target.join("release").join(file)).unwrap()
    }
}

/// Fails if another test has a crate of this name. A folder for each would not keep the two apart,
/// since cargo takes one for the other in a target folder that they share.
fn claim(name: &str) {
    static OWNERS: Mutex<BTreeMap<String, String>> = Mutex::new(BTreeMap::new());
    let owner = OWNERS.lock().unwrap().entry(name.into()).or_insert_with(test_name).clone();
    assert!(owner == test_name(), "{owner} has a crate named {name:?} too; choose another name");
}

/// The standard output of a command that must succeed.
pub(crate) fn succeed(command: &mut Command) -> String {
    run(command).0
}

/// The standard output and the standard error of a command that must succeed.
pub(crate) fn run(command: &mut Command) -> (String, String) {
    let output = output(command);
    let messages = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success(), "{command:?} failed:\n{messages}");
    (String::from_utf8(output.stdout).unwrap(), messages)
}

/// The standard error of a command that must succeed, or must fail.
pub(crate) fn messages(command: &mut Command, is_success: bool) -> String {
    let output = output(command);
    let messages = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.success(), is_success, "{messages}");
    messages
}

fn output(command: &mut Command) -> Output {
    command.output().unwrap_or_else(|error| {
        let program = command.get_program().display();
        panic!("{program} does not start: {error}; install it, and put it on the PATH")
    })
}
