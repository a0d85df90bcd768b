//! From a macro's options to loaded lists, with each problem on its token.

use std::cell::RefCell;
use std::rc::Rc;

use proc_macro2::Span;
use sayhash_codegen::internal::{
    self, ListOptions, inline, is_text_of_a_list, origin_of, read_list, resolved,
};
use sayhash_codegen::{Loaded, Problem, Scheme, Source};
use sayhash_runtime::catalog::Setting;
use sayhash_runtime::check_setting;
use syn::{Error, Result};

use crate::arguments::Arguments;
use crate::caller::in_package;
use crate::text;
use crate::value::{Form, Value};
use crate::watch::Watch;

const MAX_CACHED: usize = 32;

/// The scheme, once it is known to take every option that was given.
pub(crate) fn scheme(arguments: &Arguments, default: Scheme) -> Result<Scheme> {
    let scheme = arguments.choice("scheme")?.unwrap_or(default);
    for key in arguments.keys() {
        let checked =
            Setting::from_name(&key.to_string()).map(|setting| check_setting(scheme, setting));
        checked.transpose().map_err(|error| Error::new(key.span(), error))?;
    }
    Ok(scheme)
}

/// The lists for the names that `arguments` describe.
pub(crate) fn load(arguments: &Arguments, scheme: Scheme, watch: &mut Watch) -> Result<Rc<Loaded>> {
    let otherwise = "`separator` must be a string literal, such as \" \"";
    let separator = arguments.get("separator").map(|it| text::evaluate(it, otherwise, watch));
    let otherwise = "`pin` must be a string literal, as `sayhash check` prints it";
    let pin = arguments.get("pin").map(|it| text::evaluate(it, otherwise, watch));
    let mut sources = |option| {
        arguments.all(option).map(|value| source(option, value, watch)).collect::<Result<Vec<_>>>()
    };
    let options = ListOptions {
        scheme,
        words: arguments.number("words")?,
        min_distance: arguments.number("min_distance")?,
        max_length: arguments.number("max_length")?,
        separator: separator.transpose()?,
        mix: arguments.flag("mix")?.unwrap_or(false),
        case: arguments.choice("case")?,
        wordlists: sources("wordlist")?,
        is_array: arguments.all("wordlist").count() > 1,
        substitutions: sources("substitutions")?.pop(),
        blocklists: sources("blocklist")?,
        pin: pin.transpose()?,
        since: None,
        length: arguments.number("length")?,
        is_stored: false,
    };
    let loaded = cached(options).map_err(|error| {
        let on_its_token = |problem| Error::new(span_of(problem, arguments), problem);
        let mut errors = error.problems().iter().map(on_its_token);
        let mut all = errors.next().unwrap_or_else(|| Error::new(arguments.span, &error));
        all.extend(errors);
        all
    })?;
    for warning in loaded.warnings() {
        watch.warning(span_of(warning, arguments), warning.to_string());
    }
    Ok(loaded)
}

/// Loads each set of lists once. The key holds the files' content, so an edit is never missed.
fn cached(options: ListOptions) -> std::result::Result<Rc<Loaded>, sayhash_codegen::Error> {
    thread_local!(static CACHE: RefCell<Vec<(ListOptions, Rc<Loaded>)>> = const { RefCell::new(Vec::new()) });
    CACHE.with_borrow_mut(|cache| {
        if let Some((_, loaded)) = cache.iter().find(|(key, _)| *key == options) {
            return Ok(Rc::clone(loaded));
        }
        let loaded = Rc::new(internal::load(&options)?);
        cache.truncate(MAX_CACHED - 1);
        cache.insert(0, (options, Rc::clone(&loaded)));
        Ok(loaded)
    })
}

fn source(option: &str, value: &Value, watch: &mut Watch) -> Result<Source> {
    if let Some(entries) = entries(value).filter(|_| option != "substitutions") {
        let entry = |entry: &Value| {
            Ok(vec![text::evaluate(entry, "each entry must be a string literal", watch)?])
        };
        return entries?.iter().map(entry).collect::<Result<_>>().map(inline);
    }
    let otherwise =
        format!("`{option}` must be a path in quotes, relative to the folder of Cargo.toml");
    let name = text::evaluate(value, &otherwise, watch)?;
    let path = in_package(&name);
    if !path.exists() && !is_text_of_a_list(&name) {
        // This says what the path is relative to.
        text::file(&name, &path, text::PACKAGE, value, watch)?;
    }
    // Loading says why a file cannot be read.
    let Ok(content) = read_list(&path) else { return Ok(resolved(name, path)) };
    watch.file(&path, &content);
    Ok(Source::text(name, content))
}

/// The entries of `[...]`.
fn entries(value: &Value) -> Option<Result<Vec<Value>>> {
    match &value.form {
        Form::List(entries) => Some(Value::split(entries.clone())),
        _ => None,
    }
}

/// The entry or else the option that has the problem. A built-in list has no token.
fn span_of(problem: &Problem, arguments: &Arguments) -> Span {
    let (option, index) = origin_of(problem);
    let Some(value) = arguments.all(option).nth(index) else { return arguments.span };
    let entry = || Some(entries(value)?.ok()?.get(problem.line()? - 1)?.span());
    entry().unwrap_or_else(|| value.span())
}
