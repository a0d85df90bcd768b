//! The kinds of input that can be named.

use super::bytes::{AsBytes, Held};
use super::digest::Digest;
use super::integer::{self, Integer, of_bytes, signed};
use super::line;
use super::plain::plain_digest;
use super::sha256::Sha256;
use super::source::Source;
use crate::catalog::{Scheme, Setting};
use crate::error::{Error, unsupported};

/// Something to name, and how to read it. It is checked when it is named.
#[derive(Clone, Copy, Debug)]
pub struct Input<'a>(pub(crate) Kind<'a>);

#[derive(Clone, Copy, Debug)]
pub(crate) enum Kind<'a> {
    Hex(&'a str),
    Line(&'a str),
    Bytes(Held<'a>),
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
        Self(Kind::Hex(text))
    }

    /// The digest in a line that a tool printed, as the `sayhash` command reads it: a checksum
    /// line, a fingerprint, an image reference, labelled base64, or the first field of `git log`.
    ///
    /// Unlike [`hex`](Self::hex), it never takes what follows a digest for more digits.
    #[inline]
    pub const fn line(text: &'a str) -> Self {
        Self(Kind::Line(text))
    }

    /// A digest that is already in memory.
    #[inline]
    pub fn bytes<Via>(digest: &'a (impl AsBytes<Via> + ?Sized)) -> Self {
        Self(Kind::Bytes(digest.hold()))
    }

    /// An integer, for the regidi schemes. A negative one counts in two's complement.
    pub fn int(value: impl Integer) -> Self {
        Self(Kind::Int(value.low_bits().0))
    }

    /// An integer of any size in decimal digits, for the regidi schemes.
    pub const fn decimal(text: &'a str) -> Self {
        Self(Kind::Decimal(text))
    }

    /// Data that is not a digest yet. `twoten` takes it as it is. The other schemes name its
    /// SHA-256, which needs the `sha256` feature.
    pub fn text(data: &'a (impl AsRef<[u8]> + ?Sized)) -> Self {
        Self(Kind::Text(data.as_ref()))
    }

    /// The digest that a scheme without integer input names.
    #[inline(always)]
    pub(crate) fn digest(&self, scheme: Scheme) -> Result<Digest<'a>, Error> {
        match self.0 {
            Kind::Hex(text) => of_hex(text, text),
            Kind::Line(text) => line::read_line(text).map(|line| line.digest),
            Kind::Bytes(Held::Borrowed(bytes)) => Ok(Digest::borrowed(bytes, usize::MAX)),
            Kind::Bytes(Held::Owned(bytes)) => Ok(Digest::copied(&bytes)),
            Kind::Text(data) => {
                let mut hash = Sha256::new()?;
                hash.update(data);
                Ok(hash.finish())
            }
            Kind::Int(_) | Kind::Decimal(_) => Err(unsupported(scheme, Setting::Int)),
        }
    }

    /// The low bits of the input as one big-endian integer.
    #[inline(always)]
    pub(crate) fn low_bits(&self, scheme: Scheme) -> Result<u32, Error> {
        match self.0 {
            Kind::Int(value) => Ok(value),
            Kind::Decimal(text) => signed(text, |digits| integer::of_decimal(text, digits)),
            // The regidi command reads `-1f` as a negative number.
            Kind::Hex(text) => signed(text, |digits| Ok(of_hex(text, digits)?.low_bits())),
            Kind::Line(text) => {
                signed(text, |digits| Ok(line::read(text, digits)?.digest.low_bits()))
            }
            Kind::Bytes(_) | Kind::Text(_) => Ok(self.digest(scheme)?.low_bits()),
        }
    }
}

#[inline(never)]
fn of_hex<'a>(whole: &'a str, part: &'a str) -> Result<Digest<'a>, Error> {
    plain_digest(part.as_bytes()).map_or_else(|| line::hex_or_line(whole, part), Ok)
}

impl Digest<'_> {
    /// At least the low 28 bits of the digest as one big-endian integer.
    #[inline]
    pub(crate) fn low_bits(&self) -> u32 {
        let value = self.bytes().map_or_else(
            || {
                let mut source = self.cursor();
                let len = self.digits().div_ceil(2);
                (0..len).fold(0, |value, _| value << 8 | u32::from(source.byte()))
            },
            of_bytes,
        );
        value >> (4 * (self.digits() % 2))
    }
}
