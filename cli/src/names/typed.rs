//! Names as people type them, and which schemes they can be in.

use std::cmp::Reverse;
use std::ffi::{OsStr, OsString};
use std::fmt::Display;
use std::ops::Deref;

use sayhash::Namer;
use sayhash::error::ReadError;
use sayhash::find::internal::{self, is_retired_word, regidi_length};
pub(crate) use sayhash::find::internal::{TypedName, Value};
use sayhash::input::Input;
use sayhash::reading::{Correction, Phrase};
use sayhash::schemes::Scheme;
use sayhash_parse::trim;
use sayhash_runtime::catalog::{Setting, takes};
use sayhash_runtime::inspect::{word_count, wordlists};
use sayhash_runtime::limits::MAX_PHRASE_WORDS;

use crate::options::Options;
use crate::streams::console::{Console, Outcome, Stop};

/// All arguments as one name, since an unquoted name with spaces arrives as its words.
pub(crate) fn joined(words: &[OsString]) -> Option<OsString> {
    (!words.is_empty()).then(|| words.join(OsStr::new(" ")))
}

/// What the manual's labels add for a tree with edits.
const EDIT_MARKS: [&str; 2] = ["(edited)", "-dirty"];

/// `brave-otter-236` for the label `brave-otter-236 (edited)`, with a note. A list may have the word
/// `dirty`, so text that is a name letter for letter stays as it is.
pub(crate) fn without_edit_mark<'t>(
    text: &'t str,
    namers: &[Namer<'_>],
    options: &Options,
    console: &mut Console<'_>,
) -> Result<&'t str, Stop> {
    let label = trim(text);
    let split = EDIT_MARKS.iter().find_map(|mark| {
        let (name, end) = label.split_at_checked(label.len().checked_sub(mark.len())?)?;
        (end.eq_ignore_ascii_case(mark) && !name.is_empty()).then_some((name.trim_end(), end))
    });
    let is_a_name = || {
        let whole = TypedName::new(text);
        readings(&whole, namers, options).is_ok_and(|all| all[0].corrections == 0)
    };
    let Some((name, mark)) = split.filter(|_| !is_a_name()) else { return Ok(text) };
    console.note(format_args!("left out \"{mark}\", which marks a build that had edits"))?;
    Ok(name)
}

/// A name as one scheme reads it, among other schemes.
pub(crate) struct Reading<'a> {
    pub(crate) read: internal::Reading<'a, 'a>,
    /// Whether it gives way to any other reading, even to a corrected one.
    pub(crate) is_second_choice: bool,
}

impl<'a> Deref for Reading<'a> {
    type Target = internal::Reading<'a, 'a>;

    fn deref(&self) -> &Self::Target {
        &self.read
    }
}

/// Why a scheme cannot read a name.
struct Failure {
    message: String,
    /// How far it got: two for each word that was read, and one for a word that nearly fits.
    progress: usize,
    is_ambiguous: bool,
}

impl Failure {
    /// The progress where the name was read, but does not suit an option.
    const WHOLE_NAME: usize = usize::MAX;

    fn of(error: ReadError) -> Self {
        let progress = match error {
            ReadError::Unknown { position, .. } => 2 * position - 2,
            ReadError::Ambiguous { position, .. }
            | ReadError::CutShort { position, .. }
            | ReadError::Misplaced { position, .. } => 2 * position - 1,
            _ => 0,
        };
        let is_ambiguous =
            matches!(error, ReadError::Ambiguous { .. } | ReadError::CutShort { .. });
        Self { message: error.to_string(), progress, is_ambiguous }
    }
}

/// The readings of `name`, best first and never none.
///
/// A name that people have stored has to keep its reading. `artist-avocado` is in `classic`, and
/// `Artist` alone is one word. So `pet`, whose words are in other lists too, and a name that is split
/// at its capitals are the second choice, unless `pet` is the first of `namers`.
pub(crate) fn readings<'a>(
    name: &'a TypedName<'_>,
    namers: &[Namer<'a>],
    options: &Options,
) -> Result<Vec<Reading<'a>>, Stop> {
    let is_first_choice =
        |namer: &&Namer<'_>| namer.scheme() != Scheme::Pet || namers[0].scheme() == Scheme::Pet;
    let first = namers.iter().filter(is_first_choice).map(|&namer| (name.text, namer));
    let pet = namers.iter().filter(|it| !is_first_choice(it)).map(|&namer| (name.text, namer));
    let with_words = namers.iter().filter(|namer| takes(namer.scheme(), Setting::Words));
    let parted =
        with_words.flat_map(|&namer| name.parted.iter().map(move |text| (text.as_str(), namer)));
    let attempts = first.clone().chain(pet.clone()).chain(parted.clone());
    let second = best_of(pet.chain(parted), options).map(|readings| {
        readings.into_iter().map(|reading| Reading { is_second_choice: true, ..reading })
    });
    match (best_of(first, options), second) {
        (Ok(mut readings), second) => {
            // A second choice is added only if it is exact and has several words. `able` alone is a
            // `pet` name too, and would match one digest in 256.
            let is_telling =
                |reading: &Reading<'_>| reading.corrections == 0 && word_count(&reading.namer) > 1;
            readings.extend(second.into_iter().flatten().filter(is_telling));
            Ok(readings)
        }
        // If a word is a tie in a scheme of the first choice, a second choice has to have at least one
        // word that is spelled right.
        (Err(Some(tie)), Ok(readings)) if tie.is_ambiguous => {
            let readings: Vec<_> = readings.filter(|reading| !reading.is_all_guessed()).collect();
            if readings.is_empty() { Err(Stop::data(tie.message)) } else { Ok(readings) }
        }
        (Err(_), Ok(readings)) => Ok(readings.collect()),
        (Err(_), Err(_)) => Err(Stop::Data(likeliest_error(attempts, options))),
    }
}

/// The error of the attempt in which most words fit, or else which got furthest, or else the first.
///
/// `quiek avocet 264` fits `clear` in one word and `pet` in all three, though `quiek` is a
/// tie there. So the error is about `quiek`.
fn likeliest_error<'a>(
    attempts: impl Iterator<Item = (&'a str, Namer<'a>)>,
    options: &Options,
) -> Option<String> {
    let failures = attempts.filter_map(|(text, namer)| {
        let failure = read(text, namer, options).err()?;
        let is_read = failure.progress == Failure::WHOLE_NAME;
        let rank = (is_read, fitting_words(text, namer), failure.progress);
        Some((Reverse(rank), failure.message))
    });
    failures.min_by_key(|(rank, _)| *rank).map(|(_, message)| message)
}

/// How many words of `text` are at least near a word in some list of `namer`.
fn fitting_words(text: &str, namer: Namer<'_>) -> usize {
    let Some(lists) = wordlists(&namer) else { return 0 };
    let fits = |word: &&str| {
        lists
            .as_slice()
            .iter()
            .any(|list| !matches!(namer.wordlist(list).read(word), Err(ReadError::Unknown { .. })))
    };
    let words = text.split(|c: char| c.is_whitespace() || c.is_ascii_punctuation());
    words.filter(|word| !word.is_empty()).take(MAX_PHRASE_WORDS).filter(fits).count()
}

/// The readings of some texts in some schemes, best first and never none. If some are exact, there
/// are only those. Among equals, the order of `attempts` decides.
fn best_of<'a>(
    attempts: impl Iterator<Item = (&'a str, Namer<'a>)>,
    options: &Options,
) -> Result<Vec<Reading<'a>>, Option<Failure>> {
    let (mut readings, mut failure) = (Vec::new(), None::<Failure>);
    for (text, namer) in attempts {
        match read(text, namer, options) {
            Ok(reading) => readings.push(reading),
            Err(next) if failure.as_ref().is_none_or(|it| next.progress > it.progress) => {
                failure = Some(next)
            }
            Err(_) => {}
        }
    }
    readings.sort_by_key(|reading| reading.corrections);
    let is_exact = readings.first().is_some_and(|best| best.corrections == 0);
    // `colt` could be `cola` or `cold` in `classic`. That tie is reported, even if another scheme has
    // just one word that `colt` is a typo of. To settle it, a scheme needs a word that is spelled right.
    let has_tie = failure.as_ref().is_some_and(|failure| failure.is_ambiguous);
    readings.retain(|reading| match is_exact {
        true => reading.corrections == 0,
        false => !(has_tie && reading.is_all_guessed()),
    });
    if readings.is_empty() { Err(failure) } else { Ok(readings) }
}

fn read<'a>(name: &'a str, namer: Namer<'a>, options: &Options) -> Result<Reading<'a>, Failure> {
    let read = internal::Reading::new(name, namer).map_err(|error| match namer.scheme() {
        Scheme::Twoten => Failure {
            message: format!(
                "\"{name}\" is not a twoten name, such as ALFRED-035; check the spelling and the scheme"
            ),
            ..Failure::of(error)
        },
        _ => Failure::of(error),
    })?;
    match &read.value {
        Value::Words(phrase) => agree("words", options.words, phrase.words().len())?,
        Value::Key(..) => agree("length", options.length, regidi_length(name))?,
        Value::Twoten(_) => {}
    }
    Ok(Reading { read, is_second_choice: false })
}

/// Fails if an option was given that the name contradicts.
fn agree<T: PartialEq + Display>(option: &str, given: Option<T>, found: T) -> Result<(), Failure> {
    match given {
        Some(given) if given != found => Err(Failure {
            message: format!(
                "`{option}` is {given}, but the name has {found}; check the name, or leave `{option}` out"
            ),
            progress: Failure::WHOLE_NAME,
            is_ambiguous: false,
        }),
        _ => Ok(()),
    }
}

impl Reading<'_> {
    fn is_all_guessed(&self) -> bool {
        matches!(&self.value, Value::Words(phrase) if phrase.words().len() == self.corrections)
    }

    pub(crate) fn note_corrections(&self, console: &mut Console<'_>) -> Outcome {
        match self.value {
            Value::Words(ref phrase) => note_corrections(phrase, console),
            Value::Key(key, typed) => match self.namer.string(Input::int(key)) {
                Ok(name) if !name.eq_ignore_ascii_case(typed) => {
                    console.note(format_args!("\"{typed}\" was replaced by \"{name}\""))
                }
                _ => Ok(()),
            },
            Value::Twoten(_) => Ok(()),
        }
    }
}

pub(crate) fn note_corrections(phrase: &Phrase<'_>, console: &mut Console<'_>) -> Outcome {
    phrase.corrections().try_for_each(|correction| {
        let Correction { typed, word, retired, .. } = correction;
        console.note(match retired {
            None => format!("read \"{typed}\" as \"{word}\""),
            Some(_) if is_retired_word(&correction) => {
                format!("\"{typed}\" was replaced by \"{word}\"")
            }
            Some(old) => format!("read \"{typed}\" as \"{old}\", which was replaced by \"{word}\""),
        })
    })
}
