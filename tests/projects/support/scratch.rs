//! A folder for each test, so that no test can overwrite the files of another.

use std::path::{Path, PathBuf};
use std::{fs, thread};

/// The running test's own folder. It starts empty, and stays afterwards for a look at a failure.
pub(crate) fn scratch() -> PathBuf {
    thread_local!(static FOLDER: PathBuf = empty_folder());
    FOLDER.with(PathBuf::clone)
}

/// Such as `lists::lists_at_run_time`. Each test runs on a thread that has its name.
pub(crate) fn test_name() -> String {
    thread::current().name().expect("call this on the test's own thread").to_owned()
}

fn empty_folder() -> PathBuf {
    let tests = Path::new(env!("CARGO_TARGET_TMPDIR")).join(env!("CARGO_CRATE_NAME"));
    let folder = tests.join(test_name().replace("::", "."));
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}
