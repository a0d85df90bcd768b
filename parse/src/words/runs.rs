//! Splitting words that were written without a separator.

use core::mem::replace;
use core::ops::Range;

use super::Vocabulary;

/// The longest run that is split.
const MAX_RUN_BYTES: usize = 1024;

/// Passes on the text and the number of each word of `run` and returns true, if it splits in exactly
/// one way.
///
/// `braveotter236` gives three words. `sunflower` gives none if a list has it beside `sun` and
/// `flower`.
///
/// The words come from `lists` in turn, and have `places` in their name. If `is_exact`,
/// each has to be in the letter case of its list.
///
/// Only the ways with the fewest retired words count. So `sunflower` stays `sun` and `flower`, though
/// a list may once have had it as one word.
pub(super) fn split_run<'a>(
    run: &'a str,
    is_exact: bool,
    places: Range<usize>,
    lists: &[impl Vocabulary],
    each: &mut dyn FnMut(&'a str, usize),
) -> bool {
    let (place, most) = (places.start, places.end);
    // A typed letter can take three times the bytes of the list's: the Kelvin sign is a `k`.
    let words_at = |start: usize, place: usize| {
        let (list, mut last) = (lists[place % lists.len()], None);
        let ends = (start + 1..=run.len().min(start + 3 * list.longest_spelling())).rev();
        // A joiner after a word is a part of it, and not of the next.
        ends.filter_map(move |end| Some((end, list.number_of(run.get(start..end)?)?)))
            .filter(move |&(end, number)| !is_exact || list.spelling(number) == &run[start..end])
            .filter(move |&(_, number)| last.replace(number) != Some(number))
            .map(move |(end, number)| (end, number, list.retired().contains(&number)))
    };
    // The ways to split what follows `start`. Each round goes one word further.
    let ways_from = |start: usize, place: usize| {
        let (mut ways, mut total) = ([Ways::NONE; MAX_RUN_BYTES + 1], Ways::NONE);
        ways[start] = Ways { retired: 0, count: 1 };
        for place in place..=most {
            total = total.or(replace(&mut ways[run.len()], Ways::NONE));
            if total.retired == 0 && total.count > 1 || ways.iter().all(|it| it.count == 0) {
                break;
            }
            for at in (start..run.len()).rev() {
                let so_far = replace(&mut ways[at], Ways::NONE);
                if so_far.count > 0 {
                    words_at(at, place).for_each(|(end, _, is_retired)| {
                        ways[end] = ways[end].or(so_far.and(is_retired));
                    });
                }
            }
        }
        total
    };
    let mut left = if run.len() <= MAX_RUN_BYTES { ways_from(0, place) } else { Ways::NONE };
    if left.count != 1 {
        return false;
    }
    let (mut start, mut place) = (0, place);
    while let Some((end, number, is_retired)) = words_at(start, place)
        .find(|&(end, _, is_retired)| ways_from(end, place + 1).and(is_retired) == left)
    {
        each(&run[start..end], number);
        (start, place, left.retired) = (end, place + 1, left.retired - u8::from(is_retired));
    }
    true
}

/// How many ways to split some text have the fewest retired words, and how many that is.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Ways {
    retired: u8,
    count: u8,
}

impl Ways {
    const NONE: Self = Self { retired: u8::MAX, count: 0 };

    /// These ways, with one more word.
    fn and(self, is_retired: bool) -> Self {
        Self { retired: self.retired.saturating_add(is_retired.into()), ..self }
    }

    fn or(self, other: Self) -> Self {
        let retired = self.retired.min(other.retired);
        let count = |ways: Self| if ways.retired == retired { ways.count } else { 0 };
        Self { retired, count: count(self).saturating_add(count(other)) }
    }
}
