//! Wordlists and substitution maps, as `sayhash-codegen` lays them out.
//!
//! Numbers are little-endian bytes, since rustc reads one byte string far faster than an array.

mod case;
mod hash;
mod places;
mod regidi;
mod wordlist;

pub use case::{fold_case, is_joiner};
pub use hash::PerfectHash;
pub use places::Places;
pub(crate) use places::Sizes;
pub use regidi::{
    Blocklist, HALF_BITMAP, KEYS, PRIMARY, Regidi, SPARE, Substitutes, Syllables, blocklist,
};
pub use wordlist::{SLOT, WordTable, Wordlist, entry, wordlist};

/// The first seven bytes of a twoten name, for each of its words.
pub type Twoten = [[u8; 8]; 256];
