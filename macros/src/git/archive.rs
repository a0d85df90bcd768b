//! The commit of a source archive, which `git archive` writes into `.git_archival.txt`.

use std::fs;
use std::path::Path;

use sayhash_codegen::internal::read_limited;

use super::is_hex;
use crate::caller::package;
use crate::watch::{MAX_FILE_MIB, Watch};

pub(super) const FILE: &str = ".git_archival.txt";

/// The id in the file at the top of the calling crate's project, if git has filled that in.
///
/// If git could not be asked, a file beside a `.git` does not count. Someone made a repository of
/// the archive, and may have committed since.
pub(super) fn commit(has_git_answered: bool, watch: &mut Watch) -> Option<String> {
    let package = package()?;
    let is_repository = |folder: &Path| folder.join(".git").exists();
    let top = package.ancestors().find(|it| it.join(FILE).exists() || is_repository(it))?;
    if (is_repository(top) && !has_git_answered) || is_in_a_submodule(&package, top) {
        return None;
    }
    let path = top.join(FILE);
    let content = read_limited(&path, MAX_FILE_MIB).ok()?;
    watch.file(&path, &content);
    node(&String::from_utf8_lossy(&content))
}

/// An archive leaves out submodules, and packagers unpack them into it. So with `path = lib/a` in
/// `.gitmodules`, the crate in `lib/a/core` has another commit than the archive.
fn is_in_a_submodule(package: &Path, top: &Path) -> bool {
    let settings = fs::read_to_string(top.join(".gitmodules")).unwrap_or_default();
    settings.lines().filter_map(|line| line.split_once('=')).any(|(key, path)| {
        key.trim() == "path" && package.starts_with(top.join(path.trim().trim_matches('"')))
    })
}

/// Reads a line such as `node: 7528880a…`, which is `node: $Format:%H$` until git fills it in. Only
/// a full id of SHA-1 or SHA-256 counts, since a short one may have another name than its commit.
fn node(text: &str) -> Option<String> {
    let mut lines = text.trim_start_matches('\u{feff}').lines();
    let id = lines.find_map(|line| line.trim_start().strip_prefix("node:"))?.trim();
    (matches!(id.len(), 40 | 64) && is_hex(id)).then(|| id.to_ascii_lowercase())
}
