//! What can go wrong in a search.

use core::fmt;

use crate::Namer;

/// Longer text is not searched.
const MAX_CHARACTERS: usize = 100_000;

/// Why a search failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The namer's options are wrong.
    Options(crate::Error),
    /// The digest of a record has no name.
    #[non_exhaustive]
    Digest {
        /// Which record, counting from 1.
        position: usize,
        /// What is wrong with its digest.
        error: crate::Error,
    },
    /// The text has over 100,000 characters.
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
        namer.check().map_err(Self::Options)?;
        if text.chars().nth(MAX_CHARACTERS).is_some() { Err(Self::TooLong) } else { Ok(()) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Options(error) => error.fmt(f),
            Self::Digest { position, error } => write!(f, "record {position}: {error}"),
            Self::TooLong => {
                write!(f, "the text is over the limit of {MAX_CHARACTERS} characters; search a part at a time")
            }
            Self::NoRanges => f.write_str(
                "these names say nothing of how a digest begins, so they have no ranges; search all \
                 the records, or name and store `digest_of(id)` in clear or pet, without `mix`",
            ),
            Self::Digits { digits } => write!(
                f,
                "the ends would have {digits} hex digits; give the length of your digests, which has to \
                 be enough for a name and at most 256 digits"
            ),
        }
    }
}

impl core::error::Error for Error {}
