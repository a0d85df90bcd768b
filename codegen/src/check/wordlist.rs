//! The rules for a word, and for a list of them.

use std::collections::HashMap;
use std::mem;
use std::ops::RangeInclusive;

use sayhash_parse::words::{MAX_WORD_BYTES, fold_case};
use sayhash_runtime::Count;
use sayhash_runtime::Scheme;
use sayhash_runtime::catalog::{Kind, kind};

use super::paths::is_like_a_path;
use crate::problem::invisible::{is_invisible, is_needed};
use crate::problem::{Place, Quoted, Report};
use crate::read::{Row, Rows, is_one_word, nfc};

#[derive(Clone, Debug)]
pub(crate) struct Word<'a> {
    pub(crate) text: String,
    pub(crate) folded: String,
    pub(crate) place: Place<'a>,
    /// Whether it is the new word of a substitution.
    pub(crate) is_replacement: bool,
    /// Its text before `case` changed it.
    written: Option<String>,
}

/// `text` as it is compared: in NFC, and without letter case and joiners.
pub fn folded(text: &str) -> String {
    if text.is_ascii() { text.to_ascii_lowercase() } else { fold_case(&nfc(text)).collect() }
}

impl<'a> Word<'a> {
    /// The word, unless it breaks a rule, which is then reported.
    pub(crate) fn new(text: &str, place: Place<'a>, report: &mut Report) -> Option<Self> {
        let quoted = Quoted(text);
        let is_unfit = |&(at, c): &(usize, char)| match is_invisible(c) {
            true => !is_needed(text, at),
            false => c.is_whitespace() || c == '\u{fffd}',
        };
        let unfit = if is_one_word(text) { None } else { text.char_indices().find(is_unfit) };
        match unfit.map(|(_, c)| c) {
            Some('\u{fffd}') => report.error(place, format_args!(
                "{quoted} has lost a letter to a wrong encoding (U+FFFD); type it again, and save the file as UTF-8"
            )),
            Some(c) if is_invisible(c) => report.error(place, format_args!(
                "{quoted} holds the {} character U+{:04X}; remove it",
                if c.is_control() { "control" } else { "invisible" },
                u32::from(c)
            )),
            Some(_) => report.error(place, format_args!(
                "{quoted} holds a space; write one word here{}",
                place.or_title()
            )),
            None if text.is_empty() => report.error(place, "the word is empty; fill it in or remove it"),
            None if text.len() > MAX_WORD_BYTES => report.error(place, format_args!(
                "{quoted} is {} bytes long; shorten it to {MAX_WORD_BYTES} or fewer",
                text.len()
            )),
            None => {
                let (folded, text) = (folded(text), text.to_owned());
                return Some(Self { text, folded, place, is_replacement: false, written: None });
            }
        }
        None
    }

    /// The word in a cell of `row`, unless the row or the word breaks a rule.
    pub(crate) fn in_row(row: &Row<'a>, column: usize, report: &mut Report) -> Option<Self> {
        let mut word = Self::new(row.cells.get(column)?, row.place, report)?;
        word.written = row.written.get(column).cloned();
        Some(word)
    }

    /// The word as its list has it, whatever the `case`.
    pub(crate) fn as_written(&self) -> &str {
        self.written.as_ref().unwrap_or(&self.text)
    }

    /// Reports that this is the word `first` again.
    pub(crate) fn report_as_repeat(&self, first: &Word<'_>, report: &mut Report) {
        let (quoted, there) = (Quoted(&self.text), first.place.seen_from(self.place));
        let joiners = |word: &Word<'_>| word.text.replace(|c| !is_invisible(c), "");
        let spelling = match first.text == self.text {
            true => String::new(),
            false
                if first.text.to_lowercase() != self.text.to_lowercase()
                    && !(joiners(first) + &joiners(self)).is_empty() =>
            {
                ", but for a joiner or a variation selector, which cannot be heard".into()
            }
            false => format!(", as {}, and letter case is ignored", Quoted(&first.text)),
        };
        report.error(
            self.place,
            format_args!("{quoted} is already on {there}{spelling}; each word may appear once"),
        );
    }
}

/// A word that a substitution has replaced.
#[derive(Debug)]
pub(crate) struct Retired<'a> {
    pub(crate) word: Word<'a>,
    /// The index that it had.
    pub(crate) index: usize,
    /// Which of the pairs replaced it, counting from 0.
    pub(crate) pair: usize,
}

/// The valid words of a list, in order, each once.
#[derive(Debug)]
pub(crate) struct Words<'a> {
    pub(crate) all: Vec<Word<'a>>,
    /// Of those with one index, the oldest is first.
    pub(crate) retired: Vec<Retired<'a>>,
    /// Whether a table can hold the retired words beside the others.
    pub(crate) has_room_for_retired: bool,
    indices: HashMap<String, usize>,
}

impl<'a> Words<'a> {
    pub(crate) fn new(list: &Rows<'a>, report: &mut Report) -> Self {
        let count = list.rows.len();
        let (all, indices) = (Vec::with_capacity(count), HashMap::with_capacity(count));
        let mut words = Self { all, retired: Vec::new(), has_room_for_retired: true, indices };
        for row in &list.rows {
            let word = Word::in_row(row, 0, report);
            if let Some(word) = word.filter(|word| words.is_new(word, report)) {
                words.indices.insert(word.folded.clone(), words.all.len());
                words.all.push(word);
            }
        }
        words
    }

    pub(crate) fn index_of(&self, folded: &str) -> Option<usize> {
        self.indices.get(folded).copied()
    }

    pub(crate) fn get(&self, folded: &str) -> Option<&Word<'a>> {
        self.index_of(folded).map(|index| &self.all[index])
    }

    /// Whether `word` is not in the list yet. If it is, that is reported.
    pub(crate) fn is_new(&self, word: &Word<'_>, report: &mut Report) -> bool {
        self.get(&word.folded).inspect(|first| word.report_as_repeat(first, report)).is_none()
    }

    /// The retired words that a table holds.
    pub(crate) fn readable_retired(&self) -> &[Retired<'a>] {
        if self.has_room_for_retired { &self.retired } else { &[] }
    }

    /// The words that names show, and then the retired ones that can be read.
    pub(crate) fn spellings(&self) -> impl Iterator<Item = &Word<'a>> {
        self.all.iter().chain(self.readable_retired().iter().map(|old| &old.word))
    }

    /// Puts `word`, which is the new word of this `pair`, at `index`. The word that was there is retired.
    pub(crate) fn replace(&mut self, index: usize, word: Word<'a>, pair: usize) {
        self.indices.remove(&self.all[index].folded);
        self.indices.insert(word.folded.clone(), index);
        let word = mem::replace(&mut self.all[index], Word { is_replacement: true, ..word });
        self.retired.push(Retired { word, index, pair });
    }
}

/// Checks the number of rows, and returns whether it is right.
pub(crate) fn check_size(list: &Rows<'_>, scheme: Scheme, report: &mut Report) -> bool {
    let (size, sizes) = (list.rows.len(), sizes_of(scheme));
    let first = list.rows.first().filter(|_| !list.has_heading);
    let first = first.and_then(|row| Some((row.place, row.cells.first()?.as_str())));
    let has = format!("the list has {}", Count(size, "word"));
    let wanted = match sizes.start() == sizes.end() {
        true => format!("the {scheme} scheme needs exactly {}", sizes.start()),
        false => format!("the {scheme} scheme needs at least {}", sizes.start()),
    };
    let other = match sizes_of(Scheme::Clear).contains(&size) {
        true => ", or use the clear scheme, which takes a list of this size",
        false => "",
    };
    let is_a_path = |row: &Row<'_>| row.cells.first().is_some_and(|cell| is_like_a_path(cell));
    match first {
        Some((place, text)) if size == sizes.end() + 1 => report.error(
            place,
            format_args!(
                "{has}, but {wanted}; if {} is a title, start it with `#`, or else drop 1 word",
                Quoted(text)
            ),
        ),
        _ if size > *sizes.end() => {
            report.error(
                list.place,
                format_args!("{has}, but {wanted}; drop {}{other}", size - sizes.end()),
            );
        }
        _ if size < *sizes.start() && size > 0 && list.rows.iter().all(is_a_path) => report.error(
            list.place,
            "these entries look like paths, but they are taken as the words; give each file as a \
             `wordlist` of its own, without brackets",
        ),
        _ if size < *sizes.start() => {
            report.error(
                list.place,
                format_args!("{has}, but {wanted}; add {}{other}", sizes.start() - size),
            );
        }
        _ => {}
    }
    sizes.contains(&size)
}

/// How many words a list for `scheme` may have.
fn sizes_of(scheme: Scheme) -> RangeInclusive<usize> {
    match kind(scheme) {
        Kind::Words(words) => {
            let (fewest, most) = words.rule.list_sizes();
            fewest as usize..=most as usize
        }
        Kind::Regidi(_) | Kind::Twoten => 0..=0,
    }
}
