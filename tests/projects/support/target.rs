//! The target folders of the builds that the tests start.
//!
//! Cargo runs one build at a time in a folder, so with one folder the tests would wait for each
//! other. With a folder for each test, sayhash would be built for each. So they share a few.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::thread;
use std::time::Duration;

/// The most folders, however many cores there are. Each takes some hundreds of megabytes.
const MAX_FOLDERS: usize = 4;

/// A folder that no other test builds in until this one ends.
pub(super) fn leased_target() -> PathBuf {
    // Each test has a thread of its own, and the lock goes when that thread does.
    thread_local!(static LEASE: (PathBuf, File) = wait_for_a_folder());
    LEASE.with(|(folder, _)| folder.clone())
}

fn wait_for_a_folder() -> (PathBuf, File) {
    let count = thread::available_parallelism().map_or(1, usize::from).min(MAX_FOLDERS);
    loop {
        for number in 0..count {
            let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("target-{number}"));
            let lock = File::create(folder.with_extension("lock")).unwrap();
            if lock.try_lock().is_ok() {
                return (folder, lock);
            }
        }
        thread::sleep(Duration::from_millis(20));
    }
}
