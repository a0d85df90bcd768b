//! The options that would give each digest a name of its own.

use sayhash::Namer;
use sayhash::schemes::Short;
use sayhash_runtime::catalog::{Setting, takes};
use sayhash_runtime::inspect::word_count;

use super::sharing::collide;
use super::store::Digests;
use crate::options::Options;

/// Most numbers of words that fail do so within the first few digests, so those are tried first.
const SAMPLES: [usize; 3] = [1 << 10, 1 << 16, 1 << 20];

/// The fewest words, or the least length, at which all names differ. `shared` is what
/// [`collide`] gives for `namer`.
pub(super) fn remedy(
    digests: &Digests,
    shared: &[(u32, u32)],
    namer: Namer<'_>,
    options: &Options,
) -> String {
    let mut trials = Trials { digests, suspects: suspects(shared) };
    if takes(namer.scheme(), Setting::Length) {
        return match [18, 24].into_iter().find(|&length| trials.parts_all(&namer.length(length))) {
            Some(length) => format!("length {length} keeps all distinct"),
            None => "no length keeps all distinct".into(),
        };
    }
    if !takes(namer.scheme(), Setting::Words) {
        return format!("{} names have one length", namer.scheme());
    }
    // More words can bring folded names together again, so no count may be skipped.
    let names_shortest = |&words: &usize| {
        digests.shortest().is_none_or(|id| namer.words(words).name(digests.get(id).into()).is_ok())
    };
    let lenient = if options.short == Some(Short::Pad) { namer } else { namer.short(Short::Keep) };
    let parts_all = |&words: &usize| match words == word_count(&namer) {
        true => shared.is_empty(),
        false => trials.parts_all(&lenient.words(words)),
    };
    match (1..=128).find(parts_all) {
        Some(words) => format!(
            "the fewest words that keep all distinct: {words}{}",
            if names_shortest(&words) { "" } else { ", with --short keep" }
        ),
        None => "no number of words keeps all distinct".into(),
    }
}

struct Trials<'a> {
    digests: &'a Digests,
    /// Some digests that shared a name in the last trial. They are likely to fail the next too, and
    /// some always do: `15af88a` and `15af881` have one `pet` name, however many words it may have.
    suspects: Vec<u32>,
}

impl Trials<'_> {
    /// Whether `namer` gives each digest a name of its own.
    fn parts_all(&mut self, namer: &Namer<'_>) -> bool {
        let (digests, all) = (self.digests, self.digests.len());
        if !collide(digests, self.suspects.iter().copied(), namer).is_empty() {
            return false;
        }
        let counts = SAMPLES.into_iter().filter(|&count| count < all).chain([all]);
        let mut trials = counts.map(|count| collide(digests, digests.ids().take(count), namer));
        let Some(shared) = trials.find(|shared| !shared.is_empty()) else { return true };
        self.suspects = suspects(&shared);
        false
    }
}

fn suspects(shared: &[(u32, u32)]) -> Vec<u32> {
    shared.iter().take(SAMPLES[0]).map(|&(_, id)| id).collect()
}
