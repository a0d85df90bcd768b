//! What someone may have meant by something that is no digest.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use clap::CommandFactory;
use sayhash::Namer;
use sayhash::input::Input;
use sayhash::schemes::Scheme;

use crate::arguments::Cli;
use crate::names::typed::{self, TypedName};
use crate::streams::console::{Outcome, Stop};
use crate::streams::lines::Line;

/// Trying a line as a name is slow, so only this many are tried.
const MAX_HINTS: usize = 3;

/// Fails if the first argument is a subcommand in the wrong place, or nearly one.
pub(super) fn check_first(argument: &OsStr) -> Outcome {
    let Some(text) = argument.to_str().filter(|text| text.len() <= 16) else { return Ok(()) };
    if sayhash::schemes::REGIDI.name(Input::line(text)).is_ok()
        || Path::new(text).exists() && text.contains('.')
    {
        return Ok(());
    }
    let command = Cli::command();
    let names = command.get_subcommands().map(clap::Command::get_name).chain(["help"]);
    match names.map(|name| (strsim::osa_distance(&text.to_lowercase(), name), name)).min() {
        Some((_, name)) if name == text => {
            Err(Stop::usage(format_args!("put `{name}` before its options")))
        }
        Some((edits, name))
            if 3 * edits <= name.len() || text.len() >= 3 && name.starts_with(text) =>
        {
            Err(Stop::usage(format_args!(
                "\"{text}\" is neither a digest nor a subcommand; try `sayhash {name}`"
            )))
        }
        _ => Ok(()),
    }
}

/// Fails if the `files` of `find` are no files, but the rest of a name that begins with `first`.
pub(super) fn check_quoted(first: &str, files: &[PathBuf], namers: &[Namer<'_>]) -> Outcome {
    let rest =
        files.iter().map_while(|path| path.to_str().filter(|it| *it != "-" && !path.exists()));
    let text = Vec::from_iter([first].into_iter().chain(rest)).join(" ");
    match text != first && typed::readings(&TypedName::new(&text), namers).is_ok() {
        true => Err(Stop::data(format_args!(
            "`find` takes one name and then files; write the name in quotes, as \"{text}\""
        ))),
        false => Ok(()),
    }
}

/// Adds to the errors of bad lines.
#[derive(Default)]
pub(super) struct Hints {
    bad_lines: usize,
}

impl Hints {
    /// The error with this `message`, and what else `line` may have been meant as.
    #[cold]
    pub(super) fn add_to(&mut self, message: String, line: &Line<'_>) -> Stop {
        self.bad_lines += 1;
        match (self.bad_lines <= MAX_HINTS).then(|| for_line(line)).flatten() {
            Some(hint) => Stop::data(format_args!("{message}. But {hint}")),
            None => Stop::data(message),
        }
    }
}

/// Another way to use a line that is no digest.
fn for_line(line: &Line<'_>) -> Option<&'static str> {
    let text = line.text().ok().filter(|text| text.len() < 1024)?;
    if line.number().is_none() && Path::new(text).is_file() {
        return Some("that is a file; to name its content, put `--file` before it");
    }
    let namers: Vec<_> =
        Scheme::ALL.iter().map(|&scheme| sayhash::schemes::namer(scheme)).collect();
    let name = TypedName::new(text);
    let best = typed::readings(&name, &namers).ok()?.into_iter().next()?;
    (best.corrections == 0 || text.contains(['-', ' '])).then_some(
        "that looks like a name; `sayhash reverse` reads one, and `sayhash find` finds its digest",
    )
}
