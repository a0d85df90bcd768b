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
    /// rounded up.
    #[inline(always)]
    fn pick(request: Request<'_>, mut digest: impl Source, mut each: impl FnMut(usize)) {
        let (len, words) = (request.digits / 2, request.words.max(1));
        if len < words {
            return Classic::pick(request, digest, each);
        }
        let (share, extra, mut start) = (len / words, len % words, 0);
        request.each_later_place(
            #[inline(always)]
            |next| {
                // No product of these two reaches 2^32.
                let (spread, count) = (next as u32 * extra as u32, words as u32);
                let mut end = next * share + spread.div_ceil(count) as usize;
                if spread % count == 0 && extra > 0 && !words.is_power_of_two() {
                    end += usize::from(falls_short(end, next, len, words));
                }
                each(digest.xor(end - start).into());
                start = end;
            },
        );
        each(digest.xor(len - start).into());
    }
}

/// Whether the byte that begins word `next` exactly still goes to the word before.
///
/// The original divides in floating point, which can fall just short of a whole number, as at 18
/// bytes in 14 words. Rounding cannot move any other byte, and a power of two divides exactly.
#[inline(always)]
fn falls_short(byte: usize, next: usize, len: usize, words: usize) -> bool {
    let real = |count: usize| count as isize as f64;
    real(byte) / (real(len) / real(words)) < real(next)
}
