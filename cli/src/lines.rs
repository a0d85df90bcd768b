//! Reading input in constant memory, and answering before each wait for more.

use std::ffi::OsString;
use std::fmt;
use std::io::{self, Read};
use std::path::Path;

use memchr::{memchr2_iter, memrchr, memrchr2};

use crate::console::{Console, Outcome, Stop};
use crate::digests;
use crate::text::{self, Text};

const MAX_LINE: usize = 1 << 20;
const READ_SIZE: usize = 512 << 10;

/// Where an input came from, as the start of a message.
#[derive(Clone, Copy)]
enum Origin<'a> {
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
    origin: Origin<'a>,
    pub(crate) bytes: &'a [u8],
    /// The same, if it is known to be UTF-8.
    checked: Option<&'a str>,
}

impl<'a> Line<'a> {
    fn argument(bytes: &'a [u8]) -> Self {
        Self { origin: Origin::Argument(bytes), bytes, checked: None }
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
pub(crate) fn each_input(
    arguments: &[OsString],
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
        each_line(Path::new("-"), true, console, |line, console| {
            let is_blank = !line.bytes.first().is_some_and(u8::is_ascii_graphic)
                && line.text().is_ok_and(|text| sayhash_runtime::internal::trim(text).is_empty());
            if is_blank { Ok(()) } else { each(line, console) }
        })?;
    }
    Ok(())
}

/// Passes on each line of a file. LF ends a line, and so do CR and CRLF if `cr_ends_line`.
pub(crate) fn each_line(
    path: &Path,
    cr_ends_line: bool,
    console: &mut Console<'_>,
    mut each: impl FnMut(&Line<'_>, &mut Console<'_>) -> Outcome,
) -> Outcome {
    let cr = if cr_ends_line { b'\r' } else { b'\n' };
    let (mut number, mut is_skipping, mut after_cr) = (0, false, false);
    let cut = |bytes: &[u8], fresh: usize, is_full: bool| match memrchr2(b'\n', cr, &bytes[fresh..])
    {
        Some(at) => fresh + at + 1,
        None if is_full => bytes.len(),
        None => 0,
    };
    each_block(path, console, cut, |block, console| {
        let (block, is_last) = (block.bytes, block.is_last);
        // Checking a whole block is far faster than checking each line.
        let checked = str::from_utf8(block).ok();
        let mut start = 0;
        let unended = (is_last || block.len() > MAX_LINE).then_some(block.len());
        for end in memchr2_iter(b'\n', cr, block).chain(unended) {
            let (range, ending) = (start..end, block.get(end).copied());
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
            let origin = Origin::Line(path, number);
            if range.len() > MAX_LINE {
                console.error(format_args!("{origin}: the line is over 1 MiB; break it up, or name a whole file with --file"))?;
            } else {
                let checked = checked.and_then(|text| text.get(range.clone()));
                each(&Line { origin, bytes: &block[range], checked }, console)?;
                console.spill()?;
            }
        }
        Ok(())
    })
}

/// A part of a stream.
pub(crate) struct Block<'a> {
    pub(crate) text: &'a Text,
    pub(crate) bytes: &'a [u8],
    pub(crate) is_first: bool,
    is_last: bool,
}

/// Passes on all of a file, in blocks that never split a digest, however long its lines are.
pub(crate) fn each_piece(
    path: &Path,
    console: &mut Console<'_>,
    each: impl FnMut(Block<'_>, &mut Console<'_>) -> Outcome,
) -> Outcome {
    let cut = |bytes: &[u8], fresh: usize, is_full: bool| match memrchr(b'\n', &bytes[fresh..]) {
        Some(at) => fresh + at + 1,
        None if is_full => digests::safe_cut(bytes),
        None => 0,
    };
    each_block(path, console, cut, each)
}

/// Reads a file, and passes on as much as `cut` allows each time. `cut` is told where the fresh
/// bytes begin, and must allow some if the buffer is full. A failure to read is reported.
fn each_block(
    path: &Path,
    console: &mut Console<'_>,
    cut: impl Fn(&[u8], usize, bool) -> usize,
    mut each: impl FnMut(Block<'_>, &mut Console<'_>) -> Outcome,
) -> Outcome {
    console.flush()?;
    let mut text = match text::open(path).and_then(Text::new) {
        Ok(text) => text,
        Err(error) => return console.error(text::unreadable(path, &error)),
    };
    let (mut buffer, mut len, mut is_first) = (vec![0; MAX_LINE + 1], 0, true);
    loop {
        let room = len..buffer.len().min(len + READ_SIZE);
        let count = match text.read(&mut buffer[room]) {
            Ok(count) => count,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            Err(error) => return console.error(text::unreadable(path, &error)),
        };
        len += count;
        let is_last = count == 0;
        let end = if is_last { len } else { cut(&buffer[..len], len - count, len == buffer.len()) };
        if end > 0 || is_last {
            each(Block { text: &text, bytes: &buffer[..end], is_first, is_last }, console)?;
            buffer.copy_within(end..len, 0);
            (len, is_first) = (len - end, false);
        }
        if is_last {
            return Ok(());
        }
        // The next read may wait for a long time.
        console.flush()?;
    }
}
