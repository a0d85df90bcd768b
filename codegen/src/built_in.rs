//! The built-in lists, read and validated like anyone's, on first use.

use std::sync::OnceLock;

use sayhash_data::File;
use sayhash_runtime::catalog::Edition;
use sayhash_runtime::tables::{self, PRIMARY, SPARE, TWOTEN_WIDTH, Twoten};

use crate::check::blocklist;
use crate::check::wordlist::Words;
use crate::options::Source;
use crate::problem::{Error, Quoted, Report};
use crate::read::{self, Shape};
use crate::regidi::{Coverage, Regidi};

/// regidi 0.1.0 has this spare syllable where later versions have `ru`.
const OLD_SPARE: (usize, &str) = (19, "su");

fn source(file: File) -> Source {
    Source::text(file.path, file.bytes)
}

/// The list that a scheme's row calls `name`.
pub(crate) fn wordlist(name: &str) -> Result<Source, Error> {
    let path = format!("data/{name}.txt");
    let file = sayhash_data::WORDLISTS.iter().find(|file| file.path == path);
    let message = || format!("{path} is not built in; add it to `WORDLISTS` in data/src/lib.rs");
    file.map(|&file| source(file)).ok_or_else(|| Error::of_option("scheme", message()))
}

/// One regidi scheme: its tables as they were derived and as they are used, and their totals.
#[derive(Debug)]
pub(crate) struct BuiltInRegidi {
    pub(crate) derived: &'static Regidi,
    pub(crate) tables: tables::Regidi<'static>,
    pub(crate) coverage: Coverage,
}

pub(crate) fn regidi(edition: Edition) -> Result<&'static BuiltInRegidi, Error> {
    static DERIVED: [OnceLock<Result<BuiltInRegidi, Error>>; 2] = [const { OnceLock::new() }; 2];
    let derive = || {
        let (derived, coverage) = derive_regidi(edition)?;
        let derived = &*Box::leak(Box::new(derived));
        Ok(BuiltInRegidi { derived, tables: derived.leak(edition), coverage })
    };
    DERIVED[edition as usize].get_or_init(derive).as_ref().map_err(Error::clone)
}

fn derive_regidi(edition: Edition) -> Result<(Regidi, Coverage), Error> {
    let primary = table(sayhash_data::REGIDI_PRIMARY, PRIMARY, 3, 'a'..='z')?;
    let mut spare = table(sayhash_data::REGIDI_SPARE, SPARE, 3, 'a'..='z')?;
    if edition == Edition::First {
        spare[OLD_SPARE.0] = OLD_SPARE.1.to_owned();
    }
    let (stems, mut report) = (source(sayhash_data::REGIDI_BLOCKLIST), Report::default());
    let rows = read::list(&stems, ("blocklist", 0), Shape::Word, &mut report);
    let entries = blocklist::entries(&rows, &mut report);
    report.fail_on_errors()?;
    Regidi::derive(primary, spare, &entries)
        .map_err(|message| Error::at(stems.place(("blocklist", 0)), message))
}

pub(crate) fn twoten() -> Result<&'static Twoten, Error> {
    static TABLE: OnceLock<Result<Twoten, Error>> = OnceLock::new();
    let read = || {
        let words = table(sayhash_data::TWOTEN, 256, TWOTEN_WIDTH, 'A'..='Z')?;
        Ok(std::array::from_fn(|index| twoten_entry(&words[index])))
    };
    TABLE.get_or_init(read).as_ref().map_err(Error::clone)
}

/// The start of a name with this word, as a [`Twoten`] table holds it.
fn twoten_entry(word: &str) -> [u8; 8] {
    let text = format!("{word:>TWOTEN_WIDTH$}-\0");
    std::array::from_fn(|at| text.as_bytes().get(at).copied().unwrap_or(0))
}

/// A list of exactly `size` entries, each of up to `width` of `letters`.
fn table(
    file: File,
    size: usize,
    width: usize,
    letters: std::ops::RangeInclusive<char>,
) -> Result<Vec<String>, Error> {
    let (source, mut report) = (source(file), Report::default());
    let mut entries = Vec::new();
    if let Some(list) = read::list(&source, ("wordlist", 0), Shape::Word, &mut report) {
        if list.rows.len() != size {
            report.error(
                list.place,
                format_args!("the list has {} entries; make it {size}", list.rows.len()),
            );
        }
        for word in Words::new(&list, &mut report).all {
            if word.text.len() > width || !word.text.chars().all(|c| letters.contains(&c)) {
                let (quoted, from, to) = (Quoted(&word.text), letters.start(), letters.end());
                report.error(
                    word.place,
                    format_args!("{quoted} does not fit; use up to {width} letters {from}-{to}"),
                );
            }
            entries.push(word.text);
        }
    }
    report.fail_on_errors().map(|()| entries)
}
