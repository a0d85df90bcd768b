//! The `classic` rule: XOR equal shares of the digest down to one byte for each word.

use sayhash_parse::Reader;

use crate::catalog::Short;
use crate::error::Error;

/// Each word takes at least one of the digest's `bytes`.
#[inline]
pub(super) const fn count_words(bytes: usize, words: usize, short: Short) -> Result<usize, Error> {
    match short {
        _ if bytes >= words => Ok(words),
        Short::Pad => Ok(words),
        Short::Keep if bytes > 0 => Ok(bytes),
        Short::Keep | Short::Error => Err(Error::TooFewBytes { bytes, words }),
    }
}

/// How many of a digest's `len` bytes go into the word at `place`. The last word takes the
/// remainder, and a word that only padding reaches takes none.
#[inline]
pub(super) const fn share(len: usize, words: usize, place: usize) -> usize {
    if len < words {
        (place < len) as usize
    } else if place + 1 < words {
        len / words
    } else {
        len / words + len % words
    }
}

/// The XOR of the next `count` bytes.
#[inline(always)]
pub(super) const fn fold(reader: &mut Reader<'_>, mut count: usize) -> usize {
    let mut sum = 0;
    while count >= 4
        && let Some(&[a, b, c, d]) = reader.take(4)
    {
        sum ^= u32::from_ne_bytes([a, b, c, d]);
        count -= 4;
    }
    while count > 0 {
        sum ^= reader.next_byte() as u32;
        count -= 1;
    }
    sum ^= sum >> 16;
    (sum ^ sum >> 8) as u8 as usize
}
