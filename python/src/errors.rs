//! The two exceptions that bad input raises.

use std::fmt::Display;

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyMemoryView;

pub(crate) const MANY: &str = "this array has several rows or wide integers, and would get one name for \
    its memory; name its items one at a time, or call `.tobytes()` if its memory is what you mean";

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
    match buffer_advice(value) {
        Ok(advice) => mistyped(what, value, &format!("{wanted}. {advice}")),
        Err(_) => mistyped(what, value, wanted),
    }
}

/// What to do with a buffer that has no name. It fails if `value` is no buffer.
fn buffer_advice(value: &Bound<'_, PyAny>) -> PyResult<String> {
    let view = PyMemoryView::from(value)?;
    // This is the format of numpy's dtype `S16`, whose items are strings.
    if view.getattr("format")?.extract::<String>()?.ends_with('s') {
        return Ok(format!(
            "To name each of its items, first call `.view(\"V{}\")` on it, since numpy otherwise \
             drops an item's trailing zero bytes",
            view.getattr("itemsize")?
        ));
    }
    Ok("Its items are not bytes, so name them one at a time, or call `.tobytes()` to name their \
        memory"
        .into())
}
