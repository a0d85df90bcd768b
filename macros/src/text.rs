//! Evaluating string literals, `concat!`, `env!`, `include_str!` and `stringify!`.
//!
//! The `macro-string` crate does much the same, but it refuses `include_str!` with a relative
//! path, and its errors do not say which variable is unset.

use std::env::{self, VarError};
use std::path::{Path, PathBuf};

use proc_macro2::TokenTree;
use sayhash_codegen::internal::{Printable, read_limited};
use syn::{Lit, Result};

use crate::arguments::{Value, split};
use crate::dependencies::{Dependencies, absolute, in_package};

/// rustc holds a file in memory to watch it, and the macro hashes it unoptimised.
const MAX_FILE_MIB: u64 = 64;

/// What the paths in options are relative to.
pub(crate) const PACKAGE: &str = "the folder of Cargo.toml";

/// The text of `value`, or the error `otherwise` if it is not known while compiling.
pub(crate) fn evaluate(value: &Value, otherwise: &str, read: &mut Dependencies) -> Result<String> {
    let [path @ .., TokenTree::Ident(name), TokenTree::Punct(bang), TokenTree::Group(group)] =
        &value.0[..]
    else {
        return match value.literal() {
            Some(Lit::Str(text)) if text.suffix().is_empty() => Ok(text.value()),
            _ => Err(value.error(otherwise)),
        };
    };
    let path: String = path.iter().map(TokenTree::to_string).collect();
    if bang.as_char() != '!' || !matches!(path.trim_start_matches("::"), "" | "core::" | "std::") {
        return Err(value.error(otherwise));
    }
    let name = name.to_string();
    if name == "stringify" {
        return Ok(group.stream().to_string());
    }
    match (name.as_str(), &split(group.stream())?[..]) {
        ("concat", parts) => parts.iter().map(|part| concatenated(part, otherwise, read)).collect(),
        ("env", [variable] | [variable, _]) => {
            self::variable(&evaluate(variable, otherwise, read)?, value, read)
        }
        ("include_str", [file]) => {
            let name = evaluate(file, otherwise, read)?;
            let bytes =
                self::file(&name, &beside_the_caller(&name), "this source file", file, read)?;
            String::from_utf8(bytes).map_err(|_| {
                file.error(format_args!(
                    "{}: the file is not UTF-8; save it as UTF-8",
                    Printable(&name)
                ))
            })
        }
        _ => Err(value.error(format_args!(
            "this `{name}!` cannot be evaluated here; use a literal, `env!(\"NAME\")`, \
             `include_str!(\"path\")` or `concat!`, or call `sayhash::humanize` at run time"
        ))),
    }
}

/// The bytes of the file at `path`, which the user wrote as `name`, relative to `base`.
pub(crate) fn file(
    name: &str,
    path: &Path,
    base: &str,
    value: &Value,
    read: &mut Dependencies,
) -> Result<Vec<u8>> {
    let bytes = read_limited(path, MAX_FILE_MIB).map_err(|cause| {
        let hint =
            if path.exists() { String::new() } else { format!(", which is relative to {base}") };
        value.error(format_args!("{}: {cause}{hint}", Printable(name)))
    })?;
    read.file(path);
    Ok(bytes)
}

fn concatenated(part: &Value, otherwise: &str, read: &mut Dependencies) -> Result<String> {
    match part.literal() {
        Some(Lit::Int(number)) => Ok(number.base10_digits().to_owned()),
        Some(Lit::Float(number)) => Ok(number.base10_digits().to_owned()),
        Some(Lit::Char(c)) => Ok(c.value().to_string()),
        Some(Lit::Bool(flag)) => Ok(flag.value.to_string()),
        _ => evaluate(part, otherwise, read),
    }
}

fn variable(name: &str, call: &Value, read: &mut Dependencies) -> Result<String> {
    let shown = Printable(name);
    let text = env::var(name).map_err(|error| match error {
        VarError::NotPresent => call.error(format_args!(
            "the environment variable {shown} is not set; set it for the build, or print \
             `cargo::rustc-env={shown}=...` from build.rs"
        )),
        VarError::NotUnicode(_) => call
            .error(format_args!("the environment variable {shown} is not UTF-8; set it to text")),
    })?;
    read.variable(name);
    Ok(text)
}

/// Where `include_str!` looks. An editor may not say which file is calling, so `src` stands in.
fn beside_the_caller(name: &str) -> PathBuf {
    match proc_macro::Span::call_site().local_file() {
        Some(file) => absolute(&file.with_file_name("").join(name)),
        None => in_package("src").join(name),
    }
}
