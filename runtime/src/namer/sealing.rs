//! Holding a namer to the options that its lists were checked for.

use super::options::Namer;
use crate::catalog::Setting;
use crate::error::Error;
use crate::tables::seal::{Seal, is_of_joiners, key_of};
use crate::tables::{Tables, Wordlist};

/// `namer` with another `seal`, or with none. Its options have to be those that were checked.
#[inline]
pub const fn sealed(mut namer: Namer<'_>, seal: Option<Seal>) -> Namer<'_> {
    (namer.seal, namer.breach) = (seal, None);
    namer
}

impl Namer<'_> {
    /// Takes on the `seal` of one of these `lists`.
    pub(super) const fn add_seal(&mut self, seal: &Seal, lists: &[Wordlist<'_>]) {
        let mut place = 0;
        while let Some(check) = seal.check_of_the_words()
            && place < lists.len()
        {
            if !seal.is_with(lists[place].seal(), place, lists.len()) {
                self.remember(Err(Error::Unchecked { option: Setting::Wordlist, check }));
            }
            place += 1;
        }
        let max_length = match self.seal {
            Some(earlier) if earlier.max_length < seal.max_length => earlier.max_length,
            _ => seal.max_length,
        };
        self.seal = Some(Seal { max_length, ..*seal });
    }

    /// Remembers a mistake if the words that this `option` replaces have passed a check.
    #[inline]
    pub(super) const fn replace_words(&mut self, option: Setting) {
        if let Some(seal) = &self.seal
            && let Some(check) = seal.check_of_the_words()
        {
            self.remember(Err(Error::Unchecked { option, check }));
        }
    }

    /// The option for which a check of `seal` does not hold, and that check.
    pub(super) const fn breach_of(&self, seal: &Seal) -> Option<(Setting, Setting)> {
        let (option, size, longest) = match self.tables {
            Tables::Words(lists) => {
                (Setting::Words, self.words, lists.longest_name(self.words, self.separator))
            }
            _ => (Setting::Length, if self.has_digits { 24 } else { 18 }, 0),
        };
        Some(match (seal.pin, seal.blocklist) {
            (Some((scheme, ..)), _) if scheme as u8 != self.scheme as u8 => {
                (Setting::Scheme, Setting::Pin)
            }
            (Some((_, mix, _)), _) if mix != self.mix => (Setting::Mix, Setting::Pin),
            (Some((.., pinned)), _) if pinned as usize != size => (option, Setting::Pin),
            (_, Some((most, _))) if size > most as usize => (option, Setting::Blocklist),
            (_, Some((_, key)))
                if key != key_of(self.separator) && !is_of_joiners(self.separator) =>
            {
                (Setting::Separator, Setting::Blocklist)
            }
            _ if longest > seal.max_length as usize => (option, Setting::MaxLength),
            _ => return None,
        })
    }
}
