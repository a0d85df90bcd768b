//! Decoding the commonest spellings without a branch on any digit: bare digits, and a UUID.

use core::hint::black_box;

use super::digest::Digest;
use super::source::DECODED;

const BLOCK: usize = 16;

/// The digest that `text` is, if it is spelled so.
#[inline(always)]
pub fn plain_digest(text: &[u8]) -> Option<Digest<'static>> {
    let mut bytes = [0; DECODED];
    decode_plain(text, &mut bytes).map(|digits| Digest::decoded(bytes, digits))
}

/// Fills the start of `bytes` and gives the number of digits, if `text` is spelled so.
#[inline(always)]
pub fn decode_plain(text: &[u8], bytes: &mut [u8; DECODED]) -> Option<usize> {
    match text.try_into() {
        Ok(digits) => decode::<32, 16>(digits, bytes.first_chunk_mut()?).then_some(32),
        Err(_) => decode_other(text, bytes),
    }
}

#[inline(never)]
fn decode_other(text: &[u8], bytes: &mut [u8; DECODED]) -> Option<usize> {
    let len = text.len();
    if len == 36 && [text[8], text[13], text[18], text[23]] == [b'-'; 4] {
        let mut digits = [0; 32];
        for (dashes, group) in [0..8, 8..12, 12..16, 16..20, 20..32].into_iter().enumerate() {
            digits[group.clone()].copy_from_slice(&text[group.start + dashes..group.end + dashes]);
        }
        return decode::<32, 16>(&digits, bytes.first_chunk_mut()?).then_some(32);
    }
    if !(4..=2 * DECODED).contains(&len) {
        return None;
    }
    let (blocks, rest) = text.as_chunks();
    let mut outputs = bytes.as_chunks_mut().0.iter_mut();
    let mut is_hex = true;
    for (block, output) in blocks.iter().zip(&mut outputs) {
        is_hex &= decode::<BLOCK, 8>(block, output);
    }
    if !rest.is_empty() {
        is_hex &= decode::<BLOCK, 8>(&padded(text, rest.len())?, outputs.next()?);
    }
    is_hex.then_some(len)
}

/// The last `count` bytes of `text`, followed by zero digits. Overlapping reads spare a `memcpy`.
#[inline(always)]
fn padded(text: &[u8], count: usize) -> Option<[u8; BLOCK]> {
    const ZEROS: u128 = u128::from_le_bytes([b'0'; BLOCK]);
    let digits = if let Some(last) = text.last_chunk() {
        u128::from_le_bytes(*last) >> (8 * (BLOCK - count))
    } else if let (Some(first), Some(last)) = (text.first_chunk(), text.last_chunk()) {
        let wide = |half: &[u8; 8]| u128::from(u64::from_le_bytes(*half));
        wide(first) | wide(last) << (8 * (count - 8))
    } else {
        let wide = |quarter: &[u8; 4]| u64::from(u32::from_le_bytes(*quarter));
        (wide(text.first_chunk()?) | wide(text.last_chunk()?) << (8 * (count - 4))).into()
    };
    Some((digits | ZEROS << (8 * count)).to_le_bytes())
}

/// Decodes `hex` into `bytes`, and returns whether it is all digits.
#[inline(always)]
fn decode<const DIGITS: usize, const BYTES: usize>(
    hex: &[u8; DIGITS],
    bytes: &mut [u8; BYTES],
) -> bool {
    let (mut nibbles, mut all) = ([[0; 2]; BYTES], true);
    for (nibble, &c) in nibbles.as_flattened_mut().iter_mut().zip(hex) {
        // Each of the two is over 15 unless `c` is of its kind.
        let digit = c.wrapping_add(u8::MAX - b'9').saturating_sub(6).wrapping_sub(0xf0);
        let letter = (c & !0x20).wrapping_sub(b'A').saturating_add(10);
        *nibble = digit.min(letter);
        all &= *nibble < 16;
    }
    for (byte, pair) in bytes.iter_mut().zip(nibbles) {
        let pair = u16::from_le_bytes(pair);
        *byte = (pair << 4 | pair >> 8) as u8;
    }
    // The compiler only uses vector instructions if the bytes have to reach memory.
    black_box(bytes);
    all
}
