//! The fewest edits that each word of a list can cost, which rules out most names cheaply.

use alloc::vec::Vec;

use sayhash_parse::words::Vocabulary;

use super::edits::{Row, letters};
use crate::lists::Wordlist;

/// A list, measured against what was heard.
#[derive(Debug)]
pub(super) struct Costs {
    /// The letters of each word. Where a retired word fits better, it stands in for its replacement.
    pub(super) words: Vec<Vec<char>>,
    pub(super) bounds: Vec<Bounds>,
    /// The row after each word, if it is the first of a name.
    pub(super) first_rows: Vec<Row>,
}

/// A word's length, and the fewest edits that it costs in each part of a name. If `brave otter` was
/// heard, `otter` costs none as the last word or in the middle, but 4 as the first.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bounds {
    pub(super) letters: u16,
    pub(super) as_first: u16,
    pub(super) as_last: u16,
    pub(super) anywhere: u16,
}

impl Costs {
    pub(super) fn new(list: &Wordlist<'_>, heard: &[char]) -> Self {
        let (start, anywhere, mut row) = (Row::start(heard), Row::anywhere(heard), Row::default());
        let mut words: Vec<_> = list.words().map(letters).collect();
        for number in list.retired() {
            let (old, word) = (letters(list.spelling(number)), &mut words[list.index_for(number)]);
            let mut edits = |word: &[char]| row.set(&anywhere).add(word, heard).to_a_start();
            if edits(&old) * word.len() < edits(word) * old.len() {
                *word = old;
            }
        }
        let first_rows: Vec<_> =
            words.iter().map(|word| row.set(&start).add(word, heard).clone()).collect();
        let bounds = words.iter().zip(&first_rows).map(|(word, first)| {
            let row = row.set(&anywhere).add(word, heard);
            Bounds {
                letters: word.len() as u16,
                as_first: first.to_a_start() as u16,
                as_last: row.to_all() as u16,
                anywhere: row.to_a_start() as u16,
            }
        });
        Self { bounds: bounds.collect(), words, first_rows }
    }
}
