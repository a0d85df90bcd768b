//! `old,new` pairs laid over wordlists.

use std::collections::HashMap;

use super::wordlist::{Retired, Word, Words, folded};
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

/// The most bytes that the words of a table may take, since an entry has 24 bits for its start.
const MAX_TEXT_BYTES: usize = 1 << 24;

struct Pair<'a> {
    old: Word<'a>,
    /// None if it breaks a rule, which has been reported.
    new: Option<Word<'a>>,
    /// Whether its old word is in one of the lists as they were given.
    is_of_a_listed_word: bool,
    is_on_first_row: bool,
}

/// Puts each new word at the index of its old one in every list, so that no other name changes.
///
/// The order of the pairs does not matter. With `otter,kelpie` and `kelpie,quoll`, names show `quoll`.
/// But if some list was given with `kelpie`, the second pair is about that list alone, and `otter`
/// still becomes `kelpie`.
pub(crate) fn apply<'a>(lists: &mut [Words<'a>], rows: &Rows<'a>, report: &mut Report) {
    let pairs = pairs(rows, lists, report);
    let mut is_used = vec![false; pairs.len()];
    let of_new_words = pairs.iter().enumerate().filter(|(_, pair)| !pair.is_of_a_listed_word);
    let of_new_words: HashMap<_, _> = of_new_words.map(|(at, it)| (&it.old.folded, at)).collect();
    warn_of_listed_new_words(&pairs, lists, report);
    for list in lists.iter_mut() {
        let start = |(at, pair): (usize, &Pair<'_>)| Some((at, list.index_of(&pair.old.folded)?));
        let starts: Vec<_> = pairs.iter().enumerate().filter_map(start).collect();
        // Where each word that has been replaced so far is in `list.retired`.
        let mut retired = HashMap::new();
        for (first, index) in starts {
            let mut next = Some(first);
            while let Some(at) = next {
                is_used[at] = true;
                let Some(new) = &pairs[at].new else { break };
                next = of_new_words.get(&new.folded).copied();
                if let Some(&earlier) = retired.get(&new.folded) {
                    report_as_retired(new, index, &list.retired[earlier], report);
                } else if list.is_new(new, report) {
                    retired.insert(&pairs[at].old.folded, list.retired.len());
                    list.replace(index, new.clone(), at);
                    continue;
                }
                break;
            }
        }
        if list.spellings().map(|word| word.text.len()).sum::<usize>() > MAX_TEXT_BYTES {
            list.has_room_for_retired = false;
            let message = "the list and its old words are over 16 MiB together, so names with an old \
                word cannot be read back; shorten the words";
            report.warn(rows.place, message);
        }
    }
    let the = if lists.len() == 1 { "the" } else { "any" };
    for (pair, _) in pairs.iter().zip(is_used).filter(|(_, is_used)| !is_used) {
        let (quoted, place) = (Quoted(&pair.old.text), pair.old.place);
        let title = if pair.is_on_first_row { place.or_title() } else { "" };
        report.error(
            place,
            format_args!("{quoted} is not in {the} wordlist; put the word to replace first{title}"),
        );
    }
}

/// Warns of a pair such as `otter,brave` in `pet`. A later `brave,gutsy` would be about the adjective,
/// so nothing could take `brave` out of the animals again.
fn warn_of_listed_new_words(pairs: &[Pair<'_>], lists: &[Words<'_>], report: &mut Report) {
    for new in pairs.iter().filter_map(|pair| pair.new.as_ref()) {
        if let Some(listed) = lists.iter().find_map(|list| list.get(&new.folded)) {
            report.warn(new.place, format_args!(
                "{} is also on {}, so no later pair can retire it from its new place; choose a word \
                 that no list has, unless names with it are already stored",
                Quoted(&new.text),
                listed.place.seen_from(new.place)
            ));
        }
    }
}

/// The pairs, with one for each old word.
fn pairs<'a>(rows: &Rows<'a>, lists: &[Words<'a>], report: &mut Report) -> Vec<Pair<'a>> {
    let (mut pairs, mut replaced) = (Vec::new(), HashMap::<String, Place<'_>>::new());
    for (at, row) in rows.rows.iter().enumerate() {
        if row.cells.is_empty() || at == 0 && skips_header(rows, lists, report) {
            continue;
        }
        let place = row.place;
        let (old, new) = (Word::in_row(row, 0, report), Word::in_row(row, 1, report));
        let Some(old) = old else { continue };
        if let Some(first) = replaced.insert(old.folded.clone(), place) {
            let (quoted, there) = (Quoted(&old.text), first.seen_from(place));
            report.error(
                place,
                format_args!("{quoted} is already replaced on {there}; keep one of the two"),
            );
            continue;
        }
        let is_of_a_listed_word = lists.iter().any(|list| list.get(&old.folded).is_some());
        pairs.push(Pair { old, new, is_of_a_listed_word, is_on_first_row: at == 0 });
    }
    pairs
}

/// Reports that `new`, which is to go at `index`, is a word that stored names may hold.
fn report_as_retired(
    new: &Word<'_>,
    index: usize,
    Retired { word: old, index: old_index, .. }: &Retired<'_>,
    report: &mut Report,
) {
    if *old_index != index {
        return new.report_as_repeat(old, report);
    }
    let (quoted, there) = (Quoted(&new.text), old.place.seen_from(new.place));
    report.error(new.place, format_args!(
        "the pairs go in a circle, back to {quoted} on {there}; end with a word that the list has \
         never had"
    ));
}

/// Whether the first row is a header. It warns if that is in doubt.
fn skips_header(rows: &Rows<'_>, lists: &[Words<'_>], report: &mut Report) -> bool {
    let [first, others @ ..] = &rows.rows[..] else { return false };
    if rows.is_json || !is_header(first, lists) {
        return false;
    }
    // In `find,target` and `otter,find`, the first pair may retire the new word of the second.
    let old = folded(&first.cells[0]);
    let is_of_a_chain =
        others.iter().any(|row| row.cells.get(1).is_some_and(|it| folded(it) == old));
    if others.is_empty() {
        let fix = "add `old,new` pairs, or leave `substitutions` out";
        report.warn(
            first.place,
            format_args!("this line is read as a header, and no pair follows it; {fix}"),
        );
    } else if is_of_a_chain || !rows.place.is_plain_text {
        report.warn(first.place, format_args!(
            "{} is read as a header, and replaces nothing; remove it if it is one, or else put it last",
            Quoted(&first.cells.join(","))
        ));
    }
    true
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
