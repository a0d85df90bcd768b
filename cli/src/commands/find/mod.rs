//! `sayhash find`.

mod chance;
mod nearest;

use std::io::{self, IsTerminal};
use std::path::Path;

use sayhash::find::internal::{Rank, Ranking, Rules, Seen, Target};
use sayhash::{Namer, Short};

use self::chance::note_chance;
use self::nearest::Nearest;
use super::hints;
use crate::arguments::FindArgs;
use crate::names::advice::Advice;
use crate::names::typed::{self, TypedName};
use crate::scan::Scanner;
use crate::streams::console::{Console, Outcome, Stop, push_kept};
use crate::streams::lines::{Endings, Line, each_line};
use crate::streams::text;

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
    let readings = match typed::readings(name, namers, options) {
        Ok(readings) => readings,
        Err(_) if arguments.nearest => Vec::new(),
        // The search for the nearest name goes on, unless it would wait for someone to type.
        Err(Stop::Data(Some(message)))
            if files != &[Path::new("-")] || !io::stdin().is_terminal() =>
        {
            console.note(message).map(|()| Vec::new())?
        }
        Err(stop) => return Err(stop),
    };
    readings.first().map_or(Ok(()), |best| best.note_corrections(console))?;
    let allows_short_ids = matches!(options.short, None | Some(Short::Keep));
    let rules = Rules { words: options.words, allows_short_ids };
    let ranking = Ranking::new(name, namers, readings.first().map(|best| &best.read), rules);
    let mut nearest = Some(Nearest { ranking, lines: arguments.nearest.then(Vec::new) });
    let mut advice = Advice::new(readings.first().map_or(&namers[0], |best| &best.namer));
    let targets: Vec<_> = readings.iter().map(|reading| Target::new(reading, rules)).collect();
    let (mut has_matched, mut seen) = (vec![false; targets.len()], Seen::default());
    let mut has_matched_a_number = false;
    for path in files {
        let mut scanner = Scanner::default();
        let (heading, is_terminal) =
            ((files.len() > 1).then(|| text::describe(path)), console.is_terminal);
        let show = |line: &Line<'_>, out: &mut Vec<u8>| {
            if let Some(heading) = &heading {
                push_kept(heading.as_bytes(), is_terminal, out);
                out.push(b':');
            }
            out.extend(line.bytes);
            out.extend(if line.is_crlf { &b"\r\n"[..] } else { b"\n" });
        };
        each_line(path, Endings::Kept, console, |line, console| {
            // The best reading that some digest of this line matches.
            let (mut matched, mut rank) = (None, Rank::Other);
            scanner.scan::<Stop>(line.bytes, true, |found| {
                advice.consider_found(&found, console)?;
                let may_be_a_number = !found.form.gets_a_name();
                seen.add(found.digest, may_be_a_number);
                for (at, target) in targets.iter().enumerate().take(matched.unwrap_or(usize::MAX)) {
                    match target.matches(found.digest, may_be_a_number) {
                        Ok(true) => {
                            matched = Some(at);
                            has_matched_a_number |= may_be_a_number;
                            break;
                        }
                        Err(error) if at == 0 => advice.pass_over(error),
                        Ok(false) | Err(_) => {}
                    }
                }
                if let Some(nearest) = &mut nearest {
                    rank = rank.max(nearest.ranking.consider(found.digest, may_be_a_number));
                }
                Ok(())
            })?;
            let Some(at) = matched else {
                if let Some(nearest) = &mut nearest {
                    nearest.hold(rank, |out| show(line, out));
                }
                return Ok(());
            };
            nearest = None;
            if !std::mem::replace(&mut has_matched[at], true) {
                let (reading, scheme) = (&readings[at], readings[at].namer.scheme());
                if at > 0 {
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
    let Some(nearest) = nearest else {
        let namesakes = |at: usize| {
            seen.count(targets[at].takes_numbers, has_matched_a_number) / readings[at].names()
        };
        let matched = (0..targets.len()).filter(|&at| has_matched[at]);
        return note_chance(matched.map(namesakes).sum(), console);
    };
    advice.note_if_no_digest(console)?;
    advice.note_if_ids_were_short(console)?;
    advice.finish(console)?;
    nearest.finish(&seen, default, console)
}
