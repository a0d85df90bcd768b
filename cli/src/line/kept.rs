//! The text that is shown after a line's name.

use std::borrow::Cow;

use super::fields::Field;
use crate::scan::terminal::{self, Effect};

/// What to show of `line`, whose digest is `field`. In most cases that is all of it, as for
/// `commit fd46b6b`.
pub(super) fn around(field: &Field, line: &[u8]) -> Vec<u8> {
    let [before, after] = [&line[..field.span.start], &line[field.span.end..]].map(without_colours);
    let before = before.trim_ascii();
    if field.is_wrapped && after.trim_ascii().is_empty() {
        // The `path` of gpg's `path: 7528880A …`.
        before.strip_suffix(b":").or(before.strip_suffix(b" =")).unwrap_or(before).into()
    } else if before.is_empty() && after.first().is_none_or(u8::is_ascii_whitespace) {
        // The title of `fd46b6b Fix it`.
        after.trim_ascii_start().into()
    } else {
        without_colours(line.strip_suffix(b"\0").unwrap_or(line)).into()
    }
}

/// `text` without its colour codes. Other escapes stay, and are made harmless when they are written.
pub(super) fn without_colours(text: &[u8]) -> Cow<'_, [u8]> {
    let (mut plain, mut copied) = (Vec::new(), 0);
    for at in memchr::memchr_iter(0x1b, text) {
        if let Some((len, Effect::Colour)) = terminal::sequence(&text[at..], 1) {
            plain.extend(&text[copied..at]);
            copied = at + len;
        }
    }
    if copied == 0 { text.into() } else { [&plain, &text[copied..]].concat().into() }
}
