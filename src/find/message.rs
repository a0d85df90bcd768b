//! Names among other words. js/src/find/message.ts has the same rules.

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;
use core::iter;

use sayhash_parse::words::{Vocabulary, fold_case};
use sayhash_runtime::inspect::{separator, word_count, wordlists};
use unicode_normalization::char::is_combining_mark;

use super::code::name_count;
use super::hit::How;
use super::names::Names;
use super::reading::{Reading, readings};
use super::title_case::TypedName;
use crate::Namer;
use crate::lists::Wordlist;

/// Longer text is not searched.
pub(super) const MAX_CHARACTERS: usize = 10_000;

/// A name among other words needs 24 bits. In 136,630 words of prose, 7 runs read as four `clear` words
/// and none as a `pet` name, but 1,123 read as two `clear` words.
const FEWEST_NAMES: f64 = (1 << 24) as f64;

pub(super) fn is_too_long(text: &str) -> bool {
    text.chars().nth(MAX_CHARACTERS).is_some()
}

/// The names in `text` that are as long as those of `namer`: all of it, and runs of its words.
pub(super) fn names_in<'a>(text: &TypedName<'_>, namer: Namer<'a>) -> Names<'a> {
    let mut names = Names::new(namer);
    for reading in readings(text, namer).iter().flatten().filter(|it| it.is_as_long_as(&namer)) {
        names.add(reading.code(), reading.how());
    }
    add_runs(text, &mut names);
    names
}

/// Adds to `names` each run of words in `message` that reads as a name of their length.
fn add_runs(message: &TypedName<'_>, names: &mut Names<'_>) {
    let (namer, places) = (names.namer, wordlists(&names.namer));
    let lists = places.as_ref().map_or(&[][..], |places| places.as_slice());
    // A word in the middle of a name is read as the first of lists that begin with its own.
    let lists_twice = [lists, lists].concat();
    let read = |word: &str, list: usize| {
        let reading = match lists.len() {
            0 => Reading::new(word, namer).ok().filter(|it| it.is_as_long_as(&namer))?,
            count => Reading::new(word, namer.wordlists(&lists_twice[list..][..count])).ok()?,
        };
        Some((reading.code(), reading.how()))
    };
    // To read a word that is in no list takes a comparison with all of theirs.
    let mut known = BTreeMap::new();
    let length = if lists.is_empty() { 1 } else { word_count(&namer) };
    let mut name_at = |words: &[&str]| {
        let (mut code, mut how) = (Vec::new(), How::Exact);
        for (&word, taken) in words.iter().zip(1..) {
            let list = code.len() % lists.len().max(1);
            let reading =
                known.entry((String::from(word), list)).or_insert_with(|| read(word, list));
            let (more, how_more) = reading.as_ref()?;
            code.extend(more);
            how = how.max(*how_more);
            if code.len() >= length {
                return (lists.is_empty() || code.len() == length).then_some((code, how, taken));
            }
        }
        None
    };
    let is_rare = name_count(&namer) >= FEWEST_NAMES;
    for text in iter::once(message.text).chain(message.parted.iter().map(String::as_str)) {
        let text = match separator(&namer) {
            "" => text.into(),
            separator => text.replace(separator, " "),
        };
        let words = words_in(&text, lists);
        for start in 0..if is_rare { words.len() } else { 1 } {
            match name_at(&words[start..]) {
                Some((code, how, taken)) if is_rare || taken == words.len() => names.add(code, how),
                _ => {}
            }
        }
    }
}

/// The words of `text`, without the signs around them: `(yak-elk)'s` has `yak`, `elk` and `s`. A sign
/// stays in a word that some list has, such as `t-shirt`.
fn words_in<'t>(text: &'t str, lists: &[Wordlist<'_>]) -> Vec<&'t str> {
    // A typed letter can take three times the bytes of the list's: the Kelvin sign is a `k`.
    let longest = 3 * lists.iter().map(Vocabulary::longest_spelling).max().unwrap_or(0);
    let (cuts, mut words, mut start) = (cuts_in(text), Vec::new(), 0);
    while start + 1 < cuts.len() {
        let until = |end: usize| &text[cuts[start]..cuts[end]];
        let ends = (start + 1..cuts.len()).take_while(|&end| until(end).len() <= longest);
        let is_listed =
            |&end: &usize| lists.iter().any(|list| list.number_of(until(end)).is_some());
        let listed = ends.filter(is_listed).last();
        let end = listed.unwrap_or(start + 1);
        if listed.is_some() || until(end).starts_with(char::is_alphanumeric) {
            words.push(until(end));
        }
        start = end;
    }
    words
}

/// Where a word may begin or end: around each sign, and where a script without capitals meets one that
/// has them. So `订单brave-otter` is cut into `订单`, `brave`, `-` and `otter`.
fn cuts_in(text: &str) -> Vec<usize> {
    let (mut cuts, mut last) = (Vec::new(), None);
    for (at, c) in text.char_indices() {
        let is_joiner = fold_case(&text[at..][..c.len_utf8()]).next().is_none();
        if at > 0 && (is_combining_mark(c) || is_joiner) {
            continue;
        }
        let has_case =
            c.is_alphanumeric().then(|| c.is_lowercase() || c.is_uppercase() || c.is_numeric());
        if has_case.is_none() || has_case != last {
            cuts.push(at);
        }
        last = has_case;
    }
    cuts.push(text.len());
    cuts
}
