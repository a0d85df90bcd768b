//! Finding two sequences of words that spell the same text, by the Sardinas–Patterson test.

use std::collections::{HashSet, VecDeque};

use super::wordlist::Word;
use crate::sorting::sort_by_key;

/// The letters of a word, as far as they tell it from others.
pub(super) type Spelling = for<'w> fn(&'w Word<'_>) -> &'w [u8];

/// Which of two readings a word marks. They count only if both are marked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Marks {
    Neither,
    /// The reading that it is in.
    ItsOwn,
    Both,
}

#[derive(Clone, Copy)]
pub(super) struct Piece<'w, 'a> {
    pub(super) word: &'w Word<'a>,
    pub(super) marks: Marks,
}

/// A word added to the reading that is behind, in a search for two readings of one text.
struct Step<'w, 'a> {
    previous: Option<usize>,
    word: &'w Word<'a>,
    /// What the reading that is ahead has spelled beyond the other.
    ahead: &'w [u8],
    /// The reading that is behind, and the other.
    sides: [Side; 2],
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Side {
    next_list: usize,
    is_marked: bool,
}

/// Two marked sequences of words that spell the same text. The `lists` take turns in each.
pub(super) fn two_readings<'w, 'a>(
    mut lists: Vec<Vec<Piece<'w, 'a>>>,
    spelling: Spelling,
) -> Option<[Vec<&'w Word<'a>>; 2]> {
    let (count, mut steps) = (lists.len(), Vec::new());
    let step = |previous, ahead: &'w [u8], [behind, other]: [Side; 2], piece: Piece<'w, 'a>| {
        let (Piece { word, marks }, text) = (piece, spelling(piece.word));
        let is_marked = behind.is_marked || marks != Marks::Neither;
        let longer = Side { next_list: (behind.next_list + 1) % count, is_marked };
        let other = Side { is_marked: other.is_marked || marks == Marks::Both, ..other };
        match ahead.get(text.len()..) {
            Some(ahead) => Step { previous, word, ahead, sides: [longer, other] },
            None => Step { previous, word, ahead: &text[ahead.len()..], sides: [other, longer] },
        }
    };
    for (next_list, pieces) in lists.iter_mut().enumerate() {
        let sides = [Side { next_list, is_marked: false }; 2];
        steps.extend(pieces.iter().map(|&piece| step(None, &[], sides, piece)));
        sort_by_key(pieces, |piece| spelling(piece.word));
    }
    let (mut queue, mut seen) = ((0..steps.len()).collect::<VecDeque<_>>(), HashSet::new());
    while let Some(at) = queue.pop_front() {
        let Step { previous, ahead, sides, .. } = steps[at];
        for piece in overlapping(&lists[sides[0].next_list], ahead, spelling) {
            let next @ Step { ahead, sides: [one, other], .. } =
                step(Some(at), ahead, sides, piece);
            // Two readings have to begin with different words.
            if ahead.is_empty() && previous.is_none() || !seen.insert((ahead, next.sides)) {
                continue;
            }
            steps.push(next);
            if ahead.is_empty() && one.is_marked && other.is_marked {
                return Some(readings(&steps, spelling));
            }
            // Readings that have met, and go on with the same list, are no different from a new start.
            if !ahead.is_empty() || one.next_list != other.next_list {
                queue.push_back(steps.len() - 1);
            }
        }
    }
    None
}

/// The words that begin `text`, and those that `text` begins.
fn overlapping<'w, 'a>(
    mut sorted: &[Piece<'w, 'a>],
    text: &[u8],
    spelling: Spelling,
) -> Vec<Piece<'w, 'a>> {
    let mut found = Vec::new();
    for (at, byte) in text.iter().enumerate() {
        found.extend(sorted.first().filter(|it| spelling(it.word).len() == at));
        sorted = &sorted[sorted.partition_point(|it| spelling(it.word).get(at) < Some(byte))..];
        sorted = &sorted[..sorted.partition_point(|it| spelling(it.word).get(at) == Some(byte))];
        if sorted.is_empty() {
            break;
        }
    }
    found.extend(sorted);
    found
}

/// Replays the steps that led to the last one.
fn readings<'w, 'a>(steps: &[Step<'w, 'a>], spelling: Spelling) -> [Vec<&'w Word<'a>>; 2] {
    let path = std::iter::successors(steps.last(), |step| step.previous.map(|at| &steps[at]));
    let (mut readings, mut lengths) = ([Vec::new(), Vec::new()], [0, 0]);
    for step in path.collect::<Vec<_>>().into_iter().rev() {
        let behind = usize::from(lengths[1] < lengths[0]);
        readings[behind].push(step.word);
        lengths[behind] += spelling(step.word).len();
    }
    readings
}
