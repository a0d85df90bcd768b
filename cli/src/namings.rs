//! Naming the digests that a scan finds, and the advice that goes with naming.

use sayhash::{Error, Input, Namer, Scheme};
use sayhash_runtime::internal::{Count, append};

use crate::console::{Console, Outcome, Stop};
use crate::digests::is_time_ordered;
use crate::options::Options;

/// Says once that `clear` needs `--mix` for time-ordered UUIDs.
pub(crate) struct MixAdvice {
    is_due: bool,
}

impl MixAdvice {
    pub(crate) fn new(options: &Options) -> Self {
        Self { is_due: options.scheme == Scheme::Clear && !options.mix }
    }

    #[inline]
    pub(crate) fn consider(&mut self, hex: &str, console: &mut Console<'_>) -> Outcome {
        if !self.is_due || !is_time_ordered(hex) {
            return Ok(());
        }
        self.is_due = false;
        console.note(
            "time-ordered UUIDs begin alike, so those made at about the same time share a name; \
             add --mix to tell them apart",
        )
    }
}

/// Names the digests found in a text. Those without a name are counted, and are no error: the user
/// did not pick them.
pub(crate) struct Namings<'a> {
    namer: Namer<'a>,
    advice: MixAdvice,
    name: Vec<u8>,
    unnamed: Option<(usize, Error)>,
}

impl<'a> Namings<'a> {
    pub(crate) fn new(namer: Namer<'a>, options: &Options) -> Self {
        Self { namer, advice: MixAdvice::new(options), name: Vec::new(), unnamed: None }
    }

    pub(crate) fn name(
        &mut self,
        hex: &str,
        console: &mut Console<'_>,
    ) -> Result<Option<&[u8]>, Stop> {
        self.advice.consider(hex, console)?;
        self.name.clear();
        let outcome = append(&self.namer, Input::hex(hex), &mut self.name);
        Ok(outcome
            .map_err(|error| self.unnamed.get_or_insert((0, error)).0 += 1)
            .ok()
            .map(|()| &self.name[..]))
    }

    /// Says how many digests had no name, and why the first had none.
    pub(crate) fn finish(self, console: &mut Console<'_>) -> Outcome {
        let Some((count, error)) = self.unnamed else { return Ok(()) };
        console.note(format_args!(
            "passed over {} without a name; in the first, {error}",
            Count(count, "digest")
        ))
    }
}
