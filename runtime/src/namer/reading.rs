//! The calls that lead back from a name, and phrases.

use sayhash_parse::{Digest, trim};

use super::options::Namer;
use super::refusal::check_spelling;
use crate::catalog::{Kind, Setting, Short, kind};
use crate::error::{Error, ReadError, unsupported};
use crate::excerpt::Excerpt;
use crate::input::Input;
use crate::phrase::{Meaning, Phrase};

impl<'a> Namer<'a> {
    /// Reads a name of the namer's own number of words, up to 64, with spaces or any usual separator.
    ///
    /// Each word is looked up in the list for its place. The first of these that has a match
    /// decides: the exact word, other letter case, other accents (with the `unicode` feature), a
    /// prefix of four or more letters, and one typo. If two words fit equally, it names both and
    /// does not guess.
    ///
    /// # Errors
    ///
    /// If the text has another number of words, if a word fits no word of its list or fits two, if the
    /// scheme has no words, or if the options are wrong.
    pub fn read(&self, name: &'a str) -> Result<Phrase<'a>, ReadError> {
        let phrase = self.read_any_length(name)?;
        let (found, expected) = (phrase.words().len(), self.words);
        if found == expected { Ok(phrase) } else { Err(ReadError::WordCount { found, expected }) }
    }

    #[inline]
    pub(crate) fn read_any_length(&self, name: &'a str) -> Result<Phrase<'a>, ReadError> {
        let (_, lists) = self.rule_and_lists(Setting::Read)?;
        let stands_for = match self.short {
            _ if !self.gives_prefix() => Meaning::Other,
            Short::Pad => Meaning::PaddedPrefix,
            Short::Error | Short::Keep => Meaning::Prefix,
        };
        Phrase::read(name, self.separator, lists, stands_for)
    }

    /// Whether a name stands for the start of its digest.
    #[inline]
    pub(crate) fn gives_prefix(&self) -> bool {
        !self.mix && matches!(kind(self.scheme), Kind::Words(words) if words.rule.gives_prefix())
    }

    /// The lowest integer that has this regidi name, at either length and in any letter case.
    ///
    /// A name that a blocklist has replaced still leads to its integer.
    ///
    /// # Errors
    ///
    /// If no integer has this name, if the scheme is not regidi, or if the options are wrong.
    pub fn key(&self, name: &str) -> Result<u32, ReadError> {
        self.check()?;
        let regidi = self.syllables().ok_or(unsupported(self.scheme, Setting::Key))?;
        let name = trim(name);
        regidi.value_of(name).ok_or_else(|| ReadError::NoKey { typed: Excerpt::new(name) })
    }
}

/// The phrase for `input`, where `clear` is the built-in `clear` namer with any separator.
#[inline]
pub fn encode<'a>(clear: &Namer<'a>, input: Input<'_>) -> Result<Phrase<'a>, Error> {
    let ((_, lists), mut digest) = (clear.rule_and_lists(Setting::Read)?, Digest::EMPTY);
    check_spelling(input.read_into(clear.scheme, &mut digest)?)?;
    Phrase::encode(&digest, clear.separator, lists)
}

/// Reads and checks a phrase, where `clear` is the built-in `clear` namer with any separator.
pub fn decode<'a>(clear: &Namer<'a>, text: &'a str) -> Result<Phrase<'a>, ReadError> {
    clear.read_any_length(text)?.verify()
}
