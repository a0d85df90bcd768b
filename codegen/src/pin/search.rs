//! Finding what was added to some lists, from nothing but the pin that they had before.
//!
//! js/src/pin/search.ts tries the same additions, so that both give the same verdict.

use std::ops::Range;

use super::digits::Digits;
use super::text::PinText;

/// Each of the two long series of trials ends once it has hashed so many bytes.
const MAX_BYTES: usize = 128 << 20;

/// Some additions to leave out, and the cuts from their first to their last.
#[derive(Clone)]
struct Trial {
    additions: Range<usize>,
    cuts: Range<usize>,
}

/// The additions without which `pin` has the `old` digits: any one, the last ones, or all.
pub(super) fn additions_since(pin: &PinText, old: Digits) -> Option<Range<usize>> {
    let singles = each_addition(pin);
    let last_ones = singles.iter().rev().scan(None, |sum: &mut Option<Trial>, single| {
        let later = sum.as_ref().unwrap_or(single);
        let cuts = later.cuts.start.min(single.cuts.start)..later.cuts.end.max(single.cuts.end);
        *sum = Some(Trial { additions: single.additions.start..later.additions.end, cuts });
        sum.clone()
    });
    let last_ones = Vec::from_iter(last_ones);
    let ends = Ends::new(pin, old);
    let all = &last_ones[last_ones.len().saturating_sub(1)..];
    [&singles[..], &last_ones, all].into_iter().find_map(|trials| ends.first_match(trials))
}

/// A trial for each addition that has a cut, in their order.
fn each_addition(pin: &PinText) -> Vec<Trial> {
    let mut trials = Vec::<Option<Trial>>::new();
    for (at, cut) in pin.cuts.iter().enumerate() {
        trials.resize(trials.len().max(cut.addition + 1), None);
        let first = Trial { additions: cut.addition..cut.addition + 1, cuts: at..at };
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

    fn first_match(&self, trials: &[Trial]) -> Option<Range<usize>> {
        let (text, mut hashed) = (self.pin.text.as_bytes(), 0);
        for Trial { additions, cuts: range } in trials {
            let cuts = &self.pin.cuts[range.clone()];
            let (mut hash, mut at) = (self.before[range.start], cuts[0].bytes.start);
            for cut in cuts {
                if additions.contains(&cut.addition) && cut.bytes.start >= at {
                    (hash, at) = (hash.with(&text[at..cut.bytes.start]), cut.bytes.end);
                }
            }
            hashed += at - cuts[0].bytes.start;
            if hash == self.after[range.end - 1] {
                return Some(additions.clone());
            } else if hashed > MAX_BYTES {
                break;
            }
        }
        None
    }
}
