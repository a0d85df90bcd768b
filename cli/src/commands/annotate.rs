//! `sayhash annotate`.

use std::fmt::{self, Display, Write};
use std::ops::Range;

use memchr::memmem;
use sayhash::Namer;

use crate::arguments::TextArgs;
use crate::names::advice::{Advice, explain};
use crate::names::output::append;
use crate::scan::links::{self, MAX_LINK};
use crate::scan::{Scanner, Token};
use crate::streams::console::{Console, Outcome};
use crate::streams::lines::{Purpose, each_line};

pub(super) fn run(text: &TextArgs, console: &mut Console<'_>) -> Outcome {
    text.options.with_namer(console, |namer, console| {
        let mut advice = Advice::new(&namer, &text.options);
        for path in &text.files {
            let mut scanner = Scanner::default();
            each_line(path, Purpose::Copy, console, |line, console| {
                let mut copier = Copier { line: line.bytes, ..Copier::default() };
                for token in scanner.tokens(line.bytes).filter(|token| token.form.is_digest()) {
                    copier.name(&token, &namer, &mut advice, console)?;
                }
                copier.copy_to(line.bytes.len(), console);
                match line.ending {
                    // A copy of one byte would take a call.
                    b"\n" => console.out.push(b'\n'),
                    ending => console.out.extend(ending),
                }
                Ok(())
            })?;
        }
        advice.finish(console)
    })
}

/// Copies a line, and puts names in.
#[derive(Default)]
struct Copier<'a> {
    line: &'a [u8],
    /// What stands before this is written. The next name goes here.
    copied: usize,
    /// Where the last digest ends, or the link that it is in.
    link_end: usize,
    /// How far the search for that link went.
    searched: usize,
    /// The names that follow `link_end`, each as ` (name)`, while the link may have more digests.
    names: Vec<u8>,
}

impl Copier<'_> {
    #[inline(always)]
    fn name(
        &mut self,
        token: &Token<'_>,
        namer: &Namer<'_>,
        advice: &mut Advice,
        console: &mut Console<'_>,
    ) -> Outcome {
        // A name from an earlier pass may happen to be made of hex digits.
        let is_in_name = self.link_end < token.span.end && token.span.end <= self.copied;
        if is_in_name {
            return Ok(());
        }
        let room = &mut [0; _];
        let digest = &token.digest(room);
        // An earlier pass has put its name after it, which has changed its neighbours.
        let is_named = || {
            namer.string((*digest).into()).is_ok_and(|name| {
                end_among_names(token.after, format!(" ({name})").as_bytes()).is_some()
            })
        };
        if let Err(cause) = advice.check_token(token, digest)
            && !(token.after.starts_with(b" (") && is_named())
        {
            advice.pass_over(cause);
            return Ok(());
        }
        advice.consider(digest, console)?;
        if token.span.end > self.link_end {
            self.link_end = self.end_of_link(token.span.clone());
            self.names.clear();
            self.copy_to(self.link_end, console);
        }
        let start = console.out.len();
        console.out.extend(b" (");
        match append(namer, digest, &mut console.out) {
            Ok(None) => self.close_name(start, token.span.end, console),
            Ok(Some(long)) => {
                console.out.truncate(start);
                self.add_long_name(format_args!(" ({long})"), console)?;
            }
            Err(error) => {
                console.out.truncate(start);
                advice.pass_over(explain(error, digest));
            }
        }
        console.spill()
    }

    #[inline(always)]
    fn end_of_link(&mut self, Range { start, end }: Range<usize>) -> usize {
        if end <= self.searched {
            return end;
        }
        // Only the text since the last name counts, since a second pass sees just the same there.
        let rest = links::rest(&self.line[self.copied.min(start)..start], &self.line[end..]);
        self.searched = end + rest.searched;
        end + rest.len
    }

    /// Closes the name at `start` of the results, or takes it back if it is there from another digest in
    /// the link or from an earlier pass.
    #[inline(always)]
    fn close_name(&mut self, start: usize, digest_end: usize, console: &mut Console<'_>) {
        console.out.push(b')');
        let name = &console.out[start..];
        if !self.names.is_empty() && memmem::find(&self.names, name).is_some() {
            return console.out.truncate(start);
        }
        if digest_end < self.link_end {
            self.names.extend(name);
        }
        if let Some(end) = end_among_names(&self.line[self.link_end..], name) {
            console.out.truncate(start);
            self.copy_to(self.link_end + end, console);
        }
    }

    #[cold]
    fn add_long_name(&mut self, name: impl Display, console: &mut Console<'_>) -> Outcome {
        let mut rest = Expected(&self.line[self.copied..]);
        if write!(rest, "{name}").is_ok() {
            self.copied = self.line.len() - rest.0.len();
        }
        console.write(name)
    }

    #[inline(always)]
    fn copy_to(&mut self, end: usize, console: &mut Console<'_>) {
        if end > self.copied {
            console.out.extend(&self.line[self.copied..end]);
            self.copied = end;
        }
    }
}

/// Where `name` ends, if it is one of the remarks in brackets that `text` begins with.
#[inline(always)]
fn end_among_names(text: &[u8], name: &[u8]) -> Option<usize> {
    let mut start = 0;
    while start < MAX_LINK && text[start..].starts_with(b" (") {
        if text[start..].starts_with(name) {
            return Some(start + name.len());
        }
        let mut remark =
            text[start..].iter().take(MAX_LINK).take_while(|byte| !b"\r\n".contains(byte));
        start += remark.position(|&byte| byte == b')')? + 1;
    }
    None
}

/// Takes only the text that it holds, so a long name is compared without being held.
struct Expected<'a>(&'a [u8]);

impl Write for Expected<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 = self.0.strip_prefix(text.as_bytes()).ok_or(fmt::Error)?;
        Ok(())
    }
}
