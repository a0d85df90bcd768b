//! Where a record waits for the end of a search.

use alloc::string::String;
use alloc::vec::Vec;

/// The records that may be returned, each with what is known of it.
pub(super) type Shelf<R> = Vec<(Label, R)>;

#[derive(Debug, Default)]
pub(super) struct Label {
    /// The name that matched. That of a guess is only settled at the end.
    pub(super) name: String,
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
}

/// The record before this one, among those that stand or fall together.
pub fn kept_before<'s, R>(slot: &'s Slot<'_, R>) -> Option<&'s R> {
    slot.shelf.last().map(|(_, record)| record)
}
