//! The regidi schemes: three syllables for 18 bits, and two digits for some more.

use crate::namer::Tables;
use crate::scheme::check_option;
use crate::{Excerpt, Name, Namer, ReadError, Scheme, hex};

/// How many keys there are.
pub const KEYS: u32 = 1 << 18;
/// How many syllables spell keys.
pub const PRIMARY: usize = 64;
/// How many syllables spell substitutes.
pub const SPARE: usize = 32;
/// The size of a bitmap with a bit for each key.
pub const BITMAP_BYTES: usize = KEYS as usize / 8;

/// The primary syllables and then the spare ones: up to three letters, zeros, and the length last.
pub type Syllables = [[u8; 4]; PRIMARY + SPARE];

/// The places in [`Syllables`] that spell a key.
#[inline]
fn key_syllables(key: u32) -> [usize; 3] {
    let key = key as usize;
    [key >> 12 & 63, key >> 6 & 63, key & 63]
}

/// The places in [`Syllables`] that spell a substitute, which packs three 5-bit indices.
#[inline]
fn spare_syllables(spare: u16) -> [usize; 3] {
    let spare = usize::from(spare);
    [PRIMARY + (spare >> 10 & 31), PRIMARY + (spare >> 5 & 31), PRIMARY + (spare & 31)]
}

/// The rank of each substituted key among all of them.
#[derive(Clone, Copy, Debug)]
pub enum Ranks<'a> {
    /// Compiled ahead of time.
    Hashed(&'a phf::Map<u32, u16>),
    /// Derived while running: the keys in ascending order.
    Sorted(&'a [u32]),
}

/// Keys and what replaces them.
///
/// The ranks are apart from the substitutes since both regidi schemes block the same keys, so one
/// perfect-hash map serves both.
#[derive(Clone, Copy, Debug)]
pub struct Substitutes<'a> {
    /// The keys.
    pub ranks: Ranks<'a>,
    /// Two big-endian bytes for each rank, in ascending order.
    pub spares: &'a [u8],
}

impl Substitutes<'_> {
    fn get(&self, key: u32) -> Option<u16> {
        let rank = match self.ranks {
            Ranks::Hashed(map) => usize::from(*map.get(&key)?),
            Ranks::Sorted(keys) => keys.binary_search(&key).ok()?,
        };
        self.spares.as_chunks().0.get(rank).copied().map(u16::from_be_bytes)
    }

    fn key_of(&self, spare: u16) -> Option<u32> {
        let rank = self.spares.as_chunks().0.binary_search(&spare.to_be_bytes()).ok()?;
        match self.ranks {
            Ranks::Hashed(map) => map.entries().find(|e| usize::from(*e.1) == rank).map(|e| *e.0),
            Ranks::Sorted(keys) => keys.get(rank).copied(),
        }
    }
}

/// Words added to a regidi scheme's blocklist, compiled into the substitutes that they call for.
///
/// `blocklist!` or a build script makes one, and [`Namer::blocklist`] takes it.
#[derive(Clone, Copy, Debug)]
pub struct Blocklist<'a> {
    pub(crate) scheme: Scheme,
    pub(crate) substitutes: Substitutes<'a>,
}

/// Substitutes that take precedence over the built-in ones of `scheme`.
pub const fn blocklist(scheme: Scheme, substitutes: Substitutes<'_>) -> Blocklist<'_> {
    Blocklist { scheme, substitutes }
}

/// The tables of one regidi scheme.
#[derive(Clone, Copy, Debug)]
pub struct Regidi<'a> {
    /// The syllables.
    pub syllables: &'a Syllables,
    /// A bit for each key of `built_in`, which spares 19 keys in 20 the hashing.
    pub blocked: &'a [u8; BITMAP_BYTES],
    /// The substitutes of the original program.
    pub built_in: Substitutes<'a>,
    /// The substitutes for a user's words.
    pub added: Option<Substitutes<'a>>,
}

impl Regidi<'_> {
    /// The name of `value` at length 18.
    #[inline]
    pub fn name18(&self, value: impl Into<u32>) -> Name {
        let (text, len) = self.spell(self.places(value.into()));
        Name::from_ascii(text, len)
    }

    /// The name of `value` at length 24.
    #[inline]
    pub fn name24(&self, value: impl Into<u32>, scheme: Scheme) -> Name {
        let value = value.into();
        let number = match scheme {
            Scheme::Regidi01 => (value >> 18 & 127) % 99 + 1,
            _ => (value >> 18 & 63) + 1,
        };
        let digits = u16::from_le_bytes([b'0' + (number / 10) as u8, b'0' + (number % 10) as u8]);
        let (text, len) = self.spell(self.places(value));
        Name::from_ascii(text | u128::from(digits) << (8 * len), len + 2)
    }

    #[inline]
    fn places(&self, value: u32) -> [usize; 3] {
        let key = value % KEYS;
        let is_blocked = self.blocked[key as usize / 8] >> (key % 8) & 1 == 1;
        if (is_blocked || self.added.is_some())
            && let Some(spare) = self.substitute(key, is_blocked)
        {
            return spare_syllables(spare);
        }
        key_syllables(key)
    }

    #[cold]
    fn substitute(&self, key: u32, is_blocked: bool) -> Option<u16> {
        let added = self.added.and_then(|added| added.get(key));
        added.or_else(|| is_blocked.then(|| self.built_in.get(key))?)
    }

    /// The letters of three syllables, first letter lowest, and their number.
    #[inline]
    fn spell(&self, places: [usize; 3]) -> (u128, usize) {
        let syllable = |place: usize| {
            let slot = u32::from_le_bytes(self.syllables[place]);
            (u64::from(slot & 0x00ff_ffff), (slot >> 24 & 3) as usize)
        };
        let (first, second, third) =
            (syllable(places[0]), syllable(places[1]), syllable(places[2]));
        let rest = second.0 | third.0 << (8 * second.1);
        let text = u128::from(first.0) | u128::from(rest) << (8 * first.1);
        (text, first.1 + second.1 + third.1)
    }

    /// The lowest key whose name is `letters`, in any case.
    fn key(&self, letters: &str) -> Option<u32> {
        let primary = self.split(letters, 0, PRIMARY);
        let spare = self.split(letters, PRIMARY, SPARE).flat_map(|spare| {
            let layers = [Some(self.built_in), self.added].into_iter().flatten();
            layers.filter_map(move |layer| layer.key_of(spare as u16))
        });
        // A key that spells the letters may itself have been substituted.
        primary.chain(spare).filter(|&key| self.name18(key).eq_ignore_ascii_case(letters)).min()
    }

    /// Each way to spell `letters` with three of `count` syllables, as a number in base `count`.
    fn split(&self, letters: &str, from: usize, count: usize) -> impl Iterator<Item = u32> {
        let find = move |part: &[u8]| {
            self.syllables[from..from + count].iter().position(|slot| {
                slot.get(..usize::from(slot[3])).is_some_and(|s| s.eq_ignore_ascii_case(part))
            })
        };
        (0..9).filter_map(move |lengths| {
            let (first, rest) = letters.as_bytes().split_at_checked(lengths / 3 + 1)?;
            let (second, third) = rest.split_at_checked(lengths % 3 + 1)?;
            Some(((find(first)? * count + find(second)?) * count + find(third)?) as u32)
        })
    }
}

impl Namer<'_> {
    /// The lowest integer that has this regidi name, at either length and in any letter case.
    pub fn key(&self, name: &str) -> Result<u32, ReadError> {
        self.check()?;
        check_option(self.scheme, "key")?;
        let name = hex::trim(name);
        let letters = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let find = || {
            let Tables::Regidi(tables) = &self.tables else { return None };
            let key = tables.key(letters)?;
            if letters == name {
                return Some(key);
            }
            let high = name[letters.len()..].parse::<u8>().ok()?.checked_sub(1)?;
            let value = u32::from(high) << 18 | key;
            tables.name24(value, self.scheme).eq_ignore_ascii_case(name).then_some(value)
        };
        find().ok_or_else(|| ReadError::NoKey { typed: Excerpt::new(name) })
    }
}
