//! Splitting a typed name into words, and finding each in a list.

mod case;
mod letters;
mod ranks;
mod runs;
mod tokens;

pub use case::fold_case;
pub use ranks::{Fit, Rank, look_up, search};
pub use runs::split_run;
pub use tokens::{Tokens, marks_in};

/// The longest word that a list may hold, in UTF-8 bytes.
pub const MAX_WORD_BYTES: usize = 255;

/// A list that typed words are matched against.
pub trait Vocabulary: Copy {
    /// How many words it has.
    fn size(&self) -> usize;

    /// The bytes in its longest word.
    fn longest(&self) -> usize;

    /// The word at `index`.
    fn word(&self, index: usize) -> &str;

    /// The index of the word that is the same as `word` after [`fold_case`].
    fn index_of(&self, word: &str) -> Option<usize>;
}
