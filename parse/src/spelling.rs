//! How the digest of a line is written, and so how far to trust that it is one digest.

use crate::algorithm::is_hash_length;
use crate::groups::{MIN_ID_DIGITS, UUID};
use crate::text::{count, count_non_hex};

/// How a digest is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    /// Base64 after a label.
    Base64,
    /// One run of hex digits, a UUID, or groups such as tools print: `7528 880A 986C 40E7`.
    Even,
    /// Groups that may be one digest or several values: `7528-880a986c-40e78c38115e640da2a1`.
    Uneven,
    /// An id and other values, which only look like groups: `5231:95188fa66e34`.
    Values,
}

impl Spelling {
    /// The spelling of text that the grammar has read as a digest.
    pub(crate) fn of(spelled: &str) -> Self {
        match Groups(spelled) {
            groups if groups.each().any(|group| count_non_hex(group) > 0) => Self::Base64,
            groups if groups.are_even() => Self::Even,
            groups if groups.hold_a_digest() || groups.are_each_a_value() => Self::Values,
            _ => Self::Uneven,
        }
    }

    /// Whether the digits were joined from groups that may be separate values.
    pub fn is_doubtful(self) -> bool {
        matches!(self, Self::Uneven | Self::Values)
    }
}

/// Hex digits, and the separators between them.
#[derive(Clone, Copy)]
struct Groups<'a>(&'a str);

impl<'a> Groups<'a> {
    fn each(self) -> impl Iterator<Item = &'a str> {
        self.0.split(['-', ':', ' ']).filter(|group| !group.is_empty())
    }

    fn sizes(self) -> impl Iterator<Item = usize> {
        self.each().map(str::len)
    }

    /// The size of the groups, if they all have the same.
    fn common_size(self) -> Option<usize> {
        self.sizes().next().filter(|&size| self.sizes().all(|other| other == size))
    }

    fn add_up_to_a_hash(self) -> bool {
        is_hash_length(self.sizes().sum())
    }

    /// Whether tools print one digest so. They print equal groups of up to 6 digits at any length,
    /// but groups of 8, or of 16 and more, may be ids unless they add up to a hash.
    fn are_even(self) -> bool {
        // `7528880A 986C40E7` is from a fingerprint, but `7528880a 986c40e7` may be two short ids.
        let is_in_capitals = || {
            count(self.0, u8::is_ascii_uppercase) > 0 && count(self.0, u8::is_ascii_lowercase) == 0
        };
        // Two different separators end a digest: gpg prints `cafe: 7528 880A …` for a file named `cafe`.
        let is_mixed = |gap: &[u8]| gap[0] != gap[1] && !gap.iter().any(u8::is_ascii_hexdigit);
        match self.common_size() {
            _ if self.0.as_bytes().windows(2).any(is_mixed) => false,
            Some(size) if size == self.0.len() || size < MIN_ID_DIGITS => true,
            Some(8) => is_in_capitals() || self.add_up_to_a_hash(),
            Some(16..) => self.add_up_to_a_hash(),
            _ => self.sizes().eq(UUID),
        }
    }

    /// Whether a whole hash or UUID is among the groups, so that the others cannot belong to it.
    /// That is so in S3's `7528880a986c40e78c38115e640da2a1-14`, and for a UUID with a date before
    /// it.
    fn hold_a_digest(self) -> bool {
        let mut last = [0; UUID.len()];
        self.sizes().any(|size| {
            last.rotate_left(1);
            last[UUID.len() - 1] = size;
            is_hash_length(size) || last == UUID
        })
    }

    /// Whether one group is an id, and each of the others is an id, a number or a word. That is so
    /// in `95188fa66e-1767225600` and in `add 95188fa66e`.
    fn are_each_a_value(self) -> bool {
        let is_id = |group: &str| group.len() >= MIN_ID_DIGITS;
        let is_number = |group: &str| count(group, u8::is_ascii_digit) == group.len();
        let is_word = |group: &str| count(group, u8::is_ascii_digit) == 0;
        let (groups, is_equal) = (self.each().count(), self.common_size().is_some());
        // `95188fa66e-3440610930-f718e30dde` is one key or serial number, and not three ids.
        let is_chain = is_equal && groups > 2 && !self.0.contains(' ');
        let is_id_and_time = groups == 2 && self.each().all(is_id) && self.each().any(is_number);
        // `7528880a986c-40e78c38115e640da2a1` adds up to an MD5, so its dash is a slip.
        let has_stray_separators = self.add_up_to_a_hash() && !is_equal && !is_id_and_time;
        !is_chain
            && !has_stray_separators
            && self.each().any(is_id)
            && self.each().all(|group| is_id(group) || is_number(group) || is_word(group))
    }
}
