//! Making cargo compile the calling crate again at every build, where there is nothing to watch.
//!
//! The macro sets a variable in the compiler's own process, and its expansion reads that with `env!`.
//! Cargo then finds that the build used a variable which its own environment lacks. If rustc ever
//! stopped seeing the variable, the `env!` would fail to compile, and no name would be stale.

use std::env;
use std::hash::{DefaultHasher, Hash, Hasher};

use crate::editor;

/// Sets a variable to nothing and gives its name, except in an editor.
///
/// The name stands for `outcome`, since sccache reuses a build that read the same variables.
pub(crate) fn variable_for(outcome: &str) -> Option<String> {
    if editor::is_running() {
        return None;
    }
    let mut hasher = DefaultHasher::new();
    outcome.hash(&mut hasher);
    let name = format!("SAYHASH_REBUILD_{:016X}", hasher.finish());
    #[expect(unsafe_code, reason = "a stable macro has no other way to ask for a rebuild")]
    // SAFETY: No other thread may use the environment meanwhile. The compiler expands one macro at a
    // time, also with `-Zthreads`, and starts its parallel work only when all are expanded. Until
    // then its other threads wait for this one, for a signal or for the jobserver. An editor expands
    // macros side by side, and has returned above.
    unsafe {
        env::set_var(&name, "");
    }
    Some(name)
}
