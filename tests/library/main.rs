//! The public interface, in this process. A test goes here unless it has to run another tool
//! (`tests/projects`), or to see a compile error (`tests/ui`).

// Naming never allocates.
mod allocations;
// The option `case`.
mod case;
// The rules of the `clear` list, and reading names back.
mod clear;
// `human!` of a constant, and the `const fn`s of `Namer`.
mod constants;
// A search after the lists changed, and guesses.
mod find;
// `digest_of`, and the ids that are refused without it.
mod ids;
// The types, conversions and errors that a program meets.
mod interface;
// Lists in other languages and scripts.
mod languages;
// Users' lists: how files are saved, every message, substitutions and blocklists.
mod lists;
// The macros, against recorded names and against the runtime.
mod macros;
// The `pet` scheme and its lists.
mod pet;
// `encode` and `decode`.
mod phrases;
// A list for each place in a name.
mod places;
// Random input, against a plain reading of docs/schemes.md.
mod properties;
// `ranges`, which say what to fetch from a database.
mod ranges;
// `Search`, which finds names in a message.
mod search;
// No tests: the seed of the property tests.
mod seeded;
// The recorded names of the programs that sayhash replaces.
mod vectors;
// `Phrase::prefix`, and comparing a phrase with a name.
mod way_back;
