//! Results, messages and the exit status.

use std::fmt::{self, Display};
use std::io::{self, Write};

use sayhash_codegen::internal::Printable;

use super::pipe;

/// Large enough to wake a reader seldom, and small enough to stay in the processor's cache.
const FLUSH_AT: usize = 256 << 10;

/// Why a command ends early. A message of `None` has been shown already.
#[derive(Debug)]
pub(crate) enum Stop {
    Usage(Option<String>),
    Data(Option<String>),
    Output(io::Error),
}

impl Stop {
    pub(crate) fn usage(message: impl Display) -> Self {
        Self::Usage(Some(message.to_string()))
    }

    pub(crate) fn data(message: impl Display) -> Self {
        Self::Data(Some(message.to_string()))
    }
}

pub(crate) type Outcome = Result<(), Stop>;

pub(crate) struct Console<'a> {
    /// Results that are not written yet. Add to it, and then call `spill`.
    pub(crate) out: Vec<u8>,
    pub(crate) is_terminal: bool,
    results: &'a mut dyn Write,
    messages: &'a mut dyn Write,
    has_failed: bool,
}

impl<'a> Console<'a> {
    pub(crate) fn new(
        results: &'a mut dyn Write,
        messages: &'a mut dyn Write,
        is_terminal: bool,
    ) -> Self {
        Self {
            out: Vec::with_capacity(2 * FLUSH_AT),
            is_terminal,
            results,
            messages,
            has_failed: false,
        }
    }

    pub(crate) fn print(&mut self, line: impl Display) -> Outcome {
        self.write(format_args!("{line}\n"))
    }

    /// Adds text of any length to the results, without holding it all.
    pub(crate) fn write(&mut self, text: impl Display) -> Outcome {
        let mut pieces = Pieces { console: self, outcome: Ok(()) };
        let _ = fmt::write(&mut pieces, format_args!("{text}"));
        pieces.outcome
    }

    /// Ends a result, after the user's text that goes with it.
    #[inline(always)]
    pub(crate) fn end_line(&mut self, kept: &[u8]) {
        if !kept.is_empty() {
            self.out.extend(b"  ");
            push_kept(kept, self.is_terminal, &mut self.out);
        }
        self.out.push(b'\n');
    }

    /// Writes the results if enough have gathered.
    #[inline]
    pub(crate) fn spill(&mut self) -> Outcome {
        if self.out.len() < FLUSH_AT { Ok(()) } else { self.flush() }
    }

    pub(crate) fn flush(&mut self) -> Outcome {
        let written = self.results.write_all(&self.out).and_then(|()| self.results.flush());
        self.out.clear();
        written.map_err(Stop::Output)
    }

    /// Shows a message, after the results that came before it.
    pub(crate) fn note(&mut self, message: impl Display) -> Outcome {
        self.flush()?;
        let _ = self.say(message);
        Ok(())
    }

    /// Shows a message, and makes the exit status 1. The command goes on, unless nobody reads its
    /// results any more.
    pub(crate) fn error(&mut self, message: impl Display) -> Outcome {
        self.has_failed = true;
        self.flush()?;
        match self.say(message) {
            // In `yes junk | sayhash 2>&1 | head -1`, no result ever meets the closed pipe.
            Err(error) if pipe::is_closed(&error) && pipe::is_shared() => Err(Stop::Data(None)),
            _ => Ok(()),
        }
    }

    /// Whether an error has been shown.
    pub(crate) fn has_failed(&self) -> bool {
        self.has_failed
    }

    /// The exit status.
    pub(crate) fn finish(mut self, outcome: Outcome) -> u8 {
        let flushed = self.flush();
        let (message, status) = match outcome.and(flushed) {
            Ok(()) => (None, u8::from(self.has_failed)),
            Err(Stop::Output(error)) if pipe::is_closed(&error) => (None, 0),
            Err(Stop::Output(error)) => (Some(format!("cannot write the results: {error}")), 1),
            Err(Stop::Data(message)) => (message, 1),
            Err(Stop::Usage(message)) => (message, 2),
        };
        // There is nowhere left to report a failure to.
        let _ = message.map(|message| self.say(message));
        status
    }

    /// Every message passes here, so none can carry a control code from a list or from input.
    fn say(&mut self, message: impl Display) -> io::Result<()> {
        let line = format!("sayhash: {}\n", Printable(&message.to_string()));
        self.messages.write_all(line.as_bytes())
    }
}

struct Pieces<'c, 'a> {
    console: &'c mut Console<'a>,
    outcome: Outcome,
}

impl fmt::Write for Pieces<'_, '_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.console.out.extend(piece.bytes());
        self.outcome = self.console.spill();
        self.outcome.as_ref().map_err(|_| fmt::Error).copied()
    }
}

/// Adds the user's text to a result as it is, but for what a terminal would act on.
///
/// A pipe may end in a terminal too. So there, what starts an escape sequence or a line is escaped.
pub(crate) fn push_kept(text: &[u8], is_terminal: bool, out: &mut Vec<u8>) {
    if text.iter().fold(true, |is_plain, byte| is_plain & matches!(byte, b' '..=b'~')) {
        return out.extend(text);
    }
    for chunk in text.utf8_chunks() {
        if is_terminal {
            let fields: Vec<_> =
                chunk.valid().split('\t').map(|it| Printable(it).to_string()).collect();
            out.extend(fields.join("\t").bytes().chain(chunk.invalid().escape_ascii()));
            continue;
        }
        for c in chunk.valid().chars() {
            match c {
                '\x1b' | '\n' | '\r' | '\u{80}'..='\u{9f}' => {
                    out.extend(c.escape_default().map(|c| c as u8))
                }
                _ => out.extend(c.encode_utf8(&mut [0; 4]).bytes()),
            }
        }
        out.extend(chunk.invalid());
    }
}
