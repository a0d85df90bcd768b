//! `sayhash reverse`.

use std::ffi::OsString;

use sayhash::Namer;
use sayhash::find::internal::regidi_length;
use sayhash::schemes::Scheme;
use sayhash_runtime::catalog::{Setting, takes};

use crate::arguments::KeyFormat;
use crate::names::typed::{self, Reading, TypedName, Value};
use crate::options::Options;
use crate::streams::console::{Console, Outcome, Stop};
use crate::streams::lines::{Purpose, each_input};

const NO_DIGITS: &str =
    "this name tells no digits of its digest, so it cannot be reversed; use `sayhash find`";
const PHRASE: &str = "the last word checks the others, so this is a phrase; read it with \
    `sayhash decode`, or give --words if it is a name";

pub(super) fn run(
    names: &[OsString],
    format: Option<KeyFormat>,
    options: &Options,
    console: &mut Console<'_>,
) -> Outcome {
    if options.mix || options.chosen_scheme.is_some_and(|scheme| !takes(scheme, Setting::Reverse)) {
        return Err(Stop::usage(NO_DIGITS));
    }
    if options.short.is_some() {
        return Err(Stop::usage("`reverse` does not take `short`; leave it out"));
    }
    options.with_namers(console, |namers, console| {
        let mut namers = namers.to_vec();
        if format == Some(KeyFormat::Int) {
            namers.retain(|namer| takes(namer.scheme(), Setting::Int));
        }
        if namers.is_empty() {
            return options.require(Setting::Int);
        }
        let joined = typed::joined(names).filter(|joined| !are_keys(names, joined, &namers));
        let mut noted = vec![options.scheme()?];
        each_input(
            joined.as_ref().map_or(names, std::slice::from_ref),
            Purpose::Text,
            console,
            |line, console| {
                let name =
                    TypedName::new(typed::without_edit_mark(line.text()?, &namers, console)?);
                let readings =
                    best_readings(&name, &namers, options.length.is_some()).map_err(Stop::data)?;
                if options.words.is_none() && is_phrase(&readings[0], name.text) {
                    return Err(Stop::data(PHRASE));
                }
                let result = only_result(&readings, format)?;
                typed::note_changes(&readings[0], console)?;
                let scheme = readings[0].namer.scheme();
                if !noted.contains(&scheme) {
                    noted.push(scheme);
                    console.note(format_args!("read the name in the {scheme} scheme"))?;
                }
                console.print(result)
            },
        )
    })
}

/// Whether the arguments are each a regidi name, and are not the words of one name.
fn are_keys(names: &[OsString], joined: &OsString, namers: &[Namer<'_>]) -> bool {
    let is_key = |name: &OsString| namers.iter().any(|it| it.key(&name.to_string_lossy()).is_ok());
    let is_one_name = |text| {
        best_readings(&TypedName::new(text), namers, false).is_ok_and(|all| all[0].corrections == 0)
    };
    namers.iter().all(|it| takes(it.scheme(), Setting::Key))
        || names.iter().all(is_key) && !joined.to_str().is_some_and(is_one_name)
}

/// The readings with the fewest corrections, of which there is at least one. Each has the number of
/// words that its scheme's names have, since a name that has lost one stands for other digits.
fn best_readings<'a>(
    name: &'a TypedName<'_>,
    namers: &[Namer<'a>],
    has_length: bool,
) -> Result<Vec<Reading<'a, 'a>>, String> {
    let mut readings = typed::readings(name, namers)?;
    let fewest = readings[0].corrections;
    readings.retain(|reading| reading.corrections == fewest);
    // A regidi name shows its own length.
    let at_that_length =
        |&namer: &Namer<'a>| match takes(namer.scheme(), Setting::Length) && !has_length {
            true => namer.length(regidi_length(name.text)),
            false => namer,
        };
    typed::of_own_length(readings, &Vec::from_iter(namers.iter().map(at_that_length)))
}

/// Whether `text` is a phrase. One of 3 bytes is as long as a `clear` name, of which only 1 in 65,536
/// passes its check.
fn is_phrase(reading: &Reading<'_, '_>, text: &str) -> bool {
    reading.namer.scheme() == Scheme::Clear && sayhash::reading::decode(text).is_ok()
}

/// The digits that all of `readings` give.
fn only_result(readings: &[Reading<'_, '_>], format: Option<KeyFormat>) -> Result<String, Stop> {
    let result = |reading: &Reading<'_, '_>| match &reading.value {
        Value::Words(phrase) => phrase.prefix().map(|hex| hex.to_string()),
        Value::Key(key, _) if format == Some(KeyFormat::Int) => Some(key.to_string()),
        Value::Key(key, _) => Some(format!("{key:#x}")),
        Value::Twoten(_) => None,
    };
    let first = result(&readings[0]);
    if readings.iter().all(|reading| result(reading) == first) {
        return first.ok_or_else(|| Stop::data(NO_DIGITS));
    }
    let choices = readings.iter().map(|reading| {
        format!(
            "`-s {}` gives {}",
            reading.namer.scheme(),
            result(reading).unwrap_or("none".into())
        )
    });
    Err(Stop::data(format_args!(
        "the name fits several schemes, so choose one: {}",
        Vec::from_iter(choices).join(", ")
    )))
}
