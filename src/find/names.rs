//! The names that are sought, and which of them a digest has.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use sayhash_parse::Digest;

use super::code::{self, Codes};
use super::hit::{How, Label};
use crate::Namer;

/// Names of one scheme and one length.
#[derive(Debug)]
pub(super) struct Names<'a> {
    /// It gives names of that length.
    pub(super) namer: Namer<'a>,
    /// For the code of each name, the surest way in which the text has it, and how many came before it.
    codes: BTreeMap<Vec<usize>, (How, usize)>,
    /// Whether the text is a name letter for letter, of another number of words.
    pub(super) has_another_length: bool,
    /// Whether a run of words was left out as a part of a longer name. A guess would bring it back.
    pub(super) has_longer_name: bool,
}

impl<'a> Names<'a> {
    pub(super) fn new(namer: Namer<'a>) -> Self {
        Self {
            namer: code::strict(namer),
            codes: BTreeMap::new(),
            has_another_length: false,
            has_longer_name: false,
        }
    }

    pub(super) fn one(namer: Namer<'a>, code: Vec<usize>, how: How) -> Self {
        let mut names = Self::new(namer);
        names.add(code, how);
        names
    }

    pub(super) fn add(&mut self, code: Vec<usize>, how: How) {
        let first = (how, self.codes.len());
        self.codes.entry(code).and_modify(|(best, _)| *best = how.min(*best)).or_insert(first);
    }

    /// Whether the text has a name letter for letter.
    pub(super) fn has_exact_name(&self) -> bool {
        self.has_another_length || self.codes.values().any(|&(how, _)| how == How::Exact)
    }

    /// Their codes, in the order in which they were added.
    pub(super) fn codes(&self) -> Vec<Vec<usize>> {
        let by_order = self.codes.iter().map(|(code, &(_, order))| (order, code.clone()));
        BTreeMap::from_iter(by_order).into_values().collect()
    }

    /// Whether `digest` has one of these names.
    pub(super) fn has(&self, digest: &Digest<'_>) -> bool {
        Codes::default().of(&self.namer, digest).is_some_and(|codes| self.find(codes).is_some())
    }

    /// The name that a digest with these `codes` has, if it is one of these.
    #[inline]
    pub(super) fn find(&self, codes: &Codes) -> Option<Label> {
        let [first, last] = &codes.ends;
        let found = match codes.is_short_id {
            true => self.codes.range::<Vec<usize>, _>(first..=last).min_by_key(|(_, rank)| **rank),
            false => self.codes.get_key_value(first),
        };
        let (code, &(how, _)) = found?;
        Some(Label { name: code::spell(&self.namer, code), how, position: 0, id: Vec::new() })
    }
}
