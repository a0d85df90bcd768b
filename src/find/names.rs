//! The names that are sought, and which of them a digest has.

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;

use sayhash_parse::Digest;

use super::code::{self, is_short_id};
use crate::Namer;

/// Names of one scheme and one length.
#[derive(Debug)]
pub struct Names<'a> {
    /// It gives names of that length.
    pub namer: Namer<'a>,
    /// For the code of each name, how many names came before it.
    codes: BTreeMap<Vec<usize>, usize>,
    /// Room for the codes of the digest at hand.
    ends: [Vec<usize>; 2],
}

impl<'a> Names<'a> {
    /// The one name that has this `code`.
    pub(super) fn one(namer: Namer<'a>, code: Vec<usize>) -> Self {
        let codes = BTreeMap::from([(code, 0)]);
        Self { namer: code::strict(namer), codes, ends: Default::default() }
    }

    /// What share of all digests have one of these names.
    pub fn share(&self) -> f64 {
        self.codes.len() as f64 / code::name_count(&self.namer)
    }

    /// The name that `digest` has, if it is one of these.
    ///
    /// `7528880` is too short for four `clear` words. It has each name that a digest which begins with
    /// it can have.
    #[inline]
    pub(super) fn find(&mut self, digest: &Digest<'_>) -> Option<String> {
        let found = match code::of(&self.namer, (*digest).into(), &mut self.ends[0]) {
            Ok(()) => self.codes.get_key_value(&self.ends[0]),
            Err(error) if is_short_id(&self.namer, error) => {
                code::span(&self.namer, digest, &mut self.ends)?;
                let [first, last] = &self.ends;
                self.codes.range::<Vec<usize>, _>(first..=last).min_by_key(|(_, order)| **order)
            }
            Err(_) => None,
        };
        found.map(|(code, _)| code::spell(&self.namer, code))
    }
}
