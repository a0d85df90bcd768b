//! Why a line is not named.

use std::fmt;

use sayhash_parse::{Error, MIN_ID_DIGITS, digest_len};

use super::fields::{Fields, is_time};
use crate::scan::{Form, is_usual_length};
use crate::streams::console::Stop;
use crate::streams::lines::Line;

pub(crate) enum Refusal {
    /// With the grammar's error, if the line seems to have been meant as a digest.
    NoDigest(Option<Error>),
    /// Its digest is damaged, whatever else it holds.
    Damaged(Error),
    Cut,
    Several,
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NoDigest(Some(error)) | Self::Damaged(error) => {
                sayhash::Error::from(error).fmt(f)
            }
            Self::NoDigest(None) => f.write_str("there is no digest in this"),
            Self::Cut => f.write_str("the digest is cut short with dots; copy all of it"),
            Self::Several => f.write_str(
                "this has several digests, and none is its first field; `sayhash annotate` names \
                 each of them",
            ),
        }
    }
}

impl Refusal {
    /// Adds the grammar's `error` about `text`, unless it blames a letter of some ordinary word.
    pub(super) fn with_cause(self, error: Error, text: &str) -> Self {
        let is_helpful = match error {
            Error::BadDigit { position, .. } => {
                let field = field_at(text, position);
                let has_digit = field.contains(|c: char| c.is_ascii_digit());
                let is_label = digest_len(field.trim_end_matches(':')).is_some();
                is_misspelled(field)
                    || !is_label && typos(field) <= 1 && (has_digit || field == text)
            }
            _ => true,
        };
        match self {
            Self::NoDigest(_) => Self::NoDigest(is_helpful.then_some(error)),
            other => other,
        }
    }

    /// The error for `line`.
    pub(crate) fn stop(&self, line: &Line<'_>) -> Stop {
        line.text()
            .err()
            .filter(|_| !matches!(self, Self::Several))
            .unwrap_or_else(|| Stop::data(self))
    }
}

/// Fails if the grammar's `error` about `text` is about a damaged digest. The scanner would name a
/// piece of that, or some id in the path after it.
pub(super) fn check(error: Error, text: &str, fields: &Fields<'_>) -> Result<(), Refusal> {
    let mut sure = fields.all.iter().filter(|field| field.form.is_sure());
    let Some(first) = sure.clone().next() else { return Ok(()) };
    let (before, spelled) = (&fields.line[..first.span.start], &fields.line[first.span.clone()]);
    let is_wrapped = spelled.iter().any(|byte| b"\r\n".contains(byte));
    // The grammar knows a first field, so it failed on the groups that go with it.
    let is_first_group = before.trim_ascii().is_empty()
        && spelled.iter().all(u8::is_ascii_hexdigit)
        && fields.line.get(first.span.end) == Some(&b' ');
    // Digits and punctuation alone, as long as a digest, are one with the wrong separators.
    let is_piece = is_usual_length(text.bytes().filter(u8::is_ascii_hexdigit).count())
        && !text.bytes().any(|byte| byte.is_ascii_alphabetic() && !byte.is_ascii_hexdigit())
        && !is_usual_length(first.digits)
        && first.span.len() == first.digits
        && !text.contains([' ', '\t', ',']);
    let is_damaged = match error {
        Error::SecondLine { .. } => !is_wrapped,
        // Groups have a size such as 8 or 16, and no time after them. Others are several ids.
        Error::CutOff { position } if is_first_group && first.digits % 2 == 0 => {
            first.digits.is_power_of_two() && !is_time(field_at(text, position).as_bytes())
        }
        _ if is_first_group || is_piece => true,
        Error::DigestLength { .. } => sure.all(|field| field.form == Form::Hex),
        Error::BadDigit { position, .. } => {
            let field = field_at(text, position);
            let start = field.as_ptr().addr() - text.as_ptr().addr();
            let is_sound =
                sure.any(|it| it.span.start < start + field.len() && it.span.end > start);
            is_misspelled(field) && !is_sound
        }
        _ => false,
    };
    if is_damaged { Err(Refusal::Damaged(error)) } else { Ok(()) }
}

/// The text between spaces that has the character at `position`, which counts from 1.
fn field_at(text: &str, position: usize) -> &str {
    let at = text.char_indices().nth(position - 1).map_or(text.len(), |(at, _)| at);
    let start = text[..at].rfind([' ', '\t']).map_or(0, |space| space + 1);
    text[start..].split([' ', '\t']).next().unwrap_or_default()
}

/// How many characters of `field` are neither hex digits nor their separators.
fn typos(field: &str) -> usize {
    field
        .chars()
        .filter(|c| !c.is_ascii_hexdigit() && !"-:\u{2010}\u{2011}\u{2013}".contains(*c))
        .count()
}

/// Whether `field` is a digest but for a wrong character here and there, after any label.
fn is_misspelled(field: &str) -> bool {
    let labelled = field.split_once(':').filter(|(label, _)| digest_len(label).is_some());
    let value = labelled.map_or(field, |(_, value)| value);
    value.len() >= MIN_ID_DIGITS
        && typos(value) <= 1 + value.len() / 16
        && value.contains(|c: char| c.is_ascii_digit())
        && value.contains(|c: char| c.is_ascii_hexdigit() && !c.is_ascii_digit())
}
