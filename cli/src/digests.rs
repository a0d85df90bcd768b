//! Recognising digests and UUIDs in any text.

use std::ops::Range;

/// git shortens a commit to 7 digits, and SHA-512 has 128.
const DIGITS: std::ops::RangeInclusive<usize> = 7..=128;
/// No word is made of this many of the letters a to f.
const LETTERS_ALONE: usize = 32;
const UUID: &[u8; 36] = b"00000000-0000-0000-0000-000000000000";
const ESCAPE: u8 = 0x1b;
const MAX_ESCAPE: usize = 4096;

/// Each digest in `text`, with where it ends.
pub(crate) fn scan(text: &[u8]) -> impl Iterator<Item = (usize, &str)> {
    let mut at = 0;
    std::iter::from_fn(move || {
        loop {
            at += text[at..]
                .iter()
                .position(|&b| b.is_ascii_alphanumeric() || b == ESCAPE || b == b'\\')?;
            if !text[at].is_ascii_alphanumeric() {
                at += escape_len(&text[at..]);
                continue;
            }
            let word = at..at + text[at..].iter().take_while(|b| b.is_ascii_alphanumeric()).count();
            let digest = uuid_at(text, at).or_else(|| hex_in(text, word.clone()));
            at = digest.as_ref().unwrap_or(&word).end;
            if let Some(digest) = digest.and_then(|range| str::from_utf8(&text[range]).ok()) {
                return Some((at, digest));
            }
        }
    })
}

/// The length of the escape at the start of `text`, whose letters are not a part of the next word.
fn escape_len(text: &[u8]) -> usize {
    let text = &text[..text.len().min(MAX_ESCAPE)];
    let colour = |start: usize| {
        let end = start + text[start..].iter().take_while(|b| matches!(b, 0x20..=0x3f)).count();
        matches!(text.get(end), Some(0x40..=0x7e)).then_some(end + 1)
    };
    match text {
        [ESCAPE, b'[', ..] => colour(2),
        // A title or a link's address, which the terminal does not show.
        [ESCAPE, b']', rest @ ..] => {
            rest.iter().position(|b| matches!(*b, 7 | ESCAPE | b'\n')).map(|end| end + 2)
        }
        [ESCAPE, b'(', b'B', ..] => Some(3),
        // The same, and line breaks, inside a JSON string.
        [b'\\', b'u', b'0', b'0', b'1', b'b' | b'B', b'[', ..] => colour(7),
        [b'\\', b'n' | b'r' | b't' | b'\\', ..] => Some(2),
        _ => None,
    }
    .unwrap_or(1)
}

fn uuid_at(text: &[u8], start: usize) -> Option<Range<usize>> {
    let end = start + UUID.len();
    let fits = |(&byte, &form): (&u8, &u8)| {
        if form == b'-' { byte == form } else { byte.is_ascii_hexdigit() }
    };
    let is_uuid = text.get(start..end)?.iter().zip(UUID).all(fits);
    (is_uuid && !text.get(end).is_some_and(u8::is_ascii_alphanumeric)).then_some(start..end)
}

fn hex_in(text: &[u8], mut word: Range<usize>) -> Option<Range<usize>> {
    if text[word.clone()].starts_with(b"0x") {
        word.start += 2;
    }
    let digits = &text[word.clone()];
    if !DIGITS.contains(&digits.len()) || !digits.iter().all(u8::is_ascii_hexdigit) {
        return None;
    }
    let letters = digits.iter().filter(|b| !b.is_ascii_digit()).count();
    let is_fraction = matches!(text[..word.start], [.., b'0'..=b'9', b'.']);
    let is_number =
        letters == 0 || (letters == 1 && is_fraction && digits.iter().any(|b| b | 0x20 == b'e'));
    let is_word = letters == digits.len() && letters < LETTERS_ALONE;
    (!is_number && !is_word).then_some(word)
}

/// Where to break a line that is too long to hold, so that both parts scan as the whole would.
pub(crate) fn safe_cut(text: &[u8]) -> usize {
    let tail = text.len().saturating_sub(2 * MAX_ESCAPE);
    let limit = text[tail..].iter().rposition(|&b| b == ESCAPE).map_or(text.len(), |at| tail + at);
    let last =
        |is_apart: fn(&u8) -> bool| text[..limit].iter().rposition(is_apart).map(|at| at + 1);
    last(|b| b" \t\r\",".contains(b))
        .or_else(|| {
            last(|b| b.is_ascii() && !b.is_ascii_alphanumeric() && !b"-.\\[;\x1b".contains(b))
        })
        // Leaving more than the longest digest keeps the end of a long word from passing for one.
        .or_else(|| {
            text[..tail].iter().rposition(|b| !matches!(b, 0x80..=0xbf)).filter(|&at| at > 0)
        })
        .unwrap_or(text.len())
}

/// Whether `hex` is a UUID of version 6 or 7, which begin with their time.
pub(crate) fn is_time_ordered(hex: &str) -> bool {
    let Ok(id) = uuid::Uuid::try_parse(hex.trim()) else { return false };
    // One MD5 in 32 has the version and variant bits, but few also hold a time in this century.
    let is_recent =
        |time: uuid::Timestamp| (946_684_800..4_102_444_800).contains(&time.to_unix().0);
    id.get_variant() == uuid::Variant::RFC4122
        && matches!(id.get_version_num(), 6 | 7)
        && (hex.contains('-') || id.get_timestamp().is_some_and(is_recent))
}
