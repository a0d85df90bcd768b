//! Which list each word of a name comes from.

use core::slice;

use super::lookup::Lookup;
use super::wordlist::{WordTable, Wordlist, entry};

/// One or more lists. Word `i` comes from list `i` modulo their number.
#[derive(Clone, Copy, Debug)]
pub struct Places<'a> {
    first: Wordlist<'a>,
    /// All the lists, or none if `first` is the only one and there is no slice to borrow.
    several: &'a [Wordlist<'a>],
    // These leave no padding and no niche, around which the compiler would copy in slow pieces.
    longest: u32,
    widest: u16,
    /// Zero if every size is a power of two.
    uneven: u16,
}

impl<'a> Places<'a> {
    /// A stand-in, for a rule that never looks at its lists.
    pub(crate) const UNUSED: Self = Self::one(Wordlist(
        &const { WordTable::new("?                ", &const { entry(0, 1) }, Lookup::Sorted(&[]), 0, 0) },
    ));

    /// The same list for every place.
    #[inline(always)]
    pub const fn one(list: Wordlist<'a>) -> Self {
        let size = list.size();
        Self {
            first: list,
            several: &[],
            longest: list.longest() as u32,
            widest: (usize::BITS - (size - 1).leading_zeros()) as u16,
            uneven: !size.is_power_of_two() as u16,
        }
    }

    /// These lists in turn, if there are any.
    pub const fn several(lists: &'a [Wordlist<'a>]) -> Option<Self> {
        let [first, others @ ..] = lists else { return None };
        let (mut all, mut others) = (Self { several: lists, ..Self::one(*first) }, others);
        while let [list, rest @ ..] = others {
            let one = Self::one(*list);
            all.longest = if one.longest > all.longest { one.longest } else { all.longest };
            all.widest = if one.widest > all.widest { one.widest } else { all.widest };
            all.uneven |= one.uneven;
            others = rest;
        }
        Some(all)
    }

    /// The lists, of which there is at least one.
    #[inline(always)]
    pub const fn lists(&self) -> &[Wordlist<'a>] {
        if self.several.is_empty() { slice::from_ref(&self.first) } else { self.several }
    }

    /// The same, given that it is one list, in a form that shows the compiler so.
    #[inline(always)]
    pub(crate) fn first_alone(&self) -> Self {
        Self { several: &[], ..*self }
    }

    /// The list for the word at `place`, counting from 0.
    #[inline(always)]
    pub fn at(&self, place: usize) -> Wordlist<'a> {
        place.checked_rem(self.several.len()).map_or(self.first, |at| self.several[at])
    }

    /// The most bytes that a name of this many words can take.
    pub fn longest_name(&self, words: usize, separator: &str) -> usize {
        let letters = self.in_turn().take(words).fold(0usize, |sum, list| sum + list.longest());
        letters.saturating_add(separator.len().saturating_mul(words.saturating_sub(1)))
    }

    /// The list of each place, without end.
    #[inline(always)]
    pub(crate) fn in_turn(&self) -> InTurn<'a> {
        InTurn { first: self.first, several: self.several, next: 0 }
    }

    /// The bytes in the longest word of any list.
    #[inline(always)]
    pub(crate) const fn longest(&self) -> usize {
        self.longest as usize
    }

    /// The bits that an index into the largest list takes.
    #[inline(always)]
    pub(crate) const fn widest(&self) -> usize {
        self.widest as usize
    }

    #[inline(always)]
    pub(crate) fn sizes(&self) -> Sizes<'a> {
        Sizes { lists: self.in_turn(), widest: self.widest, is_binary: self.uneven == 0 }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct InTurn<'a> {
    first: Wordlist<'a>,
    several: &'a [Wordlist<'a>],
    next: usize,
}

impl<'a> InTurn<'a> {
    #[inline(always)]
    pub(crate) fn advance(&mut self) -> Wordlist<'a> {
        let list = match self.several.get(self.next) {
            Some(list) => *list,
            None => {
                self.next = 0;
                self.first
            }
        };
        self.next += 1;
        list
    }
}

impl<'a> Iterator for InTurn<'a> {
    type Item = Wordlist<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Wordlist<'a>> {
        Some(self.advance())
    }
}

/// All that a scheme knows of the lists: how many words each place has to choose from.
#[derive(Clone, Debug)]
pub(crate) struct Sizes<'a> {
    lists: InTurn<'a>,
    /// The bits that an index into the largest list takes.
    pub(crate) widest: u16,
    /// Whether every size is a power of two.
    pub(crate) is_binary: bool,
}

impl Sizes<'_> {
    /// The size for the next place.
    #[inline(always)]
    pub(crate) fn advance(&mut self) -> u32 {
        self.lists.advance().size() as u32
    }
}
