//! Digests in base64 or in the base32 of Nix. Only a label before them tells them from other text.

use std::ops::Range;

use sayhash_parse::{MIN_ID_DIGITS, base64_len, digest_len, is_base64};

use super::forms::{Form, Token};
use super::words::{DIGIT, NON_HEX, space_len, word_at};
use super::{base32, cut};

/// The longest word that is searched for a label. `ChecksumSHA256` is such a word.
pub(super) const MAX_LABEL: usize = 32;
/// What may follow the algorithm in a label, as in `md5Hash` and `sha256_digest`.
const NOUNS: [&[u8]; 6] = [b"hash", b"sum", b"checksum", b"digest", b"fingerprint", b"base64"];
/// The most spaces, punctuation and remarks between a label and its value, which may be in a table.
const MAX_GAP: usize = 32;
/// The longest path in `SHA256 (path) = value`.
const MAX_PATH: usize = 1024;

/// A label that begins with `word`, and the value after it, as in `md5-dSiI…` and
/// `"md5Hash": "dSiI…"`.
pub(super) fn digest(text: &[u8], word: &Range<usize>) -> Option<Token> {
    label_ends(text, word).find_map(|end| {
        let len = algorithm(&text[word.start..end])?;
        // In `sha256-value`, `h1:value` and HTTP's `sha-256=:value:`, the two are one word.
        let joined = match text[end..] {
            [b'=', b':', ..] => base64(text, end + 2, len, true),
            [b':' | b'-' | b'=', ..] => base64(text, end + 1, len, true),
            _ => None,
        };
        let value = joined.or_else(|| value(text, end + gap_len(&text[end..])?, len))?;
        Some(Token { span: word.start..value.span.end, ..value })
    })
}

/// Where the algorithm's name may end: after the bits in `sha-256`, at the end of the word, or
/// after its last digit in `md5Hash`.
fn label_ends(text: &[u8], word: &Range<usize>) -> impl Iterator<Item = usize> {
    let after_dash = (text.get(word.end) == Some(&b'-')).then(|| word_at(text, word.end + 1));
    let bits = after_dash.filter(|(next, classes)| *classes == DIGIT && next.len() <= 3);
    let before_noun = text[word.clone()].iter().rposition(u8::is_ascii_digit);
    let before_noun = before_noun.map(|at| word.start + at + 1).filter(|&end| end < word.end);
    bits.map(|(next, _)| next.end).into_iter().chain([word.end]).chain(before_noun)
}

/// The bytes in a digest of the algorithm that `label` names. The name may also be the end of the
/// label from a capital on, so `ChecksumMD5` gives 16.
fn algorithm(label: &[u8]) -> Option<usize> {
    // Each name ends in a digit, or in a digit and a letter as `blake2b` does.
    if !label.iter().rev().take(2).any(u8::is_ascii_digit) {
        return None;
    }
    let mut starts = (0..label.len()).filter(|&at| at == 0 || label[at].is_ascii_uppercase());
    starts.find_map(|start| digest_len(str::from_utf8(&label[start..]).ok()?))
}

/// The length of the text between an algorithm's name and its value, if `text` begins with such
/// text. In `"md5Hash": "dSiI…`, that is `Hash": "`.
fn gap_len(text: &[u8]) -> Option<usize> {
    let is_noun = |word: &Range<usize>| {
        NOUNS.iter().any(|noun| noun.eq_ignore_ascii_case(&text[word.clone()]))
    };
    let (noun, _) = word_at(text, usize::from(matches!(text.first(), Some(b' ' | b'-' | b'_'))));
    let start = if is_noun(&noun) { noun.end } else { path_len(text).unwrap_or(0) };
    let mut end = start;
    for _ in 0..MAX_GAP {
        end += match &text[end..] {
            rest @ [b' ', b'(', ..] => remark_len(rest).unwrap_or(1),
            [b'\t' | b'"' | b'\'' | b'`' | b':' | b'=' | b')' | b']' | b'>' | b'\\', ..] => 1,
            rest if space_len(rest) > 0 => space_len(rest),
            _ => break,
        };
    }
    (end > start).then_some(end)
}

/// The length of a remark such as ` (base64)`, or of a name that `annotate` has put after a link.
fn remark_len(text: &[u8]) -> Option<usize> {
    let inside = text.strip_prefix(b" (")?;
    let len = inside.iter().take(MAX_PATH).position(|byte| b"()\r\n".contains(byte))?;
    (inside[len] == b')').then_some(" ()".len() + len)
}

/// The length of ` (path)` in `SHA256 (path) = value`.
fn path_len(text: &[u8]) -> Option<usize> {
    let text = text.starts_with(b" (").then(|| &text[..text.len().min(MAX_PATH)])?;
    let line = &text[..memchr::memchr2(b'\n', b'\r', text).unwrap_or(text.len())];
    line.windows(3).position(|bytes| bytes == b") =").map(|at| at + 1)
}

/// The value at `start`, of which a label says that it has `len` bytes. Whole hex needs no label,
/// and is left to be found as a word.
fn value(text: &[u8], start: usize, len: usize) -> Option<Token> {
    let (word, classes) = word_at(text, start);
    if base32::is_nix(&text[word.clone()], len) {
        return Some(Token::new(word, Form::Nix(len as u8)));
    }
    let is_short_hex = classes & NON_HEX == 0 && (1..2 * len).contains(&word.len());
    base64(text, start, len, false).or_else(|| cut::with_dots(text, &word).filter(|_| is_short_hex))
}

/// `len` bytes in base64 at `start`. Unless it `is_joined` to its label, it may be some long
/// identifier, so it needs padding, or a fifth each of capitals and small letters. Thus
/// `md5 dSiICphsQOeMOBFeZA2ioQ` is named, and `md5 calculateTheHashString` is not.
fn base64(text: &[u8], start: usize, len: usize, is_joined: bool) -> Option<Token> {
    let (value, after) = text[start..].split_at_checked(base64_len(len))?;
    let is_in_value = |byte: &u8| byte.is_ascii_alphanumeric() || b"+/".contains(byte);
    let padding = after.iter().take((4 - value.len() % 4) % 4).take_while(|&&b| b == b'=').count();
    let padded = start..start + value.len() + padding;
    let has_base64_form = !after.first().is_some_and(is_in_value)
        && value.iter().all(|byte| is_in_value(byte) || b"-_".contains(byte))
        && is_base64(&text[padded.clone()], len);
    if !has_base64_form {
        return None;
    }
    // `md5:7528880a-linux-gnuxyzA` is a short id and some words, though it is valid base64 too.
    let (first, classes) = word_at(value, 0);
    let is_hex = classes & NON_HEX == 0 && first.len() >= MIN_ID_DIGITS;
    let has_many = |is_in_case: fn(&u8) -> bool| {
        5 * value.iter().filter(|byte| is_in_case(byte)).count() >= value.len()
    };
    let is_mixed = has_many(u8::is_ascii_uppercase) && has_many(u8::is_ascii_lowercase);
    let is_likely =
        if is_hex { padding > 0 && is_mixed } else { is_joined || padding > 0 || is_mixed };
    is_likely.then(|| Token::new(padded, Form::Base64(len as u8)))
}
