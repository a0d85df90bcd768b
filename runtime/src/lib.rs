//! The naming schemes of `sayhash`, over borrowed tables: no allocation, no I/O, no built-in list.
//!
//! This crate is a part of `sayhash`. Only what that crate re-exports is a stable interface.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// Each module imports only from those above it here.
#[macro_use]
mod catalog;

mod excerpt;
mod limits;

mod error;

mod tables;

mod input;

mod schemes;

mod output;

mod reading;

mod namer;

pub use catalog::{ParseError, Scheme, Short};
pub use error::{Error, ReadError};
pub use excerpt::Excerpt;
pub use input::{AsBytes, Input, Integer, Key};
pub use namer::{Hasher, Namer, Naming, Words};
pub use output::Name;
pub use reading::{Correction, Hex, Phrase};
pub use tables::{Blocklist, Wordlist};

/// What generated code and the sibling crates build on.
pub mod internal {
    pub use phf;

    pub use crate::catalog::{Edition, Kind, Scheme, Setting, WordKind, kind, takes};
    pub use crate::error::{Count, check_setting, check_words};
    pub use crate::input::{
        DECODED, Digest, LONG_ENOUGH_TO_END, Line, base64_digest, base64_len, decode_plain,
        decode_usual_line, digest_len, is_base64, is_usual_digest_len, plain_digest, read_line,
        trim,
    };
    pub use crate::limits::{MAX_PHRASE_WORDS, MAX_WORD_BYTES};
    #[cfg(feature = "alloc")]
    pub use crate::namer::append;
    pub use crate::namer::{
        DEFAULT_SEPARATOR, Tables, decode, default_words, each_index, encode, encode_digest, namer,
        places, regidi_key_at, regidi_name, regidi_syllables, separator, twoten_from_parts,
        twoten_name, word_count,
    };
    pub use crate::reading::{bounds, marks_in};
    pub use crate::schemes::twoten::{TWOTEN_WIDTH, twoten_slot};
    pub use crate::tables::{
        KEYS, Lookup, PRIMARY, Places, Regidi, SLOT, SPARE, Substitutes, Twoten, WordTable,
        blocklist, entry, fold_case, is_joiner, word_key, wordlist,
    };
}
