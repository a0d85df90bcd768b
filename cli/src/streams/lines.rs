//! Arguments and lines, one input at a time.

use std::ffi::OsString;
use std::fmt;
use std::path::Path;

use memchr::{memchr_iter, memchr2_iter, memrchr2};

use super::blocks::{MAX_LINE, each_block};
use super::console::{Console, Outcome, Stop};
use crate::scan::wrapped;

/// What ends a line, besides LF, CRLF and CR. With all but `Any`, the lines that a digest is wrapped
/// over are one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Endings {
    Any,
    /// A line waits for the byte after its CR, so that it can be written back as it was.
    Kept,
    /// Only NUL, if the input begins as that of `sha256sum -z` does. It stays a part of the line.
    AnyOrNul,
}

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
    /// The same, if it is known to be UTF-8.
    checked: Option<&'a str>,
    pub(crate) is_crlf: bool,
}

impl<'a> Line<'a> {
    fn argument(bytes: &'a [u8]) -> Self {
        Self { origin: Origin::Argument(bytes), bytes, checked: None, is_crlf: false }
    }

    /// Counting from 1. An argument has none.
    pub(crate) fn number(&self) -> Option<u64> {
        if let Origin::Line(_, number) = self.origin { Some(number) } else { None }
    }

    #[inline]
    pub(crate) fn text(&self) -> Result<&'a str, Stop> {
        self.checked
            .or_else(|| str::from_utf8(self.bytes).ok())
            .ok_or_else(|| Stop::data("this is not UTF-8; save the input as UTF-8"))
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
    let (mut number, mut is_skipping, mut after_cr, mut is_nul) = (0, false, false, false);
    each_block(path, console, |block, console| {
        if block.is_first && endings == Endings::AnyOrNul {
            let count = |byte| memchr_iter(byte, block.bytes).count();
            is_nul = block.bytes.ends_with(b"\0") || count(0) > count(b'\n');
        }
        let (lf, cr) = if is_nul { (0, 0) } else { (b'\n', b'\r') };
        let joins = endings != Endings::Any && !is_nul;
        let waits = usize::from(endings == Endings::Kept && block.bytes.ends_with(b"\r"));
        // A full block may begin with lines that have waited for this one.
        let from = if block.is_full() { 0 } else { block.fresh.saturating_sub(1) };
        let len = match memrchr2(lf, cr, &block.bytes[from..block.bytes.len() - waits]) {
            _ if block.is_last => block.bytes.len(),
            Some(at) if joins => block.settled_len(from + at + 1),
            Some(at) => from + at + 1,
            None if block.is_full() => block.bytes.len(),
            None => 0,
        };
        let (bytes, mut start) = (&block.bytes[..len], 0);
        // Checking a whole block is far faster than checking each line.
        let checked = str::from_utf8(bytes).ok();
        let unended = (block.is_last || len > MAX_LINE).then_some(len);
        let (mut wrapped_end, mut wrapped_lines) = (0, 0);
        for end in memchr2_iter(lf, cr, bytes).chain(unended) {
            if joins && start >= wrapped_end && wrapped::may_go_on(&bytes[start..end]) {
                wrapped_end = start + wrapped::end(&bytes[start..], end - start).unwrap_or(0);
            }
            if end < wrapped_end {
                wrapped_lines += u64::from(!bytes[end..].starts_with(b"\r\n"));
                continue;
            }
            let ending = bytes.get(end).copied();
            let range = start..end + usize::from(ending == Some(0));
            start = end + 1;
            let is_half_of_crlf = after_cr && range.is_empty() && ending == Some(b'\n');
            if range.is_empty() && ending.is_none() {
                break;
            }
            after_cr = ending == Some(b'\r');
            if is_half_of_crlf || std::mem::replace(&mut is_skipping, ending.is_none()) {
                continue;
            }
            number += 1;
            if range.len() > MAX_LINE {
                let origin = Origin::Line(path, number);
                console.error(format_args!("{origin}: the line is over 1 MiB; break it up, or name a whole file with --file"))?;
            } else {
                let checked = checked.and_then(|text| text.get(range.clone()));
                let is_crlf = after_cr && bytes.get(start) == Some(&b'\n');
                let origin = Origin::Line(path, number);
                each(&Line { origin, bytes: &bytes[range], checked, is_crlf }, console)?;
                console.spill()?;
            }
            number += std::mem::take(&mut wrapped_lines);
        }
        Ok(len)
    })
}
