//! The syntax that all the macros share: one value, then `option = value` pairs.

use std::fmt::Display;
use std::str::FromStr;

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, Lit, Result, Token};

use crate::value::{Form, Value};

/// The options that may be given several times.
const REPEATED: [&str; 2] = ["wordlist", "blocklist"];

/// The input of a macro that a `macro_rules!` wraps: `$crate`, and then what the user wrote.
pub(crate) struct Wrapped(pub(crate) TokenTree, pub(crate) TokenStream);

impl Parse for Wrapped {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        Ok(Self(input.parse()?, input.parse()?))
    }
}

pub(crate) struct Arguments {
    /// Where to put an error that no token causes.
    pub(crate) span: Span,
    /// The value without a name.
    pub(crate) first: Option<Value>,
    options: Vec<(Ident, Value)>,
}

/// One value, with the name of its option if it has one.
struct Argument(Option<Ident>, Value);

impl Parse for Argument {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        if !(input.peek(Ident::peek_any) && input.peek2(Token![=])) {
            return Ok(Self(None, input.parse()?));
        }
        let key = input.call(Ident::parse_any)?;
        input.parse::<Token![=]>()?;
        if input.is_empty() || input.peek(Token![,]) {
            let message = format!("`{key}` has no value; put one after the `=`");
            return Err(Error::new(key.span(), message));
        }
        Ok(Self(Some(key), input.parse()?))
    }
}

impl Parse for Arguments {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        const UNNAMED: &str =
            "expected `option = value`, such as `words = 6`; only the first argument has no name";
        let mut arguments = Self { span: Span::call_site(), first: None, options: Vec::new() };
        for (position, argument) in
            input.parse_terminated(Argument::parse, Token![,])?.into_iter().enumerate()
        {
            match argument {
                Argument(None, value) if position == 0 => arguments.first = Some(value),
                Argument(None, value) if value.is_word("mix") => {
                    return Err(value.error("write `mix = true`"));
                }
                Argument(None, value) => return Err(value.error(UNNAMED)),
                Argument(Some(key), _)
                    if !REPEATED.iter().any(|name| key == name)
                        && arguments.keys().any(|known| *known == key) =>
                {
                    return Err(Error::new(
                        key.span(),
                        format!("`{key}` is given twice; keep one"),
                    ));
                }
                Argument(Some(key), value) => arguments.options.push((key, value)),
            }
        }
        Ok(arguments)
    }
}

impl Arguments {
    /// Fails for an option that is in neither list. The message offers one of the `rare` options
    /// only to someone who nearly wrote it.
    pub(crate) fn allow_only(&self, usual: &[&str], rare: &[&str]) -> Result<()> {
        let is_unknown = |key: &&Ident| !usual.iter().chain(rare).any(|name| *key == name);
        let Some(key) = self.keys().find(is_unknown) else { return Ok(()) };
        let given = key.to_string();
        let near = rare.iter().filter(|name| given.get(..2) == name.get(..2));
        let offered = usual.iter().chain(near).copied().collect::<Vec<_>>().join(", ");
        Err(Error::new(key.span(), format!("there is no option `{key}`; choose from {offered}")))
    }

    /// Takes the value without a name as the first value of `option`.
    pub(crate) fn name_first(&mut self, option: &str) {
        let first = self.first.take();
        self.options.splice(..0, first.map(|value| (Ident::new(option, value.span()), value)));
    }

    /// The names of the options that were given.
    pub(crate) fn keys(&self) -> impl Iterator<Item = &Ident> {
        self.options.iter().map(|(key, _)| key)
    }

    pub(crate) fn get(&self, option: &str) -> Option<&Value> {
        self.all(option).next()
    }

    pub(crate) fn all(&self, option: &str) -> impl Iterator<Item = &Value> {
        self.options.iter().filter(move |(key, _)| key == option).map(|(_, value)| value)
    }

    pub(crate) fn number<N: FromStr>(&self, option: &str) -> Result<Option<N>> {
        let wanted = "a whole number that is not negative or huge, such as 4";
        self.literal(option, wanted, |value| value.integer()?.base10_digits().parse().ok())
    }

    pub(crate) fn flag(&self, option: &str) -> Result<Option<bool>> {
        self.literal(option, "`true` or `false`", |value| match &value.form {
            Form::Literal(Lit::Bool(flag)) => Some(flag.value),
            _ => None,
        })
    }

    /// One of a few values, such as a scheme, by the name that it has in quotes.
    pub(crate) fn choice<T: FromStr<Err: Display>>(&self, option: &str) -> Result<Option<T>> {
        let Some(value) = self.get(option) else { return Ok(None) };
        value.string().unwrap_or_default().parse().map(Some).map_err(|error| value.error(error))
    }

    fn literal<T>(
        &self,
        option: &str,
        wanted: &str,
        read: fn(&Value) -> Option<T>,
    ) -> Result<Option<T>> {
        let Some(value) = self.get(option) else { return Ok(None) };
        let error = || value.error(format_args!("`{option}` must be a literal: {wanted}"));
        read(value).map(Some).ok_or_else(error)
    }
}
