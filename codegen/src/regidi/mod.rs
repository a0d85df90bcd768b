//! Deriving regidi's substitutes from its blocklist, and further ones from a user's.

mod layers;
mod syllables;
mod tally;

use sayhash_runtime::catalog::Edition;
use sayhash_runtime::tables::{self, Lookup, PRIMARY, SPARE};

pub(crate) use self::layers::{Added, Layers};
use self::syllables::Triples;
pub use self::tally::Coverage;
use self::tally::{BITMAP_BYTES, Tally};
use crate::check::blocklist::Entry;

/// The spare syllables before this one may only begin a substitute.
const FIRST_INNER_SPARE: usize = 8;

/// The entries of the runtime's four maps from keys to substitutes.
#[derive(Debug)]
struct Quarters([Vec<(u16, u16)>; 4]);

impl Quarters {
    /// `pairs` are keys in ascending order, each with its substitute.
    fn of(pairs: &[(u32, u16)]) -> Self {
        let mut quarters = [const { Vec::new() }; 4];
        for &(key, substitute) in pairs {
            quarters[key as usize >> 16].push((key as u16, substitute));
        }
        Self(quarters)
    }

    fn borrow(&self) -> tables::Substitutes<'_> {
        tables::Substitutes(self.0.each_ref().map(|entries| Lookup::Sorted(entries)))
    }
}

/// The tables of one regidi scheme.
#[derive(Debug)]
pub(crate) struct Regidi {
    primary: Triples,
    spare: Triples,
    syllables: [[u8; 4]; PRIMARY + SPARE],
    blocked: Box<[u8; BITMAP_BYTES]>,
    /// The keys that the built-in blocklist hits, each with its substitute. Both ascend.
    substitutes: Vec<(u32, u16)>,
    /// The spare triples that hold no built-in word and are no substitute.
    free: Vec<usize>,
}

impl Regidi {
    /// Derives the tables from syllables of up to three letters, and the built-in blocklist.
    pub(crate) fn derive(
        primary: Vec<String>,
        spare: Vec<String>,
        blocklist: &[Entry<'_>],
    ) -> Result<(Self, Coverage), String> {
        let mut syllables = [[0; 4]; PRIMARY + SPARE];
        for (slot, text) in syllables.iter_mut().zip(primary.iter().chain(&spare)) {
            slot[..text.len()].copy_from_slice(text.as_bytes());
            slot[3] = text.len() as u8;
        }
        let primary = Triples { table: primary, ranges: [0..PRIMARY, 0..PRIMARY, 0..PRIMARY] };
        let inner = FIRST_INNER_SPARE..SPARE;
        let spare = Triples { table: spare, ranges: [0..SPARE, inner.clone(), inner] };
        let mut tally = Tally::new();
        for entry in blocklist {
            tally.add(entry, &primary.containing(&entry.text), &spare.containing(&entry.text));
        }
        let (mut free, mut coverage) = (spare.all(), Coverage::default());
        let substitutes = tally.assign(&mut free, &mut coverage)?;
        let blocked = tally.into_bitmap();
        Ok((Self { primary, spare, syllables, blocked, substitutes, free }, coverage))
    }

    /// The runtime's view of the tables, which are kept for the rest of the process.
    pub(crate) fn leak(&'static self, edition: Edition) -> tables::Regidi<'static> {
        let quarters = self.blocked.as_chunks().0;
        let substitutes = Box::leak(Box::new(Quarters::of(&self.substitutes)));
        tables::Regidi {
            edition,
            syllables: &self.syllables,
            blocked: std::array::from_fn(|at| &quarters[at]),
            built_in: Box::leak(Box::new(substitutes.borrow())),
        }
    }
}
