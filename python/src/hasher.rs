//! The base of both `HumanHasher` classes, which takes their usual calls.

use std::convert::Infallible;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyInt, PyList, PyString, PyTuple};
use sayhash::schemes::Scheme;
use sayhash::{CLASSIC, Namer};
use sayhash_parse::plain_digest;
use sayhash_runtime::catalog::DEFAULT_SEPARATOR;
use sayhash_runtime::inspect::{each_index, wordlists};
use sayhash_runtime::tables::Wordlists;

use crate::compat;

/// An argument that may be left out, and for which `None` is a value like any other.
#[derive(Clone, Copy)]
struct Argument<'a, 'py>(Option<Borrowed<'a, 'py, PyAny>>);

impl<'a, 'py> FromPyObject<'a, 'py> for Argument<'a, 'py> {
    type Error = Infallible;

    #[inline]
    fn extract(value: Borrowed<'a, 'py, PyAny>) -> Result<Self, Infallible> {
        Ok(Self(Some(value)))
    }
}

impl<'py> Argument<'_, 'py> {
    fn or(self, default: impl IntoPyObject<'py>, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        self.0.map_or_else(
            || pyo3::IntoPyObjectExt::into_bound_py_any(default, py),
            |it| Ok(it.to_owned()),
        )
    }
}

/// While it has a scheme, this names plain hex itself. Every other call goes to
/// the subclass's `_any_name` or `_any_list`.
#[pyclass(subclass, frozen, module = "sayhash._native")]
pub(crate) struct Hasher {
    /// Where it is in `Scheme::ALL`.
    scheme: AtomicUsize,
    /// Whether `wordlist` is the built-in one.
    is_built_in: AtomicBool,
}

impl Hasher {
    #[inline(always)]
    fn usual<'a>(
        &self,
        hexdigest: &'a Bound<'_, PyAny>,
        words: Argument<'_, '_>,
    ) -> Option<(Namer<'static>, &'a str)> {
        let mut namer = sayhash::schemes::namer(*Scheme::ALL.get(self.scheme.load(Relaxed))?);
        if let Some(words) = words.0 {
            namer = namer.words(words.cast_exact::<PyInt>().ok()?.extract().ok()?);
        }
        let hex = hexdigest.cast_exact::<PyString>().ok()?.to_str().ok()?;
        // With no early exit, this compiles to vector code.
        hex.bytes().fold(true, |all, byte| all & byte.is_ascii_hexdigit()).then_some((namer, hex))
    }
}

#[pymethods]
impl Hasher {
    #[new]
    #[pyo3(signature = (*_args, **_keywords))]
    fn new(_args: &Bound<'_, PyAny>, _keywords: Option<&Bound<'_, PyAny>>) -> Self {
        Self { scheme: usize::MAX.into(), is_built_in: false.into() }
    }

    fn _set_scheme(&self, scheme: Option<&str>, is_built_in: bool) -> PyResult<()> {
        self.is_built_in.store(is_built_in, Relaxed);
        let namer = scheme.map(compat::namer).transpose()?;
        self.scheme.store(namer.map_or(usize::MAX, |it| it.scheme() as usize), Relaxed);
        Ok(())
    }

    /// The name of a digest in hex.
    #[pyo3(signature = (hexdigest, words=Argument(None), separator=Argument(None)))]
    #[pyo3(text_signature = "($self, hexdigest, words=4, separator='-')")]
    fn humanize<'py>(
        this: &Bound<'py, Self>,
        hexdigest: &Bound<'py, PyAny>,
        words: Argument<'_, 'py>,
        separator: Argument<'_, 'py>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let py = this.py();
        let usual = this.get().usual(hexdigest, words).and_then(|(mut namer, hex)| {
            let separator =
                separator.0.as_deref().map(|it| it.cast_exact::<PyString>()).transpose().ok()?;
            if !this.get().is_built_in.load(Relaxed) {
                let separator = separator.unwrap_or_else(|| intern!(py, DEFAULT_SEPARATOR));
                return separator
                    .call_method1(intern!(py, "join"), (own_words(this, &namer, hex)?,))
                    .ok();
            }
            if let Some(separator) = separator {
                namer = namer.separator(separator.to_str().ok()?);
            }
            Some(PyString::new(py, namer.humanize(hex).as_ref().ok()?).into_any())
        });
        if let Some(name) = usual {
            return Ok(name);
        }
        let options =
            (words.or(Wordlists::default_words(1), py)?, separator.or(DEFAULT_SEPARATOR, py)?);
        this.call_method1(intern!(py, "_any_name"), (hexdigest, options.0, options.1))
    }

    /// The words of the name of a digest in hex.
    #[pyo3(signature = (hexdigest, words=Argument(None)))]
    #[pyo3(text_signature = "($self, hexdigest, words=4)")]
    fn _humanize_list<'py>(
        this: &Bound<'py, Self>,
        hexdigest: &Bound<'py, PyAny>,
        words: Argument<'_, 'py>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let py = this.py();
        match this
            .get()
            .usual(hexdigest, words)
            .and_then(|(namer, hex)| own_words(this, &namer, hex))
        {
            Some(list) => Ok(list.into_any()),
            None => this.call_method1(
                intern!(py, "_any_list"),
                (hexdigest, words.or(Wordlists::default_words(1), py)?),
            ),
        }
    }
}

/// The words of the name from the hasher's `wordlist` as it is now, if each is a `str`.
fn own_words<'py>(
    hasher: &Bound<'py, Hasher>,
    namer: &Namer<'_>,
    hex: &str,
) -> Option<Bound<'py, PyList>> {
    let list = hasher.getattr(intern!(hasher.py(), "wordlist")).ok()?;
    let tuple = list.cast_exact::<PyTuple>().ok();
    let (mut words, mut are_all_text) = (Vec::with_capacity(8), true);
    let take =
        |index: usize| match tuple.map_or_else(|| list.get_item(index), |it| it.get_item(index)) {
            Ok(word) if word.is_exact_instance_of::<PyString>() => words.push(word),
            _ => are_all_text = false,
        };
    each_index(namer, plain_digest(hex.as_bytes())?.into(), take).ok()?;
    are_all_text.then(|| PyList::new(hasher.py(), words).ok())?
}

/// The 256 words of `classic`.
#[pyfunction]
pub(crate) fn builtin_words() -> Vec<&'static str> {
    wordlists(&CLASSIC).into_iter().flat_map(|lists| lists.at(0).words()).collect()
}
