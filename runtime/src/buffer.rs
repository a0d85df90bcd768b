//! Writing words into a `Name` or a `String`. All the unsafe code of sayhash is here.
//!
//! It leaves unused bytes uninitialised, copies text in blocks of fixed size, and does not check
//! again that it is UTF-8. docs/performance.md has what that gains.
#![expect(unsafe_code)]

#[cfg(feature = "alloc")]
use alloc::{string::String, vec::Vec};
use core::hint::black_box;
use core::mem::MaybeUninit;
use core::num::NonZeroU64;
use core::ptr::copy_nonoverlapping;

use crate::Wordlist;

/// A word is copied as a block of this many bytes, so a list's text ends in as many spare ones.
pub const SLOT: usize = 16;

const SIZE: usize = 120;

/// Invariant: `bytes[..len]` is initialised UTF-8.
#[derive(Clone, Copy)]
#[repr(C, align(16))]
pub(crate) struct Buffer {
    bytes: [MaybeUninit<u8>; SIZE],
    /// One more than the length. Zero is then free to mark the `Err` of a `Result<Name, _>`, which
    /// keeps the text at the aligned start, where moving it is fastest.
    end: NonZeroU64,
}

impl Buffer {
    pub(crate) const CAPACITY: usize = SIZE;

    /// The first `len` of `bytes`, and whatever follows them.
    ///
    /// # Safety
    ///
    /// `bytes[..len]` is initialised UTF-8, and `len` is at most `SIZE`.
    #[inline(always)]
    unsafe fn new(bytes: &[MaybeUninit<u8>], len: usize) -> Self {
        let mut buffer = MaybeUninit::<Self>::uninit();
        let fields = buffer.as_mut_ptr();
        // SAFETY: the copy fits the first field, which may stay uninitialised, and `end` is set.
        // A struct literal would do, but the compiler then fills the unused bytes with zeros.
        unsafe {
            copy_nonoverlapping(bytes.as_ptr(), fields.cast(), bytes.len().min(SIZE));
            (&raw mut (*fields).end).write(NonZeroU64::MIN.saturating_add(len as u64));
            buffer.assume_init()
        }
    }

    #[inline(always)]
    fn len(&self) -> usize {
        (self.end.get() - 1) as usize
    }

    #[inline]
    pub(crate) fn as_str(&self) -> &str {
        // SAFETY: this is the type's invariant.
        unsafe {
            let bytes = core::slice::from_raw_parts(self.bytes.as_ptr().cast(), self.len());
            str::from_utf8_unchecked(bytes)
        }
    }

    /// One size of allocation and of copy for nearly all names spares the processor two guesses.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn into_string(self) -> String {
        const USUAL: usize = 48;
        let len = self.len();
        let mut bytes = Vec::with_capacity(len.max(USUAL));
        let room = bytes.spare_capacity_mut();
        match len {
            0..=USUAL => room[..USUAL].copy_from_slice(&self.bytes[..USUAL]),
            _ => room[..len].copy_from_slice(&self.bytes[..len]),
        }
        // SAFETY: either copy took in the first `len` bytes, which the invariant makes UTF-8.
        unsafe {
            bytes.set_len(len);
            String::from_utf8_unchecked(bytes)
        }
    }

    /// The first `len` bytes of `text`, lowest first.
    #[inline]
    pub(crate) fn from_ascii(text: u128, len: usize) -> Self {
        let ascii = (text & u128::from_le_bytes([0x7f; 16])).to_le_bytes();
        // SAFETY: the mask makes all 16 bytes ASCII, whatever the caller gave.
        unsafe { Self::new(&ascii.map(MaybeUninit::new), len.min(16)) }
    }

    /// A copy of `text`, if it fits.
    #[cfg(feature = "serde")]
    pub(crate) fn copy(text: &str) -> Option<Self> {
        let bytes = core::array::from_fn::<_, SIZE, _>(|at| {
            MaybeUninit::new(*text.as_bytes().get(at).unwrap_or(&0))
        });
        // SAFETY: all of `text` was copied if it is this short.
        (text.len() <= SIZE).then(|| unsafe { Self::new(&bytes, text.len()) })
    }

    /// The name, unless its longest form might not fit.
    #[inline(always)]
    pub(crate) fn join(words: Joined<'_, impl FnMut(usize) -> usize>) -> Option<Self> {
        // Less room means less to move.
        if words.reach() <= 64 {
            Self::join_in::<64>(words)
        } else if words.longest() <= SIZE {
            Self::join_in::<{ SIZE + SLOT }>(words)
        } else {
            None
        }
    }

    #[inline(always)]
    fn join_in<const ROOM: usize>(words: Joined<'_, impl FnMut(usize) -> usize>) -> Option<Self> {
        let mut room = [const { MaybeUninit::uninit() }; ROOM];
        let len = words.write(&mut room).filter(|&len| len <= SIZE)?;
        // An address that seems to depend on the length makes the copy wait for the writes. Left to
        // guess, a processor often reads too early and starts again, at three times the cost.
        let zero = len & black_box(0);
        // SAFETY: the offset is zero, and `write` made the first `len` bytes UTF-8.
        Some(unsafe { Self::new(&*(&raw const room).byte_add(zero), len) })
    }
}

/// The words of `list` at `index(0)` to `index(count - 1)`, with `separator` between them.
pub(crate) struct Joined<'a, F> {
    pub(crate) list: &'a Wordlist<'a>,
    pub(crate) separator: &'a str,
    pub(crate) count: usize,
    pub(crate) index: F,
}

impl<F: FnMut(usize) -> usize> Joined<'_, F> {
    #[inline(always)]
    pub(crate) fn longest(&self) -> usize {
        self.list.longest_name(self.count, self.separator)
    }

    /// The room that writing takes: the block of the last word can reach past the end of the name.
    #[inline(always)]
    pub(crate) fn reach(&self) -> usize {
        self.longest().saturating_add(SLOT.saturating_sub(self.list.longest))
    }

    /// Writes straight into `out`, which spares a copy that would have to wait for the writes.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn append_to(self, out: &mut Vec<u8>) {
        out.reserve(self.reach());
        let len = out.len() + self.write(out.spare_capacity_mut()).unwrap_or(0);
        // SAFETY: `write` initialised that many bytes of the spare capacity.
        unsafe { out.set_len(len) }
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn into_string(self) -> String {
        let mut bytes = Vec::with_capacity(self.reach());
        self.append_to(&mut bytes);
        // SAFETY: `write` writes UTF-8.
        unsafe { String::from_utf8_unchecked(bytes) }
    }

    /// Writes the name at the start of `room` if that is large enough, and returns its length.
    #[inline(always)]
    fn write(mut self, room: &mut [MaybeUninit<u8>]) -> Option<usize> {
        let (out, mut len) = (room.get_mut(..self.reach())?.as_mut_ptr().cast::<u8>(), 0);
        let (list, separator) = (self.list, self.separator.as_bytes());
        for position in 0..self.count {
            let index = (self.index)(position);
            let (start, end) = (list.bounds[index] as usize, list.bounds[index + 1] as usize);
            // SAFETY: no word is longer than `list.longest`, so each copy ends within `reach`.
            // `wordlist` checked that `start..end` is whole characters of `list.text`, and that
            // SLOT bytes follow the last word. So each read is in bounds too, and the first `len`
            // bytes are always a run of whole strings.
            unsafe {
                if position > 0 {
                    match separator {
                        [byte] => out.add(len).write(*byte),
                        _ => copy_nonoverlapping(separator.as_ptr(), out.add(len), separator.len()),
                    }
                    len += separator.len();
                }
                let word = list.text.as_ptr().add(start);
                copy_nonoverlapping(word, out.add(len), SLOT);
                // A second block that ends with the word covers 32 bytes without a branch on its length.
                if list.longest > SLOT {
                    let last = (end - start).saturating_sub(SLOT);
                    copy_nonoverlapping(word.add(last), out.add(len + last), SLOT);
                    if last > SLOT {
                        copy_nonoverlapping(word, out.add(len), last);
                    }
                }
            }
            len += end - start;
        }
        Some(len)
    }
}
