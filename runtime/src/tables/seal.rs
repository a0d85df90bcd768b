//! What some lists were checked for, so that a namer cannot leave it unnoticed.

use crate::catalog::{Scheme, Setting};

/// The limits within which the checks of some lists hold. A *size* is a name's `words`, or in regidi its
/// `length`.
#[derive(Clone, Copy, Debug)]
pub struct Seal {
    /// The scheme, the `mix` and the size that a pin holds in place.
    pub pin: Option<(Scheme, bool, u32)>,
    /// The greatest size at which no name shows a blocked entry, and the [`key_of`] the separator.
    pub blocklist: Option<(u32, u32)>,
    /// The most bytes that a name may have.
    pub max_length: u32,
    /// The digits of the pin of the lists that were checked together, and how many they are.
    pub group: (u32, u8),
    /// Which of those lists this is the seal of, counting from 0.
    pub place: u8,
}

impl Seal {
    /// The check that is about the words themselves, and so holds for no other lists.
    pub(crate) const fn check_of_the_words(&self) -> Option<Setting> {
        match (self.pin, self.blocklist) {
            (Some(_), _) => Some(Setting::Pin),
            (_, Some(_)) => Some(Setting::Blocklist),
            _ => None,
        }
    }

    /// Whether `other` is the seal of the list at this `place` of the same `count` lists.
    pub(crate) const fn is_with(&self, other: Option<&Self>, place: usize, count: usize) -> bool {
        matches!(other, Some(other) if other.group.0 == self.group.0
            && other.group.1 as usize == count
            && other.place as usize == place)
    }
}

/// A number that tells one separator from another.
pub const fn key_of(separator: &str) -> u32 {
    let (mut key, mut rest) = (0u32, separator.as_bytes());
    while let [byte, others @ ..] = rest {
        (key, rest) = (key.wrapping_mul(257).wrapping_add(*byte as u32 + 1), others);
    }
    key
}

/// Whether a blocked phrase is sought with this between its words, whatever the separator.
pub const fn is_joiner(c: char) -> bool {
    matches!(c, ' ' | '-' | '_' | '.')
}

/// Whether a blocklist that held with another separator holds with this one too.
pub(crate) const fn is_of_joiners(separator: &str) -> bool {
    let mut rest = separator.as_bytes();
    while let [byte, others @ ..] = rest
        && is_joiner(*byte as char)
    {
        rest = others;
    }
    rest.is_empty() && !separator.is_empty()
}
