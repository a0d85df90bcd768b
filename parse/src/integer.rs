//! Text as a signed integer of any size. Each function gives at least its low 28 bits, in two's
//! complement.

use crate::error::Error;
use crate::line::{self, Line};
use crate::text::{locate, span_in, trim};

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
pub fn hex(text: &str) -> Result<u32, Error> {
    signed_hex(text, line::hex_or_line)
}

/// Reads what [`read_line`](crate::read_line) does.
pub fn line(text: &str) -> Result<u32, Error> {
    signed_hex(text, line::read)
}

/// Whether the `-` or `+` before `rest`, which reads as `line`, is the sign of a number. It is if
/// it touches the digits and nothing follows them, so `-1f` is negative. The `- 95188fa6` of
/// `git cherry` and the `-95188fa6 lib` of `git submodule status` are ids, and keep their names.
pub fn is_after_sign(rest: &str, line: &Line<'_>) -> bool {
    matches!(&rest[..span_in(rest, line.spelled).start], "" | "0x" | "0X") && line.kept.is_empty()
}

fn signed_hex<'a>(
    text: &'a str,
    read: impl FnOnce(&'a str, &'a str) -> Result<Line<'a>, Error>,
) -> Result<u32, Error> {
    let (has_minus, rest) = split_sign(text);
    let line = read(text, rest)?;
    Ok(signed(has_minus && is_after_sign(rest, &line), line.digest.low_bits()))
}

/// Whether `text` begins with a minus, and what follows that or a plus.
fn split_sign(text: &str) -> (bool, &str) {
    let text = trim(text);
    (text.starts_with('-'), text.strip_prefix(['-', '+']).unwrap_or(text))
}

fn signed(is_negative: bool, magnitude: u32) -> u32 {
    if is_negative { magnitude.wrapping_neg() } else { magnitude }
}
