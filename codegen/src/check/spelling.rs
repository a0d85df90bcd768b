//! Finding words that can stand side by side in a name, and spell a given phrase.

use std::collections::{HashMap, HashSet};
use std::iter;

use sayhash_parse::words::is_accent;
use sayhash_runtime::tables::seal::is_joiner;
use unicode_normalization::UnicodeNormalization;

use super::wordlist::{Word, Words, folded};
use crate::options::{Case, ListOptions};

/// Across the join of two words, shorter entries turn up by chance in most pairs, and readers do not see
/// them. In Chinese and the like, where a character takes three bytes, they do.
const FEWEST_LETTERS: usize = 4;

pub(super) struct Speller<'w, 'a> {
    lists: Vec<List<'w, 'a>>,
    /// The bytes of the longest word.
    longest: usize,
    /// The separator, as an entry may have it.
    separators: Vec<String>,
    /// Whether nothing shows where a word of a name ends.
    runs_together: bool,
}

struct List<'w, 'a> {
    words: &'w Words<'a>,
    /// The words that have accents, by their letters without those.
    accented: HashMap<String, &'w Word<'a>>,
    /// If words run together: all of them in order, and in the order of their bytes from the last.
    by_start: Vec<(Vec<u8>, &'w Word<'a>)>,
    by_end: Vec<(Vec<u8>, &'w Word<'a>)>,
}

/// Words that show a phrase.
pub(super) struct Shown<'w, 'a> {
    pub(super) words: Vec<&'w Word<'a>>,
    /// How many words a name needs to have them.
    pub(super) fewest: usize,
    /// Whether the phrase takes all of the first and the last.
    pub(super) is_whole: bool,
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
        let mut separators = vec![as_in_a_phrase(options.separator())];
        // An entry is in capitals too by now, so a separator of `ß` has become SS in it.
        if let Some(case @ Case::Upper) = options.case {
            separators.push(as_in_a_phrase(&case.apply(options.separator())));
        }
        let lengths = lists.iter().flat_map(|words| &words.all).map(|word| word.folded.len());
        let runs_together = options.separator().is_empty() && options.case != Some(Case::Title);
        let list = |words: &'w Words<'a>| {
            let sorted = |key: fn(&str) -> Vec<u8>| {
                let all = words.all.iter().take_while(|_| runs_together);
                let mut keyed = Vec::from_iter(all.map(|word| (key(&word.folded), word)));
                keyed.sort_unstable_by(|first, second| first.0.cmp(&second.0));
                keyed
            };
            let accented = words.all.iter().filter(|word| !word.folded.is_ascii());
            let accented = accented.map(|word| (without_accents(&word.folded), word)).collect();
            List {
                words,
                accented,
                by_start: sorted(|text| text.into()),
                by_end: sorted(backwards),
            }
        };
        let (lists, longest) = (lists.iter().map(list).collect(), lengths.max().unwrap_or(0));
        Self { lists, longest, separators, runs_together }
    }

    /// The ways in which a name can show `phrase`, which is case-folded and has single spaces.
    pub(super) fn spell(&self, phrase: &str) -> Vec<Shown<'w, 'a>> {
        let letters = phrase.chars().count();
        let can_hide =
            self.runs_together && (letters >= FEWEST_LETTERS || phrase.len() >= 3 * letters);
        let hidden = can_hide.then(|| self.search(phrase, false)).flatten();
        self.search(phrase, true).into_iter().chain(hidden).collect()
    }

    /// A breadth-first search over the places of a name. Of the ways to spell some start of the
    /// phrase and go on with a given list, only the first counts, since it takes the fewest places.
    ///
    /// Unless it `is_whole`, the phrase may begin inside one word and end inside a later one, as `arse`
    /// does in `guitarsedan`.
    fn search(&self, phrase: &str, is_whole: bool) -> Option<Shown<'w, 'a>> {
        let (mut steps, mut seen) = (Vec::new(), HashSet::new());
        for place in 0.. {
            // The lists take turns, so a later start would only need more words than one of these.
            if place < self.lists.len() {
                steps.push(Step { last: None, rest: phrase, place });
            }
            let due = steps.partition_point(|step| step.place < place)..steps.len();
            if due.is_empty() {
                break;
            }
            let (number, list) = (place % self.lists.len(), &self.lists[place % self.lists.len()]);
            for at in due {
                let (rest, is_first) = (steps[at].rest, steps[at].last.is_none());
                let last_word = match is_whole {
                    true => list.get(rest),
                    false => first_with(&list.by_start, rest.as_bytes()).filter(|_| !is_first),
                };
                if let Some(word) = last_word {
                    let words = words_up_to(Some((word, at)), &steps);
                    return Some(Shown { words, fewest: place + 1, is_whole });
                }
                for end in 1..rest.len().min(self.longest + 1) {
                    let Some((start, after)) = rest.split_at_checked(end) else { continue };
                    let joined =
                        after.starts_with(is_joiner).then(|| after.trim_start_matches(is_joiner));
                    let separated = self.separators.iter().filter_map(|it| after.strip_prefix(it));
                    for rest in separated.chain(joined).filter(|rest| !rest.is_empty()) {
                        let word = match is_first && !is_whole {
                            true => first_with(&list.by_end, &backwards(start)),
                            false => list.get(start),
                        };
                        if let Some(word) = word.filter(|_| seen.insert((rest.len(), number))) {
                            steps.push(Step { last: Some((word, at)), rest, place: place + 1 });
                        }
                    }
                }
            }
        }
        None
    }
}

impl<'w, 'a> List<'w, 'a> {
    /// The word that is `text`, or is so without its accents. People read `víctima` as `victima`.
    fn get(&self, text: &str) -> Option<&'w Word<'a>> {
        self.words.get(text).or_else(|| self.accented.get(text).copied())
    }
}

/// The first of the `sorted` words whose key begins with `start`.
fn first_with<'w, 'a>(sorted: &[(Vec<u8>, &'w Word<'a>)], start: &[u8]) -> Option<&'w Word<'a>> {
    let (key, word) = sorted.get(sorted.partition_point(|(key, _)| **key < *start))?;
    key.starts_with(start).then_some(word)
}

fn backwards(text: &str) -> Vec<u8> {
    text.bytes().rev().collect()
}

/// `text` in plain letters: `otter` for `ötter`, or for the same in wide forms.
pub(super) fn without_accents(text: &str) -> String {
    if text.is_ascii() {
        text.into()
    } else {
        text.nfkd().filter(|&c| !is_accent(c)).nfc().collect()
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
