//! Reading input in constant memory, and answering before each wait for more.

use std::io::{self, Read};
use std::path::Path;

use memchr::memrchr2;

use super::console::{Console, Outcome, Stop};
use super::text::{self, Text};
use crate::scan::wrapped;

pub(super) const MAX_LINE: usize = 1 << 20;
const READ_SIZE: usize = 512 << 10;

/// What has been read of a stream, and is not done with.
pub(crate) struct Block<'a> {
    pub(crate) text: &'a Text,
    pub(crate) bytes: &'a [u8],
    /// Where the bytes of the last read begin.
    pub(super) fresh: usize,
    /// Whether nothing before these bytes was done with.
    pub(crate) is_first: bool,
    pub(super) is_last: bool,
}

impl Block<'_> {
    /// Whether no more can be read until some of it is done with.
    pub(super) fn is_full(&self) -> bool {
        self.bytes.len() > MAX_LINE
    }

    /// How much of the whole lines in the first `len` bytes need not wait for the next line, which
    /// may go on with a wrapped digest.
    pub(super) fn settled_len(&self, len: usize) -> usize {
        match wrapped::settled_len(&self.bytes[..len]) {
            0 if self.is_full() => len,
            settled => settled,
        }
    }
}

/// Passes on all of a file as runs of whole lines, with `true`. A line that is too long to hold
/// comes with `false`, and `each` gives how much of it is done with.
pub(crate) fn each_piece(
    path: &Path,
    console: &mut Console<'_>,
    mut each: impl FnMut(Block<'_>, bool, &mut Console<'_>) -> Result<usize, Stop>,
) -> Outcome {
    each_block(path, console, |block, console| {
        match memrchr2(b'\n', b'\r', &block.bytes[block.fresh..]) {
            _ if block.is_last => each(block, true, console),
            Some(at) => match block.settled_len(block.fresh + at + 1) {
                0 => Ok(0),
                len => each(Block { bytes: &block.bytes[..len], ..block }, true, console),
            },
            None if block.is_full() => each(block, false, console),
            None => Ok(0),
        }
    })
}

/// Reads a file. After each read, `each` gives how many bytes it is done with, which must be some
/// if the block is full. A failure to read is reported.
pub(super) fn each_block(
    path: &Path,
    console: &mut Console<'_>,
    mut each: impl FnMut(Block<'_>, &mut Console<'_>) -> Result<usize, Stop>,
) -> Outcome {
    console.flush()?;
    let mut text = match text::open(path).and_then(Text::new) {
        Ok(text) => text,
        Err(error) => return console.error(text::unreadable(path, &error)),
    };
    let (mut buffer, mut fresh, mut is_first) = (vec![0; MAX_LINE + 1], 0, true);
    loop {
        let room = fresh..buffer.len().min(fresh + READ_SIZE);
        let len = match text.read(&mut buffer[room]) {
            Ok(count) => fresh + count,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            Err(error) => return console.error(text::unreadable(path, &error)),
        };
        let is_last = len == fresh;
        let done =
            each(Block { text: &text, bytes: &buffer[..len], fresh, is_first, is_last }, console)?;
        if is_last {
            return Ok(());
        }
        if done > 0 {
            buffer.copy_within(done..len, 0);
        }
        (fresh, is_first) = (len - done, is_first && done == 0);
        // The next read may wait for a long time.
        console.flush()?;
    }
}
