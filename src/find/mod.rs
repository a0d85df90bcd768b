//! From a name that someone typed or heard to the records that have it.
//!
//! ```
//! use sayhash::input::Input;
//! use sayhash::{PET, find};
//!
//! let uploads = [("notes.txt", "7528880a986c40e7"), ("logo.png", "15af880a986c40e7")];
//!
//! let found = find::find(&PET, "Brave Otetr 236", uploads, |upload| Input::hex(upload.1))?;
//! assert_eq!(found, [uploads[1]]);
//!
//! let heard = find::nearest(&PET, "bray votter two three six", uploads, |it| Input::hex(it.1))?;
//! assert_eq!(heard.name.unwrap(), "brave-otter-236");
//! assert_eq!(heard.records, [uploads[1]]);
//! # Ok::<(), find::Error>(())
//! ```
//!
//! Both calls work in every scheme, with `mix`, with any list and with retired words. They go by the
//! number of words that the text has, so a name from before a change of `words` is found. They take
//! one pass and keep only the records that they may return, so a database cursor can feed them.
//!
//! In `clear` and `pet`, a short id of 7 or more digits matches a longer name that agrees with it in
//! all its digits.

// Each module imports only from those above it here.
mod code;
mod count;
mod slot;
mod title_case;

mod reading;

mod names;

mod edits;

mod chance;
mod costs;

mod compare;

mod shapes;

mod nearest;

mod engine;

mod search;

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use self::search::Search;
use crate::{Input, Namer, ReadError};

/// The `records` whose `digest` has the name in `text`, in their order.
///
/// The text is read as forgivingly as by [`Namer::read`], and may also be written as `BraveOtter236`.
/// Digests can share a name, and the fewer words it has, the more of them do.
///
/// # Errors
///
/// If the text cannot be read as a name, or a record's digest has no name.
pub fn find<R>(
    namer: &Namer<'_>,
    text: &str,
    records: impl IntoIterator<Item = R>,
    digest: impl FnMut(&R) -> Input<'_>,
) -> Result<Vec<R>, Error> {
    Ok(search(namer, text, false, records, digest)?.records)
}

/// The same as [`find`], but if no record has the name, those of the nearest name.
///
/// That name is trusted if few of its letters differ from the text, if it is unlikely to be so near by
/// chance among this many digests, and if no other is as near. `docs/command.md` has the rule, and
/// `docs/clear.md` how often it errs. Text of over 200 letters has no nearest name.
///
/// # Errors
///
/// If the namer's options are wrong, or a record's digest has no name. Any text is allowed.
pub fn nearest<R>(
    namer: &Namer<'_>,
    text: &str,
    records: impl IntoIterator<Item = R>,
    digest: impl FnMut(&R) -> Input<'_>,
) -> Result<Nearest<R>, Error> {
    search(namer, text, true, records, digest)
}

fn search<R>(
    namer: &Namer<'_>,
    text: &str,
    wants_nearest: bool,
    records: impl IntoIterator<Item = R>,
    mut digest: impl FnMut(&R) -> Input<'_>,
) -> Result<Nearest<R>, Error> {
    let mut search = Search::of_any_length(*namer, text, wants_nearest).map_err(Error::Name)?;
    for (record, position) in records.into_iter().zip(1..) {
        let slot = search.compare(digest(&record));
        if let Some(slot) = slot.map_err(|error| Error::Digest { position, error })? {
            slot.keep(record);
        }
    }
    let (name, records) = search.finish();
    Ok(Nearest { name, records })
}

/// What [`nearest`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Nearest<R> {
    /// The name that matched, or else the nearest one, even if that is too far to trust.
    pub name: Option<String>,
    /// The records of that name, in their order. There are none if it cannot be trusted.
    pub records: Vec<R>,
}

/// Why a search failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The text cannot be read as a name, or the namer's options are wrong.
    Name(ReadError),
    /// The digest of a record has no name.
    #[non_exhaustive]
    Digest {
        /// Which record, counting from 1.
        position: usize,
        /// What is wrong with its digest.
        error: crate::Error,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Name(error) => error.fmt(f),
            Self::Digest { position, error } => write!(f, "record {position}: {error}"),
        }
    }
}

impl core::error::Error for Error {}

/// For the command and the Python package. It is not a stable interface.
#[doc(hidden)]
pub mod internal {
    pub use super::chance::MOST_CHANCE;
    pub use super::code::{name_count, regidi_length};
    pub use super::count::DigestCount;
    pub use super::engine::Engine;
    pub use super::names::Names;
    pub use super::nearest::Verdict;
    pub use super::reading::{Reading, Value, is_retired_word};
    pub use super::search::Search;
    pub use super::slot::{Slot, kept_before};
    pub use super::title_case::TypedName;
}
