//! A parsed digest.

use super::source::{Cursor, DECODED, Source};
use crate::error::Error;

/// A digest that is known to be sound. An unpaired last digit is the high half of a last byte.
#[derive(Clone, Copy, Debug)]
pub struct Digest<'a> {
    store: Store<'a>,
    digits: usize,
}

// With a tag of one byte, the compiler would move a digest in slow, overlapping pieces.
#[derive(Clone, Copy, Debug)]
#[repr(usize)]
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

    /// The digest at `source`, which has this many digits.
    #[cfg(feature = "alloc")]
    pub(crate) fn at(source: &Cursor<'a>, digits: usize) -> Self {
        Self {
            store: if source.is_text {
                Store::Text(source.rest)
            } else {
                Store::Borrowed(source.rest)
            },
            digits,
        }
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
