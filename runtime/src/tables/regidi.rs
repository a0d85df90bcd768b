//! regidi's syllables, and the keys that it substitutes.

use super::hash::PerfectHash;
use crate::catalog::{Edition, Scheme};

/// How many keys there are.
pub const KEYS: u32 = 1 << 18;
/// How many syllables spell keys.
pub const PRIMARY: usize = 64;
/// How many syllables spell substitutes.
pub const SPARE: usize = 32;
/// The size of half a bitmap with a bit for each key. A 16-bit target has no larger arrays.
pub const HALF_BITMAP: usize = (KEYS / 16) as usize;

/// The primary syllables and then the spare ones: up to three letters, zeros, and the length last.
pub type Syllables = [[u8; 4]; PRIMARY + SPARE];

/// The tables of one regidi scheme.
#[derive(Clone, Copy, Debug)]
pub struct Regidi<'a> {
    /// Which regidi these are the tables of.
    pub edition: Edition,
    /// The syllables.
    pub syllables: &'a Syllables,
    /// A bit for each key of `built_in`, which spares 19 keys in 20 the hashing.
    pub blocked: [&'a [u8; HALF_BITMAP]; 2],
    /// The substitutes of the original program.
    pub built_in: Substitutes<'a>,
}

impl<'a> Regidi<'a> {
    /// The letters of each syllable.
    pub(crate) fn texts(&self) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        self.syllables.iter().map(|slot| &slot[..usize::from(slot[3] & 3)])
    }

    /// Whether the original program substitutes `key`.
    #[inline(always)]
    pub(crate) fn is_blocked(&self, key: u32) -> bool {
        let half = self.blocked[(key / (KEYS / 2) % 2) as usize];
        half[(key / 8) as usize % HALF_BITMAP] >> (key % 8) & 1 == 1
    }
}

/// Keys and what replaces them, both in ascending order.
#[derive(Clone, Copy, Debug)]
pub struct Substitutes<'a> {
    /// The low two bytes of each key.
    pub low: &'a [u8],
    /// The third byte of each key.
    pub high: &'a [u8],
    /// From a key's four bytes to its index.
    pub hash: PerfectHash<'a>,
    /// Two bytes for each substitute, which packs three 5-bit indices of spare syllables.
    pub spares: &'a [u8],
}

impl Substitutes<'_> {
    pub(crate) fn get(&self, key: u32) -> Option<u16> {
        let index = self.hash.candidate(&key.to_le_bytes())?;
        let spare = *self.spares.as_chunks().0.get(index)?;
        (self.key(index) == Some(key)).then(|| u16::from_le_bytes(spare))
    }

    pub(crate) fn key_of(&self, spare: u16) -> Option<u32> {
        let spares = self.spares.as_chunks().0;
        let index = spares.binary_search_by_key(&spare, |&bytes| u16::from_le_bytes(bytes)).ok()?;
        self.key(index)
    }

    fn key(&self, index: usize) -> Option<u32> {
        let [first, second] = *self.low.as_chunks().0.get(index)?;
        Some(u32::from_le_bytes([first, second, *self.high.get(index)?, 0]))
    }
}

/// Words added to a regidi scheme's blocklist, compiled into the substitutes that they call for.
///
/// `blocklist!` or a build script makes one, and [`Namer::blocklist`](crate::Namer::blocklist)
/// takes it.
#[derive(Clone, Copy, Debug)]
pub struct Blocklist<'a> {
    pub(crate) scheme: Scheme,
    pub(crate) substitutes: &'a Substitutes<'a>,
}

/// Substitutes that take precedence over the built-in ones of `scheme`.
pub const fn blocklist<'a>(scheme: Scheme, substitutes: &'a Substitutes<'a>) -> Blocklist<'a> {
    Blocklist { scheme, substitutes }
}
