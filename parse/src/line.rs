//! The grammar of a line that holds one digest. docs/schemes.md has its forms.

use crate::clue::Clue;
use crate::digest::{Digest, MAX_DECODED_BYTES};
use crate::error::Error;
use crate::groups::{MIN_HASH_DIGITS, MIN_ID_DIGITS, digest_end, is_checksum_path, refuse_a_count};
use crate::labelled::Labelled;
use crate::plain::decode_plain;
use crate::text::{count, count_non_hex, is_blank, locate, next_field, offset, split_before, trim};
use crate::{hex, labelled};

/// The digest of a line.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Line<'a> {
    pub(crate) digest: Digest<'a>,
    /// The slice of the line that spells it, without any label, braces or `0x`.
    pub(crate) spelled: &'a str,
}

impl<'a> Line<'a> {
    /// The digest and its clue, where `whole` is the text that it was read from.
    pub(crate) fn with_clue(self, whole: &str) -> (Digest<'a>, Clue) {
        (self.digest, Clue::of_spelling(whole, self.spelled, self.digest.digits()))
    }
}

/// Reads text that is one digest, however its digits are grouped, into `digest`. Other text is read
/// as a line.
#[inline]
pub fn read_hex<'a>(text: &'a str, digest: &mut Digest<'a>) -> Result<Clue, Error> {
    let mut clue = Clue::of_plain(text.as_bytes());
    if !digest.decode_with(|bytes| decode_plain(text.as_bytes(), bytes)) {
        (*digest, clue) = hex_or_line(text, text)?.with_clue(text);
    }
    Ok(clue)
}

/// Reads a line as a tool prints it.
#[inline]
pub fn read_line(line: &str) -> Result<(Digest<'_>, Clue), Error> {
    let mut bytes = [0; MAX_DECODED_BYTES];
    match decode_simple_line(line.as_bytes(), &mut bytes) {
        Some((digits, _)) => Ok((Digest::decoded(bytes, digits), Clue::of_plain(line.as_bytes()))),
        None => Ok(read(line, line)?.with_clue(line)),
    }
}

/// The digest that is all of `text`, if its digits are in one run or in groups that tools print. It may
/// have a label, braces or quotes.
pub fn lone_digest(text: &str) -> Option<(Digest<'_>, Clue)> {
    let line = hex_line(text, unquoted(trim(text)).unwrap_or(text)).ok()?;
    let (digest, clue) = line.with_clue(text);
    (!is_checksum(line.spelled) && !matches!(clue, Clue::Misspelled(_))).then_some((digest, clue))
}

/// The clue in bytes that are text. They spell a digest if they or their first field would be named as
/// text: `15af88a`, a UUID, `sha256:…` or the output of `git ls-remote`.
#[cold]
pub fn clue_in_text(bytes: &[u8]) -> Clue {
    /// Room for SHA-512 with a label, and a separator after each byte.
    const MAX_READ: usize = 256;
    let start = bytes[..bytes.len().min(MAX_READ)].utf8_chunks().next().map_or("", |it| it.valid());
    let is_digest =
        |text| hex_or_line(text, text).is_ok_and(|it| it.digest.digits() >= MIN_ID_DIGITS);
    if is_digest(start) || is_digest(next_field(start).0) { Clue::HexText } else { Clue::Text }
}

/// A fast path for the lines that come by the million, which gives what the full grammar would. It
/// takes bare digits or a UUID alone, and a checksum line such as `sha256sum` prints if that is all
/// printable ASCII. It fills `bytes`, and gives the number of digits and where the text to keep
/// begins.
#[inline]
pub fn decode_simple_line(
    line: &[u8],
    bytes: &mut [u8; MAX_DECODED_BYTES],
) -> Option<(usize, usize)> {
    // After 32 digits and one space, the second half of a SHA-256 may follow.
    let ends = |&len: &usize| {
        line.get(len) == Some(&b' ') && (len > MIN_HASH_DIGITS || line.get(len + 1) == Some(&b' '))
    };
    let Some((hex, rest)) =
        [MIN_HASH_DIGITS, 40, 64, 128].into_iter().find(ends).map(|len| line.split_at(len))
    else {
        return Some((decode_plain(line, bytes)?, line.len()));
    };
    let is_printable = rest.iter().fold(true, |all, byte| all & matches!(byte, b' '..=b'~'));
    let digits = decode_plain(hex, bytes).filter(|_| is_printable && !rest.ends_with(b" "))?;
    Some((digits, hex.len() + gap_len(rest)))
}

/// Reads `slice` of `whole` as one digest however it is grouped, or else as a line. A checksum line
/// is always a line, so that the path in `7528880a…  cafe` adds no digits.
pub(crate) fn hex_or_line<'a>(whole: &'a str, slice: &'a str) -> Result<Line<'a>, Error> {
    match hex_line(whole, slice) {
        Ok(line) if !is_checksum(trim(slice)) => Ok(line),
        _ => read(whole, slice),
    }
}

/// Whether `text` is a hash and a path, as `sha256sum` prints them.
fn is_checksum(text: &str) -> bool {
    let (first, rest) = next_field(text);
    first.len() >= MIN_HASH_DIGITS && is_checksum_path(rest) && count_non_hex(first) == 0
}

/// Reads all of `text` as hex.
fn hex_line<'a>(whole: &'a str, text: &'a str) -> Result<Line<'a>, Error> {
    let spelled = hex::body(text);
    Ok(Line { digest: hex::digits(whole, spelled)?, spelled })
}

/// Reads `slice` of `whole`, in which errors give their positions.
pub(crate) fn read<'a>(whole: &'a str, slice: &'a str) -> Result<Line<'a>, Error> {
    let (text, trimmed) = (slice.trim_start_matches(is_blank), trim(slice));
    // With `-z`, a NUL ends the line, and the path may hold a line break.
    let text = match text.strip_suffix('\0').filter(|text| !next_field(text).1.is_empty()) {
        Some(text) => text,
        None => {
            let (line, more) = split_before(text, |b| matches!(b, b'\n' | b'\r'));
            if line.len() < trimmed.len() && line.len() >= MIN_ID_DIGITS {
                return Err(Error::SecondLine { position: locate(whole, more).0 });
            }
            if line.len() < trimmed.len() { trimmed } else { unquoted(trimmed).unwrap_or(line) }
        }
    };
    // A backslash says that the path is escaped.
    let text = text.strip_prefix('\\').filter(|t| !next_field(t).1.is_empty()).unwrap_or(text);
    forms(whole, text)
}

/// A value in quotes, as JSON and source code have it.
fn unquoted(text: &str) -> Option<&str> {
    let text = text.strip_suffix(',').unwrap_or(text);
    match text.as_bytes() {
        [open @ (b'"' | b'\''), inner @ .., close] if open == close && !inner.contains(open) => {
            text.get(1..text.len() - 1)
        }
        _ => None,
    }
}

/// Tries the forms of a line in order: a first field of 7 or more digits, with any groups after it;
/// a value with a label; and groups of fewer digits, as in `75 28 88 0a`.
fn forms<'a>(whole: &'a str, text: &'a str) -> Result<Line<'a>, Error> {
    let (head, _) = next_field(text);
    let after_label = hex::strip_label(head);
    let body = if after_label.is_empty() { head.len() } else { offset(text, after_label) };
    let body = text[body..].trim_start_matches(is_blank);
    let (first, _) = next_field(body);
    if let Ok(line) = hex_line(whole, first)
        && line.digest.digits() >= MIN_ID_DIGITS
    {
        let groups = &body[..digest_end(whole, body, line.digest.digits())?];
        return if groups.len() == first.len() { Ok(line) } else { hex_line(whole, groups) };
    }
    // A first field that is hex but for a typo is the line's digest. So `752888Oa986c40e7 md5:…` is
    // an error, and does not get the name of the labelled value.
    let is_damaged = head.len() >= MIN_ID_DIGITS
        && count(head, |b| b.is_ascii_alphabetic() && !b.is_ascii_hexdigit()) <= 1
        && 2 * count_non_hex(head) < head.len()
        && count(head, |b| *b == b'(') == 0
        && labelled::field(head).is_none();
    let mut forms = [labelled::tagged, labelled::fingerprint, labelled::field].into_iter();
    let labelled = forms.find_map(|form| form(text)).filter(|_| !is_damaged);
    match labelled.map(|Labelled { value, len }| {
        Ok(Line { digest: labelled::value(whole, value, len)?, spelled: value })
    }) {
        Some(Ok(line)) => Ok(line),
        other => {
            // In `75 28 88 …`, a word could pass for a group, so only a tab can end the digest. It
            // must have 32 digits by then: `12 34`, a tab and `notes` is an error.
            let (groups, rest) = split_before(text, |b| *b == b'\t');
            match hex_line(whole, groups) {
                Ok(line) if line.digest.digits() >= MIN_HASH_DIGITS || trim(rest).is_empty() => {
                    refuse_a_count(whole, body).map(|()| line)
                }
                Ok(_) => other.unwrap_or(Err(hex::bad_digit(whole, rest))),
                Err(error) => other.unwrap_or(Err(error)),
            }
        }
    }
}

/// The length of the gap that checksum tools put after a digest: two spaces, or a space and the `*` of `--binary`, or else one byte.
#[inline]
fn gap_len(rest: &[u8]) -> usize {
    match rest {
        [b' ', b' ', ..] => 2,
        [b' ', b'*', next, ..] if *next != b' ' => 2,
        _ => 1,
    }
}
