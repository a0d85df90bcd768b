//! The one path from an input to its name: input → digest → indices → text.

mod options;
mod reading;

#[cfg(feature = "alloc")]
use alloc::string::String;

pub use options::{Namer, namer};
pub use reading::{decode, encode};
use sayhash_parse::Digest;

use crate::catalog::{Kind, Setting, kind};
use crate::error::{Error, check_whole_bytes, unsupported};
use crate::input::{AsBytes, Input, mixed};
use crate::name::Name;
use crate::naming::{Form, Naming, WordName, Words};
use crate::schemes::count_words;
use crate::schemes::regidi::Syllables;
use crate::schemes::twoten::{self, Fnv};
use crate::tables::Tables;

// The path is inlined into its caller. For a constant `Namer`, the compiler then drops the checks
// of the options and the rules of the other schemes.
impl<'a> Namer<'a> {
    /// Names a digest in hex, in any form that [`Input::hex`] takes.
    ///
    /// Options whose longest name is over [`Name::CAPACITY`] need [`name`](Self::name).
    #[inline(always)]
    pub fn humanize(&self, hex: impl AsRef<str>) -> Result<Name, Error> {
        self.name(Input::hex(hex.as_ref()))?.to_name()
    }

    /// Names a digest in memory.
    ///
    /// Options whose longest name is over [`Name::CAPACITY`] need [`name`](Self::name).
    #[inline(always)]
    pub fn humanize_bytes<Via>(&self, digest: impl AsBytes<Via>) -> Result<Name, Error> {
        self.name(Input::bytes(&digest))?.to_name()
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
        self.check()?;
        let mut digest = input.digest(self.scheme)?;
        if cfg!(feature = "sha256") && self.mix {
            digest = mixed(digest)?;
        }
        let substitute = self.syllables().and_then(|regidi| regidi.substitute(digest.low_bits()));
        self.apply_scheme(digest, substitute)
    }

    /// Gives the digest to the scheme's rule.
    ///
    /// The caller looks up regidi's `substitute` for it, since a `const fn` cannot call phf.
    #[inline(always)]
    pub(crate) const fn apply_scheme(
        &self,
        digest: Digest<'a>,
        substitute: Option<u16>,
    ) -> Result<Naming<'a>, Error> {
        let form = match (kind(self.scheme), self.tables) {
            (Kind::Words(kind), Tables::Words(lists)) => {
                let (rule, separator) = (kind.rule, self.separator);
                match count_words(rule, &digest, &lists, self.words, self.short) {
                    Ok(words) => Form::Words(WordName { digest, rule, lists, words, separator }),
                    Err(error) => return Err(error),
                }
            }
            (Kind::Regidi(_), Tables::Regidi(tables, added)) => {
                let regidi = Syllables { tables, added };
                Form::Written(regidi.name(digest.low_bits(), substitute, self.has_digits))
            }
            (Kind::Twoten, Tables::Twoten(table)) => match check_whole_bytes(&digest) {
                Ok(()) => Form::Written(twoten::name(table, Fnv::NEW.extend(&digest))),
                Err(error) => return Err(error),
            },
            _ => panic!("a namer is made with the tables of its scheme"),
        };
        Ok(Naming(form))
    }

    /// The words of the name one by one, in a word scheme.
    pub fn each_word(&self, input: Input<'a>) -> Result<Words<'a>, Error> {
        Ok(self.word_name(input, Setting::EachWord)?.into_words())
    }

    /// The bytes that pick the words in `classic` and `humanhash3`. The originals call this
    /// `compress`.
    pub fn fold<'d, Via, D: AsBytes<Via> + ?Sized>(
        &self,
        digest: &'d D,
    ) -> Result<impl ExactSizeIterator<Item = u8> + use<'d, Via, D>, Error> {
        // The result may outlive this namer's lists, so it takes only the digest from the name.
        let name = self.word_name(Input::bytes(digest), Setting::Fold)?;
        let (mut indices, words) = (name.indices(), name.words);
        let digest = digest.to_sayhash_digest();
        let digest = if self.mix { mixed(digest)? } else { digest };
        Ok((0..words).map(move |place| indices.next(&digest, place, 256) as u8))
    }

    /// The name in a word scheme, for an `operation` that only such schemes have.
    #[inline(always)]
    pub(crate) fn word_name(
        &self,
        input: Input<'a>,
        operation: Setting,
    ) -> Result<WordName<'a>, Error> {
        self.lists(operation)?;
        match self.name(input)?.0 {
            Form::Words(name) => Ok(name),
            Form::Written(_) => Err(unsupported(self.scheme, operation)),
        }
    }
}
