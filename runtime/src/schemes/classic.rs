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
        let (len, words) = (request.digits / 2, request.words.max(1));
        if len < words {
            return (0..words).for_each(
                #[inline(always)]
                |at| each(if at < len { digest.byte().into() } else { 0 }),
            );
        }
        let (share, extra) = (len / words, len % words);
        for _ in 1..words {
            each(digest.xor(share).into());
        }
        each(digest.xor(share + extra).into());
    }
}
