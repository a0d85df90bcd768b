//! Evaluating string literals, `concat!`, `env!`, `option_env!`, `include_str!` and `stringify!`.
//!
//! The `macro-string` crate does much the same, but it refuses `include_str!` with a relative path,
//! and does not tell which variables and files it read.

use std::env::{self, VarError};
use std::path::Path;

use quote::ToTokens;
use sayhash_codegen::internal::{Printable, read_limited};
use syn::{Ident, Lit, Result};

use crate::value::{Form, Value};
use crate::watch::{MAX_FILE_MIB, Watch};
use crate::{caller, editor};

/// What the paths in options are relative to.
pub(crate) const PACKAGE: &str = "the folder of Cargo.toml";

/// The text of `value`, or the error `otherwise` if it is not known while compiling.
pub(crate) fn evaluate(value: &Value, otherwise: &str, watch: &mut Watch) -> Result<String> {
    let Form::Call { name, arguments } = &value.form else {
        return value.string().ok_or_else(|| value.error(otherwise));
    };
    if name == "stringify" {
        return Ok(arguments.stream().to_string());
    }
    match (name.to_string().as_str(), &Value::split(arguments.stream())?[..]) {
        ("concat", parts) => {
            parts.iter().map(|part| concatenated(part, otherwise, watch)).collect()
        }
        ("env", [name] | [name, _]) => {
            let name = evaluate(name, otherwise, watch)?;
            let shown = Printable(&name);
            variable(&name, value, watch)?.ok_or_else(|| {
                editor::only_in_the_build(value.error(format_args!(
                    "the environment variable {shown} is not set; set it for the build, or print \
                     `cargo::rustc-env={shown}=...` from build.rs"
                )))
            })
        }
        ("include_str", [path]) => included(value, name, path, otherwise, watch),
        _ => Err(value.error(format_args!(
            "this `{name}!` cannot be evaluated here; use a literal, `env!(\"NAME\")`, \
             `include_str!(\"path\")` or `concat!`, or call `sayhash::humanize` at run time"
        ))),
    }
}

/// The name of the variable, if `value` is a call of `option_env!`.
pub(crate) fn optional_variable(
    value: &Value,
    otherwise: &str,
    watch: &mut Watch,
) -> Result<Option<String>> {
    match &value.form {
        Form::Call { name, arguments } if name == "option_env" => {
            match &Value::split(arguments.stream())?[..] {
                [name] => evaluate(name, otherwise, watch).map(Some),
                _ => Err(value.error("`option_env!` takes the name of one variable")),
            }
        }
        _ => Ok(None),
    }
}

/// The bytes of the file at `path`, which the user wrote as `name`, relative to `base`.
pub(crate) fn file(
    name: &str,
    path: &Path,
    base: &str,
    value: &Value,
    watch: &mut Watch,
) -> Result<Vec<u8>> {
    let bytes = read_limited(path, MAX_FILE_MIB).map_err(|cause| {
        let hint =
            if path.exists() { String::new() } else { format!(", which is relative to {base}") };
        value.error(format_args!("{}: {cause}{hint}", Printable(name)))
    })?;
    watch.file(path, &bytes);
    Ok(bytes)
}

/// The text of `call`, which is `include_str!(path)` and has that word at `keyword`.
fn included(
    call: &Value,
    keyword: &Ident,
    path: &Value,
    otherwise: &str,
    watch: &mut Watch,
) -> Result<String> {
    let name = evaluate(path, otherwise, watch)?;
    let place = caller::beside(keyword.span(), &name).ok_or_else(editor::leave_to_the_build)?;
    let bytes = file(&name, &place, "this source file", path, watch)?;
    let text = String::from_utf8(bytes).map_err(|_| {
        path.error(format_args!("{}: the file is not UTF-8; save it as UTF-8", Printable(&name)))
    })?;
    if Path::new(&name).is_relative() && !caller::is_written_in_place(keyword.span()) {
        watch.confirm_include(&call.tokens, &text);
    }
    Ok(text)
}

/// One argument of `concat!`, as rustc writes it.
fn concatenated(part: &Value, otherwise: &str, watch: &mut Watch) -> Result<String> {
    if let Some(digits) = part.integer().map(|number| number.base10_digits())
        && digits.trim_start_matches('-').parse::<u128>().is_ok()
    {
        return Ok(digits.to_owned());
    }
    match &part.form {
        Form::Literal(Lit::Char(c)) if c.suffix().is_empty() => Ok(c.value().to_string()),
        Form::Literal(Lit::Bool(flag)) => Ok(flag.value.to_string()),
        Form::Literal(number) if part.is_number() => float(number)
            .ok_or_else(|| part.error("`concat!` does not take this number; put it in quotes")),
        _ => evaluate(part, otherwise, watch),
    }
}

/// A float as it was written, less its underscores and its suffix. `1f32` is one too.
fn float(number: &Lit) -> Option<String> {
    let text = number.to_token_stream().to_string().replace([' ', '_'], "");
    let is_float = match number.suffix() {
        "" => matches!(number, Lit::Float(_)),
        suffix => matches!(suffix, "f32" | "f64") && !text.contains(['b', 'o']),
    };
    Some(text.strip_suffix(number.suffix()).filter(|_| is_float)?.to_owned())
}

/// The value of an environment variable that `call` reads.
pub(crate) fn variable(name: &str, call: &Value, watch: &mut Watch) -> Result<Option<String>> {
    let text = match env::var(name) {
        Ok(text) => Some(text),
        Err(VarError::NotPresent) => None,
        Err(VarError::NotUnicode(text)) => {
            let shown = Printable(name);
            return Err(call.error(format_args!(
                "the environment variable {shown} is {text:?}, which is not UTF-8; set it to text"
            )));
        }
    };
    watch.variable(name, text.as_deref());
    Ok(text)
}

/// A variable and the start of its value, for a message.
pub(crate) fn quote_variable(name: &str, value: &str) -> String {
    const SHOWN: usize = 160;
    let start: String = value.chars().take(SHOWN).collect();
    let more = if start.len() < value.len() { "..." } else { "" };
    format!("the environment variable {} is {start:?}{more}", Printable(name))
}
