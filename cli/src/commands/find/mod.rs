//! `sayhash find`.

mod chance;
mod compare;
mod costs;
mod edits;
mod nearest;
mod shapes;
mod target;

use std::io::{self, IsTerminal};
use std::path::Path;

use sayhash::Namer;

use self::nearest::Nearest;
use self::target::Target;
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
    let mut nearest = Some(Nearest::new(name, namers, &readings, options, arguments.nearest));
    let mut advice = Advice::new(readings.first().map_or(&namers[0], |best| &best.namer));
    let mut targets: Vec<_> =
        readings.iter().map(|reading| Target::new(reading, options)).collect();
    let mut has_matched = vec![false; targets.len()];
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
            let (mut matched, mut is_nearest) = (None, false);
            scanner.scan::<Stop>(line.bytes, true, |found| {
                advice.consider_found(&found, console)?;
                for (at, target) in
                    targets.iter_mut().enumerate().take(matched.unwrap_or(usize::MAX))
                {
                    match target.matches(&found) {
                        Ok(true) => {
                            matched = Some(at);
                            break;
                        }
                        Err(error) if at == 0 => advice.pass_over(error),
                        Ok(false) | Err(_) => {}
                    }
                }
                is_nearest |= nearest.as_mut().is_some_and(|nearest| nearest.consider(&found));
                Ok(())
            })?;
            let Some(at) = matched else {
                if let Some(nearest) = nearest.as_mut().filter(|_| is_nearest) {
                    nearest.hold(|out| show(line, out));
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
    let Some(nearest) = nearest else { return Ok(()) };
    advice.note_if_no_digest(console)?;
    advice.finish(console)?;
    nearest.finish(default, console)
}
