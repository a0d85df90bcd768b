//! Ending a test early, for want of a tool.

use std::env;
use std::io::{Write, stderr};

/// Says that the test is skipped. In CI on Linux, which installs every tool, it fails instead.
pub(crate) fn skip_without(tool: &str) {
    let is_required = cfg!(target_os = "linux") && env::var_os("CI").is_some();
    assert!(!is_required, "{tool} is not installed");
    // Unlike `eprintln!`, this is shown for a test that passes.
    let _ = writeln!(stderr(), "skipped a test, since {tool} is not installed");
}
