//! The one digest of a line. docs/command.md has the rule.
//!
//! The library's grammar reads the forms that it knows, and says what text to keep. The scanner
//! reads all other lines, and overrules the grammar where that took the wrong fields.

mod fields;
mod groups;
mod refusal;

use sayhash_parse::{Digest, MAX_DECODED_BYTES, decode_usual_line, read_line};

use self::fields::Fields;
use self::groups::Grouping;
pub(crate) use self::refusal::Refusal;
use crate::scan::{Form, Scanner};
use crate::streams::console::{Console, Outcome};
use crate::streams::lines::Line;

/// A line's digest, and what goes with it.
pub(crate) struct Reading<'a> {
    pub(crate) digest: &'a Digest<'a>,
    /// The text to show after the name.
    pub(crate) kept: &'a [u8],
    /// How the digest is written, if the scanner found it.
    pub(crate) form: Option<Form>,
}

#[derive(Default)]
pub(crate) struct LineReader {
    scanner: Scanner,
    has_warned: bool,
}

/// The same as a [`Reading`], but it holds its digest.
struct Chosen<'a> {
    digest: Digest<'a>,
    kept: &'a [u8],
    form: Option<Form>,
    is_doubtful: bool,
}

impl LineReader {
    /// Passes on what `line` holds. It gives the outcome of that, or why the line has no digest.
    #[inline(always)]
    pub(crate) fn read(
        &mut self,
        line: &Line<'_>,
        console: &mut Console<'_>,
        each: impl FnOnce(Reading<'_>, &mut Console<'_>) -> Outcome,
    ) -> Result<Outcome, Refusal> {
        let (patched, chosen, usual);
        let mut bytes = [0; MAX_DECODED_BYTES];
        let reading = if let Some((digits, kept)) = decode_usual_line(line.bytes, &mut bytes) {
            usual = Digest::borrowed(&bytes, digits);
            Reading { digest: &usual, kept: &line.bytes[kept..], form: None }
        } else {
            let text = match line.text() {
                Ok(text) => text,
                Err(_) => {
                    patched = patch(line.bytes);
                    &patched
                }
            };
            chosen = self.choose(line.bytes, text, &mut bytes)?;
            if chosen.is_doubtful
                && let Err(stop) = self.warn(line, console)
            {
                return Ok(Err(stop));
            }
            Reading { digest: &chosen.digest, kept: chosen.kept, form: chosen.form }
        };
        Ok(each(reading, console))
    }

    /// Reads `line`, which `text` is a valid copy of. The digest may borrow `bytes`.
    fn choose<'a>(
        &mut self,
        line: &'a [u8],
        text: &'a str,
        bytes: &'a mut [u8; MAX_DECODED_BYTES],
    ) -> Result<Chosen<'a>, Refusal> {
        let read = match read_line(text) {
            Ok(read) => read,
            Err(error) => {
                let fields = Fields::of(line, &mut self.scanner);
                refusal::check(error, text, &fields)?;
                return fields.choose(bytes).map_err(|refusal| refusal.with_cause(error, text));
            }
        };
        let start = read.kept.as_ptr().addr() - text.as_ptr().addr();
        let kept = &line[start..start + read.kept.len()];
        let mut chosen = Chosen { digest: read.digest, kept, form: None, is_doubtful: false };
        if is_plainly_first(line, &read.digest) {
            return Ok(chosen);
        }
        let Some(groups) = groups::find(line, &read.digest) else { return Ok(chosen) };
        let (fields, grouping) = (Fields::of(line, &mut self.scanner), groups.grouping());
        if grouping == Grouping::Fields || fields.overrule(&groups.span()) {
            match fields.choose(bytes) {
                Err(Refusal::NoDigest(_)) => {}
                outcome => return outcome,
            }
        }
        chosen.is_doubtful = grouping != Grouping::Even;
        Ok(chosen)
    }

    #[cold]
    fn warn(&mut self, line: &Line<'_>, console: &mut Console<'_>) -> Outcome {
        if std::mem::replace(&mut self.has_warned, true) {
            return Ok(());
        }
        console.note(format_args!(
            "warning: {}: the digits of these groups were joined into one digest; if they are \
             separate values, give each on its own",
            line.origin
        ))
    }
}

/// Whether `digest` is the first word of `line` and no number, as in `git log --oneline`.
#[inline]
fn is_plainly_first(line: &[u8], digest: &Digest<'_>) -> bool {
    let Some((word, [b' ' | b'\t', rest @ ..])) = line.split_at_checked(digest.digits()) else {
        return false;
    };
    // Groups may go on after a no-break space, which the grammar does not know.
    word.iter().all(u8::is_ascii_hexdigit)
        && !word.iter().all(u8::is_ascii_digit)
        && rest.is_ascii()
}

/// Text as long as `bytes`, with a mark for each invalid one.
fn patch(bytes: &[u8]) -> String {
    let chunks = bytes.utf8_chunks();
    chunks.flat_map(|chunk| [chunk.valid(), &"???"[..chunk.invalid().len()]]).collect()
}
