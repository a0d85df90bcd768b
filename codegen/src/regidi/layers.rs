//! A user's blocklists, each laid over those before it.

use std::collections::HashMap;

use sayhash_runtime::tables;

use super::tally::{Coverage, Tally};
use super::{Quarters, Regidi};
use crate::check::blocklist::Entry;
use crate::problem::{Quoted, Report};
use crate::sorting::sort_by_key;

/// A regidi scheme with the blocklists so far.
pub(crate) struct Layers<'r> {
    regidi: &'r Regidi,
    /// Each substitute that the user's lists have given, after its key. The keys ascend, and the
    /// substitutes of one key go from the oldest to the newest.
    given: Vec<(u32, u16)>,
    /// The newest substitute of each of those keys.
    current: HashMap<usize, usize>,
    /// Whom each substitute was given to.
    owners: HashMap<usize, Owner>,
    /// How many blocklists there are.
    count: usize,
    /// The spare triples that hold no blocked word, and were never given out.
    free: Vec<usize>,
    coverage: Coverage,
}

struct Owner {
    key: usize,
    /// Which blocklist renamed the key, counting from 0.
    blocklist: usize,
}

impl<'r> Layers<'r> {
    pub(crate) fn new(regidi: &'r Regidi) -> Self {
        let (given, current, owners) = (Vec::new(), HashMap::new(), HashMap::new());
        Self {
            regidi,
            given,
            current,
            owners,
            count: 0,
            free: regidi.free.clone(),
            coverage: Coverage::default(),
        }
    }

    /// Gives a new substitute to just the keys whose names now contain one of `entries`.
    ///
    /// No substitute is given out twice, so a name that a key once had never goes to another key.
    pub(crate) fn add(&mut self, entries: &[Entry<'_>]) -> Result<(), String> {
        let mut tally = Tally::new();
        for entry in entries {
            let spares = self.regidi.spare.containing(&entry.text);
            let mut keys = self.regidi.primary.containing(&entry.text);
            keys.retain(|&key| self.has_own_syllables(key));
            keys.extend(spares.iter().filter_map(|&spare| self.key_named(spare)));
            tally.add(entry, &keys, &spares);
        }
        for (key, substitute) in tally.assign(&mut self.free, &mut self.coverage)? {
            self.given.push((key, substitute));
            self.current.insert(key as usize, substitute.into());
            self.owners
                .insert(substitute.into(), Owner { key: key as usize, blocklist: self.count });
        }
        self.count += 1;
        sort_by_key(&mut self.given, |&(key, _)| key);
        Ok(())
    }

    fn has_own_syllables(&self, key: usize) -> bool {
        self.regidi.blocked[key / 8] >> (key % 8) & 1 == 0 && !self.current.contains_key(&key)
    }

    /// The key whose name is now this spare triple.
    fn key_named(&self, spare: usize) -> Option<usize> {
        let built_in = &self.regidi.substitutes;
        let key = match built_in.binary_search_by_key(&spare, |pair| pair.1.into()) {
            Ok(at) => built_in[at].0 as usize,
            Err(_) => self.owners.get(&spare)?.key,
        };
        self.current.get(&key).is_none_or(|&current| current == spare).then_some(key)
    }

    /// Reports each of `entries` that a name of this `length` still shows, since only letters are
    /// substituted. It gives the greatest length at which none does.
    pub(crate) fn check(&self, entries: &[Entry<'_>], length: u32, report: &mut Report) -> u32 {
        let mut most = 24;
        for entry @ Entry { text, place, .. } in entries {
            entry.check_is_no_path(report);
            let (quoted, meaning) = (Quoted(text), entry.meaning());
            let plain = meaning.as_ref().unwrap_or(text);
            let letters = plain.trim_end_matches(|c: char| c.is_ascii_digit());
            let digits = &plain[letters.len()..];
            let (shown, when) = match digits {
                "" => (meaning.as_ref().and_then(|_| self.names_with(letters).next()), ""),
                _ => (self.name_at_24(letters, digits), " at length 24"),
            };
            let Some(name) = shown else { continue };
            if digits.is_empty() || length == 24 {
                let fix = match letters {
                    "" => "remove the entry".to_owned(),
                    _ => format!(
                        "block {} too, in a further list if names are stored",
                        Quoted(letters)
                    ),
                };
                report.error(*place, format_args!(
                    "{quoted} is blocked, but only plain letters are replaced, so there is the name \"{name}\"{when}; {fix}"
                ));
            }
            most = 18;
        }
        most
    }

    /// The names of length 18 that contain `letters`.
    fn names_with(&self, letters: &str) -> impl Iterator<Item = String> {
        let Regidi { primary, spare, .. } = self.regidi;
        let own =
            primary.containing(letters).into_iter().filter(|&key| self.has_own_syllables(key));
        let given =
            spare.containing(letters).into_iter().filter(|&it| self.key_named(it).is_some());
        own.map(|key| primary.text(key)).chain(given.map(|it| spare.text(it)))
    }

    /// A name of length 24 that shows `letters` and then `digits`. Such names end in 01 to 64.
    fn name_at_24(&self, letters: &str, digits: &str) -> Option<String> {
        let mut ends = (1..=64).map(|number| format!("{number:02}"));
        match letters {
            "" => Some(self.names_with("a").next()? + &ends.find(|end| end.contains(digits))?),
            _ => {
                let end = ends.find(|end| end.starts_with(digits))?;
                Some(self.names_with(letters).find(|name| name.ends_with(letters))? + &end)
            }
        }
    }

    /// Each key that the lists have renamed, a name that it was given, and which list gave it. The
    /// keys ascend, and the names of one key go from the oldest.
    pub(crate) fn given_names(&self) -> impl Iterator<Item = (u32, String, usize)> {
        self.given.iter().map(|&(key, spare)| {
            (key, self.regidi.spare.text(spare.into()), self.owners[&spare.into()].blocklist)
        })
    }

    pub(crate) fn finish(self) -> (Added, Coverage) {
        let is_current = |&(key, spare): &(u32, u16)| self.current[&(key as usize)] == spare.into();
        let (current, retired): (Vec<_>, _) = self.given.iter().copied().partition(is_current);
        // A key that two lists hit is one name.
        let coverage = Coverage { replaced: current.len(), ..self.coverage };
        (Added { current: Quarters::of(&current), retired }, coverage)
    }
}

/// The parts of a [`tables::Added`].
#[derive(Debug)]
pub(crate) struct Added {
    current: Quarters,
    retired: Vec<(u32, u16)>,
}

impl Added {
    pub(crate) fn borrow(&self) -> tables::Added<'_> {
        tables::Added { current: self.current.borrow(), retired: &self.retired }
    }
}
