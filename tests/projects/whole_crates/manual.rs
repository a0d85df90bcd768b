//! What rustdoc cannot run of the manual: the crates in `examples/`, a build script, and quoted errors.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::ROOT;
use crate::support::command::command;
use crate::support::consumer::{Consumer, SAYHASH, messages, succeed};

/// The first block of the guide whose fence says `kind`.
fn block(kind: &str) -> &'static str {
    let (_, rest) =
        include_str!("../../../docs/lists.md").split_once(&format!("```{kind}\n")).unwrap();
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
    assert!(include_str!("../../../README.md").contains(block("text")));
    consumer.write(animals, sample(animals));
    assert_eq!(succeed(&mut consumer.cargo("run -q")), "brave-otter\n");

    // This program asserts its own name.
    consumer.write("build.rs", block("rust,no_run"));
    consumer.write("src/main.rs", block("rust,ignore"));
    succeed(&mut consumer.cargo("run -q"));
}

#[test]
fn the_examples_print_their_names() {
    let consumer = Consumer::new("examples", "", "");
    let example = |name| {
        succeed(
            consumer
                .cargo(&format!("run -q --locked -p {name}"))
                .current_dir(Path::new(ROOT).join("examples")),
        )
    };
    let without_std = cfg!(unix).then_some("static-list");
    for name in ["list-in-macro", "list-in-build-script"].into_iter().chain(without_std) {
        assert_eq!(example(name), "aardvark-albatross-alligator-zebra\n");
    }
    let commit = succeed(Command::new("git").args(["rev-parse", "HEAD"]).current_dir(ROOT));
    // This checkout may have edits.
    let label = example("git-label").replace("-dirty", "");
    assert_eq!(label, format!("{}\n", sayhash::humanize(&commit).unwrap()));
    assert_eq!(label, succeed(Command::new(command()).arg(commit)));
}
