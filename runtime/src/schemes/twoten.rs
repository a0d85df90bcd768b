//! The `twoten` rule: a word and three octal digits from a 16-bit hash, always ten bytes.

use sayhash_parse::Digest;

use crate::name::{Name, Text};
use crate::tables::Twoten;

/// A 32-bit FNV-1a hash.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fnv(u32);

impl Fnv {
    pub(crate) const NEW: Self = Self(0x811c_9dc5);

    /// The hash after the whole bytes of `data` too.
    #[inline]
    pub(crate) const fn extend(self, data: &Digest<'_>) -> Self {
        let (mut hash, mut left, mut reader) = (self.0, data.digits() / 2, data.reader());
        while left > 0 {
            hash = (hash ^ reader.next_byte() as u32).wrapping_mul(0x0100_0193);
            left -= 1;
        }
        Self(hash)
    }
}

/// The name of the data that has this hash.
#[inline]
pub(crate) const fn name(table: &Twoten, Fnv(hash): Fnv) -> Name {
    let [index, number, ..] = (hash ^ (hash >> 16)).to_le_bytes();
    spell(table[index as usize], number)
}

/// The name with this entry of the table, and this number.
#[inline]
pub(crate) const fn spell([a, b, c, d, e, f, dash, _]: [u8; 8], number: u8) -> Name {
    let mut text = Text::EMPTY;
    text.push_ascii([a, b, c, d], 4);
    text.push_ascii([e, f, dash, 0], 3);
    text.push_ascii([b'0' + (number >> 6), b'0' + (number >> 3 & 7), b'0' + (number & 7), 0], 3);
    Name(text)
}
