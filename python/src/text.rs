//! `sayhash.text`.

use pyo3::prelude::*;
use pyo3::types::{PyBool, PyBytes, PyString};

use crate::buffer::Bytes;
use crate::errors::not_bytes;
use crate::values::integer;

/// Any str, bytes or int, to stand where a digest does.
///
/// A str counts as its UTF-8, and an int as its decimal digits. twoten names that as it is, and the other
/// schemes name its SHA-256.
#[pyclass(frozen, eq, hash, name = "text", module = "sayhash")]
#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Text(pub(crate) Vec<u8>);

#[pymethods]
impl Text {
    #[new]
    fn new(value: &Bound<'_, PyAny>) -> PyResult<Self> {
        if let Ok(text) = value.cast::<PyString>() {
            return Ok(Self(text.to_str()?.into()));
        } else if let Some(number) = integer(value)?.filter(|_| !value.is_instance_of::<PyBool>()) {
            return Ok(Self(number.str()?.to_str()?.into()));
        }
        let wrong = || not_bytes("the text", value, "a str, bytes or an int");
        Ok(Self(Bytes::of(value)?.ok_or_else(wrong)?.as_slice().into()))
    }

    /// Pickles hold these bytes, so their meaning may not change.
    fn __getnewargs__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyBytes>,) {
        (PyBytes::new(py, &self.0),)
    }
}
