//! The middle stage of naming: from a digest to indices, with a file for each rule.

mod classic;
pub(crate) mod clear;
mod humanhash3;
pub(crate) mod regidi;
pub(crate) mod twoten;

use sayhash_parse::{Digest, Reader};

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

/// Works out the indices of a name's words, one after another.
#[derive(Clone, Debug)]
pub(crate) struct Indices {
    digits: usize,
    division: classic::Division,
    /// How far the digest has been read.
    offset: usize,
    /// How many bytes `humanhash3` has put into words so far.
    folded_bytes: usize,
    /// What the `clear` rule has read and not used yet: `bits` if the lists `are_binary`, and
    /// otherwise `fraction`.
    are_binary: bool,
    bits: clear::Bits,
    fraction: Option<clear::Fraction>,
}

impl Indices {
    /// Starts on a name of as many `words` as [`count_words`] gave.
    #[inline(always)]
    pub(crate) const fn new(digits: usize, lists: &Wordlists<'_>, words: usize) -> Self {
        Self {
            digits,
            // The originals of the folding rules ignore an unpaired last digit.
            division: classic::Division::new(digits / 2, words),
            offset: 0,
            folded_bytes: 0,
            are_binary: lists.are_binary(),
            bits: clear::Bits::NONE,
            fraction: None,
        }
    }

    /// The index of the next word, which is at `place` and comes from a list of `size` words.
    /// `reader` is a new one for the digest.
    ///
    /// `rule` is no field, since the compiler would then keep the code of every rule.
    #[inline(always)]
    pub(crate) const fn next(
        &mut self,
        rule: Rule,
        mut reader: Reader<'_>,
        place: usize,
        size: usize,
    ) -> usize {
        reader.offset = self.offset;
        let index = match rule {
            Rule::Classic => classic::fold(&mut reader, classic::share(self.division, place)),
            Rule::Humanhash3 => {
                let share = humanhash3::share(self.division, place, self.folded_bytes);
                self.folded_bytes += share;
                classic::fold(&mut reader, share)
            }
            Rule::Clear if self.are_binary => self.bits.take(&mut reader, size.trailing_zeros()),
            Rule::Clear => {
                // Working on a copy lets the compiler keep the other fields in registers.
                let mut fraction = match self.fraction {
                    Some(fraction) => fraction,
                    None => clear::Fraction::of(reader, self.digits),
                };
                let index = fraction.multiply(size);
                self.fraction = Some(fraction);
                index
            }
        };
        self.offset = reader.offset;
        index
    }
}
