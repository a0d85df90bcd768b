//! Whether a name can be split back into its words in one way only.

use std::collections::{HashSet, VecDeque};

use super::wordlist::{Word, Words, folded};
use crate::options::Case;
use crate::problem::{Place, Quoted, Report};
use crate::sorting::sort_by_key;

/// The letters of a word, as far as they tell it from others.
type Spelling = for<'w> fn(&'w Word<'_>) -> &'w [u8];

pub(crate) fn check(lists: &[Words<'_>], separator: &str, case: Option<Case>, report: &mut Report) {
    // In title case, the capitals show where words begin.
    let spelling: Spelling = match case {
        Some(Case::Title) => |word| word.text.as_bytes(),
        _ => |word| word.folded.as_bytes(),
    };
    if !separator.is_empty() {
        let (mark, shown) = (folded(separator), Quoted(separator));
        // A separator of nothing but joiners folds to nothing.
        let holds = |word: &Word<'_>| match mark.is_empty() {
            true => word.text.contains(separator),
            false => word.folded.contains(&mark),
        };
        for word in lists.iter().flat_map(|words| &words.all).filter(|word| holds(word)) {
            report.error(word.place, format_args!(
                "{} contains the separator {shown}; change the word, or choose another `separator`",
                Quoted(&word.text)
            ));
        }
        return;
    }
    if let Some((place, both)) = describe(two_readings(each_list(lists, Era::Now), spelling)) {
        report.error(
            place,
            format_args!(
                "without a separator, {both}; change one of these words, or set a `separator`"
            ),
        );
    // Substitutions may be there to mend a list whose names could not be split.
    } else if lists.iter().any(|words| !words.retired.is_empty())
        && let Some((place, both)) = describe(two_readings(each_list(lists, Era::Ever), spelling))
        && two_readings(each_list(lists, Era::First), spelling).is_none()
    {
        report.warn(place, format_args!(
            "without a separator, {both}, so a name with a replaced word may be read as another; \
             choose another new word"
        ));
    }
}

/// Which words of a list count, if it has substitutions.
#[derive(Clone, Copy)]
enum Era {
    /// Those that it was given with.
    First,
    /// Those that names show.
    Now,
    /// All that it has had.
    Ever,
}

fn each_list<'w, 'a>(lists: &'w [Words<'a>], era: Era) -> Vec<Vec<&'w Word<'a>>> {
    let words_of = |words: &'w Words<'a>| {
        let mut chosen = Vec::from_iter(&words.all);
        match era {
            Era::First => words.retired.iter().rev().for_each(|old| chosen[old.index] = &old.word),
            Era::Now => {}
            Era::Ever => chosen.extend(words.retired.iter().map(|old| &old.word)),
        }
        chosen
    };
    lists.iter().map(words_of).collect()
}

/// Where to report two readings, and the words that say what they are.
fn describe<'a>(readings: Option<[Vec<&Word<'a>>; 2]>) -> Option<(Place<'a>, String)> {
    let [one, other] = readings?;
    let place = one[0].place;
    let show = |reading: &[&Word<'_>]| {
        let show =
            |word: &&Word<'_>| format!("{} ({})", Quoted(&word.text), word.place.seen_from(place));
        reading.iter().map(show).collect::<Vec<_>>().join(" + ")
    };
    Some((place, format!("{} reads the same as {}", show(&one), show(&other))))
}

/// A word added to the reading that is behind, in a search for two readings of one text.
struct Step<'w, 'a> {
    previous: Option<usize>,
    word: &'w Word<'a>,
    /// What the reading that is ahead has spelled beyond the other.
    ahead: &'w [u8],
    /// The list that comes next in the reading that is behind, and in the other.
    next: [usize; 2],
}

/// Two sequences of words that spell the same text, by the Sardinas–Patterson test.
fn two_readings<'w, 'a>(
    mut lists: Vec<Vec<&'w Word<'a>>>,
    spelling: Spelling,
) -> Option<[Vec<&'w Word<'a>>; 2]> {
    let (count, mut steps) = (lists.len(), Vec::new());
    let after = |list: usize| (list + 1) % count;
    for (list, words) in lists.iter_mut().enumerate() {
        let start = |&word: &&'w Word<'a>| Step {
            previous: None,
            word,
            ahead: spelling(word),
            next: [list, after(list)],
        };
        steps.extend(words.iter().map(start));
        sort_by_key(words, |&word| spelling(word));
    }
    let (mut queue, mut seen) = ((0..steps.len()).collect::<VecDeque<_>>(), HashSet::new());
    while let Some(at) = queue.pop_front() {
        let Step { previous, ahead, next: [behind, other], .. } = steps[at];
        for word in overlapping(&lists[behind], ahead, spelling) {
            let text = spelling(word);
            let (ahead, next) = match ahead.get(text.len()..) {
                Some(ahead) => (ahead, [after(behind), other]),
                None => (&text[ahead.len()..], [other, after(behind)]),
            };
            // Two readings have to begin with different words.
            if !(ahead.is_empty() && previous.is_none()) && seen.insert((ahead, next)) {
                queue.push_back(steps.len());
                steps.push(Step { previous: Some(at), word, ahead, next });
                if ahead.is_empty() {
                    return Some(readings(&steps, spelling));
                }
            }
        }
    }
    None
}

/// The words that begin `text`, and those that `text` begins.
fn overlapping<'w, 'a>(
    mut sorted: &[&'w Word<'a>],
    text: &[u8],
    spelling: Spelling,
) -> Vec<&'w Word<'a>> {
    let mut found = Vec::new();
    for (at, byte) in text.iter().enumerate() {
        found.extend(sorted.first().filter(|word| spelling(word).len() == at));
        sorted = &sorted[sorted.partition_point(|word| spelling(word).get(at) < Some(byte))..];
        sorted = &sorted[..sorted.partition_point(|word| spelling(word).get(at) == Some(byte))];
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
