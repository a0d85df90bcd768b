//! Which names a blocklist hits, and which substitutes they get.

use std::cmp::Reverse;

use sayhash_runtime::Count;
use sayhash_runtime::tables::KEYS;

use crate::check::blocklist::Entry;
use crate::problem::Quoted;
use crate::sorting::sort_by_key;

pub(super) const BITMAP_BYTES: usize = KEYS as usize / 8;
const COSTLIEST_SHOWN: usize = 5;

/// What blocklists do to a regidi scheme.
#[derive(Clone, Debug, Default)]
pub struct Coverage {
    /// How many entries they have.
    pub entries: usize,
    /// The entries that some names contain, with how many names, most first.
    pub matches: Vec<(String, usize)>,
    /// How many names are replaced.
    pub replaced: usize,
    /// How many candidates are left.
    pub free: usize,
}

/// A set of keys or spare triples that is cheap to fill even in an unoptimised build.
struct NumberSet {
    bitmap: Box<[u8; BITMAP_BYTES]>,
    numbers: Vec<usize>,
}

impl NumberSet {
    fn new() -> Self {
        Self { bitmap: Box::new([0; BITMAP_BYTES]), numbers: Vec::new() }
    }

    fn has(&self, number: usize) -> bool {
        self.bitmap[number / 8] >> (number % 8) & 1 == 1
    }

    fn add(&mut self, numbers: &[usize]) {
        for &number in numbers {
            if !self.has(number) {
                self.bitmap[number / 8] |= 1 << (number % 8);
                self.numbers.push(number);
            }
        }
    }
}

/// The keys whose names hold an entry of one blocklist, and the spare triples that hold one.
pub(super) struct Tally {
    keys: NumberSet,
    spoiled: NumberSet,
    /// Each entry, how many names contain it, and how many spare triples do.
    costs: Vec<(String, usize, usize)>,
}

impl Tally {
    pub(super) fn new() -> Self {
        Self { keys: NumberSet::new(), spoiled: NumberSet::new(), costs: Vec::new() }
    }

    pub(super) fn add(&mut self, entry: &Entry<'_>, keys: &[usize], spares: &[usize]) {
        self.keys.add(keys);
        self.spoiled.add(spares);
        self.costs.push((entry.text.clone(), keys.len(), spares.len()));
    }

    /// Gives each key, in ascending order, the next `free` triple that holds no entry. It takes
    /// those triples and the spoiled ones out of `free`, and adds this list to `coverage`.
    pub(super) fn assign(
        &mut self,
        free: &mut Vec<usize>,
        coverage: &mut Coverage,
    ) -> Result<Vec<(u32, u16)>, String> {
        free.retain(|&spare| !self.spoiled.has(spare));
        sort_by_key(&mut self.costs, |(word, names, spares)| {
            (Reverse(*names), Reverse(*spares), word.clone())
        });
        let needed = self.keys.numbers.len();
        if needed > free.len() {
            return Err(self.shortage(free.len()));
        }
        self.keys.numbers.sort_unstable();
        let taken = free.drain(..needed).map(|spare| spare as u16);
        let pairs = self.keys.numbers.iter().map(|&key| key as u32).zip(taken).collect();
        let matching = self.costs.iter().filter(|cost| cost.1 > 0);
        coverage.matches.extend(matching.map(|(word, names, _)| (word.clone(), *names)));
        sort_by_key(&mut coverage.matches, |&(_, names)| Reverse(names));
        coverage.entries += self.costs.len();
        coverage.replaced += needed;
        coverage.free = free.len();
        Ok(pairs)
    }

    fn shortage(&self, free: usize) -> String {
        let costliest = self.costs.iter().take(COSTLIEST_SHOWN).filter(|cost| cost.1 + cost.2 > 0);
        let costliest: Vec<_> = costliest
            .map(|(word, names, _)| format!("{} ({})", Quoted(word), Count(*names, "name")))
            .collect();
        format!(
            "{} of the {KEYS} names contain these words, but only {free} substitutes are free; \
             drop or lengthen the costliest: {}",
            self.keys.numbers.len(),
            costliest.join(", ")
        )
    }

    /// A bit for each key.
    pub(super) fn into_bitmap(self) -> Box<[u8; BITMAP_BYTES]> {
        self.keys.bitmap
    }
}
