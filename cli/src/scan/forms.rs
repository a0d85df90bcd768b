//! The ways to write a digest, and the bytes that each stands for.

use std::ops::Range;

use sayhash_parse::{MAX_DECODED_BYTES, base64_digest, decode_plain};

use super::base32;

/// Where a digest is decoded. To move it from there would take as long as to name it.
pub(crate) type Room = [u8; MAX_DECODED_BYTES];

/// What a stretch of text is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    /// It has no digits to name, and no part of it has.
    Nothing,
    /// Hex digits that are taken for a digest, such as `15af88a`.
    Hex,
    /// Hex digits that could as well be a number or a word, such as `1048576` and `defaced`.
    NumberOrWord,
    /// The first hex digits of a digest that is cut short with dots: `20cd4732…`.
    Cut,
    /// Hex digits with separators between them: `75:28:88:…` or `95/188f…`.
    Groups,
    Uuid,
    Ulid,
    /// So many bytes in base64.
    Base64(u8),
    /// So many bytes in the base32 of Nix.
    Nix(u8),
}

/// Why a digest gets no name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Damage {
    /// A character is wrong, or some are missing.
    Broken,
    /// Dots stand for some of it.
    Dots,
    /// Its groups of digits may be one digest or several values.
    Groups,
    /// It has `found` characters, and its label calls for `expected`.
    Length { found: usize, expected: usize },
}

/// A stretch of text that is read as one thing.
pub(super) struct Stretch {
    /// All of it, with any label or prefix.
    pub(super) span: Range<usize>,
    /// The bytes within that which spell the digest.
    pub(super) value: Range<usize>,
    pub(super) form: Form,
    pub(super) damage: Option<Damage>,
    /// Whether it is one word with the name of its algorithm, as in `sha256:…`.
    pub(super) has_label: bool,
}

impl Stretch {
    /// One that has nothing but its value.
    pub(super) fn new(span: Range<usize>, form: Form) -> Self {
        Self { value: span.clone(), span, form, damage: None, has_label: false }
    }

    /// What is left of a digest that has a wrong or a missing character.
    pub(super) fn broken(span: Range<usize>) -> Self {
        Self { damage: Some(Damage::Broken), ..Self::new(span, Form::Nothing) }
    }
}

impl Form {
    /// Whether it is taken for a whole digest. A number, a word and the start of a cut digest are
    /// not, though `find` may still match them against a name.
    #[inline]
    pub(crate) fn is_digest(self) -> bool {
        !matches!(self, Self::Nothing | Self::NumberOrWord | Self::Cut)
    }

    /// Fills the start of `bytes` from a value in this form, and gives the number of hex digits.
    #[inline(always)]
    pub(super) fn decode(self, value: &[u8], bytes: &mut Room) -> Option<usize> {
        match self {
            Self::Nothing => None,
            Self::Hex | Self::NumberOrWord | Self::Cut => decode_plain(value, bytes),
            Self::Uuid => decode_plain(value, bytes).or_else(|| decode_groups(value, bytes)),
            Self::Groups => decode_groups(value, bytes),
            Self::Ulid => base32::decode_ulid(value, bytes),
            Self::Nix(len) => base32::decode_nix(value, &mut bytes[..len.into()]),
            Self::Base64(len) => {
                let value = str::from_utf8(value).ok()?;
                let digest = base64_digest(value, value, len.into()).ok()?;
                bytes[..len.into()].copy_from_slice(digest.bytes()?);
                Some(digest.digits())
            }
        }
    }
}

fn decode_groups(value: &[u8], bytes: &mut Room) -> Option<usize> {
    decode_plain(&Vec::from_iter(value.iter().copied().filter(u8::is_ascii_hexdigit)), bytes)
}
