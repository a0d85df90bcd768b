//! What a search gives, and where a record waits for its end.

use alloc::string::String;
use alloc::vec::Vec;

/// A record that was found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hit<R> {
    /// The record, as it was given.
    pub record: R,
    /// The name that led to it, as it is spelled today.
    pub name: String,
    /// How sure that is.
    pub how: How,
}

/// How a name was found in a text. A surer way is less than a doubtful one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum How {
    /// The text has the name, but for letter case, separators and retired words.
    Exact,
    /// A word had a typo, lacked an accent or was cut short. Or a further word of the lists stands beside
    /// the name, which may thus be a part of a longer one.
    Corrected,
    /// Nothing matched, and this is the nearest name among the records. It may be a stranger's.
    Guess,
}

impl How {
    /// `exact`, `corrected` or `guess`, as Python and JavaScript have it.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::Corrected => "corrected",
            Self::Guess => "guess",
        }
    }
}

/// The records that may be returned, each with what is known of it.
pub(super) type Shelf<R> = Vec<(Label, R)>;

#[derive(Debug)]
pub(super) struct Label {
    /// The name that matched. That of a guess is only settled at the end.
    pub(super) name: String,
    pub(super) how: How,
    /// For a guess, how many digests came before its own, and that digest if it may be a short id.
    pub(super) position: usize,
    pub(super) id: Vec<u8>,
}

/// The place for a record whose digest matched, or is the nearest so far.
#[derive(Debug)]
#[must_use = "the record is only found if it is given to `keep`"]
pub struct Slot<'s, R> {
    pub(super) shelf: &'s mut Shelf<R>,
    pub(super) label: Label,
}

impl<R> Slot<'_, R> {
    /// Gives the record to the search, which drops it if a better one turns up.
    pub fn keep(self, record: R) {
        self.shelf.push((self.label, record));
    }

    /// How the record was found.
    pub fn how(&self) -> How {
        self.label.how
    }

    /// The record before this one, among those that stand or fall together.
    #[doc(hidden)]
    pub fn kept_before(&self) -> Option<&R> {
        self.shelf.last().map(|(_, record)| record)
    }
}
