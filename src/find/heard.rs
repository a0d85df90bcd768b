//! How well the names of a namer can fit a misheard text at all.

use alloc::vec::Vec;

use sayhash_runtime::inspect::{word_count, wordlists};

use super::compare::{Distance, Heard, SIMILAR, UNSEEN_ALIGNMENTS};
use super::costs::Costs;
use super::edits::{Row, holds_a_digest, letters, spelled_out, with_numerals};
use super::title_case::TypedName;
use crate::Namer;

/// Longer text is not compared.
const MAX_LETTERS: usize = 200;
/// Another number of words than the usual one is dropped if its best name is behind by more edits than
/// this. The usual one stays, since `pinnacle majestic portion` may have lost its first word.
const MAX_EDITS_BEHIND: usize = 3;

impl<'a> Heard<'a> {
    /// What `namer` hears in `text`, unless none of its names is worth comparing with that.
    pub(super) fn new(text: &TypedName<'_>, namer: Namer<'a>) -> Option<Self> {
        let (heard, words) = (Self::of(text, namer)?, word_count(&namer));
        let is_hopeless = |best: Distance| !best.is_within(heard.reach);
        (heard.costs.is_empty() || !heard.best_fits().nth(words - 1).is_none_or(is_hopeless))
            .then_some(heard)
    }

    fn of(text: &TypedName<'_>, namer: Namer<'a>) -> Option<Self> {
        let within_limit =
            |text| Some(letters(text)).filter(|it| (1..=MAX_LETTERS).contains(&it.len()));
        let Some(places) = wordlists(&namer) else {
            return Some(Self {
                namer,
                letters: within_limit(text.text)?,
                costs: Vec::new(),
                reach: Distance::ANY,
            });
        };
        let (text, lists) = (text.fully_parted(), places.as_slice());
        let has_digit = |word: &str| word.contains(|c: char| c.is_ascii_digit());
        let has_digits = lists.iter().any(|list| list.words().any(has_digit));
        let is_listed = |word: &str| lists.iter().any(|list| list.index_of(word).is_some());
        let has_a_digest = holds_a_digest(text);
        let text = if has_digits || has_a_digest {
            with_numerals(text, is_listed)
        } else {
            spelled_out(text)
        };
        let letters = within_limit(&text)?;
        let costs = Vec::from_iter(lists.iter().map(|list| Costs::new(list, &letters)));
        // In a pasted UUID or paragraph, all names are about as far, so that none is ruled out early.
        let is_long = has_a_digest || letters.len() > places.longest_name(word_count(&namer), "");
        Some(Self { namer, letters, costs, reach: if is_long { SIMILAR } else { Distance::ANY } })
    }

    /// How near the nearest of all names comes, with one word, with two and so on.
    fn best_fits(&self) -> impl Iterator<Item = Distance> {
        let (heard, mut row) = (&self.letters, Row::default());
        // After each round, `best` is the row of the nearest name that has so many words.
        let mut best = Row::start(heard);
        self.costs.iter().cycle().take(heard.len()).map(move |list| {
            let before = best.clone();
            best.add(&list.words[0], heard);
            list.words.iter().for_each(|word| best.merge(row.set(&before).add(word, heard)));
            Distance { edits: best.to_all(), letters: heard.len() }
        })
    }
}

/// The `namers` that a misheard `text` may be a name of, each with its own number of words. Unless that
/// `is_fixed`, others are tried too: `Land mark pinnacle` may be two `clear` words or three.
///
/// Each comes with how many times less its guesses are to be trusted, since another fits better.
pub fn likely_namers<'a>(
    text: &TypedName<'_>,
    namers: &[Namer<'a>],
    is_fixed: bool,
) -> Vec<(Namer<'a>, f64)> {
    let tokens = text
        .fully_parted()
        .split(|c: char| !c.is_alphanumeric())
        .filter(|it| !it.is_empty())
        .count();
    let mut fits = Vec::new();
    for heard in namers.iter().filter_map(|&namer| Heard::of(text, namer)) {
        let usual = word_count(&heard.namer);
        let counts = if is_fixed { usual..=usual } else { 1..=usual.max(tokens + 1) };
        for (words, best) in (1..=*counts.end()).zip(heard.best_fits()).skip(counts.start() - 1) {
            let reach = if words > usual + 1 { SIMILAR } else { heard.reach };
            fits.push((heard.namer.words(words), best, best.is_within(reach), words == usual));
        }
    }
    let fewest = fits.iter().map(|(_, best, ..)| best.edits).min().unwrap_or(0);
    let chosen = fits.into_iter().filter_map(|(namer, best, is_in_reach, is_usual)| {
        let is_close_behind =
            best.is_within(SIMILAR) && (is_usual || best.edits <= fewest + MAX_EDITS_BEHIND);
        match best.edits == fewest {
            true => is_in_reach.then_some((namer, 1.0)),
            false => is_close_behind.then_some((namer, UNSEEN_ALIGNMENTS)),
        }
    });
    chosen.collect()
}
