//! The second stage: from entries to valid lists. Each file here holds one kind of rule.

pub(crate) mod blocklist;
pub(crate) mod distance;
mod joins;
mod length;
mod spelling;
mod splitting;
mod substitutions;
pub(crate) mod wordlist;

use self::wordlist::{Words, check_size};
use crate::options::ListOptions;
use crate::problem::Report;
use crate::read::Entries;

/// The lists with their substitutions, unless any problem has been reported.
pub(crate) fn wordlists<'a>(
    entries: &Entries<'a>,
    options: &ListOptions,
    report: &mut Report,
) -> Option<Vec<Words<'a>>> {
    let Entries { wordlists, substitutions, blocklists } = entries;
    let (count, separator) = (options.word_count(wordlists.len()), options.separator());
    let validate = |rows| {
        check_size(rows, options.scheme, report);
        Words::new(rows, report)
    };
    let mut lists: Vec<_> = wordlists.iter().map(validate).collect();
    if let Some(pairs) = substitutions {
        substitutions::apply(&mut lists, pairs, report);
    }
    if !blocklists.is_empty() {
        let blocked = blocklist::entries(blocklists, report);
        blocklist::check(&lists, &blocked, options, report);
        joins::check(&lists, &blocked, options, report);
    }
    // The programs that we replace take any separator with their own list.
    if !options.wordlists.is_empty() || options.substitutions.is_some() {
        splitting::check(&lists, separator, options.case, report);
    }
    if let Some(edits) = options.min_distance {
        lists.iter().for_each(|words| distance::check(&words.all, edits, report));
    }
    if let Some(bytes) = options.max_length {
        length::check(&lists, wordlists[0].place, bytes, count, separator, report);
    }
    (!report.has_errors()).then_some(lists)
}
