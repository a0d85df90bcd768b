//! The forgiving parser: from a name as someone typed it to words of the lists.

use core::ops::Range;

use super::Vocabulary;
use super::ranks::{Fit, Rank, look_up, search};
use super::runs::split_run;
use super::tokens::Tokens;

/// A typed word, and the word of its list that it is read as.
#[derive(Clone, Copy, Debug)]
pub struct Match<'a> {
    /// Its place in the name, counting from 0.
    pub place: usize,
    /// The word as typed.
    pub typed: &'a str,
    /// The number of the spelling that it fits, which may be a retired one.
    pub number: usize,
    /// Whether it was cut short, lacked an accent or had a typo.
    pub is_guessed: bool,
}

/// Why a name cannot be read.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub enum Fault<'a> {
    TooManyWords,
    /// The word at this `place`, which counts from 0, is not read.
    Word {
        place: usize,
        typed: &'a str,
        misfit: Misfit,
    },
}

/// Why a typed word is not read.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub enum Misfit {
    /// No spelling is near it.
    Unknown,
    /// The spellings with these numbers fit equally, and others do too if it `has_more`.
    Ambiguous { numbers: [usize; 2], has_more: bool },
    /// It belongs to the list at this position among the lists.
    Misplaced { list: usize },
}

/// Passes on each word of `name`, which may have up to `most`. The `lists` take turns.
#[inline]
pub fn read_words<'a>(
    name: &'a str,
    separator: &'a str,
    lists: &[impl Vocabulary],
    most: usize,
    mut each: impl FnMut(Match<'a>),
) -> Result<(), Fault<'a>> {
    let mut place = 0;
    for typed in Tokens::new(name, separator, lists) {
        let list = if let [only] = lists { *only } else { lists[place % lists.len()] };
        let whole = look_up(typed, list);
        if separator.is_empty()
            && let Some(next) = read_run(typed, whole, place..most, lists, &mut each)
        {
            place = next;
        } else {
            let Fit { number, rank, .. } = match whole {
                Some(fit) => fit,
                None => nearest(typed, place, lists).map_err(|misfit| Fault::Word {
                    place,
                    typed,
                    misfit,
                })?,
            };
            if place < most {
                each(Match { place, typed, number, is_guessed: rank != Rank::Same });
            }
            place += 1;
        }
        if place > most {
            return Err(Fault::TooManyWords);
        }
    }
    Ok(())
}

/// Passes on the words of a `run` such as `BraveOtter236` and gives the next place, if it splits
/// within these `places`. `whole` is the word that all of it is, if there is one.
#[cold]
fn read_run<'a>(
    run: &'a str,
    whole: Option<Fit>,
    places: Range<usize>,
    lists: &[impl Vocabulary],
    each: &mut dyn FnMut(Match<'a>),
) -> Option<usize> {
    let (first, mut place) = (places.start, places.start);
    let mut take = |typed, number| {
        each(Match { place, typed, number, is_guessed: false });
        place += 1;
    };
    let mut split = |is_exact| split_run(run, is_exact, places.clone(), lists, &mut take);
    let retired = lists[first % lists.len()].retired();
    let is_shown_word = whole.is_some_and(|fit| !retired.contains(&fit.number));
    // Capitals come first, since they tell `SunFlower` from `Sunflower`.
    (split(true) || !is_shown_word && split(false)).then_some(place)
}

/// The only word of its place's list that fits `typed` best, unless another list's fits better.
#[cold]
fn nearest(typed: &str, place: usize, lists: &[impl Vocabulary]) -> Result<Fit, Misfit> {
    #[cfg(feature = "unicode")]
    if let Some(fit) = super::ranks::look_up_composed(typed, lists[place % lists.len()]) {
        return Ok(fit);
    }
    let own = search(typed, lists[place % lists.len()]);
    for (list, &other) in lists.iter().enumerate() {
        // In `otter-brave`, `otter` is a whole word of the second list. It is reported as misplaced,
        // and not taken for a typo of some adjective. A mere prefix or typo of another list's word
        // counts only if nothing fits in this one.
        let is_better = |fit: Fit| own.is_none_or(|own| fit.rank < own.rank.min(Rank::Prefix));
        if list != place % lists.len() && search(typed, other).is_some_and(is_better) {
            return Err(Misfit::Misplaced { list });
        }
    }
    match own {
        Some(Fit { number, rival: Some(rival), has_more, .. }) => {
            Err(Misfit::Ambiguous { numbers: [number, rival], has_more })
        }
        Some(fit) => Ok(fit),
        None => Err(Misfit::Unknown),
    }
}
