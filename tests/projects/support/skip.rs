//! Ending a test early, for want of a tool or of one of its options.

use std::env;
use std::io::{Write, stderr};

/// Says that the test is skipped. In CI on Linux, which installs every tool, it fails instead.
pub(crate) fn skip_without(tool: &str) {
    let is_required = cfg!(target_os = "linux") && env::var_os("CI").is_some();
    assert!(!is_required, "{tool} is not installed");
    skip(&format!("{tool} is not installed"));
}

/// Says that the test is skipped, for a `reason` that CI cannot remove either.
pub(crate) fn skip(reason: &str) {
    let test = super::scratch::test_name();
    // Unlike `eprintln!`, this is shown for a test that passes.
    let _ = writeln!(stderr(), "skipped {test}, since {reason}");
}
