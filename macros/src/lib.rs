//! The macros of `sayhash`, which documents them. Depend on that crate instead.
//!
//! Each macro parses its arguments with syn, evaluates them through `sayhash-codegen` and
//! `sayhash-runtime`, and expands to data with quote.

mod arguments;
mod caller;
mod editor;
mod git;
mod human;
mod lists;
mod rebuild;
mod tables;
mod text;
mod value;
mod watch;

use proc_macro::TokenStream;
use quote::quote;

/// The work of `sayhash::human!`, which passes `$crate` first.
#[doc(hidden)]
#[proc_macro]
pub fn human(input: TokenStream) -> TokenStream {
    text_or_errors(human::human(input.into()))
}

/// The id of the commit that the crate is built from.
#[proc_macro]
pub fn commit(input: TokenStream) -> TokenStream {
    text_or_errors(human::commit(input.into()))
}

/// The work of `sayhash::wordlist!`, which passes `$crate` first.
#[doc(hidden)]
#[proc_macro]
pub fn wordlist(input: TokenStream) -> TokenStream {
    table_or_errors(tables::wordlist(input.into()))
}

/// The work of `sayhash::blocklist!`, which passes `$crate` first.
#[doc(hidden)]
#[proc_macro]
pub fn blocklist(input: TokenStream) -> TokenStream {
    table_or_errors(tables::blocklist(input.into()))
}

/// The work of `sayhash::namer!`, which passes `$crate` first.
#[doc(hidden)]
#[proc_macro]
pub fn namer(input: TokenStream) -> TokenStream {
    table_or_errors(tables::namer(input.into()))
}

type Expansion = syn::Result<proc_macro2::TokenStream>;

fn text_or_errors(expansion: Expansion) -> TokenStream {
    or_errors(expansion, quote!("(known when built)"))
}

fn table_or_errors(expansion: Expansion) -> TokenStream {
    or_errors(expansion, quote!(::core::unimplemented!()))
}

/// `placeholder` is what an editor shows for a call that only the build can evaluate.
fn or_errors(expansion: Expansion, placeholder: proc_macro2::TokenStream) -> TokenStream {
    let tokens = match expansion {
        Ok(tokens) => tokens,
        Err(error) if editor::is_left_to_the_build(&error) => placeholder,
        // In `concat!`, any number of errors are one expression, which may stand where a literal does.
        Err(errors) => {
            let errors = errors.into_iter().map(syn::Error::into_compile_error);
            quote!(::core::concat!(#(#errors),*))
        }
    };
    tokens.into()
}
