//! A list of words, laid out to be copied fast and looked up in any letter case.

use core::fmt;
use core::ops::Range;

use sayhash_parse::words::{Vocabulary, fold_case};

use super::key::word_key;
use super::lookup::Lookup;
use super::seal::Seal;

/// A word is copied as a block of this many bytes, so a list's text ends in as many spare ones.
pub const BLOCK: usize = 16;

/// A validated list of words.
///
/// `wordlist!` or a build script makes one, and [`Namer::wordlist`](crate::Namer::wordlist) takes
/// it.
#[derive(Clone, Copy)]
pub struct Wordlist<'a> {
    table: &'a WordTable<'a>,
    // Copied from the table, so that they are constants to the compiler in a constant `Namer`.
    size: u32,
    longest: u8,
}

/// The list that `table` holds.
pub const fn wordlist<'a>(table: &'a WordTable<'a>) -> Wordlist<'a> {
    Wordlist {
        table,
        size: (table.entries.len() - table.replacements.len()) as u32,
        longest: table.longest,
    }
}

/// The entry for the word at `start` in a list's text. It is bytes, since rustc reads one byte
/// string far faster than an array of numbers.
pub const fn entry(start: usize, len: u8) -> [u8; 4] {
    ((start as u32) << 8 | len as u32).to_le_bytes()
}

/// What a [`Wordlist`] refers to.
#[derive(Debug)]
pub struct WordTable<'a> {
    // Unsafe code in `name.rs` relies on what `new` checks of these three.
    text: &'a str,
    entries: &'a [[u8; 4]],
    longest: u8,
    longest_spelling: u8,
    /// The last of the `entries` are retired words. This has the index of the word that replaced each.
    replacements: &'a [u16],
    /// From the [`word_key`] of each word to its index, or to that of its replacement.
    indices: Lookup<'a, u32>,
    salt: u32,
    punctuation: [u32; 2],
    seal: Option<&'a Seal>,
}

impl<'a> WordTable<'a> {
    /// The list with an [`entry`] for each word of `text`. `indices` has the [`word_key`] of each
    /// word with this `salt`, and `punctuation` is what [`Vocabulary::punctuation`] is to give.
    ///
    /// # Panics
    ///
    /// Unless the words follow each other, each is whole characters, and [`BLOCK`] bytes follow the
    /// last. The code generator sees to that.
    pub const fn new(
        text: &'a str,
        entries: &'a [u8],
        replacements: &'a [u16],
        indices: Lookup<'a, u32>,
        salt: u32,
        punctuation: [u32; 2],
    ) -> Self {
        let (bytes, mut rest, mut end) = (text.as_bytes(), entries, 0u32);
        let mut shown = entries.len() / 4 - replacements.len();
        let (mut longest, mut longest_spelling) = (0, 0);
        // The compiler interprets this loop for each word, and a call in it would cost seconds.
        while let [len, low, middle, high, others @ ..] = rest {
            assert!(*low as u32 | (*middle as u32) << 8 | (*high as u32) << 16 == end && *len > 0);
            end += *len as u32;
            assert!(bytes[end as usize] & 0xc0 != 0x80);
            if *len > longest_spelling {
                longest_spelling = *len;
            }
            if shown > 0 {
                (longest, shown) = (longest_spelling, shown - 1);
            }
            rest = others;
        }
        assert!(end > 0 && (bytes.len() - end as usize) >= BLOCK);
        let entries = entries.as_chunks().0;
        let seal = None;
        Self {
            text,
            entries,
            longest,
            longest_spelling,
            replacements,
            indices,
            salt,
            punctuation,
            seal,
        }
    }

    /// The same list, which passes its `seal` on to a namer that takes it.
    #[must_use]
    pub const fn sealed(self, seal: &'a Seal) -> Self {
        Self { seal: Some(seal), ..self }
    }
}

impl<'a> Wordlist<'a> {
    /// How many words the list has.
    #[inline]
    pub const fn size(&self) -> usize {
        self.size as usize
    }

    /// The words, in order.
    pub fn words(&self) -> impl ExactSizeIterator<Item = &'a str> + use<'a> {
        let list = *self;
        (0..self.size()).map(move |index| list.word(index))
    }

    /// The number of `word`, if it is the word at `index` in another letter case, or one that was
    /// retired from there. Other text can have the same key as those.
    #[inline(never)]
    fn other_spelling(&self, word: &str, index: usize) -> Option<usize> {
        let is_same = |number: usize| fold_case(self.word(number)).eq(fold_case(word));
        if is_same(index) {
            return Some(index);
        }
        self.retired().find(|&old| self.index_for(old) == index && is_same(old))
    }

    /// The index of `word`, in any letter case. A word that a substitution has replaced has none.
    #[inline]
    pub fn index_of(&self, word: &str) -> Option<usize> {
        self.number_of(word).filter(|&number| number < self.size())
    }

    #[inline]
    pub(crate) fn word(&self, index: usize) -> &'a str {
        let (start, len) = self.span(index);
        &self.table.text[start..start + len]
    }

    /// The [`BLOCK`] bytes of the list's text from `start` on.
    ///
    /// Inlined, so that a program which reads no name back does not link the perfect hash.
    #[inline(always)]
    pub(crate) const fn block_at(&self, start: usize) -> &'a [u8] {
        self.table.text.as_bytes().split_at(start + BLOCK).0.split_at(start).1
    }

    /// Where a word starts in the text, and its length.
    #[inline(always)]
    pub(crate) const fn span(&self, index: usize) -> (usize, usize) {
        let entry = u32::from_le_bytes(self.table.entries[index]);
        ((entry >> 8) as usize, (entry & 0xff) as usize)
    }

    #[inline]
    pub(crate) const fn seal(&self) -> Option<&'a Seal> {
        self.table.seal
    }

    #[inline]
    pub(crate) const fn longest(&self) -> usize {
        self.longest as usize
    }
}

#[doc(hidden)]
impl Vocabulary for Wordlist<'_> {
    #[inline]
    fn retired(&self) -> Range<usize> {
        self.size()..self.table.entries.len()
    }

    fn longest_spelling(&self) -> usize {
        self.table.longest_spelling.into()
    }

    fn spelling(&self, number: usize) -> &str {
        self.word(number)
    }

    #[inline(always)]
    fn number_of(&self, word: &str) -> Option<usize> {
        let index = self.table.indices.get(word_key(word, self.table.salt))?.into();
        if self.word(index) == word { Some(index) } else { self.other_spelling(word, index) }
    }

    #[inline]
    fn index_for(&self, number: usize) -> usize {
        number.checked_sub(self.size()).map_or(number, |old| self.table.replacements[old].into())
    }

    #[inline]
    fn punctuation(&self) -> [u32; 2] {
        self.table.punctuation
    }
}

impl fmt::Debug for Wordlist<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Wordlist").field("size", &self.size()).finish_non_exhaustive()
    }
}
