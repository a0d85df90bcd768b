//! Finding words that can stand side by side in a name, and spell a given phrase.

use std::collections::HashSet;
use std::iter;

use super::wordlist::{Word, Words, folded};
use crate::options::{Case, ListOptions};

pub(super) struct Speller<'w, 'a> {
    lists: &'w [Words<'a>],
    /// How many words a name has.
    count: usize,
    /// The bytes of the longest word.
    longest: usize,
    /// What a phrase may have between its words besides spaces: the separator, or else `-`.
    separators: Vec<String>,
}

/// How far some words have spelled a phrase.
struct Step<'w, 'a, 'p> {
    /// The last of those words, and the step before it.
    last: Option<(&'w Word<'a>, usize)>,
    rest: &'p str,
    /// The place in the name of the next word.
    place: usize,
}

impl<'w, 'a> Speller<'w, 'a> {
    pub(super) fn new(lists: &'w [Words<'a>], options: &ListOptions) -> Self {
        let mut separators = vec![as_in_a_phrase(options.separator()), "-".to_owned()];
        // An entry is in capitals too by now, so a separator of `ß` has become SS in it.
        if let Some(case @ Case::Upper) = options.case {
            separators.insert(1, as_in_a_phrase(&case.apply(options.separator())));
        }
        separators.dedup();
        let lengths = lists.iter().flat_map(|words| &words.all).map(|word| word.folded.len());
        let longest = lengths.max().unwrap_or(0);
        Self { lists, count: options.word_count(lists.len()), longest, separators }
    }

    /// A name may have fewer words than there are lists.
    pub(super) fn lists_in_use(&self) -> impl Iterator<Item = &'w Words<'a>> {
        self.lists.iter().take(self.count)
    }

    /// Words that spell `phrase`, which is case-folded and has single spaces.
    pub(super) fn spell(&self, phrase: &str) -> Option<Vec<&'w Word<'a>>> {
        self.separators.iter().find_map(|separator| self.spell_with(separator, phrase))
    }

    /// A breadth-first search over the places of a name. Of the ways to spell some start of the
    /// phrase and go on with a given list, only the first counts, since it leaves the most places.
    fn spell_with(&self, separator: &str, phrase: &str) -> Option<Vec<&'w Word<'a>>> {
        let (mut steps, mut seen) = (Vec::new(), HashSet::new());
        for place in 0..self.count {
            // The lists take turns, so a later start would only have less room than one of these.
            if place < self.lists.len() {
                steps.push(Step { last: None, rest: phrase, place });
            }
            let due = steps.partition_point(|step| step.place < place)..steps.len();
            if due.is_empty() {
                break;
            }
            let list = place % self.lists.len();
            for at in due {
                let rest = steps[at].rest;
                for end in 1..=rest.len().min(self.longest) {
                    let Some((start, after)) = rest.split_at_checked(end) else { continue };
                    let beyond_joint = [after.strip_prefix(separator), after.strip_prefix(' ')];
                    if !after.is_empty() && beyond_joint == [None, None] {
                        continue;
                    }
                    let Some(word) = self.lists[list].get(start) else { continue };
                    let last = Some((word, at));
                    if after.is_empty() {
                        return Some(words_up_to(last, &steps));
                    }
                    let new = beyond_joint
                        .into_iter()
                        .flatten()
                        .filter(|it| seen.insert((it.len(), list)));
                    steps.extend(new.map(|rest| Step { last, rest, place: place + 1 }));
                }
            }
        }
        None
    }
}

fn words_up_to<'w, 'a>(
    last: Option<(&'w Word<'a>, usize)>,
    steps: &[Step<'w, 'a, '_>],
) -> Vec<&'w Word<'a>> {
    let backwards = iter::successors(last, |&(_, before)| steps[before].last);
    let mut words: Vec<_> = backwards.map(|(word, _)| word).collect();
    words.reverse();
    words
}

/// `separator` as it stands in an entry: case-folded, with one space for any run of white space.
fn as_in_a_phrase(separator: &str) -> String {
    let mut spaced: Vec<_> =
        separator.chars().map(|c| if c.is_whitespace() { ' ' } else { c }).collect();
    spaced.dedup_by(|a, b| (*a, *b) == (' ', ' '));
    folded(&String::from_iter(spaced))
}
