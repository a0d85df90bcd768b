//! Looking a key up in what phf's generator made.
//!
//! A `phf::Map` would hold each key a second time, behind a pointer that has to be relocated, and
//! its layout changes with a feature that any crate in the build can turn on.

/// A perfect hash from keys to their indices. It does not hold the keys.
#[derive(Clone, Copy, Debug)]
pub struct PerfectHash<'a> {
    /// The key of the hash function.
    pub seed: &'a [u8; 8],
    /// Two 16-bit displacements for each bucket.
    pub displacements: &'a [u8],
    /// A 16-bit index for each slot.
    pub indices: &'a [u8],
}

impl PerfectHash<'_> {
    /// The only index that `key` can have.
    #[inline]
    pub(crate) fn candidate(&self, key: &[u8]) -> Option<usize> {
        let (buckets, slots) = (self.displacements.as_chunks().0, self.indices.as_chunks().0);
        let hashes = phf_shared::hash(key, &u64::from_le_bytes(*self.seed));
        let both =
            u32::from_le_bytes(buckets[hashes.g.checked_rem(buckets.len() as u32)? as usize]);
        let slot = phf_shared::displace(hashes.f1, hashes.f2, both & 0xffff, both >> 16);
        Some(u16::from_le_bytes(slots[slot.checked_rem(slots.len() as u32)? as usize]).into())
    }
}
