//! Validates wordlists, substitutions and blocklists for [`sayhash`], and compiles them into
//! perfect-hash tables.
//!
//! In `build.rs`:
//!
//! ```no_run
//! sayhash_codegen::Lists::new().wordlist("words/animals.txt").generate("animals.rs");
//! ```
//!
//! The crate can then `include!(concat!(env!("OUT_DIR"), "/animals.rs"))` as the value of a
//! `static` of type `sayhash::lists::Wordlist`. The macros and the command of sayhash run the same code,
//! so they give the same tables and the same messages.
//!
//! [`sayhash`]: https://docs.rs/sayhash

// Each module imports only from those above it here.
mod sorting;

mod problem;

mod options;

mod read;

mod check;

mod regidi;

mod pin;

mod tables;

mod built_in;

mod lists;

mod cargo;

pub use lists::Lists;
pub use options::{Case, Source};
pub use problem::{Error, Problem};
pub use sayhash_runtime::Scheme;
pub use tables::loaded::Loaded;

/// For the other sayhash crates. It is not a stable interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::cargo::generate_built_in;
    pub use crate::check::distance::{MAX_SEARCHED, closest_pairs};
    pub use crate::check::wordlist::folded;
    pub use crate::lists::load;
    pub use crate::options::ListOptions;
    pub use crate::options::source::{
        inline, is_text_of_a_list, mark_utf16, preloaded, read_limited, read_list, resolved,
    };
    pub use crate::pin::scheme_in_pin;
    pub use crate::problem::{Printable, origin_of};
    pub use crate::read::MAX_ROWS;
    pub use crate::regidi::Coverage;
    pub use crate::tables::emit::{expression, seal, string};
    pub use crate::tables::loaded::{coverage, since, wordlist};
}
