//! The `twoten` scheme: a word and three octal digits from a 16-bit hash, always ten bytes.

use crate::namer::Tables;
use crate::{Name, Namer};

/// The columns that the word is right-aligned in.
pub const TWOTEN_WIDTH: usize = 6;

/// The slot of each word.
pub type Twoten = [[u8; 8]; 256];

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

    #[inline]
    pub(crate) fn extend(self, bytes: impl Iterator<Item = u8>) -> Self {
        Self(bytes.fold(self.0, |hash, b| (hash ^ u32::from(b)).wrapping_mul(0x0100_0193)))
    }
}

/// The name of `data`.
#[inline]
pub fn twoten(table: &Twoten, data: &[u8]) -> Name {
    name(table, Fnv::NEW.extend(data.iter().copied()))
}

#[inline]
pub(crate) fn name(table: &Twoten, Fnv(hash): Fnv) -> Name {
    let [word, number, ..] = (hash ^ (hash >> 16)).to_le_bytes();
    spell(table[usize::from(word)], number)
}

/// The name that has this word and number, if `namer` is twoten and the word is one of its own.
pub fn twoten_from_parts(namer: &Namer<'_>, word: &str, number: u8) -> Option<Name> {
    let Tables::Twoten(table) = namer.tables else { return None };
    let slot =
        table.iter().find(|slot| slot[..TWOTEN_WIDTH].trim_ascii_start() == word.as_bytes())?;
    Some(spell(*slot, number))
}

#[inline]
fn spell(slot: [u8; 8], number: u8) -> Name {
    let octal = [b'0' + (number >> 6), b'0' + (number >> 3 & 7), b'0' + (number & 7), 0];
    let word = u64::from_le_bytes(slot);
    Name::from_ascii(u128::from(word) | u128::from(u32::from_le_bytes(octal)) << 56, 10)
}
