//! Deriving regidi's substitutes from its blocklist, and further ones from a user's.

mod syllables;

use std::cmp::Reverse;

use sayhash_runtime::Count;
use sayhash_runtime::catalog::Edition;
use sayhash_runtime::tables::{self, KEYS, Lookup, PRIMARY, SPARE};

use self::syllables::Triples;
use crate::check::blocklist::Entry;
use crate::problem::{Place, Quoted, Report};

/// The spare syllables before this one may only begin a substitute.
const FIRST_INNER_SPARE: usize = 8;
const BITMAP_BYTES: usize = KEYS as usize / 8;
const COSTLIEST_SHOWN: usize = 5;

/// Keys in ascending order, each with its substitute.
#[derive(Clone, Debug)]
pub(crate) struct Substitutes {
    keys: Vec<u32>,
    /// The entries of the runtime's four maps.
    quarters: [Vec<(u16, u16)>; 4],
}

impl Substitutes {
    /// Gives each marked key the next candidate, or says how many keys there are for too few.
    fn assign(keys: Vec<u32>, candidates: &[usize]) -> Result<Self, usize> {
        let taken = candidates.get(..keys.len()).ok_or(keys.len())?;
        let mut quarters = [const { Vec::new() }; 4];
        for (&key, &substitute) in keys.iter().zip(taken) {
            quarters[key as usize >> 16].push((key as u16, substitute as u16));
        }
        Ok(Self { keys, quarters })
    }

    pub(crate) fn borrow(&self) -> tables::Substitutes<'_> {
        tables::Substitutes(self.quarters.each_ref().map(|entries| Lookup::Sorted(entries)))
    }
}

/// The tables of one regidi scheme.
#[derive(Debug)]
pub(crate) struct Regidi {
    primary: Triples,
    spare: Triples,
    /// The spare triples that hold no built-in word. The substitutes are the first of them.
    candidates: Vec<usize>,
    syllables: [[u8; 4]; PRIMARY + SPARE],
    blocked: Box<[u8; BITMAP_BYTES]>,
    substitutes: Substitutes,
}

/// What a blocklist does to a regidi scheme.
#[derive(Clone, Debug)]
pub struct Coverage {
    /// How many entries the blocklist has.
    pub entries: usize,
    /// The entries that some names contain, with how many names, most first.
    pub matches: Vec<(String, usize)>,
    /// How many names are replaced.
    pub replaced: usize,
    /// How many candidates are left.
    pub free: usize,
}

/// A set of keys or spare triples that is cheap to fill even in an unoptimised build.
struct Marks(Box<[u8; BITMAP_BYTES]>, Vec<u32>);

impl Marks {
    fn new() -> Self {
        Self(Box::new([0; BITMAP_BYTES]), Vec::new())
    }

    fn has(&self, number: usize) -> bool {
        self.0[number / 8] >> (number % 8) & 1 == 1
    }

    fn add(&mut self, numbers: &[usize]) {
        for &number in numbers {
            if !self.has(number) {
                self.0[number / 8] |= 1 << (number % 8);
                self.1.push(number as u32);
            }
        }
    }

    fn sorted(&self) -> Vec<u32> {
        let mut numbers = self.1.clone();
        numbers.sort();
        numbers
    }
}

impl Regidi {
    /// Derives the tables from syllables of up to three letters, and the built-in blocklist.
    pub(crate) fn derive(
        primary: Vec<String>,
        spare: Vec<String>,
        blocklist: &[Entry<'_>],
    ) -> Result<(Self, Coverage), String> {
        let mut syllables = [[0; 4]; PRIMARY + SPARE];
        for (slot, text) in syllables.iter_mut().zip(primary.iter().chain(&spare)) {
            slot[..text.len()].copy_from_slice(text.as_bytes());
            slot[3] = text.len() as u8;
        }
        let primary = Triples { table: primary, ranges: [0..PRIMARY, 0..PRIMARY, 0..PRIMARY] };
        let inner = FIRST_INNER_SPARE..SPARE;
        let spare = Triples { table: spare, ranges: [0..SPARE, inner.clone(), inner] };
        let mut tally = Tally::new();
        for entry in blocklist {
            tally.add(entry, &primary.containing(&entry.text), &spare.containing(&entry.text));
        }
        let (substitutes, candidates, coverage) = tally.assign(&spare.all())?;
        Ok((
            Self { primary, spare, candidates, syllables, blocked: tally.keys.0, substitutes },
            coverage,
        ))
    }

    /// New substitutes for just the names that contain one of a user's words.
    ///
    /// They come from the candidates that the built-in list leaves free, so every other name stays
    /// as it is and all stay distinct.
    pub(crate) fn add(
        &self,
        entries: &[Entry<'_>],
        list: Place<'_>,
        report: &mut Report,
    ) -> Option<(Substitutes, Coverage)> {
        let (taken, free) = self.candidates.split_at(self.substitutes.keys.len());
        let mut tally = Tally::new();
        for entry in entries {
            let spares = self.spare.containing(&entry.text);
            let mut keys = self.primary.containing(&entry.text);
            keys.retain(|&key| self.blocked[key / 8] >> (key % 8) & 1 == 0);
            let ranks = spares.iter().filter_map(|spare| taken.binary_search(spare).ok());
            keys.extend(ranks.map(|rank| self.substitutes.keys[rank] as usize));
            tally.add(entry, &keys, &spares);
            if self.may_match_digits(&entry.text) {
                report.warn(entry.place, format_args!(
                    "{} can still appear at length 24, since only syllables are substituted; block \
                     its letters alone, or remove it",
                    Quoted(&entry.text)
                ));
            }
        }
        let (substitutes, _, coverage) =
            tally.assign(free).map_err(|message| report.error(list, message)).ok()?;
        Some((substitutes, coverage))
    }

    fn may_match_digits(&self, word: &str) -> bool {
        let letters = word.trim_end_matches(|c: char| c.is_ascii_digit());
        matches!(word.len() - letters.len(), 1 | 2)
            && (letters.is_empty() || !self.primary.containing(letters).is_empty())
    }

    /// The runtime's view of the tables, which are kept for the rest of the process.
    pub(crate) fn leak(&'static self, edition: Edition) -> tables::Regidi<'static> {
        let quarters = self.blocked.as_chunks().0;
        tables::Regidi {
            edition,
            syllables: &self.syllables,
            blocked: std::array::from_fn(|at| &quarters[at]),
            built_in: Box::leak(Box::new(self.substitutes.borrow())),
        }
    }
}

/// The keys that some words block, and the candidates that they spoil.
struct Tally {
    keys: Marks,
    spoiled: Marks,
    /// Each word, how many names contain it, and how many spare triples do.
    costs: Vec<(String, usize, usize)>,
}

impl Tally {
    fn new() -> Self {
        Self { keys: Marks::new(), spoiled: Marks::new(), costs: Vec::new() }
    }

    fn add(&mut self, entry: &Entry<'_>, keys: &[usize], spares: &[usize]) {
        self.keys.add(keys);
        self.spoiled.add(spares);
        self.costs.push((entry.text.clone(), keys.len(), spares.len()));
    }

    /// The substitutes, the unspoiled candidates that they were taken from, and the totals.
    fn assign(
        &mut self,
        candidates: &[usize],
    ) -> Result<(Substitutes, Vec<usize>, Coverage), String> {
        let clean: Vec<_> =
            candidates.iter().copied().filter(|&spare| !self.spoiled.has(spare)).collect();
        self.costs
            .sort_by_key(|(word, names, spares)| (Reverse(*names), Reverse(*spares), word.clone()));
        let substitutes = Substitutes::assign(self.keys.sorted(), &clean).map_err(|needed| {
            let show = |(word, names, _): &(String, _, _)| format!("{} ({})", Quoted(word), Count(*names, "name"));
            let costliest: Vec<_> = self.costs.iter().take(COSTLIEST_SHOWN).filter(|cost| cost.1 + cost.2 > 0).map(show).collect();
            format!(
                "{needed} of the {KEYS} names contain these words, but only {} substitutes are free; \
                 drop or lengthen the costliest: {}",
                clean.len(),
                costliest.join(", ")
            )
        })?;
        let matching = self.costs.iter().filter(|cost| cost.1 > 0);
        let coverage = Coverage {
            entries: self.costs.len(),
            matches: matching.map(|(word, names, _)| (word.clone(), *names)).collect(),
            replaced: substitutes.keys.len(),
            free: clean.len() - substitutes.keys.len(),
        };
        Ok((substitutes, clean, coverage))
    }
}
