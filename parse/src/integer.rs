//! Text as a signed integer of any size. Each function gives at least its low 28 bits, in two's
//! complement.

use crate::clue::Clue;
use crate::error::Error;
use crate::line::{self, Line};
use crate::text::{locate, trim};

/// Reads decimal digits, which may have `_` between them.
pub fn decimal(text: &str) -> Result<u32, Error> {
    let (has_minus, digits) = split_sign(text);
    if digits.is_empty() {
        return Err(Error::NoDigits);
    }
    let magnitude = digits.bytes().enumerate().try_fold(0u32, |value, (at, byte)| match byte {
        b'0'..=b'9' => Ok(value.wrapping_mul(10).wrapping_add(u32::from(byte - b'0'))),
        b'_' if at > 0 && at + 1 < digits.len() => Ok(value),
        _ => {
            let (position, found) = locate(text, &digits[at..]);
            Err(Error::BadDecimal { position, found })
        }
    });
    Ok(signed(has_minus, magnitude?))
}

/// Reads what [`read_hex`](crate::read_hex) does.
pub fn hex(text: &str) -> Result<(u32, Clue), Error> {
    signed_hex(text, line::hex_or_line)
}

/// Reads what [`read_line`](crate::read_line) does.
pub fn line(text: &str) -> Result<(u32, Clue), Error> {
    signed_hex(text, line::read)
}

fn signed_hex<'a>(
    text: &'a str,
    read: impl FnOnce(&'a str, &'a str) -> Result<Line<'a>, Error>,
) -> Result<(u32, Clue), Error> {
    let (has_minus, rest) = split_sign(text);
    let line = read(text, rest)?;
    // A sign touches the digits, and nothing follows them. So `-1f` is negative, and the `- 95188fa6` of
    // `git cherry` and the `-95188fa6 lib` of `git submodule status` are ids.
    let is_alone = matches!(rest.strip_suffix(line.spelled), Some("" | "0x" | "0X"));
    let (digest, clue) = line.with_clue(text);
    Ok((signed(has_minus && is_alone, digest.low_bits()), clue))
}

/// Whether `text` begins with a minus, and what follows that or a plus.
fn split_sign(text: &str) -> (bool, &str) {
    let text = trim(text);
    (text.starts_with('-'), text.strip_prefix(['-', '+']).unwrap_or(text))
}

fn signed(is_negative: bool, magnitude: u32) -> u32 {
    if is_negative { magnitude.wrapping_neg() } else { magnitude }
}
