//! A blocklist's entries, and what they mean for a wordlist.

use std::collections::HashSet;

use crate::problem::{Place, Quoted, Report};
use crate::rows::Rows;
use crate::wordlist::{Word, Words, folded};

/// A blocked word or phrase.
#[derive(Debug)]
pub(crate) struct Entry<'a> {
    /// Case-folded, with one space between words.
    pub(crate) text: String,
    pub(crate) place: Place<'a>,
}

/// The entries, each once: blocklists are often pasted together, and a repeat does no harm.
pub(crate) fn entries<'a>(list: &Rows<'a>, report: &mut Report) -> Vec<Entry<'a>> {
    let (mut entries, mut seen) = (Vec::new(), HashSet::new());
    for row in &list.rows {
        let Some(cell) = row.cells.first() else { continue };
        let parts = cell.split_whitespace().chain(cell.is_empty().then_some(""));
        let words = parts.map(|part| Word::new(part, row.place, report).map(|word| word.folded));
        let text = words.collect::<Option<Vec<_>>>().map(|words| words.join(" "));
        if let Some(text) = text.filter(|text| seen.insert(text.clone())) {
            entries.push(Entry { text, place: row.place });
        }
    }
    entries
}

/// Reports each entry that a name of `count` words can show. Only whole words match.
pub(crate) fn check(
    words: &Words<'_>,
    entries: &[Entry<'_>],
    count: usize,
    separator: &str,
    report: &mut Report,
) {
    let separator = folded(separator);
    for Entry { text, place } in entries {
        let place_of = |index: usize| words.all[index].place.seen_from(*place);
        let quoted = Quoted(text);
        if let Some(index) = words.index_of(text) {
            let there = place_of(index);
            report.error(*place, format_args!(
                "{quoted} is blocked, but it is on {there}; replace it there, or with `substitutions`"
            ));
        } else if let Some(phrase) =
            spell(text, words, &separator).filter(|phrase| phrase.len() <= count)
        {
            let sources: Vec<_> = phrase
                .iter()
                .map(|&i| format!("{} ({})", Quoted(&words.all[i].text), place_of(i)))
                .collect();
            report.error(
                *place,
                format_args!(
                    "{quoted} is blocked, but a name can put {} side by side; replace one of them, \
                 there or with `substitutions`",
                    sources.join(" and ")
                ),
            );
        }
    }
}

/// The words that spell a phrase, which may be written with spaces or as a name shows it.
fn spell(phrase: &str, words: &Words<'_>, separator: &str) -> Option<Vec<usize>> {
    let split = |mark: &str| {
        phrase
            .split(' ')
            .flat_map(|part| part.split(mark))
            .map(|part| words.index_of(part))
            .collect::<Option<Vec<_>>>()
    };
    let in_two =
        |(at, _)| Some(vec![words.index_of(&phrase[..at])?, words.index_of(&phrase[at..])?]);
    match separator {
        "" if !phrase.contains(' ') => phrase.char_indices().find_map(in_two),
        "" => None,
        _ => split(separator),
    }
    .or_else(|| split(" "))
    .or_else(|| split("-"))
}
