//! What the drop-in modules build on: the parts of the schemes' rules, and regidi's calls.

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyInt, PyString};
use sayhash::Namer;
use sayhash::input::Input;
use sayhash::schemes::{REGIDI, REGIDI_0_1};
use sayhash_runtime::inspect::{regidi_key_at, regidi_syllables};

use crate::errors::{invalid, mistyped};
use crate::values::{cast, low_bits};

pub(crate) fn namer(scheme: &str) -> PyResult<Namer<'static>> {
    scheme.parse().map(sayhash::schemes::namer).map_err(invalid)
}

/// `data` folded into so many bytes.
#[pyfunction]
pub(crate) fn fold(scheme: &str, data: &[u8], words: usize) -> PyResult<Vec<u8>> {
    Ok(namer(scheme)?.words(words).fold(data).map_err(invalid)?.collect())
}

/// The 64 primary syllables of a regidi scheme, and then the 32 spare ones.
#[pyfunction]
pub(crate) fn syllables(scheme: &str) -> PyResult<Vec<String>> {
    let all = regidi_syllables(&namer(scheme)?).into_iter().flatten();
    Ok(all.map(|letters| String::from_utf8_lossy(letters).into_owned()).collect())
}

/// The key that the syllables at these places spell or replace.
#[pyfunction]
pub(crate) fn key_at(scheme: &str, places: [usize; 3]) -> PyResult<Option<u32>> {
    Ok(regidi_key_at(&namer(scheme)?, places))
}

/// Like the originals, this takes no other integer than an `int`, and no other buffer than `bytes`.
#[inline(always)]
fn regidi<'py>(namer: &Namer<'_>, hash: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyString>> {
    let input = if let Some(number) = cast::<PyInt>(hash) {
        Input::int(low_bits(number)?)
    } else if let Ok(bytes) = hash.cast::<PyBytes>() {
        Input::bytes(bytes.as_bytes())
    } else {
        return Err(mistyped("`hash`", hash, "an int or bytes"));
    };
    let name = namer.name(input).and_then(|name| name.to_name());
    Ok(PyString::new(hash.py(), name.as_ref().map_err(invalid)?))
}

macro_rules! digests {
    ($($(#[$doc:meta])* $function:ident = $namer:expr;)*) => {$(
        $(#[$doc])*
        #[pyfunction]
        pub(crate) fn $function<'py>(hash: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyString>> {
            regidi(&$namer, hash)
        }
    )*};
}

digests! {
    /// Three syllables for the low 18 bits of an int, or of bytes read as a big-endian int.
    digest18_current = REGIDI;
    /// The syllables of `digest18`, and two digits for the next 6 bits.
    digest24_current = REGIDI.length(24);
    /// Three syllables for the low 18 bits of an int, or of bytes read as a big-endian int.
    digest18_0_1 = REGIDI_0_1;
    /// The syllables of `digest18`, and two digits for the next 7 bits.
    digest24_0_1 = REGIDI_0_1.length(24);
}
