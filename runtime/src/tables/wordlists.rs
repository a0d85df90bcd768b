//! Which list each word of a name comes from.

use core::slice;

use super::wordlist::Wordlist;

/// The lists of a word scheme. Word `i` of a name comes from list `i` modulo their number.
#[derive(Clone, Copy, Debug)]
pub enum Wordlists<'a> {
    /// The same list for every word.
    One(Wordlist<'a>),
    /// Lists that take turns. There is at least one.
    Several(&'a [Wordlist<'a>]),
}

impl<'a> Wordlists<'a> {
    /// The lists.
    #[inline]
    pub const fn as_slice(&self) -> &[Wordlist<'a>] {
        match self {
            Self::One(list) => slice::from_ref(list),
            Self::Several(lists) => lists,
        }
    }

    /// The list for the word at `place`, counting from 0.
    #[inline]
    pub const fn at(&self, place: usize) -> Wordlist<'a> {
        match *self {
            Self::One(list) => list,
            Self::Several(lists) if place < lists.len() => lists[place],
            Self::Several(lists) => lists[place % lists.len()],
        }
    }

    /// How many words a name has unless its options say otherwise.
    #[inline]
    pub const fn default_words(lists: usize) -> usize {
        if lists > 1 { lists } else { 4 }
    }

    /// The most bytes that a name of this many words can take.
    #[inline(always)]
    pub const fn longest_name(&self, words: usize, separator: &str) -> usize {
        let separators = separator.len().saturating_mul(words.saturating_sub(1));
        if let Self::One(list) | Self::Several([list]) = self {
            return list.longest().saturating_mul(words).saturating_add(separators);
        }
        let (mut total, mut place) = (separators, 0);
        while place < words {
            total = total.saturating_add(self.at(place).longest());
            place += 1;
        }
        total
    }

    /// Whether the size of every list is a power of two, so that each word is a number of bits.
    #[inline]
    pub(crate) const fn are_binary(&self) -> bool {
        let mut rest = self.as_slice();
        while let [list, others @ ..] = rest
            && list.size().is_power_of_two()
        {
            rest = others;
        }
        rest.is_empty()
    }
}

impl Wordlist<'_> {
    /// The most bytes that a name of this many words can take.
    #[inline]
    pub const fn longest_name(&self, words: usize, separator: &str) -> usize {
        Wordlists::One(*self).longest_name(words, separator)
    }
}
