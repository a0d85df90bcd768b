//! Names as people type them, and which schemes they can be in.

use std::ffi::{OsStr, OsString};
use std::fmt::Display;

use sayhash::{Name, Namer, Phrase, ReadError};
use sayhash_runtime::catalog::{Kind, kind};
use sayhash_runtime::inspect::twoten_from_parts;

use crate::options::Options;
use crate::streams::console::{Console, Outcome, Stop};

/// All arguments as one name, since an unquoted name with spaces arrives as its words.
pub(crate) fn joined(words: &[OsString]) -> Option<OsString> {
    (!words.is_empty()).then(|| words.join(OsStr::new(" ")))
}

/// A name, as one scheme reads it.
pub(crate) struct Reading<'a> {
    /// It has the name's number of words, or its length.
    pub(crate) namer: Namer<'a>,
    pub(crate) value: Value<'a>,
    /// How many words were corrected.
    pub(crate) corrections: usize,
}

pub(crate) enum Value<'a> {
    Words(Box<Phrase<'a>>),
    Key(u32),
    Twoten(Name),
}

/// Why a scheme cannot read a name.
struct Failure {
    message: String,
    /// How far it got. The scheme that gets furthest is likeliest to be the one meant.
    progress: usize,
    is_ambiguous: bool,
}

impl Failure {
    fn of(error: ReadError) -> Self {
        let progress = match error {
            ReadError::Unknown { position, .. } => 2 * position - 2,
            ReadError::Ambiguous { position, .. } | ReadError::Misplaced { position, .. } => {
                2 * position - 1
            }
            _ => 0,
        };
        let is_ambiguous = matches!(error, ReadError::Ambiguous { .. });
        Self { message: error.to_string(), progress, is_ambiguous }
    }
}

/// The readings of `name`, best first and never none. If some are exact, there are only those.
/// Among equals, the order of `namers` decides.
pub(crate) fn readings<'a>(
    name: &'a str,
    namers: &[Namer<'a>],
    options: &Options,
) -> Result<Vec<Reading<'a>>, Stop> {
    let (mut readings, mut failure) = (Vec::new(), None::<Failure>);
    for namer in namers {
        match read(name, *namer, options) {
            Ok(reading) => readings.push(reading),
            Err(next) if failure.as_ref().is_none_or(|it| next.progress > it.progress) => {
                failure = Some(next)
            }
            Err(_) => {}
        }
    }
    readings.sort_by_key(|reading| reading.corrections);
    let is_exact = readings.first().is_some_and(|best| best.corrections == 0);
    // A guess at every word in one scheme does not settle a tie in another.
    let has_tie = failure.as_ref().is_some_and(|failure| failure.is_ambiguous);
    readings.retain(|reading| match &reading.value {
        _ if is_exact => reading.corrections == 0,
        Value::Words(phrase) => !has_tie || reading.corrections < phrase.words().len(),
        Value::Key(_) | Value::Twoten(_) => true,
    });
    match failure {
        Some(failure) if readings.is_empty() => Err(Stop::data(failure.message)),
        _ => Ok(readings),
    }
}

fn read<'a>(name: &'a str, namer: Namer<'a>, options: &Options) -> Result<Reading<'a>, Failure> {
    match kind(namer.scheme()) {
        Kind::Words(_) => {
            let phrase = namer.read(name).map_err(Failure::of)?;
            let (words, corrections) = (phrase.words().len(), phrase.corrections().count());
            agree("words", options.words, words)?;
            Ok(Reading {
                namer: namer.words(words),
                value: Value::Words(Box::new(phrase)),
                corrections,
            })
        }
        Kind::Regidi(_) => {
            let length = if name.contains(|c: char| c.is_ascii_digit()) { 24 } else { 18 };
            let key = namer.key(name).map_err(Failure::of)?;
            agree("length", options.length, length)?;
            Ok(Reading { namer: namer.length(length), value: Value::Key(key), corrections: 0 })
        }
        Kind::Twoten => {
            let only = |keep: fn(&char) -> bool| name.chars().filter(keep).collect::<String>();
            let (word, number) =
                (only(|c| c.is_alphabetic()).to_uppercase(), only(char::is_ascii_digit));
            let number = u8::from_str_radix(&number, 8).ok();
            let found = number.and_then(|number| twoten_from_parts(&namer, &word, number));
            let found = found.ok_or_else(|| Failure {
                message: format!(
                    "\"{name}\" is not a twoten name, such as ALFRED-035; check the spelling and the scheme"
                ),
                progress: 0,
                is_ambiguous: false,
            })?;
            Ok(Reading { namer, value: Value::Twoten(found), corrections: 0 })
        }
    }
}

/// Fails if an option was given that the name contradicts.
fn agree<T: PartialEq + Display>(option: &str, given: Option<T>, found: T) -> Result<(), Failure> {
    match given {
        Some(given) if given != found => Err(Failure {
            message: format!(
                "`{option}` is {given}, but the name has {found}; check the name, or leave `{option}` out"
            ),
            progress: usize::MAX,
            is_ambiguous: false,
        }),
        _ => Ok(()),
    }
}

impl Reading<'_> {
    pub(crate) fn note_corrections(&self, console: &mut Console<'_>) -> Outcome {
        if let Value::Words(phrase) = &self.value {
            note_corrections(phrase, console)
        } else {
            Ok(())
        }
    }
}

pub(crate) fn note_corrections(phrase: &Phrase<'_>, console: &mut Console<'_>) -> Outcome {
    phrase.corrections().try_for_each(|fix| {
        console.note(format_args!("read \"{}\" as \"{}\"", fix.typed, fix.word))
    })
}
