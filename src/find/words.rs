//! The words of a message. js/src/find/message.ts has the same rules.

use alloc::vec::Vec;
use core::ops::Range;

use sayhash_parse::words::{Vocabulary, fold_case};
use unicode_normalization::char::is_combining_mark;

use crate::lists::Wordlist;

/// A listed word is seen among others if it has up to so many pieces. `mother-in-law` has five.
const MAX_PIECES: usize = 16;

/// Where the words of `text` are, without the signs around them: `(yak-elk)'s` has `yak`, `elk` and `s`.
/// A sign stays in a word that some list has, such as `t-shirt`, unless it is the `separator`.
pub(super) fn words_in(text: &str, separator: &str, lists: &[Wordlist<'_>]) -> Vec<Range<usize>> {
    // A typed letter can take three times the bytes of the list's: the Kelvin sign is a `k`.
    let longest = 3 * lists.iter().map(Vocabulary::longest_spelling).max().unwrap_or(0);
    let (mut words, mut cuts) = (Vec::new(), Vec::new());
    let parts = text.split(if separator.is_empty() { " " } else { separator });
    for part in parts.flat_map(str::split_whitespace) {
        let offset = part.as_ptr().addr() - text.as_ptr().addr();
        find_cuts(part, &mut cuts);
        let mut start = 0;
        while start + 1 < cuts.len() {
            let until = |end: usize| &part[cuts[start]..cuts[end]];
            let ends = (start + 1..cuts.len())
                .take(MAX_PIECES)
                .take_while(|&end| until(end).len() <= longest);
            let listed = ends.filter(|&end| is_listed(until(end), lists)).last();
            let end = listed.unwrap_or(start + 1);
            if listed.is_some() || until(end).starts_with(char::is_alphanumeric) {
                words.push(offset + cuts[start]..offset + cuts[end]);
            }
            start = end;
        }
    }
    words
}

/// Whether some list has `word`, in any letter case.
pub(super) fn is_listed(word: &str, lists: &[Wordlist<'_>]) -> bool {
    lists.iter().any(|list| list.number_of(word).is_some())
}

/// Makes `cuts` the places where a word may begin or end: around each sign, and where a script without
/// capitals meets one that has them. So `订单brave-otter` is cut into `订单`, `brave`, `-` and `otter`.
fn find_cuts(text: &str, cuts: &mut Vec<usize>) {
    cuts.clear();
    let mut last = None;
    for (at, c) in text.char_indices() {
        let is_joiner = || fold_case(&text[at..][..c.len_utf8()]).next().is_none();
        if at > 0 && !c.is_ascii() && (is_combining_mark(c) || is_joiner()) {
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
}
