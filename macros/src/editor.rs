//! Running in an editor, where an expansion is only for show.
//!
//! An editor may not say which file a call is in, and lacks the variables of the build. It must not
//! show an error that the build does not have, so such a call gets a placeholder.

use std::env;

use proc_macro2::Span;
use syn::Error;

const LEFT_TO_THE_BUILD: &str = "only the build can evaluate this call";

/// The name of the program that runs the macro, without any `.exe`.
pub(crate) fn host() -> String {
    let program = env::current_exe().unwrap_or_default();
    let name = program.file_name().unwrap_or_default().to_string_lossy();
    name.strip_suffix(".exe").unwrap_or(&name).to_owned()
}

/// Whether the macro runs in rust-analyzer or in a JetBrains editor.
pub(crate) fn is_running() -> bool {
    let name = host();
    name.contains("rust-analyzer") || name.contains("intellij")
}

/// Ends an expansion with the placeholder.
pub(crate) fn leave_to_the_build() -> Error {
    Error::new(Span::call_site(), LEFT_TO_THE_BUILD)
}

/// `error`, but not in an editor, whose environment may lack what the build has.
pub(crate) fn only_in_the_build(error: Error) -> Error {
    if is_running() { leave_to_the_build() } else { error }
}

pub(crate) fn is_left_to_the_build(error: &Error) -> bool {
    error.to_string() == LEFT_TO_THE_BUILD
}
