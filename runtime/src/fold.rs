//! The `classic` and `humanhash3` schemes: XOR the digest down to one byte a word.

use crate::digest::{Bytes, Digest};
use crate::scheme::check_option;
use crate::{AsBytes, Error, Namer, Scheme, Short};

/// The folded bytes, one by one.
#[derive(Clone, Debug)]
pub(crate) struct Fold<'a> {
    bytes: Bytes<'a>,
    len: usize,
    words: usize,
    split: Split,
    taken: usize,
    given: usize,
}

/// How many bytes go into each word.
#[derive(Clone, Copy, Debug)]
enum Split {
    Whole(usize),
    /// humanhash3 divides in floating point, and exact arithmetic disagrees with it at some
    /// lengths, such as 18 bytes in 14 words.
    Fractional(f64),
}

impl<'a> Fold<'a> {
    #[inline]
    pub(crate) fn new(namer: &Namer<'_>, digest: Digest<'a>) -> Result<Self, Error> {
        // The originals ignore an unpaired last digit.
        let len = digest.digits() / 2;
        let words = match namer.short {
            _ if len >= namer.words => namer.words,
            Short::Pad => namer.words,
            Short::Keep if len > 0 => len,
            _ => return Err(Error::TooFewBytes { bytes: len, words: namer.words }),
        };
        let split = match namer.scheme {
            _ if len <= words => Split::Whole(1),
            Scheme::Humanhash3 => Split::Fractional(len as f64 / words as f64),
            _ => Split::Whole(len / words),
        };
        Ok(Self { bytes: digest.bytes(), len, words, split, taken: 0, given: 0 })
    }

    /// Where the bytes of the word being folded end. The last word takes all the rest.
    #[inline]
    fn end(&self) -> usize {
        let is_later = |at: usize, size: f64| (at as f64 / size) as usize >= self.given;
        match self.split {
            _ if self.given == self.words => self.len,
            Split::Whole(size) => self.len.min(self.given * size),
            Split::Fractional(size) => {
                (self.taken..self.len).find(|&at| is_later(at, size)).unwrap_or(self.len)
            }
        }
    }
}

impl Iterator for Fold<'_> {
    type Item = u8;

    #[inline]
    fn next(&mut self) -> Option<u8> {
        if self.given == self.words {
            return None;
        }
        self.given += 1;
        let count = self.end() - self.taken;
        self.taken += count;
        Some(self.bytes.xor(count))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.words - self.given, Some(self.words - self.given))
    }
}

impl ExactSizeIterator for Fold<'_> {}

impl Namer<'_> {
    /// The bytes that pick the words in `classic` and `humanhash3`. The originals call this
    /// `compress`.
    pub fn fold<'d, Via, D: AsBytes<Via> + ?Sized>(
        &self,
        digest: &'d D,
    ) -> Result<impl ExactSizeIterator<Item = u8> + use<'d, Via, D>, Error> {
        self.check()?;
        check_option(self.scheme, "fold")?;
        Fold::new(self, self.mixed(Digest::Bytes(digest.hold()))?)
    }
}
