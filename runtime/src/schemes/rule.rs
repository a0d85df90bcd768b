//! What a scheme has to say.

use crate::catalog::Short;
use crate::error::Error;
use crate::input::Source;
use crate::tables::{Places, Sizes};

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
}

impl<'a> Request<'a> {
    /// For a number of words that `Rule::count` gave, which may be one that only padding reaches.
    #[inline(always)]
    pub(crate) fn counted(digits: usize, words: usize, places: &Places<'a>) -> Self {
        Self { digits, words, short: Short::Pad, sizes: places.sizes() }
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
