//! A search with one namer, over digests that have yet to be checked.

use alloc::string::String;
use alloc::vec::Vec;

use sayhash_runtime::inspect::parsed;

use super::code;
use super::count::DigestCount;
use super::engine::Engine;
use super::error::Error;
use super::hit::{Hit, Slot};
use super::reading::readings;
use super::title_case::TypedName;
use crate::Namer;
use crate::input::Input;

/// A search for the records whose names are in a text. It takes one record at a time.
///
/// The text may be a name or a whole message, with any number of names in it. Each is read as forgivingly
/// as by [`Namer::read`], and may also be written as `BraveOtter236`.
///
/// - Only names of the namer's own number of words count, so a lost word never makes another name.
/// - A name of under 24 bits, such as two `clear` words, has to be the whole text.
/// - In `clear` and `pet`, a short id of 7 or more digits matches a name that agrees with all its digits.
///
/// It holds only the records that it may return. It borrows neither them nor the text, so it can be
/// held across an `.await`. [The module](super) has an example.
#[derive(Debug)]
pub struct Search<'a, R> {
    namer: Namer<'a>,
    engine: Engine<'a, R>,
    position: usize,
    digests: DigestCount,
    /// The digits of the last digest that had a name. Whether one has depends on nothing else.
    good_digits: Option<usize>,
}

impl<'a, R> Search<'a, R> {
    /// Starts a search for the names in `text`. Text without a name is no error, and gives no hits.
    ///
    /// # Errors
    ///
    /// If the text has over 10,000 characters, or the namer's options are wrong.
    pub fn new(namer: &Namer<'a>, text: &str) -> Result<Self, Error> {
        Self::of_own_length(*namer, text, false)
    }

    /// The same, but if no record matches, it gives those of the nearest name as a
    /// [`Guess`](super::How::Guess).
    ///
    /// That name is compared with the whole text, which may have up to 200 letters. It is given if few
    /// of its letters differ, if a name is unlikely to be so near by chance among this many digests, and
    /// if no other is as near. So give the search all the records, and not some that were picked for it.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn guessing(namer: &Namer<'a>, text: &str) -> Result<Self, Error> {
        Self::of_own_length(*namer, text, true)
    }

    fn of_own_length(namer: Namer<'a>, text: &str, guess: bool) -> Result<Self, Error> {
        Error::check(&namer, text)?;
        Ok(Self::with(namer, Engine::of_own_length(&TypedName::new(text), namer, guess)))
    }

    /// The search of `find`, or with `guess` that of `nearest`.
    #[doc(hidden)]
    pub fn of_any_length(namer: Namer<'a>, text: &str, guess: bool) -> Result<Self, Error> {
        namer.check().map_err(|error| Error::Name(error.into()))?;
        let text = TypedName::new(text);
        let outcome = readings(&text, namer);
        let readings = Vec::from_iter(outcome.iter().flatten());
        let engine = Engine::of_any_length(&text, &readings, &[namer], None, guess);
        match outcome {
            Err(error) if !guess && engine.sought.is_empty() => Err(Error::Name(error)),
            _ => Ok(Self::with(namer, engine)),
        }
    }

    fn with(namer: Namer<'a>, engine: Engine<'a, R>) -> Self {
        Self { namer, engine, position: 0, digests: DigestCount::default(), good_digits: None }
    }

    /// Compares the digest of the next record, and gives a place for that record if it may be a hit.
    ///
    /// A record whose digest is `None` is passed over.
    ///
    /// # Errors
    ///
    /// If the digest has no name. The search can go on after that.
    pub fn compare<'d>(
        &mut self,
        digest: impl Into<Option<Input<'d>>>,
    ) -> Result<Option<Slot<'_, R>>, Error> {
        self.position += 1;
        let (Some(input), position) = (digest.into(), self.position) else { return Ok(None) };
        let of_record = |error| Error::Digest { position, error };
        let digest = parsed(&self.namer, input).map_err(of_record)?;
        if self.good_digits != Some(digest.digits()) {
            // `00000000` has four `classic` words and not five. So for a text of five words it is a miss,
            // and no error.
            if self.engine.sought.iter().all(|names| code::check(&names.namer, &digest).is_err()) {
                code::check(&self.namer, &digest).map_err(of_record)?;
            }
            self.good_digits = Some(digest.digits());
        }
        if self.engine.is_guessing() {
            self.digests.add(&digest);
        }
        Ok(self.engine.compare(&digest, |_, _| true).map(|(slot, _)| slot))
    }

    /// A hit for each record that was found, in the order of the records.
    pub fn finish(self) -> Vec<Hit<R>> {
        self.finish_with_nearest().0
    }

    /// The hits, and the nearest name if none matched, even if that is too far to trust.
    pub(super) fn finish_with_nearest(self) -> (Vec<Hit<R>>, Option<String>) {
        let (hits, verdict) = self.engine.finish();
        let Some(verdict) = verdict else { return (hits, None) };
        let is_trusted = verdict.rival.is_none() && self.digests.estimate() <= verdict.most_digests;
        (if is_trusted { hits } else { Vec::new() }, Some(verdict.name.trim().into()))
    }
}
