//! A search for each namer that a text may hold a name of.

use sayhash::Namer;
use sayhash::find::Search;
use sayhash::find::internal::{likely_namers, name_count, regidi_length};
use sayhash_runtime::catalog::{Setting, takes};
use sayhash_runtime::inspect::{word_count, wordlists};

use super::nearest::Held;
use super::numbers::takes_numbers;
use crate::names::typed::{Reading, TypedName};
use crate::streams::console::Stop;

pub(super) struct Sought<'a> {
    pub(super) namer: Namer<'a>,
    pub(super) search: Search<'a, Held>,
    /// The reading of all the text that led to it, if one did.
    pub(super) reading: Option<&'a Reading<'a, 'a>>,
    /// If it guesses, how many times less that is to be trusted than the guess of a search by itself.
    pub(super) doubt: Option<f64>,
    pub(super) takes_numbers: bool,
    pub(super) has_matched: bool,
}

/// The searches for `text`, with the likeliest first: those of its `readings`, those of `namers` if it
/// has names of theirs inside it, and those that it may be a misheard name of.
pub(super) fn searches<'a>(
    text: &TypedName<'_>,
    readings: &'a [Reading<'a, 'a>],
    namers: &[Namer<'a>],
    has_words: bool,
) -> Result<Vec<Sought<'a>>, Stop> {
    let likeliest = readings.first().map_or(namers[0], |best| best.namer);
    let guessers = match wordlists(&likeliest) {
        Some(_) => likely_namers(text, namers, has_words),
        None if takes(likeliest.scheme(), Setting::Length) => {
            vec![(likeliest.length(regidi_length(text.text)), 1.0)]
        }
        None => vec![(likeliest, 1.0)],
    };
    let all =
        readings.iter().map(|it| &it.namer).chain(namers).chain(guessers.iter().map(|it| &it.0));
    let mut searches = Vec::<Sought<'a>>::new();
    for &namer in all {
        let shape = |it: &Namer<'_>| (it.scheme(), word_count(it), name_count(it));
        if searches.iter().any(|it| shape(&it.namer) == shape(&namer)) {
            continue;
        }
        let reading = readings.iter().find(|it| shape(&it.namer) == shape(&namer));
        let doubt = guessers.iter().find(|it| shape(&it.0) == shape(&namer)).map(|it| it.1);
        let start = if doubt.is_some() { Search::guessing } else { Search::new };
        let search = start(&namer, text.text).map_err(Stop::data)?;
        if doubt.is_some() || !search.names().is_empty() {
            let takes_numbers = takes_numbers(&namer);
            searches.push(Sought {
                namer,
                search,
                reading,
                doubt,
                takes_numbers,
                has_matched: false,
            });
        }
    }
    Ok(searches)
}
