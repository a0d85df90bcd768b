//! How likely it is that a name is near what was heard by chance alone.
//!
//! Distance is not enough to judge by. Of the 16.7 million `pet` names, hundreds are within 3 edits of
//! `brave tigger 236`, so one of 10,000 digests often has such a name. Of the million million `clear`
//! names, no more than that are so near to a text, and a digest that has one is no accident.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use super::edits::Row;

/// A match is refused if it would turn up by chance more often than this. Most stay far below it:
/// docs/clear.md has how often a match is wrong.
pub const MOST_CHANCE: f64 = 0.05;

/// Text that is a name letter for letter is likelier to be that of an absent digest than to be
/// misheard. So it is judged as if there were at least this many digests, and `brave-tiger-236` does
/// not find `brave-otter-236` even where that is the only one.
const DIGESTS_FOR_AN_EXACT_NAME: f64 = 25_000.0;

/// The names that are as near to what was heard as a given one is, or nearer.
#[derive(Clone, Copy, Debug)]
pub(super) struct Crowd {
    /// About how many there are.
    pub(super) names: f64,
    /// What share of all names they are.
    pub(super) share: f64,
}

impl Crowd {
    /// The most random digests among which it is unlikely that one has any of these names.
    pub(super) fn most_digests(self, is_exact_name: bool) -> f64 {
        let most = MOST_CHANCE / self.share;
        if is_exact_name && most < DIGESTS_FOR_AN_EXACT_NAME { 0.0 } else { most }
    }
}

/// The names that are as near to `heard` as `name` is.
///
/// `lists` has the words for each place of `name`. Unless it `is_whole`, a name is compared with the
/// start of what was heard. The estimate tries each word in each place by itself, and takes the
/// changes in distance to add up.
pub(super) fn crowd_around(
    name: &[&[char]],
    lists: &[&[Vec<char>]],
    heard: &[char],
    is_whole: bool,
) -> Crowd {
    let backwards = |letters: &[char]| Vec::from_iter(letters.iter().rev().copied());
    let (heard_backwards, mut row) = (backwards(heard), Row::default());
    // For each change in distance, the share of the names so far that make it.
    let mut shares = BTreeMap::from([(0, 1.0)]);
    for (place, list) in lists.iter().enumerate() {
        let mut start = Row::start(heard);
        start.add(&name[..place].concat(), heard);
        let mut ending = if is_whole { Row::start(heard) } else { Row::anywhere(heard) };
        ending.add(&backwards(&name[place + 1..].concat()), &heard_backwards);
        let mut distance = |word| row.set(&start).add(word, heard).with_ending(&ending) as isize;

        let (own, mut changes) = (distance(name[place]), BTreeMap::new());
        for word in *list {
            *changes.entry(distance(word) - own).or_insert(0.0) += 1.0 / list.len() as f64;
        }
        shares = sums(&shares, &changes);
    }
    let share = shares.range(..=0).map(|(_, share)| share).sum();
    Crowd { share, names: lists.iter().fold(share, |names, list| names * list.len() as f64) }
}

/// How often each sum comes up, given how often each of its two terms does.
fn sums(first: &BTreeMap<isize, f64>, second: &BTreeMap<isize, f64>) -> BTreeMap<isize, f64> {
    let mut sums = BTreeMap::new();
    for (a, share_of_a) in first {
        for (b, share_of_b) in second {
            *sums.entry(a + b).or_insert(0.0) += share_of_a * share_of_b;
        }
    }
    sums
}
