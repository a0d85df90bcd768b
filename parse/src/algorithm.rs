//! How long the digests of each algorithm are.

use crate::text::{count, split_before, strip_prefix};

/// The bytes in a digest of the algorithm that `label` names, if that is known and fixed. So
/// `SHA2-256` gives 32, and `crc32` and `sha256sum` give nothing.
pub fn digest_len(label: &str) -> Option<usize> {
    let label = strip_prefix(label, "hmac-").unwrap_or(label);
    let (family, variant) = split_before(label, |b| !b.is_ascii_alphabetic());
    let is = |name: &str| strip_prefix(family, name).is_some_and(str::is_empty);
    let variant = variant.strip_prefix('-').unwrap_or(variant);
    match variant.as_bytes() {
        [b'4' | b'5'] if is("md") => return Some(16),
        [b'1'] if is("sha") => return Some(20),
        // Go's hash of a module.
        [b'1'] if is("h") => return Some(32),
        [b'3'] if is("sm") => return Some(32),
        [b'2', b's' | b'S'] if is("blake") => return Some(32),
        [b'2', b'b' | b'B'] if is("blake") => return Some(64),
        _ => {}
    }
    // In these families the last number is the bits: SHA2-256, SHA512/224, BLAKE2b-160.
    let is_sized = ["sha", "blake", "ripemd", "rmd", "keccak"].into_iter().any(is)
        && variant.as_bytes().first().is_some_and(u8::is_ascii_digit)
        && count(variant, |b| !b.is_ascii_digit()) <= 2
        && count(variant, |b| b.is_ascii_digit() || b"-_/bBsSt".contains(b)) == variant.len();
    let number = |bits: usize, b: u8| match b {
        b'0'..=b'9' => (10 * bits + usize::from(b - b'0')).min(1000),
        _ => 0,
    };
    let bits = variant.bytes().fold(0, number);
    (is_sized && (8..=512).contains(&bits) && bits % 8 == 0).then_some(bits / 8)
}

/// Whether `digits` is a hash length: that of MD5, SHA-1, SHA-224, SHA-256, SHA-384 or SHA-512 in
/// hex. Many guesses rest on it, since unrelated digits seldom add up to one of these.
#[inline]
pub const fn is_hash_length(digits: usize) -> bool {
    matches!(digits, 32 | 40 | 56 | 64 | 96 | 128)
}
