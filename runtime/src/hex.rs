//! The grammar of hex digests as people paste them.

use crate::Error;

/// Checked hex text: digits, and separators between them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct HexText<'a> {
    pub(crate) text: &'a [u8],
    pub(crate) digits: usize,
}

/// Trims white space, and the byte-order marks that Windows leaves at the start of a file.
pub fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}')
}

/// The character at the start of `rest`, which is a part of `whole`, and its position from 1.
pub(crate) fn locate(whole: &str, rest: &str) -> (usize, char) {
    let offset = rest.as_ptr().addr() - whole.as_ptr().addr();
    let position = whole[..offset].chars().count() + 1;
    (position, rest.chars().next().unwrap_or_default())
}

/// Checks `part`, which is all or the end of `whole`. Errors give positions in `whole`.
pub(crate) fn parse<'a>(whole: &'a str, part: &'a str) -> Result<HexText<'a>, Error> {
    let body = strip_wrapping(trim(part));
    let bad = |at: usize| {
        let (position, found) = locate(whole, &body[at..]);
        Error::BadDigit { position, found }
    };
    let (mut digits, mut end) = (0, 0);
    for (at, byte) in body.bytes().enumerate() {
        if nibble(byte).is_some() {
            digits += 1;
            end = at + 1;
        } else if digits == 0 || !matches!(byte, b'-' | b':' | b' ') {
            return Err(bad(at));
        }
    }
    match digits {
        0 => Err(Error::NoDigits),
        _ if end < body.len() => Err(bad(end)),
        _ => Ok(HexText { text: body.as_bytes(), digits }),
    }
}

fn strip_wrapping(text: &str) -> &str {
    let text = strip_prefix(text, "urn:").unwrap_or(text);
    let text = match text.split_once(':') {
        Some((label, rest)) if is_label(label) => trim(rest),
        _ => text,
    };
    let unbraced = text.strip_prefix('{').and_then(|t| t.strip_suffix('}'));
    let text = unbraced.map_or(text, trim);
    strip_prefix(text, "0x").unwrap_or(text)
}

fn strip_prefix<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (head, rest) = text.split_at_checked(prefix.len())?;
    head.eq_ignore_ascii_case(prefix).then_some(rest)
}

/// Whether `text` names an algorithm, as `sha256` does.
///
/// It takes two letters that are not hex digits, so that one typo in the first group of a
/// fingerprint (`g5:28:88`) is an error and not a label that is silently dropped.
fn is_label(text: &str) -> bool {
    let is_foreign = |b: &u8| b.is_ascii_alphabetic() && !b.is_ascii_hexdigit();
    text.starts_with(|c: char| c.is_ascii_alphabetic())
        && text.bytes().all(|b| b.is_ascii_alphanumeric() || b"-_/".contains(&b))
        && (text.bytes().filter(is_foreign).count() >= 2
            || ["md4", "md5", "crc32", "crc32c", "crc64"]
                .iter()
                .any(|l| text.eq_ignore_ascii_case(l)))
}

/// The value of a hex digit, or `None` for a separator.
#[inline]
pub(crate) fn nibble(byte: u8) -> Option<u8> {
    // A table, since digits and letters alternate at random in a digest, which defeats a branch.
    const VALUES: [u8; 256] = {
        let (mut values, mut at) = ([u8::MAX; 256], 0);
        while at < values.len() {
            if let Some(value) = (at as u8 as char).to_digit(16) {
                values[at] = value as u8;
            }
            at += 1;
        }
        values
    };
    Some(VALUES[usize::from(byte)]).filter(|&value| value < 16)
}
