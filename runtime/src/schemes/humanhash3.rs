//! The `humanhash3` rule: as `classic`, but the remainder is spread over all the words.

use super::classic;

/// How many of a digest's `len` bytes go into the word at `place`.
#[inline]
pub(super) const fn share(len: usize, words: usize, place: usize) -> usize {
    if len < words || len.is_multiple_of(words) {
        classic::share(len, words, place)
    } else {
        start(len, words, place + 1) - start(len, words, place)
    }
}

/// The first byte of the word at `place`.
///
/// The original puts byte `i` into word `floor(i / (len / words))`, so a word begins at
/// `place * len / words`, rounded up.
const fn start(len: usize, words: usize, place: usize) -> usize {
    // There are at most 65,536 words, so this product is below 2^32.
    let spread = place as u32 * (len % words) as u32;
    let start = place * (len / words) + spread.div_ceil(words as u32) as usize;
    // The original divides in floating point, which can fall just short of a whole number, as at
    // 18 bytes in 14 words. That byte then goes to the word before. Rounding can move no other.
    let is_whole = spread.is_multiple_of(words as u32) && 0 < place && place < words;
    let falls_short = is_whole && start as f64 / (len as f64 / words as f64) < place as f64;
    start + falls_short as usize
}
