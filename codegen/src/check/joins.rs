//! Blocked words that can be read across the join of two words: `arse` in `guitarsedan`.

use std::collections::HashMap;
use std::ops::Range;

use sayhash_runtime::Count;

use super::blocklist::Entry;
use super::wordlist::Words;
use crate::options::{Case, ListOptions};
use crate::problem::{Quoted, Report};
use crate::sorting::sort_by_key;

/// Shorter entries turn up by chance in most pairs, and readers do not see them.
const FEWEST_LETTERS: usize = 4;

/// The count ends after so many places where an entry is hidden, since every entry can hide in every
/// word. It is then given as "at least".
const MAX_COUNTED: usize = 1 << 20;

/// Gives one warning for all the pairs of neighbours that hide an entry.
pub(super) fn check(
    lists: &[Words<'_>],
    entries: &[Entry<'_>],
    options: &ListOptions,
    report: &mut Report,
) {
    if !options.separator().is_empty() || options.case == Some(Case::Title) || report.has_errors() {
        return;
    }
    let joins = lists.len().min(options.word_count(lists.len()) - 1);
    let (mut pairs, mut counted, mut example) = (0, 0, None);
    'count: for (place, firsts) in lists.iter().enumerate().take(joins) {
        let mut seconds = Vec::from_iter(&lists[(place + 1) % lists.len()].all);
        sort_by_key(&mut seconds, |&word| &word.folded);
        let sorted = Vec::from_iter(seconds.iter().map(|word| word.folded.as_str()));
        let completions = completions(entries, &sorted);
        for first in &firsts.all {
            let endings = first.folded.char_indices().map(|(at, _)| &first.folded[at..]);
            let mut found = Vec::from_iter(endings.filter_map(|it| completions.get(it)).flatten());
            counted += found.len();
            sort_by_key(&mut found, |(range, _)| range.start);
            // Two entries can be hidden in one pair, which counts once.
            let mut counted_to = 0;
            for (range, entry) in found {
                pairs += range.end.saturating_sub(range.start.max(counted_to));
                counted_to = counted_to.max(range.end);
                example.get_or_insert((*entry, first, seconds[range.start]));
            }
            if counted > MAX_COUNTED {
                break 'count;
            }
        }
    }
    if let Some((entry, first, second)) = example {
        report.warn(entry.place, format_args!(
            "without a separator, a blocked word can be read across the join in {}{} of words, such \
             as {} in {}; set a `separator`, or set `case` to title",
            if counted > MAX_COUNTED { "at least " } else { "" },
            Count(pairs, "pair"),
            Quoted(&entry.text),
            Quoted(&format!("{}{}", first.text, second.text)),
        ));
    }
}

type Completions<'e, 'a> = HashMap<&'e str, Vec<(Range<usize>, &'e Entry<'a>)>>;

/// For each start of an entry, the range of `sorted` words that begin with the rest of it. With the
/// entry `arse`, the start `ar` gets the words from `seabed` to `sesame`.
fn completions<'e, 'a>(entries: &'e [Entry<'a>], sorted: &[&str]) -> Completions<'e, 'a> {
    let mut completions = Completions::new();
    for entry in entries.iter().filter(|entry| entry.text.chars().count() >= FEWEST_LETTERS) {
        for (at, _) in entry.text.char_indices().skip(1) {
            let (start, rest) = entry.text.split_at(at);
            let from = sorted.partition_point(|word| *word < rest);
            let count = sorted[from..].partition_point(|word| word.starts_with(rest));
            if count > 0 {
                completions.entry(start).or_default().push((from..from + count, entry));
            }
        }
    }
    completions
}
