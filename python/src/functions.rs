//! The functions of the package that need no `Namer`.

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyInt, PyString};
use sayhash::CLEAR;
use sayhash::schemes::{REGIDI, TWOTEN};
use sayhash_runtime::limits::MAX_PHRASE_WORDS;

use crate::buffer::{Bytes, detach_if_large, nameable_view};
use crate::digest::Digest;
use crate::errors::{invalid, not_bytes};
use crate::lists;
use crate::namer::{Namer, name};
use crate::options::{Options, check_size, text};
use crate::text::Text;
use crate::values::integer;

/// The name of a digest: a str, a bytes-like object, a UUID, a hashlib object, or for regidi an int.
///
/// The scheme is `classic` unless given. Your own lists are read at every call, so keep them in a
/// `Namer`.
#[pyfunction]
#[pyo3(signature = (digest, *, words=None, separator=None, scheme=None, short=None, length=None, mix=None, case=None, wordlist=None, substitutions=None, blocklist=None, pin=None))]
#[expect(clippy::too_many_arguments)]
pub(crate) fn humanize<'py>(
    digest: &Bound<'py, PyAny>,
    words: Option<&Bound<'py, PyAny>>,
    separator: Option<&Bound<'py, PyAny>>,
    scheme: Option<&Bound<'py, PyAny>>,
    short: Option<&Bound<'py, PyAny>>,
    length: Option<&Bound<'py, PyAny>>,
    mix: Option<&Bound<'py, PyAny>>,
    case: Option<&Bound<'py, PyAny>>,
    wordlist: Option<&Bound<'py, PyAny>>,
    substitutions: Option<&Bound<'py, PyAny>>,
    blocklist: Option<&Bound<'py, PyAny>>,
    pin: Option<&Bound<'py, PyAny>>,
) -> PyResult<Bound<'py, PyString>> {
    let options = Options::read([scheme, words, short, length, mix, case])?;
    let separator = text("`separator`", separator)?;
    if wordlist.or(substitutions).or(blocklist).or(pin).is_none() {
        let namer = match options.case {
            None => sayhash::schemes::namer(options.scheme),
            Some(case) => lists::built_in(options.scheme, case)?.namer(),
        };
        return name(&options.apply(namer, separator)?, digest);
    }
    let given = [wordlist, substitutions, blocklist, pin, None, None];
    let namer = Namer::load(digest.py(), options, separator, given, false)?;
    name(&namer.inner()?, digest)
}

/// A whole digest of 1 to 64 bytes as `clear` words and a check word.
#[pyfunction]
#[pyo3(signature = (digest, *, separator="-"))]
pub(crate) fn encode(digest: &Bound<'_, PyAny>, separator: &str) -> PyResult<String> {
    check_size(MAX_PHRASE_WORDS, separator)?;
    let digest = Digest::of(digest)?;
    let phrase =
        sayhash_runtime::encode(&CLEAR, digest.input()).map_err(|error| digest.refusal(error))?;
    Ok(phrase.separator(separator).to_string())
}

/// The digest that `encode` made this phrase of, in hex. The check word catches a wrong word.
#[pyfunction]
pub(crate) fn decode(phrase: &str) -> PyResult<String> {
    Ok(sayhash::reading::decode(phrase).map_err(invalid)?.hex().to_string())
}

/// The twoten name of any data, and of a str in UTF-8: always ten characters.
#[pyfunction]
pub(crate) fn twoten<'py>(data: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyString>> {
    let name_of =
        |bytes: &[u8]| detach_if_large(data.py(), bytes.len(), || sayhash::schemes::twoten(bytes));
    let name = match data.cast::<PyString>() {
        Err(_) if data.is_instance_of::<Text>() => return name(&TWOTEN, data),
        Ok(text) => name_of(text.to_str()?.as_bytes()),
        Err(_) => {
            let wrong = || not_bytes("the data", data, "a str or a bytes-like object");
            name_of(Bytes::of(data)?.ok_or_else(wrong)?.as_slice())
        }
    };
    Ok(PyString::new(data.py(), &name))
}

/// Three syllables for the low 18 bits of an integer, or of bytes read as a big-endian integer.
#[pyfunction]
pub(crate) fn digest18<'py>(hash: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyString>> {
    regidi(&REGIDI, hash)
}

/// The syllables of `digest18`, and two digits for the next 6 bits.
#[pyfunction]
pub(crate) fn digest24<'py>(hash: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyString>> {
    regidi(&REGIDI.length(24), hash)
}

#[inline(always)]
fn regidi<'py>(
    namer: &sayhash::Namer<'_>,
    hash: &Bound<'py, PyAny>,
) -> PyResult<Bound<'py, PyString>> {
    let is_usual = hash.is_exact_instance_of::<PyInt>() || hash.is_exact_instance_of::<PyBytes>();
    if is_usual
        || hash.is_instance_of::<Text>()
        || integer(hash)?.is_some()
        || nameable_view(hash)?.is_some()
    {
        return name(namer, hash);
    }
    Err(not_bytes("`hash`", hash, "an int or bytes"))
}

/// The 18 or 24 bits that give this regidi name, in any letter case.
#[pyfunction]
pub(crate) fn regidi_key(name: &str) -> PyResult<u32> {
    sayhash::regidi::reverse(name).map_err(invalid)
}
