//! From a name that someone typed or heard to the records that have it.
#![allow(missing_docs, reason = "the private modules are public only to the command and Python")]

// Each module imports only from those above it here.
mod reading;
mod rules;
mod title_case;

mod target;

mod edits;

mod chance;
mod costs;

mod compare;

mod shapes;

mod nearest;

/// For the command and the Python package. It is not a stable interface.
#[doc(hidden)]
pub mod internal {
    pub use super::nearest::{Rank, Ranking, Verdict};
    pub use super::reading::{Reading, Value, is_retired_word, regidi_length};
    pub use super::rules::Rules;
    pub use super::target::Target;
    pub use super::title_case::TypedName;
}
