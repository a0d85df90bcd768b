//! The name among the digests that is nearest to one that matches nothing.

use alloc::string::String;
use alloc::vec::Vec;

use sayhash_parse::Digest;
use sayhash_runtime::catalog::{Setting, takes};

use super::compare::{Candidate, Distance, Shape};
use super::count::Seen;
use super::reading::{Reading, regidi_length};
use super::rules::Rules;
use super::shapes;
use super::title_case::TypedName;
use crate::{Namer, Scheme};

#[derive(Debug)]
pub struct Ranking<'a> {
    shapes: Vec<Shape<'a>>,
    /// The nearest name so far, and which of the shapes it has.
    best: Option<(Candidate, usize)>,
    /// Whether the digest that first had that name may be a mere number.
    is_best_a_number: bool,
    /// Whether the text is a name letter for letter.
    is_exact_name: bool,
    /// Another name that is just as near.
    rival: Option<String>,
}

/// How a digest's name compares with the nearest one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Other,
    /// It is that name again.
    Same,
    /// It is nearer, so what was held for the other name can go.
    Nearer,
}

/// The nearest name of all.
#[derive(Debug)]
pub struct Verdict {
    pub name: String,
    pub scheme: Scheme,
    pub is_near_enough: bool,
    /// How many of so many digests would have this very name by chance, on average.
    pub namesakes: f64,
    /// Another name that is just as near.
    pub rival: Option<String>,
}

impl<'a> Ranking<'a> {
    /// `best` is the best reading of `name` in any of `namers`, if it has one.
    pub fn new(
        name: &TypedName<'_>,
        namers: &[Namer<'a>],
        best: Option<&Reading<'a>>,
        rules: Rules,
    ) -> Self {
        let text = name.text;
        let first = best.map_or(namers[0], |best| best.namer);
        let shapes = if takes(first.scheme(), Setting::Words) {
            shapes::of_words(name.fully_parted(), namers, rules)
        } else {
            let is_long = regidi_length(text) == 24 && takes(first.scheme(), Setting::Length);
            Vec::from_iter(shapes::of_letters(text, if is_long { first.length(24) } else { first }))
        };
        let is_exact_name = best.is_some_and(|best| best.corrections == 0);
        Self { shapes, best: None, is_best_a_number: false, is_exact_name, rival: None }
    }

    /// Compares the name of one more digest.
    #[inline]
    pub fn consider(&mut self, digest: &Digest<'_>, may_be_a_number: bool) -> Rank {
        let mut limit = self.best.as_ref().map_or(Distance::ANY, |(best, _)| best.distance);
        let mut own = None;
        for (at, shape) in self.shapes.iter_mut().enumerate() {
            // `9518846` may be a mere number, so its name is not worth reporting unless it is similar.
            if let Some(candidate) = shape.compare(digest, may_be_a_number, limit)
                && (candidate.is_similar || !may_be_a_number)
                && (own.is_none() || !limit.is_within(candidate.distance))
            {
                limit = candidate.distance;
                own = Some((candidate, at));
            }
        }
        own.map_or(Rank::Other, |own| self.rank(own, may_be_a_number))
    }

    /// Takes a name that is at least as near as the best.
    fn rank(&mut self, (candidate, shape): (Candidate, usize), may_be_a_number: bool) -> Rank {
        match &self.best {
            Some((best, _)) if best.name == candidate.name => Rank::Same,
            Some((best, _)) if best.distance.is_within(candidate.distance) => {
                self.rival = Some(candidate.name);
                Rank::Other
            }
            _ => {
                (self.best, self.rival) = (Some((candidate, shape)), None);
                self.is_best_a_number = may_be_a_number;
                Rank::Nearer
            }
        }
    }

    pub fn finish(self, seen: &Seen) -> Option<Verdict> {
        let (best, shape) = self.best?;
        let shape = &self.shapes[shape];
        let digests = seen.count(shape.takes_short_ids, self.is_best_a_number);
        let is_near_enough = shape.is_near_enough(&best, digests, self.is_exact_name);
        let namesakes = digests / shape.names(&best);
        let (name, scheme) = (best.name, shape.namer.scheme());
        Some(Verdict { name, scheme, is_near_enough, namesakes, rival: self.rival })
    }
}
