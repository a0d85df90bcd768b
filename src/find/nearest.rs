//! The name among the digests that is nearest to one that matches nothing.
//!
//! A short id is judged by the words that it fills, and its full digest by all. For `land mark pinnacle
//! majestic porshun`, that puts `7528880` at no edits and `7528880a986c…` at three. They are one commit,
//! so neither may push the other out: each length of digest has its own nearest name until the end.

use alloc::string::String;
use alloc::vec::Vec;

use sayhash_parse::Digest;
use sayhash_runtime::catalog::{Setting, takes};
use sayhash_runtime::inspect::{gives_prefix, word_count};

use super::code;
use super::compare::{Candidate, Distance};
use super::hit::{How, Label, Shelf, Slot};
use super::names::Names;
use super::shapes::Shapes;
use crate::Namer;

#[derive(Debug)]
pub(super) struct Ranking<'a, R> {
    schemes: Shapes<'a>,
    /// For each number of digits. The last is for all digests that are too long to be short ids.
    leaders: Vec<Option<Leader<'a, R>>>,
    position: usize,
    /// Whether the text holds a name letter for letter.
    is_exact_name: bool,
    /// Room for the codes of the digest at hand.
    codes: [Vec<usize>; 2],
}

/// The nearest name so far, among digests of one length.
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
    pub(super) fn new(schemes: Shapes<'a>, is_exact_name: bool) -> Self {
        // No word takes over four digits.
        let shapes =
            schemes.iter().flat_map(|(_, shapes)| shapes).filter(|it| gives_prefix(&it.namer));
        let enough_digits = shapes.map(|it| 4 * word_count(&it.namer)).max().unwrap_or(0);
        let leaders = (0..=enough_digits).map(|_| None).collect();
        Self { schemes, leaders, position: 0, is_exact_name, codes: Default::default() }
    }

    /// The place for the record of `digest`, if its name is the nearest so far.
    #[inline]
    pub(super) fn compare(
        &mut self,
        digest: &Digest<'_>,
        admits: impl Fn(&Namer<'_>, bool) -> bool,
    ) -> Option<Slot<'_, R>> {
        let enough_digits = self.leaders.len() - 1;
        let leader = &mut self.leaders[digest.digits().min(enough_digits)];
        self.position += 1;
        let mut limit = leader.as_ref().map_or(Distance::ANY, |it| it.candidate.distance);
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
        match leader {
            Some(leader) if leader.name() == own.name() => {}
            Some(leader) if leader.candidate.distance.is_within(own.candidate.distance) => {
                leader.rival = Some(own.name());
                return None;
            }
            _ => *leader = Some(own),
        }
        let id = digest.bytes().filter(|_| digest.digits() < enough_digits).unwrap_or_default();
        let label = Label {
            name: String::new(),
            how: How::Guess,
            position: self.position,
            id: id.to_vec(),
        };
        Some(Slot { shelf: &mut leader.as_mut()?.records, label })
    }

    /// The records that agree with the nearest name, in their order, and the verdict on that name.
    pub(super) fn finish(self) -> Option<(Shelf<R>, Verdict<'a>)> {
        // From the longest digests to the shortest.
        let leaders = self.leaders.into_iter().enumerate().rev();
        let leaders = Vec::from_iter(leaders.filter_map(|(digits, it)| Some((digits, it?))));
        let nearer = |best, next: (usize, Distance)| match best {
            (_, distance) if Distance::is_within(distance, next.1) => best,
            _ => next,
        };
        let distances = leaders.iter().map(|(_, it)| it.candidate.distance).enumerate();
        let (best_at, least) = distances.reduce(nearer)?;
        let (best_digits, best) = &leaders[best_at];
        // A longer digest that begins with the best short id tells the rest of the name.
        let is_fuller = |(_, other): &(usize, Leader<'a, R>)| {
            let mut name = other.as_names();
            other.scheme == best.scheme
                && other.rival.is_none()
                && other.candidate.code.len() >= best.candidate.code.len()
                && best.records.iter().any(|(label, _)| agrees(label, *best_digits, &mut name))
        };
        let full_at = leaders[..best_at].iter().position(is_fuller).unwrap_or(best_at);
        let full = &leaders[full_at].1;
        let trust = |it: &Leader<'a, R>| {
            self.schemes[it.scheme].0.most_digests(&it.candidate, self.is_exact_name)
        };
        let (most_digests, rival) = (trust(best).max(trust(full)), best.rival.clone());
        let mut verdict = Verdict { name: full.name(), namer: full.namer(), most_digests, rival };

        let (mut name, mut found) = (full.as_names(), Vec::new());
        for (at, (digits, mut leader)) in leaders.into_iter().enumerate() {
            leader.records.retain(|(label, _)| at == full_at || agrees(label, digits, &mut name));
            if leader.records.is_empty() && leader.candidate.distance.is_within(least) {
                verdict.rival.get_or_insert(leader.name());
            }
            found.append(&mut leader.records);
        }
        found.sort_by_key(|(label, _)| label.position);
        Some((found, verdict))
    }
}

/// Whether the digest of `label`, which has so many `digits`, is a short id that can have the `name`.
fn agrees(label: &Label, digits: usize, name: &mut Names<'_>) -> bool {
    !label.id.is_empty() && name.find(&Digest::borrowed(&label.id, digits)).is_some()
}

impl<'a, R> Leader<'a, R> {
    fn name(&self) -> String {
        code::spell(&self.namer(), &self.candidate.code)
    }

    fn as_names(&self) -> Names<'a> {
        Names::one(self.namer(), self.candidate.code.clone(), How::Guess)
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
