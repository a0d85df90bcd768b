//! What is worth saying once about the digests that were named.

use sayhash::{Error, Namer};
use sayhash_parse::{Digest, MIN_ID_DIGITS, is_time_ordered_uuid};
use sayhash_runtime::Count;
use sayhash_runtime::catalog::{Setting, takes};
use sayhash_runtime::inspect::gives_prefix;

use super::alike::{FirstDigests, is_short_id};
use crate::options::Options;
use crate::scan::{Form, Token};
use crate::streams::console::{Console, Outcome};

const USE_CLEAR: &str = "`-s clear` gives a short id the first words of its digest's name";

const UNRELATED: &str = "in this scheme, a short id and its commit have unrelated names; give full \
    ids, or use `-s pet` or `-s clear` without --mix";

pub(crate) const BEYOND_CHANCE: &str =
    "these digests share names far more often than hashes would, as public keys and counters do";

pub(crate) struct Advice<'a> {
    namer: Namer<'a>,
    first: FirstDigests,
    is_mix_due: bool,
    is_clear_due: bool,
    has_digests: bool,
    has_short_ids: bool,
    /// How many digests had no name, and why the first had none.
    unnamed: Option<(usize, String)>,
}

impl<'a> Advice<'a> {
    pub(crate) fn new(namer: &Namer<'a>, options: &Options) -> Self {
        Self {
            namer: *namer,
            first: FirstDigests::default(),
            is_mix_due: takes(namer.scheme(), Setting::Mix) && !options.mix,
            is_clear_due: !gives_prefix(namer),
            has_digests: false,
            has_short_ids: false,
            unnamed: None,
        }
    }

    /// Says that the ids need `--mix`, if this is the first to show it.
    #[inline(always)]
    pub(crate) fn consider(
        &mut self,
        digest: &Digest<'_>,
        form: impl Fn() -> Form,
        console: &mut Console<'_>,
    ) -> Outcome {
        if !self.is_mix_due {
            return Ok(());
        }
        if digest.digits() == 32 && gives_prefix(&self.namer) {
            let is_uuid = is_time_ordered(digest, || form() == Form::Uuid);
            if is_uuid || form() == Form::Ulid {
                let ids = if is_uuid { "time-ordered UUIDs" } else { "ULIDs" };
                let cause = "begin alike, so those made at about the same time share a name";
                return self.note_mix(&format!("{ids} {cause}"), console);
            }
        }
        match self.first.wants_more() && form().is_digest() && self.first.add(digest, &self.namer) {
            true => self.note_mix(BEYOND_CHANCE, console),
            false => Ok(()),
        }
    }

    /// Says once that `--mix` is needed, and why.
    pub(crate) fn note_mix(&mut self, cause: &str, console: &mut Console<'_>) -> Outcome {
        match std::mem::take(&mut self.is_mix_due) {
            true => console.note(format_args!("{cause}; add --mix to tell them apart")),
            false => Ok(()),
        }
    }

    /// The same for a digest in a text.
    #[inline(always)]
    pub(crate) fn consider_token(
        &mut self,
        token: &Token<'_>,
        digest: &Digest<'_>,
        console: &mut Console<'_>,
    ) -> Outcome {
        self.has_digests |= token.form.is_digest();
        self.has_short_ids |= token.form.is_digest() && is_short_id(digest);
        self.consider(digest, || token.form, console)
    }

    /// Says that a short id has an unrelated name, if `line` is the first like `fd46b6b1 Fix it`, as
    /// `git log --oneline` prints it. In `fd46b6b1  notes.txt`, or alone, the digits may be a checksum.
    #[inline(always)]
    pub(crate) fn consider_line(
        &mut self,
        digits: usize,
        line: &[u8],
        console: &mut Console<'_>,
    ) -> Outcome {
        let has_subject = || match line.get(digits..) {
            None | Some([] | [b'\r' | b'\n', ..] | [b' ', b' ' | b'*', ..]) => false,
            Some(_) => true,
        };
        if digits < 16 && has_subject() { self.note_unrelated(console) } else { Ok(()) }
    }

    /// The same if the text that was searched held a short id.
    pub(crate) fn note_if_ids_were_short(&mut self, console: &mut Console<'_>) -> Outcome {
        if self.has_short_ids { self.note_unrelated(console) } else { Ok(()) }
    }

    fn note_unrelated(&mut self, console: &mut Console<'_>) -> Outcome {
        if std::mem::take(&mut self.is_clear_due) { console.note(UNRELATED) } else { Ok(()) }
    }

    /// The message for `error`. The first that is about a short id names a scheme that takes one.
    #[cold]
    pub(crate) fn explain(&mut self, error: Error) -> String {
        let is_short_id =
            matches!(error, Error::TooFewBytes { bytes, .. } if bytes >= MIN_ID_DIGITS / 2);
        match is_short_id && std::mem::take(&mut self.is_clear_due) {
            true => format!("{error}. Also, {USE_CLEAR}"),
            false => error.to_string(),
        }
    }

    /// Counts a digest in a text that has no name. That is no error: the user did not pick it.
    pub(crate) fn pass_over(&mut self, cause: impl FnOnce() -> String) {
        match &mut self.unnamed {
            Some((count, _)) => *count += 1,
            None => self.unnamed = Some((1, cause())),
        }
    }

    /// Says so if the text that was searched held no digest, since then a search proves nothing.
    pub(crate) fn note_if_no_digest(&self, console: &mut Console<'_>) -> Outcome {
        if self.has_digests || console.has_failed() {
            return Ok(());
        }
        console
            .note("the input holds no digest; give text with hex digests, UUIDs or checksum lines")
    }

    /// Says how many digests were passed over, and why the first was.
    pub(crate) fn finish(self, console: &mut Console<'_>) -> Outcome {
        let Some((count, error)) = self.unnamed else { return Ok(()) };
        let count = Count(count, "digest");
        console.note(format_args!("passed over {count} without a name; in the first, {error}"))
    }
}

/// Whether it is a UUID of version 6 or 7, which begin with their time. With its dashes,
/// `017f22e2-79b0-7cc3-…` is one. Bare digits may be an MD5, and count only if their time is plausible.
#[inline]
fn is_time_ordered(digest: &Digest<'_>, is_written_as_uuid: impl FnOnce() -> bool) -> bool {
    let Some(id) = digest.bytes().and_then(|it| uuid::Uuid::from_slice(it).ok()) else {
        return false;
    };
    // One MD5 in 32 has the version and variant bits, but few also hold a time in this century.
    let is_recent =
        |time: uuid::Timestamp| (946_684_800..4_102_444_800).contains(&time.to_unix().0);
    is_time_ordered_uuid(id.as_bytes())
        && (is_written_as_uuid() || id.get_timestamp().is_some_and(is_recent))
}
