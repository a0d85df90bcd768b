//! Lists as Python programs give them: a path, the bytes of a file, or the entries.

use std::path::PathBuf;
use std::sync::OnceLock;

use pyo3::exceptions::PyUserWarning;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict, PyFrozenSet, PySet, PyString, PyTuple};
use sayhash::lists::{Case, Lists, Loaded, Source};
use sayhash::schemes::Scheme;
use sayhash_codegen::internal::{
    self, ListOptions, MAX_ROWS, Printable, inline, is_text_of_a_list, mark_utf16, read_list,
};

use crate::buffer::{Bytes, Items, nameable_view};
use crate::errors::{invalid, mistyped};
use crate::options::{Given, Options, number, text};
use crate::values::is_instance;

/// No scheme takes a list of fewer words.
const FEWEST_WORDS: usize = 16;

/// A list, and a value that gives the same list on a machine that lacks its file.
type Held<'py> = (Source, Bound<'py, PyAny>);

/// The scheme's own lists in a letter case. They are made on first use, and kept.
pub(crate) fn built_in(scheme: Scheme, case: Case) -> PyResult<&'static Loaded> {
    type InEachCase = [OnceLock<Loaded>; Case::ALL.len()];
    static MADE: [InEachCase; Scheme::ALL.len()] =
        [const { [const { OnceLock::new() }; Case::ALL.len()] }; Scheme::ALL.len()];
    let slot = &MADE[scheme as usize][case as usize];
    if let Some(loaded) = slot.get() {
        return Ok(loaded);
    }
    let loaded = Lists::new().scheme(scheme).case(case).load().map_err(invalid)?;
    Ok(slot.get_or_init(|| loaded))
}

/// Reads and validates the lists, and puts in `kept` the keywords that give them again. Lists that
/// `are_stored` in a pickle need only have a meaning.
pub(crate) fn load<'py>(
    options: &Options,
    separator: Option<&str>,
    [wordlist, substitutions, blocklist, pin, min_distance, max_length]: [Given<'_, 'py>; 6],
    are_stored: bool,
    kept: &Bound<'py, PyDict>,
) -> PyResult<Loaded> {
    let mut lists = ListOptions {
        scheme: options.scheme,
        words: options.words,
        separator: separator.map(str::to_owned),
        mix: options.mix,
        case: options.case,
        min_distance: number("`min_distance`", min_distance)?.map(|edits| edits as usize),
        max_length: number("`max_length`", max_length)?.map(|bytes| bytes as usize),
        pin: text("`pin`", pin)?.map(str::to_owned),
        length: options.length,
        is_stored: are_stored,
        ..ListOptions::default()
    };
    if let Some(value) = wordlist {
        let held = several(value)?.into_iter().map(|list| words("wordlist", &list));
        let (sources, values): (Vec<_>, Vec<_>) = held.collect::<PyResult<_>>()?;
        kept.set_item("wordlist", values)?;
        (lists.wordlists, lists.is_array) = (sources, true);
    }
    if let Some(value) = substitutions {
        let (source, value) = pairs(value)?;
        kept.set_item("substitutions", value)?;
        lists.substitutions = Some(source);
    }
    if let Some(value) = blocklist {
        let held = blocklists(value)?.into_iter().map(|list| words("blocklist", &in_order(&list)?));
        let (sources, values): (Vec<_>, Vec<_>) = held.collect::<PyResult<_>>()?;
        kept.set_item("blocklist", values)?;
        lists.blocklists = sources;
    }
    if are_stored {
        let all = lists.wordlists.iter_mut().chain(&mut lists.substitutions);
        all.chain(&mut lists.blocklists).for_each(mark_utf16);
    }
    let py = kept.py();
    let loaded = py.detach(|| internal::load(&lists)).map_err(invalid)?;
    for warning in loaded.warnings() {
        py.import("warnings")?
            .call_method1("warn", (warning.to_string(), py.get_type::<PyUserWarning>()))?;
    }
    Ok(loaded)
}

/// The lists in the value of `wordlist`: itself, unless it is a sequence of lists or of paths.
fn several<'py>(value: &Bound<'py, PyAny>) -> PyResult<Vec<Bound<'py, PyAny>>> {
    if is_file(value)? || !is_sequence(value)? {
        return Ok(vec![value.clone()]);
    }
    let entries = entries(value)?;
    let is_path = |text: &Bound<'_, PyString>| text.to_string_lossy().contains(['.', '/', '\\']);
    let is_list = |entry: &Bound<'_, PyAny>| match entry.cast::<PyString>() {
        Ok(text) => entries.len() < FEWEST_WORDS && is_path(text),
        Err(_) => is_sequence_or_file(entry),
    };
    Ok(if entries.iter().any(is_list) { entries } else { vec![value.clone()] })
}

/// The lists in the value of `blocklist`. A sequence of strings is the entries of one list, so
/// `["a.txt", "b.txt"]` blocks those two texts, and `[Path("a.txt"), Path("b.txt")]` reads two files.
fn blocklists<'py>(value: &Bound<'py, PyAny>) -> PyResult<Vec<Bound<'py, PyAny>>> {
    if is_file(value)? || !is_sequence(value)? {
        return Ok(vec![value.clone()]);
    }
    let entries = entries(value)?;
    let is_list = |entry: &Bound<'_, PyAny>| {
        !entry.is_instance_of::<PyString>() && (is_set(entry) || is_sequence_or_file(entry))
    };
    Ok(if entries.iter().any(is_list) { entries } else { vec![value.clone()] })
}

fn is_sequence_or_file(value: &Bound<'_, PyAny>) -> bool {
    matches!(is_sequence(value), Ok(true)) || matches!(is_file(value), Ok(true))
}

fn is_set(value: &Bound<'_, PyAny>) -> bool {
    value.is_instance_of::<PySet>() || value.is_instance_of::<PyFrozenSet>()
}

/// A set as a sorted list, and anything else as it is.
fn in_order<'py>(value: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
    match is_set(value) {
        true => value.py().import("builtins")?.call_method1("sorted", (value,)),
        false => Ok(value.clone()),
    }
}

fn words<'py>(option: &str, value: &Bound<'py, PyAny>) -> PyResult<Held<'py>> {
    if is_file(value)? {
        return file(option, value);
    } else if !is_sequence(value)? {
        return Err(mistyped(&format!("`{option}`"), value, "a path, or a list or tuple of str"));
    }
    let texts = texts(option, &entries(value)?)?;
    let kept = PyTuple::new(value.py(), &texts)?.into_any();
    Ok((inline(texts.into_iter().map(|text| vec![text]).collect()), kept))
}

fn pairs<'py>(value: &Bound<'py, PyAny>) -> PyResult<Held<'py>> {
    const OPTION: &str = "substitutions";
    if is_file(value)? {
        return file(OPTION, value);
    }
    let py = value.py();
    if !is_instance(value, intern!(py, "collections.abc"), intern!(py, "Mapping"))? {
        let wanted = "a path, or a dict from old words to new ones";
        return Err(mistyped("`substitutions`", value, wanted));
    }
    let (old, new) =
        (entries(&value.call_method0("keys")?)?, entries(&value.call_method0("values")?)?);
    let (kept, mut rows) = (PyDict::new(py), Vec::new());
    for (old, new) in texts(OPTION, &old)?.into_iter().zip(texts(OPTION, &new)?) {
        kept.set_item(&old, &new)?;
        rows.push(vec![old, new]);
    }
    Ok((inline(rows), kept.into_any()))
}

/// At most one more than a list may have, so that validation refuses a longer one.
fn entries<'py>(value: &Bound<'py, PyAny>) -> PyResult<Vec<Bound<'py, PyAny>>> {
    value.try_iter()?.take(MAX_ROWS + 1).collect()
}

fn texts(option: &str, entries: &[Bound<'_, PyAny>]) -> PyResult<Vec<String>> {
    let text = |(entry, at): (&Bound<'_, PyAny>, usize)| match entry.cast::<PyString>() {
        Ok(text) => text.to_str().map(str::to_owned),
        Err(_) => Err(mistyped(&format!("entry {at} of `{option}`"), entry, "a str")),
    };
    entries.iter().zip(1..).map(text).collect()
}

fn is_file(value: &Bound<'_, PyAny>) -> PyResult<bool> {
    Ok(value.is_instance_of::<PyString>()
        || value.hasattr(intern!(value.py(), "__fspath__"))?
        || matches!(nameable_view(value)?, Some((_, Items::Bytes))))
}

/// Whether `value` is a `Sequence`, or an array or a column such as numpy and pandas have.
fn is_sequence(value: &Bound<'_, PyAny>) -> PyResult<bool> {
    let py = value.py();
    // A pandas table has no `tolist`, and iterating over it would give the titles of its columns.
    Ok(is_instance(value, intern!(py, "collections.abc"), intern!(py, "Sequence"))?
        || value.hasattr(intern!(py, "tolist"))? && value.len().is_ok())
}

fn file<'py>(option: &str, value: &Bound<'py, PyAny>) -> PyResult<Held<'py>> {
    if let Some(content) = Bytes::of(value)? {
        let kept = PyBytes::new(value.py(), content.as_slice()).into_any();
        return Ok((Source::text(option, content.as_slice()), kept));
    }
    let path: PathBuf = value.extract()?;
    let name = path.display().to_string();
    let content = match value.py().detach(|| read_list(&path)) {
        // Loading says what was meant.
        Err(_) if is_text_of_a_list(&name) => return Ok((path.into(), value.clone())),
        content => content,
    };
    let content =
        content.map_err(|cause| invalid(format_args!("{}: {cause}", Printable(&name))))?;
    let kept = PyBytes::new(value.py(), &content).into_any();
    Ok((Source::text(name, content), kept))
}
