//! What kind of Python value an argument is.

use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBytes, PyInt, PyString, PyType};
use pyo3::{PyTypeInfo, intern};

/// `value` as a `T`. The exact type is tried first, since that takes no call into Python.
#[inline(always)]
pub(crate) fn cast<'a, 'py, T: PyTypeInfo>(
    value: &'a Bound<'py, PyAny>,
) -> Option<&'a Bound<'py, T>> {
    value.cast_exact().or_else(|_| value.cast()).ok()
}

/// Whether `value` is an instance of a class of the standard library.
///
/// Each subinterpreter has classes of its own, so the class cannot be kept in a static. PyO3's
/// checks for `PySequence` and `PyMapping` do keep theirs.
pub(crate) fn is_instance(
    value: &Bound<'_, PyAny>,
    module: &Bound<'_, PyString>,
    class: &Bound<'_, PyString>,
) -> PyResult<bool> {
    value.is_instance(&value.py().import(module)?.getattr(class)?)
}

/// The bytes of `value`, if it is a UUID of the standard library or of another, such as uuid-utils.
///
/// Those share no base class, but each is called `UUID`. A ULID has 16 `bytes` too, and is no UUID.
pub(crate) fn uuid(value: &Bound<'_, PyAny>) -> PyResult<Option<[u8; 16]>> {
    let py = value.py();
    // A proxy, such as a lazy object of Django, has the `__class__` of what it stands for.
    for class in value.getattr(intern!(py, "__class__"))?.cast_into::<PyType>()?.mro() {
        if class.cast_into::<PyType>()?.name()? == "UUID" {
            let bytes = value.getattr_opt(intern!(py, "bytes"))?;
            return Ok(bytes.and_then(|it| it.cast::<PyBytes>().ok()?.as_bytes().try_into().ok()));
        }
    }
    Ok(None)
}

/// The integer that `value` stands for, if it has `__index__`.
pub(crate) fn integer<'py>(value: &Bound<'py, PyAny>) -> PyResult<Option<Bound<'py, PyInt>>> {
    let py = value.py();
    let Some(method) = value.getattr_opt(intern!(py, "__index__"))? else { return Ok(None) };
    match method.call0() {
        Ok(number) => Ok(Some(number.cast_into()?)),
        // Every numpy array has the method, and most refuse it.
        Err(error) if error.is_instance_of::<PyTypeError>(py) => Ok(None),
        Err(error) => Err(error),
    }
}

/// The low 28 bits of an integer of any size, in two's complement.
#[inline]
pub(crate) fn low_bits(number: &Bound<'_, PyInt>) -> PyResult<u32> {
    static MASK: PyOnceLock<Py<PyInt>> = PyOnceLock::new();
    let py = number.py();
    number.bitand(MASK.get_or_init(py, || PyInt::new(py, (1 << 28) - 1).unbind()))?.extract()
}
