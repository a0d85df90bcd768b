//! The `humanhash3` scheme: as `classic`, but the remainder is spread over all the words.

use super::classic::Classic;
use super::rule::{Request, Rule};
use crate::error::Error;
use crate::input::Source;

pub(crate) struct Humanhash3;

impl Rule for Humanhash3 {
    #[inline(always)]
    fn count(request: &Request<'_>) -> Result<usize, Error> {
        Classic::count(request)
    }

    /// Byte `i` belongs to word `floor(i / (len / words))`, so word `n` begins at `n * len / words`
    /// rounded up. That is kept as a whole number and a remainder.
    #[inline(always)]
    fn pick(request: Request<'_>, mut digest: impl Source, mut each: impl FnMut(usize)) {
        let (len, words) = (request.digits / 2, request.words.max(1));
        let (share, extra) = if len < words { (1, 0) } else { (len / words, len % words) };
        let (mut whole, mut remainder, mut start) = (0, 0, 0);
        for next in 1..words + 1 {
            (whole, remainder) = (whole + share, remainder + extra);
            if remainder >= words {
                (whole, remainder) = (whole + 1, remainder - words);
            }
            let is_later =
                remainder > 0 || extra > 0 && next < words && falls_short(whole, next, len, words);
            let end = len.min(whole + usize::from(is_later));
            each(digest.xor(end - start).into());
            start = end;
        }
    }
}

/// Whether the byte that begins word `next` exactly still goes to the word before.
///
/// The original divides in floating point, which can fall just short of a whole number, as at 18
/// bytes in 14 words. Rounding cannot move any other byte.
#[inline(always)]
fn falls_short(byte: usize, next: usize, len: usize, words: usize) -> bool {
    let real = |count: usize| count as isize as f64;
    real(byte) / (real(len) / real(words)) < real(next)
}
