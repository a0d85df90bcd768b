//! The grammar of hex digests as people paste them.

use crate::digest::Digest;
use crate::error::Error;
use crate::plain::plain_digest;
use crate::text::{around_first, count, locate, strip_prefix, trim};

/// `text` without the label, the braces and the `0x` that may stand around its digits.
pub(crate) fn body(text: &str) -> &str {
    let text = strip_label(trim(text));
    let unbraced = text.strip_prefix('{').and_then(|t| t.strip_suffix('}'));
    let text = unbraced.map_or(text, trim);
    strip_prefix(text, "0x").unwrap_or(text)
}

/// Reads digits with at most separators between them. Errors give positions in `whole`.
pub(crate) fn digits<'a>(whole: &'a str, body: &'a str) -> Result<Digest<'a>, Error> {
    // Once its label, its line end or its path is gone, most text is bare digits, which decode
    // faster.
    if let Some(digest) = plain_digest(body.as_bytes()) {
        return Ok(digest);
    }
    let (mut digits, mut end) = (0, 0);
    for (at, byte) in body.bytes().enumerate() {
        if byte.is_ascii_hexdigit() {
            digits += 1;
            end = at + 1;
        } else if digits == 0 || !matches!(byte, b'-' | b':' | b' ') {
            return Err(bad_digit(whole, &body[at..]));
        }
    }
    match digits {
        0 => Err(Error::NoDigits),
        _ if end < body.len() => Err(bad_digit(whole, &body[end..])),
        _ => Ok(Digest::of_text(body.as_bytes(), digits)),
    }
}

/// The error for the first character of `rest`.
#[cold]
pub(crate) fn bad_digit(whole: &str, rest: &str) -> Error {
    let (position, found) = locate(whole, rest);
    Error::BadDigit { position, found }
}

/// `text` without a `urn:` and a label such as `sha256:`.
pub(crate) fn strip_label(text: &str) -> &str {
    let text = strip_prefix(text, "urn:").unwrap_or(text);
    match around_first(text, b':') {
        Some((label, rest)) if is_label(label) => trim(rest),
        _ => text,
    }
}

/// Whether `text` names an algorithm, as `sha256` does.
///
/// It takes two letters that are not hex digits, so that one typo in the first group of a
/// fingerprint (`g5:28:88`) is an error and not a label that is silently dropped.
fn is_label(text: &str) -> bool {
    let is_exactly = |name: &&str| strip_prefix(text, name).is_some_and(str::is_empty);
    is_word(text)
        && (count(text, |b| b.is_ascii_alphabetic() && !b.is_ascii_hexdigit()) >= 2
            || ["md4", "md5", "crc32", "crc32c", "crc64"].iter().any(is_exactly))
}

/// Whether `text` is spelled as the names of algorithms are, such as `sha256` and `SHA512/224`.
pub(crate) fn is_word(text: &str) -> bool {
    text.as_bytes().first().is_some_and(u8::is_ascii_alphabetic)
        && count(text, |b| b.is_ascii_alphanumeric() || b"-_/".contains(b)) == text.len()
}
