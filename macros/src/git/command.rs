//! Running git, so that it only reads.

use std::io;
use std::path::Path;
use std::process::{Command, Stdio};

/// A hook or an alias sets these, and they would point git away from the crate's folder.
const REDIRECTIONS: [&str; 6] = [
    "GIT_DIR",
    "GIT_WORK_TREE",
    "GIT_COMMON_DIR",
    "GIT_INDEX_FILE",
    "GIT_OBJECT_DIRECTORY",
    "GIT_NAMESPACE",
];

/// `git ls-tree` refuses to run with the first two. Git for Windows has the others, with which its
/// warnings could end up among its results, or its results elsewhere.
const DISTURBANCES: [&str; 4] =
    ["GIT_GLOB_PATHSPECS", "GIT_ICASE_PATHSPECS", "GIT_REDIRECT_STDERR", "GIT_REDIRECT_STDOUT"];

/// What git prints, or why it failed.
pub(super) fn git(folder: &Path, arguments: &[&str]) -> Result<String, String> {
    if !folder.is_dir() {
        return Err("the build does not give the crate's folder in CARGO_MANIFEST_DIR".to_owned());
    }
    let mut command = Command::new("git");
    command.args(arguments).current_dir(folder).env("LC_ALL", "C").stdin(Stdio::null());
    // Without this, `git status` would lock the index and write it anew.
    command.env("GIT_OPTIONAL_LOCKS", "0");
    for name in REDIRECTIONS.into_iter().chain(DISTURBANCES) {
        command.env_remove(name);
    }
    let output = command.output().map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => "git is not installed".to_owned(),
        _ => format!("git does not start: {error}"),
    })?;
    let message = String::from_utf8_lossy(&output.stderr);
    if output.status.success() {
        Ok(String::from_utf8_lossy(&output.stdout).trim_end_matches(['\r', '\n']).to_owned())
    } else if message.contains("safe.directory") {
        Err("git refuses the repository because another user owns it, unless its \
             `safe.directory` setting lists the folder"
            .to_owned())
    } else if message.contains("not a git repository") {
        Err("the crate is not in a git repository".to_owned())
    } else {
        Err(format!("git says {:?}", message.lines().next().unwrap_or_default()))
    }
}
