//! What the commands share: naming what they read, and reading the names that people type.

pub(crate) mod advice;
pub(crate) mod alike;
pub(crate) mod output;
pub(crate) mod typed;
