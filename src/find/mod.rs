//! From a name that someone typed or heard to the records that have it.
//!
//! ```
//! use sayhash::PET;
//! use sayhash::find::{How, Search};
//! use sayhash::input::Input;
//!
//! let uploads = [("notes.txt", "7528880a986c40e7"), ("logo.png", "15af880a986c40e7")];
//!
//! let search = Search::new(&PET, "Is Brave Otetr 236 late?")?;
//! let hits = search.among(uploads, |upload| Input::hex(upload.1))?;
//! assert_eq!(hits[0].record, uploads[1]);
//! assert_eq!((&*hits[0].name, hits[0].how), ("brave-otter-236", How::Corrected));
//! # Ok::<(), sayhash::find::Error>(())
//! ```
//!
//! A [`Search`] works in every scheme, with `mix`, with any list and with retired words. [`ranges()`]
//! says which rows to fetch from a database.

// Each module imports only from those above it here.
mod code;
mod count;
mod error;
mod hit;
mod slips;
mod title_case;
mod words;

mod names;
mod reading;

mod message;

mod edits;

mod chance;
mod costs;

mod compare;

mod heard;
mod nearest;

mod ranges;
mod search;

pub use self::error::Error;
pub use self::hit::{Hit, How, Slot};
pub use self::ranges::ranges;
pub use self::search::Search;

/// For the command. It is not a stable interface.
#[doc(hidden)]
pub mod internal {
    pub use super::chance::MOST_CHANCE;
    pub use super::code::{name_count, regidi_length};
    pub use super::count::DigestCount;
    pub use super::heard::likely_namers;
    pub use super::reading::{Reading, Value, is_retired_word};
    pub use super::title_case::TypedName;
}
