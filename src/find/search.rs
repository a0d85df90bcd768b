//! One pass over some records, with one namer.

use alloc::string::String;
use alloc::vec::Vec;

use sayhash_parse::{Digest, MIN_ID_DIGITS};
use sayhash_runtime::catalog::{Setting, takes};
use sayhash_runtime::inspect::{digest_of, pads};

use super::count::Seen;
use super::nearest::{Rank, Ranking, Verdict};
use super::reading::Reading;
use super::rules::Rules;
use super::target::Target;
use super::title_case::TypedName;
use crate::{Error, Input, Namer, ReadError};

#[derive(Debug)]
pub struct Search<'a, R> {
    namer: Namer<'a>,
    rules: Rules,
    /// Each way to read the text, and its name.
    targets: Vec<(Target<'a>, String)>,
    /// Which of them a digest matched first.
    matched: Option<usize>,
    /// The search for the nearest name, if that is wanted. It ends at the first match.
    ranking: Option<Ranking<'a>>,
    seen: Seen,
    /// The records that match, or else those of the nearest name.
    records: Vec<R>,
}

impl<'a, R> Search<'a, R> {
    /// Text that cannot be read is an error, unless the nearest name is wanted.
    pub fn new(
        namer: Namer<'a>,
        name: &'a TypedName<'_>,
        wants_nearest: bool,
    ) -> Result<Self, ReadError> {
        namer.check()?;
        let readings = match readings(name, namer) {
            Err(_) if wants_nearest => Vec::new(),
            readings => readings?,
        };
        let rules = Rules { words: None, allows_short_ids: !pads(&namer) };
        let ranking = wants_nearest.then(|| Ranking::new(name, &[namer], readings.first(), rules));
        let targets = readings.iter().map(|it| (Target::new(it, rules), it.name())).collect();
        let (seen, records) = Default::default();
        Ok(Self { namer, rules, targets, matched: None, ranking, seen, records })
    }

    /// Judges the digest of the next record, which is then to be given to [`keep`](Self::keep).
    pub fn consider(&mut self, input: Input<'_>) -> Result<Rank, Error> {
        let (digest, mut is_named) = (digest_of(&self.namer, input)?, false);
        for (at, (target, _)) in self.targets.iter().enumerate() {
            let outcome = target.matches(&digest, false);
            if outcome == Ok(true) {
                let rank = if self.matched.is_some() { Rank::Same } else { Rank::Nearer };
                (self.matched, self.ranking) = (self.matched.or(Some(at)), None);
                return Ok(rank);
            }
            is_named |= outcome.is_ok();
        }
        if !is_named {
            self.check(&digest)?;
        }
        let Some(ranking) = &mut self.ranking else { return Ok(Rank::Other) };
        self.seen.add(&digest, false);
        Ok(ranking.consider(&digest, false))
    }

    /// A digest is not to blame for being too short for the text, if the namer itself can use it.
    fn check(&self, digest: &Digest<'_>) -> Result<(), Error> {
        let is_short_id =
            digest.digits() >= MIN_ID_DIGITS && self.rules.takes_short_ids(&self.namer);
        match self.namer.name((*digest).into()) {
            Err(Error::TooFewDigits { .. }) if is_short_id => Ok(()),
            outcome => outcome.map(drop),
        }
    }

    pub fn keep(&mut self, rank: Rank, record: R) {
        if rank == Rank::Nearer {
            self.records.clear();
        }
        if rank != Rank::Other {
            self.records.push(record);
        }
    }

    /// The name that matched or is nearest, and its records if it can be trusted.
    pub fn finish(mut self) -> (Option<String>, Vec<R>) {
        if let Some(at) = self.matched {
            return (Some(self.targets.swap_remove(at).1), self.records);
        }
        match self.ranking.and_then(|ranking| ranking.finish(&self.seen)) {
            Some(Verdict { name, is_near_enough: true, rival: None, .. }) => {
                (Some(name), self.records)
            }
            verdict => (verdict.map(|it| it.name), Vec::new()),
        }
    }
}

/// The readings of the text as it is, and of its words where capitals part them: `BraveOtter236`.
/// Those count beside another reading only if they are exact.
fn readings<'a>(name: &'a TypedName<'_>, namer: Namer<'a>) -> Result<Vec<Reading<'a>>, ReadError> {
    let parted = name.parted.iter().filter(|_| takes(namer.scheme(), Setting::Words));
    let mut parted = Vec::from_iter(parted.filter_map(|text| Reading::new(text, namer).ok()));
    let whole = Reading::new(name.text, namer);
    if whole.is_ok() || parted.iter().any(|reading| reading.corrections == 0) {
        parted.retain(|reading| reading.corrections == 0);
    }
    match whole {
        Ok(whole) => Ok([whole].into_iter().chain(parted).collect()),
        Err(error) if parted.is_empty() => Err(error),
        Err(_) => Ok(parted),
    }
}
