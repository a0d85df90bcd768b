//! regidi's syllables, and the keys that it substitutes.

use super::lookup::Lookup;
use super::seal::Seal;
use crate::catalog::{Edition, Scheme};

/// How many keys there are.
pub const KEYS: u32 = 1 << 18;
/// How many syllables spell keys.
pub const PRIMARY: usize = 64;
/// How many syllables spell substitutes.
pub const SPARE: usize = 32;

/// The tables of one regidi scheme.
#[derive(Debug)]
pub struct Regidi<'a> {
    /// Which regidi these are the tables of.
    pub edition: Edition,
    /// The primary syllables and then the spare ones. Each has up to three letters, then zeros,
    /// and its length last.
    pub syllables: &'a [[u8; 4]; PRIMARY + SPARE],
    /// A bit for each key of `built_in`, in the same quarters. It spares 19 keys in 20 the lookup.
    pub blocked: [&'a [u8; 1 << 13]; 4],
    /// The substitutes of the original program.
    pub built_in: &'a Substitutes<'a>,
}

impl<'a> Regidi<'a> {
    /// The letters of each syllable.
    pub(crate) fn texts(&self) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        self.syllables.iter().map(|slot| &slot[..usize::from(slot[3] & 3)])
    }

    /// Whether the original program substitutes `key`.
    #[inline]
    pub(crate) const fn is_blocked(&self, key: u32) -> bool {
        let (quarter, low) = split(key);
        self.blocked[quarter][low as usize / 8] >> (low % 8) & 1 == 1
    }
}

/// A map from keys to their substitutes, each of which packs three indices of spare syllables.
///
/// The top two bits of a key choose one of four maps, which holds the other 16. That halves the
/// entries, and keeps each array small enough to compile for a 16-bit target.
#[derive(Debug)]
pub struct Substitutes<'a>(pub [Lookup<'a, u16>; 4]);

/// The quarter that a key is in, and the key within it.
const fn split(key: u32) -> (usize, u16) {
    ((key >> 16) as usize % 4, key as u16)
}

impl Substitutes<'_> {
    pub(crate) fn get(&self, key: u32) -> Option<u16> {
        let (quarter, low) = split(key);
        self.0[quarter].get(low)
    }

    /// The same as `get`, by going through the entries.
    pub(crate) const fn search(&self, key: u32) -> Option<u16> {
        let (quarter, low) = split(key);
        let mut rest = self.0[quarter].entries();
        while let [(listed, substitute), others @ ..] = rest {
            if *listed == low {
                return Some(*substitute);
            }
            rest = others;
        }
        None
    }

    /// The key that has this substitute.
    pub(crate) fn key_of(&self, substitute: u16) -> Option<u32> {
        self.0.iter().zip(0..).find_map(|(map, quarter): (_, u32)| {
            let &(low, _) = map.entries().iter().find(|entry| entry.1 == substitute)?;
            Some(quarter << 16 | u32::from(low))
        })
    }
}

/// The substitutes that a user's blocklists call for.
#[derive(Debug)]
pub struct Added<'a> {
    /// Those that names show.
    pub current: Substitutes<'a>,
    /// Those that a later blocklist has replaced again, each after its key. They are only read.
    pub retired: &'a [(u32, u16)],
}

/// Words added to a regidi scheme's blocklist, compiled into the substitutes that they call for.
///
/// `blocklist!` or a build script makes one, and [`Namer::blocklist`](crate::Namer::blocklist)
/// takes it.
#[derive(Clone, Copy, Debug)]
pub struct Blocklist<'a> {
    pub(crate) scheme: Scheme,
    pub(crate) substitutes: &'a Added<'a>,
    pub(crate) seal: Seal,
}

/// Substitutes that take precedence over the built-in ones of `scheme`.
pub const fn blocklist<'a>(
    scheme: Scheme,
    substitutes: &'a Added<'a>,
    seal: Seal,
) -> Blocklist<'a> {
    Blocklist { scheme, substitutes, seal }
}
