//! Splitting words that were written without a separator.

use super::Vocabulary;

/// The longest run that is split.
const MAX_RUN_BYTES: usize = 1024;

/// Passes on the index of each word of `run` and returns true, if it splits in exactly one way.
///
/// The words come from `lists` in turn, and the first is at `place` in its name. If `is_exact`,
/// each has to be in the letter case of its list.
pub fn split_run(
    run: &str,
    is_exact: bool,
    place: usize,
    lists: &[impl Vocabulary],
    each: &mut dyn FnMut(usize),
) -> bool {
    if run.len() > MAX_RUN_BYTES {
        return false;
    }
    // A typed letter can take three times the bytes of the list's: the Kelvin sign is a `k`.
    let words_at = |start: usize, place: usize| {
        let (list, mut last) = (lists[place % lists.len()], None);
        let ends = (start + 1..=run.len().min(start + 3 * list.longest())).rev();
        // A joiner after a word is a part of it, and not of the next.
        ends.filter_map(move |end| Some((end, list.index_of(run.get(start..end)?)?)))
            .filter(move |&(end, index)| !is_exact || list.word(index) == &run[start..end])
            .filter(move |&(_, index)| last.replace(index) != Some(index))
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
    while let Some((end, index)) =
        words_at(start, place).find(|&(end, _)| ways_from(end, place + 1) == 1)
    {
        each(index);
        (start, place) = (end, place + 1);
    }
    true
}
