//! From words back to a digest.
//!
//! A *name* keeps a part of its digest. A *phrase* keeps all of it, and ends in a check word.
//!
//! | To read | Call | It gives |
//! |---|---|---|
//! | A name of a word scheme | [`Namer::read`](crate::Namer::read) | A [`Phrase`] of the words as they were meant. In `clear` and `pet`, its [`prefix`](Phrase::prefix) is the start of the digest |
//! | A phrase that [`encode`] wrote | [`decode`] | A [`Phrase`] whose [`prefix`](Phrase::prefix) is the whole digest |
//! | A regidi name | [`Namer::key`](crate::Namer::key), or [`regidi::reverse`](crate::regidi::reverse) for short | The number that has this name |
//!
//! To get from a name to its record in any scheme, use the `find` module, which is a feature.

pub use sayhash_runtime::{Correction, Hex, Phrase};

use crate::CLEAR;
use crate::error::{Error, ReadError};
use crate::input::{AsBytes, Input};

/// A whole digest of 1 to 64 bytes, given in hex, as [`CLEAR`] words and a check word.
///
/// ```
/// let phrase = sayhash::reading::encode("00ff00ff00ff")?.to_string();
/// assert_eq!(sayhash::reading::decode(&phrase)?.prefix().unwrap(), "00ff00ff00ff");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If the text is no digest, or is not 1 to 64 whole bytes.
pub fn encode(hex: impl AsRef<str>) -> Result<Phrase<'static>, Error> {
    sayhash_runtime::encode(&CLEAR, Input::hex(hex.as_ref()))
}

/// The same as [`encode`], for a digest in memory.
///
/// # Errors
///
/// If there are no bytes, or over 64.
pub fn encode_bytes<Via>(digest: impl AsBytes<Via>) -> Result<Phrase<'static>, Error> {
    sayhash_runtime::encode(&CLEAR, Input::bytes(&digest))
}

/// Reads what [`encode`] wrote, as forgivingly as [`Namer::read`](crate::Namer::read). [`Phrase::prefix`] is all of the digest.
///
/// The check word catches every single wrong word, and every swap of two different words.
///
/// # Errors
///
/// If a word is unknown, or the check word disagrees.
pub fn decode(phrase: &str) -> Result<Phrase<'_>, ReadError> {
    sayhash_runtime::decode(&CLEAR, phrase)
}
