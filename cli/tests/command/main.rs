//! The command as a process.
//!
//! A new test goes in the module below that covers its subject. A line or a text with the digests
//! that it should give can be a row of a file in `../cases` instead.

// Seeded lists of commits: every subcommand takes the same id, in every scheme.
mod agreement;
// Lists of commits: titles that mention hashes, signs, colours, and ids in a column.
mod commits;
// Which digest of a line is named, and which lines get a warning or are refused.
mod fields;
// `find --nearest`, on names as a listener wrote them down.
mod heard;
// The limits on lines and memory, and a full disk.
mod limits;
// `annotate` splits no URL, path or Markdown link.
mod links;
// Lists that are loaded at run time, and `check`.
mod lists;
// The commands that the manual advises.
mod manual;
// Arguments, options, encodings, streaming, exit statuses and help.
mod naming;
// The notes that a result may mislead: short ids, folded digits and short names.
mod notes;
// Digests that are wrapped over lines, split into folders or cut short.
mod parts;
// Pet names and letter case.
mod pet;
// The reader of the messages goes away.
mod pipes;
// A list for each place of a name.
mod places;
// `reverse`, `encode` and `decode`.
mod reading;
// `annotate`, `find` and `collisions` on whole texts, and on lines of any length.
mod scanning;
// A name tells its scheme. Also `SAYHASH_SCHEME`, short ids and hints.
mod schemes;
// No tests: a folder for each test.
#[path = "../../../tests/projects/support/scratch.rs"]
mod scratch;
// No tests: ending a test early for want of a tool.
#[path = "../../../tests/projects/support/skip.rs"]
mod skip;
// One digest has one name, in every spelling and behind every escape.
mod spellings;
// What real tools print: git, gpg, OpenSSL, OpenSSH and the checksum tools.
mod tools;

use std::env::consts::EXE_SUFFIX;
use std::io::Write;
use std::process::{Child, Command, Stdio};
use std::{env, fs, thread};

use scratch::scratch;

const HEX: &str = "7528880a986c40e78c38115e640da2a1";
const NAME: &str = "three-georgia-xray-jig";
const SAYHASH: &str = env!("CARGO_BIN_EXE_sayhash");

#[derive(Debug)]
struct Run {
    status: i32,
    bytes: Vec<u8>,
    out: String,
    err: String,
}

impl Run {
    /// The results of a run that has nothing else to say.
    #[track_caller]
    fn ok(self) -> String {
        assert_eq!((self.status, &*self.err), (0, ""));
        self.out
    }

    #[track_caller]
    fn fails(self, status: i32, message: &str) -> Self {
        assert!(self.status == status && self.err.contains(message), "{self:?}");
        self
    }
}

/// Whether all of `tools` are installed. If not, the test that needs them is to end early.
fn has_tools(tools: &[&str]) -> bool {
    let folders = Vec::from_iter(env::split_paths(&env::var_os("PATH").unwrap_or_default()));
    let is_installed = |tool: &&str| {
        folders.iter().any(|folder| folder.join(format!("{tool}{EXE_SUFFIX}")).is_file())
    };
    let Some(missing) = tools.iter().find(|tool| !is_installed(tool)) else { return true };
    skip::skip_without(missing);
    false
}

fn spawn(command: &mut Command) -> Child {
    // A default from the user's shell would change every name.
    if !command.get_envs().any(|(name, _)| name == "SAYHASH_SCHEME") {
        command.env_remove("SAYHASH_SCHEME");
    }
    command
        .current_dir(scratch())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

fn feed(command: &mut Command, input: &[u8]) -> Run {
    let mut child = spawn(command);
    let mut stdin = child.stdin.take().unwrap();
    let output = thread::scope(|scope| {
        // The command may rightly end without reading.
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let (out, err) =
        (String::from_utf8_lossy(&output.stdout).into(), String::from_utf8(output.stderr).unwrap());
    Run { status: output.status.code().unwrap(), bytes: output.stdout, out, err }
}

/// Runs the command with `arguments`, which are split at spaces. `CLASSIC` is the path of that list.
fn sayhash(arguments: &str, input: impl AsRef<[u8]>) -> Run {
    let list = concat!(env!("CARGO_MANIFEST_DIR"), "/../data/classic.txt");
    let arguments = arguments
        .split(' ')
        .filter(|a| !a.is_empty())
        .map(|a| if a == "CLASSIC" { list } else { a });
    feed(Command::new(SAYHASH).args(arguments), input.as_ref())
}

/// Writes a file where the command runs, which is in the test's own folder.
fn file(name: &str, content: impl AsRef<[u8]>) {
    fs::write(scratch().join(name), content).unwrap();
}

fn utf16(text: &str, pair: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(pair).collect()
}

#[test]
fn two_tests_may_give_a_file_the_same_name() {
    file("swap.txt", "undress,unwind");
    let other_test = thread::Builder::new().name("another_test".into());
    other_test.spawn(|| file("swap.txt", "undress,unzip")).unwrap().join().unwrap();
    assert_eq!(sayhash("-w 2 --substitutions swap.txt 35e6", "").ok(), "double-unwind\n");
}
