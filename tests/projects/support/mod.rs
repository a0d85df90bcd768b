//! What the tests and the benchmarks run other tools with.
#![allow(dead_code, reason = "the tests and the benchmarks each use a part of it")]

pub(crate) mod command;
#[cfg(unix)]
pub(crate) mod compiler;
pub(crate) mod consumer;
pub(crate) mod environment;
pub(crate) mod git;
pub(crate) mod sccache;
pub(crate) mod scratch;
pub(crate) mod skip;
mod target;
