//! The `clear` scheme: the digest as a binary fraction, written in the bases of the lists' sizes.

use super::rule::{Request, Rule};
use crate::catalog::Short;
use crate::error::Error;
use crate::input::Source;
use crate::limits::MAX_FRACTION_BYTES;

pub(crate) struct Clear;

impl Rule for Clear {
    #[inline(always)]
    fn count(request: &Request<'_>) -> Result<usize, Error> {
        let &Request { digits, words, ref sizes, .. } = request;
        let is_plenty = digits as u64 >= (words as u64 * u64::from(sizes.widest)).div_ceil(4);
        let count = if is_plenty { words } else { count_exactly(request.clone())? };
        if digits > 2 * MAX_FRACTION_BYTES && !sizes.is_binary {
            return Err(Error::TooManyDigits { digits });
        }
        Ok(count)
    }

    /// Multiplying the fraction by a size brings the next index before the point.
    #[inline(always)]
    fn pick(request: Request<'_>, mut digest: impl Source, mut each: impl FnMut(usize)) {
        let Request { digits, words, mut sizes, .. } = request;
        // In the first two cases, no more of the digest can reach the words.
        if sizes.is_binary && words * usize::from(sizes.widest) <= 64 {
            let mut limbs = [digest.eight()];
            for _ in 0..words {
                each(multiply(&mut limbs, sizes.advance()));
            }
        } else if digits <= 32 || sizes.is_binary && words <= 8 {
            let mut limbs = [digest.eight(), digest.eight()];
            for _ in 0..words {
                each(multiply(&mut limbs, sizes.advance()));
            }
        } else if sizes.is_binary {
            // The product is a shift, so the rest of the digest can wait.
            let (mut pool, mut pooled) = (0u128, 0);
            for _ in 0..words {
                let width = sizes.advance().trailing_zeros();
                if pooled < width {
                    (pool, pooled) = (pool << 64 | u128::from(digest.eight()), pooled + 64);
                }
                pooled -= width;
                each((pool >> pooled) as usize & (usize::MAX >> (usize::BITS - width)));
            }
        } else {
            // A carry can come from the far end.
            let mut limbs = [0u64; MAX_FRACTION_BYTES / 8];
            let limbs = &mut limbs[..digits.div_ceil(16).min(MAX_FRACTION_BYTES / 8)];
            fill(limbs, digest);
            for _ in 0..words {
                each(multiply_many(limbs, sizes.advance()));
            }
        }
    }
}

#[inline(never)]
fn fill(limbs: &mut [u64], mut digest: impl Source) {
    limbs.fill_with(|| digest.eight());
}

/// Multiplies a fraction, and takes the whole part off it.
#[inline(always)]
fn multiply(limbs: &mut [u64], size: u32) -> usize {
    let carry = limbs.iter_mut().rfold(0, |carry, limb| {
        let product = u128::from(*limb) * u128::from(size) + u128::from(carry);
        *limb = product as u64;
        (product >> 64) as u64
    });
    carry as usize
}

#[inline(never)]
fn multiply_many(limbs: &mut [u64], size: u32) -> usize {
    multiply(limbs, size)
}

/// A word is fixed by the least `d` digits with `16^d` at least the product of the sizes so far.
///
/// This keeps the leading 100 bits of the product, since `core` has no logarithm.
fn count_exactly(request: Request<'_>) -> Result<usize, Error> {
    let Request { digits, words, short, mut sizes, .. } = request;
    if short == Short::Pad {
        return Ok(words);
    }
    let (mut product, mut dropped_bits, mut fixed, mut needed) = (1u128, 0, 0, 0);
    for _ in 0..words {
        product *= u128::from(sizes.advance());
        let excess = product.ilog2().saturating_sub(100);
        product >>= excess;
        dropped_bits += excess;
        needed = (u128::BITS - (product - 1).leading_zeros() + dropped_bits).div_ceil(4) as usize;
        if needed <= digits {
            fixed += 1;
        } else if fixed > 0 && short == Short::Keep {
            return Ok(fixed);
        }
    }
    if fixed == words { Ok(words) } else { Err(Error::TooFewDigits { digits, needed, words }) }
}

/// Turns the fraction in `bytes` into the one that begins with `index` in a list of `size`, and
/// goes on as it did: one step of the rule, backwards.
pub(crate) fn fraction(bytes: &mut [u8], index: u16, size: usize) {
    let size = size as u32;
    bytes.iter_mut().fold(u32::from(index), |remainder, byte| {
        let dividend = remainder << 8 | u32::from(*byte);
        *byte = (dividend / size) as u8;
        dividend % size
    });
}
