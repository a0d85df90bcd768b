//! Digests that are cut short with dots, or that have a wrong character from outside ASCII.
//!
//! The digits that are left look like an id, but their name would not be the digest's. So each
//! function here gives one stretch for all of them, and that stretch is not named.

use std::ops::Range;

use sayhash_parse::{MIN_ID_DIGITS, is_hash_length};

use super::forms::{Damage, Form, Stretch};
use super::units::ELLIPSIS;
use super::words::{NON_HEX, class, classes, word_at};

const THREE_DOTS: &[u8] = b"...";
/// The ways to show that something is left out.
const DOTS: [&[u8]; 7] = [
    THREE_DOTS,
    "…".as_bytes(),
    &[ELLIPSIS],
    b"[...]",
    b"(...)",
    "[…]".as_bytes(),
    "(…)".as_bytes(),
];
/// git puts three dots after an ordinary short id in such messages as "could not apply 95188fa...".
const GIT_PHRASES: [&[u8]; 4] = [b"apply ", b"revert ", b" at ", b" was "];

/// The dots that `text` begins with. A longer row only leads the eye along a table, so the id in
/// `95188fa6......12` is named.
pub(super) fn dots(text: &[u8]) -> Option<&'static [u8]> {
    if !matches!(text, [b'.', b'.', ..] | [b'[' | b'(' | 0x80.., ..]) {
        return None;
    }
    DOTS.into_iter().find(|dots| text.starts_with(dots)).filter(|_| !text.starts_with(b"...."))
}

/// One stretch for `word`, the dots after it and any digits after those, as in `20cd4732…df74493e`.
/// The caller knows that `word` is not a whole digest.
pub(super) fn with_dots(text: &[u8], word: &Range<usize>) -> Option<Stretch> {
    let dots_end = word.end + dots(&text[word.end..])?.len();
    let (tail, tail_classes) = word_at(text, dots_end);
    let end = if tail_classes & NON_HEX == 0 { tail.end } else { dots_end };
    let is_id = word.len() >= MIN_ID_DIGITS;
    let stretch = Stretch::new(word.clone(), if is_id { Form::Cut } else { Form::Nothing });
    Some(Stretch { span: word.start..end, damage: is_id.then_some(Damage::Dots), ..stretch })
}

/// The same stretch, if dots follow `word` and say that digits are left out.
///
/// `id=95188fa6...` and `id=95188fa6...20cd4732` are cut short. git has other uses for three dots,
/// so the ids are named in `could not apply 95188fa...`, `95188fa...main` and
/// `95188fa6...20cd4732`.
pub(super) fn cut_short(text: &[u8], word: &Range<usize>) -> Option<Stretch> {
    let (before, dots) = (&text[..word.start], dots(&text[word.end..])?);
    let has_prefix = matches!(text[word.clone()], [b'0', b'x' | b'X', ..]);
    let value = word.start + if has_prefix { 2 } else { 0 }..word.end;
    let digits = &text[value.clone()];
    if classes(digits) & NON_HEX != 0 || is_hash_length(digits.len()) {
        return None;
    }
    let (next, next_classes) = word_at(text, word.end + dots.len());
    let is_gits = match next.len() {
        0 => GIT_PHRASES.iter().any(|phrase| before.ends_with(phrase)),
        // A range, up to a branch or another id.
        len => next_classes & NON_HEX != 0 || len == digits.len() && !follows_key(before),
    };
    let is_spelled_as_gits = !has_prefix && !digits.iter().any(u8::is_ascii_uppercase);
    if dots == THREE_DOTS && is_gits && is_spelled_as_gits {
        return None;
    }
    with_dots(text, &value).map(|stretch| Stretch { span: word.start..stretch.span.end, ..stretch })
}

/// Whether `before` ends as `id=` or `"digest": "` does.
fn follows_key(before: &[u8]) -> bool {
    matches!(before.iter().rfind(|byte| !b" \"'".contains(byte)), Some(b':' | b'='))
}

/// Whether so many digits after `before` are the end of a digest whose start is left out, as in
/// `ends in ...31df74493e`.
#[inline]
pub(super) fn is_tail(before: &[u8], digits: usize) -> bool {
    match before {
        // After a word, they end a range such as `main...95188fa`.
        [.., last, b'.', b'.', b'.'] => {
            class(*last) == 0 && !b".^~})".contains(last) && !is_hash_length(digits)
        }
        [.., 0xe2, 0x80, 0xa6] | [.., ELLIPSIS] => !is_hash_length(digits),
        _ => false,
    }
}

/// One stretch for a hash that begins with `word` and has characters in it that look like hex digits
/// or dashes, or cannot be seen. Word processors and chats put them there.
///
/// With a Cyrillic `е` in `7528880a986c40е78c38115e640da2a1`, the digits on each side of it would
/// be named as two ids. They add up to a hash length with it, so nothing is named.
pub(super) fn with_lookalikes(text: &[u8], word: &Range<usize>) -> Option<Stretch> {
    let (mut piece, mut digits, mut end) = (word.clone(), 0, word.end);
    for _ in 0..MAX_PIECES {
        if is_hash_length(piece.len()) || classes(&text[piece.clone()]) & NON_HEX != 0 {
            break;
        }
        (digits, end) = (digits + piece.len(), piece.end);
        let Some((len, is_letter)) = lookalike(&text[end..]) else { break };
        (digits, end) = (digits + usize::from(is_letter), end + len);
        piece = word_at(text, end).0;
    }
    (end > word.end && is_hash_length(digits)).then(|| Stretch::broken(word.start..end))
}

/// The most pieces that such a hash is followed through.
const MAX_PIECES: usize = 32;

/// The length of such a character at the start of `text`, and whether it is a letter.
fn lookalike(text: &[u8]) -> Option<(usize, bool)> {
    let found = text[..text.len().min(4)].utf8_chunks().next()?.valid().chars().next()?;
    match found {
        // Latin, Greek and Cyrillic letters, and what stands for one that could not be decoded.
        '\u{c0}'..='\u{4ff}' | '\u{fffd}' => Some((found.len_utf8(), true)),
        // Characters with no width, and dashes.
        '\u{ad}' | '\u{200b}'..='\u{2014}' | '\u{2060}' | '\u{2212}' | '\u{feff}' => {
            Some((found.len_utf8(), false))
        }
        _ => None,
    }
}
