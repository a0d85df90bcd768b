//! What Python programs hold a digest in.

use pyo3::exceptions::PyTypeError;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyInt, PyString};
use sayhash::{Error, Input};

use crate::buffer::Bytes;
use crate::errors::{invalid, not_bytes};
use crate::values::{cast, integer, low_bits, uuid};
use crate::warnings::warn_if_hex;

pub(crate) enum Digest<'a, 'py> {
    Hex(&'a str),
    Bytes(Bytes<'py>),
    Uuid([u8; 16]),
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
        if let Some(id) = uuid(value)? {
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
        }
    }

    /// The exception for a digest that has no name.
    #[cold]
    pub(crate) fn refusal(&self, error: Error) -> PyErr {
        match self {
            Self::Int(_) => PyTypeError::new_err(error.to_string()),
            Self::Hex(_) | Self::Bytes(_) | Self::Uuid(_) => invalid(error),
        }
    }
}
