//! Reading a digest's bytes in order, in the ways that the schemes' rules need.

/// The most bytes that are decoded ahead of naming. No usual hash is longer.
pub const DECODED: usize = 64;

/// The bytes of a digest in order, and then zeros. A scheme's rule is written over this.
pub(crate) trait Source {
    /// The next byte.
    fn byte(&mut self) -> u8;

    /// The next eight bytes, first byte highest.
    fn eight(&mut self) -> u64 {
        (0..8).fold(0, |value, _| value << 8 | u64::from(self.byte()))
    }

    /// The XOR of the next `count` bytes.
    fn xor(&mut self, count: usize) -> u8 {
        (0..count).fold(0, |sum, _| sum ^ self.byte())
    }
}

impl Source for &[u8] {
    #[inline(always)]
    fn byte(&mut self) -> u8 {
        self.split_off_first().map_or(0, |byte| *byte)
    }

    #[inline(always)]
    fn eight(&mut self) -> u64 {
        if let Some((eight, rest)) = self.split_first_chunk() {
            *self = rest;
            return u64::from_be_bytes(*eight);
        }
        let mut rest = core::mem::take(self);
        let wide = |half: &[u8; 4]| u64::from(u32::from_be_bytes(*half));
        match (rest.first_chunk(), rest.last_chunk()) {
            (Some(first), Some(last)) => wide(first) << 32 | wide(last) << (64 - 8 * rest.len()),
            _ => wide(&[rest.byte(), rest.byte(), rest.byte(), 0]) << 32,
        }
    }

    /// Reads that overlap spare a loop over the last few bytes.
    #[inline(always)]
    fn xor(&mut self, count: usize) -> u8 {
        let Some(share) = self.split_off(..count) else {
            return xor_of_many(core::mem::take(self));
        };
        match (share, share.first_chunk(), share.last_chunk()) {
            (_, Some(&first), Some(&last)) if count <= 8 => {
                let last = u64::from(u32::from_le_bytes(last)) >> (64 - 8 * count);
                fold(u32::from_le_bytes(first) ^ last as u32)
            }
            (&[a, b], ..) => a ^ b,
            (&[a], ..) => a,
            (&[a, b, c], ..) => a ^ b ^ c,
            _ => xor_of_many(share),
        }
    }
}

#[inline(always)]
fn fold(sum: u32) -> u8 {
    let half = sum ^ sum >> 16;
    (half ^ half >> 8) as u8
}

#[inline(never)]
fn xor_of_many(bytes: &[u8]) -> u8 {
    let (mut rest, mut sum) = (bytes, 0);
    let Some(&last) = bytes.last_chunk() else {
        return bytes.iter().fold(0, |sum, byte| sum ^ byte);
    };
    while let Some((eight, more @ [_, ..])) = rest.split_first_chunk() {
        (sum, rest) = (sum ^ u64::from_le_bytes(*eight), more);
        // Vector code would take longer to set up than these few rounds take.
        core::hint::black_box(());
    }
    sum ^= u64::from_le_bytes(last) >> (64 - 8 * rest.len());
    fold((sum ^ sum >> 32) as u32)
}

/// A place in any digest.
#[derive(Clone, Debug)]
pub(crate) struct Cursor<'a> {
    pub(super) rest: &'a [u8],
    /// Whether `rest` is hex digits and separators.
    pub(super) is_text: bool,
}

impl<'a> Cursor<'a> {
    #[inline(always)]
    pub(crate) fn of(bytes: &'a [u8]) -> Self {
        Self { rest: bytes, is_text: false }
    }

    /// The bytes from here on, or nonsense if they are still text.
    #[inline(always)]
    pub(crate) fn raw(&self) -> &'a [u8] {
        self.rest
    }

    fn nibble(&mut self) -> u8 {
        while let Some(&byte) = self.rest.split_off_first() {
            if byte.is_ascii_alphanumeric() {
                return (byte & 15) + 9 * (byte >> 6);
            }
        }
        0
    }
}

impl Source for Cursor<'_> {
    #[inline(never)]
    fn byte(&mut self) -> u8 {
        match self.is_text {
            true => self.nibble() << 4 | self.nibble(),
            false => self.rest.split_off_first().map_or(0, |byte| *byte),
        }
    }
}
