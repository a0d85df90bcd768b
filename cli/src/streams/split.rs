//! Where the lines of a stream end, as it arrives block by block.

use memchr::{memchr_iter, memchr2, memchr2_iter, memrchr2};

use super::blocks::Block;
use crate::scan::wrapped;

const BREAKS: [u8; 2] = *b"\n\r";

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

/// The end of a line.
pub(super) struct End {
    /// Where its text ends.
    pub(super) at: usize,
    /// Where the next line begins.
    pub(super) next: usize,
    pub(super) is_crlf: bool,
    /// How many line breaks are inside it, since its digest is wrapped.
    pub(super) breaks: u64,
}

pub(super) struct Splitter {
    endings: Endings,
    /// Either of these ends a line.
    marks: [u8; 2],
    /// The last byte that was done with.
    last: Option<u8>,
}

impl Splitter {
    pub(super) fn new(endings: Endings) -> Self {
        Self { endings, marks: BREAKS, last: None }
    }

    /// The part of `block` that need not wait for more, and where its first new line begins.
    pub(super) fn take<'a>(&mut self, block: &Block<'a>) -> (&'a [u8], usize) {
        if block.is_first && self.endings == Endings::AnyOrNul {
            let count = |byte| memchr_iter(byte, block.bytes).count();
            let is_nul = block.bytes.ends_with(b"\0") || count(0) > count(b'\n');
            self.marks = if is_nul { [0, 0] } else { BREAKS };
        }
        let bytes = &block.bytes[..self.ready_len(block)];
        let start = match self.last {
            // The last block ended inside a line, which was too long to hold.
            Some(last) if !self.marks.contains(&last) => self.first_end(bytes, 0).next,
            last => usize::from(last == Some(b'\r') && bytes.starts_with(b"\n")),
        };
        self.last = bytes.last().copied().or(self.last);
        (bytes, start)
    }

    fn joins_wrapped(&self) -> bool {
        self.endings != Endings::Any && self.marks == BREAKS
    }

    /// The length of the whole lines in `block`, or of all of it if it cannot grow.
    fn ready_len(&self, block: &Block<'_>) -> usize {
        let waits = usize::from(self.endings == Endings::Kept && block.bytes.ends_with(b"\r"));
        // A full block may begin with lines that have waited for this one.
        let from = if block.is_full() { 0 } else { block.fresh.saturating_sub(1) };
        match memrchr2(self.marks[0], self.marks[1], &block.bytes[from..block.bytes.len() - waits])
        {
            _ if block.is_last => block.bytes.len(),
            Some(at) if self.joins_wrapped() => block.settled_len(from + at + 1),
            Some(at) => from + at + 1,
            None if block.is_full() => block.bytes.len(),
            None => 0,
        }
    }

    /// The end of the line that begins at `start`.
    #[inline(always)]
    pub(super) fn end(&self, bytes: &[u8], start: usize) -> End {
        let end = self.first_end(bytes, start);
        if self.joins_wrapped()
            && wrapped::may_go_on(&bytes[start..end.at])
            && let Some(len) = wrapped::end(&bytes[start..], end.at - start)
        {
            let marks = memchr2_iter(b'\n', b'\r', &bytes[start..start + len]);
            let breaks =
                marks.filter(|at| !bytes[start + at..].starts_with(b"\r\n")).count() as u64;
            return End { breaks, ..self.first_end(bytes, start + len) };
        }
        end
    }

    #[inline(always)]
    fn first_end(&self, bytes: &[u8], from: usize) -> End {
        let mark = memchr2(self.marks[0], self.marks[1], &bytes[from..]);
        let at = mark.map_or(bytes.len(), |len| from + len);
        let is_crlf = bytes[at..].starts_with(b"\r\n");
        let next = at + 1 + usize::from(is_crlf);
        End { at: at + usize::from(bytes.get(at) == Some(&0)), next, is_crlf, breaks: 0 }
    }
}
