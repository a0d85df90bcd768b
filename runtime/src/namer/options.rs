//! The configuration value: a scheme, its tables and its options.

use super::plan::Plan;
use crate::catalog::{Kind, Scheme, Setting, Short, kind};
use crate::error::{Error, check_setting, check_words, unsupported};
use crate::tables::{Blocklist, Places, Regidi, Substitutes, Twoten, Wordlist};

/// What joins the words unless told otherwise.
pub const DEFAULT_SEPARATOR: &str = "-";

/// How many words a name from this many lists has unless told otherwise.
pub const fn default_words(lists: usize) -> usize {
    if lists > 1 { lists } else { 4 }
}

/// A scheme and its options.
///
/// Start from a constant such as `sayhash::CLASSIC`, and set options in or outside `const`. An
/// option that the scheme does not take is remembered: every later call fails with it, and
/// [`check`](Self::check) reports it, at compile time if you like.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Namer<'a> {
    pub(super) scheme: Scheme,
    pub(super) tables: Tables<'a>,
    pub(super) words: usize,
    has_own_words: bool,
    pub(super) separator: &'a str,
    pub(super) short: Short,
    /// Whether `length` is 24.
    pub(super) is_long: bool,
    pub(super) mix: bool,
    mistake: Option<Error>,
    pub(super) plan: Plan,
}

/// The tables of one scheme, and no other's, so that the linker can drop the rest.
#[derive(Clone, Copy, Debug)]
pub enum Tables<'a> {
    /// For a word scheme.
    Words(Places<'a>),
    /// For a regidi scheme, with the substitutes for a user's words.
    Regidi(&'a Regidi<'a>, Option<&'a Substitutes<'a>>),
    /// For `twoten`.
    Twoten(&'a Twoten),
}

/// `scheme` over `tables`, with its default options.
pub const fn namer(scheme: Scheme, tables: Tables<'_>) -> Namer<'_> {
    let mut namer = Namer {
        scheme,
        tables,
        words: default_words(if let Tables::Words(places) = tables {
            places.lists().len()
        } else {
            0
        }),
        has_own_words: false,
        separator: DEFAULT_SEPARATOR,
        short: if let Kind::Words(words) = kind(scheme) { words.short } else { Short::Error },
        is_long: false,
        mix: false,
        mistake: None,
        plan: Plan::NONE,
    };
    namer.plan();
    namer
}

/// The lists of a word scheme.
pub fn places<'a>(namer: &Namer<'a>) -> Option<Places<'a>> {
    if let Tables::Words(places) = namer.tables { Some(places) } else { None }
}

/// How many words are asked for.
pub fn word_count(namer: &Namer<'_>) -> usize {
    namer.words
}

/// What joins them.
pub fn separator<'a>(namer: &Namer<'a>) -> &'a str {
    namer.separator
}

impl<'a> Namer<'a> {
    /// Sets the number of words, from 1 to 65,536. The default is 4, or the number of lists if
    /// there are several.
    #[inline(always)]
    pub const fn words(mut self, words: usize) -> Self {
        (self.words, self.has_own_words) = (words, true);
        self.take(Setting::Words);
        self.note(check_words(words));
        self.plan();
        self
    }

    /// Sets what joins the words. The default is `-`.
    #[inline(always)]
    pub const fn separator(mut self, separator: &'a str) -> Self {
        self.separator = separator;
        self.take(Setting::Separator);
        self.plan();
        self
    }

    /// Sets what to do with a digest that is too short for the number of words.
    #[inline(always)]
    pub const fn short(mut self, short: Short) -> Self {
        self.short = short;
        self.take(Setting::Short);
        self
    }

    /// Sets the bits in a regidi name: 18, the default, or 24, which appends two digits.
    #[inline(always)]
    pub const fn length(mut self, length: u32) -> Self {
        self.is_long = length == 24;
        self.take(Setting::Length);
        if !matches!(length, 18 | 24) {
            self.note(Err(Error::Length { length }));
        }
        self
    }

    /// Names the SHA-256 of the digest's bytes in its place, so that ids which share their leading
    /// bits, such as UUIDv7 and counters, get unrelated names. Needs the `sha256` feature.
    #[cfg(feature = "sha256")]
    #[inline(always)]
    pub const fn mix(mut self, mix: bool) -> Self {
        self.mix = mix;
        self.take(Setting::Mix);
        self
    }

    /// Takes the words from `list`, in place of the lists so far.
    #[inline(always)]
    pub const fn wordlist(mut self, list: &Wordlist<'a>) -> Self {
        self.set_places(Places::one(*list));
        self
    }

    /// Takes word `i` from list `i` modulo their number, in place of the lists so far.
    #[inline]
    pub const fn wordlists(mut self, lists: &'a [Wordlist<'a>]) -> Self {
        match Places::several(lists) {
            Some(places) => self.set_places(places),
            None => self.note(Err(Error::NoLists)),
        }
        self
    }

    /// Keeps the words of `list` out of regidi names too. Only names that held one change.
    #[inline]
    pub const fn blocklist(mut self, list: &Blocklist<'a>) -> Self {
        let (scheme, made_for) = (self.scheme, list.scheme);
        if let Tables::Regidi(_, added) = &mut self.tables {
            *added = Some(list.substitutes);
        }
        self.take(Setting::Blocklist);
        if scheme as u8 != made_for as u8 {
            self.note(Err(Error::BlocklistScheme { scheme, made_for }));
        }
        self
    }

    /// The scheme.
    #[inline]
    pub const fn scheme(&self) -> Scheme {
        self.scheme
    }

    /// The first mistake in the options, if there is one.
    #[inline(always)]
    pub const fn check(&self) -> Result<(), Error> {
        match self.mistake {
            Some(error) => Err(error),
            None => Ok(()),
        }
    }

    /// The lists of a word scheme, on behalf of `operation`.
    #[inline]
    pub(super) fn places(&self, operation: Setting) -> Result<&Places<'a>, Error> {
        self.check()?;
        check_setting(self.scheme, operation)?;
        match &self.tables {
            Tables::Words(places) => Ok(places),
            Tables::Regidi(..) | Tables::Twoten(_) => Err(unsupported(self.scheme, operation)),
        }
    }

    #[inline(always)]
    const fn set_places(&mut self, places: Places<'a>) {
        self.take(Setting::Wordlist);
        let Kind::Words(words) = kind(self.scheme) else { return };
        self.tables = Tables::Words(places);
        if !self.has_own_words {
            self.words = default_words(places.lists().len());
            self.note(check_words(self.words));
        }
        let mut lists = places.lists();
        while let [list, rest @ ..] = lists {
            let size = list.size();
            if (size as u32) < words.sizes.0 || size as u32 > words.sizes.1 {
                self.note(Err(Error::ListSize { scheme: self.scheme, size }));
            }
            lists = rest;
        }
        self.plan();
    }

    /// Follows each change of the lists, the words or the separator.
    #[inline(always)]
    const fn plan(&mut self) {
        if let Tables::Words(places) = &self.tables {
            self.plan = Plan::of(self.scheme, places, self.separator, self.words);
        }
    }

    #[inline(always)]
    const fn take(&mut self, setting: Setting) {
        self.note(check_setting(self.scheme, setting));
    }

    #[inline(always)]
    const fn note(&mut self, outcome: Result<(), Error>) {
        if let (Err(error), None) = (outcome, &self.mistake) {
            self.mistake = Some(error);
        }
    }
}
