//! The calls that lead back from a name, and phrases.

use super::options::{Namer, Tables};
use crate::catalog::Setting;
use crate::error::{Error, ReadError, unsupported};
use crate::excerpt::Excerpt;
use crate::input::{Digest, Input, trim};
use crate::output::Name;
use crate::reading::{self, Phrase};
use crate::schemes::regidi::Speller;
use crate::schemes::twoten;

impl<'a> Namer<'a> {
    /// Reads a name of a word scheme, of up to 64 words, with spaces or any usual separator.
    ///
    /// Each word is looked up in the list for its place. The first of these that has a match
    /// decides: the exact word, other letter case, other accents (with the `unicode` feature), a
    /// prefix of four or more letters, and one typo. If two words fit equally, it names both and
    /// does not guess.
    pub fn read(&self, name: &'a str) -> Result<Phrase<'a>, ReadError> {
        reading::read(name, self.separator, self.places(Setting::Read)?)
    }

    /// The lowest integer that has this regidi name, at either length and in any letter case.
    pub fn key(&self, name: &str) -> Result<u32, ReadError> {
        self.check()?;
        let Tables::Regidi(tables, added) = self.tables else {
            return Err(unsupported(self.scheme, Setting::Key).into());
        };
        let name = trim(name);
        let value = Speller { tables, added }.value_of(name);
        value.ok_or_else(|| ReadError::NoKey { typed: Excerpt::new(name) })
    }
}

/// The phrase for `input`, where `clear` is the built-in `clear` namer.
#[inline]
pub fn encode<'a>(clear: &Namer<'a>, input: Input<'_>) -> Result<Phrase<'a>, Error> {
    encode_digest(clear, &input.digest(clear.scheme)?)
}

/// The same, for a digest that is parsed already.
#[inline]
pub fn encode_digest<'a>(clear: &Namer<'a>, digest: &Digest<'_>) -> Result<Phrase<'a>, Error> {
    reading::encode(digest, clear.separator, clear.places(Setting::Read)?)
}

/// Reads and checks a phrase, where `clear` is the built-in `clear` namer.
pub fn decode<'a>(clear: &Namer<'a>, text: &'a str) -> Result<Phrase<'a>, ReadError> {
    reading::decode(clear.read(text)?)
}

/// The name that has this word and number, if `namer` is twoten and the word is one of its own.
pub fn twoten_from_parts(namer: &Namer<'_>, word: &str, number: u8) -> Option<Name> {
    let Tables::Twoten(table) = namer.tables else { return None };
    twoten::from_parts(table, word, number).map(Name::from_ascii)
}

/// The primary and then the spare syllables, if `namer` is a regidi scheme.
pub fn regidi_syllables<'a>(namer: &Namer<'a>) -> Option<impl Iterator<Item = &'a [u8]> + use<'a>> {
    let Tables::Regidi(tables, _) = namer.tables else { return None };
    Some(tables.texts())
}

/// The key that three of those syllables spell or replace. Its own name may be another.
pub fn regidi_key_at(namer: &Namer<'_>, places: [usize; 3]) -> Option<u32> {
    let Tables::Regidi(tables, added) = namer.tables else { return None };
    Speller { tables, added }.key_at(places)
}
