//! `human!` and `commit!`.

use proc_macro::{Span, TokenStream, TokenTree};
use sayhash_codegen::internal::Printable;
use sayhash_runtime::{Error as NamingError, Input, Scheme};

use crate::arguments::{Arguments, Value};
use crate::caller::in_package;
use crate::error::{Error, Result};
use crate::literal::Literal;
use crate::options::{NAMING, Options};
use crate::watch::Watch;
use crate::{git, lists, text};

const NOT_CONSTANT: &str = "`human!` runs while compiling, so it takes a literal, `env!`, `concat!` or \
    `include_str!`, and cannot see a variable or a constant; call `sayhash::humanize` for a run-time value";

pub(crate) fn human(tokens: TokenStream) -> Result<TokenStream> {
    let arguments =
        Arguments::parse(tokens, &[&NAMING[..], &["text", "file"]].concat(), &["fallback"])?;
    let scheme = lists::scheme(&arguments, Scheme::default())?;
    let mut watch = Watch::default();
    let (subject, value) = Subject::evaluate(&arguments, &mut watch)?;
    let variables: String =
        watch.values().map(|(name, value)| text::quote_variable(name, value) + ": ").collect();
    let fallback = fallback(&arguments, &mut watch)?;
    let loaded = lists::load(&arguments, scheme, &mut watch)?;
    let namer = Options::read(&arguments, loaded.namer())?.apply(loaded.namer());
    let input = match &subject {
        Subject::Hex(text) => Input::hex(text),
        Subject::Bytes(bytes) => Input::bytes(bytes),
        Subject::Decimal(text) => Input::decimal(text),
        Subject::Text(data) => Input::text(data),
        Subject::Absent => return Ok(watch.around_text(&fallback.unwrap_or_default())),
    };
    let name = namer.name(input).map_err(|error| match error {
        NamingError::NeedsSha256 => value.error(error),
        _ => value.error(format_args!("{variables}{error}")),
    })?;
    Ok(watch.around_text(&name.to_string()))
}

pub(crate) fn commit(tokens: TokenStream) -> Result<TokenStream> {
    let arguments = Arguments::parse(tokens, &["fallback"], &[])?;
    if let Some(value) = &arguments.first {
        return Err(value.error("`commit!` takes no input; give nothing, or `fallback = \"...\"`"));
    }
    let mut watch = Watch::default();
    let fallback = fallback(&arguments, &mut watch)?;
    let id = git::commit(Span::call_site(), fallback.is_some(), &mut watch)?;
    Ok(watch.around_text(&id.or(fallback).unwrap_or_default()))
}

fn fallback(arguments: &Arguments, watch: &mut Watch) -> Result<Option<String>> {
    let otherwise = "`fallback` must be a string literal, such as \"unreleased\"";
    arguments.get("fallback").map(|value| text::evaluate(value, otherwise, watch)).transpose()
}

/// What is to be named.
enum Subject {
    Hex(String),
    Bytes(Vec<u8>),
    Decimal(String),
    Text(Vec<u8>),
    /// Nothing, and there is a fallback.
    Absent,
}

impl Subject {
    fn evaluate<'a>(arguments: &'a Arguments, watch: &mut Watch) -> Result<(Self, &'a Value)> {
        let (option, value) = only_input(arguments)?;
        let is_git = option.is_empty()
            && matches!(&value.0[..], [TokenTree::Ident(word)] if word.to_string() == "git");
        let fallback = arguments.get("fallback");
        if let Some(fallback) = fallback.filter(|_| !is_git && !text::is_option_env(value)) {
            return Err(fallback.error(
                "this input is never missing; leave `fallback` out, or name `git` or an `option_env!`",
            ));
        }
        let subject = match (option, value.literal()) {
            _ if is_git => git::commit(value.span(), fallback.is_some(), watch)?
                .map_or(Self::Absent, Self::Hex),
            ("", Some(Literal::Bytes(bytes))) => Self::Bytes(bytes),
            ("", Some(Literal::Integer(number))) => Self::Decimal(number.digits),
            ("", Some(Literal::Float(_) | Literal::Malformed)) => {
                return Err(value.error("this is not an integer; put a hex digest in quotes"));
            }
            ("text", Some(Literal::Bytes(bytes))) => Self::Text(bytes),
            _ => match (option, text::evaluate_optional(value, NOT_CONSTANT, watch)?) {
                ("", Ok(text)) => Self::Hex(text),
                ("text", Ok(text)) => Self::Text(text.into_bytes()),
                (_, Ok(name)) => {
                    Self::Text(text::file(&name, &in_package(&name), text::PACKAGE, value, watch)?)
                }
                (_, Err(_)) if fallback.is_some() => Self::Absent,
                (_, Err(variable)) => {
                    return Err(value.error(format_args!(
                        "the environment variable {} is empty or not set; set it for the build, \
                         or give `fallback = \"...\"`",
                        Printable(&variable)
                    )));
                }
            },
        };
        Ok((subject, value))
    }
}

/// The input, and the option that gave it.
fn only_input(arguments: &Arguments) -> Result<(&'static str, &Value)> {
    let given = [
        ("", arguments.first.as_ref()),
        ("text", arguments.get("text")),
        ("file", arguments.get("file")),
    ];
    let mut given = given.into_iter().filter_map(|(option, value)| Some((option, value?)));
    match (given.next(), given.next()) {
        (Some(input), None) => Ok(input),
        (_, Some((_, second))) => {
            Err(second.error("this is a second input; give one of a digest, `text` and `file`"))
        }
        (None, _) => Err(Error::at_call(
            "there is nothing to name; give a digest, `text = \"...\"` or `file = \"...\"`",
        )),
    }
}
