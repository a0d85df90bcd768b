//! The macros of `sayhash`, which documents them. Depend on that crate instead.
//!
//! Each macro parses its arguments, evaluates them through `sayhash-codegen` and
//! `sayhash-runtime`, and expands to data.

mod arguments;
mod dependencies;
mod human;
mod lists;
mod tables;
mod text;

use proc_macro::TokenStream;
use quote::quote;

/// Names a digest while compiling.
#[proc_macro]
pub fn human(input: TokenStream) -> TokenStream {
    // The empty name keeps the error from causing others where a string is expected.
    human::expand(input.into()).unwrap_or_else(|error| fail(&error, quote!(""))).into()
}

/// The work of `sayhash::wordlist!`, which passes `$crate` first.
#[doc(hidden)]
#[proc_macro]
pub fn wordlist(input: TokenStream) -> TokenStream {
    tables::expand(input.into(), &tables::WORDLIST).into()
}

/// The work of `sayhash::blocklist!`, which passes `$crate` first.
#[doc(hidden)]
#[proc_macro]
pub fn blocklist(input: TokenStream) -> TokenStream {
    tables::expand(input.into(), &tables::BLOCKLIST).into()
}

fn fail(error: &syn::Error, placeholder: proc_macro2::TokenStream) -> proc_macro2::TokenStream {
    let errors = error.to_compile_error();
    quote!({ #errors #placeholder })
}
