//! Reading a name as someone typed it, and saying what was corrected.

use sayhash_parse::words::{Fault, MIN_PREFIX, Match, Misfit, Vocabulary, fold_case, read_words};

use super::{Meaning, Phrase};
use crate::error::ReadError;
use crate::excerpt::Excerpt;
use crate::limits::MAX_PHRASE_WORDS;
use crate::tables::Wordlists;

/// A word that was cut short, lacked an accent, had a typo or is retired, and what it was read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Correction<'a> {
    /// Which word, counting from 1.
    pub position: usize,
    /// The word as typed.
    pub typed: &'a str,
    /// The word of the list.
    pub word: &'a str,
    /// The old word of a substitution, if that is what was typed or meant.
    pub retired: Option<&'a str>,
}

impl<'a> Phrase<'a> {
    pub(crate) fn read(
        name: &'a str,
        separator: &'a str,
        lists: Wordlists<'a>,
        meaning: Meaning,
    ) -> Result<Self, ReadError> {
        let mut phrase = Self::new(lists, separator, meaning);
        let add = |Match { place, number, is_guessed, .. }| {
            let index = lists.at(place).index_for(number);
            (phrase.indices[place], phrase.len) = (index as u16, place + 1);
            if is_guessed || index != number {
                phrase.corrected = Some([name, separator]);
            }
        };
        read_words(name, separator, lists.as_slice(), MAX_PHRASE_WORDS, add)
            .map_err(|fault| explain(fault, lists))?;
        if phrase.len == 0 { Err(ReadError::NoWords) } else { Ok(phrase) }
    }

    /// The words that were corrected. Letter case and separators do not count as mistakes.
    pub fn corrections(&self) -> impl Iterator<Item = Correction<'a>> {
        // Few callers ask, so the text is read again, and a phrase need not hold the answer.
        let mut matches = [None; MAX_PHRASE_WORDS];
        if let Some([name, separator]) = self.corrected {
            let keep = |it: Match<'a>| matches[it.place] = Some(it);
            _ = read_words(name, separator, self.lists.as_slice(), MAX_PHRASE_WORDS, keep);
        }
        matches.into_iter().flatten().filter_map(|Match { place, typed, number, is_guessed }| {
            let list = self.lists.at(place);
            let retired = list.retired().contains(&number).then(|| list.word(number));
            let (position, word) = (place + 1, list.word(list.index_for(number)));
            (is_guessed || retired.is_some()).then_some(Correction {
                position,
                typed,
                word,
                retired,
            })
        })
    }
}

#[cold]
fn explain(fault: Fault<'_>, lists: Wordlists<'_>) -> ReadError {
    // `aar` is too short for `aardvark`. But `cat` is a word of its own, though it may be out of place.
    let is_cut_short = |place: usize, typed: &str| {
        let begins = |word| fold_case(word).take(MIN_PREFIX - 1).eq(fold_case(typed));
        let is_new = lists.as_slice().iter().all(|list| list.number_of(typed).is_none());
        is_new && lists.at(place).words().any(begins)
    };
    let Fault::Word { place, typed, misfit } = fault else { return ReadError::TooManyWords };
    let (position, is_cut_short) = (place + 1, is_cut_short(place, typed));
    let (typed, list) = (Excerpt::new(typed), lists.at(place));
    match misfit {
        _ if is_cut_short => ReadError::CutShort { position, typed },
        Misfit::Unknown => ReadError::Unknown { position, typed },
        Misfit::Ambiguous { numbers, has_more } => {
            // Words are retired for giving offence, so a replacement is offered in their place.
            let candidates = numbers.map(|number| Excerpt::new(list.word(list.index_for(number))));
            ReadError::Ambiguous { position, typed, candidates, has_more }
        }
        Misfit::Misplaced { list } => ReadError::Misplaced { position, typed, list: list + 1 },
    }
}
