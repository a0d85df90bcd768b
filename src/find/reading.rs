//! A typed name, as one scheme reads it.

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use sayhash_parse::trim;
use sayhash_parse::words::fold_case;
use sayhash_runtime::catalog::{Kind, kind};
use sayhash_runtime::inspect::{no_such_name, read_any_length, twoten_from_parts, word_count};
use unicode_normalization::UnicodeNormalization;

use super::code::{name_count, regidi_length};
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
                let phrase = read_any_length(&namer, name)?;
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

    /// Whether it has as many words as the names of `namer`, or their `length`.
    pub fn is_as_long_as(&self, namer: &Namer<'_>) -> bool {
        word_count(&self.namer) == word_count(namer) && name_count(&self.namer) == name_count(namer)
    }

    /// The code of a name without words, as it is spelled today.
    pub(super) fn code(&self) -> Option<Vec<usize>> {
        let name = match &self.value {
            Value::Words(_) => return None,
            Value::Key(key, _) => self.namer.string(Input::int(*key)).ok()?,
            Value::Twoten(name) => name.to_string(),
        };
        Some(name.bytes().map(usize::from).collect())
    }
}

/// Whether a retired word was typed with no mistake.
pub fn is_retired_word(correction: &Correction<'_>) -> bool {
    correction.retired.is_some_and(|old| is_spelling_of(correction.typed, old))
}

/// Whether `typed` is `word`, but for letter case and how its accents are encoded.
pub(super) fn is_spelling_of(typed: &str, word: &str) -> bool {
    fold_case(word).eq(fold_case(&String::from_iter(typed.nfc())))
}
