//! Which digests share a name.

use std::hash::{BuildHasher, Hasher};

use hashbrown::DefaultHashBuilder;
use sayhash::Namer;
use sayhash::output::Naming;
use sayhash_runtime::inspect::{each_index, separator, wordlists};

use super::store::Digests;

/// Spells names as numbers, which are the same just if the names are.
struct Speller<'a> {
    digests: &'a Digests,
    namer: &'a Namer<'a>,
    /// Whether the indices of a name's words tell it from all others, which spares joining them.
    /// They do not with an empty separator, where `orange` and `sink` read as `oranges` and `ink` do.
    has_parted_words: bool,
}

impl<'a> Speller<'a> {
    fn new(digests: &'a Digests, namer: &'a Namer<'a>) -> Self {
        let has_parted_words = wordlists(namer).is_some_and(|lists| {
            let words = || lists.as_slice().iter().flat_map(|list| list.words());
            separator(namer).chars().any(|mark| words().all(|word| !word.contains(mark)))
        });
        Self { digests, namer, has_parted_words }
    }

    /// Passes on the bytes of a name, or its indices if those will do or it is too long to hold.
    #[inline(always)]
    fn spell(&self, id: u32, mut each: impl FnMut(usize)) {
        let digest = self.digests.get(id);
        if !self.has_parted_words
            && let Ok(Ok(name)) = self.namer.name(digest.into()).as_ref().map(Naming::to_name)
        {
            name.bytes().for_each(|byte| each(byte.into()));
        } else if each_index(self.namer, digest.into(), &mut each).is_err() {
            // A digest without a name shares none.
            [usize::MAX, id as usize].into_iter().for_each(each);
        }
    }

    fn name(&self, id: u32) -> Vec<usize> {
        let mut name = Vec::new();
        self.spell(id, |number| name.push(number));
        name
    }
}

/// Each of `ids` that shares its name with another, after the first id that has that name.
///
/// Sorting short hashes of the names takes 8 bytes a digest, however long the names are.
pub(super) fn collide(
    digests: &Digests,
    ids: impl ExactSizeIterator<Item = u32>,
    namer: &Namer<'_>,
) -> Vec<(u32, u32)> {
    let (speller, hashers) = (Speller::new(digests, namer), DefaultHashBuilder::default());
    let hash = |id| {
        let mut hasher = hashers.build_hasher();
        speller.spell(id, |number| hasher.write_usize(number));
        hasher.finish()
    };
    let mut keyed = Vec::from_iter(ids.map(|id| hash(id) << 32 | u64::from(id)));
    keyed.sort_unstable();
    let mut shared = Vec::new();
    for run in keyed.chunk_by(|a, b| a >> 32 == b >> 32).filter(|run| run.len() > 1) {
        let mut ids: Vec<_> = run.iter().map(|&entry| entry as u32).collect();
        while let [first, _, ..] = ids[..] {
            let name = speller.name(first);
            let (same, others): (Vec<_>, _) = ids.iter().partition(|&&id| speller.name(id) == name);
            if same.len() > 1 {
                shared.extend(same.into_iter().map(|id| (first, id)));
            }
            ids = others;
        }
    }
    shared
}
