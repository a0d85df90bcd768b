//! The names in a text. js/src/find/message.ts has the same rules.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::ops::Range;

use sayhash_parse::words::{Match, Tokens, Vocabulary, read_words};
use sayhash_runtime::inspect::{separator, word_count, wordlists};
use sayhash_runtime::limits::MAX_PHRASE_WORDS;

use super::code::name_count;
use super::hit::How;
use super::names::Names;
use super::reading::{Reading, is_spelling_of};
use super::slips::{Narrowed, Typed};
use super::title_case::{JOINT, TypedName};
use super::words::{is_listed, words_in};
use crate::Namer;
use crate::lists::Wordlist;

/// With so many names, any run of words that reads as one is a hit. In 136,630 words of prose, 7 runs read
/// as four `clear` words and none as a `pet` name, but 1,123 read as two `clear` words.
const FEWEST_NAMES: f64 = (1 << 24) as f64;

/// The indices of some words, and how they were typed.
type Code = (Vec<usize>, How);

/// The names in `text` that are as long as those of `namer`: all of it, and runs of its words.
pub(super) fn names_in<'a>(text: &TypedName<'_>, namer: Namer<'a>) -> Names<'a> {
    let mut names = Names::new(namer);
    match wordlists(&namer) {
        Some(lists) => add_runs(text, lists.as_slice(), &mut names),
        None => add_single_words(text.text, &mut names),
    }
    names
}

/// Adds the names of a scheme that has no lists.
fn add_single_words(text: &str, names: &mut Names<'_>) {
    let (namer, is_rare) = (names.namer, name_count(&names.namer) >= FEWEST_NAMES);
    let words = Some(words_in(text, "", &[])).filter(|words| is_rare || words.len() == 1);
    for word in words.into_iter().flatten().map(|word| &text[word]).chain([text]) {
        let reading = Reading::new(word, namer).ok().filter(|it| it.is_as_long_as(&namer));
        reading.and_then(|it| it.code()).into_iter().for_each(|code| names.add(code, How::Exact));
    }
}

fn add_runs(text: &TypedName<'_>, lists: &[Wordlist<'_>], names: &mut Names<'_>) {
    let (length, separator) = (word_count(&names.namer), separator(&names.namer));
    let ways = Vec::from_iter(text.ways().map(|way| (way, words_in(way, separator, lists))));
    // All of the text is read as `Namer::read` would, which forgives a typo in a word such as `t-shirt`.
    let tokens = text.ways().flat_map(|way| Tokens::new(way, separator, lists).take(length));
    let words = ways.iter().flat_map(|(way, words)| words.iter().map(|word| &way[word.clone()]));
    let typed = Typed::new(tokens.chain(words).collect(), lists);
    let narrowed = Vec::from_iter(lists.iter().map(|&list| Narrowed::new(list, &typed)));
    let lists_twice = Vec::from_iter(narrowed.iter().chain(&narrowed));
    let mut reader = Reader { lists, lists_twice, separator, length, known: BTreeMap::new() };
    let is_rare = name_count(&names.namer) >= FEWEST_NAMES;
    for (way, words) in &ways {
        match reader.read(way, 0, MAX_PHRASE_WORDS) {
            Some((code, how)) if code.len() == length => names.add(code, how),
            Some((_, How::Exact)) => names.has_another_length = true,
            _ => {}
        }
        for start in 0..words.len() {
            let Some(((code, how), taken)) = reader.name_at(way, &words[start..]) else { continue };
            let run = Run { text: way, words, own: start..start + taken };
            let is_marked = how == How::Exact && run.has_only(separator);
            // A run without a joint has been seen in the text as it was typed.
            let is_new = *way == text.text || run.gaps().any(|gap| gap.contains(JOINT));
            if is_new && (is_rare || is_marked || taken == words.len()) {
                match reader.with_neighbours(&run, how) {
                    Some(how) => names.add(code, how),
                    None => names.has_longer_name = true,
                }
            }
        }
    }
}

/// Some of the `words` of a text, which read as a name.
struct Run<'r, 't> {
    text: &'t str,
    words: &'r [Range<usize>],
    own: Range<usize>,
}

impl<'t> Run<'_, 't> {
    /// What stands before the word at this place.
    fn gap(&self, at: usize) -> &'t str {
        &self.text[self.words[at - 1].end..self.words[at].start]
    }

    fn gaps(&self) -> impl Iterator<Item = &'t str> {
        self.own.clone().skip(1).map(|at| self.gap(at))
    }

    /// Whether this visible `separator` joins its words, as in `brave-otter`. Prose seldom does so.
    fn has_only(&self, separator: &str) -> bool {
        self.own.len() > 1
            && !separator.trim().is_empty()
            && self.gaps().all(|gap| gap == separator)
    }
}

struct Reader<'r, 't> {
    lists: &'r [Wordlist<'r>],
    /// A word in the middle of a name is read as the first of lists that begin with its own.
    lists_twice: Vec<&'r Narrowed<'r>>,
    separator: &'t str,
    length: usize,
    /// What each word is in each list.
    known: BTreeMap<(&'t str, usize), Option<Code>>,
}

impl<'t> Reader<'_, 't> {
    /// Reads all of `text` as up to `most` words, of which the first is from this `list`.
    fn read(&self, text: &str, list: usize, most: usize) -> Option<Code> {
        let (lists, mut code, mut how) =
            (&self.lists_twice[list..][..self.lists.len()], Vec::new(), How::Exact);
        let add = |Match { place, typed, number, is_guessed }| {
            let list = lists[place % lists.len()];
            code.push(list.index_for(number));
            if is_guessed
                || list.retired().contains(&number) && !is_spelling_of(typed, list.spelling(number))
            {
                how = How::Corrected;
            }
        };
        read_words(text, self.separator, lists, most, add).ok()?;
        (!code.is_empty()).then_some((code, how))
    }

    /// What `word` is at this `place` of a name. Without a separator, it may be several words.
    fn word(&mut self, word: &'t str, place: usize) -> Option<&Code> {
        let key = (word, place % self.lists.len());
        if !self.known.contains_key(&key) {
            self.known.insert(key, self.read(word, key.1, self.length.min(MAX_PHRASE_WORDS)));
        }
        self.known[&key].as_ref()
    }

    /// The name that `words` begin with, and how many of them it takes.
    fn name_at(&mut self, text: &'t str, words: &[Range<usize>]) -> Option<(Code, usize)> {
        let (mut code, mut how, length) = (Vec::new(), How::Exact, self.length);
        let may_be_enough = words.len() >= length || self.separator.is_empty();
        for (word, taken) in words.iter().zip(1..).filter(|_| may_be_enough) {
            let (more, how_more) = self.word(&text[word.clone()], code.len())?;
            code.extend(more);
            how = how.max(*how_more);
            if code.len() >= length {
                return (code.len() == length).then_some(((code, how), taken));
            }
        }
        None
    }

    /// How sure a `run` is, given the words at its two ends. It is no hit if it is part of a longer name.
    ///
    /// | Beside `landmark-pinnacle-majestic-portion` | The hit |
    /// |---|---|
    /// | `-ability`, which is a word of the list | None |
    /// | ` ability`, or `-abilty` | Not exact |
    /// | `, ability`, ` late` or `-dirty` | As it is |
    fn with_neighbours(&mut self, run: &Run<'_, 't>, mut how: How) -> Option<How> {
        let Range { start, end } = run.own;
        let before = (start > 0).then(|| (start - 1, run.gap(start), self.lists.len() - 1));
        let after = (end < run.words.len()).then(|| (end, run.gap(end), self.length));
        for (at, gap, place) in before.into_iter().chain(after) {
            let (word, is_own) = (&run.text[run.words[at].clone()], run.gaps().any(|it| it == gap));
            let is_space =
                |gap: &str| !gap.is_empty() && gap.chars().all(|c| c.is_whitespace() && c != JOINT);
            // A name with spaces may be wrapped at one. Other names are listed one to a line.
            let is_loose = is_space(gap) && (!gap.contains('\n') || run.gaps().any(is_space));
            let is_firm =
                !is_space(gap) && (is_own || gap.trim_end_matches(['\r', '\n']) == self.separator);
            match is_listed(word, self.lists) {
                true if is_firm => return None,
                true if is_loose => how = How::Corrected,
                false if is_firm && self.word(word, place).is_some() => how = How::Corrected,
                _ => {}
            }
        }
        Some(how)
    }
}
