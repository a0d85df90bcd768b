//! What the macro costs a user's debug build.

use std::fs;
use std::path::Path;

use crate::ROOT;
use crate::support::consumer::{Consumer, SAYHASH, succeed};
use crate::support::git::commit_all;
use crate::{in_turn, median, row, seconds};

pub(crate) fn run() {
    clean_build();
    let classic = fs::read(Path::new(ROOT).join("data/classic.txt")).unwrap();
    large_list();
    large_repository();
    let literals = Consumer::new("literals", SAYHASH, &thousand(|hex| format!("\"{hex}\"")));
    let options = [
        ("", ""),
        (", regidi", ", scheme = \"regidi\""),
        (", one list file", ", wordlist = \"words.txt\""),
    ];
    for (work, option) in options {
        let calls = Consumer::new(
            "calls",
            SAYHASH,
            &thousand(|hex| format!("sayhash::human!(\"{hex}\"{option})")),
        );
        calls.write("words.txt", &classic);
        rebuild(&calls);
        let (ours, theirs) = in_turn(7, || rebuild(&calls), || rebuild(&literals));
        let (work, more) =
            (format!("1,000 `human!` calls{work}"), format!("{:.2} s more", ours - theirs));
        row([&work, &format!("{ours:.2} s"), "string literals", &format!("{theirs:.2} s"), &more]);
    }
}

/// A crate that has thiserror too shares syn with it, as most do with some dependency.
fn clean_build() {
    // From a git URL, as from a registry, cargo builds without incremental state.
    let (sayhash, thiserror) = ("sayhash = { git = 'file://$ROOT' }\n", "thiserror = '2'\n");
    let human = "const _: &str = sayhash::human!(\"7528880a\");";
    let derive = "#[derive(Debug, thiserror::Error)] #[error(\"no\")] pub struct No;";
    let consumer = |name: &str, manifest: &str, items: &str| {
        let mut consumer = Consumer::new(name, manifest, &format!("{items} fn main() {{}}"));
        consumer.target = consumer.folder.join("target");
        succeed(&mut consumer.cargo("fetch -q"));
        consumer
    };
    let build = |consumer: &Consumer| {
        let _ = fs::remove_dir_all(&consumer.target);
        seconds(|| drop(succeed(&mut consumer.cargo("build -q --offline"))))
    };
    let peer = consumer("one-thiserror", thiserror, derive);
    for (work, ours) in [
        ("Clean build, one `human!`", consumer("one-human", sayhash, human)),
        (
            "Clean build, both",
            consumer("both", &[sayhash, thiserror].concat(), &[human, derive].concat()),
        ),
    ] {
        let (ours, theirs) = in_turn(5, || build(&ours), || build(&peer));
        let ratio = format!("{:.2}× the time", ours / theirs);
        row([
            work,
            &format!("{ours:.2} s"),
            "one thiserror derive",
            &format!("{theirs:.2} s"),
            &ratio,
        ]);
    }
}

fn large_list() {
    let main = |value: &str| {
        format!(
            "static LIST: sayhash::lists::Wordlist = {value};\nfn main() {{ println!(\"{{LIST:?}}\"); }}"
        )
    };
    let large = Consumer::new(
        "large-list",
        SAYHASH,
        &main("sayhash::wordlist!(\"words.txt\", scheme = \"clear\")"),
    );
    let small = Consumer::new("small-list", SAYHASH, &main("sayhash::wordlist!()"));
    let mut random = fastrand::Rng::with_seed(4);
    let mut words = std::collections::BTreeSet::new();
    while words.len() < 65_536 {
        words.insert(
            (0..random.usize(4..12)).map(|_| random.lowercase()).chain(['\n']).collect::<String>(),
        );
    }
    large.write("words.txt", String::from_iter(words));
    rebuild(&small);
    let (ours, theirs) = in_turn(3, || rebuild(&large), || rebuild(&small));
    let more = format!("{:.2} s more", ours - theirs);
    row([
        "`wordlist!` of 65,536 words",
        &format!("{ours:.2} s"),
        "256 words",
        &format!("{theirs:.2} s"),
        &more,
    ]);
}

/// A build with nothing to do, but for a library that has to ask git whether the tree has edits.
fn large_repository() {
    let main = "fn main() { println!(\"{}\", labelled::LABEL); }";
    let consumer = Consumer::new("labelled", SAYHASH, main);
    (0..50_000).for_each(|at| consumer.write(&format!("files/{}/{at}", at / 100), at.to_string()));
    let library = |option: &str| {
        let text = format!("pub const LABEL: &str = sayhash::human!(git{option});");
        consumer.write("src/lib.rs", text);
    };
    let build = || seconds(|| drop(succeed(&mut consumer.cargo("build -q --offline"))));
    let [ours, theirs] = ["", ", dirty = \"\""].map(|option| {
        library(option);
        commit_all(&consumer, "init");
        median((0..7).map(|_| build()).collect())
    });
    row([
        "No change, with a label in a library, among 50,000 files",
        &format!("{ours:.2} s"),
        "`dirty = \"\"`",
        &format!("{theirs:.2} s"),
        &format!("{:.2} s more", ours - theirs),
    ]);
}

fn thousand(expression: impl Fn(&str) -> String) -> String {
    let mut random = fastrand::Rng::with_seed(3);
    let items: Vec<String> =
        (0..1000).map(|_| expression(&format!("{:032x}", random.u128(..)))).collect();
    format!(
        "const NAMES: [&str; 1000] = [\n{}\n];\nfn main() {{ println!(\"{{NAMES:?}}\"); }}",
        items.join(",\n")
    )
}

/// Builds just the crate itself, from nothing.
fn rebuild(consumer: &Consumer) -> f64 {
    consumer.write("src/main.rs", fs::read(consumer.folder.join("src/main.rs")).unwrap());
    seconds(|| drop(succeed(consumer.cargo("build -q --offline").env("CARGO_INCREMENTAL", "0"))))
}
