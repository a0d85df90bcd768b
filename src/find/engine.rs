//! The one search, which `find`, `nearest`, Python and the command all drive.

use alloc::string::String;
use alloc::vec::Vec;

use sayhash_parse::Digest;

use super::names::Names;
use super::nearest::{Ranking, Verdict};
use super::reading::Reading;
use super::slot::{Label, Shelf, Slot};
use super::title_case::TypedName;
use crate::Namer;

/// Compares digests with what a text may mean, and holds the records that may be returned.
#[derive(Debug)]
pub struct Engine<'a, R> {
    /// What is sought, with the best reading first.
    pub sought: Vec<Names<'a>>,
    matches: Shelf<R>,
    /// The search for the nearest name, if that is wanted. It ends at the first match.
    ranking: Option<Ranking<'a, R>>,
}

impl<'a, R> Engine<'a, R> {
    /// Seeks each of the `readings` of `name`, and with `guess` its nearest name in any of `namers`.
    /// That has as many `words`, if they are given.
    pub fn new(
        name: &TypedName<'_>,
        readings: &[&Reading<'_, 'a>],
        namers: &[Namer<'a>],
        words: Option<usize>,
        guess: bool,
    ) -> Self {
        let sought = readings.iter().map(|it| Names::one(it.namer, it.code())).collect();
        let ranking = guess.then(|| Ranking::new(name, namers, readings.first().copied(), words));
        Self { sought, matches: Vec::new(), ranking }
    }

    /// Whether the search may still end in a guess.
    pub fn is_guessing(&self) -> bool {
        self.ranking.is_some()
    }

    /// The place for the record of `digest`, if it matches or is the nearest so far. For a match, it also
    /// says which of the `sought` that is in.
    ///
    /// The digest only gets a name that the caller `admits`, who is told its namer and whether it is
    /// similar to the text.
    #[inline]
    pub fn compare(
        &mut self,
        digest: &Digest<'_>,
        admits: impl Fn(&Namer<'_>, bool) -> bool,
    ) -> Option<(Slot<'_, R>, Option<usize>)> {
        for (at, names) in self.sought.iter_mut().enumerate() {
            if let Some(name) = names.find(digest)
                && admits(&names.namer, true)
            {
                self.ranking = None;
                return Some((
                    Slot { shelf: &mut self.matches, label: Label { name, ..Label::default() } },
                    Some(at),
                ));
            }
        }
        Some((self.ranking.as_mut()?.compare(digest, admits)?, None))
    }

    /// The records that matched, or else those of the nearest name and the verdict on it.
    pub fn finish(self) -> (Vec<(String, R)>, Option<Verdict<'a>>) {
        let (shelf, verdict) = match self.ranking.and_then(Ranking::finish) {
            Some((shelf, verdict)) => (shelf, Some(verdict)),
            None => (self.matches, None),
        };
        (shelf.into_iter().map(|(label, record)| (label.name, record)).collect(), verdict)
    }
}
