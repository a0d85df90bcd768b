//! What is worth saying once about the digests that were named.

use sayhash::{Error, Namer};
use sayhash_parse::Digest;
use sayhash_runtime::Count;

use crate::options::{Options, gives_prefix};
use crate::streams::console::{Console, Outcome};

pub(crate) struct Advice {
    is_mix_due: bool,
    unnamed: Option<(usize, Error)>,
}

impl Advice {
    pub(crate) fn new(namer: &Namer<'_>, options: &Options) -> Self {
        Self { is_mix_due: gives_prefix(namer.scheme()) && !options.mix, unnamed: None }
    }

    /// Says that time-ordered UUIDs need `--mix`, if this is the first of them.
    #[inline(always)]
    pub(crate) fn consider(
        &mut self,
        digest: &Digest<'_>,
        is_written_as_uuid: impl FnOnce() -> bool,
        console: &mut Console<'_>,
    ) -> Outcome {
        if !(self.is_mix_due && is_time_ordered(digest, is_written_as_uuid)) {
            return Ok(());
        }
        self.is_mix_due = false;
        console.note(
            "time-ordered UUIDs begin alike, so those made at about the same time share a name; \
             add --mix to tell them apart",
        )
    }

    /// Counts a digest in a text that has no name. That is no error: the user did not pick it.
    pub(crate) fn pass_over(&mut self, error: Error) {
        self.unnamed.get_or_insert((0, error)).0 += 1;
    }

    /// Says how many digests were passed over, and why the first was.
    pub(crate) fn finish(self, console: &mut Console<'_>) -> Outcome {
        let Some((count, error)) = self.unnamed else { return Ok(()) };
        let count = Count(count, "digest");
        console.note(format_args!("passed over {count} without a name; in the first, {error}"))
    }
}

/// Whether it is a UUID of version 6 or 7, which begin with their time.
#[inline]
fn is_time_ordered(digest: &Digest<'_>, is_written_as_uuid: impl FnOnce() -> bool) -> bool {
    let Some(id) = digest.bytes().and_then(|it| uuid::Uuid::from_slice(it).ok()) else {
        return false;
    };
    // One MD5 in 32 has the version and variant bits, but few also hold a time in this century.
    let is_recent =
        |time: uuid::Timestamp| (946_684_800..4_102_444_800).contains(&time.to_unix().0);
    (matches!(id.get_version_num(), 6 | 7) & (id.get_variant() == uuid::Variant::RFC4122))
        && (is_written_as_uuid() || id.get_timestamp().is_some_and(is_recent))
}
