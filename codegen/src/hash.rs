//! Perfect hashes, from phf's generator.

use sayhash_runtime::internal::PerfectHash;

/// The parts of a [`PerfectHash`].
#[derive(Clone, Debug)]
pub(crate) struct Hashed {
    seed: [u8; 8],
    displacements: Vec<u8>,
    indices: Vec<u8>,
}

impl Hashed {
    /// Hashes up to 65,536 keys, which all differ. Every number in the result is below their count.
    pub(crate) fn new(keys: &[&[u8]]) -> Self {
        let state = phf_generator::generate_hash(keys);
        let (mut displacements, mut indices) = (Vec::new(), Vec::new());
        for (first, second) in state.disps {
            displacements.extend_from_slice(&(second << 16 | first).to_le_bytes());
        }
        for index in state.map {
            indices.extend_from_slice(&(index as u16).to_le_bytes());
        }
        Self { seed: state.key.to_le_bytes(), displacements, indices }
    }

    pub(crate) fn borrow(&self) -> PerfectHash<'_> {
        PerfectHash { seed: &self.seed, displacements: &self.displacements, indices: &self.indices }
    }
}
