//! The native part of the Python package: Python's values in, the library's names out.
//!
//! `sayhash/_native.pyi` has the types, and docs/python.md the manual.

mod compat;
mod digest;
mod errors;
mod functions;
mod hasher;
mod lists;
mod namer;
mod options;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::compat::{digest18, digest18_0_1, digest24, digest24_0_1, fold, key_at, syllables};
    #[pymodule_export]
    use crate::functions::{decode, encode, humanize, regidi_key, twoten};
    #[pymodule_export]
    use crate::hasher::{Hasher, builtin_words};
    #[pymodule_export]
    use crate::namer::{Namer, Reading};

    #[pymodule_export]
    #[expect(non_upper_case_globals)]
    const __version__: &str = env!("CARGO_PKG_VERSION");
}
