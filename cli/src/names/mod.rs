//! What the commands share: naming what they read, and reading the names that people type.

pub(crate) mod advice;
pub(crate) mod output;
mod title_case;
pub(crate) mod typed;
