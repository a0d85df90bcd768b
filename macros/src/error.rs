//! Errors, each on the tokens that caused it.

use std::fmt::Display;

use proc_macro::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};

use crate::tokens::{at, call, code};

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Messages, each with its first and last token.
pub(crate) struct Error(Vec<(Span, Span, String)>);

impl Error {
    pub(crate) fn new(span: Span, message: impl Display) -> Self {
        Self::between(span, span, message)
    }

    pub(crate) fn between(first: Span, last: Span, message: impl Display) -> Self {
        Self(vec![(first, last, message.to_string())])
    }

    pub(crate) fn at_call(message: impl Display) -> Self {
        Self::new(Span::call_site(), message)
    }

    pub(crate) fn and(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    /// An expression that fails to compile, and causes no further error wherever it stands.
    pub(crate) fn expand(self) -> TokenStream {
        let mut errors = TokenStream::new();
        for (first, last, message) in self.0 {
            let message = TokenTree::from(Literal::string(&message));
            let group = TokenTree::from(Group::new(Delimiter::Brace, at(last, message.into())));
            errors.extend([at(first, code("::core::compile_error!")), at(last, group.into())]);
            errors.extend(code(","));
        }
        call("concat", [errors])
    }
}
