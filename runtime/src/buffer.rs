//! The storage of a `Name`. All the unsafe code of sayhash is here.
//!
//! It leaves unused bytes uninitialised, copies each word as one fixed-size block, and does not
//! check again that text is UTF-8. docs/performance.md has what that gains.
#![expect(unsafe_code)]

use core::mem::MaybeUninit;
use core::ptr::copy_nonoverlapping;

use crate::Wordlist;

/// A word is copied as a block of this many bytes, so a list's text ends in as many spare ones.
pub const SLOT: usize = 16;

/// Invariant: `bytes[..len]` is initialised UTF-8.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Buffer {
    bytes: [MaybeUninit<u8>; Self::CAPACITY + SLOT],
    len: u8,
}

impl Buffer {
    pub(crate) const CAPACITY: usize = 111;

    #[inline]
    fn empty() -> Self {
        Self { bytes: [MaybeUninit::uninit(); Self::CAPACITY + SLOT], len: 0 }
    }

    #[inline]
    pub(crate) fn as_str(&self) -> &str {
        // SAFETY: this is the type's invariant.
        unsafe {
            let bytes = core::slice::from_raw_parts(self.bytes.as_ptr().cast(), self.len.into());
            str::from_utf8_unchecked(bytes)
        }
    }

    /// The first `len` bytes of `text`, lowest first. Masking keeps the invariant for any input.
    #[inline]
    pub(crate) fn from_ascii(text: u128, len: usize) -> Self {
        let ascii = (text & u128::from_le_bytes([0x7f; 16])).to_le_bytes();
        let mut buffer = Self::empty();
        buffer.bytes[..16].copy_from_slice(&ascii.map(MaybeUninit::new));
        buffer.len = len.min(16) as u8;
        buffer
    }

    /// A copy of `text`, if it fits.
    #[cfg(feature = "serde")]
    pub(crate) fn copy(text: &str) -> Option<Self> {
        let mut buffer = Self::empty();
        for (slot, byte) in
            buffer.bytes[..Self::CAPACITY].get_mut(..text.len())?.iter_mut().zip(text.bytes())
        {
            slot.write(byte);
        }
        buffer.len = text.len() as u8;
        Some(buffer)
    }

    /// Joins the words at `index(0)` to `index(count - 1)`, unless so many might not fit.
    #[inline(always)]
    pub(crate) fn join(
        list: &Wordlist<'_>,
        separator: &str,
        count: usize,
        mut index: impl FnMut(usize) -> usize,
    ) -> Option<Self> {
        if list.longest_name(count, separator) > Self::CAPACITY {
            return None;
        }
        let mut buffer = Self::empty();
        let (out, mut len) = (buffer.bytes.as_mut_ptr().cast::<u8>(), 0);
        for position in 0..count {
            let index = index(position);
            let (start, end) = (list.bounds[index] as usize, list.bounds[index + 1] as usize);
            // SAFETY: no word is longer than `list.longest`, so the test above keeps `len` within
            // CAPACITY, and SLOT more bytes follow that. `wordlist` checked that `start..end` is
            // whole characters of `list.text` and that SLOT bytes follow the last word. So every
            // copy is in bounds at both ends, and `bytes[..len]` is a run of whole strings.
            unsafe {
                if position > 0 {
                    match *separator.as_bytes() {
                        [byte] => out.add(len).write(byte),
                        ref bytes => copy_nonoverlapping(bytes.as_ptr(), out.add(len), bytes.len()),
                    }
                    len += separator.len();
                }
                let word = list.text.as_ptr().add(start);
                copy_nonoverlapping(word, out.add(len), SLOT);
                if list.longest > SLOT && end - start > SLOT {
                    copy_nonoverlapping(word, out.add(len), end - start);
                }
            }
            len += end - start;
        }
        buffer.len = len as u8;
        Some(buffer)
    }
}
