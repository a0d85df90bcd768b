//! The two exceptions that bad input raises.

use std::fmt::Display;

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;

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
