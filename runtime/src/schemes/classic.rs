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

/// How the bytes of a digest divide among the words of its name.
#[derive(Clone, Copy, Debug)]
pub(super) struct Division {
    pub(super) words: usize,
    pub(super) each: usize,
    pub(super) remainder: usize,
}

impl Division {
    #[inline]
    pub(super) const fn new(bytes: usize, words: usize) -> Self {
        Self { words, each: bytes / words, remainder: bytes % words }
    }
}

/// How many bytes go into the word at `place`. The last word takes the remainder, and a word that
/// only padding reaches takes none.
#[inline]
pub(super) const fn share(Division { words, each, remainder }: Division, place: usize) -> usize {
    if each == 0 {
        (place < remainder) as usize
    } else if place + 1 < words {
        each
    } else {
        each + remainder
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
