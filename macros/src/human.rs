//! `human!`.

use proc_macro2::{Literal, Span, TokenStream};
use quote::ToTokens;
use sayhash_runtime::{Input, Namer, Scheme, Short};
use syn::{Error, Lit, Result};

use crate::arguments::{Arguments, Value};
use crate::dependencies::{Dependencies, in_package};
use crate::{lists, text};

const OPTIONS: [&str; 13] = [
    "scheme",
    "words",
    "separator",
    "short",
    "length",
    "mix",
    "wordlist",
    "substitutions",
    "blocklist",
    "min_distance",
    "max_length",
    "text",
    "file",
];

const NOT_CONSTANT: &str = "`human!` runs while compiling, so it takes a literal, `env!`, `concat!` or \
    `include_str!`, and cannot see a variable or a constant; call `sayhash::humanize` for a run-time value";

pub(crate) fn expand(tokens: TokenStream) -> Result<TokenStream> {
    let arguments = Arguments::parse(tokens, &OPTIONS)?;
    let scheme = lists::scheme(&arguments, Scheme::default())?;
    let mut read = Dependencies::default();
    let (subject, value) = Subject::evaluate(&arguments, &mut read)?;
    let loaded = lists::load(&arguments, scheme, &mut read)?;
    let namer = configure(loaded.namer(), &arguments)?;
    let name = namer.name(subject.input()).map_err(|error| value.error(error))?;
    Ok(read.around(Literal::string(&name.to_string()).into_token_stream()))
}

/// Sets the options that do not bear on the lists.
fn configure<'a>(mut namer: Namer<'a>, arguments: &Arguments) -> Result<Namer<'a>> {
    if let Some(short) = arguments.choice("short", Short::ALL, Short::as_str)? {
        namer = namer.short(short);
    }
    if let (Some(length), Some(value)) = (arguments.number("length")?, arguments.get("length")) {
        namer = namer.length(length);
        namer.check().map_err(|error| value.error(error))?;
    }
    match (arguments.flag("mix")?, arguments.get("mix")) {
        #[cfg(feature = "sha256")]
        (Some(true), _) => Ok(namer.mix(true)),
        #[cfg(not(feature = "sha256"))]
        (Some(true), Some(value)) => Err(value.error(sayhash_runtime::Error::NeedsSha256)),
        _ => Ok(namer),
    }
}

/// What is to be named.
enum Subject {
    Hex(String),
    Bytes(Vec<u8>),
    Decimal(String),
    Text(Vec<u8>),
}

impl Subject {
    fn evaluate<'a>(
        arguments: &'a Arguments,
        read: &mut Dependencies,
    ) -> Result<(Self, &'a Value)> {
        let given = [
            ("", arguments.first.as_ref()),
            ("text", arguments.get("text")),
            ("file", arguments.get("file")),
        ];
        let mut given = given.into_iter().filter_map(|(option, value)| Some((option, value?)));
        let (option, value) = given.next().ok_or_else(|| {
            Error::new(
                Span::call_site(),
                "there is nothing to name; give a digest, `text = \"...\"` or `file = \"...\"`",
            )
        })?;
        if let Some((_, second)) = given.next() {
            return Err(
                second.error("this is a second input; give one of a digest, `text` and `file`")
            );
        }
        let subject = match (option, value.literal()) {
            ("", Some(Lit::ByteStr(bytes))) => Self::Bytes(bytes.value()),
            ("", Some(Lit::Int(number))) if is_integer_suffix(number.suffix()) => {
                Self::Decimal(number.base10_digits().to_owned())
            }
            ("", Some(Lit::Int(_) | Lit::Float(_))) => {
                return Err(value.error("this is not an integer; put a hex digest in quotes"));
            }
            ("", _) => Self::Hex(text::evaluate(value, NOT_CONSTANT, read)?),
            ("text", Some(Lit::ByteStr(bytes))) => Self::Text(bytes.value()),
            ("text", _) => Self::Text(text::evaluate(value, NOT_CONSTANT, read)?.into_bytes()),
            _ => {
                let name = text::evaluate(value, NOT_CONSTANT, read)?;
                Self::Text(text::file(&name, &in_package(&name), text::PACKAGE, value, read)?)
            }
        };
        Ok((subject, value))
    }

    fn input(&self) -> Input<'_> {
        match self {
            Self::Hex(text) => Input::hex(text),
            Self::Bytes(bytes) => Input::bytes(bytes),
            Self::Decimal(text) => Input::decimal(text),
            Self::Text(data) => Input::text(data),
        }
    }
}

/// Unquoted hex such as `7528a` reaches a macro as the integer 7528 with the suffix `a`.
fn is_integer_suffix(suffix: &str) -> bool {
    suffix.is_empty()
        || matches!(
            suffix.strip_prefix(['u', 'i']),
            Some("8" | "16" | "32" | "64" | "128" | "size")
        )
}
