//! Which digests get no name, and what is worth saying once about the others.

use sayhash::error::Id;
use sayhash::{Error, Namer};
use sayhash_parse::{Clue, Digest, MIN_ID_DIGITS};
use sayhash_runtime::Count;
use sayhash_runtime::catalog::{Setting, takes};
use sayhash_runtime::inspect::{check_id, gives_prefix};

use super::alike::{FirstDigests, is_decimal, is_short_id};
use crate::options::Options;
use crate::scan::Token;
use crate::streams::console::{Console, Outcome};

pub(crate) const UNRELATED: &str = "in this scheme, a short id and its commit have unrelated names; give full \
    ids, or use `-s pet` or `-s clear` without --mix";

pub(crate) struct Advice<'a> {
    namer: Namer<'a>,
    first: FirstDigests,
    is_mix_due: bool,
    /// How many digests had no name, and why the first had none.
    unnamed: Option<(usize, String)>,
}

impl<'a> Advice<'a> {
    pub(crate) fn new(namer: &Namer<'a>, options: &Options) -> Self {
        let is_mix_due = takes(namer.scheme(), Setting::Mix) && !options.mix;
        Self { namer: *namer, first: FirstDigests::default(), is_mix_due, unnamed: None }
    }

    /// Fails if `digest` is visibly no hash, or is a short id that would not have its commit's name.
    #[inline(always)]
    pub(crate) fn check(
        &self,
        digest: &Digest<'_>,
        clue: Clue,
        is_among_text: impl FnOnce() -> bool,
    ) -> Result<(), String> {
        if is_short_id(digest) && !gives_prefix(&self.namer) && is_among_text() {
            return Err(UNRELATED.into());
        }
        check_id(&self.namer, digest, clue).map_err(|error| explain(error, digest))
    }

    /// The same for a token, which may also be damaged.
    #[inline(always)]
    pub(crate) fn check_token(&self, token: &Token<'_>, digest: &Digest<'_>) -> Result<(), String> {
        match token.damage {
            // Only the first cause is shown, and finding its position takes a pass over the line.
            Some(_) if self.unnamed.is_some() => Err(String::new()),
            Some(damage) => Err(token.explain(damage)),
            None => self.check(digest, token.clue(), || token.is_among_text()),
        }
    }

    /// Says that the digests share names, if `digest` is the first to show it.
    #[inline(always)]
    pub(crate) fn consider(&mut self, digest: &Digest<'_>, console: &mut Console<'_>) -> Outcome {
        let shows_it =
            self.is_mix_due && self.first.wants_more() && self.first.add(digest, &self.namer);
        if shows_it { self.note_sharing(digest, console) } else { Ok(()) }
    }

    /// Says once that digests such as this one share names beyond chance.
    pub(crate) fn note_sharing(
        &mut self,
        digest: &Digest<'_>,
        console: &mut Console<'_>,
    ) -> Outcome {
        if !std::mem::take(&mut self.is_mix_due) {
            return Ok(());
        }
        console.note(format_args!(
            "these digests share names far more often than hashes would, as public keys and counters do; {}",
            remedy(digest)
        ))
    }

    /// Counts a digest in a text that has no name. That is no error: the user did not pick it.
    pub(crate) fn pass_over(&mut self, cause: String) {
        self.unnamed.get_or_insert((0, cause)).0 += 1;
    }

    /// Says how many digests were passed over, and why the first was.
    pub(crate) fn finish(self, console: &mut Console<'_>) -> Outcome {
        let Some((count, error)) = self.unnamed else { return Ok(()) };
        let count = Count(count, "digest");
        console.note(format_args!("passed over {count} without a name; in the first, {error}"))
    }
}

/// The message for the `error` of `digest`, with the command's own ways out.
#[cold]
pub(crate) fn explain(error: Error, digest: &Digest<'_>) -> String {
    match error {
        Error::NotAHash(id @ Id::Ulid) => {
            format!("{}; name it with `sayhash -f text`, or add --mix", id.cause())
        }
        Error::NotAHash(id @ Id::NoHashLength) => format!("{}; {}", id.cause(), remedy(digest)),
        Error::NotAHash(id) => format!("{}; add --mix", id.cause()),
        Error::TooFewBytes { .. } if digest.digits() == MIN_ID_DIGITS => {
            format!(
                "{error}. Also, `-s clear` gives a short id the first words of its digest's name"
            )
        }
        _ => error.to_string(),
    }
}

/// How ids such as this one get names of their own. `--mix` needs whole bytes.
fn remedy(digest: &Digest<'_>) -> &'static str {
    match is_decimal(digest) || digest.digits() % 2 == 1 {
        true => "name such ids with `sayhash -f text`",
        false => "add --mix",
    }
}

/// Says so if a text that was searched held no digest, since then the search proves nothing.
pub(crate) fn note_if_no_digest(has_digests: bool, console: &mut Console<'_>) -> Outcome {
    if has_digests || console.has_failed() {
        return Ok(());
    }
    console.note("the input holds no digest; give text with hex digests, UUIDs or checksum lines")
}
