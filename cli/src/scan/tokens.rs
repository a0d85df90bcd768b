//! Going through text word by word, and trying the longer forms first. So `7528880a-986c-…` is read
//! as one UUID before its first word can be taken for a short id.

use std::ops::Range;

use sayhash_parse::MIN_ID_DIGITS;

use super::forms::{Form, Token};
use super::groups::{self, Run};
use super::words::{DIGIT, NON_HEX, class, form_of_word, long_word_at, space_len};
use super::{cut, labelled, uuids};

pub(super) struct Tokens<'a> {
    text: &'a [u8],
    at: usize,
    /// Words before this are in a run of groups that is no digest as a whole.
    separate_until: usize,
}

impl<'a> Tokens<'a> {
    pub(super) fn new(text: &'a [u8]) -> Self {
        Self { text, at: 0, separate_until: 0 }
    }

    /// The token that begins with `word` and goes on after it, if there is one. The `next_byte` after
    /// the word and the `classes` of its bytes tell which forms are worth a try.
    #[inline(always)]
    fn longer(&mut self, word: &Range<usize>, classes: u8, next_byte: u8) -> Option<Token> {
        let text = self.text;
        let is_hex = classes & NON_HEX == 0;
        let is_plain_word = classes & (NON_HEX | DIGIT) == NON_HEX;
        if is_plain_word && !matches!(next_byte, b'-' | b'_') {
            return None;
        }
        if !is_hex
            && word.len() <= labelled::MAX_LABEL
            && class(text[word.start]) != DIGIT
            && let Some(token) = labelled::digest(text, word)
        {
            return Some(token);
        }
        match next_byte {
            b'-' | b'_' => uuids::intact(text, word, next_byte)
                .or_else(|| self.groups(word, next_byte))
                .or_else(|| uuids::damaged(text, word, next_byte)),
            b' ' | b':' => self.groups(word, next_byte),
            b'/' | b'\\' => groups::in_folders(text, word),
            0x80.. if space_len(&text[word.end..]) > 0 => self.groups(word, b' '),
            b'.' | b'[' | b'(' | 0x80.. => cut::cut_short(text, word).or_else(|| {
                (is_hex && next_byte >= 0x80).then(|| cut::with_lookalikes(text, word))?
            }),
            _ => None,
        }
    }

    #[inline(always)]
    fn groups(&mut self, word: &Range<usize>, next_byte: u8) -> Option<Token> {
        if word.start < self.separate_until || !groups::is_printed_group(word.len(), next_byte) {
            return None;
        }
        match groups::run(self.text, word, next_byte)? {
            Run::One(token) => Some(token),
            Run::Separate(end) => {
                self.separate_until = end;
                None
            }
        }
    }

    /// The token of a `word` that begins no longer form.
    #[inline(always)]
    fn single(&self, word: Range<usize>, classes: u8) -> Token {
        let before = &self.text[..word.start];
        let (form, prefix) = form_of_word(before, &self.text[word.clone()], classes);
        let is_tail = form != Form::Ulid && cut::is_tail(before, word.len() - prefix);
        let form = if is_tail { Form::Nothing } else { form };
        Token { value: word.start + prefix..word.end, span: word, form }
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    #[inline(always)]
    fn next(&mut self) -> Option<Token> {
        let text = self.text;
        loop {
            let mut start = self.at;
            while class(*text.get(start)?) == 0 {
                start += 1;
            }
            let (word, classes) = long_word_at(text, start);
            let next_byte = text.get(word.end).copied().unwrap_or(0);
            if let Some(token) = self.longer(&word, classes, next_byte) {
                self.at = token.span.end;
                return Some(token);
            }
            self.at = word.end;
            if word.len() >= MIN_ID_DIGITS {
                return Some(self.single(word, classes));
            }
        }
    }
}
