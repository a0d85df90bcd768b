//! Going through a line word by word, and trying the longer forms first. So `7528880a-986c-…` is read
//! as one UUID before its first word can be taken for a short id.

use std::ops::Range;

use sayhash_parse::{MIN_HASH_DIGITS, MIN_ID_DIGITS, is_hash_length};

use super::forms::{Damage, Form, Stretch};
use super::groups::{self, Run};
use super::labelled::{self, Label};
use super::words::{
    DIGIT, HEX_LETTER, NON_HEX, class, form_of_word, is_misspelled, long_word_at, space_len,
};
use super::{cut, pieces, uuids};

pub(super) struct Stretches<'a> {
    text: &'a [u8],
    at: usize,
    /// Words before this are in a run of groups that is no digest as a whole.
    separate_until: usize,
    /// Stretches before this may be pieces of one digest.
    pieces_until: usize,
    /// Where the last digest ends, whole or damaged. It is a piece of no other.
    last_end: usize,
    /// The last label, whose value may be still to come.
    label: Option<Label>,
}

impl<'a> Stretches<'a> {
    pub(super) fn new(text: &'a [u8]) -> Self {
        Self { text, at: 0, separate_until: 0, pieces_until: 0, last_end: 0, label: None }
    }

    /// Whether `word` is a hash that no rule can cast doubt on, as most digests are.
    #[inline(always)]
    fn is_plain_hash(&self, word: &Range<usize>, classes: u8, next_byte: u8) -> bool {
        matches!(word.len(), 40 | 64)
            && classes == DIGIT | HEX_LETTER
            && matches!((&self.text[..word.start], next_byte), ([] | [.., b' '], 0 | b' '))
            && self.label.is_none()
            && word.start >= self.pieces_until
    }

    /// The stretch that begins with `word` and goes on after it, if there is one. The `next_byte` after
    /// the word and the `classes` of its bytes tell which forms are worth a try.
    #[inline(always)]
    fn longer(&mut self, word: &Range<usize>, classes: u8, next_byte: u8) -> Option<Stretch> {
        let text = self.text;
        let is_hex = classes & NON_HEX == 0;
        let is_plain_word = classes & (NON_HEX | DIGIT) == NON_HEX;
        if is_plain_word && !matches!(next_byte, b'-' | b'_') {
            return None;
        }
        if !is_hex
            && word.len() <= labelled::MAX_LABEL
            && class(text[word.start]) != DIGIT
            && self.label.is_none_or(|label| label.value <= word.start)
            && let Some(label) = Label::at(text, word)
        {
            self.label = Some(label);
            if let Some(stretch) = label.without_hex(text) {
                return Some(stretch);
            }
        }
        match next_byte {
            b'-' | b'_' => uuids::intact(text, word, next_byte)
                .or_else(|| self.groups(word, classes, next_byte))
                .or_else(|| uuids::damaged(text, word, next_byte)),
            b' ' | b':' => self.groups(word, classes, next_byte),
            b'/' | b'\\' => groups::in_folders(text, word),
            0x80.. if space_len(&text[word.end..]) > 0 => self.groups(word, classes, b' '),
            b'.' | b'[' | b'(' | 0x80.. => cut::cut_short(text, word).or_else(|| {
                (is_hex && next_byte >= 0x80).then(|| cut::with_lookalikes(text, word))?
            }),
            _ => None,
        }
    }

    #[inline(always)]
    fn groups(&mut self, word: &Range<usize>, classes: u8, next_byte: u8) -> Option<Stretch> {
        if word.start < self.separate_until || !groups::is_printed_group(word.len(), next_byte) {
            return None;
        }
        match groups::run(self.text, word, classes, next_byte)? {
            Run::One(stretch) => Some(stretch),
            Run::Separate(end) => {
                self.separate_until = end;
                None
            }
        }
    }

    /// The stretch of a `word` that begins no longer form, if that is a digest or a damaged one.
    #[inline(always)]
    fn single(&self, word: Range<usize>, classes: u8) -> Option<Stretch> {
        let (before, letters) = (&self.text[..word.start], &self.text[word.clone()]);
        let (form, prefix) = form_of_word(before, letters, classes);
        let value = word.start + prefix..word.end;
        if form == Form::Nothing {
            // Elsewhere in a line, such a word may be anything.
            let is_meant = !before.iter().rev().any(u8::is_ascii_alphanumeric)
                || self.label.is_some_and(|label| label.value == word.start);
            return (is_meant && is_misspelled(letters)).then(|| Stretch::broken(word));
        } else if form != Form::Ulid && cut::is_tail(before, value.len()) {
            return None;
        }
        let is_cut = pieces::is_cut_checksum(self.text, &value);
        Some(Stretch {
            value,
            damage: is_cut.then_some(Damage::Broken),
            ..Stretch::new(word, form)
        })
    }

    /// `stretch`, with the damage that its label and its neighbours show.
    #[inline(always)]
    fn judged(&mut self, mut stretch: Stretch) -> Stretch {
        let (Range { start, end }, text) = (stretch.value.clone(), self.text);
        let is_hex = matches!(stretch.form, Form::Hex | Form::NumberOrWord);
        let is_long_hash = end - start > MIN_HASH_DIGITS && is_hash_length(end - start);
        if start >= self.pieces_until && (is_hex && !is_long_hash || stretch.form == Form::Groups) {
            let from = self.label.map(|it| it.value).filter(|&at| at <= start).unwrap_or(0);
            let floor = self.last_end.saturating_sub(from);
            let pieces = pieces::end_of_pieces(&text[from..], start - from..end - from, floor);
            self.pieces_until = match pieces {
                // A number casts no doubt on the digest after it.
                Some(_) if stretch.form == Form::NumberOrWord => end,
                pieces => pieces.map_or(0, |end| from + end),
            };
        }
        if start < self.pieces_until {
            stretch.damage.get_or_insert(Damage::Groups);
        } else if stretch.form.is_digest() || stretch.damage.is_some() {
            self.last_end = stretch.span.end;
        }
        match self.label.filter(|label| label.value == stretch.span.start) {
            Some(label) => label.with_hex(text, stretch),
            None => stretch,
        }
    }
}

impl Iterator for Stretches<'_> {
    type Item = Stretch;

    #[inline(always)]
    fn next(&mut self) -> Option<Stretch> {
        let text = self.text;
        loop {
            let mut start = self.at;
            while class(*text.get(start)?) == 0 {
                start += 1;
            }
            let (word, classes) = long_word_at(text, start);
            let next_byte = text.get(word.end).copied().unwrap_or(0);
            self.at = word.end;
            if self.is_plain_hash(&word, classes, next_byte) {
                self.last_end = word.end;
                return Some(Stretch::new(word, Form::Hex));
            }
            let stretch = match self.longer(&word, classes, next_byte) {
                None if word.len() >= MIN_ID_DIGITS => self.single(word, classes),
                longer => longer,
            };
            if let Some(stretch) = stretch {
                self.at = stretch.span.end;
                return Some(self.judged(stretch));
            }
        }
    }
}
