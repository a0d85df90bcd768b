//! Names as people type them.

use std::ffi::{OsStr, OsString};
use std::fmt::Display;

use sayhash::{Namer, Phrase};
use unicode_normalization::UnicodeNormalization;

use crate::console::{Console, Outcome, Stop};
use crate::options::Options;

/// All arguments as one name, since an unquoted name with spaces arrives as its words.
pub(crate) fn joined(words: &[OsString]) -> Option<OsString> {
    (!words.is_empty()).then(|| words.join(OsStr::new(" ")))
}

/// `text` in NFC, as lists are.
pub(crate) fn composed(text: &str) -> String {
    text.nfc().collect()
}

/// Reads a name of a word scheme, and says what was corrected.
pub(crate) fn words<'a>(
    name: &'a str,
    namer: &Namer<'a>,
    options: &Options,
    console: &mut Console<'_>,
) -> Result<Phrase<'a>, Stop> {
    let phrase = namer.read(name).map_err(Stop::data)?;
    agree("words", options.words, phrase.words().len())?;
    note_corrections(&phrase, console)?;
    Ok(phrase)
}

pub(crate) fn note_corrections(phrase: &Phrase<'_>, console: &mut Console<'_>) -> Outcome {
    phrase.corrections().try_for_each(|fix| {
        console.note(format_args!("read \"{}\" as \"{}\"", fix.typed, fix.word))
    })
}

/// The key and the length of a regidi name.
pub(crate) fn regidi(name: &str, namer: &Namer<'_>, options: &Options) -> Result<(u32, u32), Stop> {
    let length = if name.contains(|c: char| c.is_ascii_digit()) { 24 } else { 18 };
    agree("length", options.length, length)?;
    Ok((namer.key(name).map_err(Stop::data)?, length))
}

/// Fails if an option was given that the name contradicts.
fn agree<T: PartialEq + Display>(option: &str, given: Option<T>, found: T) -> Outcome {
    match given {
        Some(given) if given != found => Err(Stop::data(format_args!(
            "`{option}` is {given}, but the name has {found}; check the name, or leave `{option}` out"
        ))),
        _ => Ok(()),
    }
}
