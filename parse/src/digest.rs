//! A parsed digest.

/// The most bytes that a [`Digest`] holds itself. That is the length of SHA-512.
pub const MAX_DECODED_BYTES: usize = 64;

/// The bytes of a digest. An unpaired last hex digit is the high half of a last byte.
#[derive(Clone, Copy, Debug)]
pub struct Digest<'a> {
    store: Store<'a>,
    digits: usize,
}

#[derive(Clone, Copy, Debug)]
enum Store<'a> {
    Borrowed(&'a [u8]),
    Decoded(Aligned),
    /// Hex digits and separators. There are too many to decode without an allocator, so they are
    /// decoded as they are read.
    Text(&'a [u8]),
}

/// Aligned as the other stores are, so that a digest is copied in whole words.
#[derive(Clone, Copy, Debug)]
#[repr(align(8))]
struct Aligned([u8; MAX_DECODED_BYTES]);

impl<'a> Digest<'a> {
    /// A digest of no digits.
    pub const EMPTY: Self = Self::new(&[]);

    /// All of `bytes`.
    #[inline]
    pub const fn new(bytes: &'a [u8]) -> Self {
        Self { store: Store::Borrowed(bytes), digits: 2 * bytes.len() }
    }

    /// The first `digits` hex digits of `bytes`, or all that it has.
    #[inline]
    pub const fn borrowed(bytes: &'a [u8], digits: usize) -> Self {
        let digits = if digits < 2 * bytes.len() { digits } else { 2 * bytes.len() };
        Self { store: Store::Borrowed(bytes.split_at(digits.div_ceil(2)).0), digits }
    }

    /// A copy of up to [`MAX_DECODED_BYTES`] bytes.
    #[inline]
    pub fn copied<const LEN: usize>(bytes: [u8; LEN]) -> Self {
        let mut copy = [0; MAX_DECODED_BYTES];
        copy[..LEN].copy_from_slice(&bytes);
        Self::decoded(copy, 2 * LEN)
    }

    #[inline]
    pub(crate) const fn decoded(bytes: [u8; MAX_DECODED_BYTES], digits: usize) -> Self {
        Self { store: Store::Decoded(Aligned(bytes)), digits }
    }

    /// The digest in `text`, which has this many digits and otherwise only separators.
    pub(crate) const fn of_text(text: &'a [u8], digits: usize) -> Self {
        if digits > 2 * MAX_DECODED_BYTES {
            return Self { store: Store::Text(text), digits };
        }
        let (mut bytes, mut filled, mut offset) = ([0; MAX_DECODED_BYTES], 0, 0);
        while 2 * filled < digits {
            (bytes[filled], offset) = read_text(text, offset);
            filled += 1;
        }
        Self::decoded(bytes, digits)
    }

    /// Has `decode` fill the bytes in place and give the number of digits, if it can. Decoding into
    /// another array and moving that here would make a name from hex up to a quarter slower.
    #[inline]
    pub(crate) fn decode_with(
        &mut self,
        decode: impl FnOnce(&mut [u8; MAX_DECODED_BYTES]) -> Option<usize>,
    ) -> bool {
        *self = Self::decoded([0; MAX_DECODED_BYTES], 0);
        let Store::Decoded(Aligned(bytes)) = &mut self.store else { return false };
        decode(bytes).map(|digits| self.digits = digits).is_some()
    }

    /// How many hex digits it has.
    #[inline]
    pub const fn digits(&self) -> usize {
        self.digits
    }

    /// The bytes, unless it was parsed from text and has over [`MAX_DECODED_BYTES`] of them.
    #[inline]
    pub const fn bytes(&self) -> Option<&[u8]> {
        match &self.store {
            Store::Borrowed(bytes) => Some(bytes),
            Store::Decoded(Aligned(bytes)) => Some(bytes.split_at(self.digits.div_ceil(2)).0),
            Store::Text(_) => None,
        }
    }

    /// Reads the bytes of any digest, from the first.
    #[inline]
    pub const fn reader(&self) -> Reader<'_> {
        let (bytes, text): (&[u8], &[u8]) = match &self.store {
            Store::Borrowed(bytes) => (bytes, &[]),
            Store::Decoded(Aligned(bytes)) => (bytes, &[]),
            Store::Text(text) => (&[], text),
        };
        Reader { bytes, text, offset: 0 }
    }

    /// At least the low 28 bits of the digest as one big-endian integer.
    #[inline]
    pub const fn low_bits(&self) -> u32 {
        let (mut value, mut left, mut reader) = (0, self.digits.div_ceil(2), self.reader());
        if left > 4 && reader.take(left - 4).is_some() {
            left = 4;
        }
        while left > 0 {
            value = value << 8 | reader.next_byte() as u32;
            left -= 1;
        }
        value >> (4 * (self.digits % 2))
    }
}

/// Reads a [`Digest`] from start to end.
#[derive(Clone, Copy, Debug)]
pub struct Reader<'a> {
    // One of these two is empty.
    bytes: &'a [u8],
    text: &'a [u8],
    /// How far it has read. A new reader of the same digest goes on from there if it is given this.
    pub offset: usize,
}

impl<'a> Reader<'a> {
    /// The next byte, or zero after the end.
    #[inline]
    pub const fn next_byte(&mut self) -> u8 {
        let byte;
        (byte, self.offset) = match self.offset < self.bytes.len() {
            true => (self.bytes[self.offset], self.offset + 1),
            false => read_text(self.text, self.offset),
        };
        byte
    }

    /// The next `count` bytes at once, unless the digest has fewer or is still text.
    #[inline]
    pub const fn take(&mut self, count: usize) -> Option<&'a [u8]> {
        let Some((read, _)) = self.bytes.split_at_checked(self.offset + count) else { return None };
        self.offset += count;
        Some(read.split_at(read.len() - count).1)
    }
}

/// The two digits of `text` from `offset` on, and the offset after them. It passes over separators,
/// and a missing digit is zero.
#[cold]
const fn read_text(text: &[u8], mut offset: usize) -> (u8, usize) {
    let (mut byte, mut wanted) = (0, 2);
    while wanted > 0 && offset < text.len() {
        let digit = digit_value(text[offset]);
        if digit < 16 {
            wanted -= 1;
            byte |= digit << (4 * wanted);
        }
        offset += 1;
    }
    (byte, offset)
}

/// The value of a hex digit, or over 15 for any other byte. It has no branch, so that a loop over
/// it compiles to vector instructions.
#[inline]
pub(crate) const fn digit_value(byte: u8) -> u8 {
    // Each of the two is over 15 unless the byte is of its kind.
    let digit = byte.wrapping_add(u8::MAX - b'9').saturating_sub(6).wrapping_sub(0xf0);
    let letter = (byte & !0x20).wrapping_sub(b'A').saturating_add(10);
    if digit < letter { digit } else { letter }
}
