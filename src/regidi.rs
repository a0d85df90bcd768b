//! Short pronounceable names, as the current source of Python's regidi gives.
//!
//! For hex input, a blocklist or the names of the regidi 0.1.0 package, use [`REGIDI`] and
//! [`REGIDI_0_1`](crate::schemes::REGIDI_0_1).

use crate::error::ReadError;
use crate::input::Key;
use crate::schemes::REGIDI;
use crate::{Name, Namer};

/// Three syllables for the low 18 bits of an integer, or of bytes read as a big-endian integer.
///
/// ```
/// assert_eq!(sayhash::regidi::digest18(187065), "regidi");
/// assert_eq!(sayhash::regidi::digest18([0x01, 0xdf, 0x97]), "potato");
/// ```
#[inline]
pub fn digest18<Via>(value: impl Key<Via>) -> Name {
    name(&REGIDI, value.key().into())
}

/// The same syllables, and two digits for the next 6 bits.
///
/// ```
/// assert_eq!(sayhash::regidi::digest24(-342730520), "raleca37");
/// ```
#[inline]
pub fn digest24<Via>(value: impl Key<Via>) -> Name {
    name(&const { REGIDI.length(24) }, value.key().into())
}

#[inline(always)]
fn name(namer: &Namer<'_>, value: u32) -> Name {
    let name = namer.humanize_bytes(value.to_be_bytes());
    name.unwrap_or_else(|_| unreachable!("regidi names any number"))
}

/// The 18 or 24 bits that give this name, in any letter case.
///
/// ```
/// assert_eq!(sayhash::regidi::reverse("potato"), Ok(122775));
/// assert!(sayhash::regidi::reverse("banana!").is_err());
/// ```
///
/// # Errors
///
/// If no number has this name.
pub fn reverse(name: &str) -> Result<u32, ReadError> {
    REGIDI.key(name)
}
