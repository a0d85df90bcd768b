//! Many different digests, in little more memory than their bytes.

use std::collections::HashSet;
use std::hash::BuildHasher;

use hashbrown::hash_table::Entry;
use hashbrown::{DefaultHashBuilder, HashTable};
use sayhash_parse::Digest;

/// So many digests are looked up in a row. The processor can then wait for several places in a large
/// table at once.
const BATCH: usize = 1024;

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

    /// Removes these digests, which changes the ids of the others.
    fn remove(&mut self, ids: &HashSet<u32>) {
        let (mut from, mut to) = (0, 0);
        while from < self.records.len() {
            let size = record(&self.records, from as u32).len();
            if !ids.contains(&(from as u32)) {
                self.records.copy_within(from..from + size, to);
                to += size;
            }
            from += size;
        }
        self.records.truncate(to);
        self.len -= ids.len();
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
    /// The latest digests, which may be repeats.
    batch: Digests,
    /// Each id, and a part of its hash, so that growing need not visit the records.
    seen: HashTable<(u32, u32)>,
    hasher: DefaultHashBuilder,
}

/// The table takes some bits from each end of a hash.
fn widened(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl DigestSet {
    /// Adds a digest of up to 64 bytes.
    #[inline]
    pub(crate) fn insert(&mut self, digest: &Digest<'_>) -> Result<(), &'static str> {
        self.batch.records.push(digest.digits() as u8);
        self.batch.records.extend(digest.bytes().unwrap_or_default());
        self.batch.len += 1;
        if self.batch.len < BATCH { Ok(()) } else { self.take_batch() }
    }

    /// The digests. If names give a prefix, `15af88a` stands for `15af88a0c1` and is left out beside
    /// it. Elsewhere it has an unrelated name, which it may share with a third.
    pub(crate) fn into_digests(mut self, gives_prefix: bool) -> Result<Digests, &'static str> {
        self.take_batch()?;
        let short_forms = if gives_prefix { self.short_forms() } else { HashSet::new() };
        if !short_forms.is_empty() {
            self.digests.remove(&short_forms);
        }
        Ok(self.digests)
    }

    /// The ids of the digests that begin a longer one.
    fn short_forms(&self) -> HashSet<u32> {
        let records = &self.digests.records;
        let mut has_length = [false; 256];
        self.digests.ids().for_each(|id| has_length[usize::from(records[id as usize])] = true);
        let lengths =
            Vec::from_iter((0..=u8::MAX).filter(|&digits| has_length[usize::from(digits)]));
        let (mut short_forms, mut start) = (HashSet::new(), Vec::new());
        for long in self.digests.ids().map(|id| record(records, id)) {
            for &digits in lengths.iter().take_while(|&&digits| digits < long[0]) {
                let last = usize::from(digits).div_ceil(2);
                long[..=last].clone_into(&mut start);
                start[0] = digits;
                start[last] &= if digits % 2 == 1 { 0xf0 } else { 0xff };
                let short = self.hasher.hash_one(&start[..]) as u32;
                let is_same =
                    |&(id, other): &(u32, u32)| other == short && record(records, id) == start;
                short_forms.extend(self.seen.find(widened(short), is_same).map(|&(id, _)| id));
            }
        }
        short_forms
    }

    fn take_batch(&mut self) -> Result<(), &'static str> {
        const FULL: &str = "there are too many different digests to hold; split the input";
        let (batch, records) = (std::mem::take(&mut self.batch), &mut self.digests.records);
        let hash = |&(_, short): &(u32, u32)| widened(short);
        u32::try_from(records.len() + batch.records.len()).map_err(|_| FULL)?;
        records.try_reserve(batch.records.len()).map_err(|_| FULL)?;
        self.seen.try_reserve(batch.len, hash).map_err(|_| FULL)?;
        for new in batch.ids().map(|id| record(&batch.records, id)) {
            let short = self.hasher.hash_one(new) as u32;
            let is_same = |&(id, other): &(u32, u32)| other == short && record(records, id) == new;
            if let Entry::Vacant(slot) = self.seen.entry(widened(short), is_same, hash) {
                slot.insert((records.len() as u32, short));
                records.extend(new);
                self.digests.len += 1;
            }
        }
        Ok(())
    }
}
