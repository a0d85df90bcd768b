//! The configuration value: a scheme, its tables and its options.

use crate::catalog::{DEFAULT_SEPARATOR, Kind, Rule, Scheme, Setting, Short, kind};
use crate::error::{Error, check_length, check_setting, check_words, unsupported};
use crate::schemes::regidi::Syllables;
use crate::tables::seal::Seal;
use crate::tables::{Blocklist, Tables, Wordlist, Wordlists};

/// A scheme and its options.
///
/// Start from a constant such as `sayhash::CLASSIC`, and set options in or outside `const`. An
/// option that the scheme does not take is remembered: every later call fails with it, and
/// [`check`](Self::check) reports it, at compile time if you like. So is an option for which the
/// `pin`, the `blocklist` or the `max_length` of the lists does not hold.
///
/// | To | Call | It gives |
/// |---|---|---|
/// | Name hex or bytes | [`humanize`](Self::humanize), [`humanize_bytes`](Self::humanize_bytes) | A [`Name`](crate::Name) on the stack, of up to 120 bytes |
/// | Do so in a `const fn` | [`humanize_const`](Self::humanize_const), [`humanize_bytes_const`](Self::humanize_bytes_const) | The same |
/// | Name any [`Input`](crate::Input), at any length | [`name`](Self::name) | A [`Naming`](crate::Naming) to display, with no allocation |
/// | Do so as owned text | `string` | A `String` |
/// | Read a name of words back | [`read`](Self::read) | A [`Phrase`](crate::Phrase) |
/// | Read a regidi name back | [`key`](Self::key) | Its number |
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Namer<'a> {
    pub(crate) scheme: Scheme,
    pub(crate) tables: Tables<'a>,
    pub(crate) words: usize,
    /// Whether `words` was set, so that new lists leave it alone.
    has_own_words: bool,
    pub(crate) separator: &'a str,
    pub(crate) short: Short,
    /// Whether a regidi name ends in two digits, as it does at `length` 24.
    pub(super) has_digits: bool,
    pub(crate) mix: bool,
    mistake: Option<Error>,
    pub(super) seal: Option<Seal>,
    /// The option for which a check of the seal does not hold, and that check. A later option may mend it.
    pub(super) breach: Option<(Setting, Setting)>,
}

/// `scheme` over `tables`, which must be of its kind, with its default options.
#[inline]
pub const fn namer(scheme: Scheme, tables: Tables<'_>) -> Namer<'_> {
    let lists = if let Tables::Words(lists) = &tables { lists.as_slice().len() } else { 0 };
    Namer {
        scheme,
        tables,
        words: Wordlists::default_words(lists),
        has_own_words: false,
        separator: DEFAULT_SEPARATOR,
        short: if let Kind::Words(words) = kind(scheme) { words.short } else { Short::Error },
        has_digits: false,
        mix: false,
        mistake: None,
        seal: None,
        breach: None,
    }
}

impl<'a> Namer<'a> {
    /// Sets the number of words, from 1 to 65,536. The default is 4, or the number of lists if
    /// there are several.
    #[inline]
    pub const fn words(mut self, words: usize) -> Self {
        (self.words, self.has_own_words) = (words, true);
        self.require(Setting::Words);
        self.remember(check_words(words));
        self
    }

    /// Sets what joins the words. The default is `-`.
    #[inline]
    pub const fn separator(mut self, separator: &'a str) -> Self {
        self.separator = separator;
        self.require(Setting::Separator);
        self
    }

    /// Sets what to do with a digest that is too short for the number of words.
    #[inline]
    pub const fn short(mut self, short: Short) -> Self {
        self.short = short;
        self.require(Setting::Short);
        self
    }

    /// Sets the bits in a regidi name: 18, the default, or 24, which appends two digits.
    #[inline]
    pub const fn length(mut self, length: u32) -> Self {
        self.has_digits = length == 24;
        self.require(Setting::Length);
        self.remember(check_length(length));
        self
    }

    /// Names the SHA-256 of the digest's bytes in its place, so that ids which share their leading
    /// bits, such as public keys, UUIDv7 and counters, get unrelated names.
    #[inline]
    pub const fn mix(mut self, mix: bool) -> Self {
        self.mix = mix;
        self.require(Setting::Mix);
        self
    }

    /// Takes the words from `list`, in place of the lists so far.
    #[inline]
    pub const fn wordlist(mut self, list: &Wordlist<'a>) -> Self {
        self.set_lists(Wordlists::One(*list));
        self
    }

    /// Takes word `i` from list `i` modulo their number, in place of the lists so far.
    #[inline]
    pub const fn wordlists(mut self, lists: &'a [Wordlist<'a>]) -> Self {
        match lists {
            [] => self.remember(Err(Error::NoLists)),
            _ => self.set_lists(Wordlists::Several(lists)),
        }
        self
    }

    /// Keeps the words of `list` out of regidi names too. Only names that held one change. A namer takes
    /// one `Blocklist`, which may be made of several files.
    #[inline]
    pub const fn blocklist(mut self, list: &Blocklist<'a>) -> Self {
        let (scheme, made_for) = (self.scheme, list.scheme);
        if let Tables::Regidi(_, added) = &mut self.tables
            && added.replace(list.substitutes).is_some()
        {
            self.remember(Err(Error::SecondBlocklist));
        }
        self.replace_words(Setting::Blocklist);
        self.seal = Some(list.seal);
        self.require(Setting::Blocklist);
        if scheme as u8 != made_for as u8 {
            self.remember(Err(Error::BlocklistScheme { scheme, made_for }));
        }
        self
    }

    /// The scheme.
    #[inline]
    pub const fn scheme(&self) -> Scheme {
        self.scheme
    }

    /// The first mistake in the options, if there is one.
    ///
    /// # Errors
    ///
    /// If an option is out of range, the scheme does not take it, or a check of the lists does not hold
    /// for it.
    #[inline(always)]
    pub const fn check(&self) -> Result<(), Error> {
        match (self.mistake, self.breach) {
            (Some(error), _) => Err(error),
            (_, Some((option, check))) => Err(Error::Unchecked { option, check }),
            _ => Ok(()),
        }
    }

    /// What a word scheme names with, for an `operation` that only such schemes have.
    #[inline]
    pub(super) fn rule_and_lists(
        &self,
        operation: Setting,
    ) -> Result<(Rule, Wordlists<'a>), Error> {
        self.check()?;
        check_setting(self.scheme, operation)?;
        match (kind(self.scheme), self.tables) {
            (Kind::Words(kind), Tables::Words(lists)) => Ok((kind.rule, lists)),
            _ => Err(unsupported(self.scheme, operation)),
        }
    }

    /// The tables of a regidi scheme.
    #[inline(always)]
    pub(crate) const fn syllables(&self) -> Option<Syllables<'a>> {
        match self.tables {
            Tables::Regidi(tables, added) => Some(Syllables { tables, added }),
            Tables::Words(_) | Tables::Twoten(_) => None,
        }
    }

    #[inline]
    const fn set_lists(&mut self, lists: Wordlists<'a>) {
        let Kind::Words(kind) = kind(self.scheme) else { return self.require(Setting::Wordlist) };
        self.replace_words(Setting::Wordlist);
        self.tables = Tables::Words(lists);
        let ((fewest, most), mut rest) = (kind.rule.list_sizes(), lists.as_slice());
        if !self.has_own_words {
            self.words = Wordlists::default_words(rest.len());
            self.remember(check_words(self.words));
        }
        while let [list, others @ ..] = rest {
            let size = list.size();
            if (size as u32) < fewest || size as u32 > most {
                self.remember(Err(Error::ListSize { scheme: self.scheme, size }));
            }
            if let Some(seal) = list.seal() {
                self.add_seal(seal, lists.as_slice());
            }
            rest = others;
        }
        self.require(Setting::Wordlist);
    }

    /// Follows a change of `setting`. It remembers a mistake unless the scheme takes that.
    #[inline]
    const fn require(&mut self, setting: Setting) {
        self.remember(check_setting(self.scheme, setting));
        if let Some(seal) = &self.seal {
            self.breach = self.breach_of(seal);
        }
    }

    /// Keeps the first mistake, for every later call to fail with.
    #[inline]
    pub(super) const fn remember(&mut self, outcome: Result<(), Error>) {
        if let (Err(error), None) = (outcome, &self.mistake) {
            self.mistake = Some(error);
        }
    }
}
