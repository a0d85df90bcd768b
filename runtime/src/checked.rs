//! Lossless phrases: the digest's `clear` words, padding that marks its end, and a check word.
//!
//! docs/phrases.md specifies the format.

use crate::clear::Clear;
use crate::digest::Digest;
use crate::input::Held;
use crate::{Error, Input, Namer, Phrase, ReadError};

pub(crate) const MAX_ENCODED_BYTES: usize = 64;
const WORD_BITS: usize = 10;
/// A one bit after the last byte, so that 4 bytes and 5 do not share a phrase.
const END_MARK: u8 = 0x80;
/// x^10 + x^3 + 1. It is primitive, so no two places in a phrase have the same weight.
const POLYNOMIAL: u16 = 0x409;

/// The phrase for `input`, where `clear` is the built-in `clear` namer.
pub fn encode<'a>(clear: &Namer<'a>, input: Input<'_>) -> Result<Phrase<'a>, Error> {
    let list = clear.list("encode")?;
    let digest = input.digest(clear.scheme)?;
    let (bytes, len) = (digest.whole_bytes()?, digest.digits() / 2);
    let too_long = Error::EncodeLength { bytes: len };
    if !(1..=MAX_ENCODED_BYTES).contains(&len) {
        return Err(too_long);
    }
    let mut padded = [0; MAX_ENCODED_BYTES + 2];
    padded.iter_mut().zip(bytes.chain([END_MARK])).for_each(|(slot, byte)| *slot = byte);
    let namer = clear.words(8 * len / WORD_BITS + 1);
    let mut phrase = Phrase::new(list, clear.separator);
    for index in Clear::new(&namer, list.size(), Digest::Bytes(Held::Borrowed(&padded)))? {
        phrase.push(index, None).map_err(|_| too_long)?;
    }
    phrase.push(check_word(phrase.indices()).into(), None).map_err(|_| too_long)?;
    phrase.payload = Some(len);
    Ok(phrase)
}

/// Reads and checks a phrase, where `clear` is the built-in `clear` namer.
pub fn decode<'a>(clear: &Namer<'a>, text: &'a str) -> Result<Phrase<'a>, ReadError> {
    let mut phrase = clear.read(text)?;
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
