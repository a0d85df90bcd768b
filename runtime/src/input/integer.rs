//! Any input as one big-endian integer, of which regidi needs only the low bits.

use super::bytes::{AsBytes, via};
use super::text::{locate, trim};
use crate::error::Error;

/// The low 32 bits of an integer in two's complement. Only this crate can make one, which seals
/// the traits that return it.
#[derive(Debug)]
pub struct LowBits(pub(crate) u32);

/// Any primitive integer type.
pub trait Integer: Copy {
    #[doc(hidden)]
    fn low_bits(self) -> LowBits;
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Integer for $type {
            #[inline]
            fn low_bits(self) -> LowBits {
                LowBits(self as i128 as u32)
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

/// What regidi names: an [`Integer`], or [`AsBytes`] read as one big-endian integer.
///
/// The compiler infers `Via`, which only keeps the two apart.
pub trait Key<Via> {
    #[doc(hidden)]
    fn key(&self) -> LowBits;
}

impl<T: Integer> Key<via::Number> for T {
    #[inline]
    fn key(&self) -> LowBits {
        self.low_bits()
    }
}

impl<Via, T: AsBytes<Via>> Key<(Via,)> for T {
    #[inline]
    fn key(&self) -> LowBits {
        LowBits(of_bytes(self.hold().as_slice()))
    }
}

#[inline]
pub(super) fn of_bytes(bytes: &[u8]) -> u32 {
    match bytes.last_chunk() {
        Some(&last) => u32::from_be_bytes(last),
        None => bytes.iter().fold(0, |value, &b| value << 8 | u32::from(b)),
    }
}

pub(super) fn signed<'a>(
    text: &'a str,
    magnitude: impl FnOnce(&'a str) -> Result<u32, Error>,
) -> Result<u32, Error> {
    let text = trim(text);
    match text.strip_prefix('-') {
        Some(digits) => magnitude(digits).map(u32::wrapping_neg),
        None => magnitude(text.strip_prefix('+').unwrap_or(text)),
    }
}

pub(super) fn of_decimal(whole: &str, digits: &str) -> Result<u32, Error> {
    if digits.is_empty() {
        return Err(Error::NoDigits);
    }
    let mut value = 0u32;
    for (at, byte) in digits.bytes().enumerate() {
        match byte {
            b'0'..=b'9' => value = value.wrapping_mul(10).wrapping_add(u32::from(byte - b'0')),
            b'_' if at > 0 && at + 1 < digits.len() => {}
            _ => {
                let (position, found) = locate(whole, &digits[at..]);
                return Err(Error::BadDecimal { position, found });
            }
        }
    }
    Ok(value)
}

impl From<LowBits> for u32 {
    #[inline]
    fn from(bits: LowBits) -> Self {
        bits.0
    }
}
