//! A parsed digest, and reading its bytes in order.

use crate::error::Error;

/// The most bytes that are decoded ahead of naming. No usual hash is longer.
pub(crate) const DECODED: usize = 64;

/// A digest that is known to be sound. An unpaired last digit is the high half of a last byte.
#[derive(Clone, Copy, Debug)]
pub struct Digest<'a> {
    store: Store<'a>,
    digits: usize,
}

#[derive(Clone, Copy, Debug)]
enum Store<'a> {
    Borrowed(&'a [u8]),
    Decoded([u8; DECODED]),
    /// Digits and separators, too many to decode ahead.
    Text(&'a [u8]),
}

impl<'a> Digest<'a> {
    /// The first `digits` hex digits of `bytes`.
    #[inline]
    pub fn borrowed(bytes: &'a [u8], digits: usize) -> Self {
        let digits = digits.min(bytes.len().saturating_mul(2));
        Self { store: Store::Borrowed(&bytes[..digits.div_ceil(2)]), digits }
    }

    #[inline]
    pub(crate) fn decoded(bytes: [u8; DECODED], digits: usize) -> Self {
        Self { store: Store::Decoded(bytes), digits }
    }

    pub(super) fn copied(hash: &[u8; 32]) -> Self {
        let mut bytes = [0; DECODED];
        bytes[..hash.len()].copy_from_slice(hash);
        Self::decoded(bytes, 2 * hash.len())
    }

    /// The digest in `text`, which has this many digits and else only separators.
    pub(super) fn of_text(text: &'a [u8], digits: usize) -> Self {
        if digits > 2 * DECODED {
            return Self { store: Store::Text(text), digits };
        }
        let (mut bytes, mut source) = ([0; DECODED], Cursor { rest: text, is_text: true });
        bytes.iter_mut().take(digits.div_ceil(2)).for_each(|byte| *byte = source.byte());
        Self::decoded(bytes, digits)
    }

    /// How many hex digits it has.
    #[inline]
    pub fn digits(&self) -> usize {
        self.digits
    }

    /// The bytes, unless it is text of over 64 of them.
    #[inline]
    pub fn bytes(&self) -> Option<&[u8]> {
        let Cursor { rest, is_text } = self.cursor();
        (!is_text).then_some(rest)
    }

    /// How many bytes it has, unless the last digit is unpaired.
    #[inline]
    pub(crate) fn whole_bytes(&self) -> Result<usize, Error> {
        match self.digits {
            digits if digits % 2 == 1 => Err(Error::OddDigits { digits }),
            digits => Ok(digits / 2),
        }
    }

    #[inline]
    pub(crate) fn cursor(&self) -> Cursor<'_> {
        let rest = match &self.store {
            Store::Borrowed(rest) | Store::Text(rest) => rest,
            Store::Decoded(bytes) => &bytes[..self.digits.div_ceil(2).min(DECODED)],
        };
        Cursor { rest, is_text: matches!(self.store, Store::Text(_)) }
    }
}

/// The bytes of a digest in order, and then zeros. A scheme's rule is written over this.
pub(crate) trait Source {
    /// The next byte.
    fn byte(&mut self) -> u8;

    /// The XOR of the next `count` bytes.
    fn xor(&mut self, count: usize) -> u8 {
        (0..count).fold(0, |sum, _| sum ^ self.byte())
    }

    /// The next four bytes, first byte highest.
    fn four(&mut self) -> u32 {
        (0..4).fold(0, |value, _| value << 8 | u32::from(self.byte()))
    }
}

impl Source for &[u8] {
    #[inline(always)]
    fn byte(&mut self) -> u8 {
        self.split_off_first().map_or(0, |byte| *byte)
    }

    #[inline(always)]
    fn xor(&mut self, count: usize) -> u8 {
        let (mut share, rest) = self.split_at(count.min(self.len()));
        *self = rest;
        let mut sum = 0;
        while let Some((four, rest)) = share.split_first_chunk() {
            (sum, share) = (sum ^ u32::from_le_bytes(*four), rest);
        }
        if let Some((two, rest)) = share.split_first_chunk() {
            (sum, share) = (sum ^ u32::from(u16::from_le_bytes(*two)), rest);
        }
        sum ^= sum >> 16;
        (sum ^ sum >> 8) as u8 ^ share.byte()
    }

    #[inline(always)]
    fn four(&mut self) -> u32 {
        if let Some((four, rest)) = self.split_first_chunk() {
            *self = rest;
            return u32::from_be_bytes(*four);
        }
        u32::from_be_bytes([self.byte(), self.byte(), self.byte(), 0])
    }
}

/// A place in any [`Digest`].
#[derive(Clone, Debug)]
pub(crate) struct Cursor<'a> {
    rest: &'a [u8],
    is_text: bool,
}

impl Cursor<'_> {
    fn nibble(&mut self) -> u8 {
        while let Some(&byte) = self.rest.split_off_first() {
            if byte.is_ascii_alphanumeric() {
                return (byte & 15) + 9 * (byte >> 6);
            }
        }
        0
    }
}

impl Source for Cursor<'_> {
    #[inline(never)]
    fn byte(&mut self) -> u8 {
        if self.is_text { self.nibble() << 4 | self.nibble() } else { self.rest.byte() }
    }
}
