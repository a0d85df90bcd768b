//! Counting different digests in bounded memory, since logs repeat their ids.

use alloc::collections::BTreeSet;

use sayhash_parse::Digest;

/// The count is exact up to so many digests, and off by about 3% beyond.
const KEPT: usize = 1024;

/// How many different digests a search has met.
///
/// It keeps their lowest hashes. If those lie in the lowest hundredth of all hashes, there are a hundred
/// times as many digests.
#[derive(Debug)]
pub struct DigestCount {
    lowest: BTreeSet<u64>,
    /// No higher hash is among the lowest `KEPT`.
    limit: u64,
}

impl Default for DigestCount {
    fn default() -> Self {
        Self { lowest: BTreeSet::new(), limit: u64::MAX }
    }
}

impl DigestCount {
    /// Counts `digest`, unless it has been met before.
    #[inline]
    pub fn add(&mut self, digest: &Digest<'_>) {
        let hash = hash(digest);
        if hash < self.limit && self.lowest.insert(hash) && self.lowest.len() > KEPT {
            self.limit = self.lowest.pop_last().unwrap_or(hash);
        }
    }

    /// The count so far.
    pub fn estimate(&self) -> f64 {
        self.lowest.len() as f64 * (u64::MAX as f64 / self.limit as f64)
    }
}

/// Counters and timestamps have to spread as evenly as real hashes do.
#[inline]
fn hash(digest: &Digest<'_>) -> u64 {
    let add = |hash: u64, block: u64| {
        let product = u128::from(hash ^ block) * 0x9e37_79b9_7f4a_7c15;
        product as u64 ^ (product >> 64) as u64
    };
    let (blocks, rest) = digest.bytes().unwrap_or_default().as_chunks();
    let hash =
        blocks.iter().fold(digest.digits() as u64, |hash, &it| add(hash, u64::from_le_bytes(it)));
    let hash = add(hash, rest.iter().fold(0, |block, &byte| block << 8 | u64::from(byte)));
    // Text of over 64 bytes has no bytes at hand, and is told apart by its end.
    add(hash, digest.low_bits().into())
}
