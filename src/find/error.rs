//! What can go wrong in a search.

use core::fmt;

use super::message::{MAX_CHARACTERS, is_too_long};
use crate::Namer;
use crate::error::ReadError;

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
    /// The text has over 10,000 characters.
    TooLong,
    /// The namer's names say nothing of how a digest begins, so they have no ranges.
    NoRanges,
    /// The ends of a range cannot have so many digits.
    #[non_exhaustive]
    Digits {
        /// The value given.
        digits: usize,
    },
}

impl Error {
    /// Fails unless `namer` can search `text`.
    pub(super) fn check(namer: &Namer<'_>, text: &str) -> Result<(), Self> {
        namer.check().map_err(|error| Self::Name(error.into()))?;
        if is_too_long(text) { Err(Self::TooLong) } else { Ok(()) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Name(error) => error.fmt(f),
            Self::Digest { position, error } => write!(f, "record {position}: {error}"),
            Self::TooLong => {
                write!(f, "the text has over {MAX_CHARACTERS} characters; search a part at a time")
            }
            Self::NoRanges => f.write_str(
                "these names say nothing of how a digest begins, so they have no ranges; search all \
                 the records, or store a hash of each id and name that in clear or pet, without `mix`",
            ),
            Self::Digits { digits } => write!(
                f,
                "`digits` is {digits}; give the number of hex digits in your digests, which has to be \
                 enough for a name and at most 256"
            ),
        }
    }
}

impl core::error::Error for Error {}
