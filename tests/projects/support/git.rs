//! Real git, with none of the settings of whoever runs the tests.

use std::path::Path;
use std::process::Command;

use super::consumer::{Consumer, succeed};

pub(crate) fn git_command(folder: &Path, arguments: &str) -> Command {
    let mut git = Command::new("git");
    git.args(["-c", "user.name=test", "-c", "user.email=test@example.org"]);
    git.args(["-c", "protocol.file.allow=always"]).args(arguments.split(' '));
    without_git_settings(git.current_dir(folder));
    git
}

/// Git for Windows understands `/dev/null` too, and its own settings would change line ends.
pub(crate) fn without_git_settings(command: &mut Command) {
    command.env("GIT_CONFIG_GLOBAL", "/dev/null").env("GIT_CONFIG_NOSYSTEM", "1");
}

pub(crate) fn git(folder: &Path, arguments: &str) -> String {
    succeed(&mut git_command(folder, arguments)).trim().to_owned()
}

/// Makes a repository of the consumer with the git command `init`, and commits its files.
pub(crate) fn commit_all(consumer: &Consumer, init: &str) {
    git(&consumer.folder, init);
    first_commit(consumer);
}

/// Commits the files of a consumer that is a repository already.
pub(crate) fn first_commit(consumer: &Consumer) {
    consumer.write(".gitignore", "Cargo.lock");
    git(&consumer.folder, "add .");
    git(&consumer.folder, "commit -m first");
}
