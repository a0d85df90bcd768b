//! Making cargo compile the calling crate again at every build, where there is nothing to watch.
//!
//! The macro sets a variable in the compiler's own process, and its expansion reads that with `env!`.
//! Cargo then finds that the build used a variable which its own environment lacks. If rustc ever
//! stopped seeing the variable, the `env!` would fail to compile, and no name would be stale.

use std::env;
use std::hash::{DefaultHasher, Hash, Hasher};

use crate::editor;

/// The programs that expand macros with rustc's own front end, and so one at a time.
const COMPILERS: [&str; 4] = ["rustc", "clippy-driver", "rustdoc", "miri"];

/// Whether the macro runs in a program in which it is known to be safe to set a variable.
pub(crate) fn is_possible() -> bool {
    COMPILERS.contains(&editor::host().as_str())
}

/// Sets a variable to nothing and gives its name, if that [`is_possible`].
///
/// The name stands for `outcome`, since sccache reuses a build that read the same variables.
pub(crate) fn variable_for(outcome: &str) -> Option<String> {
    if !is_possible() {
        return None;
    }
    let mut hasher = DefaultHasher::new();
    outcome.hash(&mut hasher);
    let name = format!("SAYHASH_REBUILD_{:016X}", hasher.finish());
    #[expect(unsafe_code, reason = "a stable macro has no other way to ask for a rebuild")]
    // SAFETY: No other thread may use the environment meanwhile. This is one of `COMPILERS`, since any
    // other program has returned above. They expand one macro at a time, also with `-Zthreads`, and
    // start their parallel work only when all are expanded. Until then their other threads wait for
    // this one, for a signal or for the jobserver.
    unsafe {
        env::set_var(&name, "");
    }
    Some(name)
}
