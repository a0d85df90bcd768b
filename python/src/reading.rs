//! `sayhash.Reading`.

use pyo3::prelude::*;
use pyo3::types::PyString;
use sayhash::Phrase;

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
    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        Ok(format!("<Reading {}>", PyString::new(py, &self.name).repr()?))
    }
}
