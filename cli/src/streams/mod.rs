//! Input and output: encodings, blocks, lines, results and messages.

pub(crate) mod blocks;
pub(crate) mod console;
pub(crate) mod lines;
pub(crate) mod pipe;
mod split;
pub(crate) mod text;
