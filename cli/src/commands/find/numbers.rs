//! Text such as `9518846`, which may be a short id or a mere number, and the chance of a stranger.

use sayhash::Namer;
use sayhash::find::internal::{DigestCount, MOST_CHANCE, name_count};
use sayhash_parse::Digest;
use sayhash_runtime::inspect::{gives_prefix, pads};

use crate::streams::console::{Console, Outcome};

/// Two `clear` words or two `pet` words have so many names. One word would match every thousandth number.
const FEWEST_NAMES: f64 = 65_536.0;

/// Numbers have only 10 of the 16 hex digits. So in their first six digits, which make a `pet` name, they
/// lie about this many times closer together than digests do.
const CROWDING: f64 = 16.0;

/// Whether what may be a number is taken for a short id, and compared with the names of `namer`.
pub(super) fn takes_numbers(namer: &Namer<'_>) -> bool {
    gives_prefix(namer) && !pads(namer) && name_count(namer) >= FEWEST_NAMES
}

/// How many different digests a search has met, and how many that may be numbers.
#[derive(Default)]
pub(super) struct Seen {
    digests: DigestCount,
    numbers: DigestCount,
}

impl Seen {
    #[inline]
    pub(super) fn add(&mut self, digest: &Digest<'_>, may_be_a_number: bool) {
        if may_be_a_number { self.numbers.add(digest) } else { self.digests.add(digest) }
    }

    /// How many random digests had a chance to get a name of `namer`.
    pub(super) fn count(&self, namer: &Namer<'_>, has_found_a_number: bool) -> f64 {
        let weight = if has_found_a_number { CROWDING } else { takes_numbers(namer).into() };
        self.digests.estimate() + weight * self.numbers.estimate()
    }
}

/// Says so if a match may be a stranger's. So many `namesakes` would have the name by chance, on average.
pub(super) fn note_chance(namesakes: f64, console: &mut Console<'_>) -> Outcome {
    let how_often = match 1.0 - (-namesakes).exp() {
        ..=MOST_CHANCE => return Ok(()),
        chance @ ..=0.5 => format!("1 time in {:.0}", 1.0 / chance),
        _ => "more often than not".into(),
    };
    console.note(format_args!(
        "among this many digests, so short a name matches by chance {how_often}; check that the \
         line is the one you mean"
    ))
}
