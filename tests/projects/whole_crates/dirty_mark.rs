//! `dirty` marks a label for just as long as the sources differ from the commit.

use std::fs;
use std::process::Command;

use crate::support::consumer::{Consumer, SAYHASH, messages, run, succeed};
use crate::support::git::{commit_all, git};
#[cfg(unix)]
use crate::support::{compiler, sccache, skip};
use sayhash::schemes::PET;

/// In `concat!`, the calls have to be literals.
const LABEL: &str = r#"concat!(
    sayhash::human!(git, scheme = "pet", dirty = " (edited)"), " ", sayhash::commit!(dirty = "-dirty")
)"#;
const OTHER: &str = "15af880a986c40e78c38115e640da2a17528880a";

fn printing(label: &str) -> String {
    format!("const LABEL: &str = {label};\nfn main() {{ print!(\"{{LABEL}}\"); }}\n")
}

fn committed(name: &str, main: &str) -> Consumer {
    let consumer = Consumer::new(name, SAYHASH, main);
    consumer.write("read me.txt", "first");
    consumer.write("fw.bin", b"\xff\x01");
    commit_all(&consumer, "init -b main");
    consumer
}

/// What `LABEL` has to be. Git is asked last, since `git describe` rewrites the index.
#[track_caller]
fn assert_label(consumer: &Consumer, printed: &str, is_dirty: bool) {
    let described = git(&consumer.folder, "describe --always --abbrev=64 --dirty");
    assert_eq!(described.ends_with("-dirty"), is_dirty, "git disagrees with the test");
    let mark = if is_dirty { " (edited)" } else { "" };
    let name = PET.humanize(described.trim_end_matches("-dirty")).unwrap();
    assert_eq!(printed, format!("{name}{mark} {described}"));
}

#[track_caller]
fn assert_builds(consumer: &Consumer, cargo: &mut Command, is_dirty: bool) {
    let (printed, messages) = run(cargo);
    assert!(!messages.contains("warning"), "{messages}");
    assert_label(consumer, &printed, is_dirty);
}

#[track_caller]
fn assert_rests(consumer: &Consumer) {
    let messages = messages(&mut consumer.cargo("build -v"), true);
    assert!(!messages.contains("Compiling"), "{messages}");
}

#[test]
fn a_program_follows_an_edit_a_revert_and_a_commit() {
    let main = printing(LABEL);
    let consumer = committed("edited", &main);
    let assert_is_dirty = |is_dirty| {
        assert_builds(&consumer, &mut consumer.cargo("run"), is_dirty);
        assert_rests(&consumer);
    };
    consumer.write("untracked.txt", "");
    assert_is_dirty(false);
    consumer.write("src/main.rs", format!("{main}// edit"));
    assert_is_dirty(true);

    // The last edit to be taken back is in a file that is not compiled.
    consumer.write("read me.txt", "second");
    consumer.write("src/main.rs", &main);
    assert_is_dirty(true);
    consumer.write("read me.txt", "first");
    assert_is_dirty(false);

    consumer.write("src/main.rs", format!("{main}// staged"));
    git(&consumer.folder, "add src");
    consumer.write("src/main.rs", format!("{main}// staged, and then edited"));
    assert_is_dirty(true);
    git(&consumer.folder, "commit -a -m second");
    assert_is_dirty(false);
}

#[test]
fn the_mark_is_the_default_and_a_module_that_was_never_added_is_an_edit() {
    let calls = r#"concat!(sayhash::human!(git), " ", sayhash::human!(git, dirty = ""), " ", sayhash::commit!())"#;
    let consumer = committed("unadded", &(printing(calls) + "mod new;"));
    let assert_mark = |mark| {
        let id = git(&consumer.folder, "rev-parse HEAD");
        let name = sayhash::humanize(&id).unwrap();
        assert_eq!(run(&mut consumer.cargo("run")).0, format!("{name}{mark} {name} {id}"));
        assert_rests(&consumer);
    };
    consumer.write("src/new.rs", "");
    assert_mark("-dirty");
    git(&consumer.folder, "add src");
    git(&consumer.folder, "commit -m module");
    assert_mark("");

    // Neither of these is a source of the crate.
    consumer.write("out/CACHEDIR.TAG", "");
    consumer.write("out/debug/generated.rs", "");
    consumer.write(".git/info/exclude", "scratch.rs");
    consumer.write("src/scratch.rs", "");
    git(&consumer.folder, "commit --allow-empty -m again");
    assert_mark("");
}

#[test]
fn every_kind_of_edit_is_marked_until_it_is_taken_back() {
    let main = printing(LABEL);
    let consumer = committed("kinds", &main);
    let git = |arguments| drop(git(&consumer.folder, arguments));
    git("clone . ../kinds/inner");
    git("submodule add ./inner inner");
    git("commit -m submodule");
    git("config diff.ignoreSubmodules all");
    let assert_follows = |edit: &dyn Fn(), revert: &dyn Fn()| {
        edit();
        // None of these files is compiled, so something else has to start a build.
        consumer.write("src/main.rs", &main);
        assert_builds(&consumer, &mut consumer.cargo("run"), true);
        revert();
        assert_builds(&consumer, &mut consumer.cargo("run"), false);
    };
    let rename =
        |from, to| fs::rename(consumer.folder.join(from), consumer.folder.join(to)).unwrap();
    let write = |path, content: &[u8]| consumer.write(path, content);

    assert_follows(&|| write("fw.bin", b"\xff\x02"), &|| write("fw.bin", b"\xff\x01"));
    assert_follows(&|| rename("fw.bin", "away"), &|| rename("away", "fw.bin"));
    assert_follows(&|| write("inner/fw.bin", b""), &|| write("inner/fw.bin", b"\xff\x01"));
    write("new.txt", b"new");
    assert_follows(&|| git("add new.txt"), &|| git("reset"));
    let stage_only = || {
        write("read me.txt", b"second");
        git("add --update");
        write("read me.txt", b"first");
    };
    assert_follows(&stage_only, &|| git("reset"));
    #[cfg(unix)]
    {
        use std::os::unix::fs::PermissionsExt;
        let path = consumer.folder.join("read me.txt");
        let chmod = |mode| fs::set_permissions(&path, fs::Permissions::from_mode(mode)).unwrap();
        assert_follows(&|| chmod(0o755), &|| chmod(0o644));
    }
}

#[test]
fn a_const_of_its_own_rests_on_a_binary_edit_and_on_a_staged_file() {
    let main = printing(r#"sayhash::commit!(dirty = "+")"#);
    let consumer = committed("binary-edit", &main);
    let is_dirty = || succeed(&mut consumer.cargo("run -q")).ends_with('+');
    consumer.write("fw.bin", b"\xff\x02");
    assert!(is_dirty());
    assert_rests(&consumer);
    consumer.write("new.txt", "");
    git(&consumer.folder, "add new.txt");
    consumer.write("fw.bin", b"\xff\x01");
    assert!(is_dirty());
    assert_rests(&consumer);
    git(&consumer.folder, "reset");
    assert!(!is_dirty());
}

#[test]
fn gits_settings_do_not_change_the_label() {
    let consumer = committed("settings", &printing(LABEL));
    consumer.write("read me.txt", "stashed");
    git(&consumer.folder, "stash");
    consumer.write("untracked.txt", "");
    for setting in [
        "status.showStash true",
        "status.branch true",
        "status.showUntrackedFiles all",
        "color.ui always",
    ] {
        git(&consumer.folder, &format!("config {setting}"));
    }
    // `git ls-tree` refuses to run with either of these variables.
    for (variable, is_dirty) in [("GIT_GLOB_PATHSPECS", false), ("GIT_ICASE_PATHSPECS", true)] {
        consumer.write("read me.txt", if is_dirty { "second" } else { "first" });
        consumer.write("src/main.rs", printing(LABEL));
        assert_builds(&consumer, consumer.cargo("run").env(variable, "1"), is_dirty);
        assert_rests(&consumer);
    }
}

/// A program above a library, which holds the label.
fn with_library(name: &str) -> (Consumer, String) {
    let main = printing(&format!("{name}::LABEL"));
    let consumer = Consumer::new(name, SAYHASH, &main);
    consumer.write("src/lib.rs", format!("pub const LABEL: &str = {LABEL};"));
    commit_all(&consumer, "init -b main");
    (consumer, main)
}

fn assert_follows_the_crate_above(consumer: &Consumer, main: &str, cargo: &mut Command) {
    for edit in ["", "// edit", "", "// edit"] {
        consumer.write("src/main.rs", format!("{main}{edit}"));
        assert_builds(consumer, cargo, !edit.is_empty());
    }
    assert!(!messages(cargo, true).contains("Compiling"), "a library rests while there are edits");
    git(&consumer.folder, "commit -a -m second");
    assert_builds(consumer, cargo, false);
}

#[test]
fn a_library_follows_an_edit_in_the_crate_above() {
    let (consumer, main) = with_library("below");
    assert_follows_the_crate_above(&consumer, &main, &mut consumer.cargo("run"));
}

#[test]
#[cfg(unix)]
fn so_it_does_behind_sccache() {
    let (consumer, main) = with_library("cached_below");
    let Some(server) = sccache::Server::start(&consumer) else {
        return skip::skip_without("sccache");
    };
    let mut cargo = consumer.cargo("run");
    assert_follows_the_crate_above(&consumer, &main, server.wrap(&consumer, &mut cargo));
    assert!(server.hits() > 0, "sccache took no part");
}

#[test]
#[cfg(unix)]
fn so_it_does_with_the_compilers_of_gentoo_and_guix() {
    for (name, file) in [("gentoo", "rustc-bin-1.95.0"), ("guix", ".rustc-real")] {
        let (consumer, main) = with_library(name);
        assert_follows_the_crate_above(&consumer, &main, &mut compiler::renamed(&consumer, file));
    }
}

#[test]
fn a_library_in_a_checkout_of_cargos_own_rests() {
    let (consumer, _) = with_library("checked_out");
    consumer.write(".cargo-ok", "");
    assert_builds(&consumer, &mut consumer.cargo("run"), false);
    assert_rests(&consumer);
}

#[test]
fn the_index_is_neither_locked_nor_written() {
    let consumer = committed("index", &printing(LABEL));
    let index = consumer.folder.join(".git/index");
    let before = fs::read(&index).unwrap();
    // A new time on the same content is what makes git refresh the index.
    let touched = fs::File::options().write(true).open(consumer.folder.join("fw.bin")).unwrap();
    touched.set_modified(std::time::UNIX_EPOCH).unwrap();
    let printed = succeed(&mut consumer.cargo("run -q"));
    assert_eq!(fs::read(&index).unwrap(), before);
    assert_label(&consumer, &printed, false);

    consumer.write(".git/index", "damaged");
    consumer.write("src/main.rs", printing(LABEL));
    let refusal = messages(&mut consumer.cargo("build"), false);
    assert!(refusal.contains("may have edits") && refusal.contains("SAYHASH_COMMIT"), "{refusal}");
}

#[test]
fn the_variable_and_a_package_say_whether_there_were_edits() {
    let unmarked = r#"" ", sayhash::commit!()"#;
    let consumer = committed("said", &printing(&format!("concat!({LABEL}, {unmarked})")));
    consumer.write("read me.txt", "an edit that neither of them knows");
    let clean = format!("brave-otter-236 {OTHER} {OTHER}");
    let dirty = format!("brave-otter-236 (edited) {OTHER}-dirty {OTHER}");
    for (field, expected) in [("", &clean), (",\n    \"dirty\": true", &dirty)] {
        let git = format!("\"git\": {{\n    \"sha1\": \"{OTHER}\"{field}\n  }}");
        consumer.write(
            ".cargo_vcs_info.json",
            format!("{{\n  {git},\n  \"path_in_vcs\": \"dirty\"\n}}"),
        );
        assert_eq!(succeed(&mut consumer.cargo("run -q")), *expected);
    }
    for (suffix, expected) in [("", &clean), ("-dirty\n", &dirty)] {
        let mut cargo = consumer.cargo("run -q");
        assert_eq!(succeed(cargo.env("SAYHASH_COMMIT", format!("{OTHER}{suffix}"))), *expected);
    }
}

#[test]
fn a_fallback_gets_no_mark_and_only_a_commit_takes_one() {
    let call = r#"sayhash::human!(git, fallback = "unborn", dirty = "+")"#;
    let consumer = Consumer::new("unmarked", SAYHASH, &printing(call));
    git(&consumer.folder, "init");
    git(&consumer.folder, "add .");
    assert_eq!(succeed(&mut consumer.cargo("run -q")), "unborn");
    consumer.write("src/main.rs", printing(r#"sayhash::human!("7528880a", dirty = "+")"#));
    let refusal = messages(&mut consumer.cargo("build"), false);
    assert!(refusal.contains("leave `dirty` out, or name `git`"), "{refusal}");
}
