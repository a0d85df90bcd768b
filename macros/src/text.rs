//! Evaluating string literals, `concat!`, `env!`, `option_env!`, `include_str!` and `stringify!`.
//!
//! The `macro-string` crate does much the same, but it needs `syn`, refuses `include_str!` with a
//! relative path, and its errors do not say which variable is unset.

use std::env::{self, VarError};
use std::path::Path;

use proc_macro::{Group, Ident, TokenTree};
use sayhash_codegen::internal::{Printable, read_limited};

use crate::arguments::{Value, split};
use crate::caller;
use crate::error::Result;
use crate::literal::Literal;
use crate::standard::{Call, Macro, not_standard};
use crate::watch::Watch;

/// rustc holds a file in memory to watch it, and the macro hashes it unoptimised.
const MAX_FILE_MIB: u64 = 64;

/// What the paths in options are relative to.
pub(crate) const PACKAGE: &str = "the folder of Cargo.toml";

/// The name and the arguments of a macro that may be one of `core`'s.
fn macro_call(value: &Value) -> Option<(&Ident, &Group)> {
    let [path @ .., TokenTree::Ident(name), TokenTree::Punct(bang), TokenTree::Group(group)] =
        &value.0[..]
    else {
        return None;
    };
    let path: String = path.iter().map(TokenTree::to_string).collect();
    (*bang == '!' && matches!(path.trim_start_matches("::"), "" | "core::" | "std::"))
        .then_some((name, group))
}

pub(crate) fn is_option_env(value: &Value) -> bool {
    macro_call(value).is_some_and(|(name, _)| name.to_string() == "option_env")
}

/// The text of `value`, or the error `otherwise` if it is not known while compiling.
pub(crate) fn evaluate(value: &Value, otherwise: &str, watch: &mut Watch) -> Result<String> {
    let Some((ident, group)) = macro_call(value) else {
        return match value.literal() {
            Some(Literal::Text(text)) => Ok(text),
            _ => Err(value.error(otherwise)),
        };
    };
    let name = ident.to_string();
    let parts = if name == "stringify" { Vec::new() } else { split(group.stream())? };
    let (of, text) = match (name.as_str(), &parts[..]) {
        ("stringify", _) => (Macro::Stringify, group.stream().to_string()),
        ("concat", parts) => {
            let parts = parts.iter().map(|part| concatenated(part, otherwise, watch));
            (Macro::Concat, parts.collect::<Result<_>>()?)
        }
        ("env", [variable] | [variable, _]) => {
            let name = evaluate(variable, otherwise, watch)?;
            let shown = Printable(&name);
            let text = self::variable(&name, value, watch)?.ok_or_else(|| {
                value.error(format_args!(
                    "the environment variable {shown} is not set; set it for the build, or print \
                     `cargo::rustc-env={shown}=...` from build.rs"
                ))
            })?;
            (Macro::Env, text)
        }
        ("include_str", [file]) => included(ident, file, otherwise, watch)?,
        _ => {
            return Err(value.error(format_args!(
                "this `{name}!` cannot be evaluated here; use a literal, `env!(\"NAME\")`, \
                 `include_str!(\"path\")` or `concat!`, or call `sayhash::humanize` at run time"
            )));
        }
    };
    watch.call(Call { of, tokens: value.0.clone(), value: Some(text.clone()) });
    Ok(text)
}

/// The same as [`evaluate`], but `option_env!` gives the name of its variable if that is unset or
/// empty.
pub(crate) fn evaluate_optional(
    value: &Value,
    otherwise: &str,
    watch: &mut Watch,
) -> Result<std::result::Result<String, String>> {
    let Some((ident, group)) = macro_call(value).filter(|_| is_option_env(value)) else {
        return evaluate(value, otherwise, watch).map(Ok);
    };
    let [variable] = &split(group.stream())?[..] else {
        return Err(value.error("`option_env!` takes the name of one variable"));
    };
    // Its result is no literal, so it cannot be probed inside `concat!`. A definition can be seen.
    let source = caller::source(ident.span()).filter(|_| value.0.len() == 3).unwrap_or_default();
    let defines = |rest: &str| {
        rest.split([' ', '\n', '{', '(']).find(|word| !word.is_empty()) == Some("option_env")
    };
    if source.split("macro_rules!").skip(1).any(defines) {
        return Err(value.error(not_standard("option_env")));
    }
    let name = evaluate(variable, otherwise, watch)?;
    let text = self::variable(&name, value, watch)?;
    watch.call(Call { of: Macro::OptionEnv, tokens: value.0.clone(), value: text.clone() });
    Ok(text.filter(|text| !text.is_empty()).ok_or(name))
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

fn included(
    call: &Ident,
    path: &Value,
    otherwise: &str,
    watch: &mut Watch,
) -> Result<(Macro, String)> {
    let name = evaluate(path, otherwise, watch)?;
    let bytes = file(&name, &caller::beside(call.span(), &name), "this source file", path, watch)?;
    let text = String::from_utf8(bytes).map_err(|_| {
        path.error(format_args!("{}: the file is not UTF-8; save it as UTF-8", Printable(&name)))
    })?;
    let may_move = Path::new(&name).is_relative()
        && !caller::is_editor()
        && caller::surroundings(call.span()).may_move;
    Ok((if may_move { Macro::MovedIncludeStr } else { Macro::IncludeStr }, text))
}

fn concatenated(part: &Value, otherwise: &str, watch: &mut Watch) -> Result<String> {
    match part.literal() {
        Some(Literal::Integer(number)) if number.is_exact => Ok(number.digits),
        Some(Literal::Integer(_) | Literal::Malformed) => {
            Err(part.error("`concat!` does not take this number; put it in quotes"))
        }
        Some(Literal::Float(digits)) => Ok(digits),
        Some(Literal::Char(c)) => Ok(c.to_string()),
        Some(Literal::Flag(flag)) => Ok(flag.to_string()),
        _ => evaluate(part, otherwise, watch),
    }
}

fn variable(name: &str, call: &Value, watch: &mut Watch) -> Result<Option<String>> {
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
