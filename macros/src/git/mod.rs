//! The commit that the calling crate is built from.

mod archive;
mod command;
mod edits;
mod refs;
mod repository;

use std::{env, fs};

use proc_macro2::Span;
use sayhash_runtime::inspect::gives_prefix;
use sayhash_runtime::{Input, Namer};
use syn::{Error, Result};

use self::repository::Missing;
use crate::caller::{in_package, package};
use crate::editor;
use crate::text::quote_variable;
use crate::watch::Watch;

/// The `sayhash` crate reads this too, so that cargo sees it being set for the first time.
const VARIABLE: &str = "SAYHASH_COMMIT";
/// What Nix and `git describe` put after the id of a tree with edits.
const DIRTY_SUFFIX: &str = "-dirty";
const PACKAGE_INFO: &str = ".cargo_vcs_info.json";
/// The digits of SHA-1, the shorter of git's two hashes.
const FULL_ID: usize = 40;

pub(crate) struct Commit {
    pub(crate) id: String,
    /// Whether the sources differ from the commit's.
    pub(crate) is_dirty: bool,
}

impl Commit {
    /// The digits to give `namer`, unless the id is short and may have another name than its commit.
    pub(crate) fn digits_for(&self, namer: &Namer<'_>) -> Option<String> {
        if matches!(self.id.len(), FULL_ID | 64) {
            return Some(self.id.clone());
        }
        let [lowest, highest] = [format!("{:0<64}", self.id), format!("{:f<64}", self.id)];
        let name = |digits| namer.string(Input::hex(digits));
        (gives_prefix(namer) && name(&lowest) == name(&highest)).then_some(lowest)
    }
}

/// What a call of the macro says besides `git`.
pub(crate) struct Request {
    /// Where to put errors and warnings.
    pub(crate) span: Span,
    pub(crate) has_fallback: bool,
    /// Only then is the working tree looked at.
    pub(crate) marks_edits: bool,
}

/// The commit. Without one it is `None` if there is a fallback, and else an error.
pub(crate) fn commit(request: Request, watch: &mut Watch) -> Result<Option<Commit>> {
    let Request { span, has_fallback, marks_edits } = request;
    if let Some(commit) = from_variable(span, watch)?.or_else(|| from_package_info(watch)) {
        return Ok(Some(commit));
    }
    let cause = if is_unpacked() {
        "the crate was packaged without one".to_owned()
    } else {
        let folder = package().unwrap_or_default();
        let head = repository::head(&folder);
        head.files.iter().for_each(|(path, content)| watch.file(path, content));
        head.unwatchable.iter().for_each(|reason| watch.cannot_watch(reason));
        let missing = match &head.commit {
            Ok(id) => {
                let unknown = |cause| {
                    let fix = format!("set {VARIABLE} to the commit's id, or give `dirty = \"\"`");
                    Error::new(span, format!("the tree may have edits, since {cause}; {fix}"))
                };
                let is_dirty = marks_edits && edits::has_edits(&folder, watch).map_err(unknown)?;
                if let Some(doubt) = archive::doubt_about_the_repository(watch) {
                    watch.warning(span, doubt);
                }
                return Ok(Some(Commit { id: id.clone(), is_dirty }));
            }
            Err(missing) => missing,
        };
        let has_git_answered = matches!(missing, Missing::NotYet(_));
        if let Some(id) = archive::commit(has_git_answered, watch) {
            return Ok(Some(Commit { id, is_dirty: false }));
        }
        match missing {
            Missing::Unusable(cause) => {
                watch.cannot_watch(&format!("{cause}; make a commit, or set {VARIABLE}"));
                cause.clone()
            }
            Missing::NotYet(cause) => (*cause).to_owned(),
        }
    };
    if has_fallback {
        return Ok(None);
    }
    Err(editor::only_in_the_build(Error::new(
        span,
        format_args!(
            "there is no commit: {cause}; set the variable {VARIABLE} to its id, build from a \
             package that has {PACKAGE_INFO}, from a git repository that tracks Cargo.toml or from \
             an archive whose {} has the full id after `node:`, or give `fallback = \"...\"`",
            archive::FILE
        ),
    )))
}

fn from_variable(span: Span, watch: &mut Watch) -> Result<Option<Commit>> {
    let value = env::var_os(VARIABLE).unwrap_or_default();
    let (value, shortest) = (value.to_string_lossy(), sayhash_parse::MIN_ID_DIGITS);
    let (text, quoted) = (value.trim(), quote_variable(VARIABLE, &value));
    let id = text.strip_suffix(DIRTY_SUFFIX).unwrap_or(text);
    // jj and GitHub write zeros for the commit before the first.
    if text.is_empty() || id.len() >= FULL_ID && id.bytes().all(|digit| digit == b'0') {
        return Ok(None);
    } else if id.len() < shortest || !is_hex(id) {
        return Err(Error::new(
            span,
            format_args!(
                "{quoted}, which is no commit id; set it to what `git rev-parse HEAD` prints"
            ),
        ));
    }
    watch.variable(VARIABLE, Some(&value));
    Ok(Some(Commit { id: id.to_ascii_lowercase(), is_dirty: id != text }))
}

/// Reads `{ "git": { "sha1": "7528880a...", "dirty": true } }`. An id of SHA-256 has the same key.
fn from_package_info(watch: &mut Watch) -> Option<Commit> {
    let path = in_package(PACKAGE_INFO);
    let content = fs::read(&path).ok()?;
    watch.file(&path, &content);
    let json = String::from_utf8_lossy(&content);
    let value_of = |key| Some(json.split_once(key)?.1.trim_start().strip_prefix(':')?.trim_start());
    let id = value_of("\"sha1\"")?.strip_prefix('"')?.split('"').next()?;
    let is_dirty = value_of("\"dirty\"").is_some_and(|value| value.starts_with("true"));
    (id.len() >= FULL_ID && is_hex(id)).then(|| Commit { id: id.to_owned(), is_dirty })
}

/// Whether cargo packaged or vendored the crate. A repository around it is then someone else's,
/// even if it tracks the copy.
fn is_unpacked() -> bool {
    let manifest = fs::read(in_package("Cargo.toml")).unwrap_or_default();
    manifest.starts_with(b"# THIS FILE IS AUTOMATICALLY GENERATED BY CARGO")
        || in_package(".cargo-checksum.json").exists()
}

fn is_hex(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_hexdigit())
}
