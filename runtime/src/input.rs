//! The kinds of input that can be named.

use core::fmt::Display;

use crate::digest::Digest;
use crate::{Error, Integer, hasher, hex};

/// Something to name, and how to read it. It is checked when it is named.
#[derive(Clone, Copy, Debug)]
pub struct Input<'a>(pub(crate) Kind<'a>);

#[derive(Clone, Copy, Debug)]
pub(crate) enum Kind<'a> {
    Hex(&'a str),
    Bytes(Held<'a>),
    Int(u32),
    Decimal(&'a str),
    Text(&'a [u8]),
}

impl<'a> Input<'a> {
    /// A digest in hex, as people paste it: in either case, with a `0x`, `sha256:` or `urn:uuid:`
    /// prefix or in braces, and with `-`, `:` or spaces between digits.
    #[inline]
    pub const fn hex(text: &'a str) -> Self {
        Self(Kind::Hex(text))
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
    #[inline]
    pub(crate) fn digest(self, scheme: crate::Scheme) -> Result<Digest<'a>, Error> {
        match self.0 {
            Kind::Hex(text) => hex::parse(text, text).map(Digest::Hex),
            Kind::Bytes(held) => Ok(Digest::Bytes(held)),
            Kind::Text(data) => hasher::sha256(|update| update(data)),
            Kind::Int(_) | Kind::Decimal(_) => Err(Error::Unsupported { scheme, option: "int" }),
        }
    }
}

/// Bytes that are borrowed, or copied from a value that does not lend them.
#[derive(Clone, Copy, Debug)]
pub enum Held<'a> {
    Borrowed(&'a [u8]),
    Owned([u8; 32]),
}

impl Held<'_> {
    #[inline]
    pub fn as_slice(&self) -> &[u8] {
        match self {
            Self::Borrowed(bytes) => bytes,
            Self::Owned(bytes) => bytes,
        }
    }
}

/// A digest in memory: a slice, an array, a `Vec`, a `Uuid`, or the output of `sha2` or `blake3`.
///
/// It covers every `AsRef<[u8]>`, and `blake3::Hash`, which is not one. The compiler infers `Via`,
/// which only keeps the two apart. For a type that fits both, pass its slice.
pub trait AsBytes<Via> {
    #[doc(hidden)]
    fn hold(&self) -> Held<'_>;
}

pub(crate) mod via {
    #[derive(Debug)]
    pub enum Slice {}
    #[derive(Debug)]
    pub enum Value {}
    #[derive(Debug)]
    pub enum Reference {}
    #[derive(Debug)]
    pub enum Number {}
}

impl<T: AsRef<[u8]> + ?Sized> AsBytes<via::Slice> for T {
    #[inline]
    fn hold(&self) -> Held<'_> {
        Held::Borrowed(self.as_ref())
    }
}

// These bounds describe `blake3::Hash` without depending on it. Arrays lack `Display`.
impl<T: Copy + Display + Into<[u8; 32]> + PartialEq<[u8]>> AsBytes<via::Value> for T {
    #[inline]
    fn hold(&self) -> Held<'_> {
        Held::Owned((*self).into())
    }
}

impl<T: AsBytes<via::Value>> AsBytes<via::Reference> for &T {
    #[inline]
    fn hold(&self) -> Held<'_> {
        T::hold(self)
    }
}
