//! Splitting a typed name into words, and finding each in a list.

mod case;
mod letters;
mod ranks;
mod read;
mod runs;
mod tokens;

use core::ops::Range;

pub use case::fold_case;
#[cfg(feature = "unicode")]
pub use letters::unicode::{bare_letters, is_accent};
pub use ranks::MIN_PREFIX;
pub use read::{Fault, Match, Misfit, read_words};
pub use tokens::{Tokens, punctuation_in};

/// The longest word that a list may hold, in UTF-8 bytes.
pub const MAX_WORD_BYTES: usize = 255;

/// A list that typed words are matched against.
///
/// Its *spellings* are numbered: first the words that names show, and then the retired ones. After
/// the substitution `otter,kelpie`, both are spellings, and both stand for the index of `kelpie`.
pub trait Vocabulary: Copy {
    /// The numbers of the retired spellings, which are the last.
    fn retired(&self) -> Range<usize>;

    /// The bytes in its longest spelling.
    fn longest_spelling(&self) -> usize;

    /// The spelling that has this number.
    fn spelling(&self, number: usize) -> &str;

    /// The number of the spelling that is the same as `word` after [`fold_case`].
    fn number_of(&self, word: &str) -> Option<usize>;

    /// Passes on the number of each spelling that `typed` may be a slip for, in their order.
    fn each_candidate(&self, _typed: &str, each: impl FnMut(usize)) {
        (0..self.retired().end).for_each(each);
    }

    /// The index of the word that names show for this spelling.
    fn index_for(&self, number: usize) -> usize;

    /// What [`punctuation_in`] gives for the words that names show, and for the retired ones.
    fn punctuation(&self) -> [u32; 2];
}
