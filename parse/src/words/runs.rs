//! Splitting words that were written without a separator.

use super::Vocabulary;

/// The longest run that is split.
const MAX_RUN_BYTES: usize = 1024;

/// Passes on the text and the number of each word of `run` and returns true, if it splits in exactly
/// one way.
///
/// `braveotter236` gives three words. `sunflower` gives none if a list has it beside `sun` and
/// `flower`.
///
/// The words come from `lists` in turn, and the first is at `place` in its name. If `is_exact`,
/// each has to be in the letter case of its list.
///
/// Retired words are tried only if the others fail. So `sunflower` stays `sun` and `flower`, though
/// a list may once have had it as one word.
pub(super) fn split_run<'a>(
    run: &'a str,
    is_exact: bool,
    place: usize,
    lists: &[impl Vocabulary],
    each: &mut dyn FnMut(&'a str, usize),
) -> bool {
    let has_retired = || lists.iter().any(|list| !list.retired().is_empty());
    run.len() <= MAX_RUN_BYTES
        && (split(run, is_exact, false, place, lists, each)
            || has_retired() && split(run, is_exact, true, place, lists, each))
}

fn split<'a>(
    run: &'a str,
    is_exact: bool,
    takes_retired: bool,
    place: usize,
    lists: &[impl Vocabulary],
    each: &mut dyn FnMut(&'a str, usize),
) -> bool {
    // A typed letter can take three times the bytes of the list's: the Kelvin sign is a `k`.
    let words_at = |start: usize, place: usize| {
        let (list, mut last) = (lists[place % lists.len()], None);
        let ends = (start + 1..=run.len().min(start + 3 * list.longest_spelling())).rev();
        // A joiner after a word is a part of it, and not of the next.
        ends.filter_map(move |end| Some((end, list.number_of(run.get(start..end)?)?)))
            .filter(move |(_, number)| takes_retired || !list.retired().contains(number))
            .filter(move |&(end, number)| !is_exact || list.spelling(number) == &run[start..end])
            .filter(move |&(_, number)| last.replace(number) != Some(number))
    };
    // The ways to split what follows `start`, up to two. Each round goes one word further.
    let ways_from = |start: usize, place: usize| {
        let (mut ways, mut total) = ([0u8; MAX_RUN_BYTES + 1], 0u8);
        ways[start] = 1;
        for place in place.. {
            total = total.saturating_add(core::mem::take(&mut ways[run.len()]));
            if total > 1 || ways.iter().all(|&count| count == 0) {
                break;
            }
            for at in (start..run.len()).rev() {
                let count = core::mem::take(&mut ways[at]);
                if count > 0 {
                    words_at(at, place)
                        .for_each(|(end, _)| ways[end] = ways[end].saturating_add(count));
                }
            }
        }
        total
    };
    if ways_from(0, place) != 1 {
        return false;
    }
    let (mut start, mut place) = (0, place);
    while let Some((end, number)) =
        words_at(start, place).find(|&(end, _)| ways_from(end, place + 1) == 1)
    {
        each(&run[start..end], number);
        (start, place) = (end, place + 1);
    }
    true
}
