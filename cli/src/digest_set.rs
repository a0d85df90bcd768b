//! Many different digests, in little more memory than their bytes.

use std::hash::BuildHasher;

use hashbrown::hash_table::Entry;
use hashbrown::{DefaultHashBuilder, HashTable};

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

    pub(crate) fn ids(&self) -> impl Iterator<Item = u32> {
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

    pub(crate) fn hex<'b>(&self, id: u32, buffer: &'b mut [u8; 128]) -> &'b str {
        let record = record(&self.records, id);
        let (digits, bytes) = (usize::from(record[0]), &record[1..]);
        &const_hex::encode_to_str(bytes, &mut buffer[..2 * bytes.len()]).expect("the lengths match")
            [..digits]
    }
}

/// [`Digests`] while they are being collected, so that a repeat takes no memory.
#[derive(Default)]
pub(crate) struct DigestSet {
    digests: Digests,
    seen: HashTable<u32>,
    hasher: DefaultHashBuilder,
}

impl DigestSet {
    /// Adds up to 128 hex digits, whatever their letter case and dashes.
    pub(crate) fn insert(&mut self, hex: &str) -> Result<(), &'static str> {
        const FULL: &str = "there are too many different digests to hold; split the input";
        let (mut padded, mut digits) = ([b'0'; 128], 0);
        for part in hex.split('-') {
            padded[digits..digits + part.len()].copy_from_slice(part.as_bytes());
            digits += part.len();
        }
        let mut new = [digits as u8; 65];
        const_hex::decode_to_slice(padded, &mut new[1..]).expect("the scanner gives hex digits");
        let new = &new[..=digits.div_ceil(2)];

        let records = &mut self.digests.records;
        u32::try_from(records.len() + new.len()).map_err(|_| FULL)?;
        records.try_reserve(new.len()).map_err(|_| FULL)?;
        let hash = |&id: &u32| self.hasher.hash_one(record(records, id));
        self.seen.try_reserve(1, hash).map_err(|_| FULL)?;
        if let Entry::Vacant(slot) =
            self.seen.entry(self.hasher.hash_one(new), |&id| record(records, id) == new, hash)
        {
            slot.insert(records.len() as u32);
            records.extend(new);
            self.digests.len += 1;
        }
        Ok(())
    }

    pub(crate) fn into_digests(self) -> Digests {
        self.digests
    }
}
