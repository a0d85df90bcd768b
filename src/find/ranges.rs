//! From the names in a text to the digests that have them, for a database's index.

use alloc::vec::Vec;

use sayhash_parse::Digest;
use sayhash_runtime::inspect::{MAX_HEX_BYTES, bound, gives_prefix, hex, wordlists};

use super::code;
use super::error::Error;
use super::hit::How;
use super::message::names_in;
use super::names::Names;
use super::title_case::TypedName;
use crate::Namer;
use crate::reading::Hex;

/// The lowest and the highest digest of each name that a [`Search`](super::Search) sees in `text`.
///
/// Both ends are included, and have as many hex `digits` as your digests have. Bind an end as
/// [`as_bytes`](Hex::as_bytes), or as `to_string` for lower-case hex. For short ids of 7 or more digits,
/// a range holds those that agree with the name.
///
/// ```
/// let ranges = sayhash::find::ranges(&sayhash::PET, "Is Brave Otetr 236 late?", 8)?;
/// let (lowest, highest) = ranges[0];
/// assert_eq!(lowest, "15af8800");
/// assert_eq!(highest.as_bytes(), [0x15, 0xaf, 0x88, 0xff]);
/// # Ok::<(), sayhash::find::Error>(())
/// ```
///
/// # Errors
///
/// Unless the scheme is `clear` or `pet`, without `mix`. Also if `digits` are too few for a name or over
/// 256, if the text has over 100,000 characters, or if the namer's options are wrong.
pub fn ranges(namer: &Namer<'_>, text: &str, digits: usize) -> Result<Vec<(Hex, Hex)>, Error> {
    Error::check(namer, text)?;
    let lists = wordlists(namer).filter(|_| gives_prefix(namer)).ok_or(Error::NoRanges)?;
    let (zeros, len) = ([0; MAX_HEX_BYTES], digits.div_ceil(2));
    let has_a_name = code::check(&code::strict(*namer), &Digest::borrowed(&zeros, digits)).is_ok();
    if !(1..=MAX_HEX_BYTES).contains(&len) || !has_a_name {
        return Err(Error::Digits { digits });
    }
    // An unpaired last digit is the high half of its byte.
    let last_digit = if digits % 2 == 1 { 0x10 } else { 1 };
    let range = |code: Vec<usize>| {
        let indices = Vec::from_iter(code.iter().map(|&index| index as u16));
        let [mut lowest, highest] = [0, 0xff].map(|fill| {
            let mut bytes = bound(&lists, &indices, fill, len);
            bytes[len - 1] &= !(last_digit - 1);
            bytes
        });
        let name = Names::one(*namer, code, How::Exact);
        let has_the_name = |bytes: &[u8]| name.has(&Digest::borrowed(bytes, digits));
        // With 1,000 words, the second begins at 0.004189…. So `0041` still has the first, and `0042` is
        // the lowest digest of the second.
        let mut carry = if has_the_name(&lowest) { 0 } else { last_digit };
        for byte in lowest[..len].iter_mut().rev() {
            *byte = byte.wrapping_add(carry);
            carry = u8::from(*byte < carry);
        }
        // If digests are padded, some names belong to none.
        has_the_name(&highest).then(|| (hex(lowest, digits), hex(highest, digits)))
    };
    Ok(names_in(&TypedName::new(text), *namer).codes().into_iter().filter_map(range).collect())
}
