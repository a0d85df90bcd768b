//! A title above a list, which would become a word and shift every other.

use std::path::Path;

use super::wordlist::folded;
use crate::problem::{Quoted, Report};
use crate::read::{Row, Rows};

/// What spreadsheets and people put above a column of words.
const TITLES: [&str; 4] = ["word", "words", "wordlist", "word_list"];
/// No scheme takes fewer words, so a list of this size has no room for a title.
const FEWEST_WORDS: usize = 16;
/// A capital stands out if under 1 in so many of the other words have one.
const RARE: usize = 20;

/// Reports a first line that may be a title, unless a comment above it says that it is a word.
pub(super) fn check(list: &Rows<'_>, report: &mut Report) {
    let [first, others @ ..] = &list.rows[..] else { return };
    let Some(text) = as_written(first).filter(|_| !list.has_heading) else { return };
    let has_capital =
        |row: &Row<'_>| as_written(row).is_some_and(|it| it.contains(char::is_uppercase));
    let file = Path::new(list.place.file).file_stem().unwrap_or_default().to_string_lossy();
    let (word, has_room) = (folded(text), others.len() >= FEWEST_WORDS);
    let sign = if list.has_type_line {
        "follows the `#TYPE` line of PowerShell"
    } else if TITLES.contains(&word.trim_end_matches(':')) {
        "is a usual title"
    } else if has_room && word == folded(&file) && file != list.place.file {
        "is the name of its file"
    } else if has_room
        && has_capital(first)
        && text.chars().all(|c| c.is_ascii() || c.is_alphabetic())
        && !has_capital(&others[0])
        && RARE * others.iter().filter(|row| has_capital(row)).count() < others.len()
    {
        "has a capital, unlike the words below it"
    } else if is_usual_size(others.len()) {
        "makes one word more than a usual size"
    } else {
        return;
    };
    report.error(first.place, format_args!(
        "{} {sign}, and so looks like a title; start it with `#` if so, or put a `#` comment above it \
         if it is a word or names with it are stored",
        Quoted(text)
    ));
}

fn as_written<'r>(row: &'r Row<'_>) -> Option<&'r str> {
    row.written.first().or(row.cells.first()).map(String::as_str)
}

/// Whether lists are made in this size, to suit bits or dice.
fn is_usual_size(size: usize) -> bool {
    size >= 256 && (size.is_power_of_two() || 6usize.pow(size.ilog(6)) == size)
}
