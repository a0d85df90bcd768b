//! Results, messages and the exit status.

use std::fmt::Display;
use std::io::{self, Write};

use sayhash_codegen::internal::Printable;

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
    results: &'a mut dyn Write,
    messages: &'a mut dyn Write,
    has_failed: bool,
}

impl<'a> Console<'a> {
    pub(crate) fn new(results: &'a mut dyn Write, messages: &'a mut dyn Write) -> Self {
        Self { out: Vec::with_capacity(2 * FLUSH_AT), results, messages, has_failed: false }
    }

    pub(crate) fn print(&mut self, line: impl Display) -> Outcome {
        writeln!(self.out, "{line}").map_err(Stop::Output)?;
        self.spill()
    }

    /// Adds text from the user to the results, as it is but for what a terminal would act on.
    pub(crate) fn push_printable(&mut self, text: &[u8]) {
        for chunk in text.utf8_chunks() {
            self.out.extend(Printable(chunk.valid()).to_string().bytes());
            self.out.extend(chunk.invalid().escape_ascii());
        }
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
        self.say(message);
        Ok(())
    }

    /// Shows a message, and makes the exit status 1. The command goes on.
    pub(crate) fn error(&mut self, message: impl Display) -> Outcome {
        self.has_failed = true;
        self.note(message)
    }

    /// The exit status.
    pub(crate) fn finish(mut self, outcome: Outcome) -> u8 {
        let flushed = self.flush();
        let (message, status) = match outcome.and(flushed) {
            Ok(()) => (None, u8::from(self.has_failed)),
            Err(Stop::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => (None, 0),
            Err(Stop::Output(error)) => (Some(format!("cannot write the results: {error}")), 1),
            Err(Stop::Data(message)) => (message, 1),
            Err(Stop::Usage(message)) => (message, 2),
        };
        message.into_iter().for_each(|message| self.say(message));
        status
    }

    /// Every message passes here, so none can carry a control code from a list or from input.
    fn say(&mut self, message: impl Display) {
        let line = format!("sayhash: {}\n", Printable(&message.to_string()));
        // There is nowhere left to report a failure to.
        let _ = self.messages.write_all(line.as_bytes());
    }
}
