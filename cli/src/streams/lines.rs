//! Arguments and lines, one input at a time.

use std::ffi::OsString;
use std::fmt;
use std::io::{self, Read};
use std::path::Path;

use super::console::{Console, Outcome, Stop};
use super::files;
pub(crate) use super::split::Purpose;
use super::split::Splitter;

const MAX_LINE: usize = 64 << 20;
const TOO_LONG: &str = "the line is over 64 MiB, so the rest was not read; break it up, or name a \
    whole file with --file";
pub(crate) const NOT_UTF_8: &str = "this is not UTF-8; save the input as UTF-8";
const READ_SIZE: usize = 512 << 10;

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

/// An argument or a line.
pub(crate) struct Line<'a> {
    pub(crate) origin: Origin<'a>,
    pub(crate) bytes: &'a [u8],
    pub(crate) ending: &'a [u8],
}

impl<'a> Line<'a> {
    pub(crate) fn argument(bytes: &'a [u8]) -> Self {
        Self { origin: Origin::Argument(bytes), bytes, ending: b"" }
    }

    /// Counting from 1. An argument has none.
    pub(crate) fn number(&self) -> Option<u64> {
        if let Origin::Line(_, number) = self.origin { Some(number) } else { None }
    }

    #[inline]
    pub(crate) fn text(&self) -> Result<&'a str, Stop> {
        str::from_utf8(self.bytes).map_err(|_| Stop::data(NOT_UTF_8))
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
    purpose: Purpose,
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
        each_line(Path::new("-"), purpose, console, |line, console| {
            let is_blank = !line.bytes.first().is_some_and(u8::is_ascii_graphic)
                && line
                    .text()
                    .is_ok_and(|text| sayhash_parse::trim(text.trim_end_matches('\0')).is_empty());
            if is_blank { Ok(()) } else { each(line, console) }
        })?;
    }
    Ok(())
}

/// Passes on each line of a file, and answers before each wait for more. A failure to read is reported.
#[inline(always)]
pub(crate) fn each_line(
    path: &Path,
    purpose: Purpose,
    console: &mut Console<'_>,
    mut each: impl FnMut(&Line<'_>, &mut Console<'_>) -> Outcome,
) -> Outcome {
    let mut source = match files::open_text(path, purpose == Purpose::Copy) {
        Ok(source) => source,
        Err(error) => return console.error(files::unreadable(path, &error)),
    };
    // The first `held` bytes of the buffer wait for the rest of their line.
    let (mut buffer, mut held, mut number) = (Vec::new(), 0, 1);
    let mut splitter = Splitter::new(purpose, b"");
    loop {
        console.flush()?;
        buffer.resize(held + READ_SIZE, 0);
        let len = match source.read(&mut buffer[held..]) {
            Ok(count) => held + count,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            Err(error) => return console.error(files::unreadable(path, &error)),
        };
        if number == 1 && held < READ_SIZE {
            splitter = Splitter::new(purpose, &buffer[..len]);
        }
        let is_last = len == held || held > MAX_LINE + READ_SIZE;
        let ready = if is_last { len } else { splitter.ready_len(&buffer[..len], held) };
        let mut rest = &buffer[..ready];
        while !rest.is_empty() {
            let (end, origin) = (splitter.end(rest), Origin::Line(path, number));
            if end.at > MAX_LINE {
                return console.error(format_args!("{origin}: {TOO_LONG}"));
            }
            each(
                &Line { origin, bytes: &rest[..end.at], ending: &rest[end.at..end.next] },
                console,
            )?;
            console.spill()?;
            (rest, number) = (&rest[end.next..], number + 1 + end.breaks);
        }
        if is_last {
            return Ok(());
        }
        buffer.copy_within(ready..len, 0);
        held = len - ready;
    }
}
