//! Whether a name can be split back into its words in one way only.

use std::collections::{HashSet, VecDeque};

use crate::problem::{Quoted, Report};
use crate::wordlist::{Word, folded};

pub(crate) fn check(words: &[Word<'_>], separator: &str, report: &mut Report) {
    if !separator.is_empty() {
        let (mark, shown) = (folded(separator), Quoted(separator));
        for word in words.iter().filter(|word| word.folded.contains(&mark)) {
            report.error(word.place, format_args!(
                "{} contains the separator {shown}; change the word, or choose another `separator`",
                Quoted(&word.text)
            ));
        }
    } else if let Some([one, other]) = two_readings(words) {
        let place = one[0].place;
        let show = |reading: &[&Word<'_>]| {
            let show = |word: &&Word<'_>| {
                format!("{} ({})", Quoted(&word.text), word.place.seen_from(place))
            };
            reading.iter().map(show).collect::<Vec<_>>().join(" + ")
        };
        report.error(place, format_args!(
            "without a separator, {} reads the same as {}; change one of these words, or set a `separator`",
            show(&one),
            show(&other)
        ));
    }
}

/// A word added to the reading that is behind, in a search for two readings of one text.
struct Step<'w, 'a> {
    previous: Option<usize>,
    word: &'w Word<'a>,
    /// What the reading that is ahead has spelled beyond the other.
    ahead: &'w [u8],
}

/// Two sequences of words that spell the same text, by the Sardinas–Patterson test.
fn two_readings<'w, 'a>(words: &'w [Word<'a>]) -> Option<[Vec<&'w Word<'a>>; 2]> {
    let mut sorted: Vec<_> = words.iter().collect();
    sorted.sort_unstable_by_key(|word| &word.folded);
    let start = |word: &'w Word<'a>| Step { previous: None, word, ahead: word.folded.as_bytes() };
    let mut steps: Vec<_> = words.iter().map(start).collect();
    let (mut queue, mut seen) = ((0..steps.len()).collect::<VecDeque<_>>(), HashSet::new());
    while let Some(at) = queue.pop_front() {
        let Step { previous, ahead, .. } = steps[at];
        for word in overlapping(&sorted, ahead) {
            let text = word.folded.as_bytes();
            let ahead = ahead.get(text.len()..).unwrap_or_else(|| &text[ahead.len()..]);
            // Two readings have to begin with different words.
            if !(ahead.is_empty() && previous.is_none()) && seen.insert(ahead) {
                queue.push_back(steps.len());
                steps.push(Step { previous: Some(at), word, ahead });
                if ahead.is_empty() {
                    return Some(readings(&steps));
                }
            }
        }
    }
    None
}

/// The words that begin `text`, and those that `text` begins.
fn overlapping<'w, 'a>(mut sorted: &[&'w Word<'a>], text: &[u8]) -> Vec<&'w Word<'a>> {
    let mut found = Vec::new();
    for (at, byte) in text.iter().enumerate() {
        found.extend(sorted.first().filter(|word| word.folded.len() == at));
        sorted =
            &sorted[sorted.partition_point(|word| word.folded.as_bytes().get(at) < Some(byte))..];
        sorted =
            &sorted[..sorted.partition_point(|word| word.folded.as_bytes().get(at) == Some(byte))];
        if sorted.is_empty() {
            break;
        }
    }
    found.extend(sorted);
    found
}

/// Replays the steps that led to the last one.
fn readings<'w, 'a>(steps: &[Step<'w, 'a>]) -> [Vec<&'w Word<'a>>; 2] {
    let path = std::iter::successors(steps.last(), |step| step.previous.map(|at| &steps[at]));
    let (mut readings, mut lengths) = ([Vec::new(), Vec::new()], [0, 0]);
    for step in path.collect::<Vec<_>>().into_iter().rev() {
        let behind = usize::from(lengths[1] < lengths[0]);
        readings[behind].push(step.word);
        lengths[behind] += step.word.folded.len();
    }
    readings
}
