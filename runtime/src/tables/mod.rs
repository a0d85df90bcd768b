//! Wordlists and substitution maps, as `sayhash-codegen` lays them out.
//!
//! Numbers are little-endian bytes, since rustc reads one byte string far faster than an array.

mod case;
mod lookup;
mod places;
mod regidi;
mod wordlist;

pub use case::{fold_case, is_joiner};
pub use lookup::Lookup;
pub use places::Places;
pub(crate) use places::Sizes;
pub use regidi::{Blocklist, KEYS, PRIMARY, Regidi, SPARE, Substitutes, blocklist};
pub use wordlist::{SLOT, WordTable, Wordlist, entry, word_key, wordlist};

/// The first seven bytes of a twoten name, for each of its words.
pub type Twoten = [[u8; 8]; 256];
