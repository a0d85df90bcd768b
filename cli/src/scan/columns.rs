//! Short ids that have no letter, or no digit. They are known by the id above them:
//!
//! ```text
//! * fd46b6b Add a feed
//! | * 9518846 Fix it
//! ```

use std::ops::Range;

use memchr::{memchr2, memrchr2};

use super::forms::Form;
use super::words::is_time;

/// Columns begin within so many bytes of the start of their line.
const MAX_LEAD: usize = 128;
/// The [`shape`] of no text.
const NO_LEAD: u64 = 0;

/// Where a short id stands.
struct Place {
    /// The [`shape`] of the text before it.
    lead: u64,
    digits: usize,
    /// Whether it has an id above it too, and is no time.
    is_second: bool,
}

#[derive(Default)]
pub(super) struct Columns {
    /// The ids of the line before. A line with no letter or digit, such as `|\`, does not count.
    above: Vec<Place>,
    /// The ids of `line`, so far.
    own: Vec<Place>,
    /// The last line of the text that had a short id or a number.
    line: Range<usize>,
}

impl Columns {
    /// The form of the short `word` of `text`, which by itself has the form `alone`.
    pub(super) fn form(&mut self, text: &[u8], word: Range<usize>, alone: Form) -> Form {
        if word.start >= self.line.end {
            let start = memrchr2(b'\n', b'\r', &text[..word.start]).map_or(0, |at| at + 1);
            self.go_to(text, start);
            let rest = memchr2(b'\n', b'\r', &text[word.end..]);
            self.line = start..rest.map_or(text.len(), |len| word.end + len);
        }
        let (lead, digits) = (&text[self.line.start..word.start], &text[word]);
        let is_sure = alone == Form::Hex;
        // `0000100` is an offset in a hex dump, and `0000000` is git's mark for no object.
        if lead.len() > MAX_LEAD
            || !is_sure && (self.above.is_empty() || digits.starts_with(b"0000"))
        {
            return alone;
        }
        let (lead, is_time) = (shape(lead), !is_sure && is_time(digits));
        let above = self.id_above(lead, digits.len());
        // `git log --format=%h%n%at` prints a time below each id, so a time needs two ids above it.
        if !is_sure && !above.is_some_and(|id| id.is_second || !is_time) {
            return alone;
        }
        self.own.push(Place { lead, digits: digits.len(), is_second: above.is_some() && !is_time });
        Form::Hex
    }

    /// Takes note of a whole line that begins with a digest of so many digits.
    #[inline]
    pub(super) fn pass_line(&mut self, digits: usize) {
        let is_second = self.id_above(NO_LEAD, digits).is_some();
        self.above.clear();
        self.above.push(Place { lead: NO_LEAD, digits, is_second });
    }

    /// Ends `text`. The next text begins a new line.
    pub(super) fn finish(&mut self, text: &[u8]) {
        self.go_to(text, text.len());
        self.line = 0..0;
    }

    fn id_above(&self, lead: u64, digits: usize) -> Option<&Place> {
        self.above.iter().find(|id| id.lead == lead && id.digits == digits)
    }

    /// Leaves `line` for a later one that begins at `start`.
    fn go_to(&mut self, text: &[u8], start: usize) {
        if !self.line.is_empty() {
            std::mem::swap(&mut self.above, &mut self.own);
            self.own.clear();
        }
        if text[self.line.end..start].iter().any(u8::is_ascii_alphanumeric) {
            self.above.clear();
        }
    }
}

/// A hash of the words of `lead`, and of any mark at its end such as the `#` of `#1234567`.
///
/// Words with digits count as alike, since they are dates, counts or other ids. So `2026-03-14 by `
/// has the shape of `| * 2026-03-15 by `, but `"id": ` does not have that of `"size": `.
fn shape(lead: &[u8]) -> u64 {
    let words = lead.split(|byte| !byte.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let words = words.map(|word| if word.iter().any(u8::is_ascii_digit) { b"0" } else { word });
    let mark = lead.last().filter(|mark| !mark.is_ascii_whitespace());
    let bytes = words.flat_map(|word| word.iter().chain(b" ")).chain(mark);
    bytes.fold(NO_LEAD, |hash, &byte| hash.wrapping_mul(131).wrapping_add(byte.into()))
}
