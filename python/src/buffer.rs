//! Bytes, from whatever object holds them.

use pyo3::exceptions::{PyMemoryError, PyTypeError, PyValueError};
use pyo3::intern;
use pyo3::marker::Ungil;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyMemoryView, PySlice};

use crate::values::integer;

/// Less input than this is named sooner than the GIL is released and taken again.
pub(crate) const LARGE: usize = 1 << 16;

/// How much of a buffer is copied before other threads get a turn.
const COPY_STEP: usize = 1 << 23;

/// Bytes that no other thread can change, so that they can be read without the GIL.
pub(crate) enum Bytes<'py> {
    Shared(Bound<'py, PyBytes>),
    Copied(Vec<u8>),
}

impl<'py> Bytes<'py> {
    /// The content of a buffer of bytes or integers, in the order of `tobytes`.
    pub(crate) fn of(value: &Bound<'py, PyAny>) -> PyResult<Option<Self>> {
        if let Ok(bytes) = value.cast::<PyBytes>() {
            return Ok(Some(Self::Shared(bytes.clone())));
        }
        let Some((view, _)) = nameable_view(value)? else { return Ok(None) };
        let py = value.py();
        let size: usize = view.getattr(intern!(py, "nbytes"))?.extract()?;
        if size <= COPY_STEP || !view.getattr("c_contiguous")?.is_truthy()? {
            return Ok(Some(Self::Shared(view.call_method0(intern!(py, "tobytes"))?.cast_into()?)));
        }
        let (flat, mut copy) = (view.call_method1("cast", ("B",))?, Vec::new());
        copy.try_reserve_exact(size).map_err(|error| PyMemoryError::new_err(error.to_string()))?;
        for start in (0..size).step_by(COPY_STEP) {
            let range = PySlice::new(py, start as isize, (start + COPY_STEP) as isize, 1);
            let part = flat.get_item(range)?.call_method0("tobytes")?;
            let part = part.cast::<PyBytes>()?.as_bytes();
            py.detach(|| copy.extend_from_slice(part));
        }
        Ok(Some(Self::Copied(copy)))
    }

    #[inline]
    pub(crate) fn as_slice(&self) -> &[u8] {
        match self {
            Self::Shared(bytes) => bytes.as_bytes(),
            Self::Copied(bytes) => bytes,
        }
    }
}

/// Whether `value` is an array of many ids: a table such as 1,000 by 32 bytes, or integers that are wider
/// than a byte. One row or one column of bytes may well be a digest.
pub(crate) fn is_many(value: &Bound<'_, PyAny>) -> PyResult<bool> {
    let Some((view, items)) = nameable_view(value)? else { return Ok(false) };
    let shape: Vec<usize> = view.getattr(intern!(view.py(), "shape"))?.extract()?;
    Ok(items == Items::WideIntegers || shape.into_iter().filter(|&size| size > 1).count() > 1)
}

/// What the items of a buffer are, if it has a name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Items {
    Bytes,
    /// Their memory may be a digest, but is as likely to be a column of ids.
    WideIntegers,
}

/// A view of `value`, if it is a buffer of bytes or an array of integers.
///
/// The memory of anything else, such as floats or pointers, is no digest.
pub(crate) fn nameable_view<'py>(
    value: &Bound<'py, PyAny>,
) -> PyResult<Option<(Bound<'py, PyMemoryView>, Items)>> {
    let py = value.py();
    let view = match PyMemoryView::from(value) {
        Ok(view) => view,
        Err(error) if error.is_instance_of::<PyTypeError>(py) => return Ok(None),
        // numpy raises this for an array of dates or of strings of any length.
        Err(error) if error.is_instance_of::<PyValueError>(py) && value.hasattr("dtype")? => {
            return Ok(None);
        }
        Err(error) => return Err(error),
    };
    let format: String = view.getattr(intern!(py, "format"))?.extract()?;
    let item_size = view.getattr(intern!(py, "itemsize"))?;
    let (items, is_nameable) = match format.trim_start_matches(['@', '=', '<', '>', '!']) {
        // numpy exports the eight bytes of one date as such, but knows its own item size.
        "B" | "b" | "c" | "s" | "1s" => match value.getattr_opt(intern!(py, "itemsize"))? {
            Some(own_size) => (Items::Bytes, own_size.eq(item_size)? && integer(value)?.is_none()),
            None => (Items::Bytes, true),
        },
        // With no dimension it is one number, and not an array.
        "H" | "h" | "I" | "i" | "L" | "l" | "Q" | "q" | "N" | "n" => {
            (Items::WideIntegers, view.getattr("ndim")?.is_truthy()?)
        }
        // A lone string of bytes, such as a `numpy.void`.
        format => {
            (Items::Bytes, format.ends_with(['s', 'x']) && view.getattr("nbytes")?.eq(item_size)?)
        }
    };
    Ok(is_nameable.then_some((view, items)))
}

/// Does `work` on an input of `size` bytes, and lets other threads run meanwhile if it is large.
pub(crate) fn detach_if_large<T: Ungil>(
    py: Python<'_>,
    size: usize,
    work: impl Ungil + FnOnce() -> T,
) -> T {
    if size < LARGE { work() } else { py.detach(work) }
}
