//! `sayhash find`.

mod chance;
mod nearest;
mod numbers;

use std::collections::BTreeSet;
use std::io::{self, IsTerminal};
use std::path::Path;

use sayhash::Namer;
use sayhash::find::internal::{Engine, Names};
use sayhash::schemes::Short;
use sayhash_runtime::inspect::gives_prefix;

use self::chance::note_chance;
use self::numbers::{Seen, takes_numbers};
use super::hints;
use crate::arguments::FindArgs;
use crate::names::advice::{Advice, UNRELATED, explain, note_if_no_digest};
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
    hints::check_quoted(name, files, namers, options)?;
    let name = typed::without_edit_mark(name, namers, options, console)?;
    let (name, default) = (&TypedName::new(name), options.scheme()?);
    let outcome = typed::readings(name, namers, options);
    let readings = Vec::from_iter(outcome.iter().flatten());
    let each_reading = Vec::from_iter(readings.iter().map(|reading| &reading.read));
    let mut engine = Engine::of_any_length(name, &each_reading, namers, options.words, true);
    // The search for the nearest name goes on, unless it would wait for someone to type.
    let would_wait = files == &[Path::new("-")] && io::stdin().is_terminal();
    match &outcome {
        Ok(readings) => readings[0].note_corrections(console)?,
        Err(_) if !engine.sought.is_empty() => note_inner_names(&engine.sought, console)?,
        Err(_) if arguments.nearest => {}
        Err(Stop::Data(Some(message))) if !would_wait => console.note(message)?,
        Err(_) => return outcome.map(drop),
    }
    let is_sought =
        |it: &Namer<'_>| engine.sought.iter().any(|names| names.namer.scheme() == it.scheme());
    let best = readings.first().map(|best| best.namer).or(namers.iter().copied().find(is_sought));
    let (mut advice, mut seen) =
        (Advice::new(&best.unwrap_or(namers[0]), options), Seen::default());
    let (mut has_matched, mut has_matched_a_number) = (vec![false; engine.sought.len()], false);
    let (mut has_digests, mut has_short_ids) = (false, false);
    let (mut line_number, mut good_digits) = (0, 0);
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
            out.extend(if line.ending == b"\r\n" { &b"\r\n"[..] } else { b"\n" });
        };
        each_line(path, Purpose::Digests, console, |line, console| {
            // The best reading that some digest of this line matches.
            let mut matched = None::<usize>;
            line_number += 1;
            for token in scanner.tokens(line.bytes).filter(|token| token.form != Form::Nothing) {
                let room = &mut [0; _];
                let (digest, may_be_a_number) = (&token.digest(room), !token.form.is_digest());
                has_digests |= !may_be_a_number;
                has_short_ids |= !may_be_a_number && digest.digits() < 16;
                seen.add(digest, may_be_a_number);
                // Whether a digest has a name depends only on its number of digits.
                if let Some(best) =
                    best.filter(|_| !may_be_a_number && digest.digits() != good_digits)
                {
                    match best.name((*digest).into()) {
                        Ok(_) => good_digits = digest.digits(),
                        Err(error) => advice.pass_over(explain(error, digest)),
                    }
                }
                let admits = |namer: &Namer<'_>, is_similar: bool| match options.short {
                    Some(Short::Error) => !may_be_a_number && namer.name((*digest).into()).is_ok(),
                    // The name of a number is not worth reporting unless it is similar.
                    _ => !may_be_a_number || is_similar && takes_numbers(namer),
                };
                match engine.compare(digest, admits) {
                    Some((_, Some(at))) => {
                        matched = Some(matched.map_or(at, |best| best.min(at)));
                        has_matched_a_number |= may_be_a_number;
                    }
                    Some((slot, None)) => {
                        let source = (line_number, may_be_a_number);
                        nearest::hold(slot, source, arguments.nearest, |out| show(line, out));
                    }
                    None => {}
                }
            }
            let Some(at) = matched else { return Ok(()) };
            if !std::mem::replace(&mut has_matched[at], true) {
                let scheme = engine.sought[at].namer.scheme();
                if let Some(reading) = readings.get(at).filter(|_| at > 0) {
                    reading.note_corrections(console)?;
                }
                if scheme != default {
                    console.note(format_args!("the name matches in the {scheme} scheme"))?;
                }
            }
            show(line, &mut console.out);
            Ok(())
        })?;
    }
    if has_matched.contains(&true) {
        let matched = engine.sought.iter().zip(has_matched).filter(|(_, has_matched)| *has_matched);
        let namesakes =
            matched.map(|(it, _)| seen.count(&it.namer, has_matched_a_number) * it.share());
        return note_chance(namesakes.sum(), console);
    }
    note_if_no_digest(has_digests, console)?;
    if has_short_ids && !gives_prefix(&best.unwrap_or(namers[0])) {
        console.note(UNRELATED)?;
    }
    advice.finish(console)?;
    nearest::finish(engine, &seen, arguments.nearest, default, console)
}

/// Says which names are sought in a text that has other words too.
fn note_inner_names(sought: &[Names<'_>], console: &mut Console<'_>) -> Outcome {
    // `classic` and `humanhash3` have the same words.
    let names = BTreeSet::from_iter(sought.iter().flat_map(Names::spelled));
    names.iter().try_for_each(|name| console.note(format_args!("read \"{name}\" in the text")))
}
