//! The one naming function, and its result: a name of any length, written out on demand.

use core::fmt::{self, Write};

use crate::buffer::{Buffer, Joined};
use crate::clear::Clear;
use crate::digest::Digest;
use crate::fold::Fold;
use crate::input::Kind;
use crate::namer::Tables;
use crate::pieces::{Sink, pad, separated};
use crate::twoten::{self, Fnv};
use crate::{Error, Input, Name, Namer, Scheme, Wordlist, hasher, integer};

impl<'a> Namer<'a> {
    /// Names any kind of input, with no limit on the name's length.
    pub fn name(&self, input: Input<'a>) -> Result<Naming<'a>, Error> {
        self.check()?;
        let name = match &self.tables {
            Tables::Words(_) => {
                return Ok(Naming(Form::Joined(self.each_word(input)?, self.separator)));
            }
            Tables::Regidi(tables) => {
                let value = integer::of_input(input, self.scheme)?;
                match self.length {
                    18 => tables.name18(value),
                    _ => tables.name24(value, self.scheme),
                }
            }
            Tables::Twoten(table) => match input.0 {
                Kind::Text(data) => twoten::twoten(table, data),
                _ => {
                    twoten::name(table, Fnv::NEW.extend(input.digest(self.scheme)?.whole_bytes()?))
                }
            },
        };
        Ok(Naming::whole(name))
    }

    /// The words of the name one by one, in a word scheme.
    #[inline]
    pub fn each_word(&self, input: Input<'a>) -> Result<Words<'a>, Error> {
        let list = self.list("each_word")?;
        let digest = self.mixed(input.digest(self.scheme)?)?;
        let indices = match self.scheme {
            Scheme::Clear => Indices::Clear(Clear::new(self, list.size(), digest)?),
            _ => Indices::Fold(Fold::new(self, digest)?),
        };
        Ok(Words { list, indices })
    }

    #[inline]
    pub(crate) fn mixed<'d>(&self, digest: Digest<'d>) -> Result<Digest<'d>, Error> {
        if !self.mix {
            return Ok(digest);
        }
        let bytes = digest.whole_bytes()?;
        hasher::sha256(|update| bytes.for_each(|byte| update(&[byte])))
    }
}

/// The words of a name, from [`Namer::each_word`].
#[derive(Clone, Debug)]
pub struct Words<'a> {
    list: Wordlist<'a>,
    indices: Indices<'a>,
}

#[derive(Clone, Debug)]
pub(crate) enum Indices<'a> {
    Fold(Fold<'a>),
    Clear(Clear<'a>),
}

impl Iterator for Indices<'_> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        match self {
            Self::Fold(fold) => fold.next().map(usize::from),
            Self::Clear(clear) => clear.next(),
        }
    }
}

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        self.indices.next().map(|index| self.list.word(index))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        match &self.indices {
            Indices::Fold(fold) => fold.size_hint(),
            Indices::Clear(clear) => clear.size_hint(),
        }
    }
}

impl ExactSizeIterator for Words<'_> {}

/// A name of any length, from [`Namer::name`].
///
/// It is worked out as it is written, so showing it in `format!`, `write!` or a log field
/// allocates nothing.
#[derive(Clone)]
pub struct Naming<'a>(Form<'a>);

#[derive(Clone)]
enum Form<'a> {
    Joined(Words<'a>, &'a str),
    Whole(Name),
}

impl Naming<'_> {
    pub(crate) fn whole(name: Name) -> Self {
        Self(Form::Whole(name))
    }

    /// Writes the name at the start of `buffer`, and returns that part. A buffer that is too small
    /// may be left with some of the words in it.
    pub fn write_into<'b>(&self, buffer: &'b mut [u8]) -> Result<&'b str, Error> {
        let mut needed = 0usize;
        let _ = self.pieces(&mut |piece| {
            let start = needed;
            needed = needed.saturating_add(piece.len());
            if let Some(room) = buffer.get_mut(start..needed) {
                room.copy_from_slice(piece.as_bytes());
            }
            Ok(())
        });
        let available = buffer.len();
        let buffer = buffer.get(..needed).ok_or(Error::BufferTooSmall { needed, available })?;
        Ok(str::from_utf8(buffer).expect("whole strings were written"))
    }

    /// Copies the name into a [`Name`].
    ///
    /// This fails if the *longest* name of as many words would not fit, so that a mistake shows on
    /// the first digest and not on one in a million.
    pub fn to_name(&self) -> Result<Name, Error> {
        let (words, separator) = match &self.0 {
            Form::Whole(name) => return Ok(*name),
            Form::Joined(words, separator) => (words, separator),
        };
        let mut indices = words.indices.clone();
        let index = |_| indices.next().unwrap_or(0);
        let joined = Joined { list: &words.list, separator, count: words.len(), index };
        let longest = joined.longest();
        Buffer::join(joined).map(Name).ok_or(Error::NameTooLong { longest })
    }

    fn pieces(&self, each: Sink<'_>) -> fmt::Result {
        match &self.0 {
            Form::Whole(name) => each(name),
            Form::Joined(words, separator) => separated(words.clone(), separator, each),
        }
    }
}

impl fmt::Display for Naming<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, &|each| self.pieces(each))
    }
}

impl fmt::Debug for Naming<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        self.pieces(&mut |piece| write!(f, "{}", piece.escape_debug()))?;
        f.write_char('"')
    }
}
