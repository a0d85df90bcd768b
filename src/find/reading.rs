//! A typed name, as one scheme reads it.

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use sayhash_parse::trim;
use sayhash_parse::words::fold_case;
use sayhash_runtime::catalog::{Kind, Setting, kind, takes};
use sayhash_runtime::inspect::{no_such_name, twoten_from_parts, word_count, wordlists};
use unicode_normalization::UnicodeNormalization;

use super::code::{name_count, regidi_length};
use super::hit::How;
use super::title_case::TypedName;
use crate::error::ReadError;
use crate::input::Input;
use crate::reading::{Correction, Phrase};
use crate::{Name, Namer};

/// A text that lives for `'t`, read with lists that live for `'a`.
#[derive(Debug)]
pub struct Reading<'t, 'a> {
    /// It has the name's number of words, or its length.
    pub namer: Namer<'a>,
    /// What it was read as.
    pub value: Value<'t>,
    /// How many words were corrected. A retired word that is spelled right does not count, so a
    /// stored name stays in its scheme.
    pub corrections: usize,
}

/// A name, in the form that its kind of scheme has.
#[derive(Debug)]
pub enum Value<'t> {
    /// The words of a word scheme.
    Words(Box<Phrase<'t>>),
    /// A regidi key, and the name as it was typed.
    Key(u32, &'t str),
    /// A twoten name.
    Twoten(Name),
}

impl<'t, 'a: 't> Reading<'t, 'a> {
    /// Reads all of `name`, whatever length `namer` gives its own names.
    pub fn new(name: &'t str, namer: Namer<'a>) -> Result<Self, ReadError> {
        match kind(namer.scheme()) {
            Kind::Words(_) => {
                let phrase = namer.read(name)?;
                let corrections = phrase.corrections().filter(|it| !is_retired_word(it)).count();
                let namer = namer.words(phrase.words().len());
                Ok(Self { namer, value: Value::Words(Box::new(phrase)), corrections })
            }
            Kind::Regidi(_) => {
                let value = Value::Key(namer.key(name)?, trim(name));
                Ok(Self { namer: namer.length(regidi_length(name)), value, corrections: 0 })
            }
            Kind::Twoten => {
                let only = |keep: fn(&char) -> bool| name.chars().filter(keep).collect::<String>();
                let (word, number) =
                    (only(|c| c.is_alphabetic()).to_uppercase(), only(char::is_ascii_digit));
                let number = u8::from_str_radix(&number, 8).ok();
                let found = number.and_then(|number| twoten_from_parts(&namer, &word, number));
                let found = found.ok_or_else(|| no_such_name(name))?;
                Ok(Self { namer, value: Value::Twoten(found), corrections: 0 })
            }
        }
    }

    pub(super) fn how(&self) -> How {
        if self.corrections == 0 { How::Exact } else { How::Corrected }
    }

    /// Whether it has as many words as the names of `namer`, or their `length`.
    pub(super) fn is_as_long_as(&self, namer: &Namer<'_>) -> bool {
        word_count(&self.namer) == word_count(namer) && name_count(&self.namer) == name_count(namer)
    }

    /// The code of the name as it is spelled today.
    pub(super) fn code(&self) -> Vec<usize> {
        let name = match &self.value {
            Value::Words(phrase) => {
                let index = |(place, word)| wordlists(&self.namer)?.at(place).index_of(word);
                return phrase.words().enumerate().filter_map(index).collect();
            }
            Value::Key(key, _) => self.namer.string(Input::int(*key)).unwrap_or_default(),
            Value::Twoten(name) => name.to_string(),
        };
        name.bytes().map(usize::from).collect()
    }
}

/// The readings of the text as it is, and of its words where capitals part them: `BraveOtter236`.
/// Those count beside another reading only if they are exact.
pub(super) fn readings<'t, 'a: 't>(
    name: &'t TypedName<'_>,
    namer: Namer<'a>,
) -> Result<Vec<Reading<'t, 'a>>, ReadError> {
    let parted = name.parted.iter().filter(|_| takes(namer.scheme(), Setting::Words));
    let mut parted = Vec::from_iter(parted.filter_map(|text| Reading::new(text, namer).ok()));
    let whole = Reading::new(name.text, namer);
    if whole.is_ok() || parted.iter().any(|reading| reading.corrections == 0) {
        parted.retain(|reading| reading.corrections == 0);
    }
    match whole {
        Ok(whole) => Ok([whole].into_iter().chain(parted).collect()),
        Err(error) if parted.is_empty() => Err(error),
        Err(_) => Ok(parted),
    }
}

/// Whether a retired word was typed with no mistake.
pub fn is_retired_word(correction: &Correction<'_>) -> bool {
    let is_typed = |old| fold_case(old).eq(fold_case(&String::from_iter(correction.typed.nfc())));
    correction.retired.is_some_and(is_typed)
}
