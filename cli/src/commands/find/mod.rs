//! `sayhash find`.

mod nearest;
mod numbers;
mod searches;

use std::collections::BTreeSet;
use std::io::{self, IsTerminal};
use std::path::Path;

use sayhash::Namer;
use sayhash::find::internal::name_count;
use sayhash::find::{Error, How};
use sayhash::schemes::Short;
use sayhash_runtime::inspect::gives_prefix;

use self::numbers::{Seen, note_chance};
use self::searches::{Sought, searches};
use super::hints;
use crate::arguments::FindArgs;
use crate::names::advice::{Advice, UNRELATED, explain, note_if_no_digest};
use crate::names::alike::is_short_id;
use crate::names::typed::{self, TypedName};
use crate::scan::{Form, Scanner};
use crate::streams::console::{Console, Outcome, Stop, push_kept};
use crate::streams::files;
use crate::streams::lines::{Line, Purpose, each_line};

pub(super) fn run(arguments: &FindArgs, console: &mut Console<'_>) -> Outcome {
    arguments
        .text
        .options
        .with_namers(console, |namers, console| search(arguments, namers, console))
}

fn search(arguments: &FindArgs, namers: &[Namer<'_>], console: &mut Console<'_>) -> Outcome {
    let (name, files, options) = (&arguments.name, &arguments.text.files, &arguments.text.options);
    hints::check_quoted(name, files, namers)?;
    let name = &TypedName::new(typed::without_edit_mark(name, namers, console)?);
    let (default, is_length_given) =
        (options.scheme()?, options.words.is_some() || options.length.is_some());
    let mut outcome = typed::readings(name, namers);
    if is_length_given {
        outcome = outcome.and_then(|readings| typed::of_own_length(readings, namers));
    }
    let readings = outcome.as_deref().unwrap_or_default();
    let mut searches = searches(name, readings, namers, options.words.is_some())?;
    let inside = searches.iter().filter(|it| it.reading.is_none()).flat_map(|it| it.search.names());
    // `classic` and `humanhash3` have the same words.
    let inside = BTreeSet::from_iter(
        inside.filter(|_| readings.first().is_none_or(|it| it.corrections > 0)),
    );
    // The search for the nearest name goes on, unless it would wait for someone to type.
    let would_wait = files == &[Path::new("-")] && io::stdin().is_terminal();
    match &outcome {
        _ if !inside.is_empty() => {
            inside
                .iter()
                .try_for_each(|name| console.note(format_args!("read \"{name}\" in the text")))?;
        }
        Ok(readings) => typed::note_changes(&readings[0], console)?,
        Err(_) if arguments.nearest => {}
        Err(message) if would_wait => return Err(Stop::data(message)),
        Err(message) => console.note(message)?,
    }

    let likeliest = searches.first().map_or(namers[0], |it| it.namer);
    let (mut advice, mut seen) = (Advice::new(&likeliest, options), Seen::default());
    let (mut has_digests, mut has_short_ids, mut has_matched_a_number) = (false, false, false);
    let mut line_number = 0;
    for path in files {
        let mut scanner = Scanner::default();
        let (heading, is_terminal) =
            ((files.len() > 1).then(|| files::describe(path)), console.is_terminal);
        let show = |line: &Line<'_>, out: &mut Vec<u8>| {
            if let Some(heading) = &heading {
                push_kept(heading.as_bytes(), is_terminal, out);
                out.push(b':');
            }
            out.extend(line.bytes);
            out.extend(if line.ending == b"\r\n" { line.ending } else { b"\n" });
        };
        each_line(path, Purpose::Digests, console, |line, console| {
            // The likeliest search that some digest of this line matches.
            let mut matched = None::<usize>;
            line_number += 1;
            for token in scanner.tokens(line.bytes).filter(|token| token.form != Form::Nothing) {
                let room = &mut [0; _];
                let (digest, may_be_a_number) = (token.digest(room), !token.form.is_digest());
                has_digests |= !may_be_a_number;
                has_short_ids |= !may_be_a_number && is_short_id(&digest);
                seen.add(&digest, may_be_a_number);
                for (at, Sought { namer, search, takes_numbers, .. }) in
                    searches.iter_mut().enumerate()
                {
                    let is_strict = options.short == Some(Short::Error);
                    if may_be_a_number && (is_strict || !*takes_numbers)
                        || is_strict && namer.name(digest.into()).is_err()
                    {
                        continue;
                    }
                    match search.compare(Some(digest.into())) {
                        Ok(Some(slot)) if slot.how() == How::Guess => {
                            let source = (line_number, may_be_a_number);
                            nearest::hold(slot, source, arguments.nearest, |out| show(line, out));
                        }
                        Ok(Some(_)) => {
                            matched = Some(matched.map_or(at, |best| best.min(at)));
                            has_matched_a_number |= may_be_a_number;
                        }
                        Err(Error::Digest { error, .. }) if at == 0 && !may_be_a_number => {
                            advice.pass_over(explain(error, &digest));
                        }
                        _ => {}
                    }
                }
            }
            let Some(at) = matched else { return Ok(()) };
            if !std::mem::replace(&mut searches[at].has_matched, true) {
                searches.iter_mut().for_each(|it| it.search.stop_guessing());
                let (scheme, is_noted) =
                    (searches[at].namer.scheme(), at == 0 && inside.is_empty());
                if let Some(reading) = searches[at].reading.filter(|_| !is_noted) {
                    typed::note_changes(reading, console)?;
                }
                if scheme != default {
                    console.note(format_args!("the name matches in the {scheme} scheme"))?;
                }
            }
            show(line, &mut console.out);
            Ok(())
        })?;
    }
    let matched = searches.iter().filter(|it| it.has_matched);
    let namesakes = matched.map(|it| {
        seen.count(&it.namer, has_matched_a_number) * it.search.names().len() as f64
            / name_count(&it.namer)
    });
    if let Some(namesakes) = namesakes.reduce(|sum, more| sum + more) {
        return note_chance(namesakes, console);
    }
    note_if_no_digest(has_digests, console)?;
    if has_short_ids && !gives_prefix(&likeliest) {
        console.note(UNRELATED)?;
    }
    advice.finish(console)?;
    nearest::finish(searches, &seen, arguments.nearest, default, console)
}
