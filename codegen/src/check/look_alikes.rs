//! Entries that break no rule, but look like something else than a word.

use sayhash_runtime::Count;

use super::wordlist::Words;
use crate::problem::{Quoted, Report};
use crate::read::is_one_word;

/// What dictionaries put between a word and its other spelling, its meaning or its flags.
const FIELD_MARKS: [char; 6] = ['=', '|', '/', ':', '>', '→'];

/// Gives one warning for the lines of a text file that are like `gri=gümüş` or `walk/SDG`.
pub(super) fn warn_of_two_fields(words: &Words<'_>, report: &mut Report) {
    // Swedish has `c:a`, so one Latin letter is no field. One Chinese character is.
    let is_field = |text: &&str| text.matches(char::is_alphabetic).map(str::len).sum::<usize>() > 1;
    let mut doubles = words.all.iter().filter(|word| {
        word.place.is_plain_text
            && !is_one_word(&word.text)
            && word.text.split(FIELD_MARKS).filter(is_field).count() > 1
    });
    let Some(first) = doubles.next() else { return };
    report.warn(first.place, format_args!(
        "{} looks like two entries, but names show it as one word ({} like this); keep one word a \
         line, or replace it with `substitutions` if names are stored. If it is one word, give the \
         list as a JSON array",
        Quoted(&first.text),
        Count(doubles.count() + 1, "line"),
    ));
}
