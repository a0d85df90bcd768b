//! Digests that are already in memory.

use core::fmt::Display;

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
