//! Arguments and lines, one input at a time.

use std::ffi::OsString;
use std::fmt;
use std::path::Path;

use super::blocks::{MAX_LINE, each_block};
use super::console::{Console, Outcome, Stop};
pub(crate) use super::split::Endings;
use super::split::Splitter;

const TOO_LONG: &str = "the line is over 1 MiB; break it up, or name a whole file with --file";

/// Where an input came from, as the start of a message.
#[derive(Clone, Copy)]
pub(crate) enum Origin<'a> {
    Argument(&'a [u8]),
    Line(&'a Path, u64),
}

impl fmt::Display for Origin<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Argument(text) if text.len() > 140 => {
                write!(f, "\"{}...\"", String::from_utf8_lossy(&text[..128]))
            }
            Self::Argument(text) => write!(f, "\"{}\"", String::from_utf8_lossy(text)),
            Self::Line(path, number) if path == Path::new("-") => write!(f, "line {number}"),
            Self::Line(path, number) => write!(f, "{}:{number}", path.display()),
        }
    }
}

/// An argument, or a line without its ending.
pub(crate) struct Line<'a> {
    pub(crate) origin: Origin<'a>,
    pub(crate) bytes: &'a [u8],
    pub(crate) is_crlf: bool,
}

impl<'a> Line<'a> {
    pub(crate) fn argument(bytes: &'a [u8]) -> Self {
        Self { origin: Origin::Argument(bytes), bytes, is_crlf: false }
    }

    /// Counting from 1. An argument has none.
    pub(crate) fn number(&self) -> Option<u64> {
        if let Origin::Line(_, number) = self.origin { Some(number) } else { None }
    }

    #[inline]
    pub(crate) fn text(&self) -> Result<&'a str, Stop> {
        str::from_utf8(self.bytes)
            .map_err(|_| Stop::data("this is not UTF-8; save the input as UTF-8"))
    }

    /// Reports bad data as this line's, so that the command can go on.
    #[cold]
    fn report(&self, stop: Stop, console: &mut Console<'_>) -> Outcome {
        match stop {
            Stop::Data(Some(message)) => console.error(format_args!("{}: {message}", self.origin)),
            stop => Err(stop),
        }
    }
}

/// Passes on each argument, or each line of standard input for `-` or no argument at all. Blank
/// lines are skipped. Bad data is reported with its place, and the rest go on.
#[inline(always)]
pub(crate) fn each_input(
    arguments: &[OsString],
    endings: Endings,
    console: &mut Console<'_>,
    mut each: impl FnMut(&Line<'_>, &mut Console<'_>) -> Outcome,
) -> Outcome {
    let mut each = |line: &Line<'_>, console: &mut Console<'_>| {
        each(line, console).or_else(|stop| line.report(stop, console))
    };
    let dash = [OsString::from("-")];
    for argument in if arguments.is_empty() { &dash } else { arguments } {
        if argument != "-" {
            each(&Line::argument(argument.as_encoded_bytes()), console)?;
            continue;
        }
        each_line(Path::new("-"), endings, console, |line, console| {
            let is_blank = !line.bytes.first().is_some_and(u8::is_ascii_graphic)
                && line
                    .text()
                    .is_ok_and(|text| sayhash_parse::trim(text.trim_end_matches('\0')).is_empty());
            if is_blank { Ok(()) } else { each(line, console) }
        })?;
    }
    Ok(())
}

/// Passes on each line of a file.
#[inline(always)]
pub(crate) fn each_line(
    path: &Path,
    endings: Endings,
    console: &mut Console<'_>,
    mut each: impl FnMut(&Line<'_>, &mut Console<'_>) -> Outcome,
) -> Outcome {
    let (mut splitter, mut number) = (Splitter::new(endings), 1);
    each_block(path, console, |block, console| {
        let (bytes, mut start) = splitter.take(&block);
        while start < bytes.len() {
            let (end, origin) = (splitter.end(bytes, start), Origin::Line(path, number));
            if end.at - start > MAX_LINE {
                console.error(format_args!("{origin}: {TOO_LONG}"))?;
            } else {
                let bytes = &bytes[start..end.at];
                each(&Line { origin, bytes, is_crlf: end.is_crlf }, console)?;
                console.spill()?;
            }
            (start, number) = (end.next, number + 1 + end.breaks);
        }
        Ok(bytes.len())
    })
}
