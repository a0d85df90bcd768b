//! Wordlists and substitution maps, as `sayhash-codegen` lays them out.

mod key;
mod lookup;
mod regidi;
pub mod seal;
mod wordlist;
mod wordlists;

pub use key::word_key;
pub use lookup::Lookup;
pub use regidi::{Added, Blocklist, KEYS, PRIMARY, Regidi, SPARE, Substitutes, blocklist};
pub use wordlist::{BLOCK, WordTable, Wordlist, entry, wordlist};
pub use wordlists::Wordlists;

/// The columns that the word of a twoten name is right-aligned in.
pub const TWOTEN_WIDTH: usize = 6;

/// The start of a twoten name for each of its words: the word in its columns, a `-` and a zero.
pub type Twoten = [[u8; 8]; 256];

/// The tables of one scheme and no other's, so that the linker can drop the rest.
#[derive(Clone, Copy, Debug)]
pub enum Tables<'a> {
    /// For a word scheme.
    Words(Wordlists<'a>),
    /// For a regidi scheme, with the substitutes for a user's blocklist.
    Regidi(&'a Regidi<'a>, Option<&'a Added<'a>>),
    /// For `twoten`.
    Twoten(&'a Twoten),
}
