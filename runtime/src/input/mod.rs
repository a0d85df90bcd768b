//! The first stage of naming: from what people have to a digest.

mod id;
mod sha256;
mod values;

pub use id::{Identifier, digest_of};
use sayhash_parse::{Clue, Digest, integer, read_hex, read_line};
pub(crate) use sha256::{Sha256, mixed};
pub use values::{AsBytes, Integer, Key};

use crate::catalog::{Kind, Scheme, Setting, kind};
use crate::error::{Error, unsupported};

/// Something to name, and how to read it. It is checked when it is named.
#[derive(Clone, Copy, Debug)]
pub struct Input<'a>(Value<'a>);

#[derive(Clone, Copy, Debug)]
enum Value<'a> {
    Digest(Digest<'a>, Clue),
    Hex(&'a str),
    Line(&'a str),
    Int(u32),
    Decimal(&'a str),
    Text(&'a [u8]),
}

impl<'a> Input<'a> {
    /// A digest in hex, as people paste it: in either case, with a `0x`, `sha256:` or `urn:uuid:`
    /// prefix or in braces, and with `-`, `:` or spaces between digits.
    ///
    /// Other text is read as [`line`](Self::line) reads it. So is a line of `sha256sum`, whose path
    /// may look like more digits.
    #[inline]
    pub const fn hex(text: &'a str) -> Self {
        Self(Value::Hex(text))
    }

    /// The digest in a line that a tool printed: a checksum line, a fingerprint, an image
    /// reference, labelled base64, or the first field of `git log`.
    ///
    /// Unlike [`hex`](Self::hex), it never takes what follows a digest for more digits.
    #[inline]
    pub const fn line(text: &'a str) -> Self {
        Self(Value::Line(text))
    }

    /// A digest that is already in memory. Its type, and never its content, shows if it is a UUID or text.
    #[inline]
    pub fn bytes<Via>(digest: &'a (impl AsBytes<Via> + ?Sized)) -> Self {
        Self(Value::Digest(digest.to_sayhash_digest(), digest.sayhash_clue()))
    }

    /// An integer, for the regidi schemes. A negative one counts in two's complement.
    pub fn int(value: impl Integer) -> Self {
        Self(Value::Int(value.low_bits().into()))
    }

    /// An integer of any size in decimal digits, for the regidi schemes.
    pub const fn decimal(text: &'a str) -> Self {
        Self(Value::Decimal(text))
    }

    /// Data that is not a digest yet. `twoten` takes it as it is. The other schemes name its
    /// SHA-256.
    pub fn text(data: &'a (impl AsRef<[u8]> + ?Sized)) -> Self {
        Self(Value::Text(data.as_ref()))
    }

    /// Makes `digest` what this is to `scheme`, and gives the clue to what kind of id it is.
    #[inline(always)]
    pub(crate) fn read_into(self, scheme: Scheme, digest: &mut Digest<'a>) -> Result<Clue, Error> {
        let number = |(low_bits, clue): (u32, Clue)| (Digest::copied(low_bits.to_be_bytes()), clue);
        let clue;
        (*digest, clue) = match (self.0, kind(scheme)) {
            (Value::Digest(digest, clue), _) => (digest, clue),
            // regidi names numbers, and to its command `-1f` is a negative one.
            (Value::Int(value), Kind::Regidi(_)) => number((value, Clue::None)),
            (Value::Decimal(text), Kind::Regidi(_)) => {
                number((integer::decimal(text)?, Clue::None))
            }
            (Value::Hex(text), Kind::Regidi(_)) => number(integer::hex(text)?),
            (Value::Line(text), Kind::Regidi(_)) => number(integer::line(text)?),
            (Value::Int(_) | Value::Decimal(_), _) => {
                return Err(unsupported(scheme, Setting::Int));
            }
            (Value::Hex(text), _) => return Ok(read_hex(text, digest)?),
            (Value::Line(text), _) => read_line(text)?,
            (Value::Text(data), Kind::Twoten) => (Digest::new(data), Clue::None),
            (Value::Text(data), _) => (Digest::copied(Sha256::of(data)), Clue::None),
        };
        Ok(clue)
    }
}

#[doc(hidden)]
impl<'a> From<Digest<'a>> for Input<'a> {
    #[inline]
    fn from(digest: Digest<'a>) -> Self {
        Self(Value::Digest(digest, Clue::Trusted))
    }
}

/// A digest of 32 bytes, such as [`digest_of`] gives. Unlike [`Input::bytes`], it borrows nothing.
impl From<[u8; 32]> for Input<'_> {
    #[inline]
    fn from(digest: [u8; 32]) -> Self {
        Digest::copied(digest).into()
    }
}

/// `digest`, of which its caller has found this `clue`.
#[inline]
pub const fn with_clue(digest: Digest<'_>, clue: Clue) -> Input<'_> {
    Input(Value::Digest(digest, clue))
}
