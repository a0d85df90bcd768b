//! The syntax of one value: a literal, a call of a macro, a list or a path.

use std::fmt::Display;

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Error, Ident, Lit, LitInt, Result, Token, bracketed, token};

/// Everything up to the next comma. What it has to be depends on the option that it is given to.
pub(crate) struct Value {
    pub(crate) tokens: TokenStream,
    pub(crate) form: Form,
}

pub(crate) enum Form {
    Literal(Lit),
    /// A call of a macro that may be one of `core`'s, such as `env!("NAME")`.
    Call {
        name: Ident,
        arguments: Group,
    },
    /// The tokens inside `[...]`.
    List(TokenStream),
    /// A path such as `git` or `ids::MAIN`.
    Path(Vec<Ident>),
    /// Anything else.
    Other,
}

impl Parse for Value {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        if input.peek(Token![,]) {
            return Err(input.error("there is nothing before this comma; remove it"));
        }
        let mut tokens = TokenStream::new();
        while !input.is_empty() && !input.peek(Token![,]) {
            tokens.extend(visible(input.parse()?));
        }
        Ok(Self { form: syn::parse2(tokens.clone()).unwrap_or(Form::Other), tokens })
    }
}

/// Opens the invisible groups that `macro_rules!` adds, so that errors point at the user's tokens.
fn visible(token: TokenTree) -> TokenStream {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            group.stream().into_iter().map(visible).collect()
        }
        token => token.into(),
    }
}

impl Parse for Form {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        if input.peek(Lit) {
            return input.parse().map(Self::Literal);
        }
        if input.peek(token::Bracket) {
            let entries;
            bracketed!(entries in input);
            return entries.parse().map(Self::List);
        }
        // `syn::Path` would need syn's `derive` feature, which doubles the time to build syn.
        input.parse::<Option<Token![::]>>()?;
        let path =
            Punctuated::<_, Token![::]>::parse_separated_nonempty_with(input, Ident::parse_any);
        let path: Vec<_> = path?.into_iter().collect();
        if input.parse::<Option<Token![!]>>()?.is_none() {
            return Ok(Self::Path(path));
        }
        let arguments = input.parse()?;
        Ok(match &path[..] {
            [name] => Self::Call { name: name.clone(), arguments },
            [root, name] if root == "core" || root == "std" => {
                Self::Call { name: name.clone(), arguments }
            }
            _ => Self::Other,
        })
    }
}

impl Value {
    /// The values in `tokens`, which commas separate.
    pub(crate) fn split(tokens: TokenStream) -> Result<Vec<Self>> {
        Ok(Punctuated::<Self, Token![,]>::parse_terminated.parse2(tokens)?.into_iter().collect())
    }

    /// An error that underlines the whole value.
    pub(crate) fn error(&self, message: impl Display) -> Error {
        Error::new_spanned(&self.tokens, message)
    }

    /// The span of its first token.
    pub(crate) fn span(&self) -> Span {
        self.tokens.clone().into_iter().next().map_or_else(Span::call_site, |token| token.span())
    }

    /// Whether it is just this word.
    pub(crate) fn is_word(&self, word: &str) -> bool {
        matches!(&self.form, Form::Path(path) if *path == [word])
    }

    /// Whether it is a path that ends in capitals, as that of a constant does.
    pub(crate) fn is_constant(&self) -> bool {
        let is_in_capitals = |name: &Ident| !name.unraw().to_string().contains(char::is_lowercase);
        matches!(&self.form, Form::Path(path) if path.last().is_some_and(is_in_capitals))
    }

    pub(crate) fn string(&self) -> Option<String> {
        match &self.form {
            Form::Literal(Lit::Str(text)) if text.suffix().is_empty() => Some(text.value()),
            _ => None,
        }
    }

    pub(crate) fn bytes(&self) -> Option<Vec<u8>> {
        match &self.form {
            Form::Literal(Lit::ByteStr(bytes)) if bytes.suffix().is_empty() => Some(bytes.value()),
            _ => None,
        }
    }

    /// Unquoted hex such as `7528a` is no integer, though it is lexed as 7528 with the suffix `a`.
    pub(crate) fn integer(&self) -> Option<&LitInt> {
        let Form::Literal(Lit::Int(number)) = &self.form else { return None };
        let bits = number.suffix().strip_prefix(['u', 'i']);
        let has_type = matches!(bits, Some("8" | "16" | "32" | "64" | "128" | "size"));
        (has_type || number.suffix().is_empty()).then_some(number)
    }

    /// Whether it is lexed as a number, be it a valid one or not.
    pub(crate) fn is_number(&self) -> bool {
        matches!(self.form, Form::Literal(Lit::Int(_) | Lit::Float(_)))
    }
}
