//! Whole crates that depend on sayhash, built with cargo.

// The macros, the library and the command give the same names.
mod agreement;
// `human!(git)` in a source archive, which has a `.git_archival.txt`.
mod archives;
// What a release binary holds of sayhash.
mod binary_size;
// `Lists::generate` in a build script.
mod build_scripts;
// A changed file or variable gives a new name at the next build.
mod changed_inputs;
// `human!(git)` follows the commit, in each kind of repository.
mod commits;
// `human!` of a constant: the recorded names, and what stops the build.
mod constants;
// `dirty` marks a label for as long as the tree has edits.
mod dirty_mark;
// rust-analyzer shows no false error.
mod editor;
// The macro and the command refuse the ids of the shared table.
mod ids;
// A label stands in `concat!`, patterns and attributes, whatever it had to read.
mod literal_positions;
// The crates in `examples/`, and what rustdoc cannot run of the guides.
mod manual;
// A label is never stale where cargo has nothing to watch, also with sccache and nightly cargo.
mod nothing_to_watch;
// The table of spellings of a digest, through the library, the macro and the command.
mod spellings;
// Crates with unusual paths, dependencies, lints or build systems.
mod unusual_crates;

use crate::support::consumer::{Consumer, succeed};

const CLASSIC: &str = include_str!("../../../data/classic.txt");
const WITH_SCRIPT: &str = "sayhash = { path = '$ROOT' }\n[build-dependencies]\nsayhash-codegen = { path = '$ROOT/codegen' }";

/// What the consumer's program prints.
fn run(consumer: &Consumer) -> String {
    succeed(&mut consumer.cargo("run -q"))
}
