//! The `classic` scheme: XOR equal shares of the digest down to one byte a word.

use super::rule::{Request, Rule};
use crate::catalog::Short;
use crate::error::Error;
use crate::input::Source;

pub(crate) struct Classic;

impl Rule for Classic {
    #[inline(always)]
    fn count(&Request { digits, words, short, .. }: &Request<'_>) -> Result<usize, Error> {
        // The originals ignore an unpaired last digit.
        let bytes = digits / 2;
        match short {
            _ if bytes >= words => Ok(words),
            Short::Pad => Ok(words),
            Short::Keep if bytes > 0 => Ok(bytes),
            Short::Keep | Short::Error => Err(Error::TooFewBytes { bytes, words }),
        }
    }

    #[inline(always)]
    fn pick(request: Request<'_>, mut digest: impl Source, mut each: impl FnMut(usize)) {
        let mut left = request.digits / 2;
        let share = (left / request.words.max(1)).max(1);
        for later in (0..request.words).rev() {
            // The last word takes the remainder.
            let count = if later == 0 { left } else { share.min(left) };
            left -= count;
            each(digest.xor(count).into());
        }
    }
}
