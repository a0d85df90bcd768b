//! `old,new` pairs laid over wordlists.

use std::collections::HashMap;

use super::wordlist::{Word, Words, folded};
use crate::problem::{Place, Quoted, Report};
use crate::read::{Row, Rows};

/// What spreadsheets and people put above the first column, and above the second.
const HEADERS: [&[&str]; 2] = [
    &["old", "from", "before", "original", "word", "find", "search", "source", "bad", "replace"],
    &[
        "new",
        "to",
        "after",
        "replacement",
        "substitute",
        "substitution",
        "replace",
        "target",
        "good",
        "with",
    ],
];

/// Puts each new word at the index of its old one in every list, so that no other name changes.
///
/// Every pair is checked against the lists as they were, so their order does not matter.
pub(crate) fn apply<'a>(lists: &mut [Words<'a>], pairs: &Rows<'a>, report: &mut Report) {
    let originals = lists.to_vec();
    let mut replaced = HashMap::<String, Place<'_>>::new();
    for (at, row) in pairs.rows.iter().enumerate() {
        let [old, new] = &row.cells[..] else { continue };
        if at == 0 && is_header(row, &originals) {
            if pairs.rows.len() == 1 {
                report.warn(
                    row.place,
                    "this line is read as a header, and no pair follows it; add `old,new` pairs, \
                     or leave `substitutions` out",
                );
            }
            continue;
        }
        let place = row.place;
        let (old, new) = (Word::new(old, place, report), Word::new(new, place, report));
        let index_in = |list: usize| originals[list].index_of(&old.as_ref()?.folded);
        let holders: Vec<_> =
            (0..lists.len()).filter_map(|list| Some((list, index_in(list)?))).collect();
        let is_at_stake = |list: &usize| lists.len() == 1 || index_in(*list).is_some();
        let new = new.filter(|new| {
            let mut at_stake = (0..lists.len()).filter(is_at_stake);
            at_stake
                .all(|list| originals[list].is_new(new, report) && lists[list].is_new(new, report))
        });
        let Some(old) = old else { continue };
        let quoted = Quoted(&old.text);
        if holders.is_empty() {
            let title = if at == 0 { place.or_title() } else { "" };
            let the = if lists.len() == 1 { "the" } else { "any" };
            report.error(
                place,
                format_args!(
                    "{quoted} is not in {the} wordlist; put the word to replace first{title}"
                ),
            );
        } else if let Some(first) = replaced.insert(old.folded.clone(), place) {
            let there = first.seen_from(place);
            report.error(
                place,
                format_args!("{quoted} is already replaced on {there}; keep one of the two"),
            );
        } else if let Some(new) = new {
            holders.into_iter().for_each(|(list, index)| lists[list].replace(index, new.clone()));
        }
    }
}

/// Whether both cells are known headers, and the first is no word that could be replaced.
fn is_header(row: &Row<'_>, lists: &[Words<'_>]) -> bool {
    let is_known = |(cell, known): (&String, &[&str])| {
        // `Old word`, `new_word` and `Replace with`.
        let cell = folded(cell);
        let stem = ["word", "with"].iter().find_map(|tail| cell.strip_suffix(tail));
        let stem = stem.map(|stem| stem.trim_end_matches([' ', '_', '-']));
        known.contains(&cell.as_str()) || stem.is_some_and(|stem| known.contains(&stem))
    };
    row.cells.iter().zip(HEADERS).all(is_known)
        && lists.iter().all(|words| words.index_of(&folded(&row.cells[0])).is_none())
}
