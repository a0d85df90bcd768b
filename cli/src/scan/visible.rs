//! Text as a reader sees it, with its escapes undone, and the way back to places in the source.

use memchr::{memchr, memchr3};

use super::terminal::{self, Effect};
use super::units::{ESCAPE, unit, unit_after_folder};

#[derive(Default)]
pub(super) struct Visible {
    text: Vec<u8>,
    map: Map,
}

/// The escapes that were undone, in order.
#[derive(Default)]
pub(super) struct Map(Vec<Escape>);

struct Escape {
    /// Where it stands in the visible text.
    at: usize,
    /// Whether it leaves a byte there.
    is_shown: bool,
    source_end: usize,
}

impl Visible {
    #[inline]
    pub(super) fn of<'a>(&'a mut self, source: &'a [u8]) -> (&'a [u8], &'a Map) {
        self.map.0.clear();
        if has_escape(source) { self.unescaped(source) } else { (source, &self.map) }
    }

    fn unescaped<'a>(&'a mut self, source: &'a [u8]) -> (&'a [u8], &'a Map) {
        self.text.clear();
        let printed = |from: usize| {
            memchr3(b'%', b'\\', b'&', &source[from..]).map_or(source.len(), |at| from + at)
        };
        let raw =
            |from: usize| memchr(ESCAPE, &source[from..]).map_or(source.len(), |at| from + at);
        let (mut next_printed, mut next_raw, mut copied) = (printed(0), raw(0), 0);
        while let start = next_printed.min(next_raw)
            && let read =
                if ends_in_folder(&source[copied..start]) { unit_after_folder } else { unit }
            && let Some((byte, len)) = read(&source[start..])
        {
            let (mut shown, mut end) = (Some(byte), start + len);
            if byte == ESCAPE
                && let Some((len, effect)) = terminal::sequence(&source[start..], len)
            {
                (shown, end) = ((effect == Effect::Move).then_some(b'\t'), start + len);
            }
            if end > start + 1 {
                self.text.extend(&source[copied..start]);
                self.map.0.push(Escape {
                    at: self.text.len(),
                    is_shown: shown.is_some(),
                    source_end: end,
                });
                self.text.extend(shown);
                copied = end;
            }
            next_printed = if next_printed < end { printed(end) } else { next_printed };
            next_raw = if next_raw < end { raw(end) } else { next_raw };
        }
        if copied == 0 {
            return (source, &self.map);
        }
        self.text.extend(&source[copied..]);
        (&self.text, &self.map)
    }
}

/// Whether `text` may hold an escape. A block of a fixed size takes only a few vector instructions.
#[inline(always)]
fn has_escape(text: &[u8]) -> bool {
    let is_escape =
        |byte: &u8| (*byte == b'%') | (*byte == b'&') | (*byte == b'\\') | (*byte == ESCAPE);
    let is_in = |block: &[u8; 16]| block.iter().fold(false, |any, byte| any | is_escape(byte));
    match text.last_chunk() {
        Some(last) => text.as_chunks().0.iter().fold(is_in(last), |any, block| any | is_in(block)),
        None => text.iter().any(is_escape),
    }
}

/// Whether the last word of `text` is two hex digits, as the `95` of `objects/95/188f…` is.
fn ends_in_folder(text: &[u8]) -> bool {
    let [before @ .., high, low] = text else { return false };
    high.is_ascii_hexdigit()
        && low.is_ascii_hexdigit()
        && !before.last().is_some_and(u8::is_ascii_alphanumeric)
}

impl Map {
    /// Where the first `len` visible bytes end in the source.
    #[inline]
    pub(super) fn source_after(&self, len: usize) -> usize {
        let last = self.0[..self.0.partition_point(|escape| escape.at < len)].last();
        last.map_or(len, |escape| {
            escape.source_end + len - escape.at - usize::from(escape.is_shown)
        })
    }
}
