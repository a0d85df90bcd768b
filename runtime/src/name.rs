//! The last stage of naming: joining words into text on the stack.
//!
//! All the unsafe code of the runtime is here. It only spares checking again that the text is UTF-8,
//! and docs/performance.md has what that gains.
#![expect(unsafe_code)]

#[cfg(feature = "alloc")]
use alloc::string::String;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::Deref;

use crate::limits::NAME_CAPACITY;
use crate::tables::{BLOCK, Wordlist};

/// Text of up to `SIZE` less [`BLOCK`] bytes. Adding more may panic.
///
/// Invariant: `bytes[..len]` is UTF-8.
#[derive(Clone, Copy, Debug)]
pub struct Text<const SIZE: usize> {
    bytes: [u8; SIZE],
    len: usize,
}

impl<const SIZE: usize> Text<SIZE> {
    pub(crate) const EMPTY: Self = Self { bytes: [0; SIZE], len: 0 };

    /// Copies all of `bytes` after the text, and keeps the first `len`. The caller keeps the
    /// invariant.
    #[inline(always)]
    const fn push_bytes(&mut self, bytes: &[u8], len: usize) {
        let end = self.len;
        self.bytes.split_at_mut(end).1.split_at_mut(bytes.len()).0.copy_from_slice(bytes);
        self.len = end + len;
    }

    #[inline]
    pub(crate) const fn push_str(&mut self, text: &str) {
        match text.as_bytes() {
            // The usual separator takes no call of `memcpy`.
            &[byte] => self.push_bytes(&[byte], 1),
            bytes => self.push_bytes(bytes, bytes.len()),
        }
    }

    /// Adds the first `len` of some ASCII characters.
    #[inline]
    pub(crate) const fn push_ascii(&mut self, characters: [u8; 4], len: usize) {
        let ascii = u32::from_ne_bytes(characters) & 0x7f7f_7f7f;
        self.push_bytes(&ascii.to_ne_bytes(), if len < 4 { len } else { 4 });
    }

    /// Adds a word of a list, after the separator unless its `place` in the name is the first.
    #[inline(always)]
    pub(crate) const fn push_word_at(
        &mut self,
        place: usize,
        separator: &str,
        list: Wordlist<'_>,
        index: usize,
    ) {
        if place > 0 {
            self.push_str(separator);
        }
        // `WordTable::new` has checked that each word is whole characters, and all of it is added.
        let (mut start, mut len) = list.span(index);
        // A copy of a fixed size is one instruction, with no branch on the length to mispredict.
        while len > BLOCK {
            self.push_bytes(list.block_at(start), BLOCK);
            (start, len) = (start + BLOCK, len - BLOCK);
        }
        self.push_bytes(list.block_at(start), len);
    }

    /// The text.
    #[inline]
    pub const fn as_str(&self) -> &str {
        // SAFETY: this is the invariant. Each method above adds only whole characters.
        unsafe { str::from_utf8_unchecked(self.bytes.split_at(self.len).0) }
    }
}

/// A name, held on the stack. It dereferences to `str`, and compares, orders and hashes as one.
#[derive(Clone, Copy)]
pub struct Name(pub(crate) Text<{ NAME_CAPACITY + BLOCK }>);

impl Name {
    /// The most bytes that a `Name` holds: enough for 8 `classic` words or 13 `clear` ones.
    pub const CAPACITY: usize = NAME_CAPACITY;

    /// The name as a string slice.
    #[inline]
    pub const fn as_str(&self) -> &str {
        self.0.as_str()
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
        // One size of allocation and of copy for nearly all names spares two mispredicted branches.
        const USUAL: usize = 48;
        let (bytes, len) = (&name.0.bytes, name.0.len);
        let mut copy = if len <= USUAL { bytes[..USUAL].to_vec() } else { bytes.to_vec() };
        copy.truncate(len);
        // SAFETY: these are the first `len` bytes of a `Text`, which its invariant makes UTF-8.
        unsafe { Self::from_utf8_unchecked(copy) }
    }
}
