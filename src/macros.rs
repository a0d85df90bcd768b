//! The macros and their documentation.

/// Names a digest while compiling. The program holds the name, and no table.
///
/// ```
/// use sayhash::human;
///
/// const BUILD: &str = human!("7528880a986c40e78c38115e640da2a1");
/// assert_eq!(BUILD, "three-georgia-xray-jig");
///
/// assert_eq!(human!("35e6", words = 2, separator = " "), "double undress");
/// assert_eq!(human!(-342730520, scheme = "regidi", length = 24), "raleca37");
/// assert_eq!(human!(text = "Hello, world!", scheme = "twoten"), "ALFRED-035");
/// ```
///
/// # Input
///
/// | Input | What is named |
/// |---|---|
/// | `"7528880a"` | Hex, in any form that [`Input::hex`](crate::Input::hex) takes |
/// | `env!("GIT_SHA")`, `concat!(...)`, `include_str!("sum.txt")` | The same |
/// | `b"\x75\x28\x88\x0a"` | The bytes of a digest |
/// | `187065`, `-42` | An integer of any size, in the regidi schemes |
/// | `text = "..."`, `file = "firmware.bin"` | The SHA-256 of the data (feature `sha256`); in `twoten`, the data itself |
///
/// With literals alone, the result is a string literal, so it also works in patterns and in
/// `concat!`. When a variable or a file is read, it is a constant expression, and cargo rebuilds
/// on a change. A file may have up to 64 MiB. Paths are relative to the folder of `Cargo.toml`,
/// except in `include_str!`, which as always starts from the source file.
///
/// # Options
///
/// | Option | Values | Schemes |
/// |---|---|---|
/// | `scheme` | `"classic"` (default), `"humanhash3"`, `"clear"`, `"regidi"`, `"regidi-0.1"`, `"twoten"` | |
/// | `words` | 1 to 65,536; default 4 | word schemes |
/// | `separator` | Any string; default `"-"` | word schemes |
/// | `short` | `"error"`, `"keep"`, `"pad"`: see [`Short`](crate::Short) | word schemes |
/// | `mix` | `true` names the digest's SHA-256 (feature `sha256`) | word schemes |
/// | `length` | 18 (default) or 24 | regidi schemes |
/// | `wordlist` | A path, or `["words", "inline"]` | word schemes |
/// | `substitutions` | The path of `old,new` pairs | word schemes |
/// | `blocklist` | A path, or entries inline | all but `twoten` |
/// | `min_distance` | Fail if two words are fewer edits apart; 1 to 4 | word schemes |
/// | `max_length` | Fail if a name can take more bytes | word schemes |
///
/// The word schemes are `classic`, `humanhash3` and `clear`. An option that the scheme does not
/// take is an error.
#[doc(inline)]
pub use sayhash_macros::human;

/// Validates a list while compiling, and gives a [`Wordlist`](crate::Wordlist) for run-time names.
///
/// ```
/// use sayhash::{CLEAR, Namer, Wordlist, wordlist};
///
/// static NOTES: Wordlist = wordlist!(
///     [
///         "do", "re", "mi", "fa", "sol", "la", "ti", "rest",
///         "flat", "sharp", "clef", "bar", "beat", "chord", "key", "tune",
///     ],
///     scheme = "clear",
/// );
/// const TUNE: Namer = CLEAR.wordlist(&NOTES);
///
/// assert_eq!(TUNE.humanize("012f")?, "do-re-mi-tune");
/// # Ok::<(), sayhash::Error>(())
/// ```
///
/// The first argument is a path, relative to the folder of `Cargo.toml`, or the words in brackets.
/// Leave it out to start from the scheme's own list: `wordlist!(substitutions = "swap.txt")`.
///
/// `substitutions`, `blocklist`, `min_distance` and `max_length` are as in [`human!`]. `scheme`,
/// `words` and `separator` say what the list is checked for, so give the [`Namer`](crate::Namer)
/// the same ones.
#[macro_export]
macro_rules! wordlist {
    ($($arguments:tt)*) => {
        $crate::__internal::macros::wordlist!($crate $($arguments)*)
    };
}

/// Compiles more words for regidi to avoid into a [`Blocklist`](crate::Blocklist).
///
/// ```
/// use sayhash::{Blocklist, Namer, REGIDI, blocklist};
///
/// static NEVER: Blocklist = blocklist!(["potato"]);
/// const POLITE: Namer = REGIDI.blocklist(&NEVER);
///
/// assert_eq!(REGIDI.humanize("1df97")?, "potato");
/// assert_ne!(POLITE.humanize("1df97")?, "potato");
/// assert_eq!(POLITE.humanize("2dab9")?, "regidi");
/// # Ok::<(), sayhash::Error>(())
/// ```
///
/// The first argument is a path, relative to the folder of `Cargo.toml`, or the words in brackets.
/// Add `scheme = "regidi-0.1"` for that scheme.
///
/// Only names that contain an added word change. What they change to depends on the whole set of
/// added words, though not on their order.
#[macro_export]
macro_rules! blocklist {
    ($($arguments:tt)*) => {
        $crate::__internal::macros::blocklist!($crate $($arguments)*)
    };
}
