//! Many different digests, in little more memory than their bytes.

use std::hash::BuildHasher;

use hashbrown::hash_table::Entry;
use hashbrown::{DefaultHashBuilder, HashTable};
use sayhash_parse::Digest;

/// Digests one after another: the number of digits, and then two digits a byte. A digest's id is
/// its offset.
#[derive(Default)]
pub(crate) struct Digests {
    records: Vec<u8>,
    len: usize,
}

fn record(records: &[u8], id: u32) -> &[u8] {
    let rest = &records[id as usize..];
    &rest[..=usize::from(rest[0]).div_ceil(2)]
}

impl Digests {
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    pub(crate) fn ids(&self) -> impl ExactSizeIterator<Item = u32> {
        let mut next = 0;
        (0..self.len).map(move |_| {
            let id = next;
            next += record(&self.records, id).len() as u32;
            id
        })
    }

    pub(crate) fn shortest(&self) -> Option<u32> {
        self.ids().min_by_key(|&id| self.records[id as usize])
    }

    #[inline]
    pub(crate) fn get(&self, id: u32) -> Digest<'_> {
        let record = record(&self.records, id);
        Digest::borrowed(&record[1..], record[0].into())
    }

    pub(crate) fn hex(&self, id: u32) -> String {
        let record = record(&self.records, id);
        let mut hex: String = record[1..].iter().map(|byte| format!("{byte:02x}")).collect();
        hex.truncate(record[0].into());
        hex
    }
}

/// [`Digests`] while they are being collected, so that a repeat takes no memory.
#[derive(Default)]
pub(crate) struct DigestSet {
    digests: Digests,
    /// Each id, and a part of its hash, so that growing need not visit the records.
    seen: HashTable<(u32, u32)>,
    hasher: DefaultHashBuilder,
}

impl DigestSet {
    /// Adds a digest of up to 64 bytes.
    pub(crate) fn insert(&mut self, digest: &Digest<'_>) -> Result<(), &'static str> {
        const FULL: &str = "there are too many different digests to hold; split the input";
        let (bytes, mut new) = (digest.bytes().unwrap_or_default(), [digest.digits() as u8; 65]);
        new[1..=bytes.len()].copy_from_slice(bytes);
        let new = &new[..=bytes.len()];

        let records = &mut self.digests.records;
        u32::try_from(records.len() + new.len()).map_err(|_| FULL)?;
        records.try_reserve(new.len()).map_err(|_| FULL)?;
        let short = self.hasher.hash_one(new) as u32;
        let hash = |&(_, short): &(u32, u32)| u64::from(short) << 32 | u64::from(short);
        self.seen.try_reserve(1, hash).map_err(|_| FULL)?;
        let is_same = |&(id, other): &(u32, u32)| other == short && record(records, id) == new;
        if let Entry::Vacant(slot) = self.seen.entry(hash(&(0, short)), is_same, hash) {
            slot.insert((records.len() as u32, short));
            records.extend(new);
            self.digests.len += 1;
        }
        Ok(())
    }

    pub(crate) fn into_digests(self) -> Digests {
        self.digests
    }
}
