//! The name among the digests that is nearest to one that matches nothing.

use alloc::string::String;
use alloc::vec::Vec;

use sayhash_parse::Digest;
use sayhash_runtime::catalog::{Setting, takes};

use super::code::{self, regidi_length};
use super::compare::{Candidate, Distance};
use super::reading::Reading;
use super::shapes::{self, Shapes};
use super::slot::{Label, Shelf, Slot};
use super::title_case::TypedName;
use crate::Namer;

#[derive(Debug)]
pub(super) struct Ranking<'a, R> {
    schemes: Shapes<'a>,
    leader: Option<Leader<'a, R>>,
    /// Whether the text is a name letter for letter.
    is_exact_name: bool,
    /// Room for the codes of the digest at hand.
    codes: [Vec<usize>; 2],
}

/// The nearest name so far.
#[derive(Debug)]
struct Leader<'a, R> {
    candidate: Candidate<'a>,
    /// Which of the `schemes` it is in.
    scheme: usize,
    /// Another name that is just as near.
    rival: Option<String>,
    records: Shelf<R>,
}

/// The nearest name of all.
#[derive(Debug)]
pub struct Verdict<'a> {
    /// The name, of which a short id gives only the first words.
    pub name: String,
    /// It gives names of that length.
    pub namer: Namer<'a>,
    /// Among more random digests than this, a name may be so near by chance. It is 0 for a far one.
    pub most_digests: f64,
    /// Another name that is just as near.
    pub rival: Option<String>,
}

impl<'a, R> Ranking<'a, R> {
    /// `best` is the best reading of `name` in any of `namers`, if it has one.
    pub(super) fn new(
        name: &TypedName<'_>,
        namers: &[Namer<'a>],
        best: Option<&Reading<'_, 'a>>,
        words: Option<usize>,
    ) -> Self {
        let text = name.text;
        let first = best.map_or(namers[0], |best| best.namer);
        let schemes = if takes(first.scheme(), Setting::Words) {
            shapes::of_words(name.fully_parted(), namers, words)
        } else {
            let is_long = regidi_length(text) == 24 && takes(first.scheme(), Setting::Length);
            shapes::of_letters(text, if is_long { first.length(24) } else { first })
        };
        let is_exact_name = best.is_some_and(|best| best.corrections == 0);
        Self { schemes, leader: None, is_exact_name, codes: Default::default() }
    }

    /// The place for the record of `digest`, if its name is the nearest so far.
    #[inline]
    pub(super) fn compare(
        &mut self,
        digest: &Digest<'_>,
        admits: impl Fn(&Namer<'_>, bool) -> bool,
    ) -> Option<Slot<'_, R>> {
        let mut limit = self.leader.as_ref().map_or(Distance::ANY, |it| it.candidate.distance);
        let mut own = None;
        for (scheme, (heard, shapes)) in self.schemes.iter().enumerate() {
            for shape in shapes.iter().filter(|shape| admits(&shape.namer, true)) {
                if let Some(candidate) = heard.compare(shape, digest, limit, &mut self.codes)
                    && admits(&shape.namer, candidate.is_similar)
                    && (own.is_none() || !limit.is_within(candidate.distance))
                {
                    limit = candidate.distance;
                    own = Some(Leader { candidate, scheme, rival: None, records: Vec::new() });
                }
            }
        }
        let own = own?;
        match &mut self.leader {
            Some(leader) if leader.name() == own.name() => {}
            Some(leader) if leader.candidate.distance.is_within(own.candidate.distance) => {
                leader.rival = Some(own.name());
                return None;
            }
            leader => *leader = Some(own),
        }
        Some(Slot { shelf: &mut self.leader.as_mut()?.records, label: Label::default() })
    }

    pub(super) fn finish(self) -> Option<(Shelf<R>, Verdict<'a>)> {
        let leader = self.leader?;
        let heard = &self.schemes[leader.scheme].0;
        let most_digests = heard.most_digests(&leader.candidate, self.is_exact_name);
        let (name, namer) = (leader.name(), leader.namer());
        Some((leader.records, Verdict { name, namer, most_digests, rival: leader.rival }))
    }
}

impl<'a, R> Leader<'a, R> {
    /// twoten's spaces before a short word are left out.
    fn name(&self) -> String {
        code::spell(&self.namer(), &self.candidate.code).trim().into()
    }

    /// What gives names of as many words as this one has.
    fn namer(&self) -> Namer<'a> {
        let Candidate { shape, code, .. } = &self.candidate;
        match takes(shape.namer.scheme(), Setting::Words) {
            true => shape.namer.words(code.len()),
            false => shape.namer,
        }
    }
}
