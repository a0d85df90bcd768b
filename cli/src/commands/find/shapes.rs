//! The schemes and word counts that a misheard name can have, and how far a digest is in each.

use std::rc::Rc;

use crate::names::output::append;
use sayhash::Input;
use sayhash::{Error, Namer, Short, Wordlist};
use sayhash_parse::Digest;
use sayhash_runtime::inspect::{each_index, word_count, wordlists};

use super::edits::{Row, letters, spelled_out};
use super::target::takes_short_ids;
use crate::options::Options;

/// Longer text is not compared.
const MAX_LETTERS: usize = 200;
/// A short id may leave so many choices for the word after those that it fills.
const MAX_CHOICES: usize = 16;

/// How far a name is from what was heard: `edits` in `letters`.
#[derive(Clone, Copy)]
pub(super) struct Distance {
    pub(super) edits: usize,
    pub(super) letters: usize,
}

impl Distance {
    pub(super) const ANY: Self = Self { edits: 1, letters: 1 };

    #[inline]
    pub(super) fn is_within(self, other: Self) -> bool {
        self.edits * other.letters <= other.edits * self.letters
    }
}

/// A name that was compared.
pub(super) struct Candidate {
    pub(super) distance: Distance,
    pub(super) name: String,
    pub(super) is_near_enough: bool,
}

/// docs/clear.md has what these limits find, and how often they are wrong.
const NEAR: Distance = Distance { edits: 3, letters: 10 };
const NEAR_FOR_A_SHORT_ID: Distance = Distance { edits: 1, letters: 4 };

/// A list's words, and the fewest edits that each can cost.
struct Costs {
    words: Vec<Vec<char>>,
    /// The letters, and the edits as the first word, as the last, and as any other.
    bounds: Vec<[u16; 4]>,
    /// The row after each word, as the first.
    first_rows: Vec<Row>,
}

impl Costs {
    fn new(list: &Wordlist<'_>, heard: &[char]) -> Self {
        let words: Vec<_> = list.words().map(letters).collect();
        let (start, anywhere, mut row) = (Row::start(heard), Row::anywhere(heard), Row::default());
        let first_rows: Vec<_> =
            words.iter().map(|word| row.set(&start).add(word, heard).clone()).collect();
        let bounds = words.iter().zip(&first_rows).map(|(word, first)| {
            let row = row.set(&anywhere).add(word, heard);
            [word.len(), first.to_a_start(), row.to_all(), row.to_a_start()]
                .map(|count| count as u16)
        });
        Self { bounds: bounds.collect(), words, first_rows }
    }
}

pub(super) struct Shape<'a> {
    pub(super) namer: Namer<'a>,
    heard: Vec<char>,
    /// For each place. A scheme without words has none.
    costs: Vec<Rc<Costs>>,
    takes_short_ids: bool,
    indices: Vec<usize>,
}

/// The shapes in which some name is near `text`, or else the one that comes nearest.
pub(super) fn of_words<'a>(text: &str, namers: &[Namer<'a>], options: &Options) -> Vec<Shape<'a>> {
    let mut shapes = Vec::new();
    for namer in namers {
        let Some(places) = wordlists(namer) else { continue };
        let has_digits = places
            .as_slice()
            .iter()
            .any(|list| list.words().any(|word| word.contains(|c: char| c.is_ascii_digit())));
        let text = if has_digits { text.to_owned() } else { spelled_out(text) };
        let (heard, tokens) = (
            letters(&text),
            text.split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty()),
        );
        if !(1..=MAX_LETTERS).contains(&heard.len()) {
            continue;
        }
        let lists: Vec<_> =
            places.as_slice().iter().map(|list| Rc::new(Costs::new(list, &heard))).collect();
        let most =
            options.words.unwrap_or((tokens.count() + 1).max(word_count(namer))).min(heard.len());
        let (mut best, mut row, mut costs) = (Row::start(&heard), Row::default(), Vec::new());
        for (words, list) in (1..=most).zip(lists.iter().cycle()) {
            let before = best.clone();
            best.add(&list.words[0], &heard);
            list.words.iter().for_each(|word| best.merge(row.set(&before).add(word, &heard)));
            costs.push(Rc::clone(list));
            if options.words.is_none_or(|given| given == words) {
                let (takes_short_ids, namer) =
                    (takes_short_ids(namer, options), namer.words(words));
                let namer = if takes_short_ids { namer.short(Short::Error) } else { namer };
                let shape = Shape {
                    namer,
                    heard: heard.clone(),
                    costs: costs.clone(),
                    takes_short_ids,
                    indices: Vec::new(),
                };
                shapes.push((Distance { edits: best.to_all(), letters: heard.len() }, shape));
            }
        }
    }
    // A shape whose best name is a word's worth further than another's is not the one.
    let fewest = shapes.iter().map(|(best, _)| best.edits).min().unwrap_or(0);
    shapes.retain(|(best, _)| {
        best.edits == fewest || best.is_within(NEAR) && best.edits <= fewest + 3
    });
    shapes.into_iter().map(|(_, shape)| shape).collect()
}

/// The shape of a scheme without words.
pub(super) fn of_letters<'a>(text: &str, namer: Namer<'a>) -> Option<Shape<'a>> {
    let heard = Some(letters(text)).filter(|heard| (1..=MAX_LETTERS).contains(&heard.len()))?;
    Some(Shape { namer, heard, costs: Vec::new(), takes_short_ids: false, indices: Vec::new() })
}

impl Shape<'_> {
    /// The name of `digest`, unless it is further than `limit`.
    #[inline]
    pub(super) fn compare(
        &mut self,
        digest: &Digest<'_>,
        is_doubtful: bool,
        limit: Distance,
    ) -> Option<Candidate> {
        if is_doubtful && !self.takes_short_ids {
            return None;
        } else if self.costs.is_empty() {
            return self.compare_letters(digest, limit);
        }
        self.indices.clear();
        match each_index(&self.namer, (*digest).into(), |index| self.indices.push(index)) {
            Ok(()) => self.compare_words(true, limit),
            Err(Error::TooFewDigits { .. }) if self.takes_short_ids => {
                self.compare_short_id(digest, limit)
            }
            Err(_) => None,
        }
    }

    /// Compares the words in `indices` with all that was heard, or else with its start.
    #[inline]
    fn compare_words(&self, is_whole: bool, limit: Distance) -> Option<Candidate> {
        let (mut least, mut letters) = (0, 0);
        for (place, (&index, costs)) in self.indices.iter().zip(&self.costs).enumerate() {
            least += self.least(place, is_whole);
            letters += usize::from(costs.bounds[index][0]);
        }
        let letters = if is_whole { letters.max(self.heard.len()) } else { letters };
        Distance { edits: least, letters }
            .is_within(limit)
            .then(|| self.measure(is_whole, Distance { edits: least, letters }, limit))?
    }

    /// The fewest edits that the word at `place` can cost.
    #[inline(always)]
    fn least(&self, place: usize, is_whole: bool) -> usize {
        let [_, first, last, other] = self.costs[place].bounds[self.indices[place]];
        let is_last = is_whole && place + 1 == self.indices.len();
        usize::from(if place == 0 {
            first
        } else if is_last {
            last
        } else {
            other
        })
    }

    fn measure(&self, is_whole: bool, least: Distance, limit: Distance) -> Option<Candidate> {
        let Distance { edits: mut to_come, letters } = least;
        let mut row = self.costs[0].first_rows[self.indices[0]].clone();
        for place in 1..self.indices.len() {
            to_come -= self.least(place - 1, is_whole);
            if !(Distance { edits: row.to_a_start() + to_come, letters }).is_within(limit) {
                return None;
            }
            row.add(&self.costs[place].words[self.indices[place]], &self.heard);
        }
        let (edits, near) =
            if is_whole { (row.to_all(), NEAR) } else { (row.to_a_start(), NEAR_FOR_A_SHORT_ID) };
        let distance =
            Some(Distance { edits, letters }).filter(|distance| distance.is_within(limit))?;
        let places = wordlists(&self.namer)?;
        let words = self
            .indices
            .iter()
            .enumerate()
            .map(|(place, &index)| places.at(place).words().nth(index));
        let name = words.collect::<Option<Vec<_>>>()?.join("-");
        Some(Candidate { distance, name, is_near_enough: distance.is_within(near) })
    }

    /// A short id gives the words that its lowest and its highest digest share, and a few choices
    /// for the next.
    fn compare_short_id(&mut self, id: &Digest<'_>, limit: Distance) -> Option<Candidate> {
        let (bytes, mut padded) = (id.bytes()?, [0xff; 72]);
        padded[..bytes.len()].copy_from_slice(bytes);
        padded[id.digits() / 2] |= 0x0f;
        let (namer, mut open) = (self.namer.short(Short::Pad), None);
        each_index(&namer, (*id).into(), |index| self.indices.push(index)).ok()?;
        let mut lowest = self.indices.iter().enumerate();
        let highest = |high: usize| {
            let next = lowest.next().filter(|(_, low)| **low != high);
            open = open.or(next.map(|(place, &low)| (place, low, high)));
        };
        each_index(&namer, Input::bytes(&padded), highest).ok()?;
        let (place, low, high) = open?;
        if high - low >= MAX_CHOICES {
            self.indices.truncate(place);
            return (place > 0).then(|| self.compare_words(false, limit))?;
        }
        self.indices.truncate(place + 1);
        let mut best = None::<Candidate>;
        for choice in low..=high {
            self.indices[place] = choice;
            let limit = best.as_ref().map_or(limit, |best| best.distance);
            best = self.compare_words(place + 1 == self.costs.len(), limit).or(best);
        }
        best
    }

    /// So short a name has many neighbours, and only one edit is forgiven.
    fn compare_letters(&self, digest: &Digest<'_>, limit: Distance) -> Option<Candidate> {
        let mut name = Vec::new();
        append(&self.namer, digest, &mut name).ok()?;
        let name = String::from_utf8(name).ok()?;
        let word: Vec<_> = name
            .chars()
            .filter(char::is_ascii_alphanumeric)
            .map(|c| c.to_ascii_lowercase())
            .collect();
        let edits = Row::start(&self.heard).add(&word, &self.heard).to_all();
        let distance = Distance { edits, letters: word.len().max(self.heard.len()) };
        distance.is_within(limit).then(|| Candidate {
            distance,
            name: name.trim().to_owned(),
            is_near_enough: edits <= 1,
        })
    }
}
