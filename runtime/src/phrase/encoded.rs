//! Lossless phrases: the digest's `clear` words, padding that marks its end, and a check word.
//!
//! docs/phrases.md specifies the format.

use sayhash_parse::Digest;

use super::{Hex, MAX_HEX_BYTES, Meaning, Phrase};
use crate::error::{Error, ReadError, check_whole_bytes};
use crate::limits::MAX_ENCODED_BYTES;
use crate::schemes::clear::Bits;
use crate::tables::Wordlists;

const WORD_BITS: usize = 10;
/// A one bit after the last byte, so that 4 bytes and 5 do not share a phrase.
const END_MARK: u8 = 0x80;
/// x^10 + x^3 + 1. It is primitive, so no two places in a phrase have the same weight.
const POLYNOMIAL: u16 = 0x409;

impl<'a> Phrase<'a> {
    /// The phrase for `digest`, where `lists` is the built-in `clear` list.
    #[inline]
    pub(crate) fn encode(
        digest: &Digest<'_>,
        separator: &'a str,
        lists: Wordlists<'a>,
    ) -> Result<Self, Error> {
        check_whole_bytes(digest)?;
        let len = digest.digits() / 2;
        let bytes = digest.bytes().filter(|_| (1..=MAX_ENCODED_BYTES).contains(&len));
        let bytes = bytes.ok_or(Error::EncodeLength { bytes: len })?;
        let mut marked = [0; MAX_ENCODED_BYTES + 1];
        marked[..len].copy_from_slice(bytes);
        marked[len] = END_MARK;

        // A phrase has room for the 53 words of the longest digest.
        let mut phrase = Self::new(lists, separator, Meaning::Prefix);
        let (words, marked) = (8 * len / WORD_BITS + 1, Digest::new(&marked));
        let (mut bits, mut reader) = (Bits::NONE, marked.reader());
        for index in &mut phrase.indices[..words] {
            *index = bits.take(&mut reader, WORD_BITS as u32) as u16;
        }
        phrase.indices[words] = check_word(&phrase.indices[..words]);
        (phrase.len, phrase.encoded_bytes) = (words + 1, Some(len));
        Ok(phrase)
    }

    /// Takes words of the built-in `clear` list as an encoded digest, if they pass its check.
    #[inline]
    pub(crate) fn verify(mut self) -> Result<Self, ReadError> {
        let [data @ .., last, check] = self.indices() else { return Err(ReadError::Check) };
        // The end mark is the lowest one bit of the last data word.
        let padding = last.trailing_zeros() as usize + 1;
        let bits = (WORD_BITS * (data.len() + 1)).saturating_sub(padding);
        let is_sound = padding <= WORD_BITS
            && bits.is_multiple_of(8)
            && (1..=MAX_ENCODED_BYTES).contains(&(bits / 8))
            && *check == check_word(&self.indices()[..=data.len()]);
        self.encoded_bytes = Some(bits / 8);
        is_sound.then_some(self).ok_or(ReadError::Check)
    }

    /// The `len` bytes of an encoded digest, which are just the bits of its words.
    pub(super) fn decoded(&self, len: usize) -> Hex {
        let (mut bytes, mut pool, mut pooled) = ([0; MAX_HEX_BYTES], 0u32, 0);
        let mut indices = self.indices().iter();
        for byte in &mut bytes[..len] {
            if pooled < 8 {
                pool = pool << WORD_BITS | indices.next().map_or(0, |&index| index.into());
                pooled += WORD_BITS;
            }
            pooled -= 8;
            *byte = (pool >> pooled) as u8;
        }
        Hex { bytes, digits: 2 * len }
    }
}

/// A Reed–Solomon symbol over GF(2^10). Starting from 1 makes leading zero words count.
fn check_word(data: &[u16]) -> u16 {
    let times_x = |value: u16| (value << 1) ^ ((value >> (WORD_BITS - 1)) * POLYNOMIAL);
    times_x(data.iter().fold(1, |sum, word| times_x(sum) ^ word))
}
