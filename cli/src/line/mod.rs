//! The one digest of a line.
//!
//! Two readers look at a line. The grammar of `sayhash_parse` knows the lines of checksum tools and
//! the like, and gives one digest or an error. The scanner finds digests anywhere in text, and
//! those are the line's `fields`. Each result is a candidate, and `rank` picks the best. In
//! `commit fd46b6b` only the scanner has one, and in `7528 880A 986C 40E7` only the grammar has.

// Each module imports only from those above it here.
mod fields;

mod kept;
mod refusal;
mod warnings;

mod rank;

use std::borrow::Cow;

use sayhash_parse::{Digest, MAX_DECODED_BYTES, decode_simple_line, read_line, span_in};

use self::fields::Fields;
use self::rank::Candidate;
pub(crate) use self::refusal::Refusal;
pub(crate) use self::warnings::Warnings;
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
    warnings: Warnings,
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
        let (patched, fields, digest, shown);
        let (mut bytes, mut warned) = ([0; MAX_DECODED_BYTES], Ok(()));
        let (kept, form) = if let Some((digits, kept)) = decode_simple_line(line.bytes, &mut bytes)
        {
            self.scanner.pass_line(digits);
            digest = Digest::borrowed(&bytes, digits);
            (&line.bytes[kept..], None)
        } else {
            patched = line.text().map_or_else(|_| patch(line.bytes).into(), Cow::from);
            let text = &*patched;
            let best = match read_line(text) {
                Ok(parsed) if begins_with_id(text, parsed.spelled) => {
                    self.scanner.pass_line(parsed.digest.digits());
                    Candidate::Parsed(parsed)
                }
                parsed => {
                    fields = Fields::of(line.bytes, text, &mut self.scanner);
                    rank::choose(parsed, &fields)?
                }
            };
            if let Some(doubt) = best.doubt(text) {
                warned = self.warnings.show(doubt, line.origin, console);
            }
            digest = best.digest();
            shown = match best {
                Candidate::Parsed(parsed) => {
                    kept::without_colours(&line.bytes[span_in(text, parsed.kept)])
                }
                Candidate::Field(field) => kept::around(field, line.bytes).into(),
            };
            (&*shown, best.form())
        };
        Ok(warned.and_then(|()| each(Reading { digest: &digest, kept, form }, console)))
    }
}

/// Whether `id` is the first word of `text` and no number, as in `fd46b6b Fix it`. The scanner is
/// spared such a line if it is ASCII. Otherwise more groups may follow after a no-break space,
/// which the grammar does not know.
#[inline]
fn begins_with_id(text: &str, id: &str) -> bool {
    text.strip_prefix(id).is_some_and(|rest| rest.starts_with([' ', '\t']) && rest.is_ascii())
        && id.bytes().all(|byte| byte.is_ascii_hexdigit())
        && !id.bytes().all(|byte| byte.is_ascii_digit())
}

/// Text as long as `bytes`, with a `?` for each byte that is not UTF-8.
fn patch(bytes: &[u8]) -> String {
    let chunks = bytes.utf8_chunks();
    chunks.flat_map(|chunk| [chunk.valid(), &"???"[..chunk.invalid().len()]]).collect()
}
