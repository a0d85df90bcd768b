//! The `clear` scheme: the digest as a binary fraction, written in the base of the list's size.

use crate::digest::{Bytes, Digest};
use crate::{Error, Namer, Short};

/// The longest digest that can be multiplied out on the stack.
pub(crate) const MAX_FRACTION_BYTES: usize = 128;

/// The leading digits of the fraction, one by one.
#[derive(Clone, Debug)]
pub(crate) struct Clear<'a> {
    source: Source<'a>,
    left: usize,
}

#[derive(Clone, Debug)]
enum Source<'a> {
    /// In a power-of-two base, a digit is just the next few bits.
    Bits { bytes: Bytes<'a>, width: u32, pool: u32, pooled: u32 },
    /// In any other, a carry can come from the far end of the digest.
    Fraction { bytes: [u8; MAX_FRACTION_BYTES], len: usize, base: u32 },
}

impl<'a> Clear<'a> {
    pub(crate) fn new(namer: &Namer<'_>, base: usize, digest: Digest<'a>) -> Result<Self, Error> {
        let (base, digits, words) = (base as u32, digest.digits(), namer.words);
        let left = match digits_needed(base).take(words).take_while(|&n| n <= digits).count() {
            fixed if fixed == words || namer.short == Short::Pad => words,
            fixed if fixed > 0 && namer.short == Short::Keep => fixed,
            _ => {
                let needed = digits_needed(base).take(words).last().unwrap_or(0);
                return Err(Error::TooFewDigits { digits, needed, words });
            }
        };
        let source = if base.is_power_of_two() {
            Source::Bits { bytes: digest.bytes(), width: base.ilog2(), pool: 0, pooled: 0 }
        } else if digits <= 2 * MAX_FRACTION_BYTES {
            let mut bytes = [0; MAX_FRACTION_BYTES];
            bytes.iter_mut().zip(digest.bytes()).for_each(|(slot, byte)| *slot = byte);
            Source::Fraction { bytes, len: digits.div_ceil(2), base }
        } else {
            return Err(Error::TooManyDigits { digits });
        };
        Ok(Self { source, left })
    }
}

/// The hex digits that fix one word, two words, and so on: the least `d` with `16^d >= base^n`.
///
/// It keeps the leading 100 bits of the power, since `core` has no logarithm.
fn digits_needed(base: u32) -> impl Iterator<Item = usize> {
    let (mut power, mut dropped_bits) = (1u128, 0);
    core::iter::repeat_with(move || {
        power *= u128::from(base);
        let excess = power.ilog2().saturating_sub(100);
        power >>= excess;
        dropped_bits += excess;
        ((power - 1).ilog2() + 1 + dropped_bits).div_ceil(4) as usize
    })
}

impl Iterator for Clear<'_> {
    type Item = usize;

    fn next(&mut self) -> Option<usize> {
        self.left = self.left.checked_sub(1)?;
        let digit = match &mut self.source {
            Source::Bits { bytes, width, pool, pooled } => {
                while pooled < width {
                    *pool = *pool << 8 | u32::from(bytes.next().unwrap_or(0));
                    *pooled += 8;
                }
                *pooled -= *width;
                *pool >> *pooled & ((1 << *width) - 1)
            }
            Source::Fraction { bytes, len, base } => {
                bytes[..*len].iter_mut().rfold(0, |carry, byte| {
                    let product = u32::from(*byte) * *base + carry;
                    *byte = product as u8;
                    product >> 8
                })
            }
        };
        Some(digit as usize)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

/// The lowest fraction with these digits if `fill` is 0, and the highest if it is 0xff.
pub(crate) fn fraction<const N: usize>(digits: &[u16], base: usize, fill: u8) -> [u8; N] {
    let (mut bytes, base) = ([fill; N], base as u32);
    for &digit in digits.iter().rev() {
        bytes.iter_mut().fold(u32::from(digit), |remainder, byte| {
            let dividend = remainder << 8 | u32::from(*byte);
            *byte = (dividend / base) as u8;
            dividend % base
        });
    }
    bytes
}
