//! The closest pairs of a list, found without comparing every pair.
//!
//! If two words are within `k` edits, then at any offset their windows can be made equal by
//! deleting at most `k` characters from each. So words are grouped by those deletions of their
//! first window, a group that is still large is grouped again by the next window, and only the
//! words of one small group are compared.

use std::collections::HashSet;
use std::ops::ControlFlow;

use sayhash_runtime::Count;

use super::wordlist::{Word, Words};
use crate::options::MAX_DISTANCE;
use crate::problem::{Quoted, Report};
use crate::sorting::sort_by_key;

/// The greatest distance that is searched for. The work grows steeply with it.
pub const MAX_SEARCHED: usize = MAX_DISTANCE - 1;
const SMALL_GROUP: usize = 24;
/// Each word has many deletions, which all need room among the spellings of a window.
const SPARE_BITS: u32 = 8;
const MAX_PAIRS: usize = 1000;

/// Reports the closest pairs of words, if they are fewer than `wanted` edits apart.
pub(super) fn check(words: &Words<'_>, wanted: usize, report: &mut Report) {
    let too_close = |edits, first: &Word<'_>, second: &Word<'_>| {
        let (edits, there) = (Count(edits, "edit"), first.place.seen_from(second.place));
        format!("{} is {edits} from {} on {there}", Quoted(&second.text), Quoted(&first.text))
    };
    let all = Vec::from_iter(words.spellings());
    let texts = Vec::from_iter(all.iter().map(|word| word.folded.as_str()));
    let (shown, retired) = (words.all.len(), words.readable_retired());
    if let Some((edits, pairs)) = closest_pairs(&texts[..shown], wanted - 1, MAX_PAIRS) {
        for (first, second) in pairs.into_iter().map(|(a, b)| (all[a], all[b])) {
            let cause = too_close(edits, first, second);
            let message = format!("{cause}, and `min_distance` is {wanted}; replace one of them");
            report.error(second.place, message);
        }
    } else if !retired.is_empty() {
        // Two words of the list as it was given are let through, since a pair may be there to part them.
        let index = |at: usize| at.checked_sub(shown).map_or(at, |old| retired[old].index);
        let counts = |a: usize, b: usize| {
            index(a) != index(b) && (all[a].is_replacement || all[b].is_replacement)
        };
        let Some((edits, pairs)) = closest(&texts, wanted - 1, MAX_PAIRS, &counts) else { return };
        for (a, b) in pairs {
            let (old, new) =
                if all[a].is_replacement { (all[b], all[a]) } else { (all[a], all[b]) };
            report.warn(
                new.place,
                format_args!(
                    "{}, and retired words are still read, so a typo may lead to another digest \
                 although `min_distance` is {wanted}; choose another new word",
                    too_close(edits, old, new)
                ),
            );
        }
    }
}

/// The least Damerau–Levenshtein distance between two of `words`, which are distinct, and up to
/// `limit` pairs of indices at it. `None` if it is over `within`.
pub fn closest_pairs(
    words: &[&str],
    within: usize,
    limit: usize,
) -> Option<(usize, Vec<(usize, usize)>)> {
    closest(words, within, limit, &|_, _| true)
}

/// The same among the pairs of indices that `counts` holds for.
fn closest(
    words: &[&str],
    within: usize,
    limit: usize,
    counts: &dyn Fn(usize, usize) -> bool,
) -> Option<(usize, Vec<(usize, usize)>)> {
    let words: Vec<_> = words.iter().map(|word| Letters::new(word)).collect();
    let everyone: Vec<_> = (0..words.len() as u32).collect();
    (1..=within).find_map(|edits| {
        let (pairs, searched) = (HashSet::new(), HashSet::new());
        let mut search = Search { words: &words, edits, limit, counts, pairs, searched };
        let _ = search.group(&everyone, 0);
        let mut pairs = Vec::from_iter(search.pairs);
        sort_by_key(&mut pairs, |&pair| pair);
        (!pairs.is_empty()).then_some((edits, pairs))
    })
}

struct Letters {
    chars: Vec<char>,
    /// A bit for each character that is present, some sharing one.
    present: u64,
}

impl Letters {
    fn new(word: &str) -> Self {
        let present = word.chars().fold(0, |bits, c| bits | 1 << (u32::from(c) % 64));
        Self { chars: word.chars().collect(), present }
    }

    fn is_within(&self, other: &Self, edits: usize) -> bool {
        // One edit brings in at most one new character, and takes away at most one.
        let lacking = |a: &Self, b: &Self| (a.present & !b.present).count_ones() as usize;
        if lacking(self, other).max(lacking(other, self)) > edits {
            return false;
        }
        let (mut a, mut b) = (&self.chars[..], &other.chars[..]);
        while !a.is_empty() && a.first() == b.first() {
            (a, b) = (&a[1..], &b[1..]);
        }
        while !a.is_empty() && a.last() == b.last() {
            (a, b) = (&a[..a.len() - 1], &b[..b.len() - 1]);
        }
        share_a_deletion(a, b, edits, edits) && strsim::generic_damerau_levenshtein(a, b) <= edits
    }
}

/// Whether deleting so many characters from each can make them equal: a cheap test that all close
/// words pass.
fn share_a_deletion(a: &[char], b: &[char], from_a: usize, from_b: usize) -> bool {
    let same = a.iter().zip(b).take_while(|(x, y)| x == y).count();
    let (a, b) = (&a[same..], &b[same..]);
    if a.is_empty() || b.is_empty() {
        return a.len() <= from_a && b.len() <= from_b;
    }
    (from_a > 0 && share_a_deletion(&a[1..], b, from_a - 1, from_b))
        || (from_b > 0 && share_a_deletion(a, &b[1..], from_a, from_b - 1))
}

struct Search<'a> {
    words: &'a [Letters],
    edits: usize,
    limit: usize,
    counts: &'a dyn Fn(usize, usize) -> bool,
    pairs: HashSet<(usize, usize)>,
    /// Large groups that are done. Words with a common start make the same one many times over.
    searched: HashSet<Vec<u32>>,
}

impl Search<'_> {
    fn group(&mut self, members: &[u32], offset: usize) -> ControlFlow<()> {
        let offset = self.next_difference(members, offset);
        let rest =
            |member: u32| self.words[member as usize].chars.get(offset..).unwrap_or_default();
        if members.len() <= SMALL_GROUP || members.iter().all(|&member| rest(member).is_empty()) {
            return self.compare(members);
        }
        let width = self.width(members);
        let mut keyed = Vec::new();
        for &member in members {
            let window = &rest(member)[..rest(member).len().min(width)];
            deletions(window, self.edits, 0, &mut |key| {
                keyed.push(key >> 32 << 32 | u64::from(member))
            });
        }
        keyed.sort_unstable();
        keyed.dedup();
        for group in keyed.chunk_by(|a, b| a >> 32 == b >> 32).filter(|group| group.len() > 1) {
            let group: Vec<_> = group.iter().map(|&entry| entry as u32).collect();
            if group.len() <= SMALL_GROUP {
                self.compare(&group)?;
            } else if !self.searched.contains(&group) {
                self.group(&group, offset + width)?;
                self.searched.insert(group);
            }
        }
        ControlFlow::Continue(())
    }

    /// The first offset from `from` on where the members differ. A window before it splits nothing.
    fn next_difference(&self, members: &[u32], from: usize) -> usize {
        let chars = |member: &u32| &self.words[*member as usize].chars;
        let Some(first) = members.first().map(chars) else { return from };
        let differs = |&at: &usize| members.iter().any(|m| chars(m).get(at) != first.get(at));
        (from..first.len()).find(differs).unwrap_or(first.len().max(from))
    }

    /// A window that has far more spellings than there are members, even in a small alphabet.
    fn width(&self, members: &[u32]) -> usize {
        let present = members.iter().fold(0, |bits, &m| bits | self.words[m as usize].present);
        let bits_each = present.count_ones().max(2).ilog2();
        let kept = (members.len().ilog2() + SPARE_BITS).div_ceil(bits_each) as usize;
        self.edits + kept.max(self.edits + 4)
    }

    fn compare(&mut self, members: &[u32]) -> ControlFlow<()> {
        for (at, &a) in members.iter().enumerate() {
            for &b in &members[at + 1..] {
                let (a, b) = (a as usize, b as usize);
                if (self.counts)(a, b) && self.words[a].is_within(&self.words[b], self.edits) {
                    self.pairs.insert((a, b));
                    if self.pairs.len() >= self.limit {
                        return ControlFlow::Break(());
                    }
                }
            }
        }
        ControlFlow::Continue(())
    }
}

/// Passes on a hash of each text that is left when up to `edits` characters are deleted.
fn deletions(window: &[char], edits: usize, mut hash: u64, each: &mut impl FnMut(u64)) {
    for (at, &c) in window.iter().enumerate() {
        // Deleting any one of a run of equal characters leaves the same text.
        if edits > 0 && (at == 0 || window[at - 1] != c) {
            deletions(&window[at + 1..], edits - 1, hash, each);
        }
        hash = (hash.rotate_left(23) ^ u64::from(c)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    }
    each(hash);
}
