//! Turns digests into names that people can read, say and remember.
//!
//! ```
//! use sayhash::{CLASSIC, Namer, human, humanize};
//!
//! // While compiling:
//! const BUILD: &str = human!("7528880a986c40e78c38115e640da2a1");
//! assert_eq!(BUILD, "three-georgia-xray-jig");
//!
//! // At run time, on the stack:
//! assert_eq!(humanize("7528880a-986c-40e7-8c38-115e640da2a1")?, BUILD);
//!
//! // With options:
//! const SIX: Namer = CLASSIC.words(6).separator(" ");
//! assert_eq!(
//!     SIX.humanize("7528880a986c40e78c38115e640da2a1")?,
//!     "high mango white oregon purple charlie",
//! );
//! # Ok::<(), sayhash::Error>(())
//! ```
//!
//! Each scheme is a constant [`Namer`]: [`CLASSIC`], [`HUMANHASH3`], [`CLEAR`], [`PET`],
//! [`REGIDI`], [`REGIDI_0_1`] and [`TWOTEN`]. A program links only the tables of those it uses. A scheme gives
//! the same names on every platform and in every release.
//!
//! A name is for display. It is neither a key nor a proof that two digests are equal: among 78,000
//! digests, two share a four-word `classic` name more often than not.
//!
//! # Features
//!
//! The crate is `no_std`, and allocates only for a `String` or a list that is read at run time.
//! Each feature only adds.
//!
//! | Feature | What it adds |
//! |---|---|
//! | `macros` (default) | `human!`, `commit!`, `namer!`, `wordlist!` and `blocklist!` |
//! | `std` (default) | `alloc`, and `io::Write` for [`Hasher`] |
//! | `unicode` (default) | `alloc`; reading a name back ignores accents. Only programs that read names link its tables |
//! | `alloc` | `Namer::string`; [`Name`] converts into `String` and compares with it |
//! | `sha256` | `mix`, and naming text and files in schemes other than `twoten` |
//! | `uuid` | `uuid()`, which makes a random UUID and names it |
//! | `serde` | Names serialise as strings |
//! | `lists` | `std`, `unicode`, and the `lists` module, which reads lists at run time |
//! | `ptrhash` | Nothing. The tables are the same whatever features phf has |
//!
//! A `no_std` program needs cargo's `resolver = "2"` or later, which is the default from the 2021
//! edition on. With resolver 1, the features of our build script reach the program, and `std` too.
#![no_std]

#[cfg(feature = "macros")]
mod macros;
pub mod regidi;
mod tables;

#[cfg(feature = "macros")]
pub use macros::commit;
use sayhash_runtime::internal;
pub use sayhash_runtime::{
    AsBytes, Blocklist, Correction, Error, Excerpt, Hasher, Hex, Input, Integer, Key, Name, Namer,
    Naming, ParseError, Phrase, ReadError, Scheme, Short, Wordlist, Words,
};

/// Reads and validates lists at run time, as the macros do while compiling.
///
/// ```
/// use sayhash::lists::{Lists, Source};
///
/// let pairs = Source::text("swap.txt", "undress,unwind");
/// let lists = Lists::new().substitutions(pairs).words(2).load()?;
/// assert_eq!(lists.namer().humanize("35e6")?, "double-unwind");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[cfg(feature = "lists")]
pub mod lists {
    pub use sayhash_codegen::{Case, Error, Lists, Loaded, Problem, Source};
}

/// What generated code refers to. It is not a stable interface.
#[doc(hidden)]
pub mod __internal {
    #[cfg(feature = "macros")]
    pub use sayhash_macros as macros;
    pub use sayhash_runtime::internal::{
        Constant, Lookup, Substitutes, WordTable, blocklist, phf, wordlist,
    };

    pub use crate::{Scheme, Short};

    /// The function alone: the macro of that name cannot be re-exported.
    pub const fn namer(scheme: Scheme) -> crate::Namer<'static> {
        crate::namer(scheme)
    }
}

/// The names of Python's humanhash and Ruby's wordhash: `three-georgia-xray-jig`.
pub const CLASSIC: Namer<'static> = namer(Scheme::Classic);

/// The names of Python's humanhash3, which folds some lengths differently from [`CLASSIC`].
pub const HUMANHASH3: Namer<'static> = namer(Scheme::Humanhash3);

/// Names made to be said aloud, which lead back to the digest: each word is its next 10 bits.
///
/// ```
/// use sayhash::CLEAR;
///
/// let name = CLEAR.humanize("7528880a986c40e78c38115e640da2a1")?;
/// assert_eq!(CLEAR.read(&name.to_uppercase())?.hex().to_string(), "7528880a98");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub const CLEAR: Namer<'static> = namer(Scheme::Clear);

/// An adjective, an animal and a number, which stand for the digest's first three bytes.
///
/// ```
/// use sayhash::PET;
///
/// assert_eq!(PET.humanize("15af88c")?, "brave-otter-236");
/// assert_eq!(PET.words(2).humanize("15af88c")?, "brave-otter");
/// assert_eq!(PET.read("Brave Otter 236")?.hex().to_string(), "15af88");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub const PET: Namer<'static> = namer(Scheme::Pet);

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

/// Four [`CLASSIC`] words for a digest in hex, in any form that [`Input::hex`] takes.
///
/// ```
/// let name = sayhash::humanize("sha256:7528880A986C40E78C38115E640DA2A1")?;
/// assert_eq!(name, "three-georgia-xray-jig");
/// # Ok::<(), sayhash::Error>(())
/// ```
#[inline]
pub fn humanize(hex: impl AsRef<str>) -> Result<Name, Error> {
    CLASSIC.humanize(hex)
}

/// Four [`CLASSIC`] words for a digest of four or more bytes: a slice, an array, a `Uuid` or a
/// hasher's output.
///
/// ```
/// let name = sayhash::humanize_bytes([96, 173, 141, 13, 135, 27, 96, 149, 128, 130, 151])?;
/// assert_eq!(name, "sodium-magnesium-nineteen-hydrogen");
/// # Ok::<(), sayhash::Error>(())
/// ```
#[inline]
pub fn humanize_bytes<Via>(digest: impl AsBytes<Via>) -> Result<Name, Error> {
    CLASSIC.humanize_bytes(digest)
}

/// The [`TWOTEN`] name of any data: always ten bytes, with spaces before a short word.
///
/// ```
/// assert_eq!(sayhash::twoten(b"Hello, world!"), "ALFRED-035");
/// ```
#[inline]
pub fn twoten<Via>(data: impl AsBytes<Via>) -> Name {
    TWOTEN.humanize_bytes(data).unwrap_or_else(|_| unreachable!("twoten names any bytes"))
}

/// A new random UUID and its [`CLASSIC`] name.
///
/// ```
/// let (name, id) = sayhash::uuid();
/// assert_eq!(sayhash::humanize_bytes(id), Ok(name));
/// ```
///
/// # Panics
///
/// If the system has no source of random bytes, as `Uuid::new_v4` does.
#[cfg(feature = "uuid")]
pub fn uuid() -> (Name, uuid::Uuid) {
    let id = uuid::Uuid::new_v4();
    (humanize_bytes(id).expect("16 bytes are enough for 4 words"), id)
}

/// A whole digest of 1 to 64 bytes, given in hex, as [`CLEAR`] words and a check word.
///
/// ```
/// let phrase = sayhash::encode("00ff00ff00ff")?.to_string();
/// assert_eq!(sayhash::decode(&phrase)?.hex().to_string(), "00ff00ff00ff");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn encode(hex: impl AsRef<str>) -> Result<Phrase<'static>, Error> {
    sayhash_runtime::encode(&CLEAR, Input::hex(hex.as_ref()))
}

/// The same as [`encode`], for a digest in memory.
pub fn encode_bytes<Via>(digest: impl AsBytes<Via>) -> Result<Phrase<'static>, Error> {
    sayhash_runtime::encode(&CLEAR, Input::bytes(&digest))
}

/// Reads what [`encode`] wrote, as forgivingly as [`Namer::read`]. [`Phrase::hex`] is the digest.
///
/// The check word catches every single wrong word, and every swap of two different words.
pub fn decode(phrase: &str) -> Result<Phrase<'_>, ReadError> {
    sayhash_runtime::decode(&CLEAR, phrase)
}

/// Runs the Rust examples of the README and the manual.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/builds.md")]
#[doc = include_str!("../docs/lists.md")]
#[doc = include_str!("../docs/migrating.md")]
#[doc = include_str!("../docs/phrases.md")]
#[doc = include_str!("../docs/schemes.md")]
mod manual {}
