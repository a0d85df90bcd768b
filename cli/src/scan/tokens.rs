//! Going through text word by word, and trying the longer forms first.

use std::ops::Range;

use super::chains::{self, Run};
use super::words::{DIGIT, FOREIGN, Form, alone, class, word_at};

pub(super) struct Tokens<'a> {
    before: [u8; 2],
    text: &'a [u8],
    at: usize,
    /// Words before this are in a run of groups that is no digest as a whole.
    single_until: usize,
    /// Whether to pass over plain words. Someone who cuts the text has to know where they are.
    is_skipping: bool,
}

impl<'a> Tokens<'a> {
    pub(super) fn new(before: [u8; 2], text: &'a [u8], is_skipping: bool) -> Self {
        Self { before, text, at: 0, single_until: 0, is_skipping }
    }

    /// The end and the form of a token that begins with `word`, and goes on after `mark`.
    fn longer(&mut self, word: Range<usize>, mark: u8) -> Option<(usize, Form)> {
        let text = self.text;
        if let Some(found) =
            chains::uuid(text, &word, mark).or_else(|| chains::base64(text, &word, mark))
        {
            return Some(found);
        }
        if word.start >= self.single_until {
            match chains::equal_groups(text, &word, mark) {
                Some(Run::One(end, form)) => return Some((end, form)),
                Some(Run::Singles(end)) => self.single_until = end,
                None => {}
            }
        }
        chains::damaged_uuid(text, &word, mark).map(|end| (end, Form::Nothing))
    }
}

impl Iterator for Tokens<'_> {
    type Item = (Range<usize>, Form);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let text = self.text;
        loop {
            let start = self.at + text[self.at..].iter().position(|&byte| class(byte) != 0)?;
            let (word, classes) = word_at(text, start);
            let mark = text.get(word.end).copied().unwrap_or(0);
            self.at = word.end;
            let is_plain_word = classes & (FOREIGN | DIGIT) == FOREIGN;
            let may_go_on = match mark {
                b'-' | b'_' => true,
                b' ' | b':' | b'=' => !is_plain_word && word.len() <= chains::MAX_LABEL,
                _ => false,
            };
            if may_go_on && let Some((end, form)) = self.longer(word.clone(), mark) {
                self.at = end;
                return Some((start..end, form));
            }
            if !(self.is_skipping && word.len() < sayhash_parse::MIN_ID_DIGITS) {
                let before = last_two(self.before, &text[..start]);
                return Some((word.clone(), alone(&before, &text[word], classes)));
            }
        }
    }
}

/// The end of `text`, which follows `before`. No word needs more to tell what it is.
#[inline(always)]
pub(super) fn last_two(before: [u8; 2], text: &[u8]) -> [u8; 2] {
    match *text {
        [.., first, second] => [first, second],
        [only] => [before[1], only],
        [] => before,
    }
}
