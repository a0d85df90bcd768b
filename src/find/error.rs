//! What can go wrong in a search.

use core::fmt;

use super::message::MAX_CHARACTERS;
use crate::ReadError;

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
}

impl Error {
    pub(super) fn of_options(error: crate::Error) -> Self {
        Self::Name(error.into())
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
        }
    }
}

impl core::error::Error for Error {}
