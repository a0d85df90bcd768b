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

use crate::error::Error;
use crate::limits::NAME_CAPACITY;
use crate::tables::{SLOT, Wordlist};

/// So much of a separator is written as one integer.
const LEAD: usize = size_of::<u64>();

/// Ties a [`Filled`] to its [`Room`]. Rooms are only lent to closures that take any `'r`, so what
/// such a closure gives back can only have come from the room that it got.
type Brand<'r> = PhantomData<fn(&'r ()) -> &'r ()>;

/// Space to write a name in. The last block of a word can reach [`SLOT`] bytes past the name.
pub(crate) struct Room<'r>(&'r mut [MaybeUninit<u8>], Brand<'r>);

/// Proof that a room begins with this many bytes of UTF-8, and has [`SLOT`] more.
pub(crate) struct Filled<'r>(usize, Brand<'r>);

impl<'r> Room<'r> {
    /// Starts a name of words, which must fit.
    #[inline(always)]
    pub(crate) fn join(self, separator: &str) -> Joiner<'r, '_> {
        assert!(self.0.len() >= SLOT);
        let lead = separator.bytes().take(LEAD).rfold(0, |lead, byte| lead << 8 | u64::from(byte));
        let usual = if separator.len() > LEAD { 0 } else { 2 * SLOT };
        Joiner { room: self, next: 0, separator, lead, usual }
    }

    /// Writes words of lists whose longest has at most [`SLOT`] bytes, with a separator of at most
    /// one. The longest such name must fit.
    #[inline(always)]
    pub(crate) fn join_plain<const WORDS: usize>(
        self,
        words: [(Wordlist<'_>, usize); WORDS],
        separator: &str,
    ) -> Filled<'r> {
        let (gap, lead) = (separator.len(), separator.bytes().next().unwrap_or(0));
        let (mut most, mut at) = (0, 0);
        for (list, _) in words {
            assert!(list.longest() <= SLOT);
            most += list.longest() + gap;
        }
        assert!(gap <= 1 && WORDS > 0 && most + SLOT - gap <= self.0.len());
        for (list, index) in words {
            let (start, len) = list.span(index);
            // SAFETY: as in `Joiner::push`. No word is longer than its list's longest, so each
            // write ends within SLOT bytes of `most - gap`, and one block holds all of the word.
            unsafe {
                let out = self.0.as_mut_ptr().cast::<u8>().add(at);
                copy_nonoverlapping(list.text().as_ptr().add(start), out, SLOT);
                out.add(len).write(lead);
            }
            at += len + gap;
        }
        Filled(at - gap, PhantomData)
    }

    /// Writes the first `len` bytes of `text`, lowest first.
    #[inline(always)]
    pub(crate) fn ascii(self, (text, len): (u128, usize)) -> Filled<'r> {
        // The mask makes all 16 bytes ASCII, whatever the caller gave.
        let ascii = (text & u128::from_le_bytes([0x7f; 16])).to_le_bytes();
        self.0[..2 * SLOT][..16].copy_from_slice(&ascii.map(MaybeUninit::new));
        Filled(len.min(16), PhantomData)
    }

    /// Writes `text`, which must fit.
    #[cfg(feature = "serde")]
    pub(crate) fn copy(self, text: &str) -> Filled<'r> {
        let room = &mut self.0[..text.len() + SLOT];
        room.iter_mut().zip(text.bytes()).for_each(|(slot, byte)| _ = slot.write(byte));
        Filled(text.len(), PhantomData)
    }
}

/// Invariant: `next` is zero, or the room begins with UTF-8 that ends a separator's length before
/// it, and has [`SLOT`] more bytes. A separator of up to [`LEAD`] bytes is in place after that
/// text.
pub(crate) struct Joiner<'r, 's> {
    room: Room<'r>,
    /// Where the next word begins.
    next: usize,
    separator: &'s str,
    /// The separator's first bytes, the first lowest.
    lead: u64,
    /// The longest word for which two blocks and `lead` are all there is to write.
    usual: usize,
}

impl<'r> Joiner<'r, '_> {
    #[inline(always)]
    pub(crate) fn push(&mut self, list: Wordlist<'_>, index: usize) {
        let ((start, len), at) = (list.span(index), self.next);
        assert!(at + len <= self.room.0.len() - SLOT);
        // SAFETY: each write ends within SLOT bytes of `at + len`, which was just checked. In
        // `WordTable::new`, every word was found to be whole characters of the text, not empty,
        // and followed by SLOT bytes. So each read is in bounds too. What is written up to
        // `at + len` is a whole separator, unless `at` is zero, and a whole word.
        unsafe {
            let (out, word) =
                (self.room.0.as_mut_ptr().cast::<u8>().add(at), list.text().as_ptr().add(start));
            copy_nonoverlapping(word, out, SLOT);
            let last = len.saturating_sub(SLOT);
            copy_nonoverlapping(word.add(last), out.add(last), SLOT);
            if len > self.usual {
                copy_long(if at > 0 { self.separator } else { "" }, word, len, out);
            }
            out.add(len).cast::<[u8; LEAD]>().write(self.lead.to_le_bytes());
        }
        self.next = at + len + self.separator.len();
    }

    #[inline(always)]
    pub(crate) fn finish(self) -> Filled<'r> {
        Filled(self.next.saturating_sub(self.separator.len()), PhantomData)
    }
}

/// Copies a word to `out`, and a separator before it. It is out of line to keep registers free.
///
/// # Safety
///
/// `word` is good for `len`, and `out` for both.
#[cold]
#[inline(never)]
unsafe fn copy_long(separator: &str, word: *const u8, len: usize, out: *mut u8) {
    // SAFETY: the caller promises it.
    unsafe {
        copy_nonoverlapping(separator.as_ptr(), out.sub(separator.len()), separator.len());
        copy_nonoverlapping(word, out, len);
    }
}

/// Invariant: `bytes[..len]` is initialised UTF-8.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Buffer {
    /// A `Result<Name, Error>` keeps its error here. If that lay over the text, the compiler would
    /// move the text in pieces.
    spare: MaybeUninit<Error>,
    /// One more than the length. Zero is then free to mark the `Err`.
    end: NonZeroU64,
    bytes: [MaybeUninit<u8>; NAME_CAPACITY + SLOT],
}

impl Buffer {
    #[inline(always)]
    pub(crate) fn fill(write: impl for<'r> FnOnce(Room<'r>) -> Filled<'r>) -> Self {
        let mut bytes = [const { MaybeUninit::uninit() }; NAME_CAPACITY + SLOT];
        let Filled(len, _) = write(Room(&mut bytes, PhantomData));
        Self {
            spare: MaybeUninit::uninit(),
            end: NonZeroU64::MIN.saturating_add(len as u64),
            bytes,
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
pub(crate) fn on_stack(
    bytes: &mut [MaybeUninit<u8>],
    write: impl for<'r> FnOnce(Room<'r>) -> Filled<'r>,
) -> &str {
    let Filled(len, _) = write(Room(bytes, PhantomData));
    // SAFETY: `Filled` proves it.
    unsafe { text(bytes, len) }
}

/// Writes up to `capacity` bytes straight onto the end of `out`.
#[cfg(feature = "alloc")]
#[inline(always)]
pub(crate) fn append(
    out: &mut Vec<u8>,
    capacity: usize,
    write: impl for<'r> FnOnce(Room<'r>) -> Filled<'r>,
) {
    out.reserve(capacity + SLOT);
    let len = on_stack(&mut out.spare_capacity_mut()[..capacity + SLOT], write).len();
    // SAFETY: that many bytes of the spare capacity were initialised.
    unsafe { out.set_len(out.len() + len) };
}

/// Writes up to `capacity` bytes straight into a new string.
#[cfg(feature = "alloc")]
#[inline(always)]
pub(crate) fn string(
    capacity: usize,
    write: impl for<'r> FnOnce(Room<'r>) -> Filled<'r>,
) -> String {
    let mut bytes = Vec::with_capacity(capacity + SLOT);
    let len = on_stack(bytes.spare_capacity_mut(), write).len();
    // SAFETY: that many bytes of the capacity were initialised, and are UTF-8.
    unsafe {
        bytes.set_len(len);
        String::from_utf8_unchecked(bytes)
    }
}
