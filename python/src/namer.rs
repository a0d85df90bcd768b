//! `sayhash.Namer`.

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict, PyString, PyTuple};
use sayhash::Error;
use sayhash::find::{Search, ranges};
use sayhash::lists::Loaded;
use sayhash::reading::Hex;
use sayhash_runtime::catalog::{Setting, takes};

use crate::buffer::{LARGE, detach_if_large};
use crate::digest::Digest;
use crate::errors::invalid;
use crate::options::{Given, Options, number, text};
use crate::reading::Reading;
use crate::{find, lists};

const NO_DIGITS: &str = "this name tells no digits of its digest, so it cannot be reversed; give \
    the digests that it may be of to `Namer.search`";

/// A scheme with its options and lists, which are validated once.
///
/// It never changes, so threads can share it. A pickle holds the content of its lists.
#[pyclass(frozen, module = "sayhash")]
pub(crate) struct Namer {
    loaded: Loaded,
    options: Options,
    /// What makes this again.
    keywords: Py<PyDict>,
    /// What is wrong with lists that only a pickle may hold.
    refusal: Option<PyErr>,
}

impl Namer {
    pub(crate) fn load(
        py: Python<'_>,
        options: Options,
        separator: Option<&str>,
        given: [Given<'_, '_>; 6],
        is_stored: bool,
    ) -> PyResult<Self> {
        let keywords = PyDict::new(py);
        keywords.set_item("scheme", options.scheme.as_str())?;
        keywords.set_item("words", options.words)?;
        keywords.set_item("separator", separator)?;
        keywords.set_item("short", options.short.map(|short| short.as_str()))?;
        keywords.set_item("length", options.length)?;
        keywords.set_item("mix", options.mix.then_some(true))?;
        keywords.set_item("case", options.case.map(|case| case.as_str()))?;
        let loaded = lists::load(&options, separator, given, is_stored, &keywords)?;
        let namer = Self { loaded, options, keywords: keywords.unbind(), refusal: None };
        namer.inner().map(drop)?;
        Ok(namer)
    }

    #[inline]
    pub(crate) fn inner(&self) -> PyResult<sayhash::Namer<'_>> {
        self.options.apply(self.loaded.namer(), None)
    }
}

#[pymethods]
impl Namer {
    #[new]
    #[pyo3(signature = (*, scheme=None, words=None, separator=None, short=None, length=None, mix=None, case=None, wordlist=None, substitutions=None, blocklist=None, pin=None, min_distance=None, max_length=None))]
    #[expect(clippy::too_many_arguments)]
    fn new<'py>(
        py: Python<'py>,
        scheme: Option<&Bound<'py, PyAny>>,
        words: Option<&Bound<'py, PyAny>>,
        separator: Option<&Bound<'py, PyAny>>,
        short: Option<&Bound<'py, PyAny>>,
        length: Option<&Bound<'py, PyAny>>,
        mix: Option<&Bound<'py, PyAny>>,
        case: Option<&Bound<'py, PyAny>>,
        wordlist: Option<&Bound<'py, PyAny>>,
        substitutions: Option<&Bound<'py, PyAny>>,
        blocklist: Option<&Bound<'py, PyAny>>,
        pin: Option<&Bound<'py, PyAny>>,
        min_distance: Option<&Bound<'py, PyAny>>,
        max_length: Option<&Bound<'py, PyAny>>,
    ) -> PyResult<Self> {
        let options = Options::read([scheme, words, short, length, mix, case])?;
        let given = [wordlist, substitutions, blocklist, pin, min_distance, max_length];
        let separator = text("`separator`", separator)?;
        Self::load(py, options, separator, given, false).or_else(|refusal| {
            match Self::load(py, options, separator, given, true) {
                Ok(stored) => Ok(Self { refusal: Some(refusal), ..stored }),
                Err(_) => Err(refusal),
            }
        })
    }

    // pickle calls `__new__` alone, so a stored namer is not held to the checks that came after it.
    #[pyo3(signature = (**_keywords))]
    fn __init__(&self, py: Python<'_>, _keywords: Option<&Bound<'_, PyDict>>) -> PyResult<()> {
        self.refusal.as_ref().map_or(Ok(()), |refusal| Err(refusal.clone_ref(py)))
    }

    /// The pin of the lists and options. Given as `pin`, it refuses any that would change stored names.
    #[getter]
    fn pin(&self) -> Option<&str> {
        self.loaded.pin()
    }

    /// The name of a digest: a str, a bytes-like object, a UUID, a hashlib object, or for regidi
    /// an int.
    fn humanize<'py>(&self, digest: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyString>> {
        name(&self.inner()?, digest)
    }

    /// The words of the name, in a word scheme.
    fn humanize_list(&self, digest: &Bound<'_, PyAny>) -> PyResult<Vec<String>> {
        let (py, namer) = (digest.py(), self.inner()?);
        let digest = Digest::to_name(digest, &namer)?;
        let input = digest.input();
        let words = || Ok(namer.each_word(input)?.map(str::to_owned).collect());
        detach_if_large(py, digest.size(), words).map_err(|error| digest.refusal(error))
    }

    /// The name of a new random UUID, and that UUID.
    fn uuid<'py>(&self, py: Python<'py>) -> PyResult<(Bound<'py, PyString>, Bound<'py, PyAny>)> {
        let id = py.import("uuid")?.call_method0("uuid4")?;
        Ok((self.humanize(&id)?, id))
    }

    /// The digits of its digest that a name tells, in hex: the first in `clear` and `pet`, and the low
    /// bits in regidi. Other names tell none, and raise a `ValueError`.
    fn reverse(&self, name: &str) -> PyResult<String> {
        if !takes(self.options.scheme, Setting::Reverse) || self.options.mix {
            return Err(invalid(NO_DIGITS));
        } else if takes(self.options.scheme, Setting::Key) {
            return Ok(format!("{:x}", self.inner()?.key(name).map_err(invalid)?));
        }
        let prefix = self.inner()?.read(name).map_err(invalid)?.prefix();
        prefix.map(|hex| hex.to_string()).ok_or_else(|| invalid(NO_DIGITS))
    }

    /// A name of a word scheme as it was meant, with the words that were corrected.
    fn read(&self, name: &str) -> PyResult<Reading> {
        Ok(Reading::of(&self.inner()?.read(name).map_err(invalid)?))
    }

    /// A `Hit` for each record whose name is in `text`, which may be a whole message.
    ///
    /// A record is a digest, unless `key` gives its digest. One that is `None` is passed over. With
    /// `guess`, and if nothing matches, it gives those of the nearest name, unless that is too far.
    #[pyo3(signature = (text, records, *, key=None, guess=false))]
    fn search<'py>(
        &self,
        text: &Bound<'py, PyString>,
        records: &Bound<'py, PyAny>,
        key: Option<&Bound<'py, PyAny>>,
        guess: bool,
    ) -> PyResult<Vec<Bound<'py, PyAny>>> {
        let (namer, message) = (self.inner()?, text.to_string_lossy());
        let start = if guess { Search::guessing } else { Search::new };
        let hits = find::run(|| start(&namer, &message), records, key)?;
        let class = text.py().import("sayhash._types")?.getattr("Hit")?;
        hits.into_iter().map(|hit| class.call1((hit.record, hit.name, hit.how.as_str()))).collect()
    }

    /// The lowest and the highest digest of each name that `search` sees in `text`. Both are included.
    ///
    /// Give the length of your digests: `bytes` for ends as bytes, or `digits` for ends in hex.
    #[pyo3(signature = (text, digits=None, *, bytes=None))]
    fn ranges<'py>(
        &self,
        text: &Bound<'py, PyString>,
        digits: Option<&Bound<'py, PyAny>>,
        bytes: Option<&Bound<'py, PyAny>>,
    ) -> PyResult<Vec<(Bound<'py, PyAny>, Bound<'py, PyAny>)>> {
        let length = match (number("`digits`", digits)?, number("`bytes`", bytes)?) {
            (Some(digits), None) => digits as usize,
            (None, Some(bytes)) => (bytes as usize).saturating_mul(2),
            _ => {
                return Err(PyTypeError::new_err(
                    "give either `bytes` or `digits`, as in `bytes=32`",
                ));
            }
        };
        let (py, namer, message) = (text.py(), self.inner()?, text.to_string_lossy());
        let end = |hex: Hex| match bytes {
            Some(_) => PyBytes::new(py, hex.as_bytes()).into_any(),
            None => PyString::new(py, &hex.to_string()).into_any(),
        };
        let ends = py.detach(|| ranges(&namer, &message, length)).map_err(invalid)?;
        Ok(ends.into_iter().map(|(lowest, highest)| (end(lowest), end(highest))).collect())
    }

    fn __getnewargs_ex__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyTuple>, Bound<'py, PyDict>)> {
        Ok((PyTuple::empty(py), self.keywords.bind(py).copy()?))
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        let mut shown = Vec::new();
        for (keyword, value) in self.keywords.bind(py).iter().filter(|(_, it)| !it.is_none()) {
            let is_list =
                ["wordlist", "substitutions", "blocklist"].contains(&&*keyword.to_string());
            let value = if is_list { "...".to_owned() } else { value.repr()?.to_string() };
            shown.push(format!("{keyword}={value}"));
        }
        Ok(format!("Namer({})", shown.join(", ")))
    }
}

/// The name of `value`, which is on the stack until Python has it, if it fits there.
#[inline(always)]
pub(crate) fn name<'py>(
    namer: &sayhash::Namer<'_>,
    value: &Bound<'py, PyAny>,
) -> PyResult<Bound<'py, PyString>> {
    let digest = Digest::to_name(value, namer)?;
    if digest.size() >= LARGE {
        return any_name(value.py(), namer, &digest);
    }
    let short = match &digest {
        Digest::Hex(text) => namer.humanize(text),
        _ => namer.name(digest.input()).and_then(|name| name.to_name()),
    };
    match &short {
        Ok(name) => Ok(PyString::new(value.py(), name)),
        Err(Error::NameTooLong { .. }) => any_name(value.py(), namer, &digest),
        Err(error) => Err(digest.refusal(*error)),
    }
}

/// The name of a digest, however long either is.
#[cold]
fn any_name<'py>(
    py: Python<'py>,
    namer: &sayhash::Namer<'_>,
    digest: &Digest<'_, 'py>,
) -> PyResult<Bound<'py, PyString>> {
    let input = digest.input();
    let name = detach_if_large(py, digest.size(), || namer.string(input));
    Ok(PyString::new(py, &name.map_err(|error| digest.refusal(error))?))
}
