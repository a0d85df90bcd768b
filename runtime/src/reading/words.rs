//! The forgiving parser: from a name as someone typed it to words of the lists.

use super::phrase::Phrase;
use super::ranks::{self, Fit, Rank};
use super::runs;
use super::tokens::Tokens;
use crate::error::ReadError;
use crate::excerpt::Excerpt;
use crate::tables::Places;

pub(crate) fn read<'a>(
    name: &'a str,
    separator: &'a str,
    places: &Places<'a>,
) -> Result<Phrase<'a>, ReadError> {
    let tokens = Tokens::new(name, separator, places);
    let (mut phrase, mut lists) =
        (Phrase::new(*places, separator, tokens.clone()), places.in_turn());
    for (number, token) in tokens.enumerate() {
        let place = phrase.indices().len();
        let fit = match ranks::look_up(token, lists.advance()) {
            Some(fit) => fit,
            None if separator.is_empty() && push_run(&mut phrase, token, places)? => {
                (place + 1..phrase.indices().len()).for_each(|_| _ = lists.advance());
                continue;
            }
            None => nearest(token, place, places)?,
        };
        phrase.push(fit.index)?;
        if fit.rank != Rank::Same {
            phrase.mark_corrected(number);
        }
    }
    match phrase.indices() {
        [] => Err(ReadError::NoWords),
        _ => Ok(phrase),
    }
}

#[cold]
fn push_run(phrase: &mut Phrase<'_>, run: &str, places: &Places<'_>) -> Result<bool, ReadError> {
    let (place, mut outcome) = (phrase.indices().len(), Ok(()));
    let is_split = runs::split(run, place, places, &mut |index| outcome = phrase.push(index));
    outcome.map(|()| is_split)
}

/// The only word of its place's list that fits `token` best, unless another list's fits better.
#[cold]
fn nearest(token: &str, place: usize, places: &Places<'_>) -> Result<Fit, ReadError> {
    let (position, typed, list) = (place + 1, Excerpt::new(token), places.at(place));
    let own = ranks::search(token, list);
    for (number, &other) in places.lists().iter().enumerate() {
        // A whole word of another list is no typo, but a guess there is no better than one here.
        let is_better = |fit: Fit| own.is_none_or(|own| fit.rank < own.rank.min(Rank::Prefix));
        if number != place % places.lists().len()
            && ranks::search(token, other).is_some_and(is_better)
        {
            return Err(ReadError::Misplaced { position, typed, list: number + 1 });
        }
    }
    match own {
        Some(Fit { index, rival: Some(rival), .. }) => {
            let candidates = [index, rival].map(|index| Excerpt::new(list.word(index)));
            Err(ReadError::Ambiguous { position, typed, candidates })
        }
        Some(fit) => Ok(fit),
        None => Err(ReadError::Unknown { position, typed }),
    }
}
