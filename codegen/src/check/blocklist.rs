//! A blocklist's entries, and what they mean for a wordlist.

use std::collections::{HashMap, HashSet};

use sayhash_parse::words::is_accent;
use unicode_normalization::UnicodeNormalization;

use super::paths::is_like_a_path;
use super::spelling::Speller;
use super::wordlist::{Word, Words};
use crate::options::ListOptions;
use crate::problem::{Place, Quoted, Report};
use crate::read::{Rows, is_one_word};

/// A blocked word or phrase.
#[derive(Debug)]
pub(crate) struct Entry<'a> {
    /// Case-folded, with one space between words.
    pub(crate) text: String,
    pub(crate) place: Place<'a>,
}

/// The entries, each once: blocklists are often pasted together, and a repeat does no harm.
pub(crate) fn entries<'r, 'a: 'r>(
    lists: impl IntoIterator<Item = &'r Rows<'a>>,
    report: &mut Report,
) -> Vec<Entry<'a>> {
    let (mut entries, mut seen) = (Vec::new(), HashSet::new());
    for row in lists.into_iter().flat_map(|list| &list.rows) {
        let Some(cell) = row.cells.first() else { continue };
        if !is_one_word(cell) && is_like_a_path(cell) {
            report.warn(row.place, format_args!(
                "{} looks like a path, but it is taken as a word to block, and no file is read; \
                 give each file as a `blocklist` of its own: without brackets in a macro, and as a \
                 `pathlib.Path` in Python",
                Quoted(cell)
            ));
        }
        let parts = cell.split_whitespace().chain(cell.is_empty().then_some(""));
        let words = parts.map(|part| Word::new(part, row.place, report).map(|word| word.folded));
        let text = words.collect::<Option<Vec<_>>>().map(|words| words.join(" "));
        if let Some(text) = text.filter(|text| seen.insert(text.clone())) {
            entries.push(Entry { text, place: row.place });
        }
    }
    entries
}

/// Reports each entry that a name can show. Only whole words match.
pub(super) fn check(
    lists: &[Words<'_>],
    entries: &[Entry<'_>],
    options: &ListOptions,
    report: &mut Report,
) {
    let speller = Speller::new(lists, options);
    let shown = speller.lists_in_use().flat_map(|words| &words.all);
    let by_letters: HashMap<_, _> =
        shown.map(|word| (without_accents(&word.folded), word)).collect();
    for Entry { text, place } in entries {
        let quoted = Quoted(text);
        let whole: Vec<_> = speller.lists_in_use().filter_map(|words| words.get(text)).collect();
        for word in &whole {
            let there = word.place.seen_from(*place);
            report.error(*place, format_args!(
                "{quoted} is blocked, but it is on {there}; replace it with `substitutions`, which keeps stored names"
            ));
        }
        if let Some(word) = by_letters.get(&without_accents(text)).filter(|_| whole.is_empty()) {
            let (word, there) = (Quoted(&word.text), word.place.seen_from(*place));
            report.warn(*place, format_args!(
                "{quoted} is blocked, and {word} on {there} differs from it only in accents; replace that with `substitutions`, or drop the entry if it is another word"
            ));
        }
        if let Some(phrase) = speller.spell(text).filter(|_| whole.is_empty()) {
            let sources: Vec<_> = phrase
                .iter()
                .map(|word| format!("{} ({})", Quoted(&word.text), word.place.seen_from(*place)))
                .collect();
            report.error(
                *place,
                format_args!(
                    "{quoted} is blocked, but a name can put {} side by side; replace one of them \
                 with `substitutions`, which keeps stored names",
                    sources.join(" and ")
                ),
            );
        }
    }
}

/// Reading takes `victima` for `víctima`, and so do people.
fn without_accents(text: &str) -> String {
    if text.is_ascii() { text.into() } else { text.nfd().filter(|&c| !is_accent(c)).collect() }
}
