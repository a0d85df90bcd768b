//! Showing text that is in pieces, without putting it together first.
//!
//! Pieces go to a callback, since the same with iterator adapters is slow to compile.

use core::fmt::{self, Write};

/// Takes each piece in turn.
pub(crate) type Sink<'a> = &'a mut dyn FnMut(&str) -> fmt::Result;

/// Takes words, and passes them on to `each` with `separator` between them.
pub(crate) fn separated<'a>(
    separator: &'a str,
    each: Sink<'a>,
) -> impl FnMut(&str) -> fmt::Result + use<'a> {
    let mut before = "";
    move |word| {
        each(core::mem::replace(&mut before, separator))?;
        each(word)
    }
}

/// What `Formatter::pad` does, for the text that `pieces` passes on.
pub(crate) fn pad(
    f: &mut fmt::Formatter<'_>,
    pieces: &dyn Fn(Sink<'_>) -> fmt::Result,
) -> fmt::Result {
    if f.width().is_none() && f.precision().is_none() {
        return pieces(&mut |piece| f.write_str(piece));
    }
    let mut len = 0usize;
    pieces(&mut |piece| {
        len = len.saturating_add(piece.chars().count());
        Ok(())
    })?;
    let mut left = len.min(f.precision().unwrap_or(len));
    let spare = f.width().unwrap_or(0).saturating_sub(left);
    let before = match f.align() {
        Some(fmt::Alignment::Right) => spare,
        Some(fmt::Alignment::Center) => spare / 2,
        Some(fmt::Alignment::Left) | None => 0,
    };
    fill(f, before)?;
    pieces(&mut |piece| {
        for c in piece.chars().take(left) {
            f.write_char(c)?;
            left -= 1;
        }
        Ok(())
    })?;
    fill(f, spare - before)
}

fn fill(f: &mut fmt::Formatter<'_>, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| f.write_char(f.fill()))
}
