//! Words that lead back to a digest.

use core::fmt;
use core::mem::MaybeUninit;

use super::hex::{Hex, MAX_HEX_BYTES};
use super::tokens::Tokens;
use crate::error::ReadError;
use crate::limits::MAX_PHRASE_WORDS;
use crate::output::{on_stack, pad, separated};
use crate::schemes::fraction;
use crate::tables::{Places, SLOT};

/// Room for every encoded digest, with a separator of up to three bytes.
const USUAL_TEXT: usize = 600;

/// A name or an encoded digest, as words of a list. It displays in its correct spelling.
///
/// [`Namer::read`](crate::Namer::read), `encode` and `decode` make one.
#[derive(Clone)]
pub struct Phrase<'a> {
    places: Places<'a>,
    separator: &'a str,
    indices: [u16; MAX_PHRASE_WORDS],
    len: usize,
    typed: Tokens<'a>,
    /// A bit for each word that was corrected, and one for the token that it was read from.
    corrected: (u64, u64),
    /// How many bytes the words hold, if they end in padding and a check word.
    pub(super) payload: Option<usize>,
}

/// A word that was cut short, lacked an accent or had a typo, and what it was read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Correction<'a> {
    /// Which word, counting from 1.
    pub position: usize,
    /// The word as typed.
    pub typed: &'a str,
    /// The word of the list.
    pub word: &'a str,
}

impl<'a> Phrase<'a> {
    #[inline]
    pub(super) fn new(places: Places<'a>, separator: &'a str, typed: Tokens<'a>) -> Self {
        let indices = [0; MAX_PHRASE_WORDS];
        Self { places, separator, indices, len: 0, typed, corrected: (0, 0), payload: None }
    }

    #[inline]
    pub(super) fn push(&mut self, index: usize) -> Result<(), ReadError> {
        *self.indices.get_mut(self.len).ok_or(ReadError::TooManyWords)? = index as u16;
        self.len += 1;
        Ok(())
    }

    /// Notes that the last word is a correction of this token, counting from 0.
    pub(super) fn mark_corrected(&mut self, token: usize) {
        self.corrected.0 |= 1 << (self.len - 1);
        self.corrected.1 |= 1 << token;
    }

    #[inline]
    pub(super) fn indices(&self) -> &[u16] {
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
        indices.map(|(place, &index)| self.places.at(place).word(index.into()))
    }

    /// The words that were corrected. Letter case and separators do not count as mistakes.
    pub fn corrections(&self) -> impl Iterator<Item = Correction<'a>> {
        let (words, tokens) = self.corrected;
        let words = self.words().enumerate().filter(move |(at, _)| words >> at & 1 == 1);
        let typed = self.typed.clone().enumerate().filter(move |(at, _)| tokens >> at & 1 == 1);
        words.zip(typed).map(|((at, word), (_, typed))| Correction {
            position: at + 1,
            typed,
            word,
        })
    }

    /// What the words say about the digest.
    ///
    /// That is the whole digest for an encoded one, and the digits that every digest of this name
    /// begins with for `clear`. For `classic` and `humanhash3` it is the folded bytes, which are
    /// *not* a prefix of the digest.
    pub fn hex(&self) -> Hex {
        let Some(len) = self.payload else {
            let [lowest, highest] = self.bounds(2 * self.len);
            return lowest.shared(&highest);
        };
        // The words of an encoded digest are just its bits.
        let (mut bytes, mut pool, mut pooled) = ([0; MAX_HEX_BYTES], 0u32, 0);
        let (mut indices, width) = (self.indices().iter(), self.places.at(0).size().ilog2());
        for byte in &mut bytes[..len] {
            if pooled < 8 {
                pool = pool << width | indices.next().map_or(0, |&index| index.into());
                pooled += width;
            }
            pooled -= 8;
            *byte = (pool >> pooled) as u8;
        }
        Hex { bytes, digits: 2 * len }
    }

    fn bounds(&self, len: usize) -> [Hex; 2] {
        [0, 0xff].map(|fill| {
            let mut bytes = [0; MAX_HEX_BYTES];
            bytes[..len].fill(fill);
            for (place, &index) in self.indices().iter().enumerate().rev() {
                fraction(&mut bytes[..len], index, self.places.at(place).size());
            }
            Hex { bytes, digits: 2 * len }
        })
    }
}

/// The first 128 bytes of the lowest and the highest digest that `clear` gives this name.
pub fn bounds(phrase: &Phrase<'_>) -> [Hex; 2] {
    phrase.bounds(MAX_HEX_BYTES)
}

impl fmt::Display for Phrase<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if (self.places.longest() + self.separator.len()).saturating_mul(self.len) > USUAL_TEXT {
            return pad(f, &|each| self.words().try_for_each(separated(self.separator, each)));
        }
        let mut bytes = [MaybeUninit::uninit(); USUAL_TEXT + SLOT];
        let text = on_stack(&mut bytes, |room| {
            let (mut joiner, mut lists) = (room.join(self.separator), self.places.in_turn());
            self.indices().iter().for_each(|&index| joiner.push(lists.advance(), index.into()));
            joiner.finish()
        });
        f.pad(text)
    }
}

impl fmt::Debug for Phrase<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.words()).finish()
    }
}

#[cfg(feature = "serde")]
impl serde_core::Serialize for Phrase<'_> {
    fn serialize<S: serde_core::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
