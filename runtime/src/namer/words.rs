//! The words of a name of any length, worked out as they are wanted.

use super::options::Namer;
use crate::catalog::{Scheme, Setting};
use crate::error::{Error, unsupported};
use crate::input::{AsBytes, Digest, Held, Input, Kind};
use crate::schemes::{Request, Rule, WithRule, with_rule};
use crate::tables::Places;

/// How many indices an iterator works out at a time.
const BATCH: usize = 128;

/// A digest that is known to have a name in a word scheme.
#[derive(Clone, Debug)]
pub(super) struct Picks<'a> {
    pub(super) scheme: Scheme,
    pub(super) places: Places<'a>,
    pub(super) digest: Digest<'a>,
    pub(super) count: usize,
}

impl<'a> Namer<'a> {
    /// The words of the name one by one, in a word scheme.
    pub fn each_word(&self, input: Input<'a>) -> Result<Words<'a>, Error> {
        let _ = self.places(Setting::EachWord)?;
        Ok(Words(Indices::new(self.picks(input.digest(self.scheme)?)?)))
    }

    /// The bytes that pick the words in `classic` and `humanhash3`. The originals call this
    /// `compress`.
    pub fn fold<'d, Via, D: AsBytes<Via> + ?Sized>(
        &self,
        digest: &'d D,
    ) -> Result<impl ExactSizeIterator<Item = u8> + use<'d, Via, D>, Error> {
        self.fold_held(digest.hold())
    }

    fn fold_held<'d>(
        &self,
        digest: Held<'d>,
    ) -> Result<impl ExactSizeIterator<Item = u8> + use<'d>, Error> {
        let _ = self.places(Setting::Fold)?;
        let digest = self.mixed(Input(Kind::Bytes(digest)).digest(self.scheme)?)?;
        let Picks { scheme, count, .. } = self.counted(digest)?;
        // The result may outlive this namer's list, and a folding rule does not look at it.
        let picks = Picks { scheme, places: Places::UNUSED, digest, count };
        Ok(Indices::new(picks).map(|index| index as u8))
    }

    fn picks(&self, digest: Digest<'a>) -> Result<Picks<'a>, Error> {
        self.counted(self.mixed(digest)?)
    }

    fn counted(&self, digest: Digest<'a>) -> Result<Picks<'a>, Error> {
        let (scheme, places) = (self.scheme, *self.places(Setting::EachWord)?);
        let count = self.style(digest.digits())?.words;
        Ok(Picks { scheme, places, digest, count })
    }
}

/// Passes on the index of each word in the name of `digest`.
#[inline(always)]
pub fn each_index(
    namer: &Namer<'_>,
    digest: &Digest<'_>,
    each: impl FnMut(usize),
) -> Result<(), Error> {
    let places = namer.places(Setting::EachWord)?;
    let hash = if namer.is_mixing() { Some(namer.mixed(*digest)?) } else { None };
    let digest = hash.as_ref().unwrap_or(digest);
    let request = namer.request(places, digest.digits());
    let outcome = with_rule(namer.scheme, Picking { request, digest, each });
    outcome.unwrap_or(Err(unsupported(namer.scheme, Setting::EachWord)))
}

impl Picks<'_> {
    pub(super) fn each(&self, each: &mut dyn FnMut(usize)) {
        let Self { scheme, places, digest, count } = self;
        let request = Request::counted(digest.digits(), *count, places);
        with_rule(*scheme, Picking { request, digest, each });
    }
}

struct Picking<'a, F> {
    request: Request<'a>,
    digest: &'a Digest<'a>,
    each: F,
}

impl<F: FnMut(usize)> WithRule for Picking<'_, F> {
    type Output = Result<(), Error>;

    #[inline(always)]
    fn run<R: Rule>(self) -> Self::Output {
        let request = Request { words: R::count(&self.request)?, ..self.request };
        match self.digest.bytes() {
            Some(bytes) => R::pick(request, bytes, self.each),
            None => R::pick(request, self.digest.cursor(), self.each),
        }
        Ok(())
    }
}

/// A rule runs from start to end, so an iterator keeps a batch, and runs it again for the next.
#[derive(Clone, Debug)]
struct Indices<'a> {
    picks: Picks<'a>,
    batch: [u16; BATCH],
    next: usize,
}

impl<'a> Indices<'a> {
    fn new(picks: Picks<'a>) -> Self {
        Self { picks, batch: [0; BATCH], next: 0 }
    }
}

impl Iterator for Indices<'_> {
    type Item = usize;

    fn next(&mut self) -> Option<usize> {
        if self.next == self.picks.count {
            return None;
        }
        if self.next.is_multiple_of(BATCH) {
            let mut slot = self.next.wrapping_neg();
            self.picks.each(&mut |index| {
                if let Some(kept) = self.batch.get_mut(slot) {
                    *kept = index as u16;
                }
                slot = slot.wrapping_add(1);
            });
        }
        self.next += 1;
        Some(self.batch[(self.next - 1) % BATCH].into())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.picks.count - self.next, Some(self.picks.count - self.next))
    }
}

impl ExactSizeIterator for Indices<'_> {}

/// The words of a name, from [`Namer::each_word`].
#[derive(Clone, Debug)]
pub struct Words<'a>(Indices<'a>);

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let list = self.0.picks.places.at(self.0.next);
        self.0.next().map(|index| list.word(index))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl ExactSizeIterator for Words<'_> {}
