//! Putting tokens together. `quote` would do, but it and `syn` would double a user's build.

use proc_macro::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};

/// The tokens of our own source text.
pub(crate) fn code(text: &str) -> TokenStream {
    text.parse().expect("generated code has balanced tokens")
}

pub(crate) fn string(text: &str) -> TokenStream {
    TokenTree::from(Literal::string(text)).into()
}

/// The parts, one after the other.
pub(crate) fn join<const N: usize>(parts: [TokenStream; N]) -> TokenStream {
    parts.into_iter().collect()
}

pub(crate) fn group(delimiter: Delimiter, inner: TokenStream) -> TokenStream {
    TokenTree::from(Group::new(delimiter, inner)).into()
}

/// The arguments of a call, in parentheses.
pub(crate) fn arguments(values: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let mut inner = TokenStream::new();
    for value in values {
        if !inner.is_empty() {
            inner.extend(code(","));
        }
        inner.extend(value);
    }
    group(Delimiter::Parenthesis, inner)
}

/// A call of one of `core`'s macros.
pub(crate) fn call(name: &str, values: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    join([code(&format!("::core::{name}!")), arguments(values)])
}

/// `tokens`, as if they were written at `span`.
pub(crate) fn at(span: Span, tokens: TokenStream) -> TokenStream {
    let moved = |mut token: TokenTree| {
        token.set_span(span);
        token
    };
    tokens.into_iter().map(moved).collect()
}
