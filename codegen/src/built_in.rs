//! The built-in lists, read and validated like anyone's, on first use.

use std::sync::OnceLock;

use sayhash_data::File;
use sayhash_runtime::Scheme;
use sayhash_runtime::internal::{PRIMARY, SPARE, TWOTEN_WIDTH, Twoten, twoten_slot};

use crate::problem::{Quoted, Report};
use crate::regidi::{Coverage, Regidi};
use crate::rows::{self, Shape};
use crate::wordlist::Words;
use crate::{Error, Source, blocklist};

/// regidi 0.1.0 has this spare syllable where later versions have `ru`.
const OLD_SPARE: (usize, &str) = (19, "su");

fn source(file: File) -> Source {
    Source::text(file.path, file.bytes)
}

pub(crate) fn wordlist(scheme: Scheme) -> Source {
    source(if scheme == Scheme::Clear { sayhash_data::CLEAR } else { sayhash_data::CLASSIC })
}

pub(crate) fn regidi(scheme: Scheme) -> Result<&'static (Regidi, Coverage), Error> {
    static DERIVED: [OnceLock<Result<(Regidi, Coverage), Error>>; 2] =
        [const { OnceLock::new() }; 2];
    let is_old = scheme == Scheme::Regidi01;
    DERIVED[usize::from(is_old)]
        .get_or_init(|| derive_regidi(is_old))
        .as_ref()
        .map_err(Error::clone)
}

fn derive_regidi(is_old: bool) -> Result<(Regidi, Coverage), Error> {
    let primary = table(sayhash_data::REGIDI_PRIMARY, PRIMARY, 3, 'a'..='z')?;
    let mut spare = table(sayhash_data::REGIDI_SPARE, SPARE, 3, 'a'..='z')?;
    if is_old {
        spare[OLD_SPARE.0] = OLD_SPARE.1.to_owned();
    }
    let (stems, mut report) = (source(sayhash_data::REGIDI_BLOCKLIST), Report::default());
    let rows = rows::read(&stems, "blocklist", Shape::Word, &mut report);
    let entries = rows.map(|rows| blocklist::entries(&rows, &mut report)).unwrap_or_default();
    report.finish()?;
    Regidi::derive(primary, spare, &entries)
        .map_err(|message| Error::at(stems.place("blocklist"), message))
}

pub(crate) fn twoten() -> Result<&'static Twoten, Error> {
    static SLOTS: OnceLock<Result<Twoten, Error>> = OnceLock::new();
    let read = || {
        let words = table(sayhash_data::TWOTEN, 256, TWOTEN_WIDTH, 'A'..='Z')?;
        Ok(std::array::from_fn(|index| twoten_slot(&words[index])))
    };
    SLOTS.get_or_init(read).as_ref().map_err(Error::clone)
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
    if let Some(list) = rows::read(&source, "wordlist", Shape::Word, &mut report) {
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
    report.finish().map(|_| entries)
}
