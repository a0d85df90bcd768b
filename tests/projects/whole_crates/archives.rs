//! A crate in a source archive takes its commit from the `.git_archival.txt` that git filled in.

use std::process::Command;
use std::{fs, mem};

use crate::support::consumer::{Consumer, SAYHASH, messages, run, succeed};
use crate::support::git::{commit_all, git};
use crate::support::scratch::scratch;
use sayhash::schemes::PET;

const MAIN: &str = r#"
    const LABEL: &str = concat!(
        sayhash::human!(git, scheme = "pet", dirty = "+", fallback = "none"), " ", sayhash::commit!(fallback = "none")
    );
    fn main() { print!("{LABEL}"); }"#;
const FALLBACK: &str = "none none";
const FILE: &str = ".git_archival.txt";
const TEMPLATE: &str = "node-date: $Format:%cI$\nnode: $Format:%H$\nref-names: $Format:%D$\n";
const EXPORT_SUBST: &str = ".git_archival.txt export-subst";
const OTHER: &str = "15af880a986c40e78c38115e640da2a17528880a";

fn label(id: &str) -> String {
    format!("{} {id}", PET.humanize(id).unwrap())
}

/// A crate that is set up as the guide says, and is not committed yet.
fn project(name: &str) -> Consumer {
    let consumer = Consumer::new(name, SAYHASH, MAIN);
    consumer.write(FILE, TEMPLATE);
    consumer.write(".gitattributes", EXPORT_SUBST);
    consumer
}

/// Commits the consumer, and moves it to an unpacked archive of that commit. Gives the commit's id.
fn release(consumer: &mut Consumer, init: &str) -> String {
    commit_all(consumer, init);
    let source = mem::replace(&mut consumer.folder, scratch().join("release"));
    git(&source, "archive --prefix=release/ -o release.tar HEAD");
    fs::rename(source.join("release.tar"), scratch().join("release.tar")).unwrap();
    // With the time of the commit, cargo could take the files for those of an earlier run.
    succeed(Command::new("tar").args(["-xmf", "release.tar"]).current_dir(scratch()));
    fs::copy(source.join("Cargo.lock"), consumer.folder.join("Cargo.lock")).unwrap();
    git(&source, "rev-parse HEAD")
}

/// Cargo, with a git that does not find the checkout around the test's folder.
fn cargo(consumer: &Consumer) -> Command {
    let mut cargo = consumer.cargo("run");
    cargo.env("GIT_CEILING_DIRECTORIES", scratch().parent().unwrap());
    cargo
}

/// What the program prints when it is compiled anew, as it is not for a new file or repository.
fn rebuilt(consumer: &Consumer) -> String {
    consumer.write("src/main.rs", MAIN);
    succeed(&mut cargo(consumer))
}

#[track_caller]
fn assert_names_and_rests(consumer: &Consumer, id: &str) {
    let (printed, warnings) = run(&mut cargo(consumer));
    assert_eq!(printed, label(id));
    assert!(!warnings.contains("warning"), "{warnings}");
    let again = messages(&mut cargo(consumer), true);
    assert!(!again.contains("Compiling"), "{again}");
}

#[test]
fn the_label_follows_the_file_and_gives_way_to_the_variable() {
    let mut consumer = project("archived");
    let id = release(&mut consumer, "init --object-format=sha1");
    assert_names_and_rests(&consumer, &id);
    consumer.write(FILE, format!("\u{feff}node:\t{} ", OTHER.to_uppercase()));
    assert_names_and_rests(&consumer, OTHER);
    assert_eq!(succeed(cargo(&consumer).env("SAYHASH_COMMIT", &id)), label(&id));
}

#[test]
fn sha256_and_crlf() {
    let mut consumer = project("archived-crlf");
    consumer.write(".gitattributes", format!("{EXPORT_SUBST} text eol=crlf"));
    let id = release(&mut consumer, "init --object-format=sha256");
    let content = fs::read_to_string(consumer.folder.join(FILE)).unwrap();
    assert!(id.len() == 64 && content.contains(&format!("{id}\r\n")), "{content}");
    assert_names_and_rests(&consumer, &id);
}

#[test]
fn a_file_without_a_full_id_is_ignored_until_it_has_one() {
    let mut consumer = project("unfilled");
    consumer.write(".gitattributes", "");
    let id = release(&mut consumer, "init");
    assert_eq!(succeed(&mut cargo(&consumer)), FALLBACK);
    // `%h` gives the first, and a short id may have another name than its commit.
    for node in [&id[..7], &format!("{id}0"), &"g".repeat(40), ""] {
        consumer.write(FILE, format!("node: {node}\nparent-node: {id}\n"));
        assert_eq!(succeed(&mut cargo(&consumer)), FALLBACK, "{node}");
    }
    consumer.write(FILE, format!("node: {id}\n"));
    assert_names_and_rests(&consumer, &id);

    consumer.write(FILE, TEMPLATE);
    consumer.write("src/main.rs", "fn main() { sayhash::commit!(); }");
    let refusal = messages(&mut cargo(&consumer), false);
    assert!(refusal.contains(".git_archival.txt has the full id after `node:`"), "{refusal}");
}

#[test]
fn a_member_takes_the_file_at_the_top_unless_it_is_another_projects() {
    let mut consumer = project("archived-top");
    let manifest = fs::read_to_string(consumer.folder.join("Cargo.toml")).unwrap();
    let (package, _) = manifest.split_once("[workspace]").unwrap();
    let (_, dependencies) = manifest.split_once("[dependencies]").unwrap();
    let member = format!("{}[dependencies]{dependencies}", package.replace("top", "member"));
    consumer.write("crates/app/Cargo.toml", member);
    consumer.write("crates/app/src/main.rs", MAIN);
    let members = "[workspace]\nmembers = ['crates/app']";
    consumer.write("Cargo.toml", manifest.replace("[workspace]", members));
    let id = release(&mut consumer, "init");
    consumer.folder.push("crates/app");
    assert_names_and_rests(&consumer, &id);

    // Each of these shows that the folder `crates` has another origin than the top.
    let submodule = |path| format!("[submodule \"a\"]\n\tpath = {path}\n\turl = ../a\n");
    for (path, content) in [
        ("../.git_archival.txt", TEMPLATE),
        ("../.git", "gitdir: gone"),
        ("../../.gitmodules", &submodule("crates")),
    ] {
        consumer.write(path, content);
        assert_eq!(rebuilt(&consumer), FALLBACK, "{path}");
        fs::remove_file(consumer.folder.join(path)).unwrap();
    }
    consumer.write("../../.gitmodules", submodule("crates/ap"));
    assert_eq!(rebuilt(&consumer), label(&id));
}

#[test]
fn a_packaged_or_vendored_crate_ignores_it() {
    let mut consumer = project("archived-vendored");
    let id = release(&mut consumer, "init");
    assert_eq!(rebuilt(&consumer), label(&id));
    consumer.write(".cargo-checksum.json", "{}");
    assert_eq!(rebuilt(&consumer), FALLBACK);
    fs::remove_file(consumer.folder.join(".cargo-checksum.json")).unwrap();

    let manifest = fs::read_to_string(consumer.folder.join("Cargo.toml")).unwrap();
    let heading = "# THIS FILE IS AUTOMATICALLY GENERATED BY CARGO";
    consumer.write("Cargo.toml", format!("{heading}\n{manifest}"));
    assert_eq!(rebuilt(&consumer), FALLBACK);
    consumer.write(".cargo_vcs_info.json", format!(r#"{{"git": {{"sha1": "{OTHER}"}}}}"#));
    assert_eq!(rebuilt(&consumer), label(OTHER));
}

/// A distribution may keep its recipe in a repository, and unpack the archive there.
#[test]
fn a_repository_around_it_comes_first_once_it_has_committed_the_crate() {
    let mut consumer = project("archived-inside");
    let id = release(&mut consumer, "init");
    git(&scratch(), "init");
    git(&scratch(), "commit --allow-empty -m recipe");
    assert_names_and_rests(&consumer, &id);
    git(&scratch(), "add release");
    git(&scratch(), "commit -m import");
    assert_names_and_rests(&consumer, &git(&scratch(), "rev-parse HEAD"));
}

#[test]
fn a_repository_made_of_it_may_have_moved_on_if_git_cannot_be_asked() {
    let mut consumer = project("archived-imported");
    let id = release(&mut consumer, "init");
    git(&consumer.folder, "init");
    assert_eq!(rebuilt(&consumer), label(&id));
    commit_all(&consumer, "init");
    fs::remove_dir_all(consumer.folder.join(".git/objects")).unwrap();
    assert_eq!(rebuilt(&consumer), FALLBACK);
}

/// RPM's `%autosetup -S git` does this, and so do people who begin from a download.
#[test]
fn a_repository_made_of_it_is_doubted_and_a_new_crate_in_it_has_no_label() {
    let mut consumer = project("archived-forked");
    let upstream = release(&mut consumer, "init");
    commit_all(&consumer, "init");
    let own = git(&consumer.folder, "rev-parse HEAD");
    let (printed, warnings) = run(&mut cargo(&consumer));
    assert_eq!(printed, label(&own));
    assert!(warnings.contains(&format!("set SAYHASH_COMMIT to {upstream}")), "{warnings}");
    let (printed, warnings) = run(cargo(&consumer).env("SAYHASH_COMMIT", &upstream));
    assert!(printed == label(&upstream) && !warnings.contains("warning"), "{warnings}");

    let top = consumer.folder.clone();
    let manifest = fs::read_to_string(top.join("Cargo.toml")).unwrap();
    consumer.folder.push("new");
    consumer.write("Cargo.toml", manifest.replace("forked", "new"));
    assert_eq!(rebuilt(&consumer), FALLBACK);

    consumer.folder = top;
    consumer.write(FILE, TEMPLATE);
    git(&consumer.folder, "commit -am restore");
    assert_names_and_rests(&consumer, &git(&consumer.folder, "rev-parse HEAD"));
}

#[test]
fn the_zeros_that_stand_for_no_commit_get_no_name() {
    let consumer = project("zeros");
    let zeros = "0".repeat(40) + "-dirty";
    assert_eq!(succeed(cargo(&consumer).env("SAYHASH_COMMIT", zeros)), FALLBACK);
}

#[cfg(unix)]
#[test]
fn the_guides_recipe_keeps_a_file_that_is_there() {
    let guide = include_str!("../../../docs/labels.md").split_once("## Source archives").unwrap().1;
    let recipe = guide.split("```").nth(1).unwrap().strip_prefix("sh").unwrap();
    let follow = || {
        succeed(Command::new("sh").args(["-c", recipe]).current_dir(scratch()));
        fs::read_to_string(scratch().join(FILE)).unwrap()
    };
    fs::write(scratch().join(".gitattributes"), "* text=auto").unwrap();
    assert_eq!(follow(), "node: $Format:%H$\n");
    let attributes = fs::read_to_string(scratch().join(".gitattributes")).unwrap();
    assert_eq!(Vec::from_iter(attributes.lines()), ["* text=auto", EXPORT_SUBST]);
    fs::write(scratch().join(FILE), TEMPLATE).unwrap();
    assert_eq!(follow(), TEMPLATE);
}
