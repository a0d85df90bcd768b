//! The commonest spellings, which are decoded a block at a time: bare hex digits, and a UUID.

use crate::digest::{Digest, MAX_DECODED_BYTES, digit_value};

/// The digits that are decoded at a time. A UUID has as many.
const BLOCK: usize = 32;

/// The digest that `text` is, if it is a UUID or up to 128 bare digits.
#[inline]
pub const fn plain_digest(text: &[u8]) -> Option<Digest<'static>> {
    let mut bytes = [0; MAX_DECODED_BYTES];
    match decode_plain(text, &mut bytes) {
        Some(digits) => Some(Digest::decoded(bytes, digits)),
        None => None,
    }
}

/// Reads a UUID or any number of bare digits, with white space around them. The error is the
/// position of the first character that does not belong, counting from 1.
pub const fn read_plain(text: &str) -> Result<Digest<'_>, usize> {
    let (lead, body) = (text.len() - text.trim_ascii_start().len(), text.trim_ascii().as_bytes());
    let (is_uuid, mut at, mut digits) = (uuid_digits(body).is_some(), 0, 0);
    while at < body.len() {
        if body[at].is_ascii_hexdigit() {
            digits += 1;
        } else if !(is_uuid && matches!(at, 8 | 13 | 18 | 23)) {
            return Err(lead + at + 1);
        }
        at += 1;
    }
    Ok(Digest::of_text(body, digits))
}

/// The same as [`plain_digest`], but it fills the start of `bytes` and gives the number of digits.
#[inline]
pub const fn decode_plain(text: &[u8], bytes: &mut [u8; MAX_DECODED_BYTES]) -> Option<usize> {
    let outputs = bytes.as_chunks_mut().0;
    if let Some(digits) = uuid_digits(text) {
        return if decode_block(&digits, &mut outputs[0]) { Some(BLOCK) } else { None };
    }
    if text.is_empty() || text.len() > 2 * MAX_DECODED_BYTES {
        return None;
    }
    let (blocks, rest) = text.as_chunks();
    let (mut is_hex, mut at) = (true, 0);
    while at < blocks.len() {
        is_hex &= decode_block(&blocks[at], &mut outputs[at]);
        at += 1;
    }
    if !rest.is_empty() {
        let mut padded = [b'0'; BLOCK];
        padded.split_at_mut(rest.len()).0.copy_from_slice(rest);
        is_hex &= decode_block(&padded, &mut outputs[at]);
    }
    if is_hex { Some(text.len()) } else { None }
}

/// `text` without its dashes, if it has the length and the dashes of a UUID.
#[inline]
const fn uuid_digits(text: &[u8]) -> Option<[u8; BLOCK]> {
    if text.len() != BLOCK + 4
        || !matches!([text[8], text[13], text[18], text[23]], [b'-', b'-', b'-', b'-'])
    {
        return None;
    }
    // Where each run of four digits begins.
    const STARTS: [usize; 8] = [0, 4, 9, 14, 19, 24, 28, 32];
    let (mut digits, mut at) = ([0; BLOCK], 0);
    while at < STARTS.len() {
        let run = text.split_at(STARTS[at]).1.split_at(4).0;
        digits.as_chunks_mut::<4>().0[at].copy_from_slice(run);
        at += 1;
    }
    Some(digits)
}

/// Decodes `hex` into `bytes`, and returns whether it is all digits. Both loops compile to vector
/// instructions.
#[inline(always)]
const fn decode_block(hex: &[u8; BLOCK], bytes: &mut [u8; BLOCK / 2]) -> bool {
    let (mut values, mut is_hex, mut at) = ([0; BLOCK], true, 0);
    while at < BLOCK {
        values[at] = digit_value(hex[at]);
        is_hex &= values[at] < 16;
        at += 1;
    }
    let (pairs, mut at) = (values.as_chunks().0, 0);
    while at < BLOCK / 2 {
        let pair = u16::from_le_bytes(pairs[at]);
        bytes[at] = (pair << 4 | pair >> 8) as u8;
        at += 1;
    }
    is_hex
}
