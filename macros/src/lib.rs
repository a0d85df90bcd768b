//! The macros of `sayhash`, which documents them. Depend on that crate instead.
//!
//! Each macro parses its arguments, evaluates them through `sayhash-codegen` and
//! `sayhash-runtime`, and expands to data.

mod arguments;
mod caller;
mod error;
mod git;
mod human;
mod lists;
mod literal;
mod options;
mod standard;
mod tables;
mod text;
mod tokens;
mod watch;

use proc_macro::TokenStream;

use crate::error::Error;

/// Names a digest while compiling.
#[proc_macro]
pub fn human(input: TokenStream) -> TokenStream {
    human::human(input).unwrap_or_else(Error::expand)
}

/// The id of the commit that the crate is built from.
#[proc_macro]
pub fn commit(input: TokenStream) -> TokenStream {
    human::commit(input).unwrap_or_else(Error::expand)
}

/// The work of `sayhash::wordlist!`, which passes `$crate` first.
#[doc(hidden)]
#[proc_macro]
pub fn wordlist(input: TokenStream) -> TokenStream {
    tables::expand(input, tables::wordlist)
}

/// The work of `sayhash::blocklist!`, which passes `$crate` first.
#[doc(hidden)]
#[proc_macro]
pub fn blocklist(input: TokenStream) -> TokenStream {
    tables::expand(input, tables::blocklist)
}

/// The work of `sayhash::namer!`, which passes `$crate` first.
#[doc(hidden)]
#[proc_macro]
pub fn namer(input: TokenStream) -> TokenStream {
    tables::expand(input, tables::namer)
}
