//! Noticing ids that begin with fixed bytes, as public keys and counters do.

use sayhash::Namer;
use sayhash::find::internal::name_count;
use sayhash_parse::Digest;
use sayhash_runtime::inspect::each_index;

/// So many digests are looked at, repeats included, and so many different ones are held.
const MAX_SEEN: usize = 1024;
const MAX_HELD: usize = 64;

/// A digest that shares its name with an earlier one gets a point for each leading digit that they share
/// beyond these. If the digests are sorted, it is one more, since neighbours share more digits.
const DIGITS_BY_CHANCE: usize = 5;
const ENOUGH_POINTS: usize = 3;

/// The first digests of an input.
///
/// `08021221021111aaaa` and `08021221039999bbbb` share a `pet` name and 9 digits, which is enough. Fewer
/// than 1 in 1,000 sorted lists of 200,000 hashes begin with so many points.
#[derive(Default)]
pub(super) struct FirstDigests {
    /// The digits of each, and a hash of its name.
    held: Vec<(Vec<u8>, usize)>,
    seen: usize,
    points: usize,
}

impl FirstDigests {
    #[inline(always)]
    pub(super) fn wants_more(&self) -> bool {
        self.seen < MAX_SEEN && self.held.len() < MAX_HELD
    }

    /// Adds `digest`, and says whether those so far share names far beyond chance.
    #[cold]
    pub(super) fn add(&mut self, digest: &Digest<'_>, namer: &Namer<'_>) -> bool {
        self.seen += 1;
        let bytes = digest.bytes().unwrap_or_default().iter();
        let mut digits = Vec::from_iter(bytes.flat_map(|byte| [byte >> 4, byte & 15]));
        let mut name = 0usize;
        let add_word = |index| name = name.wrapping_mul(65_537).wrapping_add(index);
        // A short id is the same digest as one that begins with it.
        digits.truncate(digest.digits());
        if each_index(namer, (*digest).into(), add_word).is_err()
            || self.held.iter().any(|(it, _)| it.starts_with(&digits) || digits.starts_with(it))
        {
            return false;
        }
        let namesakes = self.held.iter().filter(|(_, other)| *other == name);
        let shared =
            namesakes.map(|(it, _)| it.iter().zip(&digits).take_while(|(a, b)| a == b).count());
        // A name of one word is shared by chance, however alike the digests are. So only the digits that
        // a name holds count, and 3 more: 9 for `pet`, and 5 for one `pet` word.
        let shared = shared.max().unwrap_or(0).min((name_count(namer).log(16.0) + 3.5) as usize);
        self.held.push((digits, name));
        let is_sorted = self.held.is_sorted() || self.held.iter().rev().is_sorted();
        let points = shared.saturating_sub(DIGITS_BY_CHANCE + usize::from(is_sorted));
        // Hashes have letters, so numbers that share a name are enough.
        let are_numbers = self.held.iter().flat_map(|(it, _)| it).all(|&digit| digit < 10);
        let points = points.max(usize::from(are_numbers && shared > 0));
        // Two short ids such as `15af88a0c1` and `15af88a0c2` may be one with a typo.
        self.points += if is_short_id(digest) { points.min(1) } else { points };
        self.points >= ENOUGH_POINTS
    }
}

/// git prints up to about 13 digits of an id. From 16 on, a digest is more likely a 64-bit hash.
#[inline(always)]
pub(crate) fn is_short_id(digest: &Digest<'_>) -> bool {
    digest.digits() < 16
}

/// Whether it has no letter, and so is more likely a decimal number.
pub(super) fn is_decimal(digest: &Digest<'_>) -> bool {
    digest.bytes().is_some_and(|bytes| bytes.iter().all(|byte| byte >> 4 < 10 && byte & 15 < 10))
}
