//! A digest that is known to have a name, and the ways to write that name out.

#[cfg(feature = "alloc")]
use alloc::string::String;
use core::fmt::{self, Write};

use sayhash_parse::Digest;

use crate::catalog::Rule;
use crate::error::Error;
use crate::name::{Name, Text};
use crate::pieces::{pad, separated};
use crate::schemes::Indices;
use crate::tables::Wordlists;

/// A name of any length, from [`Namer::name`](crate::Namer::name).
///
/// Showing it in `format!`, `write!` or a log field allocates nothing.
#[derive(Clone)]
pub struct Naming<'a>(pub(crate) Form<'a>);

#[derive(Clone)]
pub(crate) enum Form<'a> {
    /// A name that fits a [`Name`].
    Short(Name),
    /// A name that may not, and is worked out word by word as it is shown.
    Long(WordName<'a>, Digest<'a>),
}

/// All that decides the text of a name in a word scheme, apart from the digest.
#[derive(Clone, Copy, Debug)]
pub(crate) struct WordName<'a> {
    pub(crate) rule: Rule,
    pub(crate) lists: Wordlists<'a>,
    pub(crate) words: usize,
    pub(crate) separator: &'a str,
}

impl<'a> WordName<'a> {
    #[inline(always)]
    pub(crate) const fn indices(&self, digest: &Digest<'_>) -> Indices {
        Indices::new(digest.digits(), &self.lists, self.words)
    }

    /// The most bytes that the name can take, whatever the digest.
    #[inline(always)]
    pub(crate) const fn longest(&self) -> usize {
        self.lists.longest_name(self.words, self.separator)
    }

    /// Joins the words. The longest such name has to fit.
    #[inline(always)]
    pub(crate) const fn join<const SIZE: usize>(&self, digest: &Digest<'_>) -> Text<SIZE> {
        let (mut text, mut indices, reader) = (Text::EMPTY, self.indices(digest), digest.reader());
        let mut place = 0;
        while place < self.words {
            let list = self.lists.at(place);
            let index = indices.next(self.rule, reader, place, list.size());
            text.push_word_at(place, self.separator, list, index);
            place += 1;
        }
        text
    }

    #[inline]
    pub(crate) fn into_words(self, digest: Digest<'a>) -> Words<'a> {
        Words { indices: self.indices(&digest), name: self, digest, place: 0 }
    }
}

impl Naming<'_> {
    /// Copies the name into a [`Name`].
    ///
    /// # Errors
    ///
    /// This fails if the *longest* name of as many words would not fit, so that a mistake shows on
    /// the first digest and not on one in a million.
    #[inline(always)]
    pub const fn to_name(&self) -> Result<Name, Error> {
        match &self.0 {
            Form::Short(name) => Ok(*name),
            Form::Long(name, _) => Err(Error::NameTooLong { longest: name.longest() }),
        }
    }

    /// Writes the name at the start of `buffer`, and returns that part.
    ///
    /// # Errors
    ///
    /// If the buffer is too small. It may then be left with some of the words in it.
    pub fn write_into<'b>(&self, buffer: &'b mut [u8]) -> Result<&'b str, Error> {
        let mut needed = 0usize;
        for piece in self.pieces() {
            let start = needed;
            needed = needed.saturating_add(piece.len());
            if let Some(room) = buffer.get_mut(start..needed) {
                room.copy_from_slice(piece.as_bytes());
            }
        }
        let available = buffer.len();
        let buffer = buffer.get(..needed).ok_or(Error::BufferTooSmall { needed, available })?;
        Ok(str::from_utf8(buffer).expect("whole strings were written"))
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn into_string(self) -> String {
        match self.0 {
            Form::Short(name) => name.into(),
            Form::Long(..) => self.pieces().collect(),
        }
    }

    /// The text in pieces, which is the way to write a name that is too long for a [`Name`].
    fn pieces(&self) -> impl Iterator<Item = &str> + Clone {
        let (mut short, mut words) = match &self.0 {
            Form::Short(name) => (Some(name.as_str()), None),
            Form::Long(name, digest) => {
                (None, Some(separated(name.into_words(*digest), name.separator)))
            }
        };
        core::iter::from_fn(move || short.take().or_else(|| words.as_mut()?.next()))
    }
}

/// The same as `naming?.to_name()`, but in one step, so that the compiler moves the name once less.
/// A name that was just written is slow to move.
#[inline(always)]
pub(crate) const fn into_name(naming: Result<Naming<'_>, Error>) -> Result<Name, Error> {
    match naming {
        Ok(Naming(Form::Short(name))) => Ok(name),
        Ok(Naming(Form::Long(name, _))) => Err(Error::NameTooLong { longest: name.longest() }),
        Err(error) => Err(error),
    }
}

impl fmt::Display for Naming<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Form::Short(name) => f.pad(name),
            Form::Long(..) => pad(f, self.pieces()),
        }
    }
}

impl fmt::Debug for Naming<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        self.pieces().try_for_each(|piece| write!(f, "{}", piece.escape_debug()))?;
        f.write_char('"')
    }
}

/// The words of a name, from [`Namer::each_word`](crate::Namer::each_word).
#[derive(Clone, Debug)]
pub struct Words<'a> {
    name: WordName<'a>,
    digest: Digest<'a>,
    indices: Indices,
    place: usize,
}

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let place = self.place;
        if place == self.name.words {
            return None;
        }
        self.place += 1;
        let list = self.name.lists.at(place);
        Some(list.word(self.indices.next(self.name.rule, self.digest.reader(), place, list.size())))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.name.words - self.place;
        (left, Some(left))
    }
}

impl ExactSizeIterator for Words<'_> {}
