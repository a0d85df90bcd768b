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

pub(crate) mod terminal;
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
use self::tokens::Tokens;
use self::visible::{Map, Visible};
pub(crate) use self::words::is_time;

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
    columns: Columns,
}

impl Scanner {
    /// Passes on each digest of `line`.
    #[inline(always)]
    pub(crate) fn scan<E>(
        &mut self,
        line: &[u8],
        mut each: impl FnMut(Found<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        let (visible, map) = self.visible.of(line);
        self.columns.begin_line(visible);
        for mut token in Tokens::new(visible) {
            if matches!(token.form, Form::Hex | Form::NumberOrWord)
                && token.span.len() < MIN_HASH_DIGITS
            {
                token.form = self.columns.form(visible, token.span.clone(), token.form);
            }
            pass_on(token, visible, map, &mut each)?;
        }
        Ok(())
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
