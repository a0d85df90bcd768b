//! The reader of the messages goes away.
#![cfg(unix)]

use std::io::{self, ErrorKind};

use super::*;

/// Runs the command on `input`, with its messages in a pipe that nobody reads. The results go there
/// too if `is_shared`. Gives the status, the results, and whether all the input was taken.
fn with_closed_messages(arguments: &[&str], is_shared: bool, input: &str) -> (i32, String, bool) {
    let (_, closed) = io::pipe().unwrap();
    let results = if is_shared { closed.try_clone().unwrap().into() } else { Stdio::piped() };
    let mut command = Command::new(SAYHASH);
    command.args(arguments).env_remove("SAYHASH_SCHEME");
    let mut child = command.stdin(Stdio::piped()).stdout(results).stderr(closed).spawn().unwrap();
    let written = child.stdin.take().unwrap().write_all(input.as_bytes());
    let is_taken = !written.is_err_and(|error| error.kind() == ErrorKind::BrokenPipe);
    let output = child.wait_with_output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap(), is_taken)
}

#[test]
fn errors_alone_end_the_command_once_nobody_reads_its_output() {
    // This is more than a pipe and one read hold together, so it stands for `yes`.
    let junk = format!("{}\n", "?".repeat(999)).repeat(4000);
    for arguments in [&[][..], &["encode"], &["-s", "regidi", "-f", "int"]] {
        assert_eq!(with_closed_messages(arguments, true, &junk), (1, String::new(), false));
    }
}

#[test]
fn results_go_on_if_only_the_messages_are_closed() {
    let outcome = with_closed_messages(&[], false, &format!("junk\n{HEX}\n"));
    assert_eq!(outcome, (1, format!("{NAME}\n"), true));
}
