//! What is visibly no hash, and would share its name with its like.

use sayhash_parse::{Clue, Digest, MAX_SHORT_ID_DIGITS, is_hash_length};

use super::options::Namer;
use crate::catalog::{Kind, Rule, kind};
use crate::error::{Error, Id, or_return};
use crate::schemes::clear;
use crate::tables::Tables;

/// Fails if the `clue` shows that `digest` is no hash, and `namer` cannot tell such ids apart.
#[inline(always)]
pub const fn check_id(namer: &Namer<'_>, digest: &Digest<'_>, clue: Clue) -> Result<(), Error> {
    or_return!(check_spelling(clue));
    let Kind::Words(words) = kind(namer.scheme) else { return Ok(()) };
    let (gives_prefix, digits) = (words.rule.gives_prefix(), digest.digits());
    Err(Error::NotAHash(match clue {
        Clue::HexText => return Err(Error::HexAsBytes),
        _ if namer.mix => return Ok(()),
        Clue::Uuid if is_time_based(digest, words.rule) => Id::TimeBasedUuid,
        Clue::MacAddress => Id::MacAddress,
        Clue::Ulid if gives_prefix => Id::Ulid,
        Clue::Text if gives_prefix => Id::Text,
        Clue::None
            if gives_prefix
                && digits > MAX_SHORT_ID_DIGITS
                && !is_hash_length(digits)
                && leaves_digits_out(namer, digits) =>
        {
            Id::NoHashLength
        }
        _ => return Ok(()),
    }))
}

/// Fails if the text that gave this `clue` is no spelling of one digest.
#[inline(always)]
pub(crate) const fn check_spelling(clue: Clue) -> Result<(), Error> {
    if let Clue::Misspelled(error) = clue { Err(Error::of_parse(error)) } else { Ok(()) }
}

/// Versions 1 and 6 differ in little but their time. Version 7 begins with its time, and ends in
/// random bytes, which only a rule that folds them takes in.
#[inline]
const fn is_time_based(uuid: &Digest<'_>, rule: Rule) -> bool {
    let Some(&[_, _, _, _, _, _, version, _, variant, ..]) = uuid.bytes() else { return false };
    variant >> 6 == 0b10
        && (matches!(version >> 4, 1 | 6) || version >> 4 == 7 && rule.gives_prefix())
}

/// Whether the `clear` rule gives a digest of so many `digits` a name that takes fewer.
#[inline]
const fn leaves_digits_out(namer: &Namer<'_>, digits: usize) -> bool {
    let Tables::Words(lists) = namer.tables else { return false };
    let Ok(words) = clear::count_words(digits, &lists, namer.words, namer.short) else {
        return false;
    };
    clear::fixed_words(digits, lists, words).1 < digits
}
