//! Names as people type them, and which schemes they can be in.

use std::cmp::Reverse;
use std::ffi::{OsStr, OsString};

use sayhash::Namer;
use sayhash::error::ReadError;
use sayhash::find::internal::is_retired_word;
pub(crate) use sayhash::find::internal::{Reading, TypedName, Value};
use sayhash::input::Input;
use sayhash::reading::{Correction, Phrase};
use sayhash::schemes::Scheme;
use sayhash_parse::trim;
use sayhash_runtime::Count;
use sayhash_runtime::inspect::{word_count, wordlists};
use sayhash_runtime::limits::MAX_PHRASE_WORDS;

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
    console: &mut Console<'_>,
) -> Result<&'t str, Stop> {
    let label = trim(text);
    let split = EDIT_MARKS.iter().find_map(|mark| {
        let (name, end) = label.split_at_checked(label.len().checked_sub(mark.len())?)?;
        (end.eq_ignore_ascii_case(mark) && !name.is_empty()).then_some((name.trim_end(), end))
    });
    let is_a_name = || {
        let whole = TypedName::new(text);
        readings(&whole, namers).is_ok_and(|all| all[0].corrections == 0)
    };
    let Some((name, mark)) = split.filter(|_| !is_a_name()) else { return Ok(text) };
    console.note(format_args!("left out \"{mark}\", which marks a build that had edits"))?;
    Ok(name)
}

/// The readings of all of `name`, of any length. There is at least one.
///
/// If some are exact, there are only those. Otherwise the fewest corrections come first, and among equals
/// the order of `namers` decides.
pub(crate) fn readings<'a>(
    name: &'a TypedName<'_>,
    namers: &[Namer<'a>],
) -> Result<Vec<Reading<'a, 'a>>, String> {
    let (mut readings, mut failures) = (Vec::new(), Vec::new());
    for &namer in namers {
        for text in name.ways().take(if wordlists(&namer).is_some() { usize::MAX } else { 1 }) {
            match Reading::new(text, namer) {
                Ok(reading) => readings.push(reading),
                Err(error) => failures.push((text, namer, error)),
            }
        }
    }
    readings.sort_by_key(|reading| reading.corrections);
    let is_exact = readings.first().is_some_and(|best| best.corrections == 0);
    // `colt` could be `cola` or `cold` in `classic`. That tie is reported, even if another scheme has
    // just one word that `colt` is a typo of. To settle it, a scheme needs a word that is spelled right.
    let has_tie = failures.iter().any(|(.., error)| matches!(error, ReadError::Ambiguous { .. }));
    readings.retain(|reading| match is_exact {
        true => reading.corrections == 0,
        false => !has_tie || reading.corrections < word_count(&reading.namer),
    });
    if !readings.is_empty() {
        return Ok(readings);
    }
    // `quiek avocet 264` fits `clear` in one word and `pet` in all three, though `quiek` is a tie there.
    // So the error is about `quiek`.
    let rank =
        |&(text, namer, error): &(_, _, _)| Reverse((fitting_words(text, namer), progress(error)));
    Err(failures
        .into_iter()
        .min_by_key(rank)
        .map(|(text, namer, error)| match namer.scheme() {
            Scheme::Twoten => format!(
                "\"{text}\" is not a twoten name, such as ALFRED-035; check the spelling and the scheme"
            ),
            _ => error.to_string(),
        })
        .unwrap_or_default())
}

/// How far a reading got: two for each word that was read, and one for a word that nearly fits.
fn progress(error: ReadError) -> usize {
    use ReadError::*;
    match error {
        Unknown { position, .. } => 2 * position - 2,
        Ambiguous { position, .. } | CutShort { position, .. } | Misplaced { position, .. } => {
            2 * position - 1
        }
        _ => 0,
    }
}

/// Those of `readings` that are as long as the names of their scheme's namer, if there is one.
pub(crate) fn of_own_length<'a>(
    mut readings: Vec<Reading<'a, 'a>>,
    namers: &[Namer<'a>],
) -> Result<Vec<Reading<'a, 'a>>, String> {
    let own = |reading: &Reading<'_, '_>| {
        *namers.iter().find(|it| it.scheme() == reading.namer.scheme()).unwrap_or(&namers[0])
    };
    let (found, expected) = (word_count(&readings[0].namer), own(&readings[0]));
    readings.retain(|reading| reading.is_as_long_as(&own(reading)));
    if !readings.is_empty() {
        return Ok(readings);
    } else if wordlists(&expected).is_none() {
        return Err("the name has another --length; check the name, or leave that out".into());
    }
    Err(format!(
        "the name has {}, and those of {} have {}; check that no word is lost or split, or give --words. \
         A phrase is read with `sayhash decode`",
        Count(found, "word"),
        expected.scheme(),
        word_count(&expected),
    ))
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

/// Says what was corrected or replaced in `reading`.
pub(crate) fn note_changes(reading: &Reading<'_, '_>, console: &mut Console<'_>) -> Outcome {
    match reading.value {
        Value::Words(ref phrase) => note_corrections(phrase, console),
        Value::Key(key, typed) => match reading.namer.string(Input::int(key)) {
            Ok(name) if !name.eq_ignore_ascii_case(typed) => {
                console.note(format_args!("\"{typed}\" was replaced by \"{name}\""))
            }
            _ => Ok(()),
        },
        Value::Twoten(_) => Ok(()),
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
