//! Whether the groups of digits that the grammar joined are one digest, or fields side by side.

use std::ops::Range;

use sayhash_parse::{Digest, MIN_ID_DIGITS, are_even_groups};

use crate::scan::{UUID, is_usual_length};

/// The grammar's groups begin among so many words. Those before them are its label.
const MAX_LABEL_WORDS: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Grouping {
    /// One run of digits, or groups such as tools print.
    Even,
    /// Groups that may be one digest or several values. They are read as one, with a warning.
    Doubtful,
    /// An id and some other values.
    Fields,
}

/// The words of a line that spell its digest. There is at least one.
pub(super) struct Groups<'a> {
    line: &'a [u8],
    words: Vec<&'a [u8]>,
}

/// The words of `line` that spell `digest` in hex, if they stand near its start.
pub(super) fn find<'a>(line: &'a [u8], digest: &Digest<'_>) -> Option<Groups<'a>> {
    let words = line.split(|byte| !byte.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    (0..MAX_LABEL_WORDS).find_map(|label| {
        let (mut reader, mut digits, mut taken) = (digest.reader(), 0, Vec::new());
        let mut wanted = std::iter::repeat_with(|| reader.next_byte())
            .flat_map(|byte| [byte >> 4, byte & 15].map(u32::from));
        for word in words.clone().skip(label) {
            let word = if let [b'0', b'x' | b'X', rest @ ..] = word { rest } else { word };
            if !word.iter().all(|&byte| char::from(byte).to_digit(16) == wanted.next()) {
                break;
            }
            taken.push(word);
            digits += word.len();
            if digits >= digest.digits() {
                break;
            }
        }
        (digits == digest.digits()).then_some(Groups { line, words: taken })
    })
}

impl Groups<'_> {
    /// Where they are in the line.
    pub(super) fn span(&self) -> Range<usize> {
        let place = |at: *const u8| at.addr() - self.line.as_ptr().addr();
        place(self.words[0].as_ptr())..place(self.words[self.words.len() - 1].as_ptr_range().end)
    }

    pub(super) fn grouping(&self) -> Grouping {
        let sizes = || self.words.iter().map(|word| word.len());
        let (size, digits) = (self.words[0].len(), sizes().sum());
        let is_equal = sizes().all(|other| other == size);
        let has = |is_wanted: fn(&u8) -> bool| self.line[self.span()].iter().any(is_wanted);
        if are_even_groups(&self.line[self.span()]) {
            return Grouping::Even;
        }
        let is_id = |word: &&[u8]| word.len() >= MIN_ID_DIGITS;
        let is_number = |word: &&[u8]| word.iter().all(u8::is_ascii_digit);
        let is_word = |word: &&[u8]| word.iter().all(u8::is_ascii_alphabetic);
        let holds_whole = sizes().any(is_usual_length)
            || self.words.windows(UUID.len()).any(|run| run.iter().map(|it| it.len()).eq(UUID));
        // Pieces that add up to a usual length are more likely a digest with stray dashes.
        let is_id_and_time = self.words.len() == 2
            && self.words.iter().all(is_id)
            && self.words.iter().any(is_number);
        // Three or more equal groups with no space between them are a key or a serial number.
        let is_chain = is_equal && self.words.len() > 2 && !has(u8::is_ascii_whitespace);
        let is_each_a_value = !is_chain
            && self.words.iter().any(is_id)
            && self.words.iter().all(|word| is_id(word) || is_number(word) || is_word(word))
            && (!is_usual_length(digits) || is_equal || is_id_and_time);
        if holds_whole || is_each_a_value { Grouping::Fields } else { Grouping::Doubtful }
    }
}
