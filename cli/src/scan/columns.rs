//! Short ids that have no letter, or no digit. They are known by the id above them:
//!
//! ```text
//! * fd46b6b Add a feed
//! | * 9518846 Fix it
//! ```
//!
//! An empty cell is not seen if only spaces part the cells, or if only bars or colons stand before it.
//! A number in the next column then gets a name, if it is as long as the id above the empty cell.

use std::ops::Range;

use super::forms::Form;
use super::units::OTHER;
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
    /// Whether it has an id above it too, and does not read as a time.
    continues_a_column: bool,
}

#[derive(Default)]
pub(super) struct Columns {
    /// The ids of the line before. A line with no letter or digit, such as `|\`, does not count.
    above: Vec<Place>,
    /// The ids of the line at hand, so far.
    own: Vec<Place>,
}

impl Columns {
    /// Goes on to `line`.
    #[inline]
    pub(super) fn begin_line(&mut self, line: &[u8]) {
        // `characters` decodes all of its text before it gives the first, so ASCII is tried first.
        let has_words = || {
            line.iter().any(u8::is_ascii_alphanumeric)
                || characters(line).any(char::is_alphanumeric)
        };
        if self.own.is_empty() && self.above.is_empty() || has_words() {
            std::mem::swap(&mut self.above, &mut self.own);
            self.own.clear();
        }
    }

    /// The form of the short `word` of the `line`, which by itself has the form `alone`.
    pub(super) fn form(&mut self, line: &[u8], word: Range<usize>, alone: Form) -> Form {
        let (lead, digits) = (&line[..word.start], &line[word]);
        let is_id_alone = alone == Form::Hex;
        // `0000100` is an offset in a hex dump, and `0000000` is what git prints for no object.
        if lead.len() > MAX_LEAD
            || !is_id_alone && (self.above.is_empty() || digits.starts_with(b"0000"))
        {
            return alone;
        }
        let Some(lead) = shape(lead) else { return alone };
        let is_time = !is_id_alone && is_time(digits);
        let above = self.id_above(lead, digits.len());
        // `git log --format=%h%n%at` prints a time below each id, so a number that reads as a time
        // needs two ids above it. `1767225600` is not named below `95188fa66e` alone.
        if !is_id_alone && !above.is_some_and(|id| id.continues_a_column || !is_time) {
            return alone;
        }
        self.own.push(Place {
            lead,
            digits: digits.len(),
            continues_a_column: above.is_some() && !is_time,
        });
        Form::Hex
    }

    /// Takes note of a whole line that begins with a digest of so many digits.
    #[inline]
    pub(super) fn pass_line(&mut self, digits: usize) {
        self.begin_line(b"0");
        let continues_a_column = self.id_above(NO_LEAD, digits).is_some();
        self.own.push(Place { lead: NO_LEAD, digits, continues_a_column });
    }

    fn id_above(&self, lead: u64, digits: usize) -> Option<&Place> {
        self.above.iter().find(|id| id.lead == lead && id.digits == digits)
    }
}

/// A hash of what tells one column from another in `lead`, the text before an id in its line:
///
/// - Its words, in any script, so `"id": ` differs from `"size": `. Words with digits count as alike,
///   since they are dates, counts or other ids. So `2026-03-14 by ` is like `| * 2026-03-15 by `.
/// - What ends a cell, so `web,` differs from `web,,`. Bars and colons count only after a word.
///   Before one, they are the drawing of `git log --graph` or the start of a line of `--raw`.
/// - A symbol that touches the id, such as the `#` of `#1234567`.
///
/// It is `None` if the words cannot be compared, since all of `\u043a`, `\u0440` and so on have
/// become [`OTHER`].
fn shape(lead: &[u8]) -> Option<u64> {
    if lead.is_empty() {
        return Some(NO_LEAD);
    } else if !lead.is_ascii() && lead.utf8_chunks().any(|chunk| chunk.invalid() == [OTHER]) {
        return None;
    }
    let add = |hash: u64, part: u64| hash.wrapping_mul(131).wrapping_add(part);
    let (mut hash, mut word, mut has_digit) = (NO_LEAD, 0, false);
    for c in characters(lead).chain([' ']) {
        if c.is_alphanumeric() {
            (word, has_digit) = (add(word, c.into()), has_digit || c.is_ascii_digit());
            continue;
        }
        if word != 0 {
            hash = add(hash, if has_digit { '0'.into() } else { word });
            (word, has_digit) = (0, false);
        }
        if matches!(c, ',' | ';' | '\t') || matches!(c, ':' | '|' | '│') && hash != NO_LEAD {
            hash = add(hash, c.into());
        }
    }
    let symbol = lead.last().filter(|last| !last.is_ascii_whitespace());
    Some(symbol.map_or(hash, |&symbol| add(hash, symbol.into())))
}

/// The characters of `text`. A byte that is not UTF-8 is taken for a letter of an older encoding.
fn characters(text: &[u8]) -> impl Iterator<Item = char> {
    // Each such byte needs a letter of its own, so that two words in Windows-1251 stay two different
    // words. The 256 characters from U+0100 on are all letters.
    let letter = |&byte: &u8| char::from_u32(0x100 + u32::from(byte));
    let chunks = text.utf8_chunks();
    chunks.flat_map(move |it| it.valid().chars().chain(it.invalid().iter().filter_map(letter)))
}
