//! The one path from an input to its name: input → digest → indices → text.

mod options;
mod reading;
mod refusal;
mod sealing;

#[cfg(feature = "alloc")]
use alloc::string::String;

pub use options::{Namer, namer};
pub use reading::{decode, encode};
pub use refusal::check_id;
use sayhash_parse::{Clue, Digest};
pub use sealing::sealed;

use crate::catalog::{Kind, Rule, Setting, kind};
use crate::error::{Error, check_whole_bytes, or_return};
use crate::input::{AsBytes, Input, mixed, with_clue};
use crate::name::Name;
use crate::naming::{Form, Naming, WordName, Words, into_name};
use crate::schemes::count_words;
use crate::schemes::regidi::Syllables;
use crate::schemes::twoten::{self, Fnv};
use crate::tables::{Tables, Wordlists};

// The path is inlined into its caller. For a constant `Namer`, the compiler then drops the checks
// of the options and the rules of the other schemes.
impl<'a> Namer<'a> {
    /// Names a digest in hex, in any form that [`Input::hex`] takes.
    ///
    /// # Errors
    ///
    /// As [`name`](Self::name), which also serves options whose longest name is over
    /// [`Name::CAPACITY`]. Those fail here.
    #[inline(always)]
    pub fn humanize(&self, hex: impl AsRef<str>) -> Result<Name, Error> {
        into_name(self.name(Input::hex(hex.as_ref())))
    }

    /// Names a digest in memory. Give hex to [`humanize`](Self::humanize), and any other id to
    /// [`digest_of`](crate::digest_of) first.
    ///
    /// # Errors
    ///
    /// As [`name`](Self::name), which also serves options whose longest name is over
    /// [`Name::CAPACITY`]. Those fail here.
    #[inline(always)]
    pub fn humanize_bytes<Via>(&self, digest: impl AsBytes<Via>) -> Result<Name, Error> {
        // Only the word schemes refuse text, so the others need not look at it.
        let has_words = matches!(kind(self.scheme), Kind::Words(_));
        let clue = if has_words { digest.sayhash_clue() } else { Clue::None };
        into_name(self.name(with_clue(digest.to_sayhash_digest(), clue)))
    }

    /// Names any kind of input as an owned string, of any length.
    ///
    /// # Errors
    ///
    /// As [`name`](Self::name).
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn string(&self, input: Input<'_>) -> Result<String, Error> {
        Ok(self.name(input)?.into_string())
    }

    /// Names any kind of input, with no limit on the name's length.
    ///
    /// # Errors
    ///
    /// If the input is no digest, is [visibly no hash](crate::Id) or is too short for the words, if the
    /// scheme does not take its kind, or if the options fail their [`check`](Self::check).
    #[inline(always)]
    pub fn name(&self, input: Input<'a>) -> Result<Naming<'a>, Error> {
        let mut digest = Digest::EMPTY;
        self.read_digest(input, &mut digest)?;
        let substitute = self.syllables().and_then(|regidi| regidi.substitute(digest.low_bits()));
        self.apply_scheme(&digest, substitute)
    }

    /// Puts the digest of `input` into `digest`. To return it would take as long as to name it.
    #[inline(always)]
    fn read_digest<'d>(&self, input: Input<'d>, digest: &mut Digest<'d>) -> Result<(), Error> {
        self.check()?;
        let clue = input.read_into(self.scheme, digest)?;
        check_id(self, digest, clue)?;
        if self.mix {
            *digest = mixed(*digest)?;
        }
        Ok(())
    }

    /// Gives the digest to the scheme's rule.
    ///
    /// The caller looks up regidi's `substitute` for it, since a `const fn` cannot call phf.
    #[inline(always)]
    pub(crate) const fn apply_scheme(
        &self,
        digest: &Digest<'a>,
        substitute: Option<u16>,
    ) -> Result<Naming<'a>, Error> {
        let name = match (kind(self.scheme), self.tables) {
            (Kind::Words(kind), Tables::Words(lists)) => {
                let name = or_return!(self.word_name(kind.rule, lists, digest));
                if name.longest() > Name::CAPACITY {
                    return Ok(Naming(Form::Long(name, *digest)));
                }
                Name(name.join(digest))
            }
            (Kind::Regidi(_), Tables::Regidi(tables, added)) => {
                Syllables { tables, added }.name(digest.low_bits(), substitute, self.has_digits)
            }
            (Kind::Twoten, Tables::Twoten(table)) => {
                or_return!(check_whole_bytes(digest));
                twoten::name(table, Fnv::NEW.extend(digest))
            }
            _ => panic!("a namer is made with the tables of its scheme"),
        };
        Ok(Naming(Form::Short(name)))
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
    ///
    /// # Errors
    ///
    /// As [`name`](Self::name), and in a scheme without words.
    pub fn each_word(&self, input: Input<'a>) -> Result<Words<'a>, Error> {
        let mut digest = Digest::EMPTY;
        Ok(self.unjoined(input, &mut digest, Setting::EachWord)?.into_words(digest))
    }

    /// The bytes that pick the words in `classic` and `humanhash3`. The originals call this
    /// `compress`.
    ///
    /// # Errors
    ///
    /// As [`name`](Self::name), and in any other scheme.
    pub fn fold<'d, Via, D: AsBytes<Via> + ?Sized>(
        &self,
        digest: &'d D,
    ) -> Result<impl ExactSizeIterator<Item = u8> + use<'d, Via, D>, Error> {
        let (input, mut digest) = (Input::bytes(digest), Digest::EMPTY);
        let name = self.unjoined(input, &mut digest, Setting::Fold)?;
        let (mut indices, rule) = (name.indices(&digest), name.rule);
        Ok((0..name.words).map(move |place| indices.next(rule, digest.reader(), place, 256) as u8))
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
