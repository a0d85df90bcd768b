//! From words as someone typed them to indices, and from those to a digest.

mod checksum;
mod hex;
mod letters;
mod phrase;
mod ranks;
mod runs;
mod tokens;
mod words;

pub(crate) use checksum::{decode, encode};
pub use hex::Hex;
pub use phrase::{Correction, Phrase, bounds};
pub use tokens::marks_in;
pub(crate) use words::read;
