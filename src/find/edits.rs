//! Edit distance between what was heard and a name, a word at a time.

use alloc::borrow::ToOwned;
use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};

use sayhash_parse::MIN_ID_DIGITS;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const NUMERALS: [&str; 21] = [
    "zero",
    "one",
    "two",
    "three",
    "four",
    "five",
    "six",
    "seven",
    "eight",
    "nine",
    "ten",
    "eleven",
    "twelve",
    "thirteen",
    "fourteen",
    "fifteen",
    "sixteen",
    "seventeen",
    "eighteen",
    "nineteen",
    "twenty",
];

/// What can be heard of `text`: no case, accents, spaces or punctuation.
pub(super) fn letters(text: &str) -> Vec<char> {
    let is_silent = |c: char| {
        c.is_whitespace()
            || c.is_ascii_punctuation()
            || is_combining_mark(c)
            || ('\u{2000}'..='\u{206f}').contains(&c)
    };
    text.nfd().flat_map(char::to_lowercase).filter(|&c| !is_silent(c)).collect()
}

/// Whether `text` holds something like `7528880a`, which nobody heard as eight words.
pub(super) fn holds_a_digest(text: &str) -> bool {
    let is_digest = |run: &str| run.len() >= MIN_ID_DIGITS && run.contains(char::is_numeric);
    text.split(|c: char| !c.is_ascii_hexdigit()).any(is_digest)
}

/// `text` with its numerals as words, since a listener writes "eight" as 8.
pub(super) fn spelled_out(text: &str) -> String {
    let mut spelled = String::new();
    let chars: Vec<_> = text.chars().collect();
    for run in chars.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
        let run = String::from_iter(run);
        match run.parse::<usize>().ok().filter(|_| run.starts_with(|c: char| c.is_ascii_digit())) {
            Some(number @ ..=20) => spelled.extend([" ", NUMERALS[number], " "]),
            Some(_) => spelled.extend(
                run.bytes().flat_map(|digit| [" ", NUMERALS[usize::from(digit - b'0')], " "]),
            ),
            None => spelled += &run,
        }
    }
    spelled
}

/// `text` with its words for numbers as numerals, except those that `is_listed`: `otter three four
/// seven` becomes `otter 3 4 7`.
pub(super) fn with_numerals(text: &str, is_listed: impl Fn(&str) -> bool) -> String {
    let words = text.split_inclusive(|c: char| !c.is_alphabetic()).map(|piece| {
        let word = piece.trim_end_matches(|c: char| !c.is_alphabetic());
        match NUMERALS.iter().position(|numeral| numeral.eq_ignore_ascii_case(word)) {
            Some(number) if !is_listed(word) => format!("{number}{}", &piece[word.len()..]),
            _ => piece.to_owned(),
        }
    });
    words.collect()
}

/// A row of the table for edit distance. Cell `n` has the edits that turn the words so far into the
/// first `n` letters that were heard. After the word `cat`, with `cap` heard, it is `[3, 2, 1, 1]`.
#[derive(Clone, Debug, Default)]
pub(super) struct Row(Vec<u16>);

impl Row {
    /// Before the first word.
    pub(super) fn start(heard: &[char]) -> Self {
        Self((0..=heard.len() as u16).collect())
    }

    /// Before a word that may begin anywhere.
    pub(super) fn anywhere(heard: &[char]) -> Self {
        Self(vec![0; heard.len() + 1])
    }

    /// Becomes `other`, without allocating.
    pub(super) fn set(&mut self, other: &Self) -> &mut Self {
        self.0.clone_from(&other.0);
        self
    }

    pub(super) fn add(&mut self, word: &[char], heard: &[char]) -> &mut Self {
        let Some((first, rest)) = self.0.split_first_mut() else { return self };
        for &letter in word {
            let mut diagonal = *first;
            *first += 1;
            let mut left = *first;
            for (cell, &other) in rest.iter_mut().zip(heard) {
                left = (left + 1).min((*cell + 1).min(diagonal + u16::from(letter != other)));
                diagonal = core::mem::replace(cell, left);
            }
        }
        self
    }

    /// Takes the better of two rows at each place.
    pub(super) fn merge(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(cell, &other)| *cell = other.min(*cell));
    }

    /// The distance of a whole name, if `ending` is the row for the rest of its words, where those
    /// and what was heard both run backwards.
    pub(super) fn with_ending(&self, ending: &Self) -> usize {
        let sums = self.0.iter().zip(ending.0.iter().rev()).map(|(start, end)| start + end);
        sums.min().map_or(0, usize::from)
    }

    /// The distance to all that was heard.
    pub(super) fn to_all(&self) -> usize {
        self.0.last().map_or(0, |&edits| edits.into())
    }

    /// The distance to the start of it that fits best.
    pub(super) fn to_a_start(&self) -> usize {
        self.0.iter().min().map_or(0, |&edits| edits.into())
    }
}
