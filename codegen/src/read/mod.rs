//! The first stage: from a file as someone saved it to its entries. Every kind of list is read here.

mod cells;
mod encoding;
mod json;
mod marks;
mod markup;

use sayhash_parse::trim;

pub(crate) use self::cells::{Row, Rows, Shape, is_one_word, nfc};
use self::cells::{cells, is_number};
use self::json::Json;
pub(crate) use self::marks::QUOTES;
use crate::options::source::Content;
use crate::options::{ListOptions, Source};
use crate::problem::{Origin, Place, Quoted, Report};

/// An index has 16 bits.
pub const MAX_ROWS: usize = 1 << 16;

/// The entries of a word scheme's lists.
pub(crate) struct Entries<'a> {
    pub(crate) wordlists: Vec<Rows<'a>>,
    pub(crate) substitutions: Option<Rows<'a>>,
    pub(crate) blocklists: Vec<Rows<'a>>,
}

/// Reads the lists of a word scheme, and gives them their letter case. `None` means that a wordlist
/// cannot be read at all.
pub(crate) fn entries<'a>(
    wordlists: &'a [Source],
    options: &'a ListOptions,
    report: &mut Report,
) -> Option<Entries<'a>> {
    let wordlist = |(at, source)| list(source, ("wordlist", at), Shape::Word, report);
    let mut wordlists: Vec<_> = wordlists.iter().enumerate().map(wordlist).collect();
    let pairs = |source| optional(source, ("substitutions", 0), Shape::Pair, report);
    let mut substitutions = options.substitutions.as_ref().and_then(pairs);
    let mut blocklists = blocklists(options, report);
    if let Some(case) = options.case {
        // The pairs and the blocklist change too, so that `straße` in them still means STRASSE.
        let all = wordlists.iter_mut().chain([&mut substitutions]).flatten().chain(&mut blocklists);
        for row in all.flat_map(|list| &mut list.rows) {
            let cased = row.cells.iter().map(|cell| nfc(&case.apply(cell))).collect();
            row.written = std::mem::replace(&mut row.cells, cased);
        }
    }
    Some(Entries {
        wordlists: wordlists.into_iter().collect::<Option<_>>()?,
        substitutions,
        blocklists,
    })
}

/// The blocklists that can be read.
pub(crate) fn blocklists<'a>(options: &'a ListOptions, report: &mut Report) -> Vec<Rows<'a>> {
    let read = |(at, source)| optional(source, ("blocklist", at), Shape::Phrase, report);
    options.blocklists.iter().enumerate().filter_map(read).collect()
}

/// Reads the list of an option that may be left out.
fn optional<'a>(
    source: &'a Source,
    origin @ (option, _): Origin,
    shape: Shape,
    report: &mut Report,
) -> Option<Rows<'a>> {
    let list = list(source, origin, shape, report)?;
    if list.rows.is_empty() {
        report.warn(
            list.place,
            format_args!("the list is empty; fill it in, or leave `{option}` out"),
        );
    }
    Some(list)
}

/// Reads a list. `None` means that it cannot be read at all, which has been reported.
pub(crate) fn list<'a>(
    source: &'a Source,
    origin: Origin,
    shape: Shape,
    report: &mut Report,
) -> Option<Rows<'a>> {
    let place = source.place(origin);
    let outcome = match &source.content {
        Content::Inline(entries) => {
            let row = |(cells, at): (&Vec<String>, _)| trimmed(place.at(at), cells);
            let rows = entries.iter().zip(1..).map(row).collect();
            Ok(Rows { place, rows, has_heading: true, has_type_line: false, is_json: false })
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

/// The row for strings that were given one by one, and so need no splitting.
fn trimmed<'a>(place: Place<'a>, cells: &[String]) -> Row<'a> {
    Row::new(place, cells.iter().map(|cell| nfc(trim(cell))).collect())
}

fn split_file<'a>(
    source: &Source,
    place: Place<'a>,
    shape: Shape,
) -> Result<Rows<'a>, (Place<'a>, String)> {
    let bytes = source.bytes().map_err(|message| (place, message))?;
    let text =
        encoding::decode(&bytes).map_err(|(line, message)| (place.at(line), message.into()))?;
    if text.starts_with("-----BEGIN PGP SIGNED MESSAGE-----") {
        let message = "the list is wrapped in a PGP signature; unwrap it with `gpg --decrypt`";
        return Err((place.at(1), message.into()));
    }
    // DOS tools end a file with Ctrl-Z.
    let text = text.trim_end_matches('\x1a');
    // JSON takes no tab in a string, where it is as good as a space.
    let spaced = text.contains('\t').then(|| text.replace('\t', " "));
    let json = match (Json::of(spaced.as_deref().unwrap_or(text)), shape) {
        (Some(json), Shape::Pair) if !json.is_object => {
            let message = "this is a JSON array; write an object such as {\"old\": \"new\"}, or one \
                `old,new` pair a line";
            return Err((place, message.into()));
        }
        (Some(json), _) if json.is_object == (shape == Shape::Pair) => json,
        // `markup` explains an object in the place of a list of words.
        _ => return split_lines(text, place, shape),
    };
    let entries = json.entries(MAX_ROWS + 1);
    let entries = entries.map_err(|(line, message)| (place.at(line), message))?;
    let place = Place { is_plain_text: false, ..place };
    let row = |(cells, line): &json::Entry| trimmed(place.at(*line), cells);
    Ok(Rows {
        place,
        rows: entries.iter().map(row).collect(),
        has_heading: true,
        has_type_line: false,
        is_json: true,
    })
}

fn split_lines<'a>(
    text: &str,
    place: Place<'a>,
    shape: Shape,
) -> Result<Rows<'a>, (Place<'a>, String)> {
    let mut list =
        Rows { place, rows: Vec::new(), has_heading: false, has_type_line: false, is_json: false };
    for (line, at) in text.lines().zip(1..) {
        let line = trim(line);
        // Excel reads a first line of `sep=;` as the choice of delimiter.
        if line.is_empty() || (at == 1 && matches!(line, "sep=," | "sep=;")) {
            continue;
        }
        let cells = cells(line, shape);
        match cells.first() {
            Some(first) if at == 1 && first.starts_with("#TYPE ") => list.has_type_line = true,
            Some(first) if first.starts_with('#') => list.has_heading |= list.rows.is_empty(),
            Some(_) if cells.iter().any(|cell| cell.contains('\0')) => {
                return Err((place.at(at), encoding::UNMARKED.into()));
            }
            Some(_) => list.rows.push(Row::new(place.at(at), cells)),
            None => {}
        }
        if list.rows.len() > MAX_ROWS {
            break;
        }
    }
    Ok(list)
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
