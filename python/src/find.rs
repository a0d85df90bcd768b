//! `Namer.find`.

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyString};
use sayhash::Namer;
use sayhash::find::internal::Search;

use crate::digest::Digest;
use crate::errors::{invalid, mistyped};

/// A list is searched without running any Python code, so Ctrl-C is looked for after so many records.
const BETWEEN_SIGNALS: usize = 1 << 14;

pub(crate) fn find<'py>(
    namer: Namer<'_>,
    text: &str,
    records: &Bound<'py, PyAny>,
    key: Option<&Bound<'py, PyAny>>,
    wants_nearest: bool,
) -> PyResult<Vec<Bound<'py, PyAny>>> {
    if records.is_instance_of::<PyString>() || records.is_instance_of::<PyBytes>() {
        return Err(mistyped("`records`", records, "a list or another iterable of digests"));
    }
    let py = records.py();
    let mut search = Search::of_any_length(namer, text, wants_nearest).map_err(invalid)?;
    for (record, position) in records.try_iter()?.zip(1..) {
        let record = record?;
        let value = key.map(|key| key.call1((&record,))).transpose()?;
        let slot = Digest::of(value.as_ref().unwrap_or(&record)).and_then(|digest| {
            search.compare(digest.input()).map_err(|error| digest.refusal(error))
        });
        if let Some(slot) = slot.map_err(|error| of_record(py, position, error))? {
            slot.keep(record);
        }
        if position % BETWEEN_SIGNALS == 0 {
            py.check_signals()?;
        }
    }
    Ok(search.finish().1)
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
