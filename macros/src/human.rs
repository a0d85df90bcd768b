//! `human!` and `commit!`.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use sayhash_codegen::Loaded;
use sayhash_codegen::internal::Printable;
use sayhash_runtime::inspect::text_size;
use sayhash_runtime::{Error as NamingError, Input, Namer, Scheme, Setting};
use syn::{Error, Result};

use crate::arguments::{Arguments, Wrapped};
use crate::caller::in_package;
use crate::git::{self, Commit, Request};
use crate::tables::NAMING;
use crate::value::Value;
use crate::watch::Watch;
use crate::{editor, lists, tables, text};

const NOT_CONSTANT: &str = "`human!` runs while compiling, so it takes a literal, `env!`, `concat!` or \
    `include_str!`, or a constant's name in capitals as its first argument; call `sayhash::humanize` \
    for a run-time value";

pub(crate) fn human(input: TokenStream) -> Result<TokenStream> {
    let Wrapped(sayhash, tokens) = syn::parse2(input)?;
    let (mut watch, mut arguments) = (Watch::new(&tokens), syn::parse2::<Arguments>(tokens)?);
    arguments.span = sayhash.span();
    arguments.allow_only(&[&NAMING[..], &["text", "file"]].concat(), &["fallback", "dirty"])?;
    let scheme = lists::scheme(&arguments, Scheme::default())?;
    let texts = Texts::evaluate(&arguments, "-dirty", &mut watch)?;
    let of_texts = watch.values().count();
    let (subject, value) = Subject::evaluate(&arguments, &texts, &mut watch)?;
    let variables: String = watch
        .values()
        .skip(of_texts)
        .map(|(name, value)| text::quote_variable(name, value) + ": ")
        .collect();
    let Texts { fallback, dirty } = texts;
    let loaded = lists::load(&arguments, scheme, &mut watch)?;
    let namer = arguments.choice("short")?.into_iter().fold(loaded.namer(), Namer::short);
    let digits;
    let input = match &subject {
        Subject::Hex(text) => Input::hex(text),
        Subject::Commit(commit) => {
            digits = commit.digits_for(&namer).ok_or_else(|| {
                value.error(format_args!(
                    "{variables}this short id may have another name than its commit; give the full \
                     id, which `git rev-parse HEAD` prints"
                ))
            })?;
            Input::hex(&digits)
        }
        Subject::Bytes(bytes) => Input::bytes(bytes),
        Subject::Decimal(text) => Input::decimal(text),
        Subject::Text(data) => Input::text(data),
        Subject::Constant => {
            return Ok(tables::constant(
                &sayhash,
                name_of_constant(value, &arguments, &loaded)?,
                watch,
            ));
        }
        Subject::Absent => return Ok(watch.around_text(&fallback)),
    };
    let name = namer.name(input).map_err(|error| match error {
        NamingError::NotAHash(id) => {
            value.error(format_args!("{variables}{}; set `mix = true`", id.cause()))
        }
        NamingError::Unsupported { option: Setting::Int, .. } => value.error(format_args!(
            "only the regidi schemes take an integer; write `human!(text = \"{}\")` to name it as an id",
            value.tokens.to_string().replace(['_', ' '], "")
        )),
        NamingError::BadDigit { .. } => value
            .error(format_args!("{variables}{error}{}", call_for_text(value).unwrap_or_default())),
        _ => value.error(format_args!("{variables}{error}")),
    })?;
    let is_dirty = matches!(subject, Subject::Commit(Commit { is_dirty: true, .. }));
    let mark = if is_dirty { &dirty } else { "" };
    Ok(watch.around_text(&format!("{name}{mark}")))
}

/// The end of an error, with the call that names `value`, if that is a literal of plain text.
///
/// Text is taken to be less than three quarters hex digits, as `"room 12"` is. `"7528g80a"` is a
/// digest with a typo, and naming it as text would hide the mistake. The same goes for a variable
/// or a file that should hold a digest.
fn call_for_text(value: &Value) -> Option<String> {
    /// The longest text that the advice repeats.
    const SHOWN: usize = 40;
    let text = value.string()?;
    if text == "git" {
        return Some("; to name the commit, write `human!(git)` without quotes".to_owned());
    }
    let (digits, all) =
        (text.chars().filter(char::is_ascii_hexdigit).count(), text.chars().count());
    let shown = if all <= SHOWN { &text } else { "..." };
    (4 * digits < 3 * all).then(|| format!("; to name any text, write `human!(text = {shown:?})`"))
}

/// Has rustc run the runtime's `const fn`s on the constant at `path`.
fn name_of_constant(path: &Value, arguments: &Arguments, loaded: &Loaded) -> Result<TokenStream> {
    if let Some(value) = arguments.get("mix").filter(|value| value.tokens.to_string() == "true") {
        return Err(value.error(NamingError::MixInConst));
    }
    let (namer, size, tokens) =
        (tables::namer_of(arguments, loaded)?, text_size(&loaded.namer()), &path.tokens);
    let constant = quote!(__sayhash::Constant(#tokens));
    Ok(quote_spanned!(path.span()=> const { &#constant.name::<#size>(&#namer) }.as_str()))
}

pub(crate) fn commit(tokens: TokenStream) -> Result<TokenStream> {
    let (mut watch, arguments) = (Watch::new(&tokens), syn::parse2::<Arguments>(tokens)?);
    arguments.allow_only(&["fallback", "dirty"], &[])?;
    if let Some(value) = &arguments.first {
        return Err(
            value.error("`commit!` takes no input; give only `fallback` and `dirty`, or nothing")
        );
    }
    let Texts { fallback, dirty } = Texts::evaluate(&arguments, "", &mut watch)?;
    let text = match find_commit(Span::call_site(), &arguments, &dirty, &mut watch)? {
        Some(Commit { id, is_dirty: true }) => id + &dirty,
        Some(Commit { id, is_dirty: false }) => id,
        None => fallback,
    };
    Ok(watch.around_text(&text))
}

fn find_commit(
    span: Span,
    arguments: &Arguments,
    mark: &str,
    watch: &mut Watch,
) -> Result<Option<Commit>> {
    let has_fallback = arguments.get("fallback").is_some();
    git::commit(Request { span, has_fallback, marks_edits: !mark.is_empty() }, watch)
}

/// The options whose text is given as it is.
struct Texts {
    fallback: String,
    dirty: String,
}

impl Texts {
    fn evaluate(arguments: &Arguments, default_mark: &str, watch: &mut Watch) -> Result<Self> {
        let mut text_of = |option, default: &str, example| {
            let Some(value) = arguments.get(option) else { return Ok(default.to_owned()) };
            let otherwise = format!("`{option}` must be a string literal, such as \"{example}\"");
            text::evaluate(value, &otherwise, watch)
        };
        Ok(Self {
            fallback: text_of("fallback", "", "unreleased")?,
            dirty: text_of("dirty", default_mark, "-dirty")?,
        })
    }
}

/// What is to be named.
enum Subject {
    Hex(String),
    Commit(Commit),
    Bytes(Vec<u8>),
    Decimal(String),
    Text(Vec<u8>),
    /// The path of a constant, whose value only rustc can see.
    Constant,
    /// Nothing, and there is a fallback.
    Absent,
}

impl Subject {
    fn evaluate<'a>(
        arguments: &'a Arguments,
        texts: &Texts,
        watch: &mut Watch,
    ) -> Result<(Self, &'a Value)> {
        let (option, value) = only_input(arguments)?;
        let fallback = arguments.get("fallback");
        if option.is_empty() && value.is_word("git") {
            let commit = find_commit(value.span(), arguments, &texts.dirty, watch)?;
            return Ok((commit.map_or(Self::Absent, Self::Commit), value));
        }
        if let Some(dirty) = arguments.get("dirty") {
            return Err(
                dirty.error("only a commit can have edits; leave `dirty` out, or name `git`")
            );
        }
        let subject = match (text::optional_variable(value, NOT_CONSTANT, watch)?, fallback) {
            (Some(name), _) => match text::variable(&name, value, watch)? {
                Some(text) if !text.is_empty() => Self::of_text(option, text, value, watch)?,
                _ if fallback.is_some() => Self::Absent,
                _ => {
                    return Err(editor::only_in_the_build(value.error(format_args!(
                        "the environment variable {} is empty or not set; set it for the build, \
                         or give `fallback = \"...\"`",
                        Printable(&name)
                    ))));
                }
            },
            (None, Some(fallback)) => {
                return Err(fallback.error(
                    "this input is never missing; leave `fallback` out, or name `git` or an `option_env!`",
                ));
            }
            (None, None) => match (option, value.bytes(), value.integer()) {
                ("", Some(bytes), _) => Self::Bytes(bytes),
                ("text", Some(bytes), _) => Self::Text(bytes),
                ("", _, Some(number)) => Self::Decimal(number.base10_digits().to_owned()),
                ("", ..) if value.is_constant() => Self::Constant,
                ("", ..) if value.is_number() => {
                    return Err(value.error("this is not an integer; put a hex digest in quotes"));
                }
                _ => Self::of_text(
                    option,
                    text::evaluate(value, NOT_CONSTANT, watch)?,
                    value,
                    watch,
                )?,
            },
        };
        Ok((subject, value))
    }

    /// What `text` stands for as the value of `option`.
    fn of_text(option: &str, text: String, value: &Value, watch: &mut Watch) -> Result<Self> {
        Ok(match option {
            "text" => Self::Text(text.into_bytes()),
            "file" => {
                Self::Text(text::file(&text, &in_package(&text), text::PACKAGE, value, watch)?)
            }
            _ => Self::Hex(text),
        })
    }
}

/// The input, and the option that gave it. That is empty for the first argument.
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
        (None, _) => Err(Error::new(
            arguments.span,
            "there is nothing to name; give a digest, `text = \"...\"` or `file = \"...\"`",
        )),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_literal_expands_to_a_literal_and_nothing_else() {
        let name =
            human(quote!(sayhash concat!("35", 'e', 6), words = 2, separator = "\"")).unwrap();
        assert_eq!(name.to_string(), r#""double\"undress""#);
    }

    #[test]
    fn a_literal_with_a_suffix_is_not_taken_for_one_without() {
        for input in [quote!("7528880a"x), quote!(b"abcd"x), quote!(concat!("7528880", 'a'x))] {
            assert_eq!(human(quote!(sayhash #input)).unwrap_err().to_string(), NOT_CONSTANT);
        }
    }
}
