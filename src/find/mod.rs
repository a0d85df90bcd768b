//! From a name that someone typed or heard to the records that have it.
//!
//! ```
//! use sayhash::PET;
//! use sayhash::find::{How, Search};
//! use sayhash::input::Input;
//!
//! let uploads = [("notes.txt", "7528880a986c40e7"), ("logo.png", "15af880a986c40e7")];
//!
//! let mut search = Search::new(&PET, "Is Brave Otetr 236 late?")?;
//! for upload in uploads {
//!     if let Some(slot) = search.compare(Input::hex(upload.1))? {
//!         slot.keep(upload);
//!     }
//! }
//! let hits = search.finish();
//! assert_eq!(hits[0].record, uploads[1]);
//! assert_eq!((&*hits[0].name, hits[0].how), ("brave-otter-236", How::Corrected));
//! # Ok::<(), sayhash::find::Error>(())
//! ```
//!
//! A [`Search`] works in every scheme, with `mix`, with any list and with retired words. You keep the
//! loop, so the records may come from a cursor that can fail, or from an async stream. [`ranges()`] says
//! which rows to fetch from a database.
//!
//! [`find()`] and [`nearest()`] go by the number of words that the text has instead. So they find a name from
//! before a change of `words`, but also take a name that has lost a word for a shorter one.

// Each module imports only from those above it here.
mod code;
mod count;
mod hit;
mod title_case;

mod reading;

mod names;

mod message;

mod edits;
mod error;

mod chance;
mod costs;

mod compare;

mod shapes;

mod nearest;

mod engine;

mod ranges;
mod search;

mod any_length;

pub use self::any_length::{Nearest, find, nearest};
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
    pub use super::engine::Engine;
    pub use super::hit::kept_before;
    pub use super::names::Names;
    pub use super::nearest::Verdict;
    pub use super::reading::{Reading, Value, is_retired_word};
    pub use super::title_case::TypedName;
}
