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
///
/// const DIGEST: [u8; 3] = [0x15, 0xaf, 0x88];
/// assert_eq!(human!(DIGEST, scheme = "pet", case = "title"), "Brave-Otter-236");
/// ```
///
/// # Input
///
/// | Input | What is named |
/// |---|---|
/// | `"7528880a"` | Hex, in any form that [`Input::hex`](crate::input::Input::hex) takes |
/// | `env!("GIT_SHA")`, `concat!(...)`, `include_str!("fw.sha256")` | The same |
/// | `option_env!("IMAGE")` | The same, or `fallback` if the variable is unset or empty |
/// | `git` | The commit that [`commit!`](crate::commit) gives, or else `fallback` |
/// | `b"\x75\x28\x88\x0a"` | The bytes of a digest |
/// | `DIGEST`, `ids::MAIN` | A constant, whose name is in capitals: a `&str` of bare hex or a UUID, a byte array or a byte slice |
/// | `187065`, `-42` | An integer of any size, in the regidi schemes |
/// | `text = "..."`, `file = "firmware.bin"` | The SHA-256 of the data; in `twoten`, the data itself |
///
/// The result works as a string literal does, in patterns and in `concat!` too. Only the name of a
/// constant is different: it is a constant `&'static str` and no literal, and it cannot `mix`.
///
/// Cargo rebuilds when a variable, a file or the commit changes. A file may have up to 64 MiB.
/// Paths are relative to the folder of `Cargo.toml`, except in `include_str!`, which as always
/// starts from the source file. In a call, `env!` and its like are always the standard macros, even if
/// your crate has its own. The limits are in the
/// [guide](https://docs.rs/crate/sayhash/latest/source/docs/labels.md).
///
/// # Options
///
/// | Option | Values | Schemes |
/// |---|---|---|
/// | `scheme` | `"classic"` (default), `"humanhash3"`, `"clear"`, `"pet"`, `"regidi"`, `"regidi-0.1"`, `"twoten"` | |
/// | `words` | 1 to 65,536; default 4, or one for each of several lists | word schemes |
/// | `separator` | Any string; default `"-"` | word schemes |
/// | `case` | `"lower"`, `"upper"`, `"title"`; by default, words stay as their list has them | word schemes |
/// | `short` | `"error"`, `"keep"`, `"pad"`: see [`Short`](crate::schemes::Short) | word schemes |
/// | `mix` | `true` names the digest's SHA-256 | word schemes |
/// | `length` | 18 (default) or 24 | regidi schemes |
/// | `wordlist` | A path, or `["words", "inline"]`. Repeat it for a list at each place | word schemes |
/// | `substitutions` | The path of `old,new` pairs, or of a JSON object | word schemes |
/// | `blocklist` | A path, or entries inline. Repeat it for later lists | all but `twoten` |
/// | `pin` | Fail unless the lists and options have this pin, such as `"pet:7d769307"`. `sayhash check` prints it | all but `twoten` |
/// | `min_distance` | Fail if two words are fewer edits apart; 1 to 4 | word schemes |
/// | `max_length` | Fail if a name can take more bytes | word schemes |
/// | `fallback` | The text to give as it is, if `git` or `option_env!` has nothing to name | |
/// | `dirty` | The text to append, if `git` has edits; default `"-dirty"`. See [`commit!`](crate::commit) | |
///
/// The word schemes are `classic`, `humanhash3`, `clear` and `pet`. An option that the scheme does
/// not take is an error.
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! human {
    ($($arguments:tt)*) => {
        $crate::__internal::macros::human!($crate $($arguments)*)
    };
}

/// The id of the commit that the crate is built from, in hex, as a string literal.
///
/// ```
/// const COMMIT: &str = sayhash::commit!(dirty = "-dirty", fallback = "unknown");
/// ```
///
/// It comes from the first of these:
///
/// 1. The `SAYHASH_COMMIT` variable, unless that is empty.
/// 2. The `.cargo_vcs_info.json` of a packaged crate.
/// 3. The git repository that tracks the crate's `Cargo.toml`.
/// 4. The `.git_archival.txt` that `git archive` has filled in.
/// 5. `fallback`. Without that, it is an error.
///
/// `human!(git)` names the same commit. Cargo rebuilds when it changes.
///
/// The text of `dirty` is appended if tracked files differ from the commit, staged or not, or if git
/// neither tracks nor ignores a `.rs` file of the crate. A `fallback` never gets it. `commit!` has no
/// such text by default, and `human!(git)` has `-dirty`. With `dirty = ""`, no tree is looked at.
///
/// Put a call that marks edits in a binary: a library that has one is compiled again at every build of
/// a clean tree, since the next edit may be in a crate above it.
#[doc(inline)]
pub use sayhash_macros::commit;

// A literal has no way to watch a variable that is not set. So this crate does, and cargo rebuilds
// those that depend on it.
const _: Option<&str> = option_env!("SAYHASH_COMMIT");

/// A constant [`Namer`](crate::Namer) with its tables, from the options of [`human!`].
///
/// ```
/// use sayhash::{Namer, namer};
///
/// const PETS: Namer = namer!(
///     scheme = "clear",
///     wordlist = "examples/words/adjectives.txt",
///     wordlist = "examples/words/animals.txt",
/// );
/// assert_eq!(PETS.humanize("00ff")?, "able-zebra");
/// # Ok::<(), sayhash::Error>(())
/// ```
///
/// The lists are checked for the very options that the names will have. If you change the `Namer`
/// afterwards so that its `pin`, `blocklist` or `max_length` does not hold, each of its calls fails.
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! namer {
    ($($arguments:tt)*) => {
        $crate::__internal::macros::namer!($crate $($arguments)*)
    };
}

/// Validates a list while compiling, and gives a [`Wordlist`](crate::lists::Wordlist) for run-time names.
///
/// ```
/// use sayhash::lists::Wordlist;
/// use sayhash::{CLEAR, Namer, wordlist};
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
/// Leave it out to start from the scheme's own list: `wordlist!(substitutions = "swap.txt")`. `pet`
/// has three lists, and so gives an array for [`Namer::wordlists`](crate::Namer::wordlists).
///
/// `case`, `substitutions`, `blocklist`, `pin`, `min_distance` and `max_length` are as in [`human!`].
/// `scheme`, `words`, `separator` and `mix` say what the list is checked for, so give the [`Namer`](crate::Namer)
/// the same ones. It fails with others for which a `pin`, `blocklist` or `max_length` does not hold.
#[cfg_attr(docsrs, doc(cfg(feature = "macros")))]
#[macro_export]
macro_rules! wordlist {
    ($($arguments:tt)*) => {
        $crate::__internal::macros::wordlist!($crate $($arguments)*)
    };
}

/// Compiles more words for regidi to avoid into a [`Blocklist`](crate::lists::Blocklist).
///
/// ```
/// use sayhash::Namer;
/// use sayhash::lists::{Blocklist, blocklist};
/// use sayhash::schemes::REGIDI;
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
/// Add `scheme = "regidi-0.1"` for that scheme. `length` and `pin` are as in [`human!`].
///
/// Only names that contain an added word change. What they change to depends on the whole set of
/// added words, though not on their order. So once names are stored, leave the list as it is and
/// add a further one: `blocklist!("first.txt", blocklist = "later.txt")`. Every name that a key has
/// had then still leads to it.
#[doc(hidden)]
#[macro_export]
macro_rules! blocklist {
    ($($arguments:tt)*) => {
        $crate::__internal::macros::blocklist!($crate $($arguments)*)
    };
}
