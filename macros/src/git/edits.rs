//! Whether tracked files differ from HEAD or the crate has untracked Rust files, and
//! what to watch so that the answer stays true.
//!
//! No build can watch every file of a large tree, and none has to:
//!
//! - A tree with edits keeps them for as long as one edited file stays as it is.
//! - A clean tree only matters once an edit reaches the program. Cargo then compiles the program's
//!   own crate again, but not a library below the edit. So only a library is rebuilt every time.
//!
//! Any crate is rebuilt every time while the only edits are deletions, changes of mode, links or edits in
//! a submodule. Unless the call has a `const` of its own, the same goes for new files and files that are
//! not UTF-8.

use std::env;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use sayhash_codegen::internal::read_limited;

use super::command::git;
use super::refs::File;
use crate::editor;
use crate::watch::{MAX_FILE_MIB, Watch};

/// How many edited files are tried in search of one to watch.
const MAX_TRIED: usize = 16;

/// `git describe --dirty` decides the same, but it rewrites the index. It ignores a setting that
/// hides submodules from `git status`, so that setting is put back to its default.
const STATUS: [&str; 7] = [
    "-c",
    "diff.ignoreSubmodules=untracked",
    "status",
    "--porcelain=v2",
    "-z",
    "--untracked-files=no",
    "--no-renames",
];

/// Whether the repository around `folder` has edits, or why git cannot tell.
pub(super) fn has_edits(folder: &Path, watch: &mut Watch) -> Result<bool, String> {
    // An editor never asks, so this process compiles one crate, and one answer serves all its calls.
    static TREE: OnceLock<Result<Tree, String>> = OnceLock::new();
    if editor::is_running() {
        return Ok(false);
    }
    let tree = TREE.get_or_init(|| Tree::ask(folder)).as_ref()?;
    let has_edits = tree.changes().next().is_some() || !tree.untracked.is_empty();
    let is_watched = if has_edits {
        let proof = tree.proofs().find(|(_, content)| watch.can_watch(content));
        proof.inspect(|(path, content)| watch.file(path, content)).is_some()
    } else {
        is_program() || tree.is_git_dependency()
    };
    if !is_watched {
        watch.rebuild_every_time(
            "no file shows when the tree gets edits; set SAYHASH_COMMIT, or give `dirty = \"\"`",
        );
    }
    Ok(has_edits)
}

fn is_program() -> bool {
    env::var_os("CARGO_BIN_NAME").is_some()
}

struct Tree {
    top: PathBuf,
    index: PathBuf,
    /// What `git status` printed.
    status: String,
    /// The crate's `.rs` files that git neither tracks nor ignores.
    untracked: Vec<PathBuf>,
}

impl Tree {
    fn ask(folder: &Path) -> Result<Self, String> {
        let paths = git(folder, &["rev-parse", "--show-toplevel", "--git-path", "index"])?;
        let (top, index) = paths.split_once('\n').unwrap_or_default();
        let others = git(folder, &["ls-files", "-z", "--others", "--exclude-standard"])?;
        // A target folder may not be ignored, and a new package in this one's folder is another crate.
        let marks = ["/CACHEDIR.TAG", "/Cargo.toml"];
        let marked = |path| marks.iter().find_map(|mark| str::strip_suffix(path, mark));
        let foreign = Vec::from_iter(others.split('\0').filter_map(marked));
        let is_own = |path: &&str| !foreign.iter().any(|it| Path::new(path).starts_with(it));
        let others = others.split('\0').filter(|path| path.ends_with(".rs")).filter(is_own);
        let untracked = others.map(|path| folder.join(path)).collect();
        Ok(Self {
            top: top.into(),
            index: folder.join(index),
            status: git(folder, &STATUS)?,
            untracked,
        })
    }

    /// A line for each changed path. Settings may add headers, as `status.showStash` adds `# stash 1`.
    fn changes(&self) -> impl Iterator<Item = &str> {
        self.status.split_terminator('\0').filter(|line| !line.starts_with('#'))
    }

    /// Whether it is a checkout of cargo's own, which nobody edits.
    fn is_git_dependency(&self) -> bool {
        self.top.join(".cargo-ok").exists()
    }

    /// Files whose content alone shows that there are edits: those that differ from HEAD's, untracked
    /// ones, and then the index if anything is staged. A deletion or a new mode has no such file.
    fn proofs(&self) -> impl Iterator<Item = File> {
        let entries = || self.changes().filter_map(Entry::parse);
        let differs_from_head = |entry: &Entry<'_>| {
            git(&self.top, &["hash-object", "--", entry.path])
                .is_ok_and(|id| id != entry.id_in_head)
        };
        let edited = entries().filter(|entry| entry.is_same_kind_of_file).take(MAX_TRIED);
        let edited = edited.filter(differs_from_head).map(|entry| self.top.join(entry.path));
        let index = entries().any(|entry| entry.is_staged).then(|| self.index.clone());
        edited.chain(self.untracked.iter().cloned()).chain(index).filter_map(|path| {
            let content = read_limited(&path, MAX_FILE_MIB).ok()?;
            Some((path, content))
        })
    }
}

/// A path that `git status` lists as changed.
struct Entry<'a> {
    path: &'a str,
    id_in_head: &'a str,
    is_staged: bool,
    /// Whether it is a plain file, with the same mode in HEAD and on disk.
    is_same_kind_of_file: bool,
}

impl<'a> Entry<'a> {
    /// Reads a line such as `1 .M N... 100644 100644 100644 6178079 6178079 src/main.rs`.
    fn parse(line: &'a str) -> Option<Self> {
        let fields: Vec<_> = line.splitn(9, ' ').collect();
        let ["1", change, _, mode_in_head, _, mode_on_disk, id_in_head, _, path] = fields[..]
        else {
            return None;
        };
        let is_same_kind_of_file = mode_in_head == mode_on_disk && mode_in_head.starts_with("100");
        Some(Self { path, id_in_head, is_staged: !change.starts_with('.'), is_same_kind_of_file })
    }
}
