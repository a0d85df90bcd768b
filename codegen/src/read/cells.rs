//! A list as rows of cells, and how a line is split into them.

use sayhash_parse::trim;
use unicode_normalization::UnicodeNormalization;

use crate::problem::Place;

/// What each line of a list holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Word,
    Phrase,
    Pair,
}

/// A line that is not blank or a comment, or an entry of a JSON array or object.
#[derive(Debug)]
pub(crate) struct Row<'a> {
    pub(crate) place: Place<'a>,
    /// In NFC, and as many as the shape has. None if the line is wrong, which has been reported.
    pub(crate) cells: Vec<String>,
    /// The cells as they were before `case` changed them. None if there is no `case`.
    pub(crate) written: Vec<String>,
}

impl<'a> Row<'a> {
    pub(crate) fn new(place: Place<'a>, cells: Vec<String>) -> Self {
        Self { place, cells, written: Vec::new() }
    }
}

#[derive(Debug)]
pub(crate) struct Rows<'a> {
    pub(crate) place: Place<'a>,
    pub(crate) rows: Vec<Row<'a>>,
    /// Whether the first row cannot be a title, as when a comment comes before it.
    pub(crate) has_heading: bool,
    /// Whether it begins as PowerShell's `Export-Csv` writes it, with a `#TYPE` line and then a title.
    pub(crate) has_type_line: bool,
    /// Whether it was read as JSON, where a first pair such as `"old": "new"` is no header.
    pub(crate) is_json: bool,
}

/// The cells of a line that are not empty, without their quotes and a comment after them.
pub(crate) fn cells(line: &str, shape: Shape) -> Vec<String> {
    const MAX_CELLS: usize = 100;
    if is_one_word(line) {
        return vec![line.to_owned()];
    }
    let is_delimiter = |c| matches!(c, ',' | ';' | '\t') || (c == '=' && shape == Shape::Pair);
    let (mut cells, mut rest) = (Vec::<String>::new(), line);
    while cells.len() < MAX_CELLS {
        rest = rest.trim_start_matches(|c: char| is_delimiter(c) || c.is_whitespace());
        if rest.is_empty() {
            break;
        }
        let (cell, after) = quoted(rest, is_delimiter).unwrap_or_else(|| {
            let (cell, after) = rest.split_at(rest.find(is_delimiter).unwrap_or(rest.len()));
            (cell.to_owned(), after)
        });
        let cell = trim(&cell);
        // A `#` after nothing but a number is a word, as in the first diceware list.
        let follows_a_word = |before: &str| {
            cells
                .iter()
                .map(String::as_str)
                .chain([trim(before)])
                .any(|c| !c.is_empty() && !is_number(c))
        };
        let mut marks = cell.match_indices('#').map(|(at, _)| &cell[..at]);
        let kept = marks.find(|before| {
            (before.is_empty() || before.ends_with(char::is_whitespace))
                && (follows_a_word(before) || cell[before.len() + 1..].starts_with(' '))
                && !(cells.is_empty() && before.is_empty())
        });
        cells.extend(Some(trim(kept.unwrap_or(cell))).filter(|cell| !cell.is_empty()).map(nfc));
        rest = if kept.is_some() { "" } else { after };
    }
    match &cells[..] {
        // A spreadsheet quotes a whole `old,new` that was typed into one cell.
        [pair] if shape == Shape::Pair && line.starts_with('"') && !pair.contains('"') => {
            self::cells(pair, shape)
        }
        _ => cells,
    }
}

/// Whether `line` is only ASCII letters and digits, as most are. Macros run unoptimised, where
/// this loop is many times as fast as an iterator.
pub(crate) fn is_one_word(line: &str) -> bool {
    let mut rest = line.as_bytes();
    while let [b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9', others @ ..] = rest {
        rest = others;
    }
    rest.is_empty()
}

/// A cell in double quotes at the start of `text`, and what follows it.
fn quoted(text: &str, is_delimiter: impl Fn(char) -> bool) -> Option<(String, &str)> {
    let (mut cell, mut rest) = (String::new(), text.strip_prefix('"')?);
    loop {
        let (part, after) = rest.split_once('"')?;
        cell.push_str(part);
        let Some(more) = after.strip_prefix('"') else {
            let next = after.chars().find(|&c| is_delimiter(c) || !c.is_whitespace());
            return next.is_none_or(|c| is_delimiter(c) || c == '#').then_some((cell, after));
        };
        cell.push('"');
        rest = more;
    }
}

/// Whether `text` is like `11111`, `1-1-1`, `12.` or `12)`.
pub(crate) fn is_number(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
        && text.trim_end_matches(['.', ':', ')']).bytes().all(|b| b.is_ascii_digit() || b == b'-')
}

pub(crate) fn nfc(text: &str) -> String {
    // Build scripts and macros run unoptimised, where the short cut counts.
    if text.is_ascii() { text.to_owned() } else { text.nfc().collect() }
}
