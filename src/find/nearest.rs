//! The name among the digests that is nearest to one that matches nothing.
//!
//! A short id is judged by the words that it fills, and its full digest by all. For `land mark pinnacle
//! majestic porshun`, that puts `7528880` at no edits and `7528880a986c…` at three. They are one commit,
//! so neither may push the other out: each length of digest has its own nearest name until the end.

use alloc::string::String;
use alloc::vec::Vec;

use sayhash_parse::Digest;
use sayhash_runtime::inspect::{gives_prefix, word_count};

use super::code::{self, Codes};
use super::compare::{Candidate, Distance, Heard};
use super::hit::{How, Label, Shelf, Slot};
use super::names::Names;
use crate::Namer;

#[derive(Debug)]
pub(super) struct Ranking<'a, R> {
    heard: Heard<'a>,
    /// For each number of digits. The last is for all digests that are too long to be short ids.
    leaders: Vec<Option<Leader<R>>>,
    position: usize,
    /// Whether the text holds a name letter for letter.
    is_exact_name: bool,
}

/// The nearest name so far, among digests of one length.
#[derive(Debug)]
struct Leader<R> {
    candidate: Candidate,
    /// The code of another name that is just as near.
    rival: Option<Vec<usize>>,
    records: Shelf<R>,
}

/// The nearest name of all.
#[derive(Debug)]
pub struct Verdict {
    /// The name, of which a short id gives only the first words.
    pub name: String,
    /// The share of its letters that differ from the text.
    pub distance: f64,
    /// Among more random digests than this, a name may be so near by chance. It is 0 for a far one.
    pub most_digests: f64,
    /// Another name that is just as near.
    pub rival: Option<String>,
}

impl<'a, R> Ranking<'a, R> {
    pub(super) fn new(heard: Heard<'a>, is_exact_name: bool) -> Self {
        // No word takes over four digits.
        let enough_digits =
            if gives_prefix(&heard.namer) { 4 * word_count(&heard.namer) } else { 0 };
        let leaders = (0..=enough_digits).map(|_| None).collect();
        Self { heard, leaders, position: 0, is_exact_name }
    }

    /// The place for the record of `digest`, if its name is the nearest so far.
    #[inline]
    pub(super) fn compare(&mut self, digest: &Digest<'_>, codes: &Codes) -> Option<Slot<'_, R>> {
        let enough_digits = self.leaders.len() - 1;
        let leader = &mut self.leaders[digest.digits().min(enough_digits)];
        self.position += 1;
        let limit = leader.as_ref().map_or(Distance::ANY, |it| it.candidate.distance);
        let candidate = self.heard.compare(codes, limit)?;
        match leader {
            Some(leader) if leader.candidate.code == candidate.code => {}
            Some(leader) if leader.candidate.distance.is_within(candidate.distance) => {
                leader.rival = Some(candidate.code);
                return None;
            }
            _ => *leader = Some(Leader { candidate, rival: None, records: Vec::new() }),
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
    pub(super) fn finish(self) -> Option<(Shelf<R>, Verdict)> {
        let namer = self.heard.namer;
        // From the longest digests to the shortest.
        let leaders = self.leaders.into_iter().enumerate().rev();
        let leaders = Vec::from_iter(leaders.filter_map(|(digits, it)| Some((digits, it?))));
        let distance = |at: usize| leaders[at].1.candidate.distance;
        let nearer =
            |best, next| if distance(best).is_within(distance(next)) { best } else { next };
        let nearest_at = (0..leaders.len()).reduce(nearer)?;
        let ((digits, nearest), least) = (&leaders[nearest_at], distance(nearest_at));
        // A longer digest that begins with the nearest short id tells the rest of the name.
        let tells_more = |(_, longer): &(usize, Leader<R>)| {
            let name = longer.as_names(namer);
            longer.rival.is_none()
                && longer.candidate.code.len() >= nearest.candidate.code.len()
                && nearest.records.iter().any(|(label, _)| agrees(label, *digits, &name))
        };
        let fullest_at = leaders[..nearest_at].iter().position(tells_more).unwrap_or(nearest_at);
        let fullest = &leaders[fullest_at].1;
        let trust = |it: &Leader<R>| self.heard.most_digests(&it.candidate, self.is_exact_name);
        let mut verdict = Verdict {
            name: code::spell(&namer, &fullest.candidate.code),
            distance: least.edits as f64 / least.letters as f64,
            most_digests: trust(nearest).max(trust(fullest)),
            rival: nearest.rival.as_ref().map(|code| code::spell(&namer, code)),
        };

        let (name, mut found) = (fullest.as_names(namer), Vec::new());
        for (at, (digits, mut leader)) in leaders.into_iter().enumerate() {
            leader.records.retain(|(label, _)| at == fullest_at || agrees(label, digits, &name));
            if leader.records.is_empty() && leader.candidate.distance.is_within(least) {
                verdict.rival.get_or_insert(code::spell(&namer, &leader.candidate.code));
            }
            found.append(&mut leader.records);
        }
        found.sort_by_key(|(label, _)| label.position);
        Some((found, verdict))
    }
}

/// Whether the digest of `label`, which has so many `digits`, is a short id that can have the `name`.
fn agrees(label: &Label, digits: usize, name: &Names<'_>) -> bool {
    !label.id.is_empty() && name.has(&Digest::borrowed(&label.id, digits))
}

impl<R> Leader<R> {
    /// Its name, as one of `namer` with as many words as it has.
    fn as_names<'a>(&self, namer: Namer<'a>) -> Names<'a> {
        let code = self.candidate.code.clone();
        Names::one(
            if gives_prefix(&namer) { namer.words(code.len()) } else { namer },
            code,
            How::Guess,
        )
    }
}
