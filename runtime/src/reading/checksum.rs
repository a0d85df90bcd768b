//! Lossless phrases: the digest's `clear` words, padding that marks its end, and a check word.
//!
//! docs/phrases.md specifies the format.

use super::phrase::Phrase;
use super::tokens::Tokens;
use crate::error::{Error, ReadError};
use crate::input::Digest;
use crate::limits::MAX_ENCODED_BYTES;
use crate::schemes::{Clear, Request, Rule};
use crate::tables::Places;

const WORD_BITS: usize = 10;
/// A one bit after the last byte, so that 4 bytes and 5 do not share a phrase.
const END_MARK: u8 = 0x80;
/// x^10 + x^3 + 1. It is primitive, so no two places in a phrase have the same weight.
const POLYNOMIAL: u16 = 0x409;

/// The phrase for `digest`, where `places` is the built-in `clear` list.
#[inline]
pub(crate) fn encode<'a>(
    digest: &Digest<'_>,
    separator: &'a str,
    places: &Places<'a>,
) -> Result<Phrase<'a>, Error> {
    let len = digest.whole_bytes()?;
    let bytes = digest.bytes().filter(|_| (1..=MAX_ENCODED_BYTES).contains(&len));
    let bytes = bytes.ok_or(Error::EncodeLength { bytes: len })?;
    let mut padded = [0; MAX_ENCODED_BYTES + 4];
    padded[..len].copy_from_slice(bytes);
    padded[len] = END_MARK;
    let (digits, words) = (2 * padded.len(), 8 * len / WORD_BITS + 1);
    let request = Request::counted(digits, words, places);
    let mut phrase = Phrase::new(*places, separator, Tokens::new("", separator, places));
    // A phrase has room for the 53 words of the longest digest.
    Clear::pick(request, &padded[..], |index| _ = phrase.push(index));
    let _ = phrase.push(check_word(phrase.indices()).into());
    phrase.payload = Some(len);
    Ok(phrase)
}

/// Checks words of the built-in `clear` list.
#[inline]
pub(crate) fn decode(mut phrase: Phrase<'_>) -> Result<Phrase<'_>, ReadError> {
    let [data @ .., last, check] = phrase.indices() else { return Err(ReadError::Check) };
    // The end mark is the lowest one bit of the last data word.
    let padding = last.trailing_zeros() as usize + 1;
    let bits = (WORD_BITS * (data.len() + 1)).saturating_sub(padding);
    let is_sound = padding <= WORD_BITS
        && bits.is_multiple_of(8)
        && (1..=MAX_ENCODED_BYTES).contains(&(bits / 8))
        && *check == check_word(&phrase.indices()[..=data.len()]);
    phrase.payload = Some(bits / 8);
    is_sound.then_some(phrase).ok_or(ReadError::Check)
}

/// A Reed–Solomon symbol over GF(2^10). Starting from 1 makes leading zero words count.
fn check_word(data: &[u16]) -> u16 {
    let times_x = |value: u16| (value << 1) ^ ((value >> (WORD_BITS - 1)) * POLYNOMIAL);
    times_x(data.iter().fold(1, |sum, word| times_x(sum) ^ word))
}
