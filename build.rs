//! Compiles the lists in `data/` into the tables of `src/tables.rs`.

fn main() {
    sayhash_codegen::internal::generate_built_in("tables.rs");
}
