//! `sayhash annotate`.

use std::fmt::{self, Display, Write};

use memchr::memmem;
use sayhash::Namer;
use sayhash_codegen::internal::Encoding;

use crate::arguments::TextArgs;
use crate::line::Warnings;
use crate::names::advice::Advice;
use crate::names::output::append;
use crate::scan::links::{self, MAX_LINK};
use crate::scan::{Found, Scanner};
use crate::streams::blocks::each_piece;
use crate::streams::console::{Console, Outcome};
use crate::streams::lines::Origin;
use crate::streams::text::encode;

pub(super) fn run(text: &TextArgs, console: &mut Console<'_>) -> Outcome {
    text.options.with_namer(console, |namer, console| {
        let (mut advice, mut warnings) = (Advice::new(&namer, &text.options), Warnings::default());
        for path in &text.files {
            let (mut scanner, mut copier) = (Scanner::default(), Copier::default());
            each_piece(path, console, |block, is_whole, console| {
                // A terminal shows text, and not the bytes of a file.
                let encoding =
                    if console.is_terminal { Encoding::Utf8 } else { block.text.encoding };
                if block.is_first && encoding == block.text.encoding {
                    console.out.extend(&block.text.mark);
                }
                let piece = Piece { text: block.bytes, encoding };
                let done = scanner.scan(block.bytes, is_whole, |found| {
                    if let Some(doubt) = found.doubt().filter(|_| found.form.gets_a_name()) {
                        let quoted = Origin::Argument(&block.bytes[found.span.clone()]);
                        warnings.show(doubt, quoted, console)?;
                    }
                    copier.name(&found, piece, &namer, &mut advice, console)?;
                    let (before, line) = block.bytes.split_at(found.span.start);
                    match before.last() {
                        None | Some(b'\n') if found.form.gets_a_name() => {
                            advice.consider_line(found.digest, line, console)
                        }
                        _ => Ok(()),
                    }
                })?;
                copier.finish(done, is_whole, piece, console);
                Ok(done)
            })?;
        }
        advice.finish(console)
    })
}

/// A piece of the input, and the encoding to write it in.
#[derive(Clone, Copy)]
struct Piece<'a> {
    text: &'a [u8],
    encoding: Encoding,
}

/// Copies the pieces of one file, and puts names in. Its places are those of the current piece.
#[derive(Default)]
struct Copier {
    /// What stands before this is written. The next name goes here.
    copied: usize,
    /// Where the last digest ends, or the link that it is in.
    link_end: usize,
    /// How far the search for that link went.
    searched: usize,
    /// The names that follow `link_end`, each as ` (name)`.
    names: Vec<u8>,
    /// The text since the last name, if an earlier piece of the line had it.
    earlier: Vec<u8>,
}

impl Copier {
    #[inline(always)]
    fn name(
        &mut self,
        found: &Found<'_>,
        piece: Piece<'_>,
        namer: &Namer<'_>,
        advice: &mut Advice,
        console: &mut Console<'_>,
    ) -> Outcome {
        // A name from an earlier pass may happen to be made of hex digits.
        let is_in_name = self.link_end < found.span.end && found.span.end <= self.copied;
        if !found.form.gets_a_name() || is_in_name {
            return Ok(());
        }
        advice.consider_found(found, console)?;
        if found.span.end > self.link_end {
            self.link_end = self.end_of_link(found, piece.text);
            self.names.clear();
            self.copy_to(self.link_end, piece, console);
        }
        let start = self.names.len();
        self.names.extend(b" (");
        match append(namer, found.digest, &mut self.names) {
            Ok(None) => self.add_last_name(start, piece, console),
            Ok(Some(long)) => {
                self.names.truncate(start);
                self.add_long_name(format_args!(" ({long})"), piece, console)?;
            }
            Err(error) => {
                self.names.truncate(start);
                advice.pass_over(error);
            }
        }
        console.spill()
    }

    #[inline(always)]
    fn end_of_link(&mut self, found: &Found<'_>, text: &[u8]) -> usize {
        let end = found.span.end;
        if end <= self.searched {
            self.earlier.clear();
            return end;
        }
        // Only the text since the last name counts, since a second pass sees just the same there.
        let mut before = &text[self.copied.min(found.span.start)..found.span.start];
        if !self.earlier.is_empty() {
            self.earlier.extend(before);
            before = &self.earlier;
        }
        let rest = links::rest(before, &text[end..]);
        self.earlier.clear();
        self.searched = end + rest.searched;
        end + rest.len
    }

    /// Writes the name at `start` of `names`, unless it is there from another digest in the link or
    /// from an earlier pass.
    #[inline(always)]
    fn add_last_name(&mut self, start: usize, piece: Piece<'_>, console: &mut Console<'_>) {
        self.names.push(b')');
        let (others, name) = self.names.split_at(start);
        if start > 0 && memmem::find(others, name).is_some() {
            return self.names.truncate(start);
        }
        match end_among_names(&piece.text[self.link_end..], name) {
            Some(end) => self.copy_to(self.link_end + end, piece, console),
            None => encode(piece.encoding, name, &mut console.out),
        }
    }

    #[cold]
    fn add_long_name(
        &mut self,
        name: impl Display,
        piece: Piece<'_>,
        console: &mut Console<'_>,
    ) -> Outcome {
        let mut rest = Expected(&piece.text[self.copied..]);
        if write!(rest, "{name}").is_ok() {
            self.copied = piece.text.len() - rest.0.len();
        }
        console.write(piece.encoding, name)
    }

    #[inline(always)]
    fn copy_to(&mut self, end: usize, piece: Piece<'_>, console: &mut Console<'_>) {
        if end > self.copied {
            encode(piece.encoding, &piece.text[self.copied..end], &mut console.out);
            self.copied = end;
        }
    }

    /// Ends a piece. The next one begins `done` bytes into it.
    fn finish(&mut self, done: usize, is_whole: bool, piece: Piece<'_>, console: &mut Console<'_>) {
        self.earlier.clear();
        if !is_whole {
            let from = self.copied.clamp(done.saturating_sub(MAX_LINK), done);
            self.earlier.extend(&piece.text[from..done]);
        }
        self.copy_to(done, piece, console);
        for place in [&mut self.copied, &mut self.link_end, &mut self.searched] {
            *place = place.saturating_sub(done);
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
