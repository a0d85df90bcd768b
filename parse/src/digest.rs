//! A parsed digest.

/// The most bytes that a [`Digest`] holds itself. No usual hash is longer.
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
    Decoded([u8; MAX_DECODED_BYTES]),
    /// Hex digits and separators. There are too many to decode without an allocator, so they are
    /// decoded as they are read.
    Text(&'a [u8]),
}

impl<'a> Digest<'a> {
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
        Self { store: Store::Decoded(bytes), digits }
    }

    /// The digest in `text`, which has this many digits and otherwise only separators.
    pub(crate) const fn of_text(text: &'a [u8], digits: usize) -> Self {
        if digits > 2 * MAX_DECODED_BYTES {
            return Self { store: Store::Text(text), digits };
        }
        let (mut bytes, mut filled, mut offset) = ([0; MAX_DECODED_BYTES], 0, 0);
        while 2 * filled < digits {
            bytes[filled] = read_text(text, &mut offset);
            filled += 1;
        }
        Self::decoded(bytes, digits)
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
            Store::Decoded(bytes) => Some(bytes.split_at(self.digits.div_ceil(2)).0),
            Store::Text(_) => None,
        }
    }

    /// Reads the next byte of any digest, or zero after its end. `offset` keeps the place from one
    /// call to the next, and starts at zero.
    #[inline]
    pub const fn read_byte(&self, offset: &mut usize) -> u8 {
        let bytes = match &self.store {
            Store::Borrowed(bytes) => *bytes,
            Store::Decoded(bytes) => bytes,
            Store::Text(text) => return read_text(text, offset),
        };
        *offset += 1;
        if *offset <= bytes.len() { bytes[*offset - 1] } else { 0 }
    }

    /// At least the low 28 bits of the digest as one big-endian integer.
    #[inline]
    pub const fn low_bits(&self) -> u32 {
        let (mut value, mut left, mut offset) = (0, self.digits.div_ceil(2), 0);
        if left > 4 && self.bytes().is_some() {
            (offset, left) = (left - 4, 4);
        }
        while left > 0 {
            value = value << 8 | self.read_byte(&mut offset) as u32;
            left -= 1;
        }
        value >> (4 * (self.digits % 2))
    }
}

/// Reads the next two digits of `text`, passing over separators. A missing digit is zero.
const fn read_text(text: &[u8], offset: &mut usize) -> u8 {
    let (mut byte, mut wanted) = (0, 2);
    while wanted > 0 && *offset < text.len() {
        let digit = digit_value(text[*offset]);
        if digit < 16 {
            wanted -= 1;
            byte |= digit << (4 * wanted);
        }
        *offset += 1;
    }
    byte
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
