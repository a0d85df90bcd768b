//! The regidi rule: three syllables for the low 18 bits of a number, and two digits for some more.

use crate::catalog::Edition;
use crate::name::{Name, Text};
use crate::tables::{Added, KEYS, PRIMARY, Regidi, SPARE};

/// A regidi scheme: its tables, and the substitutes for a user's blocklist.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Syllables<'a> {
    pub(crate) tables: &'a Regidi<'a>,
    pub(crate) added: Option<&'a Added<'a>>,
}

impl Syllables<'_> {
    /// What replaces the syllables of `value`, if they hold a blocked word.
    #[inline]
    pub(crate) fn substitute(self, value: u32) -> Option<u16> {
        let key = value % KEYS;
        let added = self.added.and_then(|added| added.current.get(key));
        added.or_else(|| self.tables.is_blocked(key).then(|| self.tables.built_in.get(key))?)
    }

    /// The same for a `const fn`, which has to search where phf would look up.
    pub(crate) const fn search_substitute(self, value: u32) -> Option<u16> {
        let key = value % KEYS;
        if let Some(added) = self.added
            && let Some(substitute) = added.current.search(key)
        {
            return Some(substitute);
        }
        if self.tables.is_blocked(key) { self.tables.built_in.search(key) } else { None }
    }

    /// The name of `value`, given its [`substitute`](Self::substitute).
    #[inline]
    pub(crate) const fn name(self, value: u32, substitute: Option<u16>, has_digits: bool) -> Name {
        let (mut text, mut left) = (Text::EMPTY, 3);
        while left > 0 {
            left -= 1;
            let index = match substitute {
                Some(spares) => PRIMARY + (spares >> (5 * left)) as usize % SPARE,
                None => (value >> (6 * left)) as usize % PRIMARY,
            };
            let syllable = self.tables.syllables[index];
            text.push_ascii(syllable, syllable[3] as usize);
        }
        if has_digits {
            let number = match self.tables.edition {
                Edition::First => (value >> 18 & 127) % 99 + 1,
                Edition::Current => (value >> 18 & 63) + 1,
            } as u8;
            text.push_ascii([b'0' + number / 10, b'0' + number % 10, 0, 0], 2);
        }
        Name(text)
    }

    /// The lowest integer that has this name, or had it before a user's blocklist replaced it. It
    /// may have either length and any letter case.
    pub(crate) fn value_of(self, name: &str) -> Option<u32> {
        let letters = name.trim_end_matches(|c: char| c.is_ascii_digit());
        // A key that the built-in blocklist substitutes has never had its own syllables as a name.
        let own = self.split(letters, 0, PRIMARY).filter(|&key| !self.tables.is_blocked(key));
        let substituted = self
            .split(letters, PRIMARY, SPARE)
            .filter_map(|spares| self.replaced_by(spares).map(|key| (key, Some(spares as u16))));
        let (key, substitute) = own.map(|key| (key, None)).chain(substituted).min()?;
        if letters == name {
            return Some(key);
        }
        let high = name[letters.len()..].parse::<u8>().ok()?.checked_sub(1)?;
        let value = u32::from(high) << 18 | key;
        self.name(value, substitute, true).eq_ignore_ascii_case(name).then_some(value)
    }

    /// The key that the syllables at these indices spell, or that they are the substitute of.
    pub(crate) fn key_at(self, indices: [usize; 3]) -> Option<u32> {
        let number = |from: usize, count: usize| {
            indices.iter().try_fold(0, |number, index| {
                let digit = index.checked_sub(from).filter(|&digit| digit < count)?;
                Some(number * count as u32 + digit as u32)
            })
        };
        number(0, PRIMARY).or_else(|| self.replaced_by(number(PRIMARY, SPARE)?))
    }

    /// The key that has or had this substitute. No substitute is given out twice.
    fn replaced_by(self, spares: u32) -> Option<u32> {
        let spares = spares as u16;
        self.tables.built_in.key_of(spares).or_else(|| {
            let Added { current, retired } = self.added?;
            current.key_of(spares).or_else(|| Some(retired.iter().find(|old| old.1 == spares)?.0))
        })
    }

    /// Each way to spell `letters` with three of the `count` syllables that begin at index `from`,
    /// as a number in base `count`.
    fn split(self, letters: &str, from: usize, count: usize) -> impl Iterator<Item = u32> {
        let find = move |part: &[u8]| {
            let mut syllables = self.tables.texts().skip(from).take(count);
            syllables.position(|text| text.eq_ignore_ascii_case(part)).map(|at| at as u32)
        };
        let base = count as u32;
        (0..9).filter_map(move |lengths| {
            let (first, rest) = letters.as_bytes().split_at_checked(lengths / 3 + 1)?;
            let (second, third) = rest.split_at_checked(lengths % 3 + 1)?;
            Some((find(first)? * base + find(second)?) * base + find(third)?)
        })
    }
}
