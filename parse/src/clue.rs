//! What the type or the spelling of a digest says about it.

use crate::algorithm::{digest_len, is_hash_length};
use crate::error::Error;
use crate::groups::{MAX_SHORT_ID_DIGITS, MIN_HASH_DIGITS, MIN_ID_DIGITS, UUID};
use crate::text::{around_first, count, count_non_hex, locate, offset, trim};

/// A sign that some digits are no hash, or not those that were meant.
///
/// It does not stop them from being read, since a search has to find the names that such ids once got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clue {
    /// They are digits or bytes, and nothing more is known.
    None,
    /// They are not to be refused, whatever they are.
    Trusted,
    /// A UUID, by its type or its groups.
    Uuid,
    /// A ULID.
    Ulid,
    /// Six pairs of digits.
    MacAddress,
    /// Bytes that are text.
    Text,
    /// Bytes that spell a digest in hex.
    HexText,
    /// Text that is no spelling of one digest.
    Misspelled(Error),
}

impl Clue {
    /// The clue in `spelled`, a slice of `whole` that has been read as so many `digits`.
    pub(crate) fn of_spelling(whole: &str, spelled: &str, digits: usize) -> Self {
        let position = || locate(whole, spelled).0;
        let expected = label_before(whole, spelled).map_or(digits, |len| 2 * len);
        if digits != expected && digits > MAX_SHORT_ID_DIGITS {
            return Self::Misspelled(Error::DigestLength {
                position: position(),
                found: digits,
                expected,
            });
        }
        let is_joint = |byte: &u8| matches!(byte, b'-' | b':' | b' ');
        let joints = count(spelled, is_joint);
        if joints == 0 || count_non_hex(spelled) > joints {
            return Self::None;
        }
        let sizes = spelled.as_bytes().split(is_joint).map(<[u8]>::len).filter(|&size| size > 0);
        let size = sizes.clone().next().unwrap_or(0);
        // `7528880A 986C40E7` is from a fingerprint, but `7528880a 986c40e7` may be two short ids.
        let is_in_capitals = count(spelled, u8::is_ascii_uppercase) > 0
            && count(spelled, u8::is_ascii_lowercase) == 0;
        // Tools print equal groups of up to 6 digits at any length. Larger ones may be ids.
        let is_printed = size < MIN_ID_DIGITS
            || size == 8 && is_in_capitals
            || matches!(size, 8 | 16..=MIN_HASH_DIGITS) && is_hash_length(digits);
        // Two different separators end a digest: gpg prints `cafe: 7528 880A …` for a file named `cafe`.
        let is_mixed = |gap: &[u8]| gap[0] != gap[1] && is_joint(&gap[0]) && is_joint(&gap[1]);
        match is_printed && sizes.clone().all(|other| other == size) {
            _ if spelled.as_bytes().windows(2).any(is_mixed) => {}
            true if (size, digits) == (2, 12) => return Self::MacAddress,
            true => return Self::None,
            false if sizes.eq(UUID) => return Self::Uuid,
            false => {}
        }
        Self::Misspelled(Error::UnevenGroups { position: position() })
    }

    /// The clue in `text` that has been read as bare digits or a UUID.
    #[inline(always)]
    pub const fn of_plain(text: &[u8]) -> Self {
        if let [_, _, _, _, _, _, _, _, b'-', ..] = text { Self::Uuid } else { Self::None }
    }
}

/// The bytes that the label at the start of `whole` calls for, if only a brace or `0x` stands between
/// it and `spelled`.
fn label_before(whole: &str, spelled: &str) -> Option<usize> {
    let (label, gap) = around_first(&whole[..offset(whole, spelled)], b':')?;
    digest_len(trim(label).trim_start_matches(['"', '\'']))
        .filter(|_| trim(gap).len() <= "{0x".len())
}
