//! A typed name, as one scheme reads it.

use alloc::boxed::Box;
use alloc::string::{String, ToString};

use sayhash_parse::trim;
use sayhash_parse::words::fold_case;
use sayhash_runtime::catalog::{Kind, kind};
use sayhash_runtime::inspect::{no_such_name, twoten_from_parts, word_count, wordlists};
use unicode_normalization::UnicodeNormalization;

use crate::{Correction, Input, Name, Namer, Phrase, ReadError, Scheme};

#[derive(Debug)]
pub struct Reading<'a> {
    /// It has the name's number of words, or its length.
    pub namer: Namer<'a>,
    pub value: Value<'a>,
    /// How many words were corrected. A retired word that is spelled right does not count, so a
    /// stored name stays in its scheme.
    pub corrections: usize,
}

#[derive(Debug)]
pub enum Value<'a> {
    Words(Box<Phrase<'a>>),
    /// A regidi key, and the name as it was typed.
    Key(u32, &'a str),
    Twoten(Name),
}

impl<'a> Reading<'a> {
    pub fn new(name: &'a str, namer: Namer<'a>) -> Result<Self, ReadError> {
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

    /// The name as it is spelled today.
    pub fn name(&self) -> String {
        match &self.value {
            Value::Words(phrase) => phrase.to_string(),
            Value::Key(key, _) => self.namer.string(Input::int(*key)).unwrap_or_default(),
            Value::Twoten(name) => name.to_string(),
        }
    }

    /// How many names of this length the scheme has.
    pub fn names(&self) -> f64 {
        match wordlists(&self.namer) {
            Some(lists) => {
                (0..word_count(&self.namer)).map(|at| lists.at(at).size() as f64).product()
            }
            None => short_names(self.namer.scheme(), &self.name()),
        }
    }
}

/// How many names there are like this regidi or twoten `name`.
pub(super) fn short_names(scheme: Scheme, name: &str) -> f64 {
    f64::from(1 << if scheme == Scheme::Twoten { 16 } else { regidi_length(name) })
}

/// The `length` of a regidi name, which ends in digits at 24.
pub fn regidi_length(name: &str) -> u32 {
    if name.contains(|c: char| c.is_ascii_digit()) { 24 } else { 18 }
}

/// Whether a retired word was typed with no mistake.
pub fn is_retired_word(correction: &Correction<'_>) -> bool {
    let is_typed = |old| fold_case(old).eq(fold_case(&String::from_iter(correction.typed.nfc())));
    correction.retired.is_some_and(is_typed)
}
