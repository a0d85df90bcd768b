//! From a macro's options to loaded lists, with each problem on its token.

use std::cell::RefCell;
use std::rc::Rc;

use proc_macro2::Span;
use sayhash_codegen::internal::{inline, origin_of, read_list, resolved};
use sayhash_codegen::{Lists, Loaded, Problem, Scheme, Source};
use sayhash_runtime::catalog::Setting;
use sayhash_runtime::check_setting;
use syn::{Error, Result};

use crate::arguments::Arguments;
use crate::caller::in_package;
use crate::text;
use crate::value::{Form, Value};
use crate::watch::Watch;

const MAX_CACHED: usize = 32;

/// An option, and the method that sets it.
type Setter<T> = (&'static str, fn(Lists, T) -> Lists);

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

pub(crate) fn load(arguments: &Arguments, scheme: Scheme, watch: &mut Watch) -> Result<Rc<Loaded>> {
    let mut lists = Lists::new().scheme(scheme);
    let numbers: [Setter<usize>; 3] = [
        ("words", Lists::words),
        ("min_distance", Lists::min_distance),
        ("max_length", Lists::max_length),
    ];
    for (option, set) in numbers {
        if let Some(number) = arguments.number(option)? {
            lists = set(lists, number);
        }
    }
    if let Some(value) = arguments.get("separator") {
        lists = lists.separator(text::evaluate(
            value,
            "`separator` must be a string literal, such as \" \"",
            watch,
        )?);
    }
    if let Some(case) = arguments.choice("case")? {
        lists = lists.case(case);
    }
    let wordlists = arguments.all("wordlist").map(|value| source("wordlist", value, watch));
    let mut wordlists = wordlists.collect::<Result<Vec<_>>>()?;
    lists = match wordlists.len() {
        0 => lists,
        1 => lists.wordlist(wordlists.remove(0)),
        _ => lists.wordlists(wordlists),
    };
    let sources: [Setter<Source>; 2] =
        [("substitutions", Lists::substitutions), ("blocklist", Lists::blocklist)];
    for (option, set) in sources {
        if let Some(value) = arguments.get(option) {
            lists = set(lists, source(option, value, watch)?);
        }
    }
    let loaded = cached(lists).map_err(|error| {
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
fn cached(lists: Lists) -> std::result::Result<Rc<Loaded>, sayhash_codegen::Error> {
    thread_local!(static CACHE: RefCell<Vec<(Lists, Rc<Loaded>)>> = const { RefCell::new(Vec::new()) });
    CACHE.with_borrow_mut(|cache| {
        if let Some((_, loaded)) = cache.iter().find(|(key, _)| *key == lists) {
            return Ok(Rc::clone(loaded));
        }
        let loaded = Rc::new(lists.load()?);
        cache.truncate(MAX_CACHED - 1);
        cache.insert(0, (lists, Rc::clone(&loaded)));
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
    if !path.exists() {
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
