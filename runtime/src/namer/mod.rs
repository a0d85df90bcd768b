//! The one path from an input to its name: input → digest → indices → text.

mod options;
mod reading;

#[cfg(feature = "alloc")]
use alloc::string::String;

pub use options::{Namer, namer};
pub use reading::{decode, encode};
use sayhash_parse::Digest;

use crate::catalog::{Kind, Rule, Setting, kind};
use crate::error::{Error, check_whole_bytes, or_return};
use crate::input::{AsBytes, Input, mixed};
use crate::name::Name;
use crate::naming::{Form, Naming, WordName, Words};
use crate::schemes::regidi::Syllables;
use crate::schemes::twoten::{self, Fnv};
use crate::schemes::{Indices, count_words};
use crate::tables::{Tables, Wordlists};

// The path is inlined into its caller. For a constant `Namer`, the compiler then drops the checks
// of the options and the rules of the other schemes.
impl<'a> Namer<'a> {
    /// Names a digest in hex, in any form that [`Input::hex`] takes.
    ///
    /// Options whose longest name is over [`Name::CAPACITY`] need [`name`](Self::name).
    #[inline(always)]
    pub fn humanize(&self, hex: impl AsRef<str>) -> Result<Name, Error> {
        self.short_name(Input::hex(hex.as_ref()))
    }

    /// Names a digest in memory.
    ///
    /// Options whose longest name is over [`Name::CAPACITY`] need [`name`](Self::name).
    #[inline(always)]
    pub fn humanize_bytes<Via>(&self, digest: impl AsBytes<Via>) -> Result<Name, Error> {
        self.short_name(Input::bytes(&digest))
    }

    /// Names any kind of input as an owned string, of any length.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn string(&self, input: Input<'_>) -> Result<String, Error> {
        Ok(self.name(input)?.into_string())
    }

    /// Names any kind of input, with no limit on the name's length.
    #[inline(always)]
    pub fn name(&self, input: Input<'a>) -> Result<Naming<'a>, Error> {
        let mut digest = Digest::EMPTY;
        self.read_digest(input, &mut digest)?;
        self.naming(&digest, self.substitute(&digest))
    }

    /// The same as `self.name(input)?.to_name()`, with one copy of the name less.
    #[inline(always)]
    fn short_name(&self, input: Input<'_>) -> Result<Name, Error> {
        let mut digest = Digest::EMPTY;
        self.read_digest(input, &mut digest)?;
        self.apply_scheme(&digest, self.substitute(&digest))
    }

    /// Puts the digest of `input` into `digest`. To return it would take as long as to name it.
    #[inline(always)]
    fn read_digest<'d>(&self, input: Input<'d>, digest: &mut Digest<'d>) -> Result<(), Error> {
        self.check()?;
        input.read_into(self.scheme, digest)?;
        if cfg!(feature = "sha256") && self.mix {
            *digest = mixed(*digest)?;
        }
        Ok(())
    }

    /// What regidi has in place of a blocked name. The steps below take it as an argument, since a
    /// `const fn` cannot call phf.
    #[inline(always)]
    fn substitute(&self, digest: &Digest<'_>) -> Option<u16> {
        self.syllables().and_then(|regidi| regidi.substitute(digest.low_bits()))
    }

    /// The name of `digest`, or the digest itself if its name may not fit a [`Name`].
    #[inline(always)]
    pub(crate) const fn naming(
        &self,
        digest: &Digest<'a>,
        substitute: Option<u16>,
    ) -> Result<Naming<'a>, Error> {
        Ok(Naming(match (self.apply_scheme(digest, substitute), kind(self.scheme), self.tables) {
            (Ok(name), ..) => Form::Short(name),
            (Err(Error::NameTooLong { .. }), Kind::Words(kind), Tables::Words(lists)) => {
                Form::Long(or_return!(self.word_name(kind.rule, lists, digest)), *digest)
            }
            (Err(error), ..) => return Err(error),
        }))
    }

    /// Gives the digest to the scheme's rule.
    #[inline(always)]
    const fn apply_scheme(
        &self,
        digest: &Digest<'_>,
        substitute: Option<u16>,
    ) -> Result<Name, Error> {
        Ok(match (kind(self.scheme), self.tables) {
            (Kind::Words(kind), Tables::Words(lists)) => {
                let words = or_return!(self.word_name(kind.rule, lists, digest));
                if words.longest() > Name::CAPACITY {
                    return Err(words.too_long());
                }
                Name(words.join(digest))
            }
            (Kind::Regidi(_), Tables::Regidi(tables, added)) => {
                Syllables { tables, added }.name(digest.low_bits(), substitute, self.has_digits)
            }
            (Kind::Twoten, Tables::Twoten(table)) => {
                or_return!(check_whole_bytes(digest));
                twoten::name(table, Fnv::NEW.extend(digest))
            }
            _ => panic!("a namer is made with the tables of its scheme"),
        })
    }

    /// Settles how many words the name of `digest` has.
    #[inline(always)]
    const fn word_name(
        &self,
        rule: Rule,
        lists: Wordlists<'a>,
        digest: &Digest<'_>,
    ) -> Result<WordName<'a>, Error> {
        let words = or_return!(count_words(rule, digest, &lists, self.words, self.short));
        Ok(WordName { rule, lists, words, separator: self.separator })
    }

    /// The words of the name one by one, in a word scheme.
    pub fn each_word(&self, input: Input<'a>) -> Result<Words<'a>, Error> {
        let mut digest = Digest::EMPTY;
        Ok(self.unjoined(input, &mut digest, Setting::EachWord)?.into_words(digest))
    }

    /// The bytes that pick the words in `classic` and `humanhash3`. The originals call this
    /// `compress`.
    pub fn fold<'d, Via, D: AsBytes<Via> + ?Sized>(
        &self,
        digest: &'d D,
    ) -> Result<impl ExactSizeIterator<Item = u8> + use<'d, Via, D>, Error> {
        let (input, mut digest) = (Input::bytes(digest), Digest::EMPTY);
        let name = self.unjoined(input, &mut digest, Setting::Fold)?;
        let mut indices = Indices::new(name.plan(&digest), digest);
        Ok((0..name.words).map(move |place| indices.next(place, 256) as u8))
    }

    /// The steps of [`name`](Self::name) before the words are joined, for an `operation` that only
    /// word schemes have.
    #[inline(always)]
    pub(crate) fn unjoined<'d>(
        &self,
        input: Input<'d>,
        digest: &mut Digest<'d>,
        operation: Setting,
    ) -> Result<WordName<'a>, Error> {
        let (rule, lists) = self.rule_and_lists(operation)?;
        self.read_digest(input, digest)?;
        self.word_name(rule, lists, digest)
    }
}
