//! Writing words into a `Name` or a `String`. All the unsafe code of sayhash is here.
//!
//! It leaves unused bytes uninitialised, copies text in blocks of fixed size, and does not check
//! again that it is UTF-8. docs/performance.md has what that gains.
#![expect(unsafe_code)]

#[cfg(feature = "alloc")]
use alloc::{string::String, vec::Vec};
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::num::NonZeroU64;
use core::ptr::copy_nonoverlapping;

use crate::limits::NAME_CAPACITY;
use crate::tables::{SLOT, Wordlist};

/// Ties a [`Filled`] to its [`Room`]. Rooms are only lent to closures that take any `'r`, so what
/// such a closure gives back can only have come from the room that it got.
type Brand<'r> = PhantomData<fn(&'r ()) -> &'r ()>;

/// Space to write a name in. The last block of a word can reach [`SLOT`] bytes past the name.
pub(crate) struct Room<'r>(&'r mut [MaybeUninit<u8>], Brand<'r>);

/// Proof that a room begins with this many bytes of UTF-8, and has [`SLOT`] more.
pub(crate) struct Filled<'r>(usize, Brand<'r>);

impl<'r> Room<'r> {
    /// The most bytes that a name in it can have.
    #[inline(always)]
    pub(crate) fn capacity(&self) -> usize {
        self.0.len().saturating_sub(SLOT)
    }

    /// Starts a name of words, which must fit.
    #[inline(always)]
    pub(crate) fn join(self, separator: &str) -> Joiner<'r, '_> {
        assert!(self.0.len() >= SLOT);
        let lead = separator.bytes().next().unwrap_or(0);
        Joiner { room: self, len: 0, separator, lead, gap: 0 }
    }

    /// Writes the first `len` bytes of `text`, lowest first.
    #[inline(always)]
    pub(crate) fn ascii(self, (text, len): (u128, usize)) -> Filled<'r> {
        // The mask makes all 16 bytes ASCII, whatever the caller gave.
        let ascii = (text & u128::from_le_bytes([0x7f; 16])).to_le_bytes();
        self.0[..2 * SLOT][..16].copy_from_slice(&ascii.map(MaybeUninit::new));
        Filled(len.min(16), PhantomData)
    }

    /// Writes `text`, if it fits.
    #[cfg(feature = "serde")]
    pub(crate) fn copy(self, text: &str) -> Option<Filled<'r>> {
        let room = self.0.get_mut(..text.len() + SLOT)?;
        room.iter_mut().zip(text.bytes()).for_each(|(slot, byte)| _ = slot.write(byte));
        Some(Filled(text.len(), PhantomData))
    }
}

/// Invariant: the room begins with `len` bytes of UTF-8, and has [`SLOT`] more.
pub(crate) struct Joiner<'r, 's> {
    room: Room<'r>,
    len: usize,
    separator: &'s str,
    /// The separator's first byte.
    lead: u8,
    /// The separator's length, or zero before the first word.
    gap: usize,
}

impl<'r> Joiner<'r, '_> {
    #[inline(always)]
    pub(crate) fn push(&mut self, list: Wordlist<'_>, index: usize) {
        let ((start, len), at) = (list.span(index), self.len + self.gap);
        assert!(at + len <= self.room.0.len() - SLOT);
        // SAFETY: each write ends within SLOT bytes of `at + len`, which was just checked. In
        // `WordTable::new`, every word was found to be whole characters of the text, not empty,
        // and followed by SLOT bytes. So each read is in bounds too, and what is written up to
        // `at + len` is a whole separator and a whole word. If there is no gap, the word covers
        // `lead`.
        unsafe {
            let (out, word) =
                (self.room.0.as_mut_ptr().cast::<u8>(), list.text().as_ptr().add(start));
            out.add(self.len).write(self.lead);
            copy_nonoverlapping(word, out.add(at), SLOT);
            if self.gap > 1 || len > SLOT {
                copy_long(self.separator.as_ptr(), self.gap, word, len, out.add(self.len));
            }
        }
        (self.len, self.gap) = (at + len, self.separator.len());
    }

    #[inline(always)]
    pub(crate) fn finish(self) -> Filled<'r> {
        Filled(self.len, PhantomData)
    }
}

/// Copies a separator and a word exactly. It is out of line to keep registers free in the loop.
///
/// # Safety
///
/// Each pointer is good for its length, and `out` for both.
#[cold]
#[inline(never)]
unsafe fn copy_long(separator: *const u8, gap: usize, word: *const u8, len: usize, out: *mut u8) {
    // SAFETY: the caller promises it.
    unsafe {
        copy_nonoverlapping(separator, out, gap);
        copy_nonoverlapping(word, out.add(gap), len);
    }
}

/// Invariant: `bytes[..len]` is initialised UTF-8.
#[derive(Clone, Copy)]
#[repr(C, align(16))]
pub(crate) struct Buffer {
    bytes: [MaybeUninit<u8>; NAME_CAPACITY + SLOT],
    /// One more than the length. Zero is then free to mark the `Err` of a `Result<Name, _>`, which
    /// keeps the text at the aligned start, where moving it is fastest.
    end: NonZeroU64,
}

impl Buffer {
    #[inline(always)]
    pub(crate) fn fill<E>(
        write: impl for<'r> FnOnce(Room<'r>) -> Result<Filled<'r>, E>,
    ) -> Result<Self, E> {
        let mut buffer = MaybeUninit::<Self>::uninit();
        let fields = buffer.as_mut_ptr();
        // SAFETY: the first field may be uninitialised. `Filled` proves the invariant, and `end`
        // is set. A struct literal would do, but the compiler then fills unused bytes with zeros.
        unsafe {
            let Filled(len, _) = write(Room(&mut (*fields).bytes, PhantomData))?;
            (&raw mut (*fields).end).write(NonZeroU64::new_unchecked(len as u64 + 1));
            Ok(buffer.assume_init())
        }
    }

    #[inline(always)]
    pub(crate) fn as_str(&self) -> &str {
        // SAFETY: this is the type's invariant.
        unsafe { text(&self.bytes, (self.end.get() - 1) as usize) }
    }

    /// One size of allocation and of copy for nearly all names spares the processor two guesses.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn into_string(self) -> String {
        const USUAL: usize = 48;
        let len = self.as_str().len();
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
}

/// # Safety
///
/// `bytes[..len]` is initialised UTF-8.
#[inline(always)]
unsafe fn text(bytes: &[MaybeUninit<u8>], len: usize) -> &str {
    // SAFETY: the caller promises it.
    unsafe { str::from_utf8_unchecked(core::slice::from_raw_parts(bytes.as_ptr().cast(), len)) }
}

/// Writes into `bytes`, and lends the text.
#[inline(always)]
pub(crate) fn on_stack<E>(
    bytes: &mut [MaybeUninit<u8>],
    write: impl for<'r> FnOnce(Room<'r>) -> Result<Filled<'r>, E>,
) -> Result<&str, E> {
    let Filled(len, _) = write(Room(bytes, PhantomData))?;
    // SAFETY: `Filled` proves it.
    Ok(unsafe { text(bytes, len) })
}

/// Writes up to `capacity` bytes straight onto the end of `out`.
#[cfg(feature = "alloc")]
#[inline(always)]
pub(crate) fn append<E>(
    out: &mut Vec<u8>,
    capacity: usize,
    write: impl for<'r> FnOnce(Room<'r>) -> Result<Filled<'r>, E>,
) -> Result<(), E> {
    out.reserve(capacity + SLOT);
    let len = on_stack(&mut out.spare_capacity_mut()[..capacity + SLOT], write)?.len();
    // SAFETY: that many bytes of the spare capacity were initialised.
    unsafe { out.set_len(out.len() + len) };
    Ok(())
}

/// Writes up to `capacity` bytes straight into a new string.
#[cfg(feature = "alloc")]
#[inline(always)]
pub(crate) fn string<E>(
    capacity: usize,
    write: impl for<'r> FnOnce(Room<'r>) -> Result<Filled<'r>, E>,
) -> Result<String, E> {
    let mut bytes = Vec::with_capacity(capacity + SLOT);
    let len = on_stack(bytes.spare_capacity_mut(), write)?.len();
    // SAFETY: that many bytes of the capacity were initialised, and are UTF-8.
    unsafe {
        bytes.set_len(len);
        Ok(String::from_utf8_unchecked(bytes))
    }
}
