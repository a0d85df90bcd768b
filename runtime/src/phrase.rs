//! Words that lead back to a digest.

use core::fmt;

use crate::pieces::{pad, separated};
use crate::{ReadError, Wordlist, clear};

pub(crate) const MAX_PHRASE_WORDS: usize = 64;
/// A word holds at most 16 bits.
const MAX_HEX_BYTES: usize = 2 * MAX_PHRASE_WORDS;

/// A name or an encoded digest, as words of a list. It displays in its correct spelling.
///
/// [`Namer::read`](crate::Namer::read), `encode` and `decode` make one.
#[derive(Clone)]
pub struct Phrase<'a> {
    list: Wordlist<'a>,
    separator: &'a str,
    indices: [u16; MAX_PHRASE_WORDS],
    /// The words as typed, where they had to be corrected.
    mistyped: [Option<&'a str>; MAX_PHRASE_WORDS],
    len: usize,
    /// How many bytes the words hold, if they end in padding and a check word.
    pub(crate) payload: Option<usize>,
}

/// A word that was cut short or had a typo, and what it was read as.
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
    pub(crate) fn new(list: Wordlist<'a>, separator: &'a str) -> Self {
        let (indices, mistyped) = ([0; MAX_PHRASE_WORDS], [None; MAX_PHRASE_WORDS]);
        Self { list, separator, indices, mistyped, len: 0, payload: None }
    }

    pub(crate) fn push(
        &mut self,
        index: usize,
        mistyped: Option<&'a str>,
    ) -> Result<(), ReadError> {
        *self.indices.get_mut(self.len).ok_or(ReadError::TooManyWords)? = index as u16;
        self.mistyped[self.len] = mistyped;
        self.len += 1;
        Ok(())
    }

    pub(crate) fn indices(&self) -> &[u16] {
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
        self.indices().iter().map(|&index| self.list.word(index.into()))
    }

    /// The words that were corrected. Letter case and separators do not count as mistakes.
    pub fn corrections(&self) -> impl Iterator<Item = Correction<'a>> {
        self.words().zip(self.mistyped).zip(1..).filter_map(|((word, typed), position)| {
            Some(Correction { position, typed: typed?, word })
        })
    }

    /// What the words say about the digest.
    ///
    /// That is the whole digest for an encoded one, and the digits that every digest of this name
    /// begins with for `clear`. For `classic` and `humanhash3` it is the folded bytes, which are
    /// *not* a prefix of the digest.
    pub fn hex(&self) -> Hex {
        let bound = |fill| clear::fraction(self.indices(), self.list.size(), fill);
        let (mut bytes, highest): ([u8; MAX_HEX_BYTES], _) = (bound(0), bound(0xff));
        let differs = |&at: &usize| nibble(&bytes, at) != nibble(&highest, at);
        let shared = (0..2 * MAX_HEX_BYTES).find(differs).unwrap_or(2 * MAX_HEX_BYTES);
        let digits = self.payload.map_or(shared, |len| 2 * len);
        bytes[digits.div_ceil(2)..].fill(0);
        if digits % 2 == 1 {
            bytes[digits / 2] &= 0xf0;
        }
        Hex { bytes, digits }
    }
}

impl fmt::Display for Phrase<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, &|each| separated(self.words(), self.separator, each))
    }
}

impl fmt::Debug for Phrase<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.words()).finish()
    }
}

/// A digest or its leading digits, from [`Phrase::hex`]. It displays in lower-case hex.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Hex {
    bytes: [u8; MAX_HEX_BYTES],
    digits: usize,
}

impl Hex {
    /// The whole bytes, which leaves out an unpaired last digit.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[..self.digits / 2]
    }
}

impl fmt::Display for Hex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digit = |nibble: usize| &"0123456789abcdef"[nibble..nibble + 1];
        pad(f, &|each| (0..self.digits).try_for_each(|at| each(digit(nibble(&self.bytes, at)))))
    }
}

impl fmt::Debug for Hex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

fn nibble(bytes: &[u8], at: usize) -> usize {
    usize::from(bytes[at / 2] >> (4 - at % 2 * 4) & 15)
}
