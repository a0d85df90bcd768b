//! The calls that name, and their result of any length.

#[cfg(feature = "alloc")]
use alloc::{
    boxed::Box,
    string::{String, ToString},
    vec::Vec,
};
use core::fmt::{self, Write};

use super::options::Namer;
#[cfg(feature = "alloc")]
use super::options::Tables;
use super::spelling::Subject;
use super::words::Picks;
use crate::error::Error;
use crate::input::{AsBytes, Digest, Input};
#[cfg(feature = "alloc")]
use crate::output;
use crate::output::{Buffer, Name, Sink, pad, separated};
use crate::schemes::regidi::Speller;
use crate::schemes::twoten::{self, Fnv};
use crate::tables::{Regidi, Twoten};

impl<'a> Namer<'a> {
    /// Names a digest in hex, in any form that [`Input::hex`] takes.
    ///
    /// Options whose longest name is over [`Name::CAPACITY`] need [`name`](Self::name).
    #[inline(always)]
    pub fn humanize(&self, hex: impl AsRef<str>) -> Result<Name, Error> {
        self.on_stack(Subject::Input(Input::hex(hex.as_ref())))
    }

    /// Names a digest in memory.
    ///
    /// Options whose longest name is over [`Name::CAPACITY`] need [`name`](Self::name).
    #[inline(always)]
    pub fn humanize_bytes<Via>(&self, digest: impl AsBytes<Via>) -> Result<Name, Error> {
        self.on_stack(Subject::Input(Input::bytes(&digest)))
    }

    /// Names any kind of input, with no limit on the name's length.
    #[inline(always)]
    pub fn name(&self, input: Input<'a>) -> Result<Naming<'a>, Error> {
        match self.on_stack(Subject::Input(input)) {
            Ok(name) => Ok(Naming(Form::Whole(name))),
            Err(Error::NameTooLong { .. }) => self.long(input.digest(self.scheme)?),
            Err(error) => Err(error),
        }
    }

    /// Names any kind of input as an owned string, of any length. Needs the `alloc` feature.
    ///
    /// It is faster than converting a [`Name`], since the words go straight to the heap.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn string(&self, input: Input<'_>) -> Result<String, Error> {
        match self.usual_capacity() {
            Some(capacity) => output::string(
                capacity,
                #[inline(always)]
                |room| self.spell(Subject::Input(input), room),
            ),
            None => self.long_string(input),
        }
    }

    /// Names a digest that is parsed already.
    pub(super) fn name_digest(&self, digest: Digest<'a>) -> Result<Naming<'a>, Error> {
        match self.on_stack(Subject::Digest(&digest)) {
            Err(Error::NameTooLong { .. }) => self.long(digest),
            outcome => outcome.map(Naming::whole),
        }
    }

    #[inline(always)]
    fn on_stack(&self, subject: Subject<'_>) -> Result<Name, Error> {
        Buffer::fill(
            #[inline(always)]
            |room| self.spell(subject, room),
        )
        .map(Name)
    }

    #[cold]
    fn long(&self, digest: Digest<'a>) -> Result<Naming<'a>, Error> {
        Ok(Naming(Form::Long(self.picks(digest)?, self.separator)))
    }

    #[cfg(feature = "alloc")]
    #[cold]
    fn long_string(&self, input: Input<'_>) -> Result<String, Error> {
        self.check()?;
        Ok(self.long(input.digest(self.scheme)?)?.to_string())
    }

    /// Room for any name under these options, if that is little enough to set aside.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn usual_capacity(&self) -> Option<usize> {
        let Tables::Words(places) = &self.tables else { return Some(16) };
        Some((places.longest() + self.separator.len()).saturating_mul(self.words))
            .filter(|&bytes| bytes <= 1024)
    }
}

/// Adds the name of `digest` to `out`. A long name is returned instead, to be written in pieces.
#[cfg(feature = "alloc")]
#[inline(always)]
pub fn append<'a>(
    namer: &Namer<'a>,
    digest: &Digest<'a>,
    out: &mut Vec<u8>,
) -> Result<Option<Box<Naming<'a>>>, Error> {
    match namer.usual_capacity() {
        Some(capacity) => output::append(
            out,
            capacity,
            #[inline(always)]
            |room| namer.spell(Subject::Digest(digest), room),
        )
        .map(|()| None),
        None => namer.name_digest(*digest).map(|naming| Some(Box::new(naming))),
    }
}

/// The regidi name of `value`, at length 24 if `is_long`.
#[inline(always)]
pub fn regidi_name(tables: &Regidi<'_>, value: impl Into<u32>, is_long: bool) -> Name {
    Name::from_ascii(Speller { tables, added: None }.name(value.into(), is_long))
}

/// The twoten name of `data`.
#[inline(always)]
pub fn twoten_name(table: &Twoten, data: &[u8]) -> Name {
    Name::from_ascii(twoten::name(table, Fnv::NEW.extend(data)))
}

/// A name of any length, from [`Namer::name`].
///
/// A long one is worked out as it is written, so showing it in `format!`, `write!` or a log field
/// allocates nothing.
#[derive(Clone)]
pub struct Naming<'a>(Form<'a>);

#[derive(Clone)]
enum Form<'a> {
    Whole(Name),
    /// Words and their separator, which may be too much for a `Name`.
    Long(Picks<'a>, &'a str),
}

impl Naming<'_> {
    pub(super) fn whole(name: Name) -> Self {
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
    #[inline]
    pub fn to_name(&self) -> Result<Name, Error> {
        match &self.0 {
            Form::Whole(name) => Ok(*name),
            Form::Long(Picks { places, count, .. }, separator) => {
                Err(Error::NameTooLong { longest: places.longest_name(*count, separator) })
            }
        }
    }

    fn pieces(&self, each: Sink<'_>) -> fmt::Result {
        let (picks, separator) = match &self.0 {
            Form::Whole(name) => return each(name),
            Form::Long(picks, separator) => (picks, separator),
        };
        let (mut lists, mut each, mut outcome) =
            (picks.places.in_turn(), separated(separator, each), Ok(()));
        picks.each(&mut |index| outcome = outcome.and_then(|()| each(lists.advance().word(index))));
        outcome
    }
}

impl fmt::Display for Naming<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Form::Whole(name) => name.fmt(f),
            Form::Long(..) => pad(f, &|each| self.pieces(each)),
        }
    }
}

impl fmt::Debug for Naming<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        self.pieces(&mut |piece| write!(f, "{}", piece.escape_debug()))?;
        f.write_char('"')
    }
}

#[cfg(feature = "serde")]
impl serde_core::Serialize for Naming<'_> {
    fn serialize<S: serde_core::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
