//! The schemes, and which options each takes.

use core::fmt;
use core::ops::RangeInclusive;

use crate::Error;

pub(crate) const MAX_WORDS: usize = 65_536;

/// A rule that turns a digest into a name. Its output is the same in every release.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Scheme {
    /// `three-georgia-xray-jig`, as Python's humanhash and Ruby's wordhash give.
    #[default]
    Classic,
    /// The same words, folded as Python's humanhash3 does.
    Humanhash3,
    /// Words chosen to be said aloud, which lead back to a prefix of the digest.
    Clear,
    /// `kagrafo` or `raleca37`, as regidi's current source gives.
    Regidi,
    /// `kagrafo` or `raleca02`, as the regidi 0.1.0 package gives.
    Regidi01,
    /// `ALFRED-035`, as the twoten crate gives.
    Twoten,
}

impl Scheme {
    /// Every scheme.
    pub const ALL: &[Self] =
        &[Self::Classic, Self::Humanhash3, Self::Clear, Self::Regidi, Self::Regidi01, Self::Twoten];

    /// The scheme's name in the macro and the command, such as `regidi-0.1`.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Classic => "classic",
            Self::Humanhash3 => "humanhash3",
            Self::Clear => "clear",
            Self::Regidi => "regidi",
            Self::Regidi01 => "regidi-0.1",
            Self::Twoten => "twoten",
        }
    }

    /// The scheme that [`as_str`](Self::as_str) calls `name`.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|s| s.as_str() == name)
    }
}

impl fmt::Display for Scheme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

/// What to do with a digest that is too short for the number of words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Short {
    /// Fail, giving both counts. The default, except in `humanhash3`.
    Error,
    /// Give as many words as the digest fills, if that is at least one.
    Keep,
    /// Extend the digest with zeros.
    Pad,
}

impl Short {
    /// Every policy.
    pub const ALL: &[Self] = &[Self::Error, Self::Keep, Self::Pad];

    /// The policy's name in the macro and the command, such as `keep`.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Keep => "keep",
            Self::Pad => "pad",
        }
    }

    /// The policy that [`as_str`](Self::as_str) calls `name`.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|s| s.as_str() == name)
    }
}

/// Fails unless `scheme` takes `option`, which may also be a kind of input or an operation.
pub const fn check_option(scheme: Scheme, option: &'static str) -> Result<(), Error> {
    let folding = matches!(scheme, Scheme::Classic | Scheme::Humanhash3);
    let words = folding || matches!(scheme, Scheme::Clear);
    let regidi = matches!(scheme, Scheme::Regidi | Scheme::Regidi01);
    let taken = match option.as_bytes() {
        b"fold" => folding,
        b"length" | b"int" | b"all" | b"key" => regidi,
        b"blocklist" | b"reverse" | b"check" => words || regidi,
        _ => words,
    };
    if taken { Ok(()) } else { Err(Error::Unsupported { scheme, option }) }
}

/// Fails unless a name may have this many words.
pub const fn check_words(words: usize) -> Result<(), Error> {
    match words {
        1..=MAX_WORDS => Ok(()),
        _ => Err(Error::WordCount { words }),
    }
}

/// How many words a list for a word scheme may have.
pub const fn list_sizes(scheme: Scheme) -> RangeInclusive<usize> {
    match scheme {
        Scheme::Clear => 16..=65_536,
        _ => 256..=256,
    }
}
