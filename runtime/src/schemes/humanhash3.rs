//! The `humanhash3` rule: as `classic`, but the remainder is spread over all the words.

use super::classic::{self, Division};

/// How many bytes go into the word at `place`, after those that are `folded` already.
#[inline]
pub(super) const fn share(division: Division, place: usize, folded: usize) -> usize {
    if division.each == 0 || division.remainder == 0 {
        classic::share(division, place)
    } else {
        start(division, place + 1) - folded
    }
}

/// The first byte of the word at `place`.
///
/// The original puts byte `i` of `len` into word `floor(i / (len / words))`, so a word begins at
/// `place * len / words`, rounded up.
// If this were inlined, the compiler would do its floating-point division for every name.
#[inline(never)]
const fn start(Division { words, each, remainder }: Division, place: usize) -> usize {
    // There are at most 65,536 words, so this product is below 2^32.
    let spread = place as u32 * remainder as u32;
    let start = place * each + spread.div_ceil(words as u32) as usize;
    // The original divides in floating point, which can fall just short of a whole number, as at
    // 18 bytes in 14 words. That byte then goes to the word before. Rounding can move no other.
    let len = words * each + remainder;
    let is_whole = spread.is_multiple_of(words as u32) && 0 < place && place < words;
    let falls_short = is_whole && start as f64 / (len as f64 / words as f64) < place as f64;
    start + falls_short as usize
}
