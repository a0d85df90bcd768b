//! The shapes that a misheard name can have.
//!
//! A *shape* is a scheme with a number of words. `Land mark pinnacle` may be two `clear` words or
//! three, so each digest is named in both ways.

use alloc::rc::Rc;
use alloc::vec::Vec;

use sayhash_runtime::inspect::{word_count, wordlists};

use super::compare::{Distance, SIMILAR, Shape};
use super::costs::Costs;
use super::edits::{Row, letters, spelled_out, with_numerals};
use super::rules::Rules;
use crate::{Namer, Short};

/// Longer text is not compared.
const MAX_LETTERS: usize = 200;
/// A shape is dropped if its best name is behind another shape's by more edits than this. The shape
/// that names are given in stays, since `pinnacle majestic portion` may have lost its first word.
const MAX_EDITS_BEHIND: usize = 3;

/// The shapes in which some name is similar to `text`, or else the one that comes nearest.
pub(super) fn of_words<'a>(text: &str, namers: &[Namer<'a>], rules: Rules) -> Vec<Shape<'a>> {
    let mut shapes = Vec::new();
    for namer in namers {
        let Some(places) = wordlists(namer) else { continue };
        let has_digits = places
            .as_slice()
            .iter()
            .any(|list| list.words().any(|word| word.contains(|c: char| c.is_ascii_digit())));
        let is_listed = |word: &str| places.as_slice().iter().any(|it| it.index_of(word).is_some());
        let text = if has_digits { with_numerals(text, is_listed) } else { spelled_out(text) };
        let (heard, tokens) = (
            letters(&text),
            text.split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty()),
        );
        if !(1..=MAX_LETTERS).contains(&heard.len()) {
            continue;
        }
        let lists: Vec<_> =
            places.as_slice().iter().map(|list| Rc::new(Costs::new(list, &heard))).collect();
        let most =
            rules.words.unwrap_or((tokens.count() + 1).max(word_count(namer))).min(heard.len());
        // After each round, `best` is the row of the nearest name that has so many words.
        let (mut best, mut row, mut costs) = (Row::start(&heard), Row::default(), Vec::new());
        for (words, list) in (1..=most).zip(lists.iter().cycle()) {
            let before = best.clone();
            best.add(&list.words[0], &heard);
            list.words.iter().for_each(|word| best.merge(row.set(&before).add(word, &heard)));
            costs.push(Rc::clone(list));
            if rules.words.is_none_or(|given| given == words) {
                let is_usual = words == word_count(namer);
                let (takes_short_ids, namer) = (rules.takes_short_ids(namer), namer.words(words));
                let namer = if takes_short_ids { namer.short(Short::Error) } else { namer };
                let shape = Shape {
                    namer,
                    heard: heard.clone(),
                    costs: costs.clone(),
                    takes_short_ids,
                    fits_best: false,
                    indices: Vec::new(),
                };
                shapes.push((
                    Distance { edits: best.to_all(), letters: heard.len() },
                    is_usual,
                    shape,
                ));
            }
        }
    }
    let fewest = shapes.iter().map(|(best, ..)| best.edits).min().unwrap_or(0);
    shapes.retain(|&(best, is_usual, _)| {
        let is_in_reach = is_usual || best.edits <= fewest + MAX_EDITS_BEHIND;
        best.edits == fewest || best.is_within(SIMILAR) && is_in_reach
    });
    shapes
        .into_iter()
        .map(|(best, _, shape)| Shape { fits_best: best.edits == fewest, ..shape })
        .collect()
}

/// The shape of a scheme without words.
pub(super) fn of_letters<'a>(text: &str, namer: Namer<'a>) -> Option<Shape<'a>> {
    let heard = Some(letters(text)).filter(|heard| (1..=MAX_LETTERS).contains(&heard.len()))?;
    Some(Shape {
        namer,
        heard,
        costs: Vec::new(),
        takes_short_ids: false,
        fits_best: true,
        indices: Vec::new(),
    })
}
