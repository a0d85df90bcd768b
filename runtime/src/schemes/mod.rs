//! The middle stage of naming: from a digest to indices, with a file for each rule.

mod classic;
pub(crate) mod clear;
mod humanhash3;
pub(crate) mod regidi;
pub(crate) mod twoten;

use sayhash_parse::Digest;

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
    state: State,
    words: usize,
    /// How far the digest has been read.
    offset: usize,
}

/// What a rule remembers from one word to the next.
#[derive(Clone, Debug)]
enum State {
    Classic,
    Humanhash3,
    Bits(clear::Bits),
    Fraction(clear::Fraction),
}

impl Indices {
    /// Starts on a name of as many `words` as [`count_words`] gave.
    #[inline(always)]
    pub(crate) const fn new(
        rule: Rule,
        digest: &Digest<'_>,
        lists: &Wordlists<'_>,
        words: usize,
    ) -> Self {
        let state = match rule {
            Rule::Classic => State::Classic,
            Rule::Humanhash3 => State::Humanhash3,
            Rule::Clear if lists.are_binary() => State::Bits(clear::Bits::NONE),
            Rule::Clear => State::Fraction(clear::Fraction::of(digest)),
        };
        Self { state, words, offset: 0 }
    }

    /// The index of the next word, which is at `place` and comes from a list of `size` words.
    #[inline(always)]
    pub(crate) const fn next(&mut self, digest: &Digest<'_>, place: usize, size: usize) -> usize {
        // The originals of the folding rules ignore an unpaired last digit.
        let (len, words, offset) = (digest.digits() / 2, self.words, &mut self.offset);
        match &mut self.state {
            State::Classic => classic::fold(digest, offset, classic::share(len, words, place)),
            State::Humanhash3 => {
                classic::fold(digest, offset, humanhash3::share(len, words, place))
            }
            State::Bits(bits) => bits.take(digest, offset, size.trailing_zeros()),
            State::Fraction(fraction) => fraction.multiply(size),
        }
    }
}
