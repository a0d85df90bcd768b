//! The table of schemes: what each is called, which rule it follows, and what it takes.

use core::fmt;
use core::str::FromStr;

/// What joins the words of a name unless its options say otherwise.
pub const DEFAULT_SEPARATOR: &str = "-";

macro_rules! define_schemes {
    ($($(#[$doc:meta])* $variant:ident = $name:literal, $kind:expr;)*) => {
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
                $(Scheme::$variant => $kind,)*
            }
        }
    };
}

define_schemes! {
    /// `three-georgia-xray-jig`, as Python's humanhash and Ruby's wordhash give.
    #[default]
    Classic = "classic", Kind::Words(WordKind {
        rule: Rule::Classic,
        lists: &["classic"],
        short: Short::Error,
    });

    /// The same words, folded as Python's humanhash3 does.
    Humanhash3 = "humanhash3", Kind::Words(WordKind {
        rule: Rule::Humanhash3,
        lists: &["classic"],
        short: Short::Keep,
    });

    /// Words chosen to be said aloud, which lead back to a prefix of the digest.
    Clear = "clear", Kind::Words(WordKind {
        rule: Rule::Clear,
        lists: &["clear"],
        short: Short::Error,
    });

    /// `kagrafo` or `raleca37`, as regidi's current source gives.
    Regidi = "regidi", Kind::Regidi(Edition::Current);

    /// `kagrafo` or `raleca02`, as the regidi 0.1.0 package gives.
    Regidi01 = "regidi-0.1", Kind::Regidi(Edition::First);

    /// `ALFRED-035`, as the twoten crate gives.
    Twoten = "twoten", Kind::Twoten;

    /// `brave-otter-236`: an adjective, an animal and a number, which lead back to the digest's
    /// first three bytes.
    Pet = "pet", Kind::Words(WordKind {
        rule: Rule::Clear,
        lists: &["pet-adjectives", "pet-animals", "pet-numbers"],
        short: Short::Error,
    });
}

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

/// What sets one word scheme apart from another.
#[derive(Clone, Copy, Debug)]
pub struct WordKind {
    /// How a digest picks the words.
    pub rule: Rule,
    /// The names of its own lists in `data/`.
    pub lists: &'static [&'static str],
    /// What it does with a short digest by default.
    pub short: Short,
}

/// How a digest picks words. Each rule has a file in `schemes/`.
#[derive(Clone, Copy, Debug)]
pub enum Rule {
    /// Equal shares of the digest are folded to a byte each.
    Classic,
    /// The same, with the remainder spread over all the shares.
    Humanhash3,
    /// The words are the leading digits of the digest, in the bases of the lists' sizes.
    Clear,
}

impl Rule {
    /// Whether a name stands for the start of its digest. If not, its words stand for bytes.
    #[inline]
    pub const fn gives_prefix(self) -> bool {
        matches!(self, Self::Clear)
    }

    /// The fewest and the most words that a list may have.
    #[inline]
    pub const fn list_sizes(self) -> (u32, u32) {
        if self.gives_prefix() { (16, 65_536) } else { (256, 256) }
    }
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
        #[non_exhaustive]
        pub enum Setting {
            $(#[doc = concat!("`", $name, "`.")] $variant,)*
        }

        impl Setting {
            /// What users call it.
            #[inline]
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
    Scheme = "scheme",
    Words = "words",
    Separator = "separator",
    Short = "short",
    Length = "length",
    Mix = "mix",
    Case = "case",
    Wordlist = "wordlist",
    Substitutions = "substitutions",
    Blocklist = "blocklist",
    Pin = "pin",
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
#[inline]
pub const fn takes(scheme: Scheme, setting: Setting) -> bool {
    use Setting::*;
    let kind = kind(scheme);
    match setting {
        Scheme => true,
        Words | Separator | Short | Mix | Case | Wordlist | Substitutions | MinDistance
        | MaxLength | EachWord | Read => matches!(kind, Kind::Words(_)),
        Fold => matches!(kind, Kind::Words(words) if !words.rule.gives_prefix()),
        Length | Int | All | Key => matches!(kind, Kind::Regidi(_)),
        Blocklist | Pin | Check => matches!(kind, Kind::Words(_) | Kind::Regidi(_)),
        Reverse => !takes(scheme, Fold) && !matches!(kind, Kind::Twoten),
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
