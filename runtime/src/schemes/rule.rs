//! What a scheme has to say.

use crate::catalog::Short;
use crate::error::Error;
use crate::input::Source;
use crate::tables::{Places, Sizes};

/// The most words for which a rule is unrolled.
pub(crate) const FEW: usize = 8;

/// The letters of a short ASCII name, first letter lowest, and their number.
pub(crate) type Letters = (u128, usize);

/// The name that is asked for.
#[derive(Clone, Debug)]
pub(crate) struct Request<'a> {
    /// The hex digits in the digest.
    pub(crate) digits: usize,
    pub(crate) words: usize,
    pub(crate) short: Short,
    pub(crate) sizes: Sizes<'a>,
    /// Whether `words` is a constant of at most [`FEW`] where the rule is compiled.
    pub(crate) is_unrolled: bool,
}

impl<'a> Request<'a> {
    /// For a number of words that `Rule::count` gave, which may be one that only padding reaches.
    #[inline(always)]
    pub(crate) fn counted(digits: usize, words: usize, places: &Places<'a>) -> Self {
        Self { digits, words, short: Short::Pad, sizes: places.sizes(), is_unrolled: false }
    }

    /// Passes on each place but the first. It is for a loop too long for the compiler to unroll.
    #[inline(always)]
    pub(crate) fn each_later_place(&self, mut each: impl FnMut(usize)) {
        macro_rules! unroll {
            ($($place:literal)*) => {{
                const { assert!([$($place),*].len() == FEW - 1) };
                $(if $place < self.words { each($place) })*
            }};
        }
        // The copies would only slow a debug build down.
        if !cfg!(debug_assertions) && self.is_unrolled {
            return unroll!(1 2 3 4 5 6 7);
        }
        for place in 1..self.words {
            each(place);
        }
    }
}

/// The rule of a word scheme. Every way of naming runs this code, the fastest too.
pub(crate) trait Rule {
    /// How many words the name has: at least one, and at most as many as were asked for.
    ///
    /// A digest of up to 64 bytes with a byte and enough bits for each word gets them all, and this
    /// may not be asked.
    fn count(request: &Request<'_>) -> Result<usize, Error>;

    /// Passes on the index of each word. `request.words` is what `count` gave.
    fn pick(request: Request<'_>, digest: impl Source, each: impl FnMut(usize));
}
