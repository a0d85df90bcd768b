//! A digest in base64, where a label says how long it is.

use crate::digest::{Digest, MAX_DECODED_BYTES};
use crate::error::Error;
use crate::text::locate;

/// The value of a character in the standard alphabet, or in the one for URLs.
fn value(byte: u8) -> Option<u8> {
    match byte {
        b'A'..=b'Z' => Some(byte - b'A'),
        b'a'..=b'z' => Some(byte - b'a' + 26),
        b'0'..=b'9' => Some(byte - b'0' + 52),
        b'+' | b'-' => Some(62),
        b'/' | b'_' => Some(63),
        _ => None,
    }
}

/// The characters that `bytes` take, without padding.
pub fn base64_len(bytes: usize) -> usize {
    (4 * bytes).div_ceil(3)
}

/// Whether `text`, which follows a label that calls for `len` bytes, is meant as base64.
///
/// With padding it always is. Without, hex with a typo or two is not, and nor are words, as in
/// `sha256-support` and `md5-based-password-hashing`. But the base64 of a real digest can look like
/// words, as `md5-FDFSRQXYQSZWTSJTOMtihw` does. So text of just the right length only counts as
/// words if it has a `-` or a `_`, which standard base64 lacks.
///
/// Without their padding, about 1 in 140,000 MD5s and 1 in 2 million SHA-1s in the alphabet for URLs are
/// thus taken for words, and 1 in 24 million MD5s for hex. They get no name.
pub fn is_base64(text: &[u8], len: usize) -> bool {
    let (mut non_hex, mut is_words, mut last) = (0, true, 0u8);
    let mut is_standard = text.len() == base64_len(len);
    for &byte in text {
        non_hex += usize::from(matches!(byte, b'g'..=b'z' | b'G'..=b'Z' | b'+' | b'/' | b'_'));
        is_standard &= byte.is_ascii_alphanumeric() || matches!(byte, b'+' | b'/');
        // A word has its capitals first and its digits last.
        is_words &= !(last.is_ascii_lowercase() && byte.is_ascii_uppercase()
            || last.is_ascii_digit() && byte.is_ascii_alphabetic());
        last = byte;
    }
    last == b'=' || non_hex >= 3 && (is_standard || !is_words)
}

/// The `len` bytes that `text` spells, with or without padding. It is a slice of `whole`, in which
/// errors give their positions.
pub fn base64_digest(whole: &str, text: &str, len: usize) -> Result<Digest<'static>, Error> {
    let bad = |at: usize| {
        let (position, found) = locate(whole, &text[at..]);
        Error::BadBase64 { position, found }
    };
    let padding = text.bytes().rev().take(2).take_while(|&b| b == b'=').count();
    let found = text.len() - padding;
    let (mut bytes, mut pool, mut pooled) = ([0; MAX_DECODED_BYTES], 0u32, 0);
    let mut slots = bytes.iter_mut();
    for (at, byte) in text.bytes().take(found).enumerate() {
        (pool, pooled) = (pool << 6 | u32::from(value(byte).ok_or_else(|| bad(at))?), pooled + 6);
        if pooled >= 8 {
            pooled -= 8;
            if let Some(slot) = slots.next() {
                *slot = (pool >> pooled) as u8;
            }
        }
    }
    let expected = base64_len(len.min(MAX_DECODED_BYTES));
    if found != expected {
        return Err(Error::DigestLength { position: locate(whole, text).0, found, expected });
    }
    // Encoders leave the spare bits of the last character at zero.
    if pool & ((1 << pooled) - 1) != 0 {
        return Err(bad(found - 1));
    }
    Ok(Digest::decoded(bytes, 2 * len.min(MAX_DECODED_BYTES)))
}
