//! Showing text that is in pieces, without putting it together first.

use core::fmt::{self, Write};

/// `words`, with `separator` between them.
pub(crate) fn separated<'a>(
    words: impl Iterator<Item = &'a str> + Clone,
    separator: &'a str,
) -> impl Iterator<Item = &'a str> + Clone {
    words.flat_map(move |word| [separator, word]).skip(1)
}

/// What `Formatter::pad` does, for the text that `pieces` make together.
pub(crate) fn pad<'a>(
    f: &mut fmt::Formatter<'_>,
    mut pieces: impl Iterator<Item = &'a str> + Clone,
) -> fmt::Result {
    if f.width().is_none() && f.precision().is_none() {
        return pieces.try_for_each(|piece| f.write_str(piece));
    }
    let mut shown = pieces.flat_map(str::chars).take(f.precision().unwrap_or(usize::MAX));
    let spare = f.width().unwrap_or(0).saturating_sub(shown.clone().count());
    let before = match f.align() {
        Some(fmt::Alignment::Right) => spare,
        Some(fmt::Alignment::Center) => spare / 2,
        Some(fmt::Alignment::Left) | None => 0,
    };
    fill(f, before)?;
    shown.try_for_each(|c| f.write_char(c))?;
    fill(f, spare - before)
}

fn fill(f: &mut fmt::Formatter<'_>, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| f.write_char(f.fill()))
}
