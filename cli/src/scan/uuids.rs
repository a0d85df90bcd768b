//! UUIDs, and what is left of damaged ones.
//!
//! Each function gets the first word and the byte after it.

use std::ops::Range;

use sayhash_parse::UUID;

use super::forms::{Form, Stretch};
use super::words::{DIGIT, HEX_LETTER, NON_HEX, class, classes, count_non_hex, word_at};

/// A UUID, which may be joined to a word at either end, but not to more digits. So it is named in
/// `run7528880a-…` and in `…640da2a1json`, but not in `…640da2a11`.
#[inline(always)]
pub(super) fn intact(text: &[u8], word: &Range<usize>, separator: u8) -> Option<Stretch> {
    let start = word.end.checked_sub(UUID[0]).filter(|&start| start >= word.start)?;
    let found = text[start..].first_chunk::<36>().filter(|_| matches!(separator, b'-' | b'_'))?;
    if [found[13], found[18], found[23]] != [separator; 3] {
        return None;
    }
    let digits = found.iter().filter(|&&byte| class(byte) & (DIGIT | HEX_LETTER) != 0).count();
    let (before, (after, _)) = (&text[word.start..start], word_at(text, start + found.len()));
    let is_word = |joined: &[u8]| joined.is_empty() || classes(joined) & NON_HEX != 0;
    let is_intact = digits == 32
        && is_word(before)
        && is_word(&text[after.clone()])
        && !text.get(after.start).is_some_and(u8::is_ascii_digit);
    is_intact.then_some(Stretch {
        span: word.start..after.start,
        ..Stretch::new(start..after.start, Form::Uuid)
    })
}

/// What is left of a UUID with a wrong, missing or extra character, or with one end cut off. It is
/// one stretch that gets no name, since its groups of 8 and 12 digits would pass for short ids.
///
/// | Text | Why nothing is named |
/// |---|---|
/// | `752888Oa-986c-40e7-8c38-115e640da2a1` | It has a typo |
/// | `7528880a-986c40e7-8c38-115e640da2a1` | It lacks a dash |
/// | `7528880a-986c-40e7`, `7528880a-986c` | Its end is cut off |
/// | `40e7-8c38-115e640da2a1` | Its start is cut off |
///
/// `7528880a-2026` is an id and a year, and the id is named.
pub(super) fn damaged(text: &[u8], word: &Range<usize>, separator: u8) -> Option<Stretch> {
    if !matches!(separator, b'-' | b'_') || word.len() < 3 {
        return None;
    }
    // Letters before the first group are a word that it is joined to.
    let is_joined = word.len() > UUID[0] && count_non_hex(&text[word.clone()]) > 0;
    let mut group = if is_joined { word.end - UUID[0] } else { word.start }..word.end;
    let (mut lens, mut count, mut typos, mut end) = ([0; 6], 0, 0, None);
    while count < lens.len() && (1..=16).contains(&group.len()) {
        (lens[count], count) = (group.len(), count + 1);
        typos += count_non_hex(&text[group.clone()]);
        if typos > 4 || count == 2 && intact(text, &group, separator).is_some() {
            break;
        }
        let is_damaged = match lens[..count] {
            [8, 4] => classes(&text[group.clone()]) == DIGIT | HEX_LETTER && typos == 0,
            [8, 4, 4, 4, 12] => true,
            [7..=9, 4, 4]
            | [7..=9, 4, 4, ..=4]
            | [7..=9, 4, 4, 4, _]
            | [_, 4, 12]
            | [_, 4, 4, 12] => typos <= 1,
            [_, 4, 4, 4, 12] => typos <= 1,
            [(6..), _, _, _, ..] => typos <= 1 && (30..=34).contains(&lens.iter().sum::<usize>()),
            _ => false,
        };
        end = if is_damaged { Some(group.end) } else { end };
        if text.get(group.end) != Some(&separator) || is_damaged && count >= UUID.len() {
            break;
        }
        group = word_at(text, group.end + 1).0;
    }
    end.map(|end| Stretch::broken(word.start..end))
}
