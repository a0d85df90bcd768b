//! Words that lead back to a digest.

mod encoded;
mod hex;
mod read;

use core::fmt;

pub use hex::{Hex, MAX_HEX_BYTES, bound, hex};
pub use read::Correction;

use crate::limits::MAX_PHRASE_WORDS;
use crate::name::{Name, Text};
use crate::pieces::{pad, separated};
use crate::tables::{BLOCK, Wordlists};

/// Room for every encoded digest, with a separator of up to three bytes.
const USUAL_TEXT: usize = 600;

/// A name or an encoded digest, as words of a list. It displays in its correct spelling.
///
/// [`Namer::read`](crate::Namer::read), `encode` and `decode` make one.
#[derive(Clone)]
pub struct Phrase<'a> {
    lists: Wordlists<'a>,
    separator: &'a str,
    indices: [u16; MAX_PHRASE_WORDS],
    len: usize,
    /// The typed text and the separator that it was read with, if any word was corrected.
    corrected: Option<[&'a str; 2]>,
    /// How many bytes the words hold, if they end in padding and a check word.
    encoded_bytes: Option<usize>,
    meaning: Meaning,
}

/// What the words say of the digest.
#[derive(Clone, Copy)]
pub(crate) enum Meaning {
    /// They stand for its start.
    Prefix,
    /// The same, but their last zeros may have been added to it.
    PaddedPrefix,
    /// They stand for a fold or a hash of it.
    Other,
}

impl<'a> Phrase<'a> {
    #[inline]
    fn new(lists: Wordlists<'a>, separator: &'a str, meaning: Meaning) -> Self {
        let indices = [0; MAX_PHRASE_WORDS];
        Self { lists, separator, indices, len: 0, corrected: None, encoded_bytes: None, meaning }
    }

    #[inline]
    fn indices(&self) -> &[u16] {
        &self.indices[..self.len]
    }

    /// Sets what joins the words when the phrase is displayed.
    #[must_use]
    pub fn separator(mut self, separator: &'a str) -> Self {
        self.separator = separator;
        self
    }

    /// The words, as the list spells them.
    pub fn words(&self) -> impl ExactSizeIterator<Item = &'a str> + Clone {
        let indices = self.indices().iter().enumerate();
        indices.map(|(place, &index)| self.lists.at(place).word(index.into()))
    }

    /// The digits that the digest begins with, which for an encoded digest are all of them.
    ///
    /// It is `None` in `classic` and `humanhash3`, with `mix`, and where the words fix no digit. The
    /// feature `find` searches digests in any scheme.
    ///
    /// With [`Short::Pad`](crate::Short::Pad) it leaves off its last zeros, which may have been added.
    pub fn prefix(&self) -> Option<Hex> {
        let prefix = match self.meaning {
            Meaning::Prefix => self.hex(),
            Meaning::PaddedPrefix => self.hex().without_last_zeros(),
            Meaning::Other => return None,
        };
        (prefix.digits > 0).then_some(prefix)
    }

    /// What the words stand for, which need not be a [`prefix`](Self::prefix) of the digest.
    ///
    /// In `classic` and `humanhash3` it is the folded bytes, and with `mix` it is about the digest's
    /// SHA-256. It may have no digits if the size of a list is no power of two.
    pub fn hex(&self) -> Hex {
        match self.encoded_bytes {
            Some(len) => self.decoded(len),
            None => {
                let bytes = |fill| bound(&self.lists, self.indices(), fill, 2 * self.len);
                let [lowest, highest] = [0, 0xff].map(|fill| hex(bytes(fill), 4 * self.len));
                lowest.shared(&highest)
            }
        }
    }
}

impl fmt::Display for Phrase<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.lists.longest_name(self.len, self.separator) > USUAL_TEXT {
            return pad(f, separated(self.words(), self.separator));
        }
        let mut text = Text::<{ USUAL_TEXT + BLOCK }>::EMPTY;
        for (place, &index) in self.indices().iter().enumerate() {
            text.push_word_at(place, self.separator, self.lists.at(place), index.into());
        }
        f.pad(text.as_str())
    }
}

/// Whether the phrase, in its correct spelling, is that name.
impl PartialEq<Name> for Phrase<'_> {
    fn eq(&self, name: &Name) -> bool {
        let mut pieces = separated(self.words(), self.separator);
        pieces.try_fold(name.as_str(), |rest, piece| rest.strip_prefix(piece)) == Some("")
    }
}

/// Whether both display as the same text, however they were typed.
impl PartialEq<Phrase<'_>> for Phrase<'_> {
    fn eq(&self, other: &Phrase<'_>) -> bool {
        let theirs = separated(other.words(), other.separator).flat_map(str::bytes);
        separated(self.words(), self.separator).flat_map(str::bytes).eq(theirs)
    }
}

impl Eq for Phrase<'_> {}

impl PartialEq<Phrase<'_>> for Name {
    fn eq(&self, phrase: &Phrase<'_>) -> bool {
        phrase == self
    }
}

impl fmt::Debug for Phrase<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.words()).finish()
    }
}
