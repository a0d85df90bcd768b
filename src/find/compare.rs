//! How far a digest's name is from what was heard, and whether that is near enough.

use alloc::borrow::ToOwned;
use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;

use sayhash_parse::{Digest, MAX_DECODED_BYTES};
use sayhash_runtime::inspect::{each_index, separator, wordlists};

use super::chance::{Crowd, crowd_around};
use super::costs::Costs;
use super::edits::Row;
use super::reading::short_names;
use crate::{Error, Input, Namer, Short};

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
    pub(super) distance: Distance,
    pub(super) name: String,
    /// Whether few enough of its letters differ. It may still be near only by chance.
    pub(super) is_similar: bool,
    /// The index of each word that was compared.
    indices: Vec<usize>,
    /// Whether those are all its words. A short id gives only the first ones.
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
/// and misses `cola-red-ten-blue`, which is as near. So far from the text, or with a word too many, the
/// crowd is taken to be this many times larger.
const UNSEEN_ALIGNMENTS: f64 = 5.0;

/// A scheme with a number of words, and what was heard.
#[derive(Debug)]
pub(super) struct Shape<'a> {
    pub(super) namer: Namer<'a>,
    pub(super) heard: Vec<char>,
    /// For each place. A scheme without words has none.
    pub(super) costs: Vec<Rc<Costs>>,
    pub(super) takes_short_ids: bool,
    /// Whether no other shape has a name that is nearer to what was heard.
    pub(super) fits_best: bool,
    /// The words of the name that is being compared.
    pub(super) indices: Vec<usize>,
}

impl Shape<'_> {
    /// The name of `digest`, unless it is further than `limit`. A digest that `may_be_a_number`,
    /// such as `9518846`, counts only where short ids do.
    #[inline]
    pub(super) fn compare(
        &mut self,
        digest: &Digest<'_>,
        may_be_a_number: bool,
        limit: Distance,
    ) -> Option<Candidate> {
        if may_be_a_number && !self.takes_short_ids {
            return None;
        } else if self.costs.is_empty() {
            return self.compare_letters(digest, limit);
        }
        self.indices.clear();
        match each_index(&self.namer, (*digest).into(), |index| self.indices.push(index)) {
            Ok(()) => self.compare_words(true, limit),
            Err(Error::TooFewDigits { .. }) if self.takes_short_ids => {
                self.compare_short_id(digest, limit)
            }
            Err(_) => None,
        }
    }

    /// Compares the words in `indices` with all that was heard, or else with its start.
    #[inline]
    fn compare_words(&self, is_whole: bool, limit: Distance) -> Option<Candidate> {
        let (mut least, mut letters) = (0, 0);
        for (place, (&index, costs)) in self.indices.iter().zip(&self.costs).enumerate() {
            least += self.least(place, is_whole);
            letters += usize::from(costs.bounds[index].letters);
        }
        let letters = if is_whole { letters.max(self.heard.len()) } else { letters };
        Distance { edits: least, letters }
            .is_within(limit)
            .then(|| self.measure(is_whole, Distance { edits: least, letters }, limit))?
    }

    /// The fewest edits that the word at `place` can cost.
    #[inline(always)]
    fn least(&self, place: usize, is_whole: bool) -> usize {
        let bounds = self.costs[place].bounds[self.indices[place]];
        usize::from(match place {
            0 => bounds.as_first,
            _ if is_whole && place + 1 == self.indices.len() => bounds.as_last,
            _ => bounds.anywhere,
        })
    }

    /// The candidate for `indices`. It gives up as soon as the edits so far, and the `least` that the
    /// other words cost, are over the `limit`.
    fn measure(&self, is_whole: bool, least: Distance, limit: Distance) -> Option<Candidate> {
        let Distance { edits: mut to_come, letters } = least;
        let mut row = self.costs[0].first_rows[self.indices[0]].clone();
        for place in 1..self.indices.len() {
            to_come -= self.least(place - 1, is_whole);
            if !(Distance { edits: row.to_a_start() + to_come, letters }).is_within(limit) {
                return None;
            }
            row.add(&self.costs[place].words[self.indices[place]], &self.heard);
        }
        let (edits, similar) = if is_whole {
            (row.to_all(), SIMILAR)
        } else {
            (row.to_a_start(), SIMILAR_FOR_A_SHORT_ID)
        };
        let distance =
            Some(Distance { edits, letters }).filter(|distance| distance.is_within(limit))?;
        let places = wordlists(&self.namer)?;
        let words = self
            .indices
            .iter()
            .enumerate()
            .map(|(place, &index)| places.at(place).words().nth(index));
        let name = words.collect::<Option<Vec<_>>>()?.join(separator(&self.namer));
        let (is_similar, indices) = (distance.is_within(similar), self.indices.clone());
        Some(Candidate { distance, name, is_similar, indices, is_whole })
    }

    /// Whether `candidate`, which is the nearest name of so many `digests`, is to be taken as meant.
    pub(super) fn is_near_enough(
        &self,
        candidate: &Candidate,
        digests: f64,
        is_exact_name: bool,
    ) -> bool {
        if candidate.distance.edits == 0 {
            return true;
        }
        let is_barely_similar = !candidate.indices.is_empty()
            && candidate.is_whole
            && candidate.distance.is_within(BARELY_SIMILAR);
        if !candidate.is_similar && !is_barely_similar {
            return false;
        }
        let mut crowd = self.crowd_around(candidate);
        if crowd.names > FEW_NAMES || !self.fits_best {
            crowd.share *= UNSEEN_ALIGNMENTS;
        }
        (candidate.is_similar || crowd.names <= FEW_NAMES)
            && crowd.is_no_accident(digests, is_exact_name)
    }

    /// How many names there are of as many words as `candidate` has.
    pub(super) fn names(&self, candidate: &Candidate) -> f64 {
        match self.costs[..candidate.indices.len()] {
            [] => short_names(self.namer.scheme(), &candidate.name),
            ref lists => lists.iter().map(|list| list.words.len() as f64).product(),
        }
    }

    fn crowd_around(&self, candidate: &Candidate) -> Crowd {
        if self.costs.is_empty() {
            let names = NEIGHBOURS_OF_A_SHORT_NAME;
            return Crowd { names, share: names / self.names(candidate) };
        }
        let places = candidate.indices.iter().zip(&self.costs);
        let (name, lists): (Vec<_>, Vec<_>) =
            places.map(|(&index, list)| (&list.words[index][..], &list.words[..])).unzip();
        crowd_around(&name, &lists, &self.heard, candidate.is_whole)
    }

    /// For `7528880`, this names `7528880000…` and `7528880fff…`. It compares the words that both
    /// names begin with, and then each word that can come next.
    fn compare_short_id(&mut self, id: &Digest<'_>, limit: Distance) -> Option<Candidate> {
        let (bytes, mut padded) =
            (id.bytes().filter(|it| it.len() <= MAX_DECODED_BYTES)?, [0xff; 72]);
        padded[..bytes.len()].copy_from_slice(bytes);
        padded[id.digits() / 2] |= 0x0f;
        let (namer, mut open) = (self.namer.short(Short::Pad), None);
        each_index(&namer, (*id).into(), |index| self.indices.push(index)).ok()?;
        let mut lowest = self.indices.iter().enumerate();
        let highest = |high: usize| {
            let next = lowest.next().filter(|(_, low)| **low != high);
            open = open.or(next.map(|(place, &low)| (place, low, high)));
        };
        each_index(&namer, Input::bytes(&padded), highest).ok()?;
        let (place, low, high) = open?;
        if high - low >= MAX_CHOICES {
            self.indices.truncate(place);
            return (place > 0).then(|| self.compare_words(false, limit))?;
        }
        self.indices.truncate(place + 1);
        let mut best = None::<Candidate>;
        for choice in low..=high {
            self.indices[place] = choice;
            let limit = best.as_ref().map_or(limit, |best| best.distance);
            best = self.compare_words(place + 1 == self.costs.len(), limit).or(best);
        }
        best
    }

    /// For regidi and twoten, whose names are so short that only one edit is forgiven.
    fn compare_letters(&self, digest: &Digest<'_>, limit: Distance) -> Option<Candidate> {
        let name = self.namer.name((*digest).into()).ok()?.to_name().ok()?;
        let word: Vec<_> = name
            .chars()
            .filter(char::is_ascii_alphanumeric)
            .map(|c| c.to_ascii_lowercase())
            .collect();
        let edits = Row::start(&self.heard).add(&word, &self.heard).to_all();
        let distance = Distance { edits, letters: word.len().max(self.heard.len()) };
        distance.is_within(limit).then(|| Candidate {
            distance,
            name: name.trim().to_owned(),
            is_similar: edits <= 1,
            indices: Vec::new(),
            is_whole: true,
        })
    }
}
