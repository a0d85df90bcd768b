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
    is_compiler(&editor::host())
}

/// Whether `file` is one of [`COMPILERS`], with nothing added but what distributions add.
///
/// Behind the link or the script called `rustc`, Gentoo has `rustc-1.95.0` or `rustc-bin-1.95.0`,
/// Guix has `.rustc-real`, and Nix's wrappers leave `.rustc-wrapped`. But `rustc-server` could be any
/// program.
fn is_compiler(file: &str) -> bool {
    let is_addition = |part: &str| {
        ["bin", "real", "wrapped"].contains(&part) || part.starts_with(|c: char| c.is_ascii_digit())
    };
    let mut name = file.trim_start_matches('.');
    while let Some((start, _)) = name.rsplit_once('-').filter(|(_, last)| is_addition(last)) {
        name = start;
    }
    COMPILERS.contains(&name)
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

#[cfg(test)]
#[test]
fn a_compiler_is_known_under_a_distributions_name_and_no_other_program_is() {
    for program in ["rustc", "clippy-driver", "rustdoc", "miri"] {
        for form in
            ["*", "*-1.95.0", "*-bin-1.96.0_beta3", "*-9999", ".*-real", "..*-wrapped-wrapped"]
        {
            assert!(is_compiler(&form.replace('*', program)), "{form} of {program}");
        }
    }
    for file in
        ["", "rustc-", "rustc-server", "rustc-server-1.0", "miriam", "my-rustc", "clippy-1.95"]
    {
        assert!(!is_compiler(file), "{file}");
    }
}
