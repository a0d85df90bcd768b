//! The escape sequences of terminals, as ECMA-48 shapes them. They may be escaped themselves, as
//! in the `\u001b[0m` of a JSON log.

use super::units::{ESCAPE, unit};

/// A longer sequence is taken for text.
pub(super) const MAX_ESCAPE: usize = 64 << 10;
const BELL: u8 = 0x07;
const SHIFT_IN: u8 = 0x0f;

/// For the sequence that `text` begins with, whose escape character takes `len` bytes: its length,
/// and whether the text on both sides of it is shown side by side. It is around a change of colour,
/// so `15a`, `ESC[31m` and `f88a` are one id. It is not around a move of the cursor, such as
/// `ESC[2;1H`.
pub(super) fn sequence(text: &[u8], mut len: usize) -> Option<(usize, bool)> {
    let text = &text[..text.len().min(len + MAX_ESCAPE)];
    let mut next = || {
        let (byte, size) = unit(&text[len..])?;
        len += size;
        Some(byte)
    };
    let is_joining = match next()? {
        b'[' => match (0..).map_while(|_| next()).find(|byte| !matches!(byte, 0x20..=0x3f))? {
            // These move the cursor.
            b'A'..=b'I' | b'S' | b'T' | b'Z' | b'`' | b'a' | b'd' | b'e' | b'f' => false,
            0x40..=0x7e => true,
            _ => return None,
        },
        // A title, a link's address or an image, which is not shown if it has an end.
        b']' | b'P' | b'X' | b'^' | b'_' => {
            let is_end = |byte: &u8| matches!(*byte, BELL | ESCAPE | b'\n' | b'\r');
            let mut at = len;
            let end = loop {
                // An address may hold `%0A`, which does not end it unless the sequence began as
                // `%1B`.
                let (byte, size) = unit(&text[at..])
                    .filter(|_| text[at] != b'%' || text[0] == b'%')
                    .or((at < text.len()).then_some((b'%', 1)))?;
                at += size;
                if is_end(&byte) {
                    break byte;
                }
            };
            return match (end, &text[at..]) {
                (BELL, _) => Some((at, true)),
                (ESCAPE, [b'\\', b'\\', ..]) if text[at - 1] != ESCAPE => Some((at + 2, true)),
                (ESCAPE, [b'\\', ..]) => Some((at + 1, true)),
                _ => None,
            };
        }
        0x20..=0x2f => {
            let last = (0..).map_while(|_| next()).find(|byte| !matches!(byte, 0x20..=0x2f));
            last.filter(|byte| matches!(byte, 0x30..=0x7e)).is_some().then_some(true)?
        }
        b'D' | b'E' | b'M' | b'c' => false,
        0x30..=0x7e => true,
        _ => return None,
    };
    // Some terminals' way to end a colour includes this.
    Some((len + usize::from(text.get(len) == Some(&SHIFT_IN)), is_joining))
}
