//! The calls that name, and their result of any length.

#[cfg(feature = "alloc")]
use alloc::{
    boxed::Box,
    string::{String, ToString},
    vec::Vec,
};
use core::fmt::{self, Write};
use core::mem::MaybeUninit;

use super::options::{Namer, Tables};
use super::spelling::Subject;
use super::words::Picks;
use super::writers::{Job, Style};
use crate::catalog::Scheme;
use crate::error::Error;
use crate::input::{AsBytes, Digest, Input};
use crate::output::{self, Buffer, Name, Sink, pad, separated};
use crate::schemes::Letters;
use crate::schemes::regidi::Speller;
use crate::schemes::twoten::{self, Fnv};
use crate::tables::{Regidi, SLOT, Twoten};

/// A name that may be longer than this is written in pieces.
const IN_ONE_PIECE: usize = 1024;

#[expect(clippy::redundant_closure, reason = "the closure is what makes the call inline")]
impl<'a> Namer<'a> {
    /// Names a digest in hex, in any form that [`Input::hex`] takes.
    ///
    /// Options whose longest name is over [`Name::CAPACITY`] need [`name`](Self::name).
    #[inline(always)]
    pub fn humanize(&self, hex: impl AsRef<str>) -> Result<Name, Error> {
        self.with_job(
            Subject::Input(Input::hex(hex.as_ref())),
            #[inline(always)]
            |job| to_name(job),
        )
    }

    /// Names a digest in memory.
    ///
    /// Options whose longest name is over [`Name::CAPACITY`] need [`name`](Self::name).
    #[inline(always)]
    pub fn humanize_bytes<Via>(&self, digest: impl AsBytes<Via>) -> Result<Name, Error> {
        self.with_job(
            Subject::Input(Input::bytes(&digest)),
            #[inline(always)]
            |job| to_name(job),
        )
    }

    /// Names any kind of input, with no limit on the name's length.
    #[inline(always)]
    pub fn name(&self, input: Input<'a>) -> Result<Naming<'a>, Error> {
        self.check()?;
        match self.tables {
            Tables::Words(_) => self.name_digest(input.digest(self.scheme)?),
            Tables::Regidi(..) | Tables::Twoten(_) => {
                self.letters(Subject::Input(input)).map(Naming::of_letters)
            }
        }
    }

    /// Names any kind of input as an owned string, of any length. Needs the `alloc` feature.
    ///
    /// It is faster than converting a [`Name`], since the words go straight to the heap.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn string(&self, input: Input<'_>) -> Result<String, Error> {
        let scheme = self.scheme;
        self.with_job(
            Subject::Input(input),
            #[inline(always)]
            |job| {
                Ok(match job.style.capacity {
                    capacity if capacity <= IN_ONE_PIECE as u64 => output::string(
                        capacity as usize,
                        #[inline(always)]
                        |room| job.write_in_line(scheme, room),
                    ),
                    _ => long_string(scheme, &job.clone()),
                })
            },
        )
    }

    /// Names a digest that is parsed already.
    #[inline(always)]
    pub(super) fn name_digest(&self, digest: Digest<'a>) -> Result<Naming<'a>, Error> {
        if let Tables::Regidi(..) | Tables::Twoten(_) = self.tables {
            return self.letters(Subject::Digest(&digest)).map(Naming::of_letters);
        }
        let digest = self.mixed(digest)?;
        Ok(Naming(Form::Words(self.scheme, self.style(digest.digits())?, digest)))
    }
}

#[inline(always)]
fn to_name(job: &Job<'_>) -> Result<Name, Error> {
    job.style.check_fits(Name::CAPACITY)?;
    Ok(Name(Buffer::fill(
        #[inline(always)]
        |room| job.write(room),
    )))
}

#[cfg(feature = "alloc")]
#[cold]
fn long_string(scheme: Scheme, job: &Job<'_>) -> String {
    Naming(Form::Words(scheme, job.style, Digest::at(&job.source, job.digits))).to_string()
}

/// Adds the name of `digest` to `out`. A long name is returned instead, to be written in pieces.
#[cfg(feature = "alloc")]
#[inline(always)]
pub fn append<'a>(
    namer: &Namer<'a>,
    digest: &Digest<'a>,
    out: &mut Vec<u8>,
) -> Result<Option<Box<Naming<'a>>>, Error> {
    #[cold]
    fn long<'a>(namer: &Namer<'a>, digest: &Digest<'a>) -> Result<Option<Box<Naming<'a>>>, Error> {
        namer.name_digest(*digest).map(|naming| Some(Box::new(naming)))
    }
    namer.with_job(
        Subject::Digest(digest),
        #[inline(always)]
        |job| match job.style.capacity {
            capacity if capacity <= IN_ONE_PIECE as u64 => {
                output::append(out, capacity as usize, |room| job.write(room));
                Ok(None)
            }
            _ => long(namer, digest),
        },
    )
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
/// It is worked out as it is written, so showing it in `format!`, `write!` or a log field
/// allocates nothing.
#[derive(Clone)]
pub struct Naming<'a>(Form<'a>);

#[derive(Clone)]
enum Form<'a> {
    Letters(Letters),
    Words(Scheme, Style<'a>, Digest<'a>),
}

#[inline(always)]
fn job<'a>(style: &Style<'a>, digest: &'a Digest<'a>) -> Job<'a> {
    Job { style: *style, source: digest.cursor(), digits: digest.digits() }
}

impl Naming<'_> {
    #[inline(always)]
    pub(super) fn of_letters(letters: Letters) -> Self {
        Self(Form::Letters(letters))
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
            Form::Letters(letters) => Ok(Name::from_ascii(*letters)),
            Form::Words(_, style, digest) => to_name(&job(style, digest)),
        }
    }

    /// Passes on the name, in one piece unless it is long.
    #[inline(always)]
    fn with_text(&self, whole: impl FnOnce(&str) -> fmt::Result) -> Option<fmt::Result> {
        let mut bytes = [MaybeUninit::uninit(); IN_ONE_PIECE + SLOT];
        Some(whole(match &self.0 {
            Form::Letters(letters) => output::on_stack(&mut bytes, |room| room.ascii(*letters)),
            Form::Words(_, style, digest) if style.capacity <= IN_ONE_PIECE as u64 => {
                output::on_stack(&mut bytes, |room| job(style, digest).write(room))
            }
            Form::Words(..) => return None,
        }))
    }

    fn pieces(&self, each: Sink<'_>) -> fmt::Result {
        let whole = self.with_text(&mut *each);
        let (None, &Form::Words(scheme, Style { places, separator, words, .. }, digest)) =
            (whole, &self.0)
        else {
            return whole.unwrap_or(Ok(()));
        };
        let (mut lists, mut each, mut outcome) =
            (places.in_turn(), separated(separator, each), Ok(()));
        let picks = Picks { scheme, places, digest, count: words };
        picks.each(&mut |index| outcome = outcome.and_then(|()| each(lists.advance().word(index))));
        outcome
    }
}

impl fmt::Display for Naming<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.with_text(|text| f.pad(text)).unwrap_or_else(|| pad(f, &|each| self.pieces(each)))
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
