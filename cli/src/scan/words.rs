//! Runs of letters and digits, and which of them are a digest by themselves.

use std::ops::{Range, RangeInclusive};

use sayhash_parse::{MAX_DECODED_BYTES, MIN_HASH_DIGITS, MIN_ID_DIGITS};

use super::base32;
use super::forms::Form;

/// From git's short ids to SHA-512.
const DIGITS: RangeInclusive<usize> = MIN_ID_DIGITS..=2 * MAX_DECODED_BYTES;

// The classes of bytes: 0 to 9, a to f, and g to z, in either case. Those of a word are ORed
// together.
pub(super) const DIGIT: u8 = 1;
pub(super) const HEX_LETTER: u8 = 2;
pub(super) const NON_HEX: u8 = 4;

/// The class of `byte`, or 0 if it is in no word.
///
/// It uses a table, since digits and letters alternate at random in a digest, which defeats a
/// branch.
#[inline(always)]
pub(super) fn class(byte: u8) -> u8 {
    const TABLE: [u8; 256] = {
        let (mut table, mut at) = ([0; 256], 0);
        while at < table.len() {
            table[at] = match at as u8 {
                b'0'..=b'9' => DIGIT,
                b'a'..=b'f' | b'A'..=b'F' => HEX_LETTER,
                b'g'..=b'z' | b'G'..=b'Z' => NON_HEX,
                _ => 0,
            };
            at += 1;
        }
        table
    };
    TABLE[usize::from(byte)]
}

/// The word at `start`, which may be empty, and the classes of its bytes.
#[inline(always)]
pub(super) fn word_at(text: &[u8], start: usize) -> (Range<usize>, u8) {
    let (mut end, mut classes) = (start, 0);
    while end < text.len()
        && let class @ 1.. = class(text[end])
    {
        (end, classes) = (end + 1, classes | class);
    }
    (start..end, classes)
}

/// The same, but faster if the word begins with many hex digits.
#[inline(always)]
pub(super) fn long_word_at(text: &[u8], start: usize) -> (Range<usize>, u8) {
    let (mut end, mut classes) = (start, 0);
    // The compiler checks such a block in a few vector instructions.
    while let Some(block) = text[end..].first_chunk::<16>()
        && block.iter().fold(true, |all, byte| all & byte.is_ascii_hexdigit())
    {
        let has = |is_of_class: fn(u8) -> bool| {
            block.iter().fold(false, |any, &byte| any | is_of_class(byte))
        };
        classes |= (DIGIT * u8::from(has(|byte| byte <= b'9')))
            | (HEX_LETTER * u8::from(has(|byte| byte > b'9')));
        end += block.len();
    }
    let (rest, others) = word_at(text, end);
    (start..rest.end, classes | others)
}

pub(super) fn classes(word: &[u8]) -> u8 {
    word.iter().fold(0, |classes, &byte| classes | class(byte))
}

/// How many of its bytes are letters from g to z.
pub(super) fn count_non_hex(word: &[u8]) -> usize {
    word.iter().filter(|&&byte| class(byte) == NON_HEX).count()
}

/// Whether `number` is a Unix time from 2001 to 2033, in seconds or a finer unit, or a date such as
/// `20260314` with or without its time.
pub(crate) fn is_time(number: &[u8]) -> bool {
    match number.len() {
        10 | 13 | 16 | 19 => number.starts_with(b"1"),
        8 | 12 | 14 => matches!(number, [b'2', b'0', _, _, b'0' | b'1', _, b'0'..=b'3', ..]),
        _ => false,
    }
}

/// The bytes of the space at the start of `text`, or 0. Web pages and PDFs have no-break and thin
/// ones, and Latin-1 has its own.
#[inline]
pub(super) fn space_len(text: &[u8]) -> usize {
    match text {
        [b' ' | 0xa0, ..] => 1,
        [0xc2, 0xa0, ..] => 2,
        [0xe2, 0x80, 0x87 | 0x89 | 0xaf, ..] => 3,
        _ => 0,
    }
}

/// What `word` is, taken alone after the text `before`, and how long its prefix is. `all` is the
/// classes of its bytes.
///
/// | Word | Form |
/// |---|---|
/// | `15af88a`, `0x15af88a`, the `g15af88a` of `v1.2-3-g15af88a` | [`Form::Hex`] |
/// | `12345678`, `0x12345678`, `defaced` | [`Form::NumberOrWord`] |
/// | `ed25519`, the end of `0.1234567e89` | [`Form::Nothing`] |
#[inline(always)]
pub(super) fn form_of_word(before: &[u8], word: &[u8], mut all: u8) -> (Form, usize) {
    let prefix = match word {
        _ if all & NON_HEX == 0 => 0,
        _ if base32::is_ulid(word) => return (Form::Ulid, 0),
        [b'0', b'x' | b'X', ..] => 2,
        // `git describe`, and the versions that Python's tools make of it.
        [b'g', ..] if matches!(before, [.., b'0'..=b'9', b'-' | b'+' | b'.']) => 1,
        _ => return (Form::Nothing, 0),
    };
    let digits = &word[prefix..];
    if prefix > 0 {
        all = classes(digits);
    }
    // The `1234567e89` of `0.1234567e89`.
    let is_exponent = || {
        let mut letters = digits.iter().filter(|byte| !byte.is_ascii_digit());
        matches!((letters.next(), letters.next()), (Some(b'e' | b'E') | None, None))
    };
    // `12345678` may be a number and `defaced` a word, but no word is as long as a hash.
    let is_number_or_word = all == DIGIT || all == HEX_LETTER && digits.len() < MIN_HASH_DIGITS;
    let form = if all & NON_HEX != 0
        || !DIGITS.contains(&digits.len())
        || before.ends_with(b".") && !before.ends_with(b"..") && prefix == 0 && is_exponent()
        || digits.eq_ignore_ascii_case(b"ed25519")
    {
        Form::Nothing
    } else if !is_number_or_word || prefix == 1 {
        Form::Hex
    } else {
        Form::NumberOrWord
    };
    (form, prefix)
}

/// Whether `word` is a digest but for a wrong letter, and one more for each 16 characters. `752888Oa` is
/// such a word. `feedback` has no digit, and `20260314T120000` has no letter from a to f.
pub(super) fn is_misspelled(word: &[u8]) -> bool {
    classes(word) == DIGIT | HEX_LETTER | NON_HEX && count_non_hex(word) <= 1 + word.len() / 16
}
