//! A list of words, laid out to be copied fast and looked up in any letter case.

use core::char::ToLowercase;
use core::{fmt, iter};

use crate::buffer::SLOT;

/// The longest word that a list may hold, in UTF-8 bytes.
pub const MAX_WORD_BYTES: usize = 255;

/// A validated list of words.
///
/// `wordlist!` or a build script makes one, and [`Namer::wordlist`](crate::Namer::wordlist) takes
/// it.
#[derive(Clone, Copy)]
pub struct Wordlist<'a> {
    // Unsafe code in `buffer` relies on what `wordlist` checks of these three.
    pub(crate) text: &'a str,
    pub(crate) bounds: &'a [u32],
    pub(crate) longest: usize,
    lookup: Lookup<'a>,
}

/// How to find a word's index.
#[derive(Clone, Copy, Debug)]
pub enum Lookup<'a> {
    /// Compiled ahead of time, with case-folded keys.
    Hashed(&'a phf::Map<&'static str, u16>),
    /// Made while running: the indices, in the order of the case-folded words.
    Sorted(&'a [u16]),
}

/// The list whose word `i` is `text[bounds[i]..bounds[i + 1]]`.
///
/// # Panics
///
/// Unless the bounds ascend along character boundaries and [`SLOT`] bytes follow the last one.
/// The code generator sees to both.
pub const fn wordlist<'a>(text: &'a str, bounds: &'a [u32], lookup: Lookup<'a>) -> Wordlist<'a> {
    let [first, rest @ ..] = bounds else { panic!("a list has no bounds") };
    let (mut start, mut rest, mut longest) = (*first as usize, rest, 0);
    assert!(text.is_char_boundary(start));
    while let [end, others @ ..] = rest {
        let end = *end as usize;
        assert!(start < end && text.is_char_boundary(end));
        if end - start > longest {
            longest = end - start;
        }
        (start, rest) = (end, others);
    }
    assert!(text.len() - start >= SLOT);
    Wordlist { text, bounds, longest, lookup }
}

/// The characters by which words are compared, so that letter case is ignored.
pub fn fold_case(word: &str) -> impl Iterator<Item = char> + Clone {
    // `flat_map` would do, but it is slow to compile, and slow to run in a macro.
    let (mut chars, mut lower) = (word.chars(), None::<ToLowercase>);
    iter::from_fn(move || {
        if let Some(more) = lower.as_mut().and_then(Iterator::next) {
            return Some(more);
        }
        match chars.next()? {
            c if c.is_ascii() => Some(c.to_ascii_lowercase()),
            // Greek has two small sigmas for one capital.
            'ς' => Some('σ'),
            c => lower.insert(c.to_lowercase()).next(),
        }
    })
}

impl<'a> Wordlist<'a> {
    /// How many words the list has.
    #[inline]
    pub const fn size(&self) -> usize {
        self.bounds.len() - 1
    }

    /// The words, in order.
    pub fn words(&self) -> impl ExactSizeIterator<Item = &'a str> + use<'a> {
        let list = *self;
        (0..self.size()).map(move |index| list.word(index))
    }

    /// The index of `word`, in any letter case.
    pub fn index_of(&self, word: &str) -> Option<usize> {
        let index = match self.lookup {
            Lookup::Hashed(map) => {
                // Folding lengthens a character by at most a half.
                let (mut buffer, mut len) = ([0; 2 * MAX_WORD_BYTES], 0);
                for c in fold_case(word) {
                    len += c.encode_utf8(buffer.get_mut(len..len + c.len_utf8())?).len();
                }
                *map.get(str::from_utf8(&buffer[..len]).ok()?)?
            }
            Lookup::Sorted(order) => {
                let compare = |&i: &u16| fold_case(self.word(i.into())).cmp(fold_case(word));
                order[order.binary_search_by(compare).ok()?]
            }
        };
        Some(index.into())
    }

    #[inline]
    pub(crate) fn word(&self, index: usize) -> &'a str {
        &self.text[self.bounds[index] as usize..self.bounds[index + 1] as usize]
    }

    /// The most bytes that a name of this many words can take.
    #[inline]
    pub const fn longest_name(&self, words: usize, separator: &str) -> usize {
        let separators = separator.len().saturating_mul(words.saturating_sub(1));
        self.longest.saturating_mul(words).saturating_add(separators)
    }
}

impl fmt::Debug for Wordlist<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Wordlist").field("size", &self.size()).finish_non_exhaustive()
    }
}
