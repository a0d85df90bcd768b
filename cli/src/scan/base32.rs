//! Two spellings with five bits to a character: ULIDs, and the hashes of Nix.

/// Crockford's alphabet, which ULIDs use.
const CROCKFORD: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const NIX: &[u8; 32] = b"0123456789abcdfghijklmnpqrsvwxyz";
const ULID_LEN: usize = 26;
/// With fewer letters from g to z, a word is taken for hex with a typo or two, and gets no name.
const MIN_NON_HEX: usize = 3;

fn value(alphabet: &[u8; 32], byte: u8) -> Option<u8> {
    alphabet.binary_search(&byte).ok().map(|index| index as u8)
}

fn is_not_hex(word: &[u8]) -> bool {
    word.iter().filter(|byte| !byte.is_ascii_hexdigit()).count() >= MIN_NON_HEX
}

/// Whether `word` is a ULID.
///
/// Other ids are 26 small letters and digits too. So one in small letters has to begin with `01`,
/// as the ULIDs of the years 2004 to 2039 do: `01kd62wygg14egt0hb70c1vp4f` is named, and
/// `4kd62wygg14egt0hb70c1vp4fa` is not.
#[inline]
pub(super) fn is_ulid(word: &[u8]) -> bool {
    let has = |is_in_case: fn(&u8) -> bool| word.iter().any(is_in_case);
    word.len() == ULID_LEN
        && matches!(word[0], b'0'..=b'7')
        && word.iter().all(|byte| value(CROCKFORD, byte.to_ascii_uppercase()).is_some())
        && is_not_hex(word)
        && (!has(u8::is_ascii_lowercase) || !has(u8::is_ascii_uppercase) && word.starts_with(b"01"))
}

/// Fills the first 16 of `bytes`, and gives the number of hex digits.
pub(super) fn decode_ulid(word: &[u8], bytes: &mut [u8]) -> Option<usize> {
    let number = word.iter().try_fold(0u128, |number, byte| {
        Some(number << 5 | u128::from(value(CROCKFORD, byte.to_ascii_uppercase())?))
    })?;
    bytes[..16].copy_from_slice(&number.to_be_bytes());
    Some(32)
}

/// Whether `word` is `len` bytes as Nix writes them.
pub(super) fn is_nix(word: &[u8], len: usize) -> bool {
    word.len() == (8 * len).div_ceil(5)
        && word.iter().all(|&byte| value(NIX, byte).is_some())
        && is_not_hex(word)
        && !is_rfc_4648(word, len)
}

/// Whether `word` is `len` bytes in the base32 of RFC 4648 too, which would give other bytes. Web
/// archives write a SHA-1 so. It has no `0`, `1`, `8` or `9`, and its spare bits are the last ones.
/// So `sha1:lz2sxhhzg6jzx7qbi6dykdlbn52wfpp4` could be either, and gets no name.
fn is_rfc_4648(word: &[u8], len: usize) -> bool {
    let value = |byte: &u8| b"abcdefghijklmnopqrstuvwxyz234567".iter().position(|it| it == byte);
    let spare_bits = 5 * word.len() - 8 * len;
    word.iter().all(|byte| value(byte).is_some())
        && word.last().and_then(value).is_some_and(|last| last % (1 << spare_bits) == 0)
}

/// Fills `bytes`, and gives the number of hex digits. Nix takes the bytes for a little-endian
/// number, so the last character has the low bits of the first byte.
pub(super) fn decode_nix(word: &[u8], bytes: &mut [u8]) -> Option<usize> {
    let (mut filled, mut pool, mut pooled) = (0, 0u16, 0);
    for &byte in word.iter().rev() {
        pool |= u16::from(value(NIX, byte)?) << pooled;
        pooled += 5;
        if pooled >= 8 {
            *bytes.get_mut(filled)? = pool as u8;
            (filled, pool, pooled) = (filled + 1, pool >> 8, pooled - 8);
        }
    }
    // The spare bits of the first character are zero.
    (pool == 0).then_some(2 * filled)
}
