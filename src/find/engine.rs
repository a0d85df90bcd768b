//! The one search, which `Search` and the command drive.

use alloc::vec;
use alloc::vec::Vec;

use sayhash_parse::Digest;
use sayhash_runtime::catalog::{Setting, takes};
use sayhash_runtime::inspect::word_count;

use super::code::regidi_length;
use super::hit::{Hit, How, Label, Shelf, Slot};
use super::message::{is_too_long, names_in};
use super::names::Names;
use super::nearest::{Ranking, Verdict};
use super::reading::{Reading, readings};
use super::shapes;
use super::title_case::TypedName;
use crate::Namer;

/// Compares digests with what a text may mean, and holds the records that may be returned.
#[derive(Debug)]
pub struct Engine<'a, R> {
    /// What is sought, with the best reading first.
    pub sought: Vec<Names<'a>>,
    /// Names inside a text that is itself a longer name. They come before a guess, and after `sought`.
    inner: Vec<Names<'a>>,
    /// The records of `sought`, or else of `inner`.
    matches: Shelf<R>,
    /// The first inner name that matched, as long as nothing better has.
    stand_in: Option<Verdict<'a>>,
    /// The search for the nearest name, if that is wanted. It ends at the first match.
    ranking: Option<Ranking<'a, R>>,
}

impl<'a, R> Engine<'a, R> {
    /// Seeks the names in `text` that are as long as those of `namer`, and with `guess` the nearest one.
    pub(super) fn of_own_length(text: &TypedName<'_>, namer: Namer<'a>, guess: bool) -> Self {
        let names = names_in(text, namer);
        let ranking = guess.then(|| {
            let is_exact_name = names.best() == Some(How::Exact)
                || readings(text, namer).is_ok_and(|all| all[0].how() == How::Exact);
            Ranking::new(shapes::of(text, &[namer], namer, Some(word_count(&namer))), is_exact_name)
        });
        Self {
            sought: vec![names],
            inner: Vec::new(),
            matches: Vec::new(),
            stand_in: None,
            ranking,
        }
    }

    /// Seeks the `readings` of all of `text`, or without any the names of `namers` inside it. With
    /// `guess`, it also seeks the nearest name, which has as many `words` if they are given.
    pub fn of_any_length(
        text: &TypedName<'_>,
        readings: &[&Reading<'_, 'a>],
        namers: &[Namer<'a>],
        words: Option<usize>,
        guess: bool,
    ) -> Self {
        let whole =
            Vec::from_iter(readings.iter().map(|it| Names::one(it.namer, it.code(), it.how())));
        let best = readings.first().map(|best| best.namer);
        let may_be_inside = |namer: &&Namer<'a>| {
            !is_too_long(text.text)
                && best.is_none_or(|best| guess && word_count(namer) < word_count(&best))
        };
        let inner = namers.iter().filter(may_be_inside).map(|&namer| names_in(text, namer));
        let inner = Vec::from_iter(inner.filter(|names| names.best().is_some()));
        let is_exact_name =
            whole.iter().take(1).chain(&inner).any(|it| it.best() == Some(How::Exact));
        let mut first = best.unwrap_or(namers[0]);
        if regidi_length(text.text) == 24 && takes(first.scheme(), Setting::Length) {
            first = first.length(24);
        }
        let ranking =
            guess.then(|| Ranking::new(shapes::of(text, namers, first, words), is_exact_name));
        let (sought, inner) = if whole.is_empty() { (inner, Vec::new()) } else { (whole, inner) };
        Self { sought, inner, matches: Vec::new(), stand_in: None, ranking }
    }

    /// Whether the search may still end in a guess.
    pub(super) fn is_guessing(&self) -> bool {
        self.ranking.is_some()
    }

    /// The place for the record of `digest`, if it matches or is the nearest so far. For a match that
    /// nothing can displace, it also says which of the `sought` that is in.
    ///
    /// The digest only gets a name that the caller `admits`, who is told its namer and whether it is
    /// similar to the text.
    #[inline]
    pub fn compare(
        &mut self,
        digest: &Digest<'_>,
        admits: impl Fn(&Namer<'_>, bool) -> bool,
    ) -> Option<(Slot<'_, R>, Option<usize>)> {
        let matched = |(at, names): (usize, &mut Names<'a>)| {
            names.find(digest).filter(|_| admits(&names.namer, true)).map(|label| (at, label))
        };
        let (at, label) = match self.sought.iter_mut().enumerate().find_map(matched) {
            Some((at, label)) => {
                self.inner.clear();
                if self.stand_in.take().is_some() {
                    self.matches.clear();
                }
                (Some(at), label)
            }
            None => {
                let Some((at, label)) = self.inner.iter_mut().enumerate().find_map(matched) else {
                    return Some((self.ranking.as_mut()?.compare(digest, admits)?, None));
                };
                let (name, namer) = (label.name.clone(), self.inner[at].namer);
                self.stand_in.get_or_insert(Verdict {
                    name,
                    namer,
                    most_digests: f64::INFINITY,
                    rival: None,
                });
                (None, label)
            }
        };
        self.ranking = None;
        Some((Slot { shelf: &mut self.matches, label }, at))
    }

    /// The records that are held. Unless they match what was `sought`, a verdict says what they are.
    pub fn finish(self) -> (Vec<Hit<R>>, Option<Verdict<'a>>) {
        let (shelf, verdict) = match self.ranking.and_then(Ranking::finish) {
            Some((shelf, verdict)) => (shelf, Some(verdict)),
            None => (self.matches, self.stand_in),
        };
        let hit = |(Label { name, how, .. }, record)| {
            let guessed = verdict.as_ref().filter(|_| how == How::Guess);
            Hit { record, name: guessed.map_or(name, |it| it.name.clone()), how }
        };
        (shelf.into_iter().map(hit).collect(), verdict)
    }
}
