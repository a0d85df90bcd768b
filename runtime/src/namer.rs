//! The configuration value: a scheme, its tables and its options.

use crate::regidi::Regidi;
use crate::scheme::{check_option, check_words, list_sizes};
use crate::twoten::Twoten;
use crate::{Blocklist, Error, Scheme, Short, Wordlist};

/// A scheme and its options.
///
/// Start from a constant such as `sayhash::CLASSIC`, and set options in or outside `const`. An
/// option that the scheme does not take is remembered: every later call fails with it, and
/// [`check`](Self::check) reports it, at compile time if you like.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Namer<'a> {
    pub(crate) scheme: Scheme,
    pub(crate) tables: Tables<'a>,
    pub(crate) words: usize,
    pub(crate) separator: &'a str,
    pub(crate) short: Short,
    pub(crate) length: u32,
    pub(crate) mix: bool,
    mistake: Option<Error>,
}

/// The tables of one scheme, and no other's, so that the linker can drop the rest.
#[derive(Clone, Copy, Debug)]
pub enum Tables<'a> {
    /// For `classic`, `humanhash3` and `clear`.
    Words(Wordlist<'a>),
    /// For `regidi` and `regidi-0.1`.
    Regidi(Regidi<'a>),
    /// For `twoten`.
    Twoten(&'a Twoten),
}

/// `scheme` over `tables`, with its default options.
pub const fn namer(scheme: Scheme, tables: Tables<'_>) -> Namer<'_> {
    let short = match scheme {
        Scheme::Humanhash3 => Short::Keep,
        _ => Short::Error,
    };
    let (words, separator) = (DEFAULT_WORDS, DEFAULT_SEPARATOR);
    Namer { scheme, tables, words, separator, short, length: 18, mix: false, mistake: None }
}

/// How many words a name has unless told otherwise.
pub const DEFAULT_WORDS: usize = 4;
/// What joins them.
pub const DEFAULT_SEPARATOR: &str = "-";

impl<'a> Namer<'a> {
    /// Sets the number of words, from 1 to 65,536. The default is 4.
    pub const fn words(mut self, words: usize) -> Self {
        self.words = words;
        self.taking("words").noting(check_words(words))
    }

    /// Sets what joins the words. The default is `-`.
    pub const fn separator(mut self, separator: &'a str) -> Self {
        self.separator = separator;
        self.taking("separator")
    }

    /// Sets what to do with a digest that is too short for the number of words.
    pub const fn short(mut self, short: Short) -> Self {
        self.short = short;
        self.taking("short")
    }

    /// Sets the bits in a regidi name: 18, the default, or 24, which appends two digits.
    pub const fn length(mut self, length: u32) -> Self {
        self.length = length;
        self.taking("length").noting(match length {
            18 | 24 => Ok(()),
            _ => Err(Error::Length { length }),
        })
    }

    /// Names the SHA-256 of the digest's bytes in its place, so that ids which share their leading
    /// bits, such as UUIDv7 and counters, get unrelated names. Needs the `sha256` feature.
    #[cfg(feature = "sha256")]
    pub const fn mix(mut self, mix: bool) -> Self {
        self.mix = mix;
        self.taking("mix")
    }

    /// Takes the words from `list`.
    pub const fn wordlist(mut self, list: &Wordlist<'a>) -> Self {
        let (scheme, size) = (self.scheme, list.size());
        let sizes = list_sizes(scheme);
        self.tables = Tables::Words(*list);
        self.taking("wordlist").noting(match *sizes.start() <= size && size <= *sizes.end() {
            true => Ok(()),
            false => Err(Error::ListSize { scheme, size }),
        })
    }

    /// Keeps the words of `list` out of regidi names too. Only names that held one change.
    pub const fn blocklist(mut self, list: &Blocklist<'a>) -> Self {
        let (scheme, made_for) = (self.scheme, list.scheme);
        if let Tables::Regidi(tables) = &mut self.tables {
            tables.added = Some(list.substitutes);
        }
        self.taking("blocklist").noting(match scheme as u8 == made_for as u8 {
            true => Ok(()),
            false => Err(Error::BlocklistScheme { scheme, made_for }),
        })
    }

    /// The scheme.
    pub const fn scheme(&self) -> Scheme {
        self.scheme
    }

    /// The first mistake in the options, if there is one.
    #[inline]
    pub const fn check(&self) -> Result<(), Error> {
        match self.mistake {
            Some(error) => Err(error),
            None => Ok(()),
        }
    }

    /// The list of a word scheme, on behalf of `operation`.
    pub(crate) fn list(&self, operation: &'static str) -> Result<Wordlist<'a>, Error> {
        self.check()?;
        match self.tables {
            Tables::Words(list) => Ok(list),
            _ => Err(Error::Unsupported { scheme: self.scheme, option: operation }),
        }
    }

    const fn taking(self, option: &'static str) -> Self {
        self.noting(check_option(self.scheme, option))
    }

    const fn noting(mut self, outcome: Result<(), Error>) -> Self {
        if let (None, Err(error)) = (self.mistake, outcome) {
            self.mistake = Some(error);
        }
        self
    }
}
