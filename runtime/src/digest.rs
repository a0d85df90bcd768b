//! A parsed digest, and its bytes one by one.

use core::ops::BitXor;

use crate::Error;
use crate::hex::{self, HexText};
use crate::input::Held;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Digest<'a> {
    Bytes(Held<'a>),
    Hex(HexText<'a>),
}

impl<'a> Digest<'a> {
    pub(crate) fn digits(&self) -> usize {
        match self {
            Self::Bytes(held) => held.as_slice().len().saturating_mul(2),
            Self::Hex(hex) => hex.digits,
        }
    }

    /// The bytes. An unpaired last digit is the high half of a last byte.
    pub(crate) fn bytes(self) -> Bytes<'a> {
        Bytes { digest: self, at: 0 }
    }

    /// The bytes, unless the last digit is unpaired.
    pub(crate) fn whole_bytes(self) -> Result<Bytes<'a>, Error> {
        match self.digits() {
            digits if digits % 2 == 1 => Err(Error::OddDigits { digits }),
            _ => Ok(self.bytes()),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Bytes<'a> {
    digest: Digest<'a>,
    at: usize,
}

impl Bytes<'_> {
    /// The XOR of the next `count` bytes.
    #[inline]
    pub(crate) fn xor(&mut self, count: usize) -> u8 {
        let Digest::Bytes(held) = &self.digest else {
            return self.take(count).fold(0, BitXor::bitxor);
        };
        let bytes = held.as_slice().iter().skip(self.at).take(count);
        self.at += count;
        bytes.fold(0, BitXor::bitxor)
    }
}

impl Iterator for Bytes<'_> {
    type Item = u8;

    #[inline]
    fn next(&mut self) -> Option<u8> {
        let mut take = |source: &[u8]| {
            let byte = *source.get(self.at)?;
            self.at += 1;
            Some(byte)
        };
        match &self.digest {
            Digest::Bytes(held) => take(held.as_slice()),
            Digest::Hex(hex) => {
                let mut nibbles = core::iter::from_fn(|| take(hex.text)).filter_map(hex::nibble);
                Some(nibbles.next()? << 4 | nibbles.next().unwrap_or(0))
            }
        }
    }
}
