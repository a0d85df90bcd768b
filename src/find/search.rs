//! The one search, which Python and the command drive too.

use alloc::string::String;
use alloc::vec::Vec;

use sayhash_runtime::inspect::parsed;

use super::code::{self, Codes};
use super::compare::Heard;
use super::count::DigestCount;
use super::error::Error;
use super::hit::{Hit, Label, Shelf, Slot};
use super::message::names_in;
use super::names::Names;
use super::nearest::{Ranking, Verdict};
use super::title_case::TypedName;
use crate::Namer;
use crate::input::Input;

/// A search for the records whose names are in a text.
///
/// The text may be a name or a whole message, with any number of names in it. Each is read as forgivingly
/// as by [`Namer::read`], and may also be written as `BraveOtter236`.
///
/// - Only names of the namer's own number of words count, so a lost word never makes another name. A run
///   of words that its separator joins to a further word of the lists is part of a longer name.
/// - Among other words, a name of under 24 bits has to be spelled right and joined by the namer's
///   separator, as `brave-otter` is. Spaces do not count for that.
/// - In `clear` and `pet`, a short id of 7 or more digits matches a name that agrees with all its digits.
///
/// It holds only the records that it may return. It borrows neither them nor the text, so it can be
/// held across an `.await`. [The module](super) has an example.
#[derive(Debug)]
pub struct Search<'a, R> {
    namer: Namer<'a>,
    names: Names<'a>,
    matches: Shelf<R>,
    /// The search for the nearest name, if that is wanted. It ends at the first match.
    ranking: Option<Ranking<'a, R>>,
    /// Room for those of the digest at hand.
    codes: Codes,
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
    /// If the text has over 100,000 characters, or the namer's options are wrong.
    pub fn new(namer: &Namer<'a>, text: &str) -> Result<Self, Error> {
        Error::check(namer, text)?;
        Ok(Self {
            namer: *namer,
            names: names_in(&TypedName::new(text), *namer),
            matches: Vec::new(),
            ranking: None,
            codes: Codes::default(),
            position: 0,
            digests: DigestCount::default(),
            good_digits: None,
        })
    }

    /// The same, but if no record matches, it gives those of the nearest name as a
    /// [`Guess`](super::How::Guess).
    ///
    /// That name is compared with the whole text, so give the name alone, of up to 200 letters. It is
    /// given if few of its letters differ, if a name is unlikely to be so near by chance among this many
    /// digests, and if no other is as near. So give the search all the records, and not some that were
    /// picked for it.
    ///
    /// # Errors
    ///
    /// As [`new`](Self::new).
    pub fn guessing(namer: &Namer<'a>, text: &str) -> Result<Self, Error> {
        let search = Self::new(namer, text)?;
        let heard = Heard::new(&TypedName::new(text), search.names.namer);
        let heard = heard.filter(|_| !search.names.has_longer_name);
        Ok(Self {
            ranking: heard.map(|it| Ranking::new(it, search.names.has_exact_name())),
            ..search
        })
    }

    /// A hit for each of `records` that is found, in their order. `digest` gives the digest of a record,
    /// such as `Input::bytes(&row.sha256)` or `digest_of(row.id).into()`.
    ///
    /// # Errors
    ///
    /// If a digest has no name.
    pub fn among(
        mut self,
        records: impl IntoIterator<Item = R>,
        mut digest: impl FnMut(&R) -> Input<'_>,
    ) -> Result<Vec<Hit<R>>, Error> {
        for record in records {
            if let Some(slot) = self.compare(digest(&record))? {
                slot.keep(record);
            }
        }
        Ok(self.finish())
    }

    /// One step of [`among`](Self::among), for a cursor that can fail or an async stream.
    ///
    /// It compares the digest of the next record, and gives a place for that record if it may be a hit.
    /// The record is only found if you [`keep`](Slot::keep) it there. One whose digest is `None` is passed
    /// over.
    ///
    /// # Errors
    ///
    /// If the digest has no name. The search can go on after that.
    #[inline]
    pub fn compare<'d>(
        &mut self,
        digest: impl Into<Option<Input<'d>>>,
    ) -> Result<Option<Slot<'_, R>>, Error> {
        self.position += 1;
        let (Some(input), position) = (digest.into(), self.position) else { return Ok(None) };
        let of_record = |error| Error::Digest { position, error };
        let digest = parsed(&self.namer, input).map_err(of_record)?;
        if self.good_digits != Some(digest.digits()) {
            code::check(&self.namer, &digest).map_err(of_record)?;
            self.good_digits = Some(digest.digits());
        }
        let Some(codes) = self.codes.of(&self.names.namer, &digest) else { return Ok(None) };
        if let Some(label) = self.names.find(codes) {
            self.ranking = None;
            return Ok(Some(Slot { shelf: &mut self.matches, label }));
        }
        let Some(ranking) = &mut self.ranking else { return Ok(None) };
        self.digests.add(&digest);
        Ok(ranking.compare(&digest, codes))
    }

    /// A hit for each record that was kept, in the order of the records.
    pub fn finish(self) -> Vec<Hit<R>> {
        let digests = self.digests.estimate();
        let (hits, verdict) = self.finish_with_verdict();
        let is_trusted = verdict.is_none_or(|it| it.rival.is_none() && digests <= it.most_digests);
        if is_trusted { hits } else { Vec::new() }
    }
}

/// For the command, which drives a search for each namer that may fit. It is not a stable interface.
#[doc(hidden)]
impl<R> Search<'_, R> {
    /// The names that are sought.
    pub fn names(&self) -> Vec<String> {
        self.names.codes().iter().map(|code| code::spell(&self.namer, code)).collect()
    }

    /// Ends the search for the nearest name, since another search has a match.
    pub fn stop_guessing(&mut self) {
        self.ranking = None;
    }

    /// The records that are held. If they are those of the nearest name, a verdict says how near it is.
    pub fn finish_with_verdict(self) -> (Vec<Hit<R>>, Option<Verdict>) {
        let (shelf, verdict) = self.ranking.and_then(Ranking::finish).unzip();
        let hit = |(Label { name, how, .. }, record)| Hit {
            record,
            name: verdict.as_ref().map_or(name, |it: &Verdict| it.name.clone()),
            how,
        };
        (shelf.unwrap_or(self.matches).into_iter().map(hit).collect(), verdict)
    }
}
