//! How far a digest's name is from what was heard, and whether that is near enough.

use alloc::vec::Vec;

use sayhash_runtime::inspect::word_count;

use super::chance::{Crowd, crowd_around};
use super::code::{Codes, name_count};
use super::costs::{Bounds, Costs};
use super::edits::Row;
use crate::Namer;

/// `7528880` fixes two `clear` words, and leaves four choices for the third. Up to this many choices
/// are tried.
const MAX_CHOICES: usize = 16;
/// About how many regidi or twoten names are one edit from a text.
const NEIGHBOURS_OF_A_SHORT_NAME: f64 = 20.0;

/// How far a name is from what was heard: `edits` in `letters`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Distance {
    pub(super) edits: usize,
    pub(super) letters: usize,
}

impl Distance {
    pub(super) const ANY: Self = Self { edits: 1, letters: 1 };

    #[inline]
    pub(super) fn is_within(self, other: Self) -> bool {
        self.edits * other.letters <= other.edits * self.letters
    }
}

/// A name that was compared.
#[derive(Debug)]
pub(super) struct Candidate {
    pub(super) code: Vec<usize>,
    pub(super) distance: Distance,
    /// Whether few enough of its letters differ. It may still be near only by chance.
    pub(super) is_similar: bool,
    /// Whether it has all the words. A short id gives only the first ones.
    is_whole: bool,
}

/// A name is similar to what was heard if at most 3 letters in 10 differ, or 1 in 4 for a short id.
pub(super) const SIMILAR: Distance = Distance { edits: 3, letters: 10 };
const SIMILAR_FOR_A_SHORT_ID: Distance = Distance { edits: 1, letters: 4 };
/// Up to 4 in 10 may differ if few names of the scheme are as near: `The light hornbel 2101` is far
/// from every name, and `polite-hornbill-201` is among the nearest.
const BARELY_SIMILAR: Distance = Distance { edits: 4, letters: 10 };
const FEW_NAMES: f64 = 100.0;
/// A crowd is counted by changing one word of a name and leaving the others where they are. Suppose that
/// `cola red blue` was heard, and the name is `ten-cola-red-blue`. The count then has `six-cola-red-blue`,
/// and misses `cola-red-ten-blue`, which is as near. So far from the text, the crowd
/// is taken to be this many times larger.
pub(super) const UNSEEN_ALIGNMENTS: f64 = 5.0;

/// What was heard, ready to be compared with the names of one namer.
#[derive(Debug)]
pub(super) struct Heard<'a> {
    pub(super) namer: Namer<'a>,
    pub(super) letters: Vec<char>,
    /// For each list. A scheme without words has none.
    pub(super) costs: Vec<Costs>,
    /// No name that is further from what was heard is looked for.
    pub(super) reach: Distance,
}

impl Heard<'_> {
    /// The name that has these `codes`, unless it is further than `limit`.
    #[inline]
    pub(super) fn compare(&self, codes: &Codes, limit: Distance) -> Option<Candidate> {
        let limit = if limit.is_within(self.reach) { limit } else { self.reach };
        match codes.is_short_id {
            true => self.compare_short_id(&codes.ends, limit),
            false if self.costs.is_empty() => self.compare_letters(&codes.ends[0], limit),
            false => self.compare_words(&codes.ends[0], limit),
        }
    }

    /// Each index of `code`, with the costs of the list for its place.
    #[inline(always)]
    fn places<'s>(&'s self, code: &'s [usize]) -> impl Iterator<Item = (usize, &'s Costs)> {
        code.iter().copied().zip(self.costs.iter().cycle())
    }

    /// Compares the words of a whole name with all that was heard, and fewer words with its start.
    #[inline]
    fn compare_words(&self, code: &[usize], limit: Distance) -> Option<Candidate> {
        let (words, mut least, mut letters) = (word_count(&self.namer), 0, 0);
        for (place, (index, costs)) in self.places(code).enumerate() {
            least += least_at(costs.bounds[index], place, words);
            letters += usize::from(costs.bounds[index].letters);
        }
        let letters = if code.len() == words { letters.max(self.letters.len()) } else { letters };
        let least = Distance { edits: least, letters };
        least.is_within(limit).then(|| self.measure(code, least, limit))?
    }

    /// The candidate for `code`. It gives up as soon as the edits so far, and the `least` that the
    /// other words cost, are over the `limit`.
    fn measure(&self, code: &[usize], least: Distance, limit: Distance) -> Option<Candidate> {
        let (words, letters) = (word_count(&self.namer), least.letters);
        let mut row = self.costs[0].first_rows[code[0]].clone();
        let mut to_come = least.edits - least_at(self.costs[0].bounds[code[0]], 0, words);
        for (place, (index, costs)) in self.places(code).enumerate().skip(1) {
            if !(Distance { edits: row.to_a_start() + to_come, letters }).is_within(limit) {
                return None;
            }
            row.add(&costs.words[index], &self.letters);
            to_come -= least_at(costs.bounds[index], place, words);
        }
        let is_whole = code.len() == words;
        let (edits, similar) = match is_whole {
            true => (row.to_all(), SIMILAR),
            false => (row.to_a_start(), SIMILAR_FOR_A_SHORT_ID),
        };
        let distance = Some(Distance { edits, letters }).filter(|it| it.is_within(limit))?;
        let is_similar = distance.is_within(similar);
        Some(Candidate { code: code.to_vec(), distance, is_similar, is_whole })
    }

    /// Compares the words that a short id's first and last name both begin with, and then each word
    /// that can come next.
    fn compare_short_id(
        &self,
        [first, last]: &[Vec<usize>; 2],
        limit: Distance,
    ) -> Option<Candidate> {
        let place = first.iter().zip(last).position(|(low, high)| low != high)?;
        if last[place] - first[place] >= MAX_CHOICES {
            return (place > 0).then(|| self.compare_words(&first[..place], limit))?;
        }
        let (mut best, mut code) = (None::<Candidate>, first[..=place].to_vec());
        for choice in first[place]..=last[place] {
            code[place] = choice;
            let limit = best.as_ref().map_or(limit, |best| best.distance);
            best = self.compare_words(&code, limit).or(best);
        }
        best
    }

    /// For regidi and twoten, whose names are so short that only one edit is forgiven.
    fn compare_letters(&self, code: &[usize], limit: Distance) -> Option<Candidate> {
        let name = code.iter().map(|&byte| char::from(byte as u8).to_ascii_lowercase());
        let word = Vec::from_iter(name.filter(char::is_ascii_alphanumeric));
        let edits = Row::start(&self.letters).add(&word, &self.letters).to_all();
        let distance = Distance { edits, letters: word.len().max(self.letters.len()) };
        let is_similar = edits <= 1;
        let candidate = || Candidate { code: code.to_vec(), distance, is_similar, is_whole: true };
        distance.is_within(limit).then(candidate)
    }

    /// Among how many digests at most `candidate` is to be taken as meant, if it is the nearest.
    pub(super) fn most_digests(&self, candidate: &Candidate, is_exact_name: bool) -> f64 {
        if candidate.distance.edits == 0 {
            return f64::INFINITY;
        }
        let is_barely_similar = !self.costs.is_empty()
            && candidate.is_whole
            && candidate.distance.is_within(BARELY_SIMILAR);
        if !candidate.is_similar && !is_barely_similar {
            return 0.0;
        }
        let mut crowd = self.crowd_around(candidate);
        if crowd.names > FEW_NAMES {
            crowd.share *= UNSEEN_ALIGNMENTS;
        }
        let may_be_meant = candidate.is_similar || crowd.names <= FEW_NAMES;
        if may_be_meant { crowd.most_digests(is_exact_name) } else { 0.0 }
    }

    fn crowd_around(&self, candidate: &Candidate) -> Crowd {
        if self.costs.is_empty() {
            let names = NEIGHBOURS_OF_A_SHORT_NAME;
            return Crowd { names, share: names / name_count(&self.namer) };
        }
        let places = self.places(&candidate.code);
        let (name, lists): (Vec<_>, Vec<_>) =
            places.map(|(index, list)| (&list.words[index][..], &list.words[..])).unzip();
        crowd_around(&name, &lists, &self.letters, candidate.is_whole)
    }
}

/// The fewest edits that a word can cost at `place` in a name of so many `words`.
#[inline(always)]
fn least_at(bounds: Bounds, place: usize, words: usize) -> usize {
    usize::from(match place {
        0 => bounds.as_first,
        _ if place + 1 == words => bounds.as_last,
        _ => bounds.anywhere,
    })
}
