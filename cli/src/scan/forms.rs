//! The ways to write a digest, and the bytes that each stands for.

use std::ops::Range;

use sayhash_parse::{MAX_DECODED_BYTES, base64_digest, decode_plain};

use super::base32;

/// What a stretch of text is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    /// No digest. No digits within it are named either, as in what is left of a damaged UUID.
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

/// A stretch of text that is read as one thing.
pub(super) struct Token {
    /// All of it, with any label or prefix.
    pub(super) span: Range<usize>,
    /// The bytes within that which spell the digest.
    pub(super) value: Range<usize>,
    pub(super) form: Form,
}

impl Token {
    /// A token that has nothing but its value.
    pub(super) fn new(span: Range<usize>, form: Form) -> Self {
        Self { value: span.clone(), span, form }
    }
}

impl Form {
    /// Whether it is taken for a whole digest, and so gets a name. A number, a word and the start
    /// of a cut digest do not, though `find` may still match them against a name.
    #[inline]
    pub(crate) fn gets_a_name(self) -> bool {
        !matches!(self, Self::Nothing | Self::NumberOrWord | Self::Cut)
    }

    /// Fills the start of `bytes` from a value in this form, and gives the number of hex digits.
    #[inline(always)]
    pub(super) fn decode(self, value: &[u8], bytes: &mut [u8; MAX_DECODED_BYTES]) -> Option<usize> {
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

fn decode_groups(value: &[u8], bytes: &mut [u8; MAX_DECODED_BYTES]) -> Option<usize> {
    decode_plain(&value.iter().copied().filter(u8::is_ascii_hexdigit).collect::<Vec<_>>(), bytes)
}
