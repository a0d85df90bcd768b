//! Parses the digests that people paste, and matches the [`words`] that they type.
//!
//! This crate is a part of `sayhash`, and knows nothing of its schemes. Its interface may change
//! in any release, so depend on `sayhash` instead.
#![no_std]

// Each module imports only from those above it here.
mod error;
mod text;

mod digest;

mod algorithm;
mod base64;
mod plain;

mod hex;

mod groups;
mod labelled;

mod clue;

mod line;

pub mod integer;
pub mod words;

pub use algorithm::{digest_len, is_hash_length};
pub use base64::{base64_digest, base64_len, is_base64};
pub use clue::Clue;
pub use digest::{Digest, MAX_DECODED_BYTES, Reader};
pub use error::Error;
pub use groups::{MAX_SHORT_ID_DIGITS, MIN_HASH_DIGITS, MIN_ID_DIGITS, UUID};
pub use line::{clue_in_text, decode_simple_line, lone_digest, read_hex, read_line};
pub use plain::{decode_plain, plain_digest, read_plain};
pub use text::trim;
