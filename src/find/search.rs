//! A search with one namer, over digests that have yet to be checked.

use alloc::string::String;
use alloc::vec::Vec;

use sayhash_parse::Digest;
use sayhash_runtime::inspect::digest_of;

use super::code::is_short_id;
use super::count::DigestCount;
use super::engine::Engine;
use super::reading::readings;
use super::slot::Slot;
use super::title_case::TypedName;
use crate::{Error, Input, Namer, ReadError};

/// One pass over some records.
#[derive(Debug)]
pub struct Search<'a, R> {
    namer: Namer<'a>,
    engine: Engine<'a, R>,
    digests: DigestCount,
    /// The digits of the last digest that had a name. Whether one has depends on nothing else.
    good_digits: Option<usize>,
}

impl<'a, R> Search<'a, R> {
    /// Text that cannot be read is an error, unless a `guess` is wanted.
    pub fn of_any_length(namer: Namer<'a>, text: &str, guess: bool) -> Result<Self, ReadError> {
        namer.check()?;
        let name = TypedName::new(text);
        let readings = match readings(&name, namer) {
            Err(_) if guess => Vec::new(),
            readings => readings?,
        };
        let engine = Engine::new(&name, &Vec::from_iter(&readings), &[namer], None, guess);
        Ok(Self { namer, engine, digests: DigestCount::default(), good_digits: None })
    }

    /// The place for the record of this digest, if that may be returned.
    pub fn compare(&mut self, input: Input<'_>) -> Result<Option<Slot<'_, R>>, Error> {
        let digest = digest_of(&self.namer, input)?;
        if self.good_digits != Some(digest.digits()) {
            self.check(&digest)?;
            self.good_digits = Some(digest.digits());
        }
        if self.engine.is_guessing() {
            self.digests.add(&digest);
        }
        Ok(self.engine.compare(&digest, |_, _| true).map(|(slot, _)| slot))
    }

    /// Fails if `digest` has no name, neither of the namer's length nor of the text's.
    ///
    /// `00000000` has four `classic` words and not five. So for a text of five words it is a miss,
    /// and no error.
    fn check(&self, digest: &Digest<'_>) -> Result<(), Error> {
        let name = |namer: &Namer<'_>| match namer.name((*digest).into()) {
            Err(error) if !is_short_id(namer, error) => Err(error),
            _ => Ok(()),
        };
        let fits_the_text = self.engine.sought.iter().any(|names| name(&names.namer).is_ok());
        if fits_the_text { Ok(()) } else { name(&self.namer) }
    }

    /// The name that matched or is nearest, and its records if it can be trusted.
    pub fn finish(self) -> (Option<String>, Vec<R>) {
        let (found, verdict) = self.engine.finish();
        let (names, records): (Vec<_>, _) = found.into_iter().unzip();
        let Some(verdict) = verdict else { return (names.into_iter().next(), records) };
        let is_trusted = verdict.rival.is_none() && self.digests.estimate() <= verdict.most_digests;
        (Some(verdict.name), if is_trusted { records } else { Vec::new() })
    }
}
