//! Builds each package, runs its own tests, and holds it against the macros and the library.

mod javascript;
mod python;
mod same_answers;
mod shared_lists;
