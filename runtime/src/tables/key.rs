//! The number that a word is looked up by.

use sayhash_parse::words::fold_case;

/// A hash of `word` after [`fold_case`], taken eight bytes at a time.
///
/// A `&str` as the key would store each word twice, and cost a pointer and a relocation. The code
/// generator picks a `salt` with which no two words of a list have the same key.
#[inline]
pub fn word_key(word: &str, salt: u32) -> u32 {
    let factor = 0x9e37_79b9_7f4a_7c15_u64.wrapping_mul(2 * u64::from(salt) + 1);
    let add = |key: u64, block: u64| {
        // Multiplying only moves a bit upwards. The shift lets the last letters reach the low bits.
        let product = (key ^ block).wrapping_mul(factor);
        (product ^ product >> 32).wrapping_mul(factor)
    };
    let key = match only_block(word.as_bytes()) {
        Some(block) => add(0, block),
        None => fold_blocks(word, add),
    };
    (key >> 32) as u32
}

/// Hashes any word with `add`, eight bytes of its folded text at a time. Zeros fill the last block.
fn fold_blocks(word: &str, add: impl Fn(u64, u64) -> u64) -> u64 {
    let (mut key, mut block, mut filled) = (0, 0, 0);
    for c in fold_case(word) {
        for &byte in c.encode_utf8(&mut [0; 4]).as_bytes() {
            if filled == 8 {
                (key, block, filled) = (add(key, block), 0, 0);
            }
            (block, filled) = (block | u64::from(byte) << (8 * filled), filled + 1);
        }
    }
    add(key, block)
}

/// A short cut for a word of four to eight ASCII characters, as most are. It gives the one block that
/// [`fold_blocks`] would make of it, with no loop over the letters.
#[inline]
fn only_block(word: &[u8]) -> Option<u64> {
    let (first, last) = (word.first_chunk()?, word.last_chunk().filter(|_| word.len() <= 8)?);
    // Where the halves overlap, they have the same bytes.
    let [first, last] = [first, last].map(|half| u64::from(u32::from_le_bytes(*half)));
    let block = first | last << (8 * (word.len() - 4));
    let each = |byte: u8| u64::from_le_bytes([byte; 8]);
    // The top bit of each ASCII byte that is `lowest` or above.
    let at_least = |lowest: u8| (block + each(0x80 - lowest)) & each(0x80);
    // A small letter is its capital with the bit 0x20.
    (block & each(0x80) == 0).then(|| block | (at_least(b'A') ^ at_least(b'Z' + 1)) >> 2)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_word_has_the_same_block_either_way() {
        for (len, byte) in (4..=8).flat_map(|len| (0..0x80).map(move |byte| (len, byte))) {
            for at in 0..len {
                let mut word = *b"aZ@[`{Az";
                word[at] = byte;
                let folded = fold_blocks(str::from_utf8(&word[..len]).unwrap(), |_, block| block);
                assert_eq!(only_block(&word[..len]), Some(folded));
            }
        }
    }
}
