//! A blocklist's entries, and what they mean for a wordlist.

use std::collections::HashSet;

use super::paths::{is_like_a_path, is_list_file};
use super::spelling::{Shown, Speller, without_accents};
use super::wordlist::{Word, Words};
use crate::options::ListOptions;
use crate::problem::{Place, Quoted, Report};
use crate::read::{QUOTES, Rows, is_one_word};

/// A blocked word or phrase.
#[derive(Debug)]
pub(crate) struct Entry<'a> {
    /// Case-folded, with one space between words.
    pub(crate) text: String,
    pub(crate) place: Place<'a>,
    is_a_path: bool,
}

/// In a list of so many entries, one such as `him/her` is no path.
const MANY: usize = 16;

impl Entry<'_> {
    /// The word that an odd entry plainly means: `otter` for `otter*`, `'otter'`, `^otter$` or `ötter`.
    /// Signs that stand for letters, as in `s&m`, `f*ck`, `a$$` and `sh**`, leave it as it is.
    pub(crate) fn meaning(&self) -> Option<String> {
        let text = self.text.as_str();
        if is_one_word(text) || text.starts_with("**") != text.ends_with("**") {
            return None;
        }
        let text = text.strip_prefix('^').map_or(text, |rest| rest.trim_end_matches('$'));
        let text = text.trim_start_matches("\\b").trim_end_matches("\\b");
        let text = text.trim_matches(|c| QUOTES.contains(&c) || "*%?!.,;:_-/()[]{}<> ".contains(c));
        let is_a_word = text.len() > 1;
        Some(without_accents(text)).filter(|meaning| is_a_word && *meaning != self.text)
    }

    /// Reports an entry that was probably meant as the path of a list, and so blocks nothing.
    pub(crate) fn check_is_no_path(&self, report: &mut Report) {
        if self.is_a_path {
            report.error(self.place, format_args!(
                "{} looks like a path, but no file would be read; remove it, and give each file as a \
                 `blocklist` of its own: without brackets in a macro, and as a `pathlib.Path` in Python",
                Quoted(&self.text)
            ));
        }
    }
}

/// The entries, each once: blocklists are often pasted together, and a repeat does no harm.
pub(crate) fn entries<'r, 'a: 'r>(
    lists: impl IntoIterator<Item = &'r Rows<'a>>,
    report: &mut Report,
) -> Vec<Entry<'a>> {
    let (mut entries, mut seen) = (Vec::new(), HashSet::new());
    for (list, row) in
        lists.into_iter().flat_map(|list| list.rows.iter().map(move |row| (list, row)))
    {
        let Some(cell) = row.cells.first() else { continue };
        let parts = cell.split_whitespace().chain(cell.is_empty().then_some(""));
        let words = parts.map(|part| Word::new(part, row.place, report).map(|word| word.folded));
        let text = words.collect::<Option<Vec<_>>>().map(|words| words.join(" "));
        if let Some(text) = text.filter(|text| seen.insert(text.clone())) {
            let is_a_path = !is_one_word(&text)
                && (is_list_file(&text) || list.rows.len() < MANY && is_like_a_path(&text));
            entries.push(Entry { text, place: row.place, is_a_path });
        }
    }
    entries
}

/// Reports each entry that a name can show, and gives the most words at which none can.
pub(super) fn check(
    lists: &[Words<'_>],
    entries: &[Entry<'_>],
    options: &ListOptions,
    report: &mut Report,
) -> u32 {
    let (speller, mut most) = (Speller::new(lists, options), u32::MAX);
    for entry @ Entry { text, place, .. } in entries {
        entry.check_is_no_path(report);
        // With other accents than the entry's, a word is another word.
        let has_accents = |text: &str| without_accents(text) != text;
        let is_meant = |shown: &Shown<'_, '_>| {
            !has_accents(text) || !shown.words.iter().any(|word| has_accents(&word.folded))
        };
        let mut ways = speller.spell(text);
        ways.extend(entry.meaning().iter().flat_map(|it| speller.spell(it)).filter(is_meant));
        most = ways.iter().fold(most, |most, shown| most.min(shown.fewest as u32 - 1));
        let fits = |shown: &Shown<'_, '_>| shown.fewest <= options.word_count(lists.len());
        let Some(Shown { words, is_whole, .. }) = ways.into_iter().find(fits) else { continue };
        let (quoted, there) = (Quoted(text), |word: &Word<'_>| word.place.seen_from(*place));
        let each = Vec::from_iter(
            words.iter().map(|word| format!("{} ({})", Quoted(&word.text), there(word))),
        );
        let (all, fix) = (each.join(" and "), "with `substitutions`, which keeps stored names");
        report.error(*place, match words[..] {
            [word] if word.folded == *text => format!("{quoted} is blocked, but it is on {}; replace it {fix}", there(word)),
            [_] => format!("{quoted} is blocked, but a name can show {all}; replace that {fix}, or remove the entry if it means another word"),
            _ if is_whole => format!("{quoted} is blocked, but a name can put {all} side by side; replace one of them {fix}"),
            _ => format!("{quoted} can be read across the join of {all}; set a `separator`, set `case` to title, or replace one of them {fix}"),
        });
    }
    most
}
