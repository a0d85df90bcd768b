//! `human!(git)` and `commit!` follow the commit of a crate that has no build script.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

use crate::support::command::command;
use crate::support::consumer::{Consumer, SAYHASH, messages, run, succeed};
use crate::support::git::{commit_all, first_commit, git, git_command, without_git_settings};
use crate::support::skip;
use sayhash::CLEAR;

const MAIN: &str = r#"
    const VERSION: &str = concat!("1.4 (", sayhash::human!(git, scheme = "clear", dirty = "", fallback = "unreleased"), ")");
    fn main() { print!("{VERSION} {}", sayhash::commit!(fallback = "unknown")); }"#;
const STRICT: &str = "fn main() { print!(\"{}\", sayhash::human!(git)); }";
const FALLBACK: &str = "1.4 (unreleased) unknown";
const OTHER: &str = "7528880a986c40e78c38115e640da2a17528880a";

fn label(id: &str) -> String {
    format!("1.4 ({}) {id}", CLEAR.humanize(id).unwrap())
}

fn committed(name: &str, init: &str) -> Consumer {
    let consumer = Consumer::new(name, SAYHASH, MAIN);
    commit_all(&consumer, init);
    consumer
}

/// Runs `init` so that each ref has a file, whatever git's default is. A git before 2.45 has no
/// other format, and would refuse `--ref-format`.
fn init_with_ref_files(consumer: &Consumer, init: &str) {
    succeed(git_command(&consumer.folder, init).env("GIT_DEFAULT_REF_FORMAT", "files"));
}

fn committed_with_ref_files(name: &str, init: &str) -> Consumer {
    let consumer = Consumer::new(name, SAYHASH, MAIN);
    init_with_ref_files(&consumer, init);
    first_commit(&consumer);
    consumer
}

/// A folder beside the consumer that does not exist yet.
fn beside(consumer: &Consumer, suffix: &str) -> PathBuf {
    let folder = consumer.folder.with_extension(suffix);
    let _ = fs::remove_dir_all(&folder);
    folder
}

/// Runs each git command in turn. After each, the program has the name of HEAD.
fn assert_follows(consumer: &Consumer, steps: &[&str]) {
    for step in steps {
        git(&consumer.folder, step);
        let (printed, messages) = run(&mut consumer.cargo("run"));
        assert_eq!(printed, label(&git(&consumer.folder, "rev-parse HEAD")), "after {step}");
        assert!(!messages.contains("warning"), "after {step}: {messages}");
    }
}

fn assert_rests(consumer: &Consumer) {
    consumer.write("notes.txt", fastrand::u64(..).to_string());
    git(&consumer.folder, "add notes.txt");
    git(&consumer.folder, "status");
    let (_, messages) = run(&mut consumer.cargo("run -v"));
    assert!(!messages.contains("Dirty") && !messages.contains("Compiling"), "{messages}");
}

const MOVES: [&str; 6] = [
    "status",
    "commit --allow-empty -m second",
    "checkout -b topic HEAD~1",
    "commit --allow-empty -m third",
    "reset --hard HEAD~1",
    "checkout --detach",
];

#[test]
fn the_name_follows_head_and_leads_back_to_it() {
    let consumer = committed("plain", "init -b main");
    assert_follows(&consumer, &MOVES);
    assert_follows(&consumer, &["commit --allow-empty -m detached", "checkout main"]);
    assert_rests(&consumer);

    let (printed, _) = run(&mut consumer.cargo("run"));
    let name = printed.split(['(', ')']).nth(1).unwrap();
    let id = succeed(Command::new(command()).args(["reverse", "-s", "clear", name]));
    assert_eq!(git(&consumer.folder, &format!("show -s --format=%s {}", id.trim())), "second");
}

#[test]
fn packed_refs_and_sha256_objects() {
    let consumer = committed_with_ref_files("packed", "init -b main --object-format=sha256");
    assert_follows(&consumer, &["status", "pack-refs --all"]);
    assert_rests(&consumer);
    assert_follows(&consumer, &["commit -m loose", "gc -q", "reset --soft HEAD~1"]);
}

#[test]
fn reftable() {
    let probe = Consumer::new("reftable", SAYHASH, MAIN);
    if !git_command(&probe.folder, "init --ref-format=reftable").output().unwrap().status.success()
    {
        return skip::skip_without("git 2.45 or later");
    }
    let mut consumer = committed("reftable", "init -b main --ref-format=reftable");
    assert_follows(&consumer, &MOVES);
    assert_rests(&consumer);
    let tree = beside(&consumer, "tree");
    git(&consumer.folder, "worktree add ../reftable.tree");
    consumer.folder = tree;
    assert_follows(&consumer, &["status", "commit --allow-empty -m a", "checkout --detach HEAD~1"]);
}

#[test]
fn a_worktree_and_a_submodule() {
    let mut consumer = committed("linked-tree", "init -b main");
    let (tree, outer) = (beside(&consumer, "tree"), beside(&consumer, "outer"));
    let steps = ["status", "commit --allow-empty -m a", "checkout HEAD~1"];
    git(&consumer.folder, "worktree add ../linked-tree.tree");
    consumer.folder = tree;
    assert_follows(&consumer, &steps);
    assert_rests(&consumer);

    // Cloned only now, since cargo takes older sources for those that it built in the worktree.
    git(&consumer.folder, "init ../linked-tree.outer");
    git(&outer, "submodule add ../linked-tree inner");
    git(&outer, "commit -m outer");
    consumer.folder = outer.join("inner");
    assert_follows(&consumer, &steps);
    assert_rests(&consumer);
}

#[test]
fn a_branch_with_no_file_and_no_reflog_warns_and_is_not_stale() {
    let consumer = committed_with_ref_files("unwatchable", "init -b main");
    git(&consumer.folder, "config core.logAllRefUpdates false");
    git(&consumer.folder, "pack-refs --all");
    fs::remove_dir_all(consumer.folder.join(".git/logs")).unwrap();
    let (_, messages) = run(&mut consumer.cargo("run"));
    assert!(messages.contains("warning") && messages.contains("neither a file nor a reflog"));
    assert_follows(&consumer, &["commit --allow-empty -m second"]);
    assert_rests(&consumer);
}

#[test]
fn the_variable_comes_first() {
    let consumer = committed("variable", "init -b main");
    let head = git(&consumer.folder, "rev-parse HEAD");
    let with = |value: &str| run(consumer.cargo("run").env("SAYHASH_COMMIT", value)).0;
    assert_eq!(run(&mut consumer.cargo("run")).0, label(&head));
    assert_eq!(with(OTHER), label(OTHER));
    assert_eq!(with(&format!("{}\n", "AB".repeat(32))), label(&"ab".repeat(32)));
    assert_eq!(with(""), label(&head));
    let refusal = messages(consumer.cargo("build").env("SAYHASH_COMMIT", "main"), false);
    assert!(refusal.contains("SAYHASH_COMMIT is \"main\", which is no commit id"), "{refusal}");
}

#[test]
fn an_unpacked_crate_never_takes_the_commit_around_it() {
    let consumer = committed("vendored", "init -b main");
    consumer.write(
        ".cargo_vcs_info.json",
        format!("{{\n  \"git\": {{\n    \"sha1\": \"{OTHER}\"\n  }}\n}}"),
    );
    consumer.write(".cargo-checksum.json", "{}");
    consumer.write("src/main.rs", MAIN);
    assert_eq!(run(&mut consumer.cargo("run")).0, label(OTHER));
    fs::remove_file(consumer.folder.join(".cargo_vcs_info.json")).unwrap();
    assert_eq!(run(&mut consumer.cargo("run")).0, FALLBACK);

    let mut inner = Consumer::new("untracked", SAYHASH, MAIN);
    fs::rename(&inner.folder, consumer.folder.join("inner")).unwrap();
    inner.folder = consumer.folder.join("inner");
    assert_eq!(run(&mut inner.cargo("run")).0, FALLBACK);
    git(&consumer.folder, "add inner");
    assert_follows(&inner, &["commit -m tracked", "commit --allow-empty -m again"]);
}

/// `prepare` takes the commit away. The fallback is used, and without one the error has `cause`.
fn assert_has_no_commit(consumer: &Consumer, cause: &str, prepare: impl Fn(&mut Command)) {
    let cargo = |main| {
        consumer.write("src/main.rs", main);
        let mut cargo = consumer.cargo("run");
        prepare(&mut cargo);
        cargo
    };
    let refusal = messages(&mut cargo(STRICT), false);
    for part in [cause, "SAYHASH_COMMIT", ".cargo_vcs_info.json", "git repository", "fallback"] {
        assert!(refusal.contains(part), "{part}: {refusal}");
    }
    let (printed, messages) = run(&mut cargo(MAIN));
    assert_eq!(printed, FALLBACK);
    assert!(messages.contains("warning") && messages.contains(cause), "{messages}");
}

#[test]
fn no_repository_and_no_commit_yet() {
    let consumer = Consumer::new("unborn", SAYHASH, MAIN);
    let above = consumer.folder.parent().unwrap();
    assert_has_no_commit(&consumer, "not in a git repository", |cargo| {
        cargo.env("GIT_CEILING_DIRECTORIES", above);
    });
    // Reftable has a file to watch even before the first commit, so it gets no warning.
    init_with_ref_files(&consumer, "init -b main");
    assert_has_no_commit(&consumer, "no commit yet", |_| {});
    git(&consumer.folder, "add .");
    assert_follows(&consumer, &["commit -m first"]);
}

#[test]
fn the_fallback_goes_with_the_first_commit_of_a_new_repository() {
    let consumer = Consumer::new("initialised", SAYHASH, MAIN);
    let above = consumer.folder.parent().unwrap();
    let build = || run(consumer.cargo("run").env("GIT_CEILING_DIRECTORIES", above)).0;
    assert_eq!(build(), FALLBACK);
    commit_all(&consumer, "init -b main");
    assert_eq!(build(), label(&git(&consumer.folder, "rev-parse HEAD")));
}

#[test]
fn a_short_id_gets_the_name_of_its_commit_or_an_error() {
    let consumer = Consumer::new("abbreviated", SAYHASH, MAIN);
    let cargo = |digits: usize| {
        let mut cargo = consumer.cargo("run");
        cargo.env("SAYHASH_COMMIT", &OTHER[..digits]);
        cargo
    };
    for digits in [10, 18] {
        let (printed, messages) = run(&mut cargo(digits));
        assert_eq!(printed, label(OTHER).replace(OTHER, &OTHER[..digits]));
        assert!(!messages.contains("warning"), "{messages}");
    }
    let mixed = MAIN.replace("dirty", "mix = true, dirty");
    let keeping = MAIN.replace("dirty", "short = \"keep\", dirty");
    for (main, digits) in [(&*keeping, 7), (&mixed, 12), (STRICT, 12), (STRICT, 32)] {
        consumer.write("src/main.rs", main);
        let refusal = messages(&mut cargo(digits), false);
        assert!(
            refusal.contains("SAYHASH_COMMIT is") && refusal.contains("give the full id"),
            "{refusal}"
        );
    }
}

#[test]
fn a_copy_of_head_and_refs_without_the_objects() {
    let consumer = committed("docker", "init -b main");
    let objects = consumer.folder.join(".git/objects");
    fs::rename(&objects, beside(&consumer, "objects")).unwrap();
    fs::create_dir(objects).unwrap();
    assert_has_no_commit(&consumer, "`.git/objects` lacks that commit", |_| {});
}

#[test]
fn a_folder_of_another_user_and_a_missing_git() {
    let consumer = committed("refused", "init -b main");
    assert_has_no_commit(&consumer, "another user owns it", |cargo| {
        without_git_settings(cargo.env("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1"));
    });
    let path = path_without_git(&consumer);
    assert_has_no_commit(&consumer, "git is not installed", |cargo| {
        cargo.env("PATH", &path);
    });
}

/// Git shares its folder with the linker, so this is a folder of links to all the other tools.
#[cfg(unix)]
fn path_without_git(consumer: &Consumer) -> OsString {
    let tools = beside(consumer, "tools");
    fs::create_dir(&tools).unwrap();
    let folders = env::split_paths(&env::var_os("PATH").unwrap()).collect::<Vec<_>>();
    for tool in folders.iter().filter_map(|it| fs::read_dir(it).ok()).flatten().flatten() {
        if tool.file_name() != "git" {
            let _ = std::os::unix::fs::symlink(tool.path(), tools.join(tool.file_name()));
        }
    }
    tools.into()
}

/// Git has folders of its own.
#[cfg(windows)]
fn path_without_git(_: &Consumer) -> OsString {
    let path = env::var_os("PATH").unwrap();
    env::join_paths(env::split_paths(&path).filter(|it| !it.join("git.exe").exists())).unwrap()
}
