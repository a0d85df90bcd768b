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
//! `static` of type `sayhash::Wordlist`. The macros and the command of sayhash run the same code,
//! so they give the same tables and the same messages.
//!
//! [`sayhash`]: https://docs.rs/sayhash

mod blocklist;
mod built_in;
mod cargo;
mod case;
mod cells;
mod distance;
mod emit;
mod encoding;
mod joiners;
mod json;
mod layout;
mod length;
mod lists;
mod loaded;
mod marks;
mod markup;
mod problem;
mod regidi;
mod rows;
mod source;
mod splitting;
mod substitutions;
mod syllables;
mod wordlist;

pub use case::Case;
pub use lists::Lists;
pub use loaded::Loaded;
pub use problem::{Error, Problem};
pub use sayhash_runtime::Scheme;
pub use source::Source;

/// For the other sayhash crates. It is not a stable interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::cargo::generate_built_in;
    pub use crate::distance::{MAX_SEARCHED, closest_pairs};
    pub use crate::emit::{expression, string};
    pub use crate::encoding::Encoding;
    pub use crate::lists::check_options;
    pub use crate::loaded::{coverage, wordlist};
    pub use crate::problem::{Printable, origin_of};
    pub use crate::regidi::Coverage;
    pub use crate::rows::MAX_ROWS;
    pub use crate::source::{inline, preloaded, read_limited, read_list, resolved};
    pub use crate::wordlist::folded;
}
