//! Recognising digests and UUIDs in any text.

use std::ops::Range;

/// git shortens a commit to 7 digits, and SHA-512 has 128.
const DIGITS: std::ops::RangeInclusive<usize> = 7..=128;
/// No word is made of this many of the letters a to f.
const LETTERS_ALONE: usize = 32;
const UUID: &[u8; 36] = b"00000000-0000-0000-0000-000000000000";
const BELL: u8 = 0x07;
const ESCAPE: u8 = 0x1b;
const MAX_ESCAPE: usize = 4096;

/// Each digest in `text`, with where it ends.
pub(crate) fn scan(text: &[u8]) -> impl Iterator<Item = (usize, &str)> {
    tokens(text).filter_map(|token| {
        let digest = uuid_at(text, token.start).or_else(|| hex_in(text, token))?;
        Some((digest.end, str::from_utf8(&text[digest]).ok()?))
    })
}

/// The UUIDs, the escapes, and the runs of letters and digits.
fn tokens(text: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start =
            end + text[end..].iter().position(|&b| is_in_word(b) || b == ESCAPE || b == b'\\')?;
        let rest = &text[start..];
        end = match uuid_at(text, start) {
            Some(uuid) => uuid.end,
            None if is_in_word(rest[0]) => {
                start + rest.iter().take_while(|&&b| is_in_word(b)).count()
            }
            None => start + escape_len(rest),
        };
        Some(start..end)
    })
}

/// A table, since digits and letters alternate at random in a digest, which defeats a branch.
fn is_in_word(byte: u8) -> bool {
    const TABLE: [bool; 256] = {
        let (mut table, mut at) = ([false; 256], 0);
        while at < table.len() {
            table[at] = (at as u8).is_ascii_alphanumeric();
            at += 1;
        }
        table
    };
    TABLE[usize::from(byte)]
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
        // A title or a link's address, which the terminal does not show. Its end mark is a part of
        // it, so that it reads the same when the text is cut after it.
        [ESCAPE, b']', rest @ ..] => rest
            .iter()
            .position(|b| matches!(*b, BELL | ESCAPE | b'\n'))
            .and_then(|end| match rest[end..] {
                [BELL, ..] => Some(end + 3),
                [ESCAPE, b'\\', ..] => Some(end + 4),
                _ => None,
            }),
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
    let candidate = text.get(start..end).filter(|candidate| candidate[8] == b'-')?;
    let is_uuid = candidate.iter().zip(UUID).all(fits);
    (is_uuid && !text.get(end).is_some_and(|&b| is_in_word(b))).then_some(start..end)
}

fn hex_in(text: &[u8], mut word: Range<usize>) -> Option<Range<usize>> {
    if text[word.clone()].starts_with(b"0x") {
        word.start += 2;
    }
    let digits = &text[word.clone()];
    if !DIGITS.contains(&digits.len()) || !const_hex::check_raw(digits) {
        return None;
    }
    let letters = digits.iter().filter(|b| !b.is_ascii_digit()).count();
    let is_fraction = text[..word.start].ends_with(b".") && !text[..word.start].ends_with(b"..");
    let is_number =
        letters == 0 || (letters == 1 && is_fraction && digits.iter().any(|b| b | 0x20 == b'e'));
    let is_word = letters == digits.len() && letters < LETTERS_ALONE;
    (!is_number && !is_word).then_some(word)
}

/// Where to break a line that is too long to hold, so that both parts scan as the whole would.
pub(crate) fn safe_cut(text: &[u8]) -> usize {
    // A token that ends before this is whole, and a word that runs past it is too long to be a digest.
    let limit = text.len().saturating_sub(MAX_ESCAPE);
    let limit = (limit.saturating_sub(3)..=limit)
        .rfind(|&at| !matches!(text.get(at), Some(0x80..=0xbf)))
        .unwrap_or(limit);
    match (tokens(text).take_while(|token| token.end <= limit).last(), tokens(text).next()) {
        (Some(last), _) => last.end,
        (None, Some(first)) if first.start > 0 => first.start.min(limit),
        (None, Some(first)) if first.end < text.len() => first.end,
        (None, _) => limit,
    }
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
