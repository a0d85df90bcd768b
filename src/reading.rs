//! From words back to a digest.
//!
//! A *name* keeps a part of its digest. A *phrase* keeps all of it, and ends in a check word.
//!
//! | To read | Call | It gives |
//! |---|---|---|
//! | A name of a word scheme | [`Namer::read`](crate::Namer::read) | A [`Phrase`] of the words as they were meant. In `clear` and `pet`, its [`hex`](Phrase::hex) is the start of the digest |
//! | A phrase that [`encode`] wrote | [`decode`] | A [`Phrase`] whose [`hex`](Phrase::hex) is the whole digest |
//! | A regidi name | [`Namer::key`](crate::Namer::key), or [`regidi::reverse`](crate::regidi::reverse) for short | The number that has this name |

pub use sayhash_runtime::{Correction, Hex, Phrase};

use crate::CLEAR;
use crate::error::{Error, ReadError};
use crate::input::{AsBytes, Input};

/// A whole digest of 1 to 64 bytes, given in hex, as [`CLEAR`] words and a check word.
///
/// ```
/// let phrase = sayhash::reading::encode("00ff00ff00ff")?.to_string();
/// assert_eq!(sayhash::reading::decode(&phrase)?.hex().to_string(), "00ff00ff00ff");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn encode(hex: impl AsRef<str>) -> Result<Phrase<'static>, Error> {
    sayhash_runtime::encode(&CLEAR, Input::hex(hex.as_ref()))
}

/// The same as [`encode`], for a digest in memory.
pub fn encode_bytes<Via>(digest: impl AsBytes<Via>) -> Result<Phrase<'static>, Error> {
    sayhash_runtime::encode(&CLEAR, Input::bytes(&digest))
}

/// Reads what [`encode`] wrote, as forgivingly as [`Namer::read`](crate::Namer::read). [`Phrase::hex`] is the digest.
///
/// The check word catches every single wrong word, and every swap of two different words.
pub fn decode(phrase: &str) -> Result<Phrase<'_>, ReadError> {
    sayhash_runtime::decode(&CLEAR, phrase)
}
