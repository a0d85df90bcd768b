//! The names that are sought, and which of them a digest has.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use sayhash_parse::Digest;

use super::code::{self, is_short_id};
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
    /// Room for the codes of the digest at hand.
    ends: [Vec<usize>; 2],
}

impl<'a> Names<'a> {
    pub(super) fn new(namer: Namer<'a>) -> Self {
        Self {
            namer: code::strict(namer),
            codes: BTreeMap::new(),
            has_another_length: false,
            has_longer_name: false,
            ends: Default::default(),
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

    /// The name that `digest` has, if it is one of these.
    ///
    /// `7528880` is too short for four `clear` words. It has each name that a digest which begins with
    /// it can have.
    #[inline]
    pub(super) fn find(&mut self, digest: &Digest<'_>) -> Option<Label> {
        let found = match code::of(&self.namer, (*digest).into(), &mut self.ends[0]) {
            Ok(()) => self.codes.get_key_value(&self.ends[0]),
            Err(error) if is_short_id(&self.namer, error) => {
                code::span(&self.namer, digest, &mut self.ends)?;
                let [first, last] = &self.ends;
                self.codes.range::<Vec<usize>, _>(first..=last).min_by_key(|(_, rank)| **rank)
            }
            Err(_) => None,
        };
        let (code, &(how, _)) = found?;
        Some(Label { name: code::spell(&self.namer, code), how, position: 0, id: Vec::new() })
    }
}
