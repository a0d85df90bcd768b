//! Which of git's files change when HEAD moves, and at hardly any other time.

use std::fs;
use std::path::{Path, PathBuf};

/// Git follows no more symbolic refs than this.
const MAX_DEPTH: usize = 5;

/// A path and its content.
pub(super) type File = (PathBuf, Vec<u8>);

/// The files to watch, and whether they are enough.
///
/// `own` is the git folder of this worktree, and `common` the one that all worktrees share.
pub(super) fn files(own: &Path, common: &Path) -> (Vec<File>, bool) {
    let mut files = Vec::new();
    let mut add = |path: PathBuf| {
        // Cargo would look through a link, and miss it being pointed elsewhere.
        let content = fs::read(&path).ok().filter(|_| !path.is_symlink())?;
        let text = String::from_utf8_lossy(&content[..content.len().min(4096)]).into_owned();
        files.push((path, content));
        Some(text)
    };
    let is_enough = if add(common.join("reftable/tables.list")).is_some() {
        own == common || add(own.join("reftable/tables.list")).is_some()
    } else {
        let mut content = add(own.join("HEAD"));
        for _ in 0..MAX_DEPTH {
            let Some(name) = content.as_deref().and_then(|text| text.strip_prefix("ref:")) else {
                break;
            };
            let name = name.trim().to_owned();
            // A packed branch has no file until its next commit, which does add to its reflog.
            content = add(common.join(&name)).or_else(|| {
                add(common.join("packed-refs"))?;
                add(common.join("logs").join(&name)).map(|_| String::new())
            });
        }
        content.is_some()
    };
    (files, is_enough)
}
