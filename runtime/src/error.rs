//! What can go wrong, and how to say it. The macro and the command show these messages too.

use core::fmt;

use sayhash_parse::Digest;

use crate::catalog::{Kind, Scheme, Setting, kind, takes};
use crate::excerpt::Excerpt;
use crate::limits::{
    MAX_ENCODED_BYTES, MAX_FRACTION_BYTES, MAX_PHRASE_WORDS, MAX_WORDS, NAME_CAPACITY,
};

/// Why a digest has no name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// Hex text holds a character that does not belong there.
    BadDigit {
        /// Which character, counting from 1.
        position: usize,
        /// The character.
        found: char,
    },
    /// Decimal text holds a character that does not belong there.
    BadDecimal {
        /// Which character, counting from 1.
        position: usize,
        /// The character.
        found: char,
    },
    /// The text holds no digits.
    NoDigits,
    /// Whole bytes are needed, and the hex ends in half of one.
    OddDigits {
        /// How many digits there are.
        digits: usize,
    },
    /// A folding scheme got fewer bytes than words.
    TooFewBytes {
        /// How many bytes there are.
        bytes: usize,
        /// How many words were asked for.
        words: usize,
    },
    /// `clear` got fewer hex digits than its words spell.
    TooFewDigits {
        /// How many digits there are.
        digits: usize,
        /// How many it takes.
        needed: usize,
        /// How many words were asked for.
        words: usize,
    },
    /// `clear` got over 128 bytes with a list whose size is not a power of two.
    TooManyDigits {
        /// How many digits there are.
        digits: usize,
    },
    /// `encode` got no bytes, or over 64.
    EncodeLength {
        /// How many bytes there are.
        bytes: usize,
    },
    /// `words` is 0, or over 65,536.
    WordCount {
        /// The value given.
        words: usize,
    },
    /// `length` is neither 18 nor 24.
    Length {
        /// The value given.
        length: u32,
    },
    /// The scheme does not take this option, kind of input or operation.
    Unsupported {
        /// The scheme in use.
        scheme: Scheme,
        /// What it does not take.
        option: Setting,
    },
    /// The wordlist was made for another scheme, and its size does not fit this one.
    ListSize {
        /// The scheme in use.
        scheme: Scheme,
        /// How many words the list has.
        size: usize,
    },
    /// The blocklist was compiled for another scheme.
    BlocklistScheme {
        /// The scheme in use.
        scheme: Scheme,
        /// The scheme that the blocklist is for.
        made_for: Scheme,
    },
    /// Some names under these options would not fit a [`Name`](crate::Name). `Namer::name` has no such limit.
    NameTooLong {
        /// The bytes in the longest such name.
        longest: usize,
    },
    /// The caller's buffer cannot hold the name.
    BufferTooSmall {
        /// The bytes in the name.
        needed: usize,
        /// The bytes in the buffer.
        available: usize,
    },
    /// Base64 holds a character that does not belong there.
    #[non_exhaustive]
    BadBase64 {
        /// Which character, counting from 1.
        position: usize,
        /// The character.
        found: char,
    },
    /// A digest is longer or shorter than those of the algorithm that its label names.
    #[non_exhaustive]
    DigestLength {
        /// Where the digest begins, counting characters from 1.
        position: usize,
        /// How many characters it has, without separators and padding.
        found: usize,
        /// How many it should have.
        expected: usize,
    },
    /// A digest in a line is cut off, or its groups of digits do not belong together.
    #[non_exhaustive]
    CutOff {
        /// Where it goes wrong, counting characters from 1.
        position: usize,
    },
    /// The text has more than one line.
    #[non_exhaustive]
    SecondLine {
        /// Where the first line ends, counting characters from 1.
        position: usize,
    },
    /// `Namer::wordlists` got no list.
    NoLists,
    /// A `const fn` got text that is neither bare hex nor a UUID.
    #[non_exhaustive]
    NotPlainHex {
        /// Which character does not belong, counting from 1.
        position: usize,
    },
    /// A `const fn` was called with `mix` set.
    MixInConst,
    /// Groups of digits are not such as tools print for one digest, as in `7528880a 2026-03-14`.
    #[non_exhaustive]
    UnevenGroups {
        /// Where they begin, counting characters from 1.
        position: usize,
    },
    /// A word scheme got the text of a digest in place of its bytes.
    HexAsBytes,
    /// Ids of this kind would share their names in this scheme.
    NotAHash(Id),
    /// The lists passed a check that does not hold for the namer's options.
    #[non_exhaustive]
    Unchecked {
        /// The option that is not as it was checked.
        option: Setting,
        /// `pin`, `blocklist` or `max_length`.
        check: Setting,
    },
    /// A regidi namer got a second blocklist, which would take the place of the first.
    SecondBlocklist,
}

/// A kind of id that is no hash. [`digest_of`](crate::digest_of) gives each a name of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Id {
    /// A UUID of version 1 or 6, or in `clear` and `pet` of version 7.
    TimeBasedUuid,
    /// A ULID, in `clear` and `pet`.
    Ulid,
    /// Six pairs of digits.
    MacAddress,
    /// Over 16 digits and no hash's length, in a `clear` or `pet` name that leaves some out.
    NoHashLength,
    /// A `&str` or a `String` that is given as bytes, in `clear` and `pet`.
    Text,
}

impl Id {
    /// Why it is refused.
    pub const fn cause(self) -> &'static str {
        match self {
            Self::TimeBasedUuid => {
                "this UUID is made of a time, so it would share its name with many others"
            }
            Self::Ulid => {
                "this ULID begins with a time, so it would share its name with many others"
            }
            Self::MacAddress => {
                "this is a MAC address, which would share its name with many others"
            }
            Self::NoHashLength => {
                "this id has no hash's length, and all that begin as it does would share its name"
            }
            Self::Text => {
                "these bytes are text, and all that begin as they do would share their name"
            }
        }
    }
}

#[doc(hidden)]
impl From<sayhash_parse::Error> for Error {
    #[inline]
    fn from(error: sayhash_parse::Error) -> Self {
        Self::of_parse(error)
    }
}

impl Error {
    #[inline]
    pub(crate) const fn of_parse(error: sayhash_parse::Error) -> Self {
        use sayhash_parse::Error as Parse;
        match error {
            Parse::BadDigit { position, found } => Self::BadDigit { position, found },
            Parse::BadDecimal { position, found } => Self::BadDecimal { position, found },
            Parse::BadBase64 { position, found } => Self::BadBase64 { position, found },
            Parse::NoDigits => Self::NoDigits,
            Parse::DigestLength { position, found, expected } => {
                Self::DigestLength { position, found, expected }
            }
            Parse::CutOff { position } => Self::CutOff { position },
            Parse::UnevenGroups { position } => Self::UnevenGroups { position },
            Parse::SecondLine { position } => Self::SecondLine { position },
        }
    }
}

/// Returns the error, as `?` would outside a `const fn`.
macro_rules! or_return {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}
pub(crate) use or_return;

/// Fails if the digest ends in half a byte.
#[inline]
pub(crate) const fn check_whole_bytes(digest: &Digest<'_>) -> Result<(), Error> {
    match digest.digits() {
        digits if digits % 2 == 1 => Err(Error::OddDigits { digits }),
        _ => Ok(()),
    }
}

/// Fails unless `scheme` takes `setting`.
#[inline]
pub const fn check_setting(scheme: Scheme, setting: Setting) -> Result<(), Error> {
    if takes(scheme, setting) { Ok(()) } else { Err(unsupported(scheme, setting)) }
}

#[inline]
pub(crate) const fn unsupported(scheme: Scheme, setting: Setting) -> Error {
    Error::Unsupported { scheme, option: setting }
}

/// Fails unless a name may have this many words.
#[inline]
pub const fn check_words(words: usize) -> Result<(), Error> {
    if words >= 1 && words as u64 <= MAX_WORDS as u64 {
        Ok(())
    } else {
        Err(Error::WordCount { words })
    }
}

/// Fails unless a regidi name may have this many bits.
#[inline]
pub const fn check_length(length: u32) -> Result<(), Error> {
    if matches!(length, 18 | 24) { Ok(()) } else { Err(Error::Length { length }) }
}

/// Shows a count with its noun: `1 byte`, `3 bytes`.
#[derive(Clone, Copy, Debug)]
pub struct Count(pub usize, pub &'static str);

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}{}", self.0, self.1, if self.0 == 1 { "" } else { "s" })
    }
}

/// Writes the ways out for a digest that is too short.
fn too_short(f: &mut fmt::Formatter<'_>, is_enough_for_a_word: bool) -> fmt::Result {
    f.write_str(match is_enough_for_a_word {
        true => "; give a longer digest, lower `words`, or set `short` to keep or pad",
        false => "; give a longer digest, or set `short` to pad",
    })
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::BadDigit { position, found } => write!(
                f,
                "{found:?} at position {position} is not a hex digit; write 0-9 and a-f, with \
                 `-`, `:` or spaces only between digits"
            ),
            Self::BadDecimal { position, found } => write!(
                f,
                "{found:?} at position {position} is not a decimal digit; write a whole number, \
                 such as 187065 or -42"
            ),
            Self::NoDigits => f.write_str("there are no digits; give a digest, such as 7528880a"),
            Self::OddDigits { digits } => write!(
                f,
                "whole bytes are needed, but the digest has {}; add the missing digit",
                Count(digits, "hex digit")
            ),
            Self::TooFewBytes { bytes, words } => {
                let has = Count(bytes, "byte");
                let (name, needs) = (Count(words, "word"), Count(words, "byte"));
                write!(f, "the digest has {has}, but a name of {name} needs {needs}")?;
                too_short(f, bytes > 0)
            }
            Self::TooFewDigits { digits, needed, words } => {
                let (has, name) = (Count(digits, "hex digit"), Count(words, "word"));
                write!(f, "the digest has {has}, but a name of {name} needs {needed}")?;
                too_short(f, digits.saturating_mul(words) >= needed)
            }
            Self::TooManyDigits { digits } => write!(
                f,
                "the digest has {digits} hex digits, but a list whose size is not a power of two \
                 takes at most {}; shorten the digest, or set `mix`",
                2 * MAX_FRACTION_BYTES
            ),
            Self::EncodeLength { bytes } => write!(
                f,
                "a phrase holds 1 to {MAX_ENCODED_BYTES} bytes, not {bytes}; encode a digest of \
                 the data instead"
            ),
            Self::WordCount { words } => {
                write!(f, "`words` is {words}; choose from 1 to {MAX_WORDS}")
            }
            Self::Length { length } => write!(f, "`length` is {length}; choose 18 or 24"),
            Self::Unsupported { scheme, option } => {
                write!(f, "the {scheme} scheme does not take ")?;
                match option {
                    Setting::Int => f.write_str("integers; name `digest_of(id)`")?,
                    _ => write!(f, "`{}`; leave it out", option.as_str())?,
                }
                let takers = Scheme::ALL.iter().filter(|&&scheme| takes(scheme, option));
                for (i, taker) in takers.enumerate() {
                    let lead = if i == 0 { ", or choose a scheme that does: " } else { ", " };
                    write!(f, "{lead}{taker}")?;
                }
                Ok(())
            }
            Self::ListSize { scheme, size } => {
                let needs = if let Kind::Words(words) = kind(scheme) {
                    words.rule.list_sizes().0
                } else {
                    0
                };
                write!(
                    f,
                    "the list has {size} words, but the {scheme} scheme needs {needs}; use the \
                     clear scheme"
                )
            }
            Self::BlocklistScheme { scheme, made_for } => write!(
                f,
                "the blocklist was compiled for {made_for}, not for {scheme}; give it to \
                 `blocklist!` with scheme = \"{scheme}\", or to `wordlist!` for a word scheme"
            ),
            Self::NameTooLong { longest } => write!(
                f,
                "these options give names of up to {longest} bytes, and a `Name` holds \
                 {NAME_CAPACITY}; use `Namer::name`, which has no limit"
            ),
            Self::BufferTooSmall { needed, available } => write!(
                f,
                "the name takes {needed} bytes, but the buffer has {available}; pass a larger one"
            ),
            Self::BadBase64 { position, found } => write!(
                f,
                "{found:?} at position {position} does not belong in this base64; copy the digest \
                 again"
            ),
            Self::DigestLength { position, found, expected } => write!(
                f,
                "the digest at position {position} has {}, but its label calls for {expected}; \
                 copy all of it, in hex or base64",
                Count(found, "character")
            ),
            Self::CutOff { position } => write!(
                f,
                "at position {position}, the digest is cut off or runs into other digits; copy all \
                 of it, and put it first on its line"
            ),
            Self::SecondLine { position } => write!(
                f,
                "a second line follows position {position}; give one line, with one digest"
            ),
            Self::UnevenGroups { position } => write!(
                f,
                "the groups of digits at position {position} may be several values, or a digest that \
                 is cut off; give one whole digest, without separators"
            ),
            Self::HexAsBytes => f.write_str(
                "these bytes are the text of a digest, and would get another name than it has; give \
                 the text to `humanize` as a string",
            ),
            Self::NotAHash(id) => write!(f, "{}; name `digest_of(id)` in its place", id.cause()),
            Self::Unchecked { check: Setting::MaxLength, .. } => f.write_str(
                "a name can be over the `max_length` of the lists; lower `words`, or shorten `separator`",
            ),
            Self::Unchecked { option, check } => {
                let (option, check) = (option.as_str(), check.as_str());
                write!(
                    f,
                    "`{check}` does not hold for this `{option}`; give the namer's `{option}` to \
                     the macro or the `Lists` that has `{check}`, or leave it as it was checked"
                )
            }
            Self::SecondBlocklist => f.write_str(
                "a second `blocklist` would undo the first; give both to one `blocklist!` or `namer!`",
            ),
            Self::NoLists => f.write_str("`wordlists` is empty; give it at least one list"),
            Self::NotPlainHex { position } => write!(
                f,
                "at position {position}, the text is neither bare hex nor a UUID; write only 0-9 \
                 and a-f, or call `humanize` at run time"
            ),
            Self::MixInConst => f.write_str(
                "`mix` needs SHA-256, which cannot run on a constant; leave it out, or give the \
                 digest as a literal or at run time",
            ),
        }
    }
}

impl core::error::Error for Error {}

/// Why a name or phrase cannot be read back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReadError {
    /// The text holds no words.
    NoWords,
    /// The text holds over 64 words.
    TooManyWords,
    /// The name has another number of words than the namer's names have.
    #[non_exhaustive]
    WordCount {
        /// How many it has.
        found: usize,
        /// The namer's `words`.
        expected: usize,
    },
    /// No word of the list is near this one.
    Unknown {
        /// Which word, counting from 1.
        position: usize,
        /// The word as typed.
        typed: Excerpt,
    },
    /// The word is the first three letters of one in the list, and it takes four.
    #[non_exhaustive]
    CutShort {
        /// Which word, counting from 1.
        position: usize,
        /// The word as typed.
        typed: Excerpt,
    },
    /// More than one word of the list fits.
    Ambiguous {
        /// Which word, counting from 1.
        position: usize,
        /// The word as typed.
        typed: Excerpt,
        /// The first two words that fit. For a retired word, it has the word that replaced it.
        candidates: [Excerpt; 2],
        /// Whether further words fit too.
        has_more: bool,
    },
    /// Every word is in the list, but together they fail the check.
    Check,
    /// No regidi key has this name.
    NoKey {
        /// The name as typed.
        typed: Excerpt,
    },
    /// The namer's options are wrong, or its scheme is not read back in this way.
    Options(Error),
    /// The word is not in the list for its place, but in that for another.
    #[non_exhaustive]
    Misplaced {
        /// Which word, counting from 1.
        position: usize,
        /// The word as typed.
        typed: Excerpt,
        /// The list that has it, counting from 1.
        list: usize,
    },
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoWords => f.write_str("there are no words; give a name"),
            Self::TooManyWords => {
                write!(f, "there are over {MAX_PHRASE_WORDS} words; give one name at a time")
            }
            Self::WordCount { found, expected } => write!(
                f,
                "the name has {}, but `words` is {expected}; check that no word is lost or split, \
                 or set `words`. A phrase is read with `decode`",
                Count(*found, "word")
            ),
            Self::CutShort { position, typed } => {
                write!(f, "word {position}, {typed:?}, is cut short; give a fourth letter")
            }
            Self::Unknown { position, typed } => write!(
                f,
                "word {position}, {typed:?}, is not in the list, nor near a word of it; check the \
                 spelling and the scheme"
            ),
            Self::Ambiguous { position, typed, candidates: [first, second], has_more } => write!(
                f,
                "word {position}, {typed:?}, could be {first:?} or {second:?}{}; write out the one \
                 you mean",
                if *has_more { ", among others" } else { "" }
            ),
            Self::Check => f.write_str(
                "the phrase fails its check, so a word is wrong, missing, repeated or out of \
                 order; compare it with its source",
            ),
            Self::NoKey { typed } => {
                write!(f, "no key has the name {typed:?}; check the spelling and the scheme")
            }
            Self::Options(error) => error.fmt(f),
            Self::Misplaced { position, typed, list } => write!(
                f,
                "word {position}, {typed:?}, belongs to list {list} and not in this place, so a \
                 word was probably dropped or swapped; compare the name with its source"
            ),
        }
    }
}

impl core::error::Error for ReadError {}

impl From<Error> for ReadError {
    fn from(error: Error) -> Self {
        Self::Options(error)
    }
}
