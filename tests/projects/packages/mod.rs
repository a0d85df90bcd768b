//! Builds each package, runs its own tests, and holds it against the macros and the library.

mod javascript;
mod python;
mod shared_lists;
