//! The syntax that all the macros share: one value, then `option = value` pairs.

use std::fmt::Display;
use std::str::FromStr;

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::{Error, Lit, Result};

/// The tokens of one value, outside the invisible groups that `macro_rules!` adds. Never empty.
#[derive(Clone)]
pub(crate) struct Value(pub(crate) Vec<TokenTree>);

impl Value {
    pub(crate) fn error(&self, message: impl Display) -> Error {
        Error::new_spanned(self.0.iter().cloned().collect::<TokenStream>(), message)
    }

    pub(crate) fn span(&self) -> Span {
        self.0[0].span()
    }

    /// The value if it is one literal, with any minus sign as a part of it.
    pub(crate) fn literal(&self) -> Option<Lit> {
        match &self.0[..] {
            [TokenTree::Literal(literal)] => Some(Lit::new(literal.clone())),
            [TokenTree::Ident(_)] | [TokenTree::Punct(_), TokenTree::Literal(_)] => {
                syn::parse2(self.0.iter().cloned().collect()).ok()
            }
            _ => None,
        }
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
    pub(crate) fn parse(tokens: TokenStream, known: &[&'static str]) -> Result<Self> {
        let mut arguments = Self { first: None, options: Vec::new() };
        for (position, value) in split(tokens)?.into_iter().enumerate() {
            match &value.0[..] {
                [TokenTree::Ident(key), TokenTree::Punct(sign), rest @ ..] if sign.as_char() == '=' =>
                {
                    arguments.add(key, rest, known)?;
                }
                _ if position == 0 => arguments.first = Some(value),
                [TokenTree::Ident(key)] if key == "mix" => return Err(value.error("write `mix = true`")),
                _ => return Err(value.error("expected `option = value`, such as `words = 6`; only the first argument has no name")),
            }
        }
        Ok(arguments)
    }

    fn add(&mut self, key: &Ident, value: &[TokenTree], known: &[&'static str]) -> Result<()> {
        let fail = |message: String| Err(Error::new(key.span(), message));
        match known.iter().find(|name| key == name) {
            None => fail(format!("there is no option `{key}`; choose from {}", known.join(", "))),
            Some(name) if self.get(name).is_some() => {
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
        self.options.iter().find(|(name, ..)| *name == option).map(|(.., value)| value)
    }

    pub(crate) fn number<N: FromStr>(&self, option: &str) -> Result<Option<N>> {
        self.literal(option, "a whole number that is not negative or huge, such as 4", |literal| {
            match literal {
                Lit::Int(number) => number.base10_digits().parse().ok(),
                _ => None,
            }
        })
    }

    pub(crate) fn flag(&self, option: &str) -> Result<Option<bool>> {
        self.literal(option, "`true` or `false`", |literal| match literal {
            Lit::Bool(flag) => Some(flag.value),
            _ => None,
        })
    }

    /// One of `choices`, by the name that it has in quotes.
    pub(crate) fn choice<T: Copy>(
        &self,
        option: &str,
        choices: &[T],
        name: fn(T) -> &'static str,
    ) -> Result<Option<T>> {
        let Some(value) = self.get(option) else { return Ok(None) };
        let given =
            if let Some(Lit::Str(text)) = value.literal() { text.value() } else { String::new() };
        choices.iter().copied().find(|&choice| name(choice) == given).map(Some).ok_or_else(|| {
            let names: Vec<_> =
                choices.iter().map(|&choice| format!("{:?}", name(choice))).collect();
            value.error(format_args!("`{option}` must be one of {}", names.join(", ")))
        })
    }

    fn literal<T>(
        &self,
        option: &str,
        wanted: &str,
        read: fn(Lit) -> Option<T>,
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
