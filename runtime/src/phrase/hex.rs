//! The digits that words stand for.

use core::fmt;

use crate::limits::MAX_PHRASE_WORDS;
use crate::pieces::pad;
use crate::schemes::clear;
use crate::tables::Wordlists;

/// A word holds at most 16 bits.
pub const MAX_HEX_BYTES: usize = 2 * MAX_PHRASE_WORDS;

/// A digest or its leading digits, from [`Phrase::prefix`](crate::Phrase::prefix) or `find::ranges`. It
/// displays in lower-case hex, and compares with a `str` as that text.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Hex {
    /// Zero after the last digit.
    pub(super) bytes: [u8; MAX_HEX_BYTES],
    pub(super) digits: usize,
}

/// The first `digits` of `bytes`, which have to be zero after those.
pub const fn hex(bytes: [u8; MAX_HEX_BYTES], digits: usize) -> Hex {
    Hex { bytes, digits }
}

/// The first `len` bytes of the lowest fraction that `clear` gives the words at these `indices`, if `fill`
/// is 0, or of the highest if it is 0xff.
pub fn bound(lists: &Wordlists<'_>, indices: &[u16], fill: u8, len: usize) -> [u8; MAX_HEX_BYTES] {
    let mut bytes = [0; MAX_HEX_BYTES];
    bytes[..len].fill(fill);
    for (place, &index) in indices.iter().enumerate().rev() {
        clear::divide(&mut bytes[..len], index, lists.at(place).size());
    }
    bytes
}

impl Hex {
    /// The whole bytes, which leaves out an unpaired last digit.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[..self.digits / 2]
    }

    /// The digits that both begin with.
    pub(super) fn shared(mut self, other: &Self) -> Self {
        let differs = |&at: &usize| self.nibble(at) != other.nibble(at);
        self.digits = (0..self.digits).find(differs).unwrap_or(self.digits);
        self.bytes[self.digits.div_ceil(2)..].fill(0);
        if self.digits % 2 == 1 {
            self.bytes[self.digits / 2] &= 0xf0;
        }
        self
    }

    pub(super) fn without_last_zeros(mut self) -> Self {
        self.digits = (0..self.digits).rfind(|&at| self.nibble(at) != 0).map_or(0, |at| at + 1);
        self
    }

    fn each_digit(&self) -> impl Iterator<Item = &'static str> + Clone {
        (0..self.digits).map(|at| &"0123456789abcdef"[self.nibble(at)..][..1])
    }

    fn nibble(&self, at: usize) -> usize {
        usize::from(self.bytes[at / 2] >> (4 - at % 2 * 4) & 15)
    }
}

impl fmt::Display for Hex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, self.each_digit())
    }
}

macro_rules! equal_to_text {
    ($($text:ty),*) => {$(
        impl PartialEq<$text> for Hex {
            fn eq(&self, text: &$text) -> bool {
                self.each_digit().flat_map(str::bytes).eq(text.bytes())
            }
        }

        impl PartialEq<Hex> for $text {
            fn eq(&self, hex: &Hex) -> bool {
                hex == self
            }
        }
    )*};
}

equal_to_text!(str, &str);

impl fmt::Debug for Hex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
