//! `sayhash.Reading`.

use pyo3::prelude::*;
use pyo3::types::{PyString, PyTuple, PyType};
use sayhash::reading::Phrase;

/// A name that was typed, from `Namer.read`.
#[pyclass(frozen, eq, hash, get_all, module = "sayhash")]
#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Reading {
    /// The name in its correct spelling.
    name: String,
    /// Its words.
    words: Vec<String>,
    /// Each word that was cut short or misspelled, and what it was read as.
    corrections: Vec<(String, String)>,
}

impl Reading {
    pub(crate) fn of(phrase: &Phrase<'_>) -> Self {
        Self {
            name: phrase.to_string(),
            words: phrase.words().map(str::to_owned).collect(),
            corrections: phrase.corrections().map(|it| (it.typed.into(), it.word.into())).collect(),
        }
    }
}

#[pymethods]
impl Reading {
    /// Pickles call this by name and with these arguments, so neither may change.
    #[classmethod]
    fn _restore(
        _class: &Bound<'_, PyType>,
        name: String,
        words: Vec<String>,
        corrections: Vec<(String, String)>,
    ) -> Self {
        Self { name, words, corrections }
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        let restore = py.get_type::<Self>().getattr("_restore")?;
        (restore, (&self.name, &self.words, &self.corrections)).into_pyobject(py)
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        Ok(format!("<Reading {}>", PyString::new(py, &self.name).repr()?))
    }
}
