//! `humanize` and `humanize_bytes`, with their short cut for four words of a common digest.
//!
//! All that does not fit the short cut goes through `Namer::name`. With a constant `Namer`, the
//! tests on its options fold away.

use crate::buffer::Buffer;
use crate::namer::Tables;
use crate::{AsBytes, Error, Input, Name, Namer, Scheme};

impl Namer<'_> {
    /// Names a digest in hex, in any form that [`Input::hex`] takes.
    ///
    /// Options whose longest name is over [`Name::CAPACITY`] need [`name`](Self::name).
    #[inline(always)]
    pub fn humanize(&self, hex: impl AsRef<str>) -> Result<Name, Error> {
        let hex = hex.as_ref();
        let indices = match hex.len() {
            32 => self.indices_of_hex::<16>(hex.as_bytes()),
            36 => without_dashes(hex.as_bytes()).and_then(|hex| self.indices_of_hex::<16>(&hex)),
            40 => self.indices_of_hex::<20>(hex.as_bytes()),
            64 => self.indices_of_hex::<32>(hex.as_bytes()),
            _ => None,
        };
        self.finish(indices, || Input::hex(hex))
    }

    /// Names a digest in memory.
    ///
    /// Options whose longest name is over [`Name::CAPACITY`] need [`name`](Self::name).
    #[inline(always)]
    pub fn humanize_bytes<Via>(&self, digest: impl AsBytes<Via>) -> Result<Name, Error> {
        let held = digest.hold();
        let bytes = held.as_slice();
        self.finish(self.indices(bytes), || Input::bytes(bytes))
    }

    #[inline(always)]
    fn finish<'i>(
        &self,
        indices: Option<[usize; 4]>,
        input: impl FnOnce() -> Input<'i>,
    ) -> Result<Name, Error> {
        if let (Some(indices), Tables::Words(list)) = (indices, &self.tables)
            && let Some(buffer) = Buffer::join(list, self.separator, 4, |at| indices[at])
        {
            return Ok(Name(buffer));
        }
        self.in_general(input())
    }

    #[inline(never)]
    fn in_general(&self, input: Input<'_>) -> Result<Name, Error> {
        self.name(input)?.to_name()
    }

    #[inline(always)]
    fn indices_of_hex<const BYTES: usize>(&self, hex: &[u8]) -> Option<[usize; 4]> {
        self.indices(&const_hex::decode_to_array::<_, BYTES>(hex).ok()?)
    }

    #[inline(always)]
    fn indices(&self, bytes: &[u8]) -> Option<[usize; 4]> {
        let (Tables::Words(list), 4, false, Ok(())) =
            (&self.tables, self.words, self.mix, self.check())
        else {
            return None;
        };
        match (self.scheme, bytes.len()) {
            (Scheme::Clear, _) => leading_bits(bytes, list.size()),
            // Where 4 divides the length, `classic` and `humanhash3` fold alike.
            (_, 16) => Some(fold_quarters::<4>(bytes)),
            (_, 20) => Some(fold_quarters::<5>(bytes)),
            (_, 32) => Some(fold_quarters::<8>(bytes)),
            (_, 64) => Some(fold_quarters::<16>(bytes)),
            _ => None,
        }
    }
}

/// The digits of a UUID, if its dashes are in place.
#[inline]
fn without_dashes(uuid: &[u8]) -> Option<[u8; 32]> {
    let mut digits = [0; 32];
    for (dashes, group) in [0..8, 8..12, 12..16, 16..20, 20..32].into_iter().enumerate() {
        digits[group.clone()].copy_from_slice(&uuid[group.start + dashes..group.end + dashes]);
    }
    ([uuid[8], uuid[13], uuid[18], uuid[23]] == [b'-'; 4]).then_some(digits)
}

#[inline(always)]
fn fold_quarters<const QUARTER: usize>(bytes: &[u8]) -> [usize; 4] {
    let quarters = bytes.as_chunks::<QUARTER>().0;
    let fold = |at: usize| {
        let (words, rest) = quarters[at].as_chunks();
        let word = words.iter().fold(0, |word, &next| word ^ u32::from_le_bytes(next));
        let half = word ^ word >> 16;
        usize::from(rest.iter().fold((half ^ half >> 8) as u8, |byte, next| byte ^ next))
    };
    [fold(0), fold(1), fold(2), fold(3)]
}

#[inline(always)]
fn leading_bits(bytes: &[u8], size: usize) -> Option<[usize; 4]> {
    let bits = u64::from_be_bytes(*bytes.first_chunk()?);
    let digit = |at: u32| (bits >> (64 - at * size.ilog2())) as usize & (size - 1);
    size.is_power_of_two().then(|| [digit(1), digit(2), digit(3), digit(4)])
}
