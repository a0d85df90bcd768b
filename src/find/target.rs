//! Whether a digest has the name that is wanted, in one scheme.

use crate::names::output::append;
use sayhash::{Error, Hex, Input, Namer, Short};
use sayhash_parse::Digest;
use sayhash_runtime::inspect::{bounds, each_index, gives_prefix, wordlists};

use crate::names::typed::{Reading, Value};
use crate::options::Options;
use crate::scan::Found;

/// `9518846` may be a short id or a mere number. It is matched only by a name that fixes this many
/// bytes, as two `clear` words do. One word would match every thousandth number.
const BYTES_TO_TRUST: usize = 2;

pub(super) struct Target<'a> {
    namer: Namer<'a>,
    wanted: Wanted,
    /// The lowest and the highest digest of this name, if short ids count. `7528880` is too short for
    /// four `clear` words, and matches since some digest in this range begins with it.
    range: Option<[Hex; 2]>,
    /// Whether a word that may be a mere number is matched too.
    takes_numbers: bool,
}

enum Wanted {
    Indices(Vec<usize>),
    Text { wanted: String, scratch: Vec<u8> },
}

/// Whether a short id says something about its digest's name, and the options let it.
pub(super) fn takes_short_ids(namer: &Namer<'_>, options: &Options) -> bool {
    gives_prefix(namer) && matches!(options.short, None | Some(Short::Keep))
}

impl<'a> Target<'a> {
    pub(super) fn new(reading: &Reading<'a>, options: &Options) -> Self {
        let mut namer = reading.namer;
        let text = |wanted| Wanted::Text { wanted, scratch: Vec::new() };
        let (mut range, mut takes_numbers) = (None, false);
        let wanted = match &reading.value {
            Value::Words(phrase) => {
                if takes_short_ids(&namer, options) {
                    (namer, range) = (namer.short(Short::Error), Some(bounds(phrase)));
                    takes_numbers =
                        phrase.prefix().is_some_and(|it| it.as_bytes().len() >= BYTES_TO_TRUST);
                }
                let index = |(place, word)| wordlists(&namer)?.at(place).index_of(word);
                Wanted::Indices(phrase.words().enumerate().filter_map(index).collect())
            }
            Value::Key(key, _) => text(namer.string(Input::int(*key)).unwrap_or_default()),
            Value::Twoten(name) => text(name.to_string()),
        };
        Self { namer, wanted, range, takes_numbers }
    }

    #[inline]
    pub(super) fn matches(&mut self, found: &Found<'_>) -> Result<bool, Error> {
        if !found.form.gets_a_name() && !self.takes_numbers {
            return Ok(false);
        }
        match &mut self.wanted {
            Wanted::Indices(wanted) => {
                let (mut wanted, mut is_same) = (wanted.iter(), true);
                let named = each_index(&self.namer, (*found.digest).into(), |index| {
                    is_same &= wanted.next() == Some(&index)
                });
                match (named, &self.range) {
                    (Err(Error::TooFewDigits { .. }), Some(range)) => {
                        Ok(is_within(found.digest, range))
                    }
                    _ => named.map(|()| is_same && wanted.len() == 0),
                }
            }
            Wanted::Text { wanted, scratch } => {
                scratch.clear();
                append(&self.namer, found.digest, scratch).map(|_| scratch == wanted.as_bytes())
            }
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
