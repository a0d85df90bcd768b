//! Showing text that is in pieces, without putting it together first.
//!
//! `flat_map` would be shorter in places, but each use of it is slow to compile.

use core::fmt::{self, Write};
use core::iter;

/// `words`, with `separator` between them.
pub(crate) fn separated<'a>(
    words: impl Iterator<Item = &'a str> + Clone,
    separator: &'a str,
) -> impl Iterator<Item = &'a str> + Clone {
    let (mut words, mut is_word) = (words.peekable(), false);
    iter::from_fn(move || {
        words.peek()?;
        is_word = !is_word;
        if is_word { words.next() } else { Some(separator) }
    })
}

/// What `Formatter::pad` does, for the text that `pieces` make together.
pub(crate) fn pad<'a>(
    f: &mut fmt::Formatter<'_>,
    mut pieces: impl Iterator<Item = &'a str> + Clone,
) -> fmt::Result {
    if f.width().is_none() && f.precision().is_none() {
        return pieces.try_for_each(|piece| f.write_str(piece));
    }
    let length: usize = pieces.clone().map(|piece| piece.chars().count()).sum();
    let mut to_show = length.min(f.precision().unwrap_or(usize::MAX));
    let spare = f.width().unwrap_or(0).saturating_sub(to_show);
    let before = match f.align() {
        Some(fmt::Alignment::Right) => spare,
        Some(fmt::Alignment::Center) => spare / 2,
        Some(fmt::Alignment::Left) | None => 0,
    };
    fill(f, before)?;
    for piece in pieces {
        for c in piece.chars().take(to_show) {
            f.write_char(c)?;
            to_show -= 1;
        }
    }
    fill(f, spare - before)
}

fn fill(f: &mut fmt::Formatter<'_>, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| f.write_char(f.fill()))
}
