//! The shapes that a misheard name can have.
//!
//! A *shape* is a scheme with a number of words. `Land mark pinnacle` may be two `clear` words or
//! three, so each digest is named in both ways.

use alloc::vec;
use alloc::vec::Vec;

use sayhash_runtime::inspect::{word_count, wordlists};

use super::code;
use super::compare::{Distance, Heard, SIMILAR, Shape};
use super::costs::Costs;
use super::edits::{Row, holds_a_digest, letters, spelled_out, with_numerals};
use super::title_case::TypedName;
use crate::Namer;

/// Longer text is not compared.
const MAX_LETTERS: usize = 200;
/// A shape is dropped if its best name is behind another shape's by more edits than this. The shape
/// that names are given in stays, since `pinnacle majestic portion` may have lost its first word.
const MAX_EDITS_BEHIND: usize = 3;

/// For each scheme, what was heard and the shapes to compare it with.
pub(super) type Shapes<'a> = Vec<(Heard, Vec<Shape<'a>>)>;

/// The shapes of `text` in the word schemes among `namers`, with as many `words` if those are given. But
/// if the `likeliest` scheme has no words, that is the only shape.
pub(super) fn of<'a>(
    text: &TypedName<'_>,
    namers: &[Namer<'a>],
    likeliest: Namer<'a>,
    words: Option<usize>,
) -> Shapes<'a> {
    if wordlists(&likeliest).is_some() {
        return of_words(text.fully_parted(), namers, words);
    }
    let shape = Shape { namer: likeliest, fits_best: true, reach: Distance::ANY };
    let heard = letters_to_compare(text.text).map(|letters| Heard { letters, costs: Vec::new() });
    Vec::from_iter(heard.map(|heard| (heard, vec![shape])))
}

/// The shapes in which some name is similar to `text`, or else the one that comes nearest.
fn of_words<'a>(text: &str, namers: &[Namer<'a>], words: Option<usize>) -> Shapes<'a> {
    let measured = |&namer| measure(text, namer, words).map(|(heard, bests)| (namer, heard, bests));
    let schemes = Vec::from_iter(namers.iter().filter_map(measured));
    let fewest = schemes.iter().flat_map(|(.., bests)| bests).map(|(_, best)| best.edits).min();
    let (fewest, has_a_digest) = (fewest.unwrap_or(0), holds_a_digest(text));
    let with_shapes = |(namer, heard, bests): (Namer<'a>, Heard, Vec<(usize, Distance)>)| {
        let usual = word_count(&namer);
        let longest = wordlists(&namer).map_or(0, |lists| lists.longest_name(usual, ""));
        let shapes = bests.into_iter().filter_map(|(words, best)| {
            // In a pasted UUID or paragraph, all names are about as far, so that none is ruled out early.
            let is_long = words > usual + 1 || heard.letters.len() > longest || has_a_digest;
            let (reach, fits_best) =
                (if is_long { SIMILAR } else { Distance::ANY }, best.edits == fewest);
            let is_close_behind = words == usual || best.edits <= fewest + MAX_EDITS_BEHIND;
            let is_kept = fits_best && !is_long || best.is_within(SIMILAR) && is_close_behind;
            is_kept.then(|| Shape { namer: code::strict(namer.words(words)), fits_best, reach })
        });
        let shapes = shapes.collect();
        (heard, shapes)
    };
    schemes.into_iter().map(with_shapes).collect()
}

/// What a word scheme hears in `text`, and for each number of words how near its nearest name comes.
fn measure(
    text: &str,
    namer: Namer<'_>,
    given: Option<usize>,
) -> Option<(Heard, Vec<(usize, Distance)>)> {
    let places = wordlists(&namer)?;
    let lists = places.as_slice();
    let has_digit = |word: &str| word.contains(|c: char| c.is_ascii_digit());
    let has_digits = lists.iter().any(|list| list.words().any(has_digit));
    let is_listed = |word: &str| lists.iter().any(|list| list.index_of(word).is_some());
    let keeps_digits = has_digits || holds_a_digest(text);
    let text = if keeps_digits { with_numerals(text, is_listed) } else { spelled_out(text) };
    let letters = letters_to_compare(&text)?;
    let costs = Vec::from_iter(lists.iter().map(|list| Costs::new(list, &letters)));
    let tokens = text.split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty());
    let most = given.unwrap_or((tokens.count() + 1).max(word_count(&namer))).min(letters.len());
    // After each round, `best` is the row of the nearest name that has so many words.
    let (mut best, mut row, mut bests) = (Row::start(&letters), Row::default(), Vec::new());
    for (words, list) in (1..=most).zip(costs.iter().cycle()) {
        let before = best.clone();
        best.add(&list.words[0], &letters);
        list.words.iter().for_each(|word| best.merge(row.set(&before).add(word, &letters)));
        if given.is_none_or(|given| given == words) {
            bests.push((words, Distance { edits: best.to_all(), letters: letters.len() }));
        }
    }
    Some((Heard { letters, costs }, bests))
}

fn letters_to_compare(text: &str) -> Option<Vec<char>> {
    Some(letters(text)).filter(|letters| (1..=MAX_LETTERS).contains(&letters.len()))
}
