//! The options, and the calls that join the stages.

mod hasher;
mod naming;
mod options;
mod plan;
mod reading;
mod spelling;
mod words;
mod writers;

pub use hasher::Hasher;
#[cfg(feature = "alloc")]
pub use naming::append;
pub use naming::{Naming, regidi_name, twoten_name};
pub use options::{
    DEFAULT_SEPARATOR, Namer, Tables, default_words, namer, places, separator, word_count,
};
pub use reading::{
    decode, encode, encode_digest, regidi_key_at, regidi_syllables, twoten_from_parts,
};
pub use words::{Words, each_index};
