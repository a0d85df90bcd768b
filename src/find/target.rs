//! Whether a digest has the name that is wanted, in one scheme.

use alloc::string::String;
use alloc::vec::Vec;

use sayhash_parse::{Digest, MIN_ID_DIGITS};
use sayhash_runtime::inspect::{bounds, each_index, wordlists};

use super::reading::{Reading, Value};
use super::rules::Rules;
use crate::{Error, Hex, Namer, Short};

/// `9518846` may be a short id or a mere number. It is matched only by a name that fixes this many
/// bytes, as two `clear` words do. One word would match every thousandth number.
const BYTES_TO_TRUST: usize = 2;

#[derive(Debug)]
pub struct Target<'a> {
    namer: Namer<'a>,
    wanted: Wanted,
    /// The lowest and the highest digest of this name, if short ids count. `7528880` is too short for
    /// four `clear` words, and matches since some digest in this range begins with it.
    range: Option<[Hex; 2]>,
    /// Whether a word that may be a mere number is matched too.
    pub takes_numbers: bool,
}

#[derive(Debug)]
enum Wanted {
    Indices(Vec<usize>),
    Text(String),
}

impl<'a> Target<'a> {
    pub fn new(reading: &Reading<'a>, rules: Rules) -> Self {
        let mut namer = reading.namer;
        let (mut range, mut takes_numbers) = (None, false);
        let wanted = match &reading.value {
            Value::Words(phrase) => {
                if rules.takes_short_ids(&namer) {
                    (namer, range) = (namer.short(Short::Error), Some(bounds(phrase)));
                    takes_numbers =
                        phrase.prefix().is_some_and(|it| it.as_bytes().len() >= BYTES_TO_TRUST);
                }
                let index = |(place, word)| wordlists(&namer)?.at(place).index_of(word);
                Wanted::Indices(phrase.words().enumerate().filter_map(index).collect())
            }
            Value::Key(..) | Value::Twoten(_) => Wanted::Text(reading.name()),
        };
        Self { namer, wanted, range, takes_numbers }
    }

    /// Whether `digest` has the name. Text such as `9518846` `may_be_a_number`, and not an id.
    #[inline]
    pub fn matches(&self, digest: &Digest<'_>, may_be_a_number: bool) -> Result<bool, Error> {
        if may_be_a_number && !self.takes_numbers {
            return Ok(false);
        }
        match &self.wanted {
            Wanted::Indices(wanted) => {
                let (mut wanted, mut is_same) = (wanted.iter(), true);
                let named = each_index(&self.namer, (*digest).into(), |index| {
                    is_same &= wanted.next() == Some(&index)
                });
                match (named, &self.range) {
                    (Err(Error::TooFewDigits { .. }), Some(range))
                        if digest.digits() >= MIN_ID_DIGITS =>
                    {
                        Ok(is_within(digest, range))
                    }
                    _ => named.map(|()| is_same && wanted.len() == 0),
                }
            }
            Wanted::Text(wanted) => Ok(self.namer.name((*digest).into())?.to_name()? == *wanted),
        }
    }
}

/// Whether some digest in `range` begins with the digits of `id`.
fn is_within(id: &Digest<'_>, [lowest, highest]: &[Hex; 2]) -> bool {
    let nibbles = |bytes: &'_ [u8], at: usize| bytes[at / 2] >> (4 - at % 2 * 4) & 15;
    let digits = |bytes| (0..id.digits()).map(move |at| nibbles(bytes, at));
    id.bytes().is_some_and(|bytes| {
        digits(lowest.as_bytes()).le(digits(bytes)) && digits(bytes).le(digits(highest.as_bytes()))
    })
}
