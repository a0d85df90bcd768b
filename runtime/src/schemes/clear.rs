//! The `clear` rule: the digest as a binary fraction, written in the bases of the lists' sizes.

use sayhash_parse::Reader;

use crate::catalog::Short;
use crate::error::Error;
use crate::limits::MAX_FRACTION_BYTES;
use crate::tables::Wordlists;

/// A name has only the words that the digest's `digits` fix, unless it is padded.
#[inline]
pub(crate) const fn count_words(
    digits: usize,
    lists: &Wordlists<'_>,
    words: usize,
    short: Short,
) -> Result<usize, Error> {
    // No list is so long that a word takes over four digits.
    let (fixed, needed) =
        if digits / 4 >= words { (words, 0) } else { fixed_words(digits, *lists, words) };
    let words = match short {
        _ if fixed == words => words,
        Short::Pad => words,
        Short::Keep if fixed > 0 => fixed,
        Short::Keep | Short::Error => return Err(Error::TooFewDigits { digits, needed, words }),
    };
    if digits > 2 * MAX_FRACTION_BYTES && !lists.are_binary() {
        return Err(Error::TooManyDigits { digits });
    }
    Ok(words)
}

/// How many of the `words` the `digits` fix, and how many digits all of them need.
///
/// A word is fixed by the least `d` digits with `16^d` at least the product of the sizes so far.
/// This keeps the leading 100 bits of the product, since `core` has no logarithm.
pub(crate) const fn fixed_words(
    digits: usize,
    lists: Wordlists<'_>,
    words: usize,
) -> (usize, usize) {
    let (mut product, mut dropped_bits, mut fixed, mut needed, mut place) = (1u128, 0, 0, 0, 0);
    while place < words {
        product *= lists.at(place).size() as u128;
        let excess = product.ilog2().saturating_sub(100);
        product >>= excess;
        dropped_bits += excess;
        needed = (u128::BITS - (product - 1).leading_zeros() + dropped_bits).div_ceil(4) as usize;
        fixed += (needed <= digits) as usize;
        place += 1;
    }
    (fixed, needed)
}

/// The rule for sizes that are powers of two: each index is just the next bits of the digest.
#[derive(Clone, Debug)]
pub(crate) struct Bits {
    /// Its low `count` bits have been read from the digest, and not taken yet.
    pool: u32,
    count: u32,
}

impl Bits {
    pub(crate) const NONE: Self = Self { pool: 0, count: 0 };

    /// The next `width` bits, which are at most 16.
    #[inline(always)]
    pub(crate) const fn take(&mut self, reader: &mut Reader<'_>, width: u32) -> usize {
        if self.count < width {
            let next = match reader.take(2) {
                Some(&[high, low]) => [high, low],
                _ => [reader.next_byte(), reader.next_byte()],
            };
            self.pool = self.pool << 16 | u16::from_be_bytes(next) as u32;
            self.count += 16;
        }
        self.count -= width;
        (self.pool >> self.count & ((1 << width) - 1)) as usize
    }
}

/// The rule for other sizes. It holds all of the digest, since a carry can come from its far end.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fraction {
    /// The digits in base 2^32, highest first.
    limbs: [u32; MAX_FRACTION_BYTES / 4],
    len: usize,
}

impl Fraction {
    pub(super) const fn of(mut reader: Reader<'_>, digits: usize) -> Self {
        let (mut limbs, len) = ([0; MAX_FRACTION_BYTES / 4], digits.div_ceil(8));
        let mut filled = 0;
        while filled < 4 * len {
            limbs[filled / 4] = limbs[filled / 4] << 8 | reader.next_byte() as u32;
            filled += 1;
        }
        Self { limbs, len }
    }

    /// Multiplies by `size`, and takes off the whole part, which is the next index.
    pub(super) const fn multiply(&mut self, size: usize) -> usize {
        let (mut carry, mut at) = (0, self.len);
        while at > 0 {
            at -= 1;
            let product = self.limbs[at] as u64 * size as u64 + carry;
            (self.limbs[at], carry) = (product as u32, product >> 32);
        }
        carry as usize
    }
}

/// One step of the rule, backwards: puts `index` before the point of the fraction in `bytes`, and
/// divides by `size`.
pub(crate) fn divide(bytes: &mut [u8], index: u16, size: usize) {
    let size = size as u32;
    bytes.iter_mut().fold(u32::from(index), |remainder, byte| {
        let dividend = remainder << 8 | u32::from(*byte);
        *byte = (dividend / size) as u8;
        dividend % size
    });
}
