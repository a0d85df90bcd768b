//! Turns a line into tokens, each a digest or a damaged digest. docs/lines.md has the forms.
//!
//! `visible` undoes the line's escapes, `stretches` splits it and tells the form of each piece, and
//! `forms` decodes the pieces that are digests.
//!
//! A *word* here is a run of ASCII letters and digits.

// Each module imports only from those above it here.
mod base32;
mod forms;
mod words;

mod columns;
mod pieces;
mod units;

pub(crate) mod terminal;
mod visible;

mod cut;
pub(crate) mod wrapped;

mod groups;
mod labelled;
mod uuids;

mod stretches;
mod token;

pub(crate) mod links;

use sayhash_parse::MIN_HASH_DIGITS;

use self::columns::Columns;
use self::forms::Stretch;
pub(crate) use self::forms::{Damage, Form, Room};
use self::stretches::Stretches;
pub(crate) use self::token::Token;
use self::visible::Visible;
pub(crate) use self::words::is_time;

/// Reads the lines of one file, in their order.
#[derive(Default)]
pub(crate) struct Scanner {
    visible: Visible,
    columns: Columns,
}

impl Scanner {
    /// The tokens of `line`.
    #[inline(always)]
    pub(crate) fn tokens<'a>(&'a mut self, line: &'a [u8]) -> impl Iterator<Item = Token<'a>> {
        let ((text, map), columns) = (self.visible.of(line), &mut self.columns);
        columns.begin_line(text);
        Stretches::new(text).filter(|it| it.form != Form::Nothing || it.damage.is_some()).map(
            #[inline(always)]
            move |Stretch { span, value, mut form, damage, has_label }| {
                if value.len() < MIN_HASH_DIGITS
                    && (form == Form::Hex || form == Form::NumberOrWord && span == value)
                {
                    form = columns.form(text, span.clone(), form);
                }
                let (before, after) = (&text[..span.start], &text[span.end..]);
                let span = map.source_after(span.start)..map.source_after(span.end);
                Token { form, damage, has_label, span, before, after, text, value }
            },
        )
    }

    /// Takes note of a line that needs no search, since it begins with a digest of so many digits.
    #[inline]
    pub(crate) fn pass_line(&mut self, digits: usize) {
        self.columns.pass_line(digits);
    }
}
