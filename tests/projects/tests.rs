//! Tests that run another tool. Plain `cargo test` leaves them out, and `--workspace` runs them.
//!
//! A test that has to build a crate goes in `whole_crates/`, whose `mod.rs` says which module. A
//! test of what Python or JavaScript does alone goes in `python/tests` or `js/tests`, and one that
//! holds a package against Rust goes in `packages/`.

// The Python and JavaScript packages. They take longest, so their name has them start first.
mod packages;
// No tests: scratch crates, git, sccache and Python's environment.
mod support;
// Crates that depend on sayhash, built with cargo.
mod whole_crates;

/// The checkout.
const ROOT: &str = {
    let here = env!("CARGO_MANIFEST_DIR");
    here.split_at(here.len() - "/tests/projects".len()).0
};
