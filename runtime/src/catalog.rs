//! The table of schemes: what each is called, which rule it follows, and what it takes.

use core::fmt;
use core::str::FromStr;

/// Passes the table to the macro `$then`. The enum below and `schemes::with_rule` come from it.
///
/// A word scheme's row names its rule, which is a type in `schemes/`.
macro_rules! with_table {
    ($then:ident) => {
        $then! {
            /// `three-georgia-xray-jig`, as Python's humanhash and Ruby's wordhash give.
            #[default]
            Classic = "classic", by classic::Classic, Kind::Words(WordKind::FOLDING);

            /// The same words, folded as Python's humanhash3 does.
            Humanhash3 = "humanhash3", by humanhash3::Humanhash3,
                Kind::Words(WordKind { short: Short::Keep, ..WordKind::FOLDING });

            /// Words chosen to be said aloud, which lead back to a prefix of the digest.
            Clear = "clear", by clear::Clear, Kind::Words(WordKind {
                list: "clear",
                sizes: (16, 65_536),
                short: Short::Error,
                gives_prefix: true,
            });

            /// `kagrafo` or `raleca37`, as regidi's current source gives.
            Regidi = "regidi", Kind::Regidi(Edition::Current);

            /// `kagrafo` or `raleca02`, as the regidi 0.1.0 package gives.
            Regidi01 = "regidi-0.1", Kind::Regidi(Edition::First);

            /// `ALFRED-035`, as the twoten crate gives.
            Twoten = "twoten", Kind::Twoten;
        }
    };
}

macro_rules! define_schemes {
    ($($(#[$doc:meta])* $variant:ident = $name:literal, $(by $_:ident::$__:ident,)? Kind::$kind:ident $(($detail:expr))?;)*) => {
        /// A rule that turns a digest into a name. Its output is the same in every release.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Scheme {
            $($(#[$doc])* $variant,)*
        }

        impl Scheme {
            /// Every scheme.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The scheme's name in the macro and the command, such as `regidi-0.1`.
            pub const fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }

        /// What sort of name `scheme` gives.
        #[inline(always)]
        pub const fn kind(scheme: Scheme) -> Kind {
            match scheme {
                $(Scheme::$variant => Kind::$kind $(($detail))?,)*
            }
        }
    };
}

with_table!(define_schemes);

/// What sort of name a scheme gives, and so which tables it needs.
#[derive(Clone, Copy, Debug)]
pub enum Kind {
    /// Words from lists.
    Words(WordKind),
    /// Three syllables.
    Regidi(Edition),
    /// A word and a number.
    Twoten,
}

/// What sets one word scheme apart from another, besides its rule.
#[derive(Clone, Copy, Debug)]
pub struct WordKind {
    /// The name of its own list in `data/`.
    pub list: &'static str,
    /// The fewest and the most words in a list.
    pub sizes: (u32, u32),
    /// What it does with a short digest by default.
    pub short: Short,
    /// Whether a name stands for the start of the digest. If not, its words stand for bytes.
    pub gives_prefix: bool,
}

impl WordKind {
    const FOLDING: Self =
        Self { list: "classic", sizes: (256, 256), short: Short::Error, gives_prefix: false };
}

/// Which version of regidi.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edition {
    /// The 0.1.0 package.
    First,
    /// Its current source.
    Current,
}

macro_rules! define_settings {
    ($($variant:ident = $name:literal,)*) => {
        /// An option, a kind of input or an operation that only some schemes take.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Setting {
            $(#[doc = concat!("`", $name, "`.")] $variant,)*
        }

        impl Setting {
            /// What users call it.
            #[inline(always)]
            pub const fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            /// The setting that users call `name`.
            pub fn from_name(name: &str) -> Option<Self> {
                match name {
                    $($name => Some(Self::$variant),)*
                    _ => None,
                }
            }
        }
    };
}

define_settings! {
    Words = "words",
    Separator = "separator",
    Short = "short",
    Length = "length",
    Mix = "mix",
    Wordlist = "wordlist",
    Substitutions = "substitutions",
    Blocklist = "blocklist",
    MinDistance = "min_distance",
    MaxLength = "max_length",
    Int = "int",
    All = "all",
    Check = "check",
    EachWord = "each_word",
    Fold = "fold",
    Key = "key",
    Read = "read",
    Reverse = "reverse",
}

/// Whether `scheme` takes `setting`.
#[inline(always)]
pub const fn takes(scheme: Scheme, setting: Setting) -> bool {
    use Setting::*;
    let kind = kind(scheme);
    match setting {
        Words | Separator | Short | Mix | Wordlist | Substitutions | MinDistance | MaxLength
        | EachWord | Read => matches!(kind, Kind::Words(_)),
        Fold => matches!(kind, Kind::Words(WordKind { gives_prefix: false, .. })),
        Length | Int | All | Key => matches!(kind, Kind::Regidi(_)),
        Blocklist | Check | Reverse => matches!(kind, Kind::Words(_) | Kind::Regidi(_)),
    }
}

impl Scheme {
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

impl FromStr for Scheme {
    type Err = ParseError;

    fn from_str(name: &str) -> Result<Self, ParseError> {
        Self::from_name(name).ok_or(ParseError(Choice::Scheme))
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

impl FromStr for Short {
    type Err = ParseError;

    fn from_str(name: &str) -> Result<Self, ParseError> {
        Self::from_name(name).ok_or(ParseError(Choice::Short))
    }
}

/// Text that is the name of no [`Scheme`], or of no [`Short`]. It displays the names that there are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParseError(Choice);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Choice {
    Scheme,
    Short,
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (option, count, name): (_, _, fn(usize) -> &'static str) = match self.0 {
            Choice::Scheme => ("scheme", Scheme::ALL.len(), |at| Scheme::ALL[at].as_str()),
            Choice::Short => ("short", Short::ALL.len(), |at| Short::ALL[at].as_str()),
        };
        write!(f, "`{option}` must be one of {:?}", name(0))?;
        (1..count).try_for_each(|at| write!(f, ", {:?}", name(at)))
    }
}

impl core::error::Error for ParseError {}
