//! Why a line is not named.

use std::fmt;

use sayhash_parse::{Error, MIN_HASH_DIGITS, MIN_ID_DIGITS, digest_len, is_hash_length, span_in};

use super::fields::{Field, Fields};
use crate::scan::{Form, is_time};
use crate::streams::console::Stop;
use crate::streams::lines::Line;

pub(crate) enum Refusal {
    /// With the grammar's error, if the line seems to have been meant as a digest.
    NoDigest(Option<Error>),
    /// Its digest is damaged, whatever else it holds.
    Damaged(Error),
    /// Its digest ends in dots, as in `id 20cd4732...`.
    Cut,
    /// It has different digests of equal rank, as `Merge: 95188fa 20cd473` has.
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
    /// The error for `line`.
    pub(crate) fn stop(&self, line: &Line<'_>) -> Stop {
        line.text()
            .err()
            .filter(|_| !matches!(self, Self::Several))
            .unwrap_or_else(|| Stop::data(self))
    }
}

/// Whether the grammar's `error` is about a damaged digest. Then the line's fields are no candidates:
/// they are pieces of that digest, or ids in its path.
///
/// The grammar also fails on every line that it has no form for, such as `commit fd46b6b`, and
/// there the fields decide. Only the error's variant and position tell the two cases apart. So a
/// change in which error the grammar gives can change which digest the command names.
pub(super) fn is_damage(error: Error, fields: &Fields<'_>) -> bool {
    let (text, mut digests) =
        (fields.text, fields.all.iter().filter(|field| field.form.gets_a_name()));
    let Some(first) = digests.clone().next() else { return false };
    let is_first_group = is_first_group(first, text);
    match error {
        // An argument of two lines is refused, unless one digest is wrapped over them.
        Error::SecondLine { .. } => !first.is_wrapped,
        // `7528880a 986c40e7 8c38` is cut off. `95188fa66e 20cd4732ae 7528` is two ids and a number,
        // since no tool prints groups of 10.
        Error::CutOff { position } if is_first_group && first.digits % 2 == 0 => {
            first.digits.is_power_of_two() && !is_time(word_at(text, position).as_bytes())
        }
        // `7528880a 986c 40e7 8c3x …` and `7528880a_986c40e7_…` must not get the name of
        // `7528880a`.
        _ if is_first_group || has_wrong_separators(first, text) => true,
        // In `* fd46b6b Update the image to sha256:20cd473`, the error is about the commit's title.
        _ if fields.leading_id().is_some() => false,
        // In `pick fd46b6b Add sha512-256`, the `256` is no digest that was cut off.
        Error::DigestLength { position, found: ..MIN_ID_DIGITS, .. }
            if word_at(text, position).contains('-') =>
        {
            false
        }
        // `SHA256 (a) = 95188fa6` is too short. A hash in Nix's base32 gets the same error, but the
        // scanner reads it.
        Error::DigestLength { .. } => digests.all(|field| field.form == Form::Hex),
        // `752888Oa986c40e7  95188fa6.txt` has a typo, and must not get the name of the id in its
        // path.
        Error::BadDigit { position, .. } => {
            let word = word_at(text, position);
            let span = span_in(text, word);
            is_misspelled(word)
                && !digests.any(|it| it.span.start < span.end && it.span.end > span.start)
        }
        _ => false,
    }
}

/// Whether `field` begins the line, so that the grammar can only have failed on the groups after it,
/// as in `7528880a 986c 40e7 8c3x …`. In `7528880a dead face feed`, it took words for groups.
fn is_first_group(field: &Field, text: &str) -> bool {
    let (before, after) = (&text[..field.span.start], &text[field.span.end..]);
    let is_group = |word: &str| word.len() >= 4 && typos(word) <= 1 && has_digit(word);
    before.trim_ascii().is_empty()
        && text[field.span.clone()].bytes().all(|byte| byte.is_ascii_hexdigit())
        && after.starts_with(' ')
        && (field.digits >= MIN_HASH_DIGITS || after.split_ascii_whitespace().any(is_group))
}

/// Whether `field` is a piece of a digest such as `7528880a_986c40e7_8c38115e_640da2a1`.
fn has_wrong_separators(field: &Field, text: &str) -> bool {
    is_hash_length(text.bytes().filter(u8::is_ascii_hexdigit).count())
        && !text.bytes().any(|byte| byte.is_ascii_alphabetic() && !byte.is_ascii_hexdigit())
        && !is_hash_length(field.digits)
        && field.span.len() == field.digits
        && !text.contains([' ', '\t', ','])
}

/// Whether the grammar's `error` is worth showing. For `752888Oa` it points at the typo. For
/// `Date: Tuesday` it would blame a letter of a word, so the message just says that there is no
/// digest.
pub(super) fn is_helpful(error: Error, text: &str) -> bool {
    let Error::BadDigit { position, .. } = error else { return true };
    let word = word_at(text, position);
    let is_label = digest_len(word.trim_end_matches(':')).is_some();
    is_misspelled(word) || !is_label && typos(word) <= 1 && (has_digit(word) || word == text)
}

/// The text between spaces that has the character at `position`, which counts from 1.
fn word_at(text: &str, position: usize) -> &str {
    let at = text.char_indices().nth(position - 1).map_or(text.len(), |(at, _)| at);
    let start = text[..at].rfind([' ', '\t']).map_or(0, |space| space + 1);
    text[start..].split([' ', '\t']).next().unwrap_or_default()
}

fn has_digit(word: &str) -> bool {
    word.contains(|c: char| c.is_ascii_digit())
}

/// How many characters of `word` are neither hex digits nor their separators.
fn typos(word: &str) -> usize {
    word.chars()
        .filter(|c| !c.is_ascii_hexdigit() && !"-:\u{2010}\u{2011}\u{2013}".contains(*c))
        .count()
}

/// Whether `word` is a digest but for a wrong character here and there, after any label. It may
/// have one, and one more for each 16 characters. `752888Oa` is such a word, and `feedback` is not,
/// since it has no digit.
fn is_misspelled(word: &str) -> bool {
    let labelled = word.split_once(':').filter(|(label, _)| digest_len(label).is_some());
    let value = labelled.map_or(word, |(_, value)| value);
    value.len() >= MIN_ID_DIGITS
        && typos(value) <= 1 + value.len() / 16
        && has_digit(value)
        && value.contains(|c: char| c.is_ascii_hexdigit() && !c.is_ascii_digit())
}
