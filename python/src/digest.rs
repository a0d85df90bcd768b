//! What Python programs hold a digest in.

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBytes, PyInt, PyMemoryView, PyString, PyType};
use pyo3::{PyTypeInfo, intern};
use sayhash::{Error, Input};

use crate::errors::{invalid, mistyped};

pub(crate) enum Digest<'a, 'py> {
    Hex(&'a str),
    Bytes(Bound<'py, PyBytes>),
    Int(u32),
}

impl<'a, 'py> Digest<'a, 'py> {
    #[inline(always)]
    pub(crate) fn of(value: &'a Bound<'py, PyAny>) -> PyResult<Self> {
        if let Ok(number) = value.cast_exact::<PyInt>() {
            return low_bits(number).map(Self::Int);
        }
        cast::<PyString>(value)
            .map_or_else(|| Self::of_other(value), |it| it.to_str().map(Self::Hex))
    }

    fn of_other(value: &Bound<'py, PyAny>) -> PyResult<Self> {
        static UUID: PyOnceLock<Py<PyType>> = PyOnceLock::new();
        let py = value.py();
        if let Ok(bytes) = value.cast_exact::<PyBytes>() {
            return Ok(Self::Bytes(bytes.clone()));
        } else if let Ok(number) = value.cast::<PyInt>() {
            return low_bits(number).map(Self::Int);
        }
        let bytes = if value.is_instance(UUID.import(py, "uuid", "UUID")?)? {
            value.getattr(intern!(py, "bytes"))?
        } else {
            match value.getattr_opt(intern!(py, "digest"))?.filter(PyAnyMethods::is_callable) {
                Some(method) => method.call0()?,
                None => value.clone(),
            }
        };
        let wanted = "a str, a bytes-like object, a UUID or a hashlib object";
        bytes_like(&bytes)?.map(Self::Bytes).ok_or_else(|| mistyped("the digest", value, wanted))
    }

    #[inline]
    pub(crate) fn input(&self) -> Input<'_> {
        match self {
            Self::Hex(text) => Input::hex(text),
            Self::Bytes(bytes) => Input::bytes(bytes.as_bytes()),
            Self::Int(number) => Input::int(*number),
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

/// `value` as a `T`. The exact type is tried first, since that takes no call into Python.
#[inline(always)]
pub(crate) fn cast<'a, 'py, T: PyTypeInfo>(
    value: &'a Bound<'py, PyAny>,
) -> Option<&'a Bound<'py, T>> {
    value.cast_exact().or_else(|_| value.cast()).ok()
}

/// The bytes of any object that has a buffer, in the order of `tobytes`.
pub(crate) fn bytes_like<'py>(value: &Bound<'py, PyAny>) -> PyResult<Option<Bound<'py, PyBytes>>> {
    if let Ok(bytes) = value.cast::<PyBytes>() {
        return Ok(Some(bytes.clone()));
    }
    match PyMemoryView::from(value) {
        Ok(view) => Ok(Some(view.call_method0(intern!(value.py(), "tobytes"))?.cast_into()?)),
        Err(error) if error.is_instance_of::<PyTypeError>(value.py()) => Ok(None),
        Err(error) => Err(error),
    }
}

/// The low 28 bits of an integer of any size, in two's complement.
#[inline]
pub(crate) fn low_bits(number: &Bound<'_, PyInt>) -> PyResult<u32> {
    static MASK: PyOnceLock<Py<PyInt>> = PyOnceLock::new();
    let py = number.py();
    number.bitand(MASK.get_or_init(py, || PyInt::new(py, (1 << 28) - 1).unbind()))?.extract()
}
