//! From indices to text: `Name`, `String`, `Display` and serde.

mod buffer;
mod name;
mod pieces;
#[cfg(feature = "serde")]
mod serde;

pub(crate) use buffer::{Buffer, Filled, Room, on_stack};
#[cfg(feature = "alloc")]
pub(crate) use buffer::{append, string};
pub use name::Name;
pub(crate) use pieces::{Sink, pad, separated};
