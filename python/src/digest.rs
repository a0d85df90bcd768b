//! What Python programs hold a digest in.

use pyo3::exceptions::PyTypeError;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyInt, PyString};
use sayhash::input::Input;
use sayhash::{Error, Namer};
use sayhash_parse::{Clue, MIN_ID_DIGITS, clue_in_text};
use sayhash_runtime::inspect::{with_clue, wordlists};

use crate::buffer::{Bytes, is_many};
use crate::errors::{MANY, invalid, not_bytes};
use crate::text::Text;
use crate::values::{cast, integer, low_bits, uuid};

const NAME_ANYTHING: &str = "For any text or number, name `sayhash.digest_of(value)`";

pub(crate) enum Digest<'a, 'py> {
    Hex(&'a str),
    Bytes(Bytes<'py>, Clue),
    /// The memory of an array that holds many ids.
    Array(Bytes<'py>),
    Uuid([u8; 16]),
    Int(u32),
    Text(&'a [u8]),
}

impl<'a, 'py> Digest<'a, 'py> {
    #[inline(always)]
    pub(crate) fn of(value: &'a Bound<'py, PyAny>) -> PyResult<Self> {
        if let Ok(number) = value.cast_exact::<PyInt>() {
            return low_bits(number).map(Self::Int);
        } else if let Ok(bytes) = value.cast_exact::<PyBytes>() {
            return Ok(Self::Bytes(Bytes::Shared(bytes.clone()), clue_in(bytes.as_bytes())));
        }
        match cast::<PyString>(value) {
            Some(text) => text.to_str().map(Self::Hex),
            None => Self::of_other(value),
        }
    }

    /// The same for a digest that `namer` is to name, and not only to compare.
    #[inline(always)]
    pub(crate) fn to_name(value: &'a Bound<'py, PyAny>, namer: &Namer<'_>) -> PyResult<Self> {
        match Self::of(value)? {
            Self::Array(_) if wordlists(namer).is_some() => Err(invalid(MANY)),
            digest => Ok(digest),
        }
    }

    fn of_other(value: &'a Bound<'py, PyAny>) -> PyResult<Self> {
        let py = value.py();
        if let Ok(number) = value.cast::<PyInt>() {
            return low_bits(number).map(Self::Int);
        } else if let Ok(text) = value.cast_exact::<Text>() {
            return Ok(Self::Text(&text.get().0));
        } else if let Some(id) = uuid(value)? {
            return Ok(Self::Uuid(id));
        }
        let held = if let Some(method) =
            value.getattr_opt(intern!(py, "digest"))?.filter(PyAnyMethods::is_callable)
        {
            method.call0()?
        } else if let Some(number) = integer(value)? {
            return low_bits(&number).map(Self::Int);
        } else {
            value.clone()
        };
        let wanted = "a str, a bytes-like object, a uuid.UUID or a hashlib object";
        let bytes = Bytes::of(&held)?.ok_or_else(|| not_bytes("the digest", value, wanted))?;
        // What a hashlib object gives is a hash, of whatever length.
        let clue = if held.is(value) { clue_in(bytes.as_slice()) } else { Clue::Trusted };
        Ok(if held.is(value) && is_many(value)? {
            Self::Array(bytes)
        } else {
            Self::Bytes(bytes, clue)
        })
    }

    #[inline]
    pub(crate) fn input(&self) -> Input<'_> {
        match self {
            Self::Hex(text) => Input::hex(text),
            Self::Bytes(bytes, clue) => {
                with_clue(sayhash_parse::Digest::new(bytes.as_slice()), *clue)
            }
            Self::Array(bytes) => Input::bytes(bytes.as_slice()),
            Self::Uuid(id) => with_clue(sayhash_parse::Digest::new(id), Clue::Uuid),
            Self::Int(number) => Input::int(*number),
            Self::Text(data) => Input::text(data),
        }
    }

    /// How many bytes have to be read for its name.
    #[inline]
    pub(crate) fn size(&self) -> usize {
        match self {
            Self::Hex(text) => text.len(),
            Self::Bytes(bytes, _) | Self::Array(bytes) => bytes.as_slice().len(),
            Self::Uuid(id) => id.len(),
            Self::Int(number) => size_of_val(number),
            Self::Text(data) => data.len(),
        }
    }

    /// The exception for a digest that has no name.
    #[cold]
    pub(crate) fn refusal(&self, error: Error) -> PyErr {
        // `str(100)` is taken for hex, and fails only by its length.
        let is_a_number =
            matches!(self, Self::Hex(text) if text.bytes().all(|b| b.is_ascii_digit()));
        let is_text =
            matches!(error, Error::BadDigit { .. } | Error::NoDigits | Error::SecondLine { .. });
        match (self, error) {
            (Self::Int(_), _) => PyTypeError::new_err(error.to_string()),
            (_, Error::NotAHash(_)) => invalid(error),
            (_, Error::HexAsBytes) => invalid(format_args!("{error}, with `.decode()`")),
            _ if is_text || is_a_number => invalid(format_args!("{error}. {NAME_ANYTHING}")),
            _ => invalid(error),
        }
    }
}

/// Whether `bytes` are text, going by their content. js/src/digest.ts has the same rule.
///
/// Fewer than one hash in 100 million looks so. 20 bytes are all printable once in 220 million. 16 are
/// once in 5 million, so they have to be made of the 70 characters that ids usually have.
#[inline(always)]
fn clue_in(bytes: &[u8]) -> Clue {
    // With no early exit, a real digest is let through by one branch that is easy to predict.
    let is_printable = |byte: &u8| matches!(byte, b' '..=b'~' | b'\t' | b'\n' | b'\r');
    let begins_with_text =
        |count: usize| bytes.iter().take(count).fold(true, |all, it| all & is_printable(it));
    if bytes.len() < MIN_ID_DIGITS || !begins_with_text(8) || !begins_with_text(32) {
        return Clue::None;
    }
    let is_usual = |byte: &u8| byte.is_ascii_alphanumeric() || b" -_.,:/@".contains(byte);
    let is_long_enough = bytes.len() > 16 || bytes.len() == 16 && bytes.iter().all(is_usual);
    Some(clue_in_text(bytes))
        .filter(|&clue| clue == Clue::HexText || is_long_enough)
        .unwrap_or(Clue::None)
}
