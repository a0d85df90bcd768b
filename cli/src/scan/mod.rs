//! Digests in running text: the whole of one, or nothing. docs/lines.md has the forms.
//!
//! Text takes three steps. `visible` undoes its escapes, `tokens` splits it and tells the form of
//! each piece, and `forms` decodes the pieces that are digests.
//!
//! A *word* here is a run of ASCII letters and digits, and a *hash length* is 32, 40, 56, 64, 96 or
//! 128 hex digits. docs/architecture.md has the other terms.

// Each module imports only from those above it here.
mod base32;
mod forms;
mod words;

mod columns;
mod doubts;
mod units;

mod terminal;
mod visible;

mod cut;
pub(crate) mod wrapped;

mod groups;
mod labelled;
mod uuids;

mod tokens;

pub(crate) mod links;

use std::ops::Range;

use sayhash_parse::{Digest, MAX_DECODED_BYTES, MIN_HASH_DIGITS};

use self::columns::Columns;
pub(crate) use self::doubts::Doubt;
pub(crate) use self::forms::Form;
use self::forms::Token;
use self::terminal::MAX_ESCAPE;
use self::tokens::{Context, Tokens};
use self::visible::{Map, Visible};
pub(crate) use self::words::is_time;

/// More bytes than the longest digest takes: SHA-512 as 64 pairs of digits, with two no-break spaces
/// of 3 bytes after each, takes 512. Where a far longer run is cut between two reads, this much of it
/// is scanned again, so that its end is not taken for a digest.
const TOO_LONG: usize = 640;

pub(crate) struct Found<'a> {
    pub(crate) digest: &'a Digest<'a>,
    /// Where it is in the text, with any label or prefix that it is known by.
    pub(crate) span: Range<usize>,
    pub(crate) form: Form,
    /// The text with its escapes undone, and where the digest is spelled in that.
    visible: &'a [u8],
    value: Range<usize>,
}

impl Found<'_> {
    #[inline]
    pub(crate) fn doubt(&self) -> Option<Doubt> {
        Doubt::of(self.visible, self.value.clone())
    }
}

/// Keeps its buffers from one text to the next.
#[derive(Default)]
pub(crate) struct Scanner {
    visible: Visible,
    /// What stood before the text, if that is the rest of a line.
    context: Context,
    columns: Columns,
}

impl Scanner {
    /// Passes on each digest, and gives how much of `text` is done with.
    ///
    /// That is all of it if `is_whole`. Otherwise more of the line is to come, and the rest of
    /// `text` has to be scanned again with it.
    #[inline(always)]
    pub(crate) fn scan<E>(
        &mut self,
        text: &[u8],
        is_whole: bool,
        mut each: impl FnMut(Found<'_>) -> Result<(), E>,
    ) -> Result<usize, E> {
        let (visible, map) = self.visible.of(text);
        let mut tokens = Tokens::new(std::mem::take(&mut self.context), visible, is_whole);
        // What is to come cannot change the tokens that end by `limit`.
        let safe = text.len().saturating_sub(2 * MAX_ESCAPE);
        let limit = if is_whole { visible.len() } else { map.visible_before(safe) };
        let mut cut = limit;
        for mut token in &mut tokens {
            let Range { start, end } = token.span;
            // A token that may go on is scanned again from its start, with the next read. A word of
            // megabytes would then never be done with, so only its end is kept.
            let is_long = token.form == Form::Nothing && end - start > 2 * TOO_LONG;
            if end > limit {
                cut = limit.min(if is_long { end - TOO_LONG } else { start });
            }
            if token.form == Form::Nothing
                && end - start > MIN_HASH_DIGITS
                && (end <= limit || is_long)
            {
                for piece in words::hashes_between_colours(visible, map.colour_changes(start..end))
                {
                    if end > limit && piece.end > cut {
                        cut = cut.min(piece.start);
                    } else {
                        pass_on(Token::new(piece, Form::Hex), visible, map, &mut each)?;
                    }
                }
            }
            if end > limit {
                break;
            }
            if matches!(token.form, Form::Hex | Form::NumberOrWord) && end - start < MIN_HASH_DIGITS
            {
                token.form = self.columns.form(visible, start..end, token.form);
            }
            pass_on(token, visible, map, &mut each)?;
        }
        self.columns.finish(visible);
        if is_whole {
            return Ok(text.len());
        }
        let cut = end_of_character(visible, cut);
        self.context = tokens.context_at(cut);
        let cut = Some(map.source_after(cut)).filter(|&cut| cut > 0).unwrap_or(safe);
        Ok(end_of_character(text, cut))
    }

    /// Takes note of a line that needs no search, since it begins with a digest of so many digits.
    #[inline]
    pub(crate) fn pass_line(&mut self, digits: usize) {
        self.columns.pass_line(digits);
    }

    /// `text` as a reader sees it, with its escapes undone.
    pub(crate) fn visible<'a>(&'a mut self, text: &'a [u8]) -> &'a [u8] {
        self.visible.of(text).0
    }
}

/// `at`, or the end of the character that it is inside of.
fn end_of_character(text: &[u8], at: usize) -> usize {
    (at..at + 4).find(|&at| !matches!(text.get(at), Some(0x80..=0xbf))).unwrap_or(at)
}

/// Passes on the digest of `token`, if it has one.
#[inline(always)]
fn pass_on<E>(
    Token { span, value, form }: Token,
    visible: &[u8],
    map: &Map,
    each: &mut impl FnMut(Found<'_>) -> Result<(), E>,
) -> Result<(), E> {
    let mut bytes = [0; MAX_DECODED_BYTES];
    let Some(digits) = form.decode(&visible[value.clone()], &mut bytes) else { return Ok(()) };
    let span = map.source_after(span.start)..map.source_after(span.end);
    each(Found { digest: &Digest::borrowed(&bytes, digits), span, form, visible, value })
}
