//! The middle stage of naming: from a digest to indices, with a file for each rule.

mod classic;
pub(crate) mod clear;
mod humanhash3;
pub(crate) mod regidi;
pub(crate) mod twoten;

use sayhash_parse::{Bookmark, Digest, Reader};

use self::classic::Division;
use crate::catalog::{Rule, Short};
use crate::error::Error;
use crate::tables::Wordlists;

/// How many words the name of a digest has: at least one, and at most the `words` asked for.
#[inline(always)]
pub(crate) const fn count_words(
    rule: Rule,
    digest: &Digest<'_>,
    lists: &Wordlists<'_>,
    words: usize,
    short: Short,
) -> Result<usize, Error> {
    match rule {
        Rule::Classic | Rule::Humanhash3 => classic::count_words(digest.digits() / 2, words, short),
        Rule::Clear => clear::count_words(digest.digits(), lists, words, short),
    }
}

/// How the indices of one name are drawn from its digest. For a constant `Namer` the compiler knows
/// the variant, and drops the code of the others.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Plan {
    Classic(Division),
    Humanhash3(Division),
    /// `clear`, where the size of each list is a power of two.
    Bits,
    /// `clear`, with any other lists.
    Fraction {
        digits: usize,
    },
}

/// What a [`Plan`] carries from one word to the next.
#[derive(Clone, Debug)]
pub(crate) struct Carry {
    folded_bytes: usize,
    bits: clear::Bits,
    fraction: Option<clear::Fraction>,
}

impl Carry {
    pub(crate) const NONE: Self = Self { folded_bytes: 0, bits: clear::Bits::NONE, fraction: None };
}

impl Plan {
    /// The plan for as many `words` as [`count_words`] gave.
    #[inline(always)]
    pub(crate) const fn new(
        rule: Rule,
        digits: usize,
        lists: &Wordlists<'_>,
        words: usize,
    ) -> Self {
        // The originals of the folding rules ignore an unpaired last digit.
        match rule {
            Rule::Classic => Self::Classic(Division::new(digits / 2, words)),
            Rule::Humanhash3 => Self::Humanhash3(Division::new(digits / 2, words)),
            Rule::Clear if lists.are_binary() => Self::Bits,
            Rule::Clear => Self::Fraction { digits },
        }
    }

    /// The index of the next word, which is at `place` and comes from a list of `size` words.
    #[inline(always)]
    pub(crate) const fn next_index(
        self,
        reader: &mut Reader<'_>,
        carry: &mut Carry,
        place: usize,
        size: usize,
    ) -> usize {
        match self {
            Self::Classic(division) => classic::fold(reader, classic::share(division, place)),
            Self::Humanhash3(division) => {
                let share = humanhash3::share(division, place, carry.folded_bytes);
                carry.folded_bytes += share;
                classic::fold(reader, share)
            }
            Self::Bits => carry.bits.take(reader, size.trailing_zeros()),
            Self::Fraction { digits } => {
                // Working on a copy lets the compiler keep the other fields in registers.
                let mut fraction = match carry.fraction {
                    Some(fraction) => fraction,
                    None => clear::Fraction::of(*reader, digits),
                };
                let index = fraction.multiply(size);
                carry.fraction = Some(fraction);
                index
            }
        }
    }
}

/// A plan with its digest, for an iterator that gives one index at a time.
#[derive(Clone, Debug)]
pub(crate) struct Indices<'d> {
    plan: Plan,
    digest: Digest<'d>,
    bookmark: Bookmark,
    carry: Carry,
}

impl<'d> Indices<'d> {
    #[inline]
    pub(crate) fn new(plan: Plan, digest: Digest<'d>) -> Self {
        Self { plan, digest, bookmark: digest.reader().bookmark(), carry: Carry::NONE }
    }

    /// See [`Plan::next_index`].
    pub(crate) fn next(&mut self, place: usize, size: usize) -> usize {
        let mut reader = self.digest.reader();
        reader.skip_to(self.bookmark);
        let index = self.plan.next_index(&mut reader, &mut self.carry, place, size);
        self.bookmark = reader.bookmark();
        index
    }
}
