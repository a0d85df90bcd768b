//! Choosing a writer: once when options are set, and again for a digest that it does not cover.

use super::writers::{Style, Writer, Writers, write_letters};
use crate::catalog::{Scheme, Setting};
use crate::error::{Error, unsupported};
use crate::input::DECODED;
use crate::schemes::{FEW, Request};
use crate::tables::Places;

/// The unrolled writer for a `Namer`'s options.
#[derive(Clone, Copy, Debug)]
pub(super) struct Plan {
    /// From this many digits up to those of [`DECODED`] bytes, every word is filled.
    least_digits: usize,
    capacity: u64,
    write: Writer,
}

impl Plan {
    /// It covers no digest.
    pub(super) const NONE: Self =
        Self { least_digits: usize::MAX, capacity: 0, write: write_letters };

    #[inline(always)]
    pub(super) const fn of(
        scheme: Scheme,
        places: &Places<'_>,
        separator: &str,
        words: usize,
    ) -> Self {
        let (Some(writers), ..=FEW) = (Writers::of(scheme), words) else { return Self::NONE };
        let bits = if places.widest() > 8 { places.widest() } else { 8 };
        Self {
            least_digits: (words * bits).div_ceil(4),
            capacity: capacity(places, separator, words),
            write: writers.unrolled(places, separator, words),
        }
    }

    /// The style for `request`, in the word scheme that this is the plan of.
    #[inline(always)]
    pub(super) fn style<'a>(
        &self,
        scheme: Scheme,
        places: &Places<'a>,
        separator: &'a str,
        request: Request<'_>,
    ) -> Result<Style<'a>, Error> {
        let (words, capacity, write) =
            if (self.least_digits..=2 * DECODED).contains(&request.digits) {
                (request.words, self.capacity, self.write)
            } else {
                let Some(writers) = Writers::of(scheme) else {
                    return Err(unsupported(scheme, Setting::EachWord));
                };
                let words = (writers.count)(&{ request })?;
                (words, capacity(places, separator, words), writers.any)
            };
        Ok(Style { places: *places, separator, words, capacity, write })
    }
}

#[inline(always)]
const fn capacity(places: &Places<'_>, separator: &str, words: usize) -> u64 {
    let gaps = (separator.len() as u64).saturating_mul(words.saturating_sub(1) as u64);
    gaps.saturating_add(places.longest() as u64 * words as u64)
}

impl Style<'_> {
    pub(super) const OF_LETTERS: Self = Self {
        places: Places::UNUSED,
        separator: "",
        words: 1,
        capacity: 16,
        write: write_letters,
    };

    /// Fails unless the longest such name fits `capacity`.
    #[inline(always)]
    pub(super) fn check_fits(&self, capacity: usize) -> Result<(), Error> {
        if self.capacity <= capacity as u64 {
            return Ok(());
        }
        match { self.places }.longest_name(self.words, self.separator) {
            longest if longest > capacity => Err(Error::NameTooLong { longest }),
            _ => Ok(()),
        }
    }
}
