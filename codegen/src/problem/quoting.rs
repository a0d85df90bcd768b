//! A user's text in a message.

use std::fmt::{self, Write};

use super::invisible::{is_invisible, is_needed};

const MAX_QUOTED: usize = 60;

/// Shows a user's word in quotes, cut short if it is long, with nothing that a terminal acts on.
pub(crate) struct Quoted<'a>(pub(crate) &'a str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.char_indices().nth(MAX_QUOTED) {
            Some((end, _)) => write!(f, "\"{}...\"", Printable(&self.0[..end])),
            None => write!(f, "\"{}\"", Printable(self.0)),
        }
    }
}

/// Shows a user's text with control characters and stray invisible ones escaped.
#[derive(Debug)]
pub struct Printable<'a>(pub &'a str);

impl fmt::Display for Printable<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.char_indices().try_for_each(|(at, c)| {
            match is_invisible(c) && !is_needed(self.0, at) {
                true => write!(f, "{}", c.escape_default()),
                false => f.write_char(c),
            }
        })
    }
}
