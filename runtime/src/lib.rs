//! The naming schemes of `sayhash`, over borrowed tables: no allocation, no I/O, no built-in list.
//!
//! This crate is a part of `sayhash`. Only what that crate re-exports is a stable interface.
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// Each module imports only from those above it here.
pub mod catalog;
mod excerpt;
pub mod limits;
mod pieces;

mod error;
pub mod tables;

mod input;
mod name;

mod schemes;

mod naming;
mod phrase;

mod namer;

mod constant;
mod hasher;
pub mod inspect;
#[cfg(feature = "serde")]
mod serde;

pub use catalog::{ParseError, Scheme, Setting, Short};
pub use error::{Count, Error, Id, ReadError, check_length, check_setting, check_words};
pub use excerpt::Excerpt;
pub use hasher::Hasher;
pub use input::{AsBytes, Identifier, Input, Integer, Key, digest_of};
pub use name::Name;
pub use namer::{Namer, decode, encode};
pub use naming::{Naming, Words};
pub use phrase::{Correction, Hex, Phrase};
pub use tables::{Blocklist, Wordlist};

/// What generated code refers to.
#[doc(hidden)]
pub mod internal {
    pub use phf;

    pub use crate::catalog::{Edition, Scheme, Short};
    pub use crate::constant::Constant;
    pub use crate::namer::{namer, sealed};
    pub use crate::tables::seal::Seal;
    pub use crate::tables::{
        Added, Lookup, Regidi, Substitutes, Tables, Twoten, WordTable, Wordlists, blocklist,
        wordlist,
    };
}
