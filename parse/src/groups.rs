//! Where a digest that begins a line ends: at its first field, or after its last group.
//!
//! Spaces stand between the groups of one digest, and also between a digest and the text after it.
//! So `7528880a 986c40e7 notes` could be read either way, and the rules here are guesses.

use crate::error::Error;
use crate::hex::bad_digit;
use crate::text::{count, count_non_hex, locate, next_field, offset, split_before, strip_prefix};

/// A field of this many digits can be a digest by itself, as git's short ids are.
pub const MIN_ID_DIGITS: usize = 7;
/// git and docker print up to so many digits of an id, and a 64-bit hash has as many.
pub const MAX_SHORT_ID_DIGITS: usize = 16;
/// The digits of MD5, the shortest of the hashes that the grammar knows.
pub const MIN_HASH_DIGITS: usize = 32;
/// The digits in each group of a UUID.
pub const UUID: [usize; 5] = [8, 4, 4, 4, 12];

/// The length of the digest that begins `text`, whose first field is valid hex of so many `digits`.
///
/// | Text | Result |
/// |---|---|
/// | `fd46b6b Fix it` | The first field, since groups have an even number of digits |
/// | `7528880a 986c40e7 …` | What [`groups`] finds |
/// | 39 digits, two spaces and a path | An error: this is a checksum line that lost a digit |
/// | `7528880a-986c-40e7` | An error: this is a UUID that is cut off |
/// | `75:28:88:0a:98:6c:40:e7 8c:38:11:…` | All of it: this is a fingerprint with a space in it |
/// | `2026-03-14 deployed` | An error, and not the name of `20260314` |
pub(crate) fn digest_end(whole: &str, text: &str, digits: usize) -> Result<usize, Error> {
    let (first, rest) = next_field(text);
    let (second, _) = next_field(rest);
    let bare = strip_prefix(first, "0x").unwrap_or(first);
    if bare.len() == digits {
        let is_checksum = digits >= MIN_HASH_DIGITS && is_checksum_path(rest);
        return match (is_checksum, digits % 2) {
            (true, 1) => Err(cut_off(whole, rest)),
            (false, 0) if digits <= MIN_HASH_DIGITS => groups(whole, text, digits),
            _ => Ok(first.len()),
        };
    }
    let (dashes, colons) = (count(first, |b| *b == b'-'), count(first, |b| *b == b':'));
    let is_dash = |at: usize| first.as_bytes().get(at) == Some(&b'-');
    if digits < MIN_HASH_DIGITS && is_dash(8) && is_dash(13) && (is_dash(18) || digits <= 16) {
        return Err(cut_off(whole, rest));
    }
    let goes_on =
        colons > 0 && second.len() > 8 && count_non_hex(second) == count(second, |b| *b == b':');
    if second.is_empty() || dashes + colons == 0 {
        Ok(first.len())
    } else if goes_on && count_non_hex(second) > 0 {
        Ok(text.len())
    } else if digits < 16 {
        // A date or a time has separators too, and is no digest.
        Err(cut_off(whole, second))
    } else {
        Ok(first.len())
    }
}

/// Whether `rest` is what `sha256sum` puts after a digest: two spaces or ` *`, and then a path.
pub(crate) fn is_checksum_path(rest: &str) -> bool {
    matches!(rest.as_bytes(), [b' ', b' ' | b'*', ..]) && !next_field(&rest[2..]).0.is_empty()
}

/// The length of the digest that begins `text`, whose first group has `size` digits. It follows
/// groups of that size, or those of a UUID. They are one digest if they reach 32 digits or fill the
/// line.
///
/// | Text | Result |
/// |---|---|
/// | `7528880a 986c40e7 8c38115e 640da2a1 notes` | The four groups |
/// | `7528880a 986c40e7 notes` | The first group, since these may be two short ids |
/// | `7528880a 986c40e7 8c38` | An error: the last group is cut off |
/// | `7528880a 986c 40e7` | An error: this is a UUID that is cut off |
/// | `7528880a 986c` | The first group |
fn groups(whole: &str, text: &str, size: usize) -> Result<usize, Error> {
    let (first, mut rest) = next_field(text);
    let is_uuid = size == UUID[0] && next_field(rest).0.len() == UUID[1];
    let (mut taken, mut digits) = (1, size);
    // It takes this many groups to call a digest cut off. Fewer may be a short id and a number.
    let enough = if is_uuid { 3 } else { 2 };
    loop {
        let (group, more) = next_field(rest);
        let wanted = if is_uuid { UUID.get(taken).copied().unwrap_or(0) } else { size };
        let (is_last, typos) = (next_field(more).0.is_empty(), count_non_hex(group));
        let is_alphanumeric = count(group, u8::is_ascii_alphanumeric) == group.len();
        if group.is_empty() || wanted == 0 || !is_alphanumeric || !rest.starts_with(' ') {
            break;
        } else if group.len() == wanted && typos == 0 {
            (taken, digits, rest) = (taken + 1, digits + wanted, more);
        } else if group.len() == wanted
            && typos == 1
            && is_group_with_typo(is_uuid, taken, wanted, more)
        {
            return Err(bad_digit(whole, split_before(group, |b| !b.is_ascii_hexdigit()).1));
        } else if typos == 0 && is_last && taken >= enough && !is_checksum_path(rest) {
            return Err(cut_off(whole, group));
        } else {
            break;
        }
    }
    let is_all = next_field(rest).0.is_empty();
    match digits {
        MIN_HASH_DIGITS.. => Ok(offset(text, rest)),
        _ if is_all && !is_uuid => Ok(offset(text, rest)),
        _ if is_all && taken >= enough => Err(cut_off(whole, rest)),
        _ => Ok(first.len()),
    }
}

/// Whether a field with one character that is no hex digit is a group with a typo, and not a word
/// after the digest. It has `size` characters, `taken` groups stand before it, and `rest` follows
/// it.
///
/// In `7528880a 986c40eg 8c38115e 640da2a1` it is a group, since another follows, and the line is
/// an error. In `5cbd5a39 feedback for the page` it is a word, and the id is named.
fn is_group_with_typo(is_uuid: bool, taken: usize, size: usize, rest: &str) -> bool {
    let (next, more) = next_field(rest);
    let is_group = |field: &str| field.len() >= 4 && count_non_hex(field) == 0;
    match is_uuid {
        true => taken >= 3 || is_group(next) && is_group(next_field(more).0),
        false => size > 8 || next.is_empty() && taken > 1 || next.len() == size && is_group(next),
    }
}

/// Fails if a short first field stands before 32 or more digits, as in the `3 7528880a…` of
/// `uniq -c`. Joined, the two would give the name of another digest.
pub(crate) fn refuse_a_count(whole: &str, text: &str) -> Result<(), Error> {
    let (second, _) = next_field(next_field(text).1);
    if second.len() >= MIN_HASH_DIGITS { Err(cut_off(whole, second)) } else { Ok(()) }
}

#[cold]
fn cut_off(whole: &str, rest: &str) -> Error {
    Error::CutOff { position: locate(whole, rest).0 }
}
