//! `sayhash.digest_of` and `sayhash.text`, for what is no digest.

use pyo3::prelude::*;
use pyo3::types::{PyBool, PyBytes, PyString};

use crate::buffer::{Bytes, detach_if_large, is_many};
use crate::errors::{MANY, invalid, not_bytes};
use crate::values::{integer, uuid};

/// The 32 bytes to name, store and search for an id that is no hash: a UUID, an int, a str or bytes.
///
/// `42` and `"42"` have one digest, and so have a UUID and its text.
#[pyfunction]
pub(crate) fn digest_of<'py>(id: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyBytes>> {
    let digest = if let Ok(text) = id.cast::<PyString>() {
        sayhash::digest_of(text.to_str()?)
    } else if let Some(uuid) = uuid(id)? {
        sayhash::digest_of(uuid)
    } else {
        let data = data_of(id, "the id", "a uuid.UUID, an int, a str or bytes")?;
        detach_if_large(id.py(), data.len(), || sayhash::digest_of(&data))
    };
    Ok(PyBytes::new(id.py(), &digest))
}

/// The UTF-8 of a str, the decimal digits of an int, or bytes. The other arguments are for the error.
fn data_of(value: &Bound<'_, PyAny>, what: &str, wanted: &str) -> PyResult<Vec<u8>> {
    if let Ok(text) = value.cast::<PyString>() {
        return Ok(text.to_str()?.into());
    } else if let Some(number) = integer(value)?.filter(|_| !value.is_instance_of::<PyBool>()) {
        return Ok(number.str()?.to_str()?.into());
    } else if is_many(value)? {
        return Err(invalid(MANY));
    }
    Ok(Bytes::of(value)?.ok_or_else(|| not_bytes(what, value, wanted))?.as_slice().into())
}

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
        data_of(value, "the text", "a str, bytes or an int").map(Self)
    }

    /// Pickles hold these bytes, so their meaning may not change.
    fn __getnewargs__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyBytes>,) {
        (PyBytes::new(py, &self.0),)
    }
}
