//! The two exceptions that bad input raises.

use std::fmt::Display;

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyMemoryView;

#[cold]
pub(crate) fn invalid(cause: impl Display) -> PyErr {
    PyValueError::new_err(cause.to_string())
}

/// Says that `what` is of the type of `value`, and has to be `wanted`.
#[cold]
pub(crate) fn mistyped(what: &str, value: &Bound<'_, PyAny>, wanted: &str) -> PyErr {
    match value.get_type().name() {
        Ok(found) => PyTypeError::new_err(format!("{what} is of type {found}; give {wanted}")),
        Err(error) => error,
    }
}

/// As [`mistyped`], where a buffer of bytes would have done. It says so if `value` is another buffer.
#[cold]
pub(crate) fn not_bytes(what: &str, value: &Bound<'_, PyAny>, wanted: &str) -> PyErr {
    if PyMemoryView::from(value).is_err() {
        return mistyped(what, value, wanted);
    }
    let wanted = format!(
        "{wanted}. Its items are not bytes, so name them one at a time, or call `.tobytes()` to \
         name their memory"
    );
    mistyped(what, value, &wanted)
}
