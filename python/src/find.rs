//! The loop of `Namer.search`.

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes, PyString};
use sayhash::find::{Error, Hit, Search};

use crate::digest::Digest;
use crate::errors::{invalid, mistyped};

/// Other threads and Ctrl-C get their turn after so many records.
const BETWEEN_TURNS: usize = 1 << 12;

/// Gives each of `records` to the search that `start` makes. A record without a digest is passed over.
pub(crate) fn run<'a>(
    start: impl Send + FnOnce() -> Result<Search<'a, Py<PyAny>>, Error>,
    records: &Bound<'_, PyAny>,
    key: Option<&Bound<'_, PyAny>>,
) -> PyResult<Vec<Hit<Py<PyAny>>>> {
    let is_bytes = records.is_instance_of::<PyBytes>() || records.is_instance_of::<PyByteArray>();
    if is_bytes || records.is_instance_of::<PyString>() {
        return Err(mistyped("`records`", records, "a list or another iterable of digests"));
    }
    let py = records.py();
    let mut search = py.detach(start).map_err(invalid)?;
    for (record, position) in records.try_iter()?.zip(1..) {
        if position % BETWEEN_TURNS == 0 {
            // Only running Python code hands the interpreter to a thread that waits for it. To detach
            // for a moment would not, and `check_signals` does not.
            py.run(c"pass", None, None)?;
        }
        let record = record?;
        let value = key.map(|key| key.call1((&record,))).transpose()?;
        let value = value.as_ref().unwrap_or(&record);
        if value.is_none() {
            continue;
        }
        let slot = Digest::of(value).and_then(|digest| match search.compare(digest.input()) {
            Err(Error::Digest { error, .. }) => Err(digest.refusal(error)),
            outcome => outcome.map_err(invalid),
        });
        if let Some(slot) = slot.map_err(|error| of_record(py, position, error))? {
            slot.keep(record.unbind());
        }
    }
    Ok(py.detach(|| search.finish()))
}

/// `error` with the position of its record, counting from 1, if it is about a bad digest.
#[cold]
fn of_record(py: Python<'_>, position: usize, error: PyErr) -> PyErr {
    let message = format!("record {position}: {}", error.value(py));
    if error.is_instance_of::<PyValueError>(py) {
        PyValueError::new_err(message)
    } else if error.is_instance_of::<PyTypeError>(py) {
        PyTypeError::new_err(message)
    } else {
        error
    }
}
