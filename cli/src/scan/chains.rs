//! Digests that are several words: UUIDs, fingerprints in groups, and labelled base64.
//!
//! Each function gets the first word and the mark after it, and gives where the token ends.

use std::ops::Range;

use sayhash_parse::{MIN_ID_DIGITS, base64_len, digest_len, is_base64, is_usual_digest_len};

use super::words::{DIGIT, FOREIGN, Form, HEX_LETTER, class, classes, foreign, word_at};

/// The letters in the longest first word of a label, such as `ripemd160`.
pub(super) const MAX_LABEL: usize = 10;
const UUID: [usize; 5] = [8, 4, 4, 4, 12];

/// A UUID, which may be joined to a word at either end, but not to more digits.
pub(super) fn uuid(text: &[u8], word: &Range<usize>, mark: u8) -> Option<(usize, Form)> {
    let start = word.end.checked_sub(UUID[0]).filter(|&start| start >= word.start)?;
    let found = text[start..].first_chunk::<36>().filter(|_| matches!(mark, b'-' | b'_'))?;
    if [found[13], found[18], found[23]] != [mark; 3] {
        return None;
    }
    let digits = found.iter().filter(|&&byte| class(byte) & (DIGIT | HEX_LETTER) != 0).count();
    let (before, (after, _)) = (&text[word.start..start], word_at(text, start + found.len()));
    let is_word = |joined: &[u8]| joined.is_empty() || classes(joined) & FOREIGN != 0;
    let is_sound = digits == 32
        && is_word(before)
        && is_word(&text[after.clone()])
        && !text.get(after.start).is_some_and(u8::is_ascii_digit);
    is_sound.then_some((after.start, Form::Uuid))
}

/// What is left of a UUID with a wrong, missing or extra character, or with one end cut off.
pub(super) fn damaged_uuid(text: &[u8], word: &Range<usize>, mark: u8) -> Option<usize> {
    if !matches!(mark, b'-' | b'_') || word.len() < 3 {
        return None;
    }
    // Letters before the first group are a word that it is joined to.
    let is_joined = word.len() > UUID[0] && foreign(&text[word.clone()]) > 0;
    let mut group = if is_joined { word.end - UUID[0] } else { word.start }..word.end;
    let (mut lens, mut count, mut wrong, mut end) = ([0; 6], 0, 0, None);
    while count < lens.len() && (1..=16).contains(&group.len()) {
        (lens[count], count) = (group.len(), count + 1);
        wrong += foreign(&text[group.clone()]);
        if wrong > 4 || count == 2 && uuid(text, &group, mark).is_some() {
            break;
        }
        let is_damaged = match lens[..count] {
            [8, 4] => classes(&text[group.clone()]) == DIGIT | HEX_LETTER && wrong == 0,
            [8, 4, 4, 4, 12] => true,
            [7..=9, 4, 4]
            | [7..=9, 4, 4, ..=4]
            | [7..=9, 4, 4, 4, _]
            | [_, 4, 12]
            | [_, 4, 4, 12] => wrong <= 1,
            [_, 4, 4, 4, 12] => wrong <= 1,
            [(6..), _, _, _, ..] => wrong <= 1 && (30..=34).contains(&lens.iter().sum::<usize>()),
            _ => false,
        };
        end = if is_damaged { Some(group.end) } else { end };
        if text.get(group.end) != Some(&mark) || is_damaged && count >= UUID.len() {
            break;
        }
        group = word_at(text, group.end + 1).0;
    }
    end
}

pub(super) enum Run {
    /// One token, up to here.
    One(usize, Form),
    /// Words that may each be a digest, up to here.
    Singles(usize),
}

/// Groups of 2, 4 or 8 digits. They are a digest if together they are as long as a usual one.
pub(super) fn equal_groups(text: &[u8], word: &Range<usize>, mark: u8) -> Option<Run> {
    let size = word.len();
    if !matches!((size, mark), (2, b':' | b'-') | (2 | 4 | 8, b' ') | (8, b'-')) {
        return None;
    }
    let (mut group, mut end, mut count, mut all) = (word.clone(), word.end, 0, 0);
    loop {
        let classes = classes(&text[group.clone()]);
        let is_typo = (size == 8 || classes & DIGIT != 0) && foreign(&text[group.clone()]) <= 1;
        if group.len() == size && (classes & FOREIGN == 0 || is_typo) {
            all |= classes;
        } else if mark == b':' && count > 0 && (1..=3).contains(&group.len()) {
            all |= FOREIGN;
        } else {
            break;
        }
        (end, count) = (group.end, count + 1);
        group = match text[end..] {
            [b' ', b' ', ..] if mark == b' ' => word_at(text, end + 2).0,
            [next, ..] if next == mark => word_at(text, end + 1).0,
            _ => break,
        };
    }
    // A hex dump has sixteen pairs in a row, and a wrapped value has a colon at the end of one.
    let is_part =
        (size, mark, count) == (2, b' ', 16) || matches!(text[end..], [b':', b'\r' | b'\n', ..]);
    let is_whole = is_usual_digest_len(count * size / 2) && !is_part;
    match all {
        _ if count < 4 => None,
        _ if is_whole && all & FOREIGN == 0 && all != DIGIT => Some(Run::One(end, Form::Groups)),
        _ if is_whole && all != DIGIT || size < MIN_ID_DIGITS => Some(Run::One(end, Form::Nothing)),
        _ => Some(Run::Singles(end)),
    }
}

/// `SHA256:value`, `sha512-value`, `h1:value`, and HTTP's `sha-256=:value:`.
pub(super) fn base64(text: &[u8], word: &Range<usize>, mark: u8) -> Option<(usize, Form)> {
    if !matches!(mark, b':' | b'-' | b'=')
        || word.len() > MAX_LABEL
        || class(text[word.start]) == DIGIT
    {
        return None;
    }
    let (second, classes) = word_at(text, word.end + 1);
    let longer = (mark == b'-' && classes == DIGIT && second.len() <= 3).then_some(second.end);
    longer.into_iter().chain([word.end]).find_map(|end| {
        let bytes = digest_len(str::from_utf8(&text[word.start..end]).ok()?)?;
        let start = match text[end..] {
            [b'=', b':', ..] => end + 2,
            [b':' | b'-' | b'=', ..] => end + 1,
            _ => return None,
        };
        let (value, after) = text[start..].split_at_checked(base64_len(bytes))?;
        let (first, classes) = word_at(value, 0);
        let is_hex = classes & FOREIGN == 0 && first.len() >= MIN_ID_DIGITS;
        let is_in_value = |byte: &u8| byte.is_ascii_alphanumeric() || b"+/".contains(byte);
        let is_sound = value.iter().all(|byte| is_in_value(byte) || b"-_".contains(byte))
            && !after.first().is_some_and(is_in_value)
            && is_base64(value)
            && !is_hex;
        let padding =
            after.iter().take((4 - value.len() % 4) % 4).take_while(|&&b| b == b'=').count();
        let form = Form::Base64 { label: (start - word.start) as u8, bytes: bytes as u8 };
        is_sound.then_some((start + value.len() + padding, form))
    })
}
