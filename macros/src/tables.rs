//! `wordlist!` and `blocklist!`.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use sayhash_codegen::Scheme;
use sayhash_codegen::internal::expression;
use sayhash_runtime::internal::check_option;
use syn::{Error, Result};

use crate::arguments::Arguments;
use crate::dependencies::Dependencies;
use crate::lists;

/// What sets the two macros apart.
pub(crate) struct Kind {
    /// The option that the first argument stands for.
    list: &'static str,
    options: &'static [&'static str],
    scheme: Scheme,
    /// An option that just the schemes of this macro take, and what to tell the others.
    only: (&'static str, &'static str),
}

pub(crate) const WORDLIST: Kind = Kind {
    list: "wordlist",
    options: &[
        "scheme",
        "words",
        "separator",
        "substitutions",
        "blocklist",
        "min_distance",
        "max_length",
    ],
    scheme: Scheme::Classic,
    only: ("wordlist", "this scheme has no wordlist; choose classic, humanhash3 or clear"),
};

pub(crate) const BLOCKLIST: Kind = Kind {
    list: "blocklist",
    options: &["scheme"],
    scheme: Scheme::Regidi,
    only: (
        "length",
        "`blocklist!` is for regidi and regidi-0.1; for a word scheme, give `blocklist` to `wordlist!`",
    ),
};

pub(crate) fn expand(tokens: TokenStream, kind: &Kind) -> TokenStream {
    let mut tokens = tokens.into_iter();
    let sayhash = tokens.next();
    // `loop` has every type, and an error stops the build before constants are evaluated.
    evaluate(sayhash, tokens.collect(), kind)
        .unwrap_or_else(|error| crate::fail(&error, quote!(loop {})))
}

fn evaluate(sayhash: Option<TokenTree>, tokens: TokenStream, kind: &Kind) -> Result<TokenStream> {
    let arguments = Arguments::parse(tokens, kind.options)?.first_as(kind.list);
    let scheme = lists::scheme(&arguments, kind.scheme)?;
    let at_call = |message: &dyn std::fmt::Display| Error::new(Span::call_site(), message);
    if let (Err(_), Some(value)) = (check_option(scheme, kind.only.0), arguments.get("scheme")) {
        return Err(value.error(kind.only.1));
    }
    let mut read = Dependencies::default();
    let loaded = lists::load(&arguments, scheme, &mut read)?;
    let code = expression(&loaded, "__sayhash").map_err(|error| at_call(&error))?;
    let code: TokenStream = code.parse()?;
    // The constant lets the tables outlive the expression even outside a `static`.
    Ok(read.around(quote!(const { use #sayhash::__internal as __sayhash; #code })))
}
