//! Naming into a `Name` or a `String`, with a short cut for four words of a common digest.
//!
//! All that does not fit the short cut goes the general way of `naming`. With a constant `Namer`, the
//! tests on its options fold away.

#[cfg(feature = "alloc")]
use alloc::{
    string::{String, ToString},
    vec::Vec,
};
use core::hint::black_box;

use crate::buffer::{Buffer, Joined};
use crate::input::Kind;
use crate::namer::Tables;
use crate::{AsBytes, Error, Input, Name, Namer, Scheme};

impl Namer<'_> {
    /// Names a digest in hex, in any form that [`Input::hex`] takes.
    ///
    /// Options whose longest name is over [`Name::CAPACITY`] need [`name`](Self::name).
    #[inline(always)]
    pub fn humanize(&self, hex: impl AsRef<str>) -> Result<Name, Error> {
        self.on_stack(Input::hex(hex.as_ref()))
    }

    /// Names a digest in memory.
    ///
    /// Options whose longest name is over [`Name::CAPACITY`] need [`name`](Self::name).
    #[inline(always)]
    pub fn humanize_bytes<Via>(&self, digest: impl AsBytes<Via>) -> Result<Name, Error> {
        self.on_stack(Input::bytes(&digest))
    }

    /// Names any kind of input as an owned string, of any length. Needs the `alloc` feature.
    ///
    /// It is faster than converting a [`Name`], since the words go straight to the heap.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn string(&self, input: Input<'_>) -> Result<String, Error> {
        match self.short_cut(&input) {
            Some(words) => Ok(words.into_string()),
            None => self.string_in_general(input),
        }
    }

    #[inline(always)]
    fn on_stack(&self, input: Input<'_>) -> Result<Name, Error> {
        match self.short_cut(&input).and_then(Buffer::join) {
            Some(buffer) => Ok(Name(buffer)),
            None => self.in_general(input),
        }
    }

    #[cold]
    #[inline(never)]
    fn in_general(&self, input: Input<'_>) -> Result<Name, Error> {
        self.name(input)?.to_name()
    }

    #[cfg(feature = "alloc")]
    #[cold]
    fn string_in_general(&self, input: Input<'_>) -> Result<String, Error> {
        let naming = self.name(input)?;
        Ok(naming.to_name().map_or_else(|_| naming.to_string(), String::from))
    }

    #[inline(always)]
    fn short_cut(
        &self,
        input: &Input<'_>,
    ) -> Option<Joined<'_, impl FnMut(usize) -> usize + use<>>> {
        let (Tables::Words(list), 4, false, Ok(())) =
            (&self.tables, self.words, self.mix, self.check())
        else {
            return None;
        };
        let (scheme, size) = (self.scheme, list.size());
        let indices = match &input.0 {
            Kind::Bytes(held) => indices(scheme, size, held.as_slice()),
            Kind::Hex(hex) => match hex.len() {
                32 => indices(scheme, size, &decode(hex, without_branches::<16>)?),
                36 => indices(scheme, size, &decode(hex, of_uuid)?),
                40 => indices(scheme, size, &decode(hex, of_digits::<20>)?),
                64 => indices(scheme, size, &decode(hex, of_digits::<32>)?),
                _ => None,
            },
            _ => None,
        }?;
        Some(Joined {
            list,
            separator: self.separator,
            count: 4,
            index: move |at: usize| indices[at],
        })
    }
}

/// Adds the name of `input` to `out`, as the command does for each line.
#[cfg(feature = "alloc")]
#[inline(always)]
pub fn append(namer: &Namer<'_>, input: Input<'_>, out: &mut Vec<u8>) -> Result<(), Error> {
    match namer.short_cut(&input) {
        Some(words) => words.append_to(out),
        None => {
            let naming = namer.name(input)?;
            match naming.to_name() {
                Ok(name) => out.extend_from_slice(name.as_bytes()),
                Err(_) => out.extend_from_slice(naming.to_string().as_bytes()),
            }
        }
    }
    Ok(())
}

#[inline(always)]
fn indices(scheme: Scheme, list_size: usize, bytes: &[u8]) -> Option<[usize; 4]> {
    match (scheme, bytes.len()) {
        (Scheme::Clear, _) => leading_bits(bytes, list_size),
        // Where 4 divides the length, `classic` and `humanhash3` fold alike.
        (_, 16) => Some(fold_quarters::<4>(bytes)),
        (_, 20) => Some(fold_quarters::<5>(bytes)),
        (_, 32) => Some(fold_quarters::<8>(bytes)),
        (_, 64) => Some(fold_quarters::<16>(bytes)),
        _ => None,
    }
}

#[inline(always)]
fn decode<const BYTES: usize>(
    hex: &str,
    fill: fn(&[u8], &mut [u8; BYTES]) -> bool,
) -> Option<[u8; BYTES]> {
    let mut bytes = [0; BYTES];
    let is_hex = fill(hex.as_bytes(), &mut bytes);
    // The compiler only uses vector instructions if the bytes have to reach memory.
    black_box(&mut bytes);
    is_hex.then_some(bytes)
}

// These two stay out of line, to keep each call site small.
#[inline(never)]
fn of_digits<const BYTES: usize>(hex: &[u8], bytes: &mut [u8; BYTES]) -> bool {
    without_branches(hex, bytes)
}

#[inline(never)]
fn of_uuid(uuid: &[u8], bytes: &mut [u8; 16]) -> bool {
    let Some(uuid) = uuid.first_chunk::<36>() else { return false };
    let mut digits = [0; 32];
    for (dashes, group) in [0..8, 8..12, 12..16, 16..20, 20..32].into_iter().enumerate() {
        digits[group.clone()].copy_from_slice(&uuid[group.start + dashes..group.end + dashes]);
    }
    without_branches(&digits, bytes) && [uuid[8], uuid[13], uuid[18], uuid[23]] == [b'-'; 4]
}

/// Decodes `hex` into `bytes`, and returns whether it is all digits.
#[inline(always)]
fn without_branches<const BYTES: usize>(hex: &[u8], bytes: &mut [u8; BYTES]) -> bool {
    let Some(hex) = hex.get(..2 * BYTES) else { return false };
    let (mut nibbles, mut all) = ([[0; 2]; BYTES], true);
    for (nibble, &c) in nibbles.as_flattened_mut().iter_mut().zip(hex) {
        // Each of the two is over 15 unless `c` is of its kind.
        let digit = c.wrapping_add(u8::MAX - b'9').saturating_sub(6).wrapping_sub(0xf0);
        let letter = (c & !0x20).wrapping_sub(b'A').saturating_add(10);
        *nibble = digit.min(letter);
        all &= *nibble < 16;
    }
    for (byte, pair) in bytes.iter_mut().zip(nibbles) {
        let pair = u16::from_le_bytes(pair);
        *byte = (pair << 4 | pair >> 8) as u8;
    }
    all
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
