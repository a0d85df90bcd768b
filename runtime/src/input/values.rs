//! The Rust types that can be named as they are: bytes and integers.

use core::any::type_name;
use core::fmt::Display;

use sayhash_parse::{Clue, Digest, clue_in_text};

/// Markers that keep the blanket implementations below from overlapping.
mod via {
    #[derive(Debug)]
    pub enum Slice {}
    #[derive(Debug)]
    pub enum Value {}
    #[derive(Debug)]
    pub enum Reference {}
    #[derive(Debug)]
    pub enum Number {}
}

/// A digest in memory: a slice, an array, a `Vec`, a `Uuid`, or the output of `sha2` or `blake3`.
///
/// It covers every `AsRef<[u8]>`, and `blake3::Hash`, which is not one. The compiler infers `Via`,
/// which only keeps the two apart. For a type that fits both, pass its slice.
pub trait AsBytes<Via> {
    #[doc(hidden)]
    fn to_sayhash_digest(&self) -> Digest<'_>;

    #[doc(hidden)]
    #[inline]
    fn sayhash_clue(&self) -> Clue {
        Clue::None
    }
}

impl<T: AsRef<[u8]> + ?Sized> AsBytes<via::Slice> for T {
    #[inline]
    fn to_sayhash_digest(&self) -> Digest<'_> {
        Digest::new(self.as_ref())
    }

    // No bound tells a `Uuid` or a `str` from a digest, but its name does. The compiler compares that.
    #[inline(always)]
    fn sayhash_clue(&self) -> Clue {
        match type_name::<T>() {
            name if name.ends_with("::Uuid") => Clue::Uuid,
            name if name.ends_with("str") || name.ends_with("::String") => {
                clue_in_text(self.as_ref())
            }
            _ => Clue::None,
        }
    }
}

// These bounds describe `blake3::Hash` without depending on it. Arrays lack `Display`.
impl<T: Copy + Display + Into<[u8; 32]> + PartialEq<[u8]>> AsBytes<via::Value> for T {
    #[inline]
    fn to_sayhash_digest(&self) -> Digest<'_> {
        Digest::copied((*self).into())
    }
}

impl<T: AsBytes<via::Value>> AsBytes<via::Reference> for &T {
    #[inline]
    fn to_sayhash_digest(&self) -> Digest<'_> {
        T::to_sayhash_digest(self)
    }
}

/// The low 32 bits of an integer in two's complement. Only this crate can make one, which seals
/// the traits that return it.
#[derive(Debug)]
pub struct LowBits(u32);

impl From<LowBits> for u32 {
    #[inline]
    fn from(bits: LowBits) -> Self {
        bits.0
    }
}

/// Any primitive integer type.
pub trait Integer: Copy {
    #[doc(hidden)]
    fn low_bits(self) -> LowBits;
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Integer for $type {
            #[inline]
            fn low_bits(self) -> LowBits {
                LowBits(self as i128 as u32)
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

/// What regidi names: an [`Integer`], or [`AsBytes`] read as one big-endian integer.
///
/// The compiler infers `Via`, which only keeps the two apart.
pub trait Key<Via> {
    #[doc(hidden)]
    fn key(&self) -> LowBits;
}

impl<T: Integer> Key<via::Number> for T {
    #[inline]
    fn key(&self) -> LowBits {
        self.low_bits()
    }
}

impl<Via, T: AsBytes<Via>> Key<(Via,)> for T {
    #[inline]
    fn key(&self) -> LowBits {
        LowBits(self.to_sayhash_digest().low_bits())
    }
}
