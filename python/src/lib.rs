//! The native part of the Python package: Python's values in, the library's names out.
//!
//! `sayhash/_native.pyi` has the types, and docs/python.md the manual.

mod buffer;
mod compat;
mod digest;
mod errors;
mod find;
mod functions;
mod hasher;
mod lists;
mod namer;
mod options;
mod reading;
mod text;
mod values;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::compat::{
        digest18_0_1, digest18_current, digest24_0_1, digest24_current, fold, key_at, syllables,
    };
    #[pymodule_export]
    use crate::functions::{decode, digest18, digest24, encode, humanize, regidi_key, twoten};
    #[pymodule_export]
    use crate::hasher::{Hasher, builtin_words};
    #[pymodule_export]
    use crate::namer::Namer;
    #[pymodule_export]
    use crate::{reading::Reading, text::Text, text::digest_of};

    #[pymodule_export]
    #[expect(non_upper_case_globals)]
    const __version__: &str = env!("CARGO_PKG_VERSION");
}
