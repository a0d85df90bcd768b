//! Short pronounceable names, as the current source of Python's regidi gives.
//!
//! For hex input, a blocklist or the names of the regidi 0.1.0 package, use [`REGIDI`] and
//! [`REGIDI_0_1`](crate::REGIDI_0_1).

use sayhash_runtime::internal::{Regidi, Tables, regidi_name};

use crate::{Key, Name, REGIDI, ReadError, Scheme, tables};

const TABLES: &Regidi<'_> = match tables::ALL[Scheme::Regidi as usize] {
    Tables::Regidi(tables, _) => tables,
    _ => panic!("the row of regidi has regidi's tables"),
};

/// Three syllables for the low 18 bits of an integer, or of bytes read as a big-endian integer.
///
/// ```
/// assert_eq!(sayhash::regidi::digest18(187065), "regidi");
/// assert_eq!(sayhash::regidi::digest18([0x01, 0xdf, 0x97]), "potato");
/// ```
#[inline]
pub fn digest18<Via>(value: impl Key<Via>) -> Name {
    regidi_name(TABLES, value.key(), false)
}

/// The same syllables, and two digits for the next 6 bits.
///
/// ```
/// assert_eq!(sayhash::regidi::digest24(-342730520), "raleca37");
/// ```
#[inline]
pub fn digest24<Via>(value: impl Key<Via>) -> Name {
    regidi_name(TABLES, value.key(), true)
}

/// The 18 or 24 bits that give this name, in any letter case.
///
/// ```
/// assert_eq!(sayhash::regidi::reverse("potato"), Ok(122775));
/// assert!(sayhash::regidi::reverse("banana!").is_err());
/// ```
pub fn reverse(name: &str) -> Result<u32, ReadError> {
    REGIDI.key(name)
}
