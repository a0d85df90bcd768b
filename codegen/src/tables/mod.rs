//! The third stage: from valid lists to tables, in memory and as Rust source.

pub(crate) mod emit;
pub(crate) mod layout;
pub(crate) mod loaded;
pub(crate) mod statics;
