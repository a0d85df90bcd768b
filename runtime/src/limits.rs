//! The limits that messages and the manual state.

/// The most words in a name.
pub(crate) const MAX_WORDS: u32 = 65_536;
/// The most words that are read back.
pub const MAX_PHRASE_WORDS: usize = 64;
/// The longest digest that a phrase holds.
pub(crate) const MAX_ENCODED_BYTES: usize = 64;
/// The longest digest that `clear` can multiply out on the stack.
pub(crate) const MAX_FRACTION_BYTES: usize = 128;
/// The most bytes in a `Name`.
pub(crate) const NAME_CAPACITY: usize = 120;
