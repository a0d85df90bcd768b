//! The commands in the manual do what it says.

use super::*;

#[test]
fn the_users_of_regidis_published_command_keep_their_names() {
    let (_, row) =
        include_str!("../../../docs/migrating.md").split_once("`regidi ARGUMENTS`").unwrap();
    let (flags, _) = row.split_once("`sayhash ").unwrap().1.split_once("ARGUMENTS").unwrap();
    // Recorded from the command of regidi 0.1.0.
    assert_eq!(sayhash(&format!("{flags} -l 24 f2e704d67e2bceba"), "").ok(), "slosufe11\n");
}
