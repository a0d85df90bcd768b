//! Splitting a typed name into what may be its words.

use super::{Vocabulary, fold_case};

/// What people type between words, whatever the separator is: `brave_otter/236` has three words.
const PUNCTUATION: [char; 18] = [
    '-', '_', '.', ',', ':', ';', '/', '+', '|', '*', '~', '\u{2010}', '\u{2011}', '\u{2012}',
    '\u{2013}', '\u{2014}', '\u{2212}', '\u{b7}',
];

/// A bit for each character of `PUNCTUATION` that `text` holds. For `drop-down`, that is bit 0.
pub fn punctuation_in(text: &str) -> u32 {
    let bits = PUNCTUATION.iter().zip(0..).filter(|&(&sign, _)| text.contains(sign));
    bits.fold(0, |punctuation, (_, bit)| punctuation | 1 << bit)
}

/// The punctuation of the retired words that are in `name`. With `drop-down` retired, the hyphen
/// belongs to a word in `drop-down yak`, and still divides the words of `elk-yak`.
#[cold]
fn retired_punctuation_in(name: &str, list: &impl Vocabulary) -> u32 {
    let begins = |text: &str, word: &str| {
        let mut letters = fold_case(text);
        fold_case(word).all(|letter| letters.next() == Some(letter))
    };
    let is_in_name = |word: &&str| name.char_indices().any(|(at, _)| begins(&name[at..], word));
    let punctuated =
        list.retired().map(|at| list.spelling(at)).filter(|word| punctuation_in(word) != 0);
    punctuated.filter(is_in_name).fold(0, |punctuation, word| punctuation | punctuation_in(word))
}

/// Splits at the separator, at white space, and at punctuation that no word of the lists holds. So
/// `drop-down` is two words, unless some listed word has a hyphen.
#[derive(Debug)]
pub struct Tokens<'a> {
    rest: &'a str,
    separator: &'a str,
    /// The punctuation that some word holds, and that therefore does not split.
    held: u32,
}

impl<'a> Tokens<'a> {
    /// The tokens of `name`.
    #[inline]
    pub fn new(name: &'a str, separator: &'a str, lists: &[impl Vocabulary]) -> Self {
        let mut held = 0;
        for list in lists {
            let [shown, retired] = list.punctuation();
            held |=
                shown | if retired & !shown == 0 { 0 } else { retired_punctuation_in(name, list) };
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
            || PUNCTUATION.iter().position(|&sign| sign == c).is_some_and(is_free)
        {
            c.len_utf8()
        } else {
            0
        }
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = &'a str;

    #[inline(always)]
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
