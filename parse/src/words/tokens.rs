//! Splitting a typed name into what may be its words.

use super::{Vocabulary, fold_case};

const USUAL_SEPARATORS: [char; 18] = [
    '-', '_', '.', ',', ':', ';', '/', '+', '|', '*', '~', '\u{2010}', '\u{2011}', '\u{2012}',
    '\u{2013}', '\u{2014}', '\u{2212}', '\u{b7}',
];

/// A bit for each of the usual separators that `text` holds.
pub fn marks_in(text: &str) -> u32 {
    let bits = USUAL_SEPARATORS.iter().zip(0..).filter(|&(&mark, _)| text.contains(mark));
    bits.fold(0, |marks, (_, bit)| marks | 1 << bit)
}

/// The marks of the retired words that are in `name`. With `drop-down` retired, a hyphen is a part of
/// a word in `drop-down yak`, and parts the words of `elk-yak`.
#[cold]
fn retired_marks_in(name: &str, list: &impl Vocabulary) -> u32 {
    let begins = |text: &str, word: &str| {
        let mut letters = fold_case(text);
        fold_case(word).all(|letter| letters.next() == Some(letter))
    };
    let is_in_name = |word: &&str| name.char_indices().any(|(at, _)| begins(&name[at..], word));
    let with_marks = list.retired().map(|at| list.spelling(at)).filter(|word| marks_in(word) != 0);
    with_marks.filter(is_in_name).fold(0, |marks, word| marks | marks_in(word))
}

/// Splits at the separator, at white space, and at the usual separators that no word holds.
pub(super) struct Tokens<'a> {
    rest: &'a str,
    separator: &'a str,
    /// The usual separators that some word holds, and that therefore do not split.
    held: u32,
}

impl<'a> Tokens<'a> {
    #[inline]
    pub(super) fn new(name: &'a str, separator: &'a str, lists: &[impl Vocabulary]) -> Self {
        let mut held = 0;
        for list in lists {
            let [shown, retired] = list.marks();
            held |= shown | if retired & !shown == 0 { 0 } else { retired_marks_in(name, list) };
        }
        Self { rest: name, separator, held }
    }

    /// The length of the gap that `text` begins with, or zero.
    #[inline]
    fn gap(&self, text: &str, c: char) -> usize {
        let is_separator = match self.separator.as_bytes() {
            [] => false,
            [byte] => c == char::from(*byte),
            _ => text.starts_with(self.separator),
        };
        let is_free = |bit: usize| self.held >> bit & 1 == 0;
        if is_separator {
            self.separator.len()
        } else if c.is_whitespace()
            || c == '\u{feff}'
            || USUAL_SEPARATORS.iter().position(|&mark| mark == c).is_some_and(is_free)
        {
            c.len_utf8()
        } else {
            0
        }
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = &'a str;

    #[inline]
    fn next(&mut self) -> Option<&'a str> {
        let lead = self.separator.bytes().next();
        let is_letter = |byte: &u8| byte.is_ascii_alphabetic() && Some(*byte) != lead;
        let mut len = 0;
        loop {
            len += self.rest.bytes().skip(len).take_while(is_letter).count();
            let (token, after) = self.rest.split_at(len);
            let Some(c) = after.chars().next() else {
                self.rest = after;
                return (len > 0).then_some(token);
            };
            match self.gap(after, c) {
                0 => len += c.len_utf8(),
                gap if len == 0 => self.rest = &after[gap..],
                gap => {
                    self.rest = &after[gap..];
                    return Some(token);
                }
            }
        }
    }
}
