//! `sayhash reverse`.

use std::ffi::OsString;
use std::mem::replace;

use sayhash::Namer;
use sayhash::schemes::Scheme;
use sayhash_runtime::catalog::{Setting, takes};

use crate::arguments::KeyFormat;
use crate::names::typed::{self, Reading, TypedName, Value};
use crate::options::Options;
use crate::streams::console::{Console, Outcome, Stop};
use crate::streams::lines::{Purpose, each_input};

const HASHED: &str =
    "this name comes from a hash of the digest, so it cannot be reversed; use `sayhash find`";

const FOLDED: &str = "these folded digits are no prefix of the digest; to get the digest, use \
    `sayhash find`";

pub(super) fn run(
    names: &[OsString],
    format: Option<KeyFormat>,
    options: &Options,
    console: &mut Console<'_>,
) -> Outcome {
    if options.mix || options.chosen_scheme.is_some_and(|scheme| !takes(scheme, Setting::Reverse)) {
        return Err(Stop::usage(HASHED));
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
        let joined = typed::joined(names).filter(|_| !are_keys(names, &namers, options));
        let (mut noted, mut single_words) = (vec![(options.scheme()?, None)], 0);
        let mut is_fold_noted = false;
        let inputs = if joined.is_some() { joined.as_slice() } else { names };
        each_input(inputs, Purpose::Text, console, |line, console| {
            let name =
                TypedName::new(typed::without_edit_mark(line.text()?, &namers, options, console)?);
            let readings = typed::readings(&name, &namers, options)?;
            let (best, result) = (&readings[0], result(&readings[0], format)?);
            best.note_corrections(console)?;
            note_scheme(&readings, &result, format, &mut noted, console)?;
            note_second_choice(&readings, &result, console)?;
            if takes(best.namer.scheme(), Setting::Fold) && !replace(&mut is_fold_noted, true) {
                console.note(FOLDED)?;
            }
            single_words +=
                usize::from(matches!(&best.value, Value::Words(it) if it.words().len() == 1));
            console.print(result)
        })?;
        if single_words > 1 && options.words.is_none() {
            console.note(
                "each line was read as a name; if these are the words of one, put them on one line",
            )?;
        }
        Ok(())
    })
}

/// Whether the arguments are each a regidi name, and not the words of one name.
fn are_keys(names: &[OsString], namers: &[Namer<'_>], options: &Options) -> bool {
    let (keyed, others): (Vec<_>, Vec<_>) =
        namers.iter().partition(|it| takes(it.scheme(), Setting::Key));
    let is_exact = |name: &OsString, namers: &[Namer<'_>]| {
        let name = name.to_str().map(TypedName::new);
        let readings = name.as_ref().and_then(|name| typed::readings(name, namers, options).ok());
        readings.is_some_and(|all| all[0].corrections == 0 && !all[0].is_second_choice)
    };
    let is_one_name = typed::joined(names).is_some_and(|name| is_exact(&name, &others));
    let are_all_keys = names.iter().all(|name| is_exact(name, &keyed));
    match takes(namers[0].scheme(), Setting::Key) {
        true => others.is_empty() || are_all_keys,
        false => !is_one_name && are_all_keys,
    }
}

fn result(reading: &Reading<'_>, format: Option<KeyFormat>) -> Result<String, Stop> {
    match &reading.value {
        Value::Words(phrase) if takes(reading.namer.scheme(), Setting::Fold) => {
            Ok(phrase.hex().to_string())
        }
        Value::Words(phrase) => phrase.prefix().map(|hex| hex.to_string()).ok_or_else(|| {
            Stop::data("digests of this name share no leading digit; use `sayhash find`")
        }),
        Value::Key(key, _) if format == Some(KeyFormat::Int) => Ok(key.to_string()),
        Value::Key(key, _) => Ok(format!("{key:#x}")),
        Value::Twoten(_) => Err(Stop::data(HASHED)),
    }
}

/// Says so if a second choice fits the name letter for letter, and gives other digits than `taken`.
fn note_second_choice(readings: &[Reading<'_>], taken: &str, console: &mut Console<'_>) -> Outcome {
    for other in readings.iter().filter(|it| it.is_second_choice && it.corrections == 0) {
        if let Value::Words(phrase) = &other.value
            && phrase.hex() != taken
        {
            let (scheme, hex) = (other.namer.scheme(), phrase.hex());
            return console.note(format_args!("with `-s {scheme}`, \"{phrase}\" is {hex}"));
        }
    }
    Ok(())
}

/// Says which scheme was taken, and what a rival scheme gives if that differs. `noted` has each
/// scheme, with its rival, that needs no note any more.
fn note_scheme(
    readings: &[Reading<'_>],
    taken: &str,
    format: Option<KeyFormat>,
    noted: &mut Vec<(Scheme, Option<Scheme>)>,
    console: &mut Console<'_>,
) -> Outcome {
    let scheme = readings[0].namer.scheme();
    let equals = readings.iter().filter(|other| other.corrections == readings[0].corrections);
    let rival = equals
        .filter(|other| !other.is_second_choice || other.corrections > 0)
        .filter_map(|other| Some((other.namer.scheme(), result(other, format).ok()?)))
        .find(|(_, result)| result != taken);
    let pair = (scheme, rival.as_ref().map(|(scheme, _)| *scheme));
    if noted.contains(&pair) {
        return Ok(());
    }
    noted.extend([pair, (scheme, None)]);
    let rival = rival.map(|(scheme, result)| format!("; with `-s {scheme}` it is {result}"));
    console.note(format_args!("read the name in the {scheme} scheme{}", rival.unwrap_or_default()))
}
