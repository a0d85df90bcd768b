//! The 8 digits of a pin, which are a 32-bit FNV-1a hash.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Digits(pub(super) u32);

impl Digits {
    pub(super) const OF_NOTHING: Self = Self(0x811c_9dc5);
    const PRIME: u32 = 0x0100_0193;
    /// Times `PRIME`, this is 1 in 32 bits.
    const INVERSE: u32 = 0x359c_449b;

    pub(super) fn parse(text: &str) -> Option<Self> {
        let is_digits = text.len() == 8 && text.bytes().all(|b| b.is_ascii_hexdigit());
        u32::from_str_radix(text, 16).ok().filter(|_| is_digits).map(Self)
    }

    /// The hash of the same text with `bytes` at its end.
    pub(super) fn with(mut self, mut bytes: &[u8]) -> Self {
        // Macros run unoptimised, where this loop is many times as fast as an iterator.
        while let [byte, others @ ..] = bytes {
            (self.0, bytes) = ((self.0 ^ *byte as u32).wrapping_mul(Self::PRIME), others);
        }
        self
    }

    /// The hash of the same text without its last `bytes`.
    pub(super) fn without(self, bytes: &[u8]) -> Self {
        let undo = |hash: u32, &byte| hash.wrapping_mul(Self::INVERSE) ^ u32::from(byte);
        Self(bytes.iter().rev().fold(self.0, undo))
    }
}

impl fmt::Display for Digits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:08x}", self.0)
    }
}
