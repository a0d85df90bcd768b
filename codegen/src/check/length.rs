//! Whether every name fits `max_length`.

use sayhash_parse::words::MAX_WORD_BYTES;
use sayhash_runtime::Count;

use super::wordlist::Words;
use crate::problem::{Place, Quoted, Report};

/// Reports the words that are over the greatest length at which every name would fit.
pub(crate) fn check(
    lists: &[Words<'_>],
    first: Place<'_>,
    limit: usize,
    count: usize,
    separator: &str,
    report: &mut Report,
) {
    let separators = separator.len().saturating_mul(count - 1);
    let places_of = |list: usize| (count + lists.len() - 1 - list) / lists.len();
    let longest_in = |words: &Words<'_>| words.all.iter().map(|word| word.text.len()).max();
    let longest: Vec<_> = lists.iter().map(|words| longest_in(words).unwrap_or(0)).collect();
    let name_with = |length: &dyn Fn(usize) -> usize| {
        (0..lists.len())
            .fold(separators, |sum, list| sum.saturating_add(length(list) * places_of(list)))
    };
    let fits = |room: &usize| name_with(&|list| longest[list].min(*room)) <= limit;
    let name = Count(count, "word");
    let Some(room) = (1..=MAX_WORD_BYTES).rev().find(fits) else {
        return report.error(
            first,
            format_args!(
                "no name of {name} fits a `max_length` of {limit}; raise it, or lower `words`"
            ),
        );
    };
    for (own, words) in lists.iter().enumerate().take(count) {
        for word in words.all.iter().filter(|word| word.text.len() > room) {
            report.error(
                word.place,
                format_args!(
                    "{} can make a name of {name} {} bytes long, and `max_length` is {limit}; keep \
                 words to {}, or lower `words`",
                    Quoted(&word.text),
                    name_with(&|list| if list == own { word.text.len() } else { longest[list] }),
                    Count(room, "byte")
                ),
            );
        }
    }
}
