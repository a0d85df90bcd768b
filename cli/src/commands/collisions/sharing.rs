//! Which digests share a name.

use std::hash::BuildHasher;

use hashbrown::DefaultHashBuilder;
use sayhash::{Error, Namer};
use sayhash_parse::Digest;
use sayhash_runtime::inspect::each_index;

use super::store::Digests;
use crate::names::output::append;

/// Sets `name` to that of `digest`, or to its indices if it is too long to hold.
#[inline(always)]
pub(super) fn spell(
    namer: &Namer<'_>,
    digest: &Digest<'_>,
    name: &mut Vec<u8>,
) -> Result<(), Error> {
    name.clear();
    match append(namer, digest, name)? {
        Some(_) => {
            each_index(namer, (*digest).into(), |index| name.extend((index as u16).to_le_bytes()))
        }
        None => Ok(()),
    }
}

/// The same for a stored digest. One without a name gets its id, which is no other's name.
#[inline(always)]
fn name_of(digests: &Digests, id: u32, namer: &Namer<'_>, name: &mut Vec<u8>) {
    if spell(namer, &digests.get(id), name).is_err() {
        name.extend([0xff].into_iter().chain(id.to_le_bytes()));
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
    let (hasher, mut name, mut first_name) =
        (DefaultHashBuilder::default(), Vec::new(), Vec::new());
    let mut keyed = Vec::with_capacity(ids.len());
    for id in ids {
        name_of(digests, id, namer, &mut name);
        keyed.push(hasher.hash_one(&name) << 32 | u64::from(id));
    }
    keyed.sort_unstable();
    let mut shared = Vec::new();
    for run in keyed.chunk_by(|a, b| a >> 32 == b >> 32).filter(|run| run.len() > 1) {
        let mut ids: Vec<_> = run.iter().map(|&entry| entry as u32).collect();
        while let [first, _, ..] = ids[..] {
            name_of(digests, first, namer, &mut first_name);
            let (same, others): (Vec<_>, _) = ids.iter().partition(|&&id| {
                name_of(digests, id, namer, &mut name);
                name == first_name
            });
            if same.len() > 1 {
                shared.extend(same.into_iter().map(|id| (first, id)));
            }
            ids = others;
        }
    }
    shared
}
