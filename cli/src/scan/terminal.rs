//! The escape sequences of terminals. They may be escaped themselves, as in the `\u001b[0m` of a
//! JSON log.

use anstyle_parse::{Params, Parser, Perform};

use super::units::{ESCAPE, unit};

const SHIFT_IN: u8 = 0x0f;

/// What a sequence does to the text around it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effect {
    /// It changes the colour. So `15a`, `ESC[31m` and `f88a` are one id.
    Colour,
    /// It moves the cursor, so the text on its two sides is not shown together.
    Move,
    /// It shows nothing, as a title or the address of a link does.
    Other,
}

/// The effect of the sequence that has ended, or `Some(None)` if that was only text.
struct Ending(Option<Option<Effect>>);

impl Perform for Ending {
    fn print(&mut self, _: char) {
        self.0 = Some(None);
    }

    fn execute(&mut self, _: u8) {
        self.0.get_or_insert(None);
    }

    fn csi_dispatch(&mut self, _: &Params, _: &[u8], _: bool, action: u8) {
        self.0 = Some(Some(match action {
            // grep writes `ESC[K` with each colour.
            b'm' | b'K' => Effect::Colour,
            b'A'..=b'I' | b'S' | b'T' | b'Z' | b'`' | b'a' | b'd'..=b'f' => Effect::Move,
            _ => Effect::Other,
        }));
    }

    fn esc_dispatch(&mut self, intermediates: &[u8], _: bool, action: u8) {
        self.0 = Some(Some(match (intermediates, action) {
            // `tput sgr0` writes this.
            (b"(", b'B') => Effect::Colour,
            ([], b'D' | b'E' | b'M' | b'c') => Effect::Move,
            _ => Effect::Other,
        }));
    }

    fn osc_dispatch(&mut self, _: &[&[u8]], _: bool) {
        self.0 = Some(Some(Effect::Other));
    }
}

/// The length and the effect of the sequence that `text` begins with, if that has an end. Its escape
/// character takes `len` bytes.
pub(crate) fn sequence(text: &[u8], mut len: usize) -> Option<(usize, Effect)> {
    let (mut parser, mut ending) = (<Parser>::new(), Ending(None));
    parser.advance(&mut ending, ESCAPE);
    while ending.0.is_none() {
        // The rest is escaped only if its start is. So `%0A` in a link's address does not end that.
        let (byte, size) =
            if text[0] == ESCAPE { (*text.get(len)?, 1) } else { unit(&text[len..])? };
        if byte == ESCAPE {
            // `ESC\` ends a title, an address or an image, and is then a sequence of its own.
            return text[len + size..].starts_with(b"\\").then_some((len, Effect::Other));
        }
        parser.advance(&mut ending, byte);
        len += size;
    }
    // Some terminals' way to end a colour includes this.
    Some((len + usize::from(text.get(len) == Some(&SHIFT_IN)), ending.0??))
}
