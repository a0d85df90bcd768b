//! The forgiving parser: from a name as someone typed it to words of the lists.

use sayhash_parse::words::{Fit, Rank, Tokens, look_up, search, split_run};

use super::Phrase;
use crate::error::ReadError;
use crate::excerpt::Excerpt;
use crate::tables::Wordlists;

impl<'a> Phrase<'a> {
    pub(crate) fn read(
        name: &'a str,
        separator: &'a str,
        lists: Wordlists<'a>,
    ) -> Result<Self, ReadError> {
        let held = lists.as_slice().iter().fold(0, |marks, list| marks | list.marks());
        let tokens = Tokens::new(name, separator, held);
        let mut phrase = Self::new(lists, separator, tokens.clone());
        for (number, token) in tokens.enumerate() {
            // Capitals come first, since they tell `SunFlower` from `Sunflower`.
            if separator.is_empty() && phrase.push_run(token, true)? {
                continue;
            }
            let fit = match look_up(token, lists.at(phrase.len)) {
                Some(fit) => fit,
                None if separator.is_empty() && phrase.push_run(token, false)? => continue,
                None => nearest(token, phrase.len, lists)?,
            };
            phrase.push(fit.index)?;
            if fit.rank != Rank::Same {
                phrase.mark_corrected(number);
            }
        }
        if phrase.len == 0 { Err(ReadError::NoWords) } else { Ok(phrase) }
    }

    /// Adds words that were written without a separator, if `run` splits into words in one way.
    fn push_run(&mut self, run: &str, is_exact: bool) -> Result<bool, ReadError> {
        let (lists, place, mut outcome) = (self.lists, self.len, Ok(()));
        let mut push = |index| outcome = self.push(index);
        let is_split = split_run(run, is_exact, place, lists.as_slice(), &mut push);
        outcome.map(|()| is_split)
    }
}

/// The only word of its place's list that fits `token` best, unless another list's fits better.
#[cold]
fn nearest(token: &str, place: usize, lists: Wordlists<'_>) -> Result<Fit, ReadError> {
    let (position, typed, list) = (place + 1, Excerpt::new(token), lists.at(place));
    let own = search(token, list);
    for (number, &other) in lists.as_slice().iter().enumerate() {
        // A whole word of another list is no typo, but a guess there is no better than one here.
        let is_better = |fit: Fit| own.is_none_or(|own| fit.rank < own.rank.min(Rank::Prefix));
        if number != place % lists.as_slice().len() && search(token, other).is_some_and(is_better) {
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
