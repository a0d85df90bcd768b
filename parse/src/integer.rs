//! Text as a signed integer of any size. Each function gives at least its low 28 bits, in two's
//! complement.

use crate::error::Error;
use crate::line;
use crate::text::{locate, trim};

/// Reads decimal digits, which may have `_` between them.
pub fn decimal(text: &str) -> Result<u32, Error> {
    signed(text, |digits| {
        if digits.is_empty() {
            return Err(Error::NoDigits);
        }
        digits.bytes().enumerate().try_fold(0u32, |value, (at, byte)| match byte {
            b'0'..=b'9' => Ok(value.wrapping_mul(10).wrapping_add(u32::from(byte - b'0'))),
            b'_' if at > 0 && at + 1 < digits.len() => Ok(value),
            _ => {
                let (position, found) = locate(text, &digits[at..]);
                Err(Error::BadDecimal { position, found })
            }
        })
    })
}

/// Reads what [`read_hex`](crate::read_hex) does.
pub fn hex(text: &str) -> Result<u32, Error> {
    signed(text, |digits| Ok(line::hex_or_line(text, digits)?.digest.low_bits()))
}

/// Reads what [`read_line`](crate::read_line) does.
pub fn line(text: &str) -> Result<u32, Error> {
    signed(text, |digits| Ok(line::read(text, digits)?.digest.low_bits()))
}

fn signed(text: &str, magnitude: impl FnOnce(&str) -> Result<u32, Error>) -> Result<u32, Error> {
    let text = trim(text);
    match text.strip_prefix('-') {
        Some(digits) => magnitude(digits).map(u32::wrapping_neg),
        None => magnitude(text.strip_prefix('+').unwrap_or(text)),
    }
}
