//! Trimming text, and saying where in it something is.

/// Trims white space, and the byte-order marks that Windows leaves at the start of a file.
pub fn trim(text: &str) -> &str {
    text.trim_matches(is_blank)
}

pub(crate) fn is_blank(c: char) -> bool {
    c.is_whitespace() || c == '\u{feff}'
}

/// Where `slice` begins in `whole`, in bytes.
pub(crate) fn offset(whole: &str, slice: &str) -> usize {
    slice.as_ptr().addr() - whole.as_ptr().addr()
}

/// The character at the start of `rest`, which is a slice of `whole`, and its position from 1.
#[cold]
pub(crate) fn locate(whole: &str, rest: &str) -> (usize, char) {
    // Counting the bytes that begin a character takes less flash than `chars().count()`.
    let position = count(&whole[..offset(whole, rest)], |b| !matches!(b, 0x80..=0xbf)) + 1;
    (position, rest.chars().next().unwrap_or_default())
}

// The searches below are for ASCII, by the byte. Those of `str` would add kilobytes to a program.

/// `text` up to the first ASCII byte that `is_wanted`, and from there on.
pub(crate) fn split_before(text: &str, is_wanted: fn(&u8) -> bool) -> (&str, &str) {
    split(text, text.as_bytes().iter().position(is_wanted))
}

fn split(text: &str, at: Option<usize>) -> (&str, &str) {
    at.and_then(|at| text.split_at_checked(at)).unwrap_or((text, &text[text.len()..]))
}

/// What stands before and after the first `separator`.
pub(crate) fn around_first(text: &str, separator: u8) -> Option<(&str, &str)> {
    around(text, text.bytes().position(|b| b == separator)?)
}

/// What stands before and after the last `separator`.
pub(crate) fn around_last(text: &str, separator: u8) -> Option<(&str, &str)> {
    around(text, text.bytes().rposition(|b| b == separator)?)
}

fn around(text: &str, at: usize) -> Option<(&str, &str)> {
    Some((text.get(..at)?, text.get(at + 1..)?))
}

/// The first field of `text`, and all that follows it.
pub(crate) fn next_field(text: &str) -> (&str, &str) {
    let text = text.trim_ascii_start();
    split(text, text.bytes().position(|b| b.is_ascii_whitespace()))
}

/// `text` without `prefix`, which may be in either letter case.
pub(crate) fn strip_prefix<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (head, rest) = text.split_at_checked(prefix.len())?;
    let is_same = head.bytes().zip(prefix.bytes()).all(|(a, b)| a.to_ascii_lowercase() == b);
    is_same.then_some(rest)
}

/// How many bytes of `text` are `wanted`.
pub(crate) fn count(text: &str, wanted: fn(&u8) -> bool) -> usize {
    text.as_bytes().iter().filter(|byte| wanted(byte)).count()
}

/// How many bytes of `text` are not hex digits.
pub(crate) fn count_non_hex(text: &str) -> usize {
    count(text, |b| !b.is_ascii_hexdigit())
}
