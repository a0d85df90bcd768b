//! Hex words with a space between them, which may be one digest or several. The digest that was
//! chosen keeps its name, and the user gets a warning.
//!
//! A stray space gets none if the group that is named is itself as long as a hash, as 32 of the 40 digits
//! of a SHA-1 are.

use std::fmt;
use std::ops::Range;

use sayhash_parse::{MIN_ID_DIGITS, is_hash_length};

use super::words::{NON_HEX, class, classes, word_at};

/// Why the digits that are named may not be those that were meant.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Doubt {
    /// They were joined from groups that may be separate values.
    Joined,
    /// They may be only a piece of a digest.
    Piece,
}

impl Doubt {
    /// The doubt about the digest that is spelled at `value` of `text`, if there is one.
    #[inline]
    pub(crate) fn of(text: &[u8], value: Range<usize>) -> Option<Self> {
        if is_hash_length(value.len()) {
            None
        } else if may_be_ids(&text[value.clone()]) {
            Some(Self::Joined)
        } else {
            may_be_a_piece(text, value).then_some(Self::Piece)
        }
    }
}

impl fmt::Display for Doubt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Joined => {
                "the digits of these groups were joined into one digest; if they are separate \
                 values, give each on its own"
            }
            Self::Piece => {
                "one group of digits was named without the group beside it; if they are one \
                 digest, take out the space between them"
            }
        })
    }
}

/// Whether `groups` are written as git writes three or more short ids. For a merge,
/// `git log --format='%h %p %t'` prints `1afe13b5 36600eaa 3ee1fc20 6fed34d7`, which is as long as
/// an MD5. gpg's `1AFE13B5 36600EAA …` is in capitals, and so is not in doubt.
fn may_be_ids(groups: &[u8]) -> bool {
    let is_id = |group: &[u8]| {
        group.len() >= MIN_ID_DIGITS && group.iter().all(|b| matches!(b, b'0'..=b'9' | b'a'..=b'f'))
    };
    let each = || groups.split(|&byte| byte == b' ');
    groups.len() > 3 * MIN_ID_DIGITS && each().count() >= 3 && each().all(is_id)
}

/// Whether `word` and the word one space before or after it are just the hex digits of a hash, as
/// in `ca9 78112ca1bbdcafac231b39a23dc4da786eff8`. That is a SHA-1 with a stray space, or else a
/// count and an id of 37 digits.
fn may_be_a_piece(text: &[u8], word: Range<usize>) -> bool {
    let completes = |other: &[u8]| {
        is_hash_length(word.len() + other.len())
            && classes(other) & NON_HEX == 0
            && text[word.clone()].iter().all(u8::is_ascii_hexdigit)
    };
    let before = text[..word.start].strip_suffix(b" ");
    let before = before.and_then(|before| before.rsplit(|&byte| class(byte) == 0).next());
    let after = (text.get(word.end) == Some(&b' ')).then(|| &text[word_at(text, word.end + 1).0]);
    before.is_some_and(completes) || after.is_some_and(completes)
}
