//! Asking git about the repository around a folder.

use std::cell::RefCell;
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::{Duration, Instant};

use super::command::git;
use super::refs::{self, File};

/// How long an editor keeps an answer that no file vouches for.
const PATIENCE: Duration = Duration::from_secs(5);

pub(super) struct Head {
    pub(super) commit: Result<String, Missing>,
    pub(super) files: Vec<File>,
    /// Why those files are not enough, and what to do.
    pub(super) unwatchable: Option<String>,
    asked: Instant,
}

/// Why there is no commit.
pub(super) enum Missing {
    /// A later commit will do, and the files that are watched show when it comes.
    NotYet(&'static str),
    /// Git or its repository is absent or unusable. No file shows when that is mended.
    Unusable(String),
}

/// The commit of the repository that tracks the Cargo.toml in `folder`. Git only runs again once
/// its files have changed.
pub(super) fn head(folder: &Path) -> Rc<Head> {
    thread_local!(static CACHE: RefCell<Vec<(PathBuf, Rc<Head>)>> = const { RefCell::new(Vec::new()) });
    CACHE.with_borrow_mut(|cache| {
        cache.retain(|(known, head)| known != folder || head.is_current());
        if let Some((_, head)) = cache.iter().find(|(known, _)| known == folder) {
            return Rc::clone(head);
        }
        let head = Rc::new(Head::ask(folder));
        cache.push((folder.to_owned(), Rc::clone(&head)));
        head
    })
}

impl Head {
    fn ask(folder: &Path) -> Self {
        let asked = Instant::now();
        let folders = match git(folder, &["rev-parse", "--git-dir", "--git-common-dir"]) {
            Ok(folders) => folders,
            Err(cause) => {
                let commit = Err(Missing::Unusable(cause));
                return Self { commit, files: Vec::new(), unwatchable: None, asked };
            }
        };
        let (own, common) = folders.split_once('\n').unwrap_or((&folders, &folders));
        // The files are read first, so that a commit in between shows as a change.
        let (files, is_enough) = refs::files(&folder.join(own), &folder.join(common));
        let id = git(folder, &["rev-parse", "--verify", "--quiet", "HEAD"]);
        let unwatchable = (!is_enough).then_some(match id {
            Ok(_) => {
                "the branch has neither a file nor a reflog; turn on git's \
                `core.logAllRefUpdates`, and commit"
            }
            Err(_) => "the repository has no commit yet; make one, or set SAYHASH_COMMIT",
        });
        let id = id.map_err(|_| Missing::NotYet("the repository has no commit yet"));
        let commit = id.and_then(|id| if_it_holds_the_crate(folder, id));
        Self { commit, files, unwatchable: unwatchable.map(str::to_owned), asked }
    }

    fn is_current(&self) -> bool {
        let is_vouched_for = !self.files.is_empty() && self.unwatchable.is_none();
        let is_same = |(path, content): &File| fs::read(path).is_ok_and(|now| now == *content);
        (is_vouched_for || self.asked.elapsed() < PATIENCE) && self.files.iter().all(is_same)
    }
}

fn if_it_holds_the_crate(folder: &Path, id: String) -> Result<String, Missing> {
    match git(folder, &["ls-tree", &id, "Cargo.toml"]) {
        Ok(listed) if listed.is_empty() => {
            Err(Missing::NotYet("the repository around the crate has not committed its Cargo.toml"))
        }
        Ok(_) => Ok(id),
        // A Dockerfile may copy `.git/HEAD` and `.git/refs`, and leave `.git/objects` empty.
        Err(_) => Err(Missing::Unusable(format!(
            "HEAD is {id}, but `.git/objects` lacks that commit or its files, so it may not be \
             this crate's"
        ))),
    }
}
