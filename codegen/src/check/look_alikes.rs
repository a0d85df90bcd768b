//! Entries that break no rule, but look like something else than a word.

use sayhash_runtime::Count;

use super::wordlist::Words;
use crate::problem::{Quoted, Report};
use crate::read::is_one_word;

const LIST_FILES: [&str; 7] = ["txt", "json", "csv", "tsv", "lst", "list", "dic"];

/// What dictionaries put between a word and its other spelling, its meaning or its flags.
const FIELD_MARKS: [char; 6] = ['=', '|', '/', ':', '>', '→'];

/// Whether `text` is like `never.txt` or `words/never`. Blocklists have spellings such as `sh/t`, so a
/// slash needs more than two characters on each side, or the dots of a folder.
pub(super) fn is_like_a_path(text: &str) -> bool {
    let is_list_file = |end: &str| LIST_FILES.iter().any(|it| it.eq_ignore_ascii_case(end));
    let is_part = |part: &str| part.chars().count() > 2 || matches!(part, "." | "..");
    text.rsplit_once('.').is_some_and(|(name, end)| !name.is_empty() && is_list_file(end))
        || text.contains(['/', '\\']) && text.split(['/', '\\']).all(is_part)
}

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
