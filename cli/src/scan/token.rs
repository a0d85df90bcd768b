//! What the scanner gives.

use std::ops::Range;

use sayhash_parse::{Clue, Digest, Error};

use super::forms::{Damage, Form, Room};

/// A digest or a damaged digest in a line.
#[derive(Clone)]
pub(crate) struct Token<'a> {
    pub(crate) form: Form,
    pub(crate) damage: Option<Damage>,
    /// Whether it is one word with the name of its algorithm, as in `sha256:…`.
    pub(crate) has_label: bool,
    /// Where it is in the line, with any label or prefix that it is known by.
    pub(crate) span: Range<usize>,
    /// The text on its two sides, with its escapes undone.
    pub(crate) before: &'a [u8],
    pub(crate) after: &'a [u8],
    /// All of that text, and where the digits are spelled in it.
    pub(super) text: &'a [u8],
    pub(super) value: Range<usize>,
}

impl<'a> Token<'a> {
    /// The text that spells its digits.
    #[inline]
    pub(crate) fn spelled(&self) -> &'a [u8] {
        &self.text[self.value.clone()]
    }

    /// Its digits. A damaged one may have none.
    #[inline(always)]
    pub(crate) fn digest<'r>(&self, room: &'r mut Room) -> Digest<'r> {
        let digits = self.form.decode(self.spelled(), room).unwrap_or(0);
        Digest::borrowed(room, digits)
    }

    pub(crate) fn is_same_as(&self, other: &Self) -> bool {
        let (mut own_room, mut other_room) = ([0; _], [0; _]);
        let (own, theirs) = (self.digest(&mut own_room), other.digest(&mut other_room));
        (own.digits(), own.bytes(), self.damage) == (theirs.digits(), theirs.bytes(), other.damage)
    }

    /// What its form says of the kind of id.
    #[inline(always)]
    pub(crate) fn clue(&self) -> Clue {
        match self.form {
            Form::Uuid => Clue::Uuid,
            Form::Ulid => Clue::Ulid,
            _ => Clue::None,
        }
    }

    /// Whether its line has other words, as `15af88a3 Fix it` has. A checksum's path does not count.
    pub(crate) fn is_among_text(&self) -> bool {
        let has_words =
            |text: &[u8]| text.iter().any(|byte| byte.is_ascii_alphanumeric() || *byte >= 0x80);
        let before = self.before.strip_prefix("\u{feff}".as_bytes()).unwrap_or(self.before);
        let has_path = matches!(before, b"" | b"\\")
            && matches!(self.after, [b' ', b' ' | b'*', b'!'..=0xff, ..]);
        (has_words(before) || has_words(self.after)) && !has_path && self.tagged_path().is_none()
    }

    /// The path in `SHA256 (path) = value` from the BSDs, or `SHA2-256(path)= value` from OpenSSL, if
    /// this is that value.
    pub(crate) fn tagged_path(&self) -> Option<&'a [u8]> {
        let lead = self.text[..self.value.start].trim_ascii_end().strip_suffix(b"=")?;
        let lead = lead.trim_ascii_end().strip_suffix(b")")?;
        let (label, path) = lead.split_at(lead.iter().position(|&byte| byte == b'(')?);
        let ends_the_line = matches!(self.after.trim_ascii(), b"" | b"\0");
        (ends_the_line && !label.trim_ascii().contains(&b' ')).then(|| &path[1..])
    }

    /// The place of its damage, the cause and the fix.
    #[cold]
    pub(crate) fn explain(&self, damage: Damage) -> String {
        let characters = |bytes| String::from_utf8_lossy(&self.text[bytes]);
        let (position, value) =
            (characters(0..self.value.start).chars().count() + 1, characters(self.value.clone()));
        let is_wrong = |&(c, _): &(char, _)| !c.is_ascii_hexdigit() && !"-: ".contains(c);
        let error = match (damage, value.chars().zip(position..).find(is_wrong)) {
            (Damage::Dots, _) => return "the digest is cut short with dots; copy all of it".into(),
            (Damage::Length { found, expected }, _) => {
                Error::DigestLength { position, found, expected }
            }
            (Damage::Broken, Some((found, position))) => Error::BadDigit { position, found },
            (Damage::Broken, None) => Error::CutOff { position: position + value.chars().count() },
            (Damage::Groups, _) => Error::UnevenGroups { position },
        };
        sayhash::Error::from(error).to_string()
    }
}
