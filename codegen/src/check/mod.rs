//! The second stage: from entries to valid lists. Each file here holds one kind of rule.

mod ambiguity;
pub(crate) mod blocklist;
pub(crate) mod distance;
mod length;
mod look_alikes;
mod paths;
mod spelling;
pub(crate) mod splitting;
mod substitutions;
mod title;
pub(crate) mod wordlist;

use self::wordlist::{Words, check_size};
use crate::options::ListOptions;
use crate::problem::Report;
use crate::read::Entries;

/// The lists with their substitutions, and the most words at which no name shows a blocked entry. They
/// are valid unless an error has been reported.
pub(crate) fn wordlists<'a>(
    entries: &Entries<'a>,
    options: &ListOptions,
    report: &mut Report,
) -> (Vec<Words<'a>>, u32) {
    let Entries { wordlists, substitutions, blocklists } = entries;
    let (count, separator) = (options.word_count(wordlists.len()), options.separator());
    let validate = |rows| {
        // The built-in lists have no titles.
        if check_size(rows, options.scheme, report)
            && !options.is_stored
            && !options.wordlists.is_empty()
        {
            title::check(rows, report);
        }
        Words::new(rows, report)
    };
    let mut lists: Vec<_> = wordlists.iter().map(validate).collect();
    if let Some(pairs) = substitutions {
        substitutions::apply(&mut lists, pairs, report);
    }
    lists.iter().for_each(|words| look_alikes::warn_of_two_fields(words, report));
    let most_words = match blocklists.is_empty() || options.is_stored {
        true => u32::MAX,
        false => blocklist::check(&lists, &blocklist::entries(blocklists, report), options, report),
    };
    // The programs that we replace take any separator with their own list.
    if !options.wordlists.is_empty() || options.substitutions.is_some() {
        splitting::check(&lists, options, report);
    }
    if let Some(edits) = options.min_distance {
        lists.iter().for_each(|words| distance::check(words, edits, report));
    }
    if let Some(bytes) = options.max_length {
        length::check(&lists, wordlists[0].place, bytes, count, separator, report);
    }
    (lists, most_words)
}
