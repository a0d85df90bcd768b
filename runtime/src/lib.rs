//! The naming schemes of `sayhash`, over borrowed tables: no allocation, no I/O, no built-in list.
//!
//! This crate is a part of `sayhash`. Only what that crate re-exports is a stable interface.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod buffer;
mod checked;
mod clear;
mod digest;
mod error;
mod excerpt;
mod fold;
mod hasher;
mod hex;
mod input;
mod integer;
mod name;
mod namer;
mod naming;
mod phrase;
mod pieces;
mod read;
mod regidi;
mod scheme;
#[cfg(feature = "serde")]
mod serde;
mod tuned;
mod twoten;
mod wordlist;

pub use error::{Error, ReadError};
pub use excerpt::Excerpt;
pub use hasher::Hasher;
pub use input::{AsBytes, Input};
pub use integer::{Integer, Key};
pub use name::Name;
pub use namer::Namer;
pub use naming::{Naming, Words};
pub use phrase::{Correction, Hex, Phrase};
pub use regidi::Blocklist;
pub use scheme::{Scheme, Short};
pub use wordlist::Wordlist;

/// What generated code and the sibling crates build on.
pub mod internal {
    pub use phf;

    pub use crate::Scheme;
    pub use crate::buffer::SLOT;
    pub use crate::checked::{decode, encode};
    pub use crate::error::Count;
    pub use crate::hex::trim;
    pub use crate::namer::{DEFAULT_SEPARATOR, DEFAULT_WORDS, Tables, namer};
    pub use crate::regidi::{
        BITMAP_BYTES, KEYS, PRIMARY, Ranks, Regidi, SPARE, Substitutes, Syllables, blocklist,
    };
    pub use crate::scheme::{check_option, check_words, list_sizes};
    #[cfg(feature = "alloc")]
    pub use crate::tuned::append;
    pub use crate::twoten::{TWOTEN_WIDTH, Twoten, twoten, twoten_from_parts, twoten_slot};
    pub use crate::wordlist::{Lookup, MAX_WORD_BYTES, fold_case, wordlist};
}
