//! The regidi schemes: three syllables for 18 bits, and two digits for some more.

use super::rule::Letters;
use crate::catalog::Edition;
use crate::tables::{KEYS, PRIMARY, Regidi, SPARE, Substitutes};

/// A scheme's tables, and the substitutes for a user's words.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Speller<'a> {
    pub(crate) tables: &'a Regidi<'a>,
    pub(crate) added: Option<&'a Substitutes<'a>>,
}

impl Speller<'_> {
    /// The name of `value`, with its two digits if `is_long`.
    #[inline(always)]
    pub(crate) fn name(self, value: u32, is_long: bool) -> Letters {
        let (text, len) = self.spell(self.places(value));
        if !is_long {
            return (text, len);
        }
        let number = match self.tables.edition {
            Edition::First => (value >> 18 & 127) % 99 + 1,
            Edition::Current => (value >> 18 & 63) + 1,
        };
        let digits = u16::from_le_bytes([b'0' + (number / 10) as u8, b'0' + (number % 10) as u8]);
        (text | u128::from(digits) << (8 * len), len + 2)
    }

    /// Where the name's syllables are in their table.
    #[inline(always)]
    fn places(self, value: u32) -> [usize; 3] {
        let key = value % KEYS;
        let is_blocked = self.tables.is_blocked(key);
        if (is_blocked || self.added.is_some())
            && let Some(spare) = self.substitute(key, is_blocked)
        {
            return [10, 5, 0].map(|shift| PRIMARY + usize::from(spare >> shift & 31));
        }
        [12, 6, 0].map(|shift| (key >> shift & 63) as usize)
    }

    #[cold]
    fn substitute(self, key: u32, is_blocked: bool) -> Option<u16> {
        let added = self.added.and_then(|added| added.get(key));
        added.or_else(|| is_blocked.then(|| self.tables.built_in.get(key))?)
    }

    #[inline(always)]
    fn spell(self, places: [usize; 3]) -> Letters {
        let syllable = |place: usize| {
            let slot = u32::from_le_bytes(self.tables.syllables[place]);
            (u64::from(slot & 0x00ff_ffff), (slot >> 24 & 3) as usize)
        };
        let (first, second, third) =
            (syllable(places[0]), syllable(places[1]), syllable(places[2]));
        let rest = second.0 | third.0 << (8 * second.1);
        let text = u128::from(first.0) | u128::from(rest) << (8 * first.1);
        (text, first.1 + second.1 + third.1)
    }

    /// The lowest integer that has this name, at either length and in any letter case.
    pub(crate) fn value_of(self, name: &str) -> Option<u32> {
        let letters = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let primary = self.split(letters, 0, PRIMARY);
        let spare = self.split(letters, PRIMARY, SPARE).flat_map(|spare| self.replaced_by(spare));
        // A key that spells the letters may itself have been substituted.
        let key = primary.chain(spare).filter(|&key| self.is_named(key, false, letters)).min()?;
        if letters == name {
            return Some(key);
        }
        let high = name[letters.len()..].parse::<u8>().ok()?.checked_sub(1)?;
        Some(u32::from(high) << 18 | key).filter(|&value| self.is_named(value, true, name))
    }

    /// The key that the syllables at these places spell, or that they are the substitute of.
    pub(crate) fn key_at(self, places: [usize; 3]) -> Option<u32> {
        let number = |from: usize, count: usize| {
            places.iter().try_fold(0, |number, place| {
                let digit = place.checked_sub(from).filter(|&digit| digit < count)?;
                Some(number * count as u32 + digit as u32)
            })
        };
        number(0, PRIMARY).or_else(|| self.replaced_by(number(PRIMARY, SPARE)?).next())
    }

    /// The keys that have this substitute.
    fn replaced_by(self, spare: u32) -> impl Iterator<Item = u32> {
        let layers = [Some(self.tables.built_in), self.added].into_iter().flatten();
        layers.filter_map(move |layer| layer.key_of(spare as u16))
    }

    fn is_named(self, value: u32, is_long: bool, name: &str) -> bool {
        let (text, len) = self.name(value, is_long);
        text.to_le_bytes()[..len].eq_ignore_ascii_case(name.as_bytes())
    }

    /// Each way to spell `letters` with three of `count` syllables, as a number in base `count`.
    fn split(self, letters: &str, from: usize, count: usize) -> impl Iterator<Item = u32> {
        let find = move |part: &[u8]| {
            let position = self
                .tables
                .texts()
                .skip(from)
                .take(count)
                .position(|text| text.eq_ignore_ascii_case(part));
            position.map(|at| at as u32)
        };
        let base = count as u32;
        (0..9).filter_map(move |lengths| {
            let (first, rest) = letters.as_bytes().split_at_checked(lengths / 3 + 1)?;
            let (second, third) = rest.split_at_checked(lengths % 3 + 1)?;
            Some((find(first)? * base + find(second)?) * base + find(third)?)
        })
    }
}
