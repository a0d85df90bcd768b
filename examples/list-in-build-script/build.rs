//! Validates the list and compiles it into a table.

fn main() {
    sayhash_codegen::Lists::new().wordlist("../words/animals.txt").generate("animals.rs");
}
