//! Turns digests into names that people can read, say and remember.
//!
//! ```
//! use sayhash::{CLASSIC, Namer, human, humanize};
//!
//! // While compiling:
//! const BUILD: &str = human!("7528880a986c40e78c38115e640da2a1");
//! assert_eq!(BUILD, "three-georgia-xray-jig");
//!
//! // The commit that is being built, such as "brave-otter-236":
//! const LABEL: &str = human!(git, scheme = "pet", fallback = "unreleased");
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
//! | To | Use |
//! |---|---|
//! | Name a digest or the commit while compiling | [`human!`], [`commit!`] |
//! | Use lists of your own, checked while compiling | [`namer!`], [`wordlist!`] |
//! | Name a digest at run time | [`humanize`] for hex, and [`humanize_bytes`] for bytes. Both give a [`Name`] or an [`Error`] |
//! | Name an id that is no hash, such as a UUIDv7 or a serial number | [`digest_of`], and then the same |
//! | Choose a scheme and its options | A [`Namer`]: [`CLEAR`] to be said aloud, [`PET`] to be shown, or [`CLASSIC`] for the names of humanhash. [`schemes`] has the others |
//! | Go from a name back to the digest | [`reading`] |
//! | Go from a name in a message to its record | `find::Search`, with the feature `find` |
//!
//! A *scheme* is a fixed rule from a digest to a name. It gives the same names on every platform
//! and in every release. A program links only the tables of the schemes that it uses.
//!
//! A name is for display. It is neither a key nor a proof that two digests are equal: among 78,000
//! digests, two share a four-word `classic` name more often than not.
//!
//! # Features
//!
//! The crate is `no_std`, and allocates only for a `String`, a search or a list that is read at run time.
//! Each feature only adds.
//!
//! | Feature | What it adds |
//! |---|---|
//! | `macros` (default) | `human!`, `commit!`, `namer!`, `wordlist!` and `blocklist!` |
//! | `std` (default) | `alloc`, and `io::Write` for [`input::Hasher`] |
//! | `unicode` (default) | `alloc`; reading a name back ignores accents. Only programs that read names link its tables |
//! | `alloc` | `Namer::string`; [`Name`] converts into `String` and compares with it |
//! | `sha256` | SHA-256 comes from the sha2 crate, which is faster on large files and slower to build |
//! | `uuid` | `schemes::uuid()`, which makes a random UUID and names it |
//! | `serde` | Names, `Scheme` and `Short` serialise as strings |
//! | `find` | `unicode`, and the module `find`, which searches records for the names in a text |
//! | `lists` | `std`, `unicode`, and `lists::Lists`, which reads lists at run time |
//!
//! A `no_std` program needs cargo's `resolver = "2"` or later, which is the default from the 2021
//! edition on. With resolver 1, the features of our build script reach the program, and `std` too.
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "find")]
extern crate alloc;

#[cfg(feature = "find")]
pub mod find;
#[cfg(feature = "macros")]
mod macros;
pub mod reading;
pub mod regidi;
pub mod schemes;
mod tables;

#[cfg(feature = "macros")]
pub use macros::commit;
/// ```
/// let name = sayhash::PET.humanize_bytes(sayhash::digest_of(42))?;
/// assert_eq!(name, "intrepid-fantail-192");
/// # Ok::<(), sayhash::Error>(())
/// ```
///
/// ```compile_fail,E0277
/// sayhash::digest_of(4.2);
/// ```
///
/// ```compile_fail,E0277
/// sayhash::digest_of(true);
/// ```
///
pub use sayhash_runtime::digest_of;
pub use sayhash_runtime::{Error, Name, Namer};

use crate::input::AsBytes;
use crate::schemes::Scheme;

/// What there is to name, beyond hex and bytes: a line that a tool printed, an integer, or data that
/// is not a digest yet.
///
/// [`Namer::name`] takes any [`Input`](input::Input).
pub mod input {
    pub use sayhash_runtime::{AsBytes, Hasher, Identifier, Input, Integer, Key};
}

/// Names that are too long for a [`Name`], and the words of a name one by one.
pub mod output {
    pub use sayhash_runtime::{Naming, Words};
}

/// What can go wrong. Each error displays its cause and the fix.
pub mod error {
    pub use sayhash_runtime::{Excerpt, Id, ParseError, ReadError, Setting};

    #[doc(no_inline)]
    pub use crate::Error;
}

/// Lists of your own, as the macros compile them or as `Lists` reads them at run time.
///
/// ```
/// use sayhash::lists::{Lists, Source};
///
/// let pairs = Source::text("swap.txt", "undress,unwind");
/// let lists = Lists::new().substitutions(pairs).words(2).load()?;
/// assert_eq!(lists.namer().humanize("35e6")?, "double-unwind");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub mod lists {
    #[cfg(feature = "lists")]
    pub use sayhash_codegen::{Case, Error, Lists, Loaded, Problem, Source};
    pub use sayhash_runtime::{Blocklist, Wordlist};

    #[cfg(feature = "macros")]
    #[doc(inline)]
    pub use crate::blocklist;
}

/// What generated code refers to. It is not a stable interface.
#[doc(hidden)]
pub mod __internal {
    #[cfg(feature = "macros")]
    pub use sayhash_macros as macros;
    pub use sayhash_runtime::internal::{
        Added, Constant, Lookup, Seal, Substitutes, WordTable, blocklist, phf, sealed, wordlist,
    };

    pub use crate::schemes::{Scheme, Short, namer};
}

/// The names of Python's humanhash and Ruby's wordhash: `three-georgia-xray-jig`.
pub const CLASSIC: Namer<'static> = schemes::namer(Scheme::Classic);

/// Names made to be said aloud, which lead back to the digest: each word is its next 10 bits.
///
/// ```
/// use sayhash::CLEAR;
///
/// let name = CLEAR.humanize("7528880a986c40e78c38115e640da2a1")?;
/// assert_eq!(CLEAR.read(&name.to_uppercase())?.prefix().unwrap(), "7528880a98");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub const CLEAR: Namer<'static> = schemes::namer(Scheme::Clear);

/// An adjective, an animal and a number, which stand for the digest's first three bytes.
///
/// ```
/// use sayhash::PET;
///
/// assert_eq!(PET.humanize("15af88c")?, "brave-otter-236");
/// assert_eq!(PET.words(2).humanize("15af88c")?, "brave-otter");
/// assert_eq!(PET.read("Brave Otter 236")?.prefix().unwrap(), "15af88");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub const PET: Namer<'static> = schemes::namer(Scheme::Pet);

/// Four [`CLASSIC`] words for a digest in hex, in any form that [`Input::hex`](input::Input::hex) takes.
///
/// ```
/// let name = sayhash::humanize("md5:7528880A986C40E78C38115E640DA2A1")?;
/// assert_eq!(name, "three-georgia-xray-jig");
/// # Ok::<(), sayhash::Error>(())
/// ```
///
/// # Errors
///
/// If the text is no digest, or has fewer than four bytes. [`digest_of`] makes a digest of any text.
#[inline]
pub fn humanize(hex: impl AsRef<str>) -> Result<Name, Error> {
    CLASSIC.humanize(hex)
}

/// Four [`CLASSIC`] words for a digest of four or more bytes: a slice, an array, a `Uuid` or a
/// hasher's output. Give hex to [`humanize`], and any other id to [`digest_of`] first.
///
/// ```
/// let name = sayhash::humanize_bytes([96, 173, 141, 13, 135, 27, 96, 149, 128, 130, 151])?;
/// assert_eq!(name, "sodium-magnesium-nineteen-hydrogen");
/// # Ok::<(), sayhash::Error>(())
/// ```
///
/// # Errors
///
/// If there are fewer than four bytes, or if they are [visibly no hash](error::Id).
#[inline]
pub fn humanize_bytes<Via>(digest: impl AsBytes<Via>) -> Result<Name, Error> {
    CLASSIC.humanize_bytes(digest)
}

/// Runs the Rust examples of the README and the manual.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/changing.md")]
#[doc = include_str!("../docs/database.md")]
#[doc = include_str!("../docs/firmware.md")]
#[doc = include_str!("../docs/labels.md")]
#[doc = include_str!("../docs/lists.md")]
#[doc = include_str!("../docs/migrating.md")]
#[doc = include_str!("../docs/phrases.md")]
#[doc = include_str!("../docs/runtime.md")]
#[doc = include_str!("../docs/schemes.md")]
mod manual {}
