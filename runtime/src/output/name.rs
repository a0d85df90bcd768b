//! A name on the stack, which behaves like a small string.

#[cfg(feature = "alloc")]
use alloc::string::String;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::Deref;

use super::buffer::Buffer;
use crate::limits::NAME_CAPACITY;

/// A name, held on the stack. It dereferences to `str`, and compares, orders and hashes as one.
#[derive(Clone, Copy)]
pub struct Name(pub(crate) Buffer);

impl Name {
    /// The most bytes that a `Name` holds: enough for 8 `classic` words or 13 `clear` ones.
    pub const CAPACITY: usize = NAME_CAPACITY;

    /// The name as a string slice.
    #[inline]
    pub fn as_str(&self) -> &str {
        self.0.as_str()
    }

    /// The first `len` ASCII characters of `text`, first character lowest.
    #[inline(always)]
    pub(crate) fn from_ascii((text, len): (u128, usize)) -> Self {
        Self(Buffer::fill(|room| room.ascii((text, len))))
    }
}

impl Deref for Name {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl AsRef<str> for Name {
    #[inline]
    fn as_ref(&self) -> &str {
        self
    }
}

impl Borrow<str> for Name {
    #[inline]
    fn borrow(&self) -> &str {
        self
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self)
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}

impl Hash for Name {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_str().hash(state);
    }
}

impl Ord for Name {
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_str().cmp(other)
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Eq for Name {}

macro_rules! equal_as_text {
    ($($left:ty = $right:ty),*) => {$(
        impl PartialEq<$right> for $left {
            #[inline]
            fn eq(&self, other: &$right) -> bool {
                self[..] == other[..]
            }
        }
    )*};
}

equal_as_text!(Name = Name, Name = str, str = Name, Name = &str, &str = Name);
#[cfg(feature = "alloc")]
equal_as_text!(Name = String, String = Name);

#[cfg(feature = "alloc")]
impl From<Name> for String {
    #[inline]
    fn from(name: Name) -> Self {
        name.0.into_string()
    }
}
