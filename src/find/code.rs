//! Names as numbers, so that a digest's name can be compared without being spelled.
//!
//! The *code* of a name is the index of each of its words, so `[0x15, 0xaf, 0x88]` is that of
//! `brave-otter-236`. In a scheme without words, it is the name's bytes.

use alloc::string::String;
use alloc::vec::Vec;

use sayhash_parse::{Digest, MIN_ID_DIGITS};
use sayhash_runtime::inspect::{
    MAX_HEX_BYTES, each_index, gives_prefix, pads, separator, word_count, wordlists,
};
use sayhash_runtime::internal::sealed;

use crate::input::Input;
use crate::schemes::{Scheme, Short};
use crate::{Error, Namer};

/// Makes `code` that of the name of `input`.
#[inline]
pub(super) fn of(namer: &Namer<'_>, input: Input<'_>, code: &mut Vec<usize>) -> Result<(), Error> {
    code.clear();
    if wordlists(namer).is_some() {
        return each_index(namer, input, |index| code.push(index));
    }
    code.extend(namer.name(input)?.to_name()?.bytes().map(usize::from));
    Ok(())
}

/// The name that has this code.
pub(super) fn spell(namer: &Namer<'_>, code: &[usize]) -> String {
    let Some(lists) = wordlists(namer) else {
        return code.iter().map(|&byte| char::from(byte as u8)).collect();
    };
    let word = |(place, &index)| lists.at(place).words().nth(index);
    Vec::from_iter(code.iter().enumerate().filter_map(word)).join(separator(namer))
}

/// `namer`, but it fails for a digest that is too short, where it might have given fewer words. Its
/// pin does not keep it from spelling the start of a name.
pub(super) fn strict(namer: Namer<'_>) -> Namer<'_> {
    let namer = sealed(namer, None);
    if wordlists(&namer).is_none() || pads(&namer) { namer } else { namer.short(Short::Error) }
}

/// Whether `namer` gave this `error` for a digest that can still be matched, as the start of another.
fn is_short_id(namer: &Namer<'_>, error: Error) -> bool {
    matches!(error, Error::TooFewDigits { digits, .. } if digits >= MIN_ID_DIGITS)
        && gives_prefix(namer)
}

/// Fails if `digest` can match no name of `namer`.
pub(super) fn check(namer: &Namer<'_>, digest: &Digest<'_>) -> Result<(), Error> {
    match namer.name((*digest).into()) {
        Err(error) if !is_short_id(namer, error) => Err(error),
        _ => Ok(()),
    }
}

/// The codes that a digest can have.
#[derive(Debug, Default)]
pub(super) struct Codes {
    /// The first is its own, unless it is a short id.
    pub(super) ends: [Vec<usize>; 2],
    /// Whether it is too short for a name, as `7528880` is for four `clear` words. It then has each name
    /// between the two ends.
    pub(super) is_short_id: bool,
}

impl Codes {
    /// Makes these the codes of `digest`, if it has any.
    #[inline]
    pub(super) fn of(&mut self, namer: &Namer<'_>, digest: &Digest<'_>) -> Option<&Self> {
        let outcome = of(namer, (*digest).into(), &mut self.ends[0]);
        self.is_short_id = outcome.is_err();
        if let Err(error) = outcome {
            is_short_id(namer, error).then(|| span(namer, digest, &mut self.ends))??;
        }
        Some(self)
    }
}

/// Makes `ends` the codes of the first and the last name that a short id's digest can have. For
/// `7528880`, those are the names of `7528880000…` and `7528880fff…`.
fn span(namer: &Namer<'_>, id: &Digest<'_>, ends: &mut [Vec<usize>; 2]) -> Option<()> {
    let (bytes, mut highest) =
        (id.bytes().filter(|it| it.len() < MAX_HEX_BYTES)?, [0xff; MAX_HEX_BYTES]);
    highest[..bytes.len()].copy_from_slice(bytes);
    highest[id.digits() / 2] |= 0x0f;
    // A word holds at most two bytes, so no later one can change the name.
    let highest = &highest[..MAX_HEX_BYTES.min(bytes.len() + 2 * word_count(namer))];
    let namer = namer.short(Short::Pad);
    of(&namer, (*id).into(), &mut ends[0]).ok()?;
    of(&namer, Digest::new(highest).into(), &mut ends[1]).ok()
}

/// How many names of its length `namer` has.
pub fn name_count(namer: &Namer<'_>) -> f64 {
    match wordlists(namer) {
        Some(lists) => (0..word_count(namer)).map(|at| lists.at(at).size() as f64).product(),
        None if namer.scheme() == Scheme::Twoten => f64::from(1 << 16),
        None => f64::from(1 << regidi_length(&namer.string(Input::int(0)).unwrap_or_default())),
    }
}

/// The `length` of a regidi name, which ends in digits at 24.
pub fn regidi_length(name: &str) -> u32 {
    if name.contains(|c: char| c.is_ascii_digit()) { 24 } else { 18 }
}
