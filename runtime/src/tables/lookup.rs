//! The map that both wordlists and substitutes are looked up in.

use phf_shared::{PhfBorrow, PhfHash};

/// A map from numbers to 16-bit values.
#[derive(Debug)]
pub enum Lookup<'a, K: 'static> {
    /// A table that was compiled into the program.
    Perfect(phf::Map<K, u16>),
    /// The entries in the order of their keys. A `phf::Map` is `'static`, so a list that is loaded
    /// at run time cannot have one.
    Sorted(&'a [(K, u16)]),
}

impl<'a, K: Copy + Ord + PhfHash + PhfBorrow<K>> Lookup<'a, K> {
    #[inline]
    pub(crate) fn get(&self, key: K) -> Option<u16> {
        match self {
            Self::Perfect(map) => map.get(&key).copied(),
            Self::Sorted(entries) => {
                entries.binary_search_by_key(&key, |entry| entry.0).ok().map(|at| entries[at].1)
            }
        }
    }

    /// The entries, in no particular order.
    pub const fn entries(&self) -> &'a [(K, u16)] {
        match self {
            Self::Perfect(map) => map.entries,
            Self::Sorted(entries) => entries,
        }
    }
}
