//! What rustdoc cannot run of docs/lists.md: its build script, and the error that it quotes.

use std::fs;
use std::path::Path;

use crate::consumer::{Consumer, ROOT, SAYHASH, messages, succeed};

/// The first block of the guide whose fence says `kind`.
fn block(kind: &str) -> &'static str {
    let (_, rest) =
        include_str!("../../docs/lists.md").split_once(&format!("```{kind}\n")).unwrap();
    rest.split_once("```").unwrap().0
}

#[test]
fn the_guide_works_in_a_crate_of_its_own() {
    let manifest =
        format!("{SAYHASH}\n[build-dependencies]\nsayhash-codegen = {{ path = '$ROOT/codegen' }}");
    let consumer = Consumer::new("uploads", &manifest, block("rust"));
    let [adjectives, animals] = ["examples/words/adjectives.txt", "examples/words/animals.txt"];
    let sample = |path| fs::read_to_string(Path::new(ROOT).join(path)).unwrap();
    consumer.write(adjectives, sample(adjectives));
    consumer.write(animals, sample(animals).replace("zebra", "otter"));
    let refusal = messages(&mut consumer.cargo("build"), false);
    assert!(refusal.contains(block("text")), "{refusal}");
    consumer.write(animals, sample(animals));
    assert_eq!(succeed(&mut consumer.cargo("run -q")), "brave-otter\n");

    // This program asserts its own name.
    consumer.write("build.rs", block("rust,no_run"));
    consumer.write("src/main.rs", block("rust,ignore"));
    succeed(&mut consumer.cargo("run -q"));
}
