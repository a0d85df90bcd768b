//! Every scheme, as a constant [`Namer`] and as a value to choose at run time.

use sayhash_runtime::internal;
pub use sayhash_runtime::{Scheme, Short};

use crate::input::AsBytes;
#[doc(no_inline)]
pub use crate::{CLASSIC, CLEAR, PET};
use crate::{Name, Namer, tables};

/// The names of Python's humanhash3, which folds some lengths differently from [`CLASSIC`].
pub const HUMANHASH3: Namer<'static> = namer(Scheme::Humanhash3);

/// The names of regidi's current source: `kagrafo`, or `raleca37` at length 24.
pub const REGIDI: Namer<'static> = namer(Scheme::Regidi);

/// The names of the regidi 0.1.0 package: `kagrafo`, or `raleca02` at length 24.
pub const REGIDI_0_1: Namer<'static> = namer(Scheme::Regidi01);

/// The names of the twoten crate: `ALFRED-035`.
pub const TWOTEN: Namer<'static> = namer(Scheme::Twoten);

/// The constant for a scheme that is chosen at run time. This links the tables of every scheme.
pub const fn namer(scheme: Scheme) -> Namer<'static> {
    internal::namer(scheme, tables::ALL[scheme as usize])
}

/// The [`TWOTEN`] name of any data: always ten bytes, with spaces before a short word.
///
/// ```
/// assert_eq!(sayhash::schemes::twoten(b"Hello, world!"), "ALFRED-035");
/// ```
#[inline]
pub fn twoten<Via>(data: impl AsBytes<Via>) -> Name {
    TWOTEN.humanize_bytes(data).unwrap_or_else(|_| unreachable!("twoten names any bytes"))
}

/// A new random UUID and its [`CLASSIC`] name.
///
/// ```
/// let (name, id) = sayhash::schemes::uuid();
/// assert_eq!(sayhash::humanize_bytes(id), Ok(name));
/// ```
///
/// # Panics
///
/// If the system has no source of random bytes, as `Uuid::new_v4` does.
#[cfg(feature = "uuid")]
pub fn uuid() -> (Name, uuid::Uuid) {
    let id = uuid::Uuid::new_v4();
    (CLASSIC.humanize_bytes(id).expect("16 bytes are enough for 4 words"), id)
}
