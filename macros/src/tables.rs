//! `wordlist!`, `blocklist!` and `namer!`.

use std::fmt::Write;

use proc_macro::{Delimiter, TokenStream};
use sayhash_codegen::internal::{expression, string};
use sayhash_codegen::{Loaded, Scheme};
use sayhash_runtime::catalog::{Setting, takes};
use sayhash_runtime::inspect::{separator, word_count};

use crate::arguments::Arguments;
use crate::error::{Error, Result};
use crate::lists;
use crate::options::{NAMING, Options};
use crate::tokens::{code, group, join};
use crate::watch::Watch;

/// What the code calls `sayhash::__internal`.
const INTERNAL: &str = "__sayhash";

/// Gives the source of a constant expression for a macro's arguments.
type Source = fn(TokenStream, &mut Watch) -> Result<String>;

pub(crate) fn expand(tokens: TokenStream, source: Source) -> TokenStream {
    let (mut tokens, mut watch) = (tokens.into_iter(), Watch::default());
    let sayhash = tokens.next().into_iter().collect();
    source(tokens.collect(), &mut watch).map_or_else(Error::expand, |source| {
        let body =
            join([code("use"), sayhash, code(&format!("::__internal as {INTERNAL}; {source}"))]);
        // The constant lets the tables outlive the expression even outside a `static`.
        watch.around_tables(join([code("const"), group(Delimiter::Brace, body)]))
    })
}

pub(crate) fn wordlist(tokens: TokenStream, watch: &mut Watch) -> Result<String> {
    let options = [
        "scheme",
        "words",
        "separator",
        "substitutions",
        "blocklist",
        "min_distance",
        "max_length",
    ];
    let arguments = Arguments::parse(tokens, &options, &[])?.first_as("wordlist");
    let otherwise = "this scheme has no wordlist; choose classic, humanhash3 or clear";
    list(&arguments, Scheme::Classic, (Setting::Wordlist, otherwise), watch)
}

pub(crate) fn blocklist(tokens: TokenStream, watch: &mut Watch) -> Result<String> {
    let arguments = Arguments::parse(tokens, &["scheme"], &[])?.first_as("blocklist");
    let otherwise = "`blocklist!` is for regidi and regidi-0.1; for a word scheme, give \
        `blocklist` to `wordlist!`";
    list(&arguments, Scheme::Regidi, (Setting::Length, otherwise), watch)
}

/// `only` is a setting that just the schemes of this macro take, and what to tell the others.
fn list(
    arguments: &Arguments,
    default: Scheme,
    only: (Setting, &str),
    watch: &mut Watch,
) -> Result<String> {
    let scheme = lists::scheme(arguments, default)?;
    if let Some(value) = arguments.get("scheme").filter(|_| !takes(scheme, only.0)) {
        return Err(value.error(only.1));
    }
    tables(&*lists::load(arguments, scheme, watch)?)
}

fn tables(loaded: &Loaded) -> Result<String> {
    expression(loaded, INTERNAL).map_err(Error::at_call)
}

pub(crate) fn namer(tokens: TokenStream, watch: &mut Watch) -> Result<String> {
    let arguments = Arguments::parse(tokens, &NAMING, &[])?;
    if let Some(value) = &arguments.first {
        return Err(value.error("`namer!` takes only options; write `option = value`, such as `wordlist = \"words.txt\"`"));
    }
    let scheme = lists::scheme(&arguments, Scheme::default())?;
    let loaded = lists::load(&arguments, scheme, watch)?;
    let (namer, has) = (loaded.namer(), |option| arguments.get(option).is_some());
    let Options { short, length, mix } = Options::read(&arguments, namer)?;
    let lists = match arguments.all("wordlist").count() {
        2.. => Some("wordlists"),
        _ if has("wordlist") || has("substitutions") => Some("wordlist"),
        _ => (has("blocklist") && takes(scheme, Setting::Length)).then_some("blocklist"),
    };
    let lists = lists.map(|method| Ok((method, format!("const {{ &{} }}", tables(&loaded)?))));
    let calls = [
        lists.transpose()?,
        has("words").then(|| ("words", word_count(&namer).to_string())),
        has("separator").then(|| ("separator", string(separator(&namer)))),
        short.map(|short| ("short", format!("{INTERNAL}::Short::{short:?}"))),
        length.map(|length| ("length", length.to_string())),
        mix.then(|| ("mix", "true".to_owned())),
    ];
    let mut source = format!("{INTERNAL}::namer({INTERNAL}::Scheme::{scheme:?})");
    for (method, value) in calls.into_iter().flatten() {
        let _ = write!(source, ".{method}({value})");
    }
    Ok(source)
}
