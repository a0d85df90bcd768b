//! What Python programs hold a digest in.

use pyo3::exceptions::PyTypeError;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyInt, PyString};
use sayhash::input::Input;
use sayhash::{Error, Namer};
use sayhash_parse::{has_uneven_groups, is_time_ordered_uuid, plain_digest, read_hex};
use sayhash_runtime::inspect::gives_prefix;

use crate::buffer::{Bytes, LARGE};
use crate::errors::{invalid, not_bytes};
use crate::text::Text;
use crate::values::{cast, integer, low_bits, uuid};
use crate::warnings::{TIME_ORDERED, UNEVEN_GROUPS, warn, warn_if_hex, warn_if_text};

const DASHED_UUID_LEN: usize = 36;
const NAME_ANYTHING: &str = "For any text or number, name `sayhash.text(value)`";

pub(crate) enum Digest<'a, 'py> {
    Hex(&'a str),
    Bytes(Bytes<'py>),
    /// A UUID by its type or its dashes. Its bare digits are `Hex`.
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
            warn_if_hex(value.py(), bytes.as_bytes())?;
            return Ok(Self::Bytes(Bytes::Shared(bytes.clone())));
        }
        match cast::<PyString>(value) {
            Some(text) => Self::of_text(value.py(), text.to_str()?),
            None => Self::of_other(value),
        }
    }

    #[inline(always)]
    fn of_text(py: Python<'_>, text: &'a str) -> PyResult<Self> {
        if let Some(id) = dashed_uuid(text.as_bytes()) {
            return Ok(Self::Uuid(id));
        }
        // Large text is left to the namer, which reads it without the GIL.
        if text.len() < LARGE && has_separator(text) {
            if let Some(id) = enclosed_uuid(text) {
                return Ok(Self::Uuid(id));
            }
            if has_uneven_groups(text) {
                warn(py, UNEVEN_GROUPS)?;
            }
        }
        Ok(Self::Hex(text))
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
            Self::Uuid(id) => Input::bytes(id),
            Self::Int(number) => Input::int(*number),
            Self::Text(data) => Input::text(data),
        }
    }

    /// Warns if the name stands for the digest's start, and that start is a time or plain text.
    #[inline(always)]
    pub(crate) fn warn_if_start_is_shared(
        &self,
        py: Python<'_>,
        namer: &Namer<'_>,
    ) -> PyResult<()> {
        match self {
            Self::Uuid(id) if gives_prefix(namer) && is_time_ordered_uuid(id) => {
                warn(py, TIME_ORDERED)
            }
            Self::Bytes(bytes) if gives_prefix(namer) => warn_if_text(py, bytes.as_slice()),
            _ => Ok(()),
        }
    }

    /// How many bytes have to be read for its name.
    #[inline]
    pub(crate) fn size(&self) -> usize {
        match self {
            Self::Hex(text) => text.len(),
            Self::Bytes(bytes) => bytes.as_slice().len(),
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
        match self {
            Self::Int(_) => PyTypeError::new_err(format!("{error}. {NAME_ANYTHING}")),
            _ if is_text || is_a_number => invalid(format_args!("{error}. {NAME_ANYTHING}")),
            _ => invalid(error),
        }
    }
}

/// Whether `text` has a character that may part two groups of digits.
#[inline(always)]
fn has_separator(text: &str) -> bool {
    // Unlike `any`, this has no early exit, and so compiles to a few vector instructions.
    text.bytes().fold(false, |any, byte| any | matches!(byte, b'-' | b':' | b' '))
}

/// The bytes of `text`, if it is a UUID with its dashes and nothing more.
#[inline(always)]
fn dashed_uuid(text: &[u8]) -> Option<[u8; 16]> {
    if text.len() != DASHED_UUID_LEN || text[8] != b'-' {
        return None;
    }
    plain_digest(text)?.bytes()?.try_into().ok()
}

/// The UUID in text such as `urn:uuid:017f22e2-79b0-…`, if that UUID is the text's digest. In a line
/// of `md5sum`, it may be the path instead.
fn enclosed_uuid(text: &str) -> Option<[u8; 16]> {
    let id = text.as_bytes().windows(DASHED_UUID_LEN).find_map(dashed_uuid)?;
    let mut digest = sayhash_parse::Digest::EMPTY;
    read_hex(text, &mut digest).ok()?;
    (digest.digits() == 2 * id.len() && digest.bytes()? == id).then_some(id)
}
