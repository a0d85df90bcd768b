//! `old,new` pairs laid over a wordlist.

use std::collections::HashMap;

use crate::problem::{Place, Quoted, Report};
use crate::rows::Rows;
use crate::wordlist::{Word, Words};

/// Puts each new word at the index of its old one, so that no other name changes.
///
/// Every pair is checked against the list as it was, so their order does not matter.
pub(crate) fn apply<'a>(words: &mut Words<'a>, pairs: &Rows<'a>, report: &mut Report) {
    let original = words.clone();
    let mut replaced = HashMap::<usize, Place<'_>>::new();
    for (row, is_first) in pairs.rows.iter().zip((0..).map(|at| at == 0)) {
        let [old, new] = &row.cells[..] else { continue };
        let place = row.place;
        let (old, new) = (Word::new(old, place, report), Word::new(new, place, report));
        let new = new.filter(|new| original.is_new(new, report) && words.is_new(new, report));
        let Some(old) = old else { continue };
        let quoted = Quoted(&old.text);
        let Some(index) = original.index_of(&old.folded) else {
            let title = if is_first { place.or_title() } else { "" };
            report.error(
                place,
                format_args!(
                    "{quoted} is not in the wordlist; put the word to replace first{title}"
                ),
            );
            continue;
        };
        if let Some(first) = replaced.insert(index, place) {
            let there = first.seen_from(place);
            report.error(
                place,
                format_args!("{quoted} is already replaced on {there}; keep one of the two"),
            );
        } else if let Some(new) = new {
            words.replace(index, new);
        }
    }
}
