//! The `twoten` scheme: a word and three octal digits from a 16-bit hash, always ten bytes.

use super::rule::Letters;
use crate::error::Error;
use crate::input::{Digest, Source};
use crate::tables::Twoten;

/// The columns that the word is right-aligned in.
pub const TWOTEN_WIDTH: usize = 6;

/// The first seven bytes of every name that has `word`, which is ASCII and fits the width.
pub fn twoten_slot(word: &str) -> [u8; 8] {
    let mut slot = *b"      -\0";
    slot[TWOTEN_WIDTH - word.len()..TWOTEN_WIDTH].copy_from_slice(word.as_bytes());
    slot
}

/// A 32-bit FNV-1a hash.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fnv(u32);

impl Fnv {
    pub(crate) const NEW: Self = Self(0x811c_9dc5);

    /// The hash of a digest's bytes.
    pub(crate) fn of(digest: &Digest<'_>) -> Result<Self, Error> {
        let (len, mut source) = (digest.whole_bytes()?, digest.cursor());
        Ok(match digest.bytes() {
            Some(bytes) => Self::NEW.extend(bytes),
            None => (0..len).fold(Self::NEW, |hash, _| hash.extend(&[source.byte()])),
        })
    }

    #[inline]
    pub(crate) fn extend(self, bytes: &[u8]) -> Self {
        Self(bytes.iter().fold(self.0, |hash, &b| (hash ^ u32::from(b)).wrapping_mul(0x0100_0193)))
    }
}

#[inline]
pub(crate) fn name(table: &Twoten, Fnv(hash): Fnv) -> Letters {
    let [word, number, ..] = (hash ^ (hash >> 16)).to_le_bytes();
    spell(table[usize::from(word)], number)
}

/// The name that has this word and number, if the word is in the table.
pub(crate) fn from_parts(table: &Twoten, word: &str, number: u8) -> Option<Letters> {
    let has_word = |slot: &&[u8; 8]| slot[..TWOTEN_WIDTH].trim_ascii_start() == word.as_bytes();
    table.iter().find(has_word).map(|&slot| spell(slot, number))
}

#[inline]
fn spell(slot: [u8; 8], number: u8) -> Letters {
    let octal = [b'0' + (number >> 6), b'0' + (number >> 3 & 7), b'0' + (number & 7), 0];
    (u128::from(u64::from_le_bytes(slot)) | u128::from(u32::from_le_bytes(octal)) << 56, 10)
}
