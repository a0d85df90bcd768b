//! The commit of a source archive, which `git archive` writes into `.git_archival.txt`.

use std::fs;
use std::path::{Path, PathBuf};

use sayhash_codegen::internal::read_limited;

use super::command::git;
use super::{VARIABLE, is_hex};
use crate::caller::package;
use crate::watch::{MAX_FILE_MIB, Watch};

pub(super) const FILE: &str = ".git_archival.txt";

/// The id in the file at the top of the calling crate's project, if git has filled that in.
///
/// The file does not count once someone has made a repository of the archive and committed it, since the
/// crate may be newer. If git could not be asked, that is assumed of a file beside a `.git`.
pub(super) fn commit(has_git_answered: bool, watch: &mut Watch) -> Option<String> {
    let (top, id) = filled_in(watch)?;
    let is_committed = match has_git_answered {
        true => git(&top, &["ls-tree", "HEAD", FILE]).is_ok_and(|listed| !listed.is_empty()),
        false => is_repository(&top),
    };
    (!is_committed).then_some(id)
}

/// The warning for a repository that was made of an archive, whose commits upstream does not have.
pub(super) fn doubt_about_the_repository(watch: &mut Watch) -> Option<String> {
    let (_, id) = filled_in(watch).filter(|(top, _)| is_repository(top))?;
    Some(format!(
        "{FILE} is already filled in, so this repository began as an archive, and the label is of a \
         commit that its authors do not have; to package it, set {VARIABLE} to {id}, and in a fork, \
         restore `node: $Format:%H$`"
    ))
}

/// The top of the calling crate's project, and the id in the file there.
fn filled_in(watch: &mut Watch) -> Option<(PathBuf, String)> {
    let package = package()?;
    let top = package.ancestors().find(|it| it.join(FILE).exists() || is_repository(it))?;
    let path = Some(top.join(FILE)).filter(|_| !is_in_a_submodule(&package, top))?;
    let content = read_limited(&path, MAX_FILE_MIB).ok()?;
    watch.file(&path, &content);
    Some((top.to_owned(), node(&String::from_utf8_lossy(&content))?))
}

fn is_repository(folder: &Path) -> bool {
    folder.join(".git").exists()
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
