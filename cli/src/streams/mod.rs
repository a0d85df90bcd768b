//! Input and output: files, lines, results and messages.

pub(crate) mod console;
pub(crate) mod files;
pub(crate) mod lines;
pub(crate) mod pipe;
mod split;
