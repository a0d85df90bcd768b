//! What Python programs hold a digest in.

use pyo3::exceptions::{PyTypeError, PyUserWarning};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyInt, PyString};
use sayhash::{Error, Input};
use sayhash_parse::is_usual_digest_len;

use crate::buffer::Bytes;
use crate::errors::{invalid, not_bytes};
use crate::values::{cast, integer, is_instance, low_bits};

/// The fewest digits that git prints of an id.
const SHORT_ID_DIGITS: usize = 7;

pub(crate) enum Digest<'a, 'py> {
    Hex(&'a str),
    Bytes(Bytes<'py>),
    Int(u32),
}

impl<'a, 'py> Digest<'a, 'py> {
    #[inline(always)]
    pub(crate) fn of(value: &'a Bound<'py, PyAny>) -> PyResult<Self> {
        if let Ok(number) = value.cast_exact::<PyInt>() {
            return low_bits(number).map(Self::Int);
        } else if let Ok(bytes) = value.cast_exact::<PyBytes>() {
            warn_if_hex(value.py(), bytes.as_bytes())?;
            return Ok(Self::Bytes(Bytes::Shared(bytes.clone())));
        }
        cast::<PyString>(value)
            .map_or_else(|| Self::of_other(value), |it| it.to_str().map(Self::Hex))
    }

    fn of_other(value: &Bound<'py, PyAny>) -> PyResult<Self> {
        let py = value.py();
        if let Ok(number) = value.cast::<PyInt>() {
            return low_bits(number).map(Self::Int);
        }
        let held = if is_instance(value, intern!(py, "uuid"), intern!(py, "UUID"))? {
            value.getattr(intern!(py, "bytes"))?
        } else if let Some(method) =
            value.getattr_opt(intern!(py, "digest"))?.filter(PyAnyMethods::is_callable)
        {
            method.call0()?
        } else if let Some(number) = integer(value)? {
            return low_bits(&number).map(Self::Int);
        } else {
            value.clone()
        };
        let wanted = "a str, a bytes-like object, a UUID or a hashlib object";
        let bytes = Bytes::of(&held)?.ok_or_else(|| not_bytes("the digest", value, wanted))?;
        if held.is(value) {
            warn_if_hex(py, bytes.as_slice())?;
        }
        Ok(Self::Bytes(bytes))
    }

    #[inline]
    pub(crate) fn input(&self) -> Input<'_> {
        match self {
            Self::Hex(text) => Input::hex(text),
            Self::Bytes(bytes) => Input::bytes(bytes.as_slice()),
            Self::Int(number) => Input::int(*number),
        }
    }

    /// How many bytes have to be read for its name.
    #[inline]
    pub(crate) fn size(&self) -> usize {
        match self {
            Self::Hex(text) => text.len(),
            Self::Bytes(bytes) => bytes.as_slice().len(),
            Self::Int(number) => size_of_val(number),
        }
    }

    /// The exception for a digest that has no name.
    #[cold]
    pub(crate) fn refusal(&self, error: Error) -> PyErr {
        match self {
            Self::Int(_) => PyTypeError::new_err(error.to_string()),
            Self::Hex(_) | Self::Bytes(_) => invalid(error),
        }
    }
}

/// Warns if `bytes` are a digest as a tool prints it, and so were most likely meant as text.
#[inline(always)]
fn warn_if_hex(py: Python<'_>, bytes: &[u8]) -> PyResult<()> {
    // With no early exit, a real digest is let through by one branch that is easy to predict.
    let is_hex = |start: &[u8; SHORT_ID_DIGITS]| {
        start.iter().fold(true, |all, byte| all & byte.is_ascii_hexdigit())
    };
    if !bytes.first_chunk().is_some_and(is_hex) || !is_printed_digest(bytes) {
        return Ok(());
    }
    let message = c"these bytes spell a digest in hex, and are named as raw bytes; call \
        `.decode()` on them to get the name of that digest";
    PyErr::warn(py, &py.get_type::<PyUserWarning>(), message, 1)
}

/// Whether `bytes` are a usual digest in hex, alone or before a file's name, or a line with a
/// short id.
#[cold]
fn is_printed_digest(bytes: &[u8]) -> bool {
    /// One more than SHA-512 has.
    const MAX_DIGITS: usize = 129;
    let digits = bytes.iter().take(MAX_DIGITS).take_while(|it| it.is_ascii_hexdigit()).count();
    let is_usual = digits % 2 == 0 && is_usual_digest_len(digits / 2);
    match &bytes[digits..] {
        b"\n" | b"\r\n" => true,
        rest => is_usual && rest.first().is_none_or(u8::is_ascii_whitespace),
    }
}
