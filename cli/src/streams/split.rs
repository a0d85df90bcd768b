//! Where the lines of a stream end.

use memchr::{memchr_iter, memchr2, memchr2_iter, memrchr2};

use crate::scan::wrapped;

const BREAKS: [u8; 2] = *b"\n\r";

/// What the lines of a stream are read for. LF, CRLF and CR each end one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// Names or any text.
    Text,
    /// Digests. The lines that one is wrapped over are one line.
    Digests,
    /// The same, but only NUL ends a line if the input begins as that of `sha256sum -z` does.
    Checksums,
    /// Digests, in text that is written out again. So it keeps its byte-order mark.
    Copy,
}

/// The end of a line.
pub(super) struct End {
    /// Where its text ends.
    pub(super) at: usize,
    /// Where the next line begins.
    pub(super) next: usize,
    /// How many line breaks are inside it, since its digest is wrapped.
    pub(super) breaks: u64,
}

pub(super) struct Splitter {
    /// Either of these ends a line.
    marks: [u8; 2],
    joins_wrapped: bool,
}

impl Splitter {
    /// For a stream that begins with `start`.
    pub(super) fn new(purpose: Purpose, start: &[u8]) -> Self {
        let count = |byte| memchr_iter(byte, start).count();
        if purpose == Purpose::Checksums && (start.ends_with(b"\0") || count(0) > count(b'\n')) {
            return Self { marks: [0, 0], joins_wrapped: false };
        }
        Self { marks: BREAKS, joins_wrapped: purpose != Purpose::Text }
    }

    /// The length of the lines in `bytes` that need not wait for more. The last read began at `fresh`.
    pub(super) fn ready_len(&self, bytes: &[u8], fresh: usize) -> usize {
        // An LF may still follow a final CR.
        let (bytes, from) = (bytes.strip_suffix(b"\r").unwrap_or(bytes), fresh.saturating_sub(1));
        match memrchr2(self.marks[0], self.marks[1], &bytes[from..]) {
            Some(at) if self.joins_wrapped => wrapped::settled_len(&bytes[..=from + at]),
            Some(at) => from + at + 1,
            None => 0,
        }
    }

    /// The end of the first line of `bytes`.
    #[inline(always)]
    pub(super) fn end(&self, bytes: &[u8]) -> End {
        let end = self.first_end(bytes, 0);
        if self.joins_wrapped
            && wrapped::may_go_on(&bytes[..end.at])
            && let Some(len) = wrapped::end(bytes, end.at)
        {
            let marks = memchr2_iter(b'\n', b'\r', &bytes[..len]);
            let breaks = marks.filter(|&at| !bytes[at..].starts_with(b"\r\n")).count() as u64;
            return End { breaks, ..self.first_end(bytes, len) };
        }
        end
    }

    #[inline(always)]
    fn first_end(&self, bytes: &[u8], from: usize) -> End {
        let mark = memchr2(self.marks[0], self.marks[1], &bytes[from..]);
        let at = mark.map_or(bytes.len(), |len| from + len);
        let next = at + usize::from(mark.is_some()) + usize::from(bytes[at..].starts_with(b"\r\n"));
        End { at: at + usize::from(bytes.get(at) == Some(&0)), next, breaks: 0 }
    }
}
