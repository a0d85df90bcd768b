//! Finding what was added to some lists, from nothing but the pin that they had before.
//!
//! js/src/pin/search.ts tries the same additions, so that both give the same verdict.

use std::iter;
use std::ops::Range;

use super::digits::Digits;
use super::text::PinText;
use crate::sorting::sort_by_key;

/// Each of the two long series of trials ends once it has hashed so many bytes.
const MAX_BYTES: usize = 128 << 20;
/// Any trial has the old digits by chance 1 time in 2^32, so even short ones cannot go on for long.
const MAX_TRIALS: usize = 1 << 17;

/// Why no additions were found.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Miss {
    TriedAll,
    RanOut,
}

/// Some additions to leave out, and the cuts from their first to their last.
#[derive(Clone)]
struct Trial {
    chosen: Vec<usize>,
    /// All from this one on are left out too.
    from: usize,
    cuts: Range<usize>,
}

/// The additions without which `pin` has the `old` digits, in ascending order. It tries the last ones,
/// then all, and then any set of them, the smallest first.
///
/// Without `otter,kelpie`, a pair `kelpie,quoll` is gone too. Only the first of such a chain is given.
pub(super) fn additions_since(pin: &PinText, old: Digits) -> Result<Vec<usize>, Miss> {
    let mut singles = each_addition(pin);
    let last_ones = singles.iter().rev().scan(None, |cuts: &mut Option<Range<usize>>, single| {
        let cuts = cuts.insert(around(cuts.iter().chain([&single.cuts]))).clone();
        Some(Trial { chosen: Vec::new(), from: single.chosen[0], cuts })
    });
    let last_ones = Vec::from_iter(last_ones);
    // In the order of the words, how far the search gets does not depend on that of the pairs.
    sort_by_key(&mut singles, |single| single.cuts.start);
    let sets = sets_below(singles.len()).map(|set| Trial {
        chosen: set.iter().map(|&at| singles[at].chosen[0]).collect(),
        from: usize::MAX,
        cuts: around(set.iter().map(|&at| &singles[at].cuts)),
    });
    let ends = Ends::new(pin, old);
    ends.first_match(last_ones.iter().cloned())
        .or_else(|_| ends.first_match(last_ones.last().cloned()))
        .or_else(|_| ends.first_match(sets))
}

/// The least range that holds all of `ranges`.
fn around<'r>(ranges: impl Iterator<Item = &'r Range<usize>>) -> Range<usize> {
    ranges.cloned().reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or_default()
}

/// Each set of numbers below `count`, the smallest first: `[0]`, `[1]`, `[2]`, `[0, 1]`, `[0, 2]` and on.
fn sets_below(count: usize) -> impl Iterator<Item = Vec<usize>> {
    iter::successors((count > 0).then(|| vec![0]), move |set| {
        let size = set.len();
        match (0..size).rfind(|&at| set[at] + size - at < count) {
            Some(at) => Some(set[..at].iter().copied().chain(set[at] + 1..).take(size).collect()),
            None => (size < count).then(|| (0..=size).collect()),
        }
    })
}

/// A trial for each addition that has a cut, in their order.
fn each_addition(pin: &PinText) -> Vec<Trial> {
    let mut trials = Vec::<Option<Trial>>::new();
    for (at, cut) in pin.cuts.iter().enumerate() {
        trials.resize(trials.len().max(cut.addition + 1), None);
        let first = Trial { chosen: vec![cut.addition], from: usize::MAX, cuts: at..at };
        trials[cut.addition].get_or_insert(first).cuts.end = at + 1;
    }
    trials.into_iter().flatten().collect()
}

/// The hash at both ends of each cut, so that a trial hashes only the text between its cuts.
struct Ends<'p> {
    pin: &'p PinText,
    /// The hash of all the text before the cut.
    before: Vec<Digits>,
    /// What the hash has to be after the cut, for the rest of the text to lead to the old digits.
    after: Vec<Digits>,
}

impl<'p> Ends<'p> {
    fn new(pin: &'p PinText, old: Digits) -> Self {
        let (text, mut before, mut after) = (pin.text.as_bytes(), Vec::new(), Vec::new());
        let (mut hash, mut at) = (Digits::OF_NOTHING, 0);
        for cut in &pin.cuts {
            (hash, at) = (hash.with(&text[at..cut.bytes.start]), cut.bytes.start);
            before.push(hash);
        }
        (hash, at) = (old, text.len());
        for cut in pin.cuts.iter().rev() {
            (hash, at) = (hash.without(&text[cut.bytes.end..at]), cut.bytes.end);
            after.push(hash);
        }
        after.reverse();
        Self { pin, before, after }
    }

    fn first_match(&self, trials: impl IntoIterator<Item = Trial>) -> Result<Vec<usize>, Miss> {
        let (text, mut hashed) = (self.pin.text.as_bytes(), 0);
        for (count, Trial { chosen, from, cuts: range }) in trials.into_iter().enumerate() {
            if hashed > MAX_BYTES || count == MAX_TRIALS {
                return Err(Miss::RanOut);
            }
            let (cuts, mut added) = (&self.pin.cuts[range.clone()], Vec::new());
            let (mut hash, mut at) = (self.before[range.start], cuts[0].bytes.start);
            for cut in cuts {
                if (cut.addition >= from || chosen.contains(&cut.addition)) && cut.bytes.start >= at
                {
                    (hash, at) = (hash.with(&text[at..cut.bytes.start]), cut.bytes.end);
                    added.push(cut.addition);
                }
            }
            hashed += at - cuts[0].bytes.start;
            if hash == self.after[range.end - 1] {
                sort_by_key(&mut added, |&addition| addition);
                added.dedup();
                return Ok(added);
            }
        }
        Err(Miss::TriedAll)
    }
}
