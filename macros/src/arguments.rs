//! The syntax that all the macros share: one value, then `option = value` pairs.

use std::fmt::Display;
use std::str::FromStr;

use proc_macro::{Delimiter, Ident, Span, TokenStream, TokenTree};
use sayhash_runtime::ParseError;

use crate::error::{Error, Result};
use crate::literal::{self, Literal};

/// The option that may be given several times.
const REPEATED: &str = "wordlist";

/// The tokens of one value, outside the invisible groups that `macro_rules!` adds. Never empty.
#[derive(Clone)]
pub(crate) struct Value(pub(crate) Vec<TokenTree>);

impl Value {
    pub(crate) fn error(&self, message: impl Display) -> Error {
        Error::between(self.span(), self.0[self.0.len() - 1].span(), message)
    }

    pub(crate) fn span(&self) -> Span {
        self.0[0].span()
    }

    pub(crate) fn literal(&self) -> Option<Literal> {
        literal::read(&self.0)
    }
}

/// Splits at commas. One may follow the last value.
pub(crate) fn split(tokens: TokenStream) -> Result<Vec<Value>> {
    let (mut values, mut current) = (Vec::new(), Vec::new());
    for token in visible(tokens) {
        match token {
            TokenTree::Punct(comma) if comma.as_char() == ',' => {
                if current.is_empty() {
                    return Err(Error::new(
                        comma.span(),
                        "there is nothing before this comma; remove it",
                    ));
                }
                values.push(Value(std::mem::take(&mut current)));
            }
            token => current.push(token),
        }
    }
    values.extend((!current.is_empty()).then_some(Value(current)));
    Ok(values)
}

fn visible(tokens: TokenStream) -> Vec<TokenTree> {
    let open = |token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => visible(group.stream()),
        token => vec![token],
    };
    tokens.into_iter().flat_map(open).collect()
}

pub(crate) struct Arguments {
    /// The value without a name.
    pub(crate) first: Option<Value>,
    options: Vec<(&'static str, Option<Ident>, Value)>,
}

impl Arguments {
    /// A message only offers the options in `rare` to someone who nearly wrote one.
    pub(crate) fn parse(
        tokens: TokenStream,
        known: &[&'static str],
        rare: &[&'static str],
    ) -> Result<Self> {
        let mut arguments = Self { first: None, options: Vec::new() };
        for (position, value) in split(tokens)?.into_iter().enumerate() {
            match &value.0[..] {
                [TokenTree::Ident(key), TokenTree::Punct(sign), rest @ ..] if sign.as_char() == '=' =>
                {
                    arguments.add(key, rest, known, rare)?;
                }
                _ if position == 0 => arguments.first = Some(value),
                [TokenTree::Ident(key)] if key.to_string() == "mix" => return Err(value.error("write `mix = true`")),
                _ => return Err(value.error("expected `option = value`, such as `words = 6`; only the first argument has no name")),
            }
        }
        Ok(arguments)
    }

    fn add(
        &mut self,
        key: &Ident,
        value: &[TokenTree],
        known: &[&'static str],
        rare: &[&'static str],
    ) -> Result<()> {
        let fail = |message: String| Err(Error::new(key.span(), message));
        let given = key.to_string();
        match known.iter().chain(rare).find(|name| given == **name) {
            None => {
                let near = rare.iter().filter(|name| given.get(..2) == name.get(..2));
                let offered: Vec<_> = known.iter().chain(near).copied().collect();
                fail(format!("there is no option `{key}`; choose from {}", offered.join(", ")))
            }
            Some(name) if *name != REPEATED && self.get(name).is_some() => {
                fail(format!("`{key}` is given twice; keep one"))
            }
            Some(_) if value.is_empty() => {
                fail(format!("`{key}` has no value; put one after the `=`"))
            }
            Some(name) => {
                self.options.push((name, Some(key.clone()), Value(value.to_vec())));
                Ok(())
            }
        }
    }

    /// Takes the value without a name as that of `option`.
    pub(crate) fn first_as(mut self, option: &'static str) -> Self {
        self.options.extend(self.first.take().map(|value| (option, None, value)));
        self
    }

    /// The options that were given, with the tokens that name them.
    pub(crate) fn keys(&self) -> impl Iterator<Item = (&'static str, &Ident)> {
        self.options.iter().filter_map(|(name, key, _)| Some((*name, key.as_ref()?)))
    }

    pub(crate) fn get(&self, option: &str) -> Option<&Value> {
        self.all(option).next()
    }

    pub(crate) fn all(&self, option: &str) -> impl Iterator<Item = &Value> {
        self.options.iter().filter(move |(name, ..)| *name == option).map(|(.., value)| value)
    }

    pub(crate) fn number<N: FromStr>(&self, option: &str) -> Result<Option<N>> {
        self.literal(option, "a whole number that is not negative or huge, such as 4", |literal| {
            match literal {
                Literal::Integer(number) if number.is_exact => number.digits.parse().ok(),
                _ => None,
            }
        })
    }

    pub(crate) fn flag(&self, option: &str) -> Result<Option<bool>> {
        self.literal(option, "`true` or `false`", |literal| match literal {
            Literal::Flag(flag) => Some(flag),
            _ => None,
        })
    }

    /// A scheme or a policy, by the name that it has in quotes.
    pub(crate) fn choice<T: FromStr<Err = ParseError>>(&self, option: &str) -> Result<Option<T>> {
        let Some(value) = self.get(option) else { return Ok(None) };
        let given =
            if let Some(Literal::Text(text)) = value.literal() { text } else { String::new() };
        given.parse().map(Some).map_err(|error| value.error(error))
    }

    fn literal<T>(
        &self,
        option: &str,
        wanted: &str,
        read: fn(Literal) -> Option<T>,
    ) -> Result<Option<T>> {
        let read = |value: &Value| {
            value
                .literal()
                .and_then(read)
                .ok_or_else(|| value.error(format_args!("`{option}` must be a literal: {wanted}")))
        };
        self.get(option).map(read).transpose()
    }
}
