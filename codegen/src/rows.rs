//! From a file as someone saved it to its entries. Every kind of list is read here.

use sayhash_parse::trim;
use unicode_normalization::UnicodeNormalization;

use crate::encoding::{Encoding, lines};
use crate::problem::{Origin, Place, Quoted, Report};
use crate::source::Content;
use crate::{Source, json, markup};

/// An index has 16 bits.
pub const MAX_ROWS: usize = 1 << 16;

/// What each line of a list holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Word,
    Phrase,
    Pair,
}

/// A line that is not blank or a comment, or a string of a JSON array.
#[derive(Debug)]
pub(crate) struct Row<'a> {
    pub(crate) place: Place<'a>,
    /// In NFC, and as many as the shape has. None if the line is wrong, which has been reported.
    pub(crate) cells: Vec<String>,
}

#[derive(Debug)]
pub(crate) struct Rows<'a> {
    pub(crate) place: Place<'a>,
    pub(crate) rows: Vec<Row<'a>>,
    /// Whether the first row cannot be a title, as when a comment comes before it.
    pub(crate) has_heading: bool,
}

/// Reads a list. `None` means that it cannot be read at all, which has been reported.
pub(crate) fn read<'a>(
    source: &'a Source,
    origin: Origin,
    shape: Shape,
    report: &mut Report,
) -> Option<Rows<'a>> {
    let place = source.place(origin);
    let outcome = match &source.content {
        Content::Inline(entries) => {
            let row = |(cells, at): (&Vec<String>, _)| Row {
                place: place.at(at),
                cells: cells.iter().map(|cell| nfc(trim(cell))).collect(),
            };
            Ok(Rows { place, rows: entries.iter().zip(1..).map(row).collect(), has_heading: true })
        }
        _ => split_file(source, place, shape),
    };
    let mut list = outcome.map_err(|(place, message)| report.error(place, message)).ok()?;
    if list.rows.len() > MAX_ROWS {
        report.error(
            place,
            format_args!("the list is over the limit of {MAX_ROWS} entries; shorten it"),
        );
        return None;
    }
    if list.place.is_plain_text {
        drop_numbers(&mut list.rows, shape, report);
        if !markup::check(&list, shape, report) {
            return None;
        }
    }
    for row in list.rows.iter_mut().filter(|row| !row.cells.is_empty()) {
        let found = row.cells.len();
        let fix = match shape {
            Shape::Pair if found != 2 => {
                "write one `old,new` pair a line, or start a title with `#`"
            }
            Shape::Word | Shape::Phrase if found != 1 => {
                "keep one entry a line, quote one that holds `,` or `;`, or start a title with `#`"
            }
            _ => continue,
        };
        let (text, columns) = (row.cells.join(","), sayhash_runtime::Count(found, "column"));
        report.error(row.place, format_args!("{} has {columns}; {fix}", Quoted(&text)));
        row.cells.clear();
    }
    Some(list)
}

fn split_file<'a>(
    source: &Source,
    place: Place<'a>,
    shape: Shape,
) -> Result<Rows<'a>, (Place<'a>, String)> {
    let bytes = source.bytes().map_err(|message| (place, message))?;
    let text =
        Encoding::decode(&bytes).map_err(|(line, message)| (place.at(line), message.into()))?;
    if text.starts_with("-----BEGIN PGP SIGNED MESSAGE-----") {
        let message = "the list is wrapped in a PGP signature; unwrap it with `gpg --decrypt`";
        return Err((place.at(1), message.into()));
    }
    // DOS tools end a file with Ctrl-Z.
    let text = text.trim_end_matches('\x1a');
    let Some(strings) = json::strings(text, MAX_ROWS + 1) else {
        return Ok(split_lines(text, place, shape));
    };
    if shape == Shape::Pair {
        return Err((place, "this is a JSON array; write one `old,new` pair a line".into()));
    }
    let strings = strings.map_err(|(line, message)| (place.at(line), message))?;
    let place = Place { is_plain_text: false, ..place };
    let row =
        |(text, line): &json::Entry| Row { place: place.at(*line), cells: vec![nfc(trim(text))] };
    Ok(Rows { place, rows: strings.iter().map(row).collect(), has_heading: true })
}

fn split_lines<'a>(text: &str, place: Place<'a>, shape: Shape) -> Rows<'a> {
    let mut list = Rows { place, rows: Vec::new(), has_heading: false };
    for (line, at) in lines(text).zip(1..) {
        let line = trim(line);
        // Excel reads a first line of `sep=;` as the choice of delimiter.
        if line.is_empty() || (at == 1 && matches!(line, "sep=," | "sep=;")) {
            continue;
        }
        let cells = cells(line, shape);
        match cells.first() {
            Some(first) if first.starts_with('#') => list.has_heading |= list.rows.is_empty(),
            Some(_) => list.rows.push(Row { place: place.at(at), cells }),
            None => {}
        }
        if list.rows.len() > MAX_ROWS {
            break;
        }
    }
    list
}

/// The cells of a line that are not empty, without their quotes and a comment after them.
fn cells(line: &str, shape: Shape) -> Vec<String> {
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

/// Drops a leading column of dice or line numbers, if most rows have one.
///
/// Deciding for the whole file keeps a word such as `7:eleven` from losing its start.
fn drop_numbers(rows: &mut [Row<'_>], shape: Shape, report: &mut Report) {
    let width = if shape == Shape::Pair { 2 } else { 1 };
    let unnumbered = |cells: &[String]| match cells {
        [word] if is_one_word(word) => None,
        [number, rest @ ..] if rest.len() >= width && is_number(number) => Some(rest.to_vec()),
        [first, rest @ ..] => {
            let end = first.find(|c: char| !c.is_ascii_digit() && c != '-')?;
            let (number, after) = first.split_at(end);
            // `3.14` and `7:30` are words.
            let after_mark = after
                .strip_prefix(['.', ':'])
                .filter(|word| !word.starts_with(|c: char| c.is_ascii_digit()));
            let word = after_mark
                .or_else(|| after.strip_prefix(|c: char| c == ')' || c.is_whitespace()))?;
            (is_number(number) && !word.is_empty())
                .then(|| [&[trim(word).to_owned()], rest].concat())
        }
        [] => None,
    };
    let stripped: Vec<_> = rows.iter().map(|row| unnumbered(&row.cells)).collect();
    if 2 * stripped.iter().flatten().count() <= rows.len() {
        return;
    }
    for (row, cells) in rows.iter_mut().zip(stripped) {
        if cells.is_none() {
            let text = row.cells.join(",");
            report.error(row.place, format_args!(
                "{} is not a number and an entry, as the other lines are; complete the line, or \
                 start it with `#` if it is a title",
                Quoted(&text)
            ));
        }
        row.cells = cells.unwrap_or_default();
    }
}

/// Whether `text` is like `11111`, `1-1-1`, `12.` or `12)`.
fn is_number(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
        && text.trim_end_matches(['.', ':', ')']).bytes().all(|b| b.is_ascii_digit() || b == b'-')
}

pub(crate) fn nfc(text: &str) -> String {
    // Build scripts and macros run unoptimised, where the short cut counts.
    if text.is_ascii() { text.to_owned() } else { text.nfc().collect() }
}
