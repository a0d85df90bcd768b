//! A scheme's rule joined to the output, compiled once for each usual number of words.
//!
//! Every writer runs the same rule. With the number of words as a constant, the compiler unrolls
//! it. A constant `Namer` links only the writers for its own number.

use crate::catalog::Scheme;
use crate::error::Error;
use crate::input::{Cursor, DECODED, Source};
use crate::output::{Filled, Room};
use crate::schemes::{self, Request, Rule};
use crate::tables::{Places, SLOT};

/// The most words for which there is an unrolled writer.
const FEW: usize = 8;
/// The digest that most calls have: a UUID or an MD5.
const USUAL_BYTES: usize = 16;
const USUAL_WORDS: usize = 4;

type Writer = for<'r> fn(&Job<'_>, Room<'r>) -> Filled<'r>;

/// A name that only has to be written.
#[derive(Clone)]
pub(super) struct Job<'a> {
    pub(super) style: Style<'a>,
    /// The digest, or the letters of a name that has no words.
    pub(super) source: Cursor<'a>,
    pub(super) digits: usize,
}

/// All of a [`Job`] but its digest.
#[derive(Clone, Copy)]
pub(super) struct Style<'a> {
    pub(super) places: Places<'a>,
    pub(super) separator: &'a str,
    pub(super) words: usize,
    write: Writer,
}

/// What is compiled for one rule.
struct Writers {
    count: fn(&Request<'_>) -> Result<usize, Error>,
    /// By the number of words. The first is for any number.
    unrolled: [Writer; FEW + 1],
}

impl Writers {
    const fn of<R: Rule>() -> Self {
        let any: Writer = write_any::<R>;
        let unrolled = [
            any,
            any,
            write_few::<R, 2>,
            write_few::<R, 3>,
            write_four::<R>,
            write_few::<R, 5>,
            write_few::<R, 6>,
            write_few::<R, 7>,
            write_few::<R, 8>,
        ];
        Self { count: R::count, unrolled }
    }
}

macro_rules! define_writers {
    ($($(#[$doc:meta])* $variant:ident = $name:literal, $(by $file:ident::$rule:ident,)? Kind::$kind:ident $(($detail:expr))?;)*) => {
        /// In the order of [`Scheme`].
        const WRITERS: &[Option<&Writers>] = &[$(writers_of!($(schemes::$file::$rule)?)),*];
    };
}

macro_rules! writers_of {
    ($rule:ty) => {
        Some(&Writers::of::<$rule>())
    };
    () => {
        None
    };
}

with_table!(define_writers);

impl<'a> Style<'a> {
    pub(super) const OF_LETTERS: Self =
        Self { places: Places::UNUSED, separator: "", words: 16, write: write_letters };

    /// The style for `request`, if `scheme` has words.
    #[inline(always)]
    pub(super) fn of(
        scheme: Scheme,
        places: &Places<'a>,
        separator: &'a str,
        request: Request<'_>,
    ) -> Option<Result<Self, Error>> {
        let (writers, Request { digits, words, .. }) = (WRITERS[scheme as usize]?, &request);
        let is_few = *words <= FEW
            && (words * usize::from(request.sizes.widest.max(8))).div_ceil(4) <= *digits
            && *digits <= 2 * DECODED
            && separator.len() <= 1
            && places.longest() <= SLOT;
        let (words, write) = match is_few {
            true => (Ok(*words), writers.unrolled[*words]),
            false => ((writers.count)(&{ request }), writers.unrolled[0]),
        };
        Some(words.map(
            #[inline(always)]
            |words| Self { places: *places, separator, words, write },
        ))
    }

    /// Room for any such name, and perhaps a little more.
    #[inline(always)]
    pub(super) fn capacity(&self) -> u64 {
        let gap = self.separator.len() as u64;
        (self.places.longest() as u64 + gap.min(u32::MAX.into())) * self.words as u64 - gap.min(1)
    }

    /// Fails unless the longest such name fits `capacity`.
    #[inline(always)]
    pub(super) fn check_fits(&self, capacity: usize) -> Result<(), Error> {
        if self.capacity() <= capacity as u64 {
            return Ok(());
        }
        match { self.places }.longest_name(self.words, self.separator) {
            longest if longest > capacity => Err(Error::NameTooLong { longest }),
            _ => Ok(()),
        }
    }
}

impl Job<'_> {
    /// The name has to fit.
    #[inline(always)]
    pub(super) fn write<'r>(&self, room: Room<'r>) -> Filled<'r> {
        (self.style.write)(self, room)
    }

    #[inline(always)]
    fn write_unrolled<'r, R: Rule, const WORDS: usize>(
        &self,
        bytes: &[u8],
        digits: usize,
        places: &Places<'_>,
        room: Room<'r>,
    ) -> Filled<'r> {
        assert!((2 * WORDS..=2 * DECODED).contains(&digits) && bytes.len() >= digits / 2);
        let (mut words, mut lists, mut place) = ([(places.at(0), 0); WORDS], places.in_turn(), 0);
        R::pick(
            Request::counted(digits, WORDS, places),
            bytes,
            #[inline(always)]
            |index| {
                (words[place], place) = ((lists.advance(), index), place + 1);
            },
        );
        room.join_plain(words, self.style.separator)
    }

    #[inline(always)]
    fn write_all<'r, R: Rule>(&self, digest: impl Source, room: Room<'r>) -> Filled<'r> {
        let Style { places, separator, words, .. } = &self.style;
        let (mut joiner, mut lists) = (room.join(separator), places.in_turn());
        R::pick(
            Request::counted(self.digits, *words, places),
            digest,
            #[inline(always)]
            |index| joiner.push(lists.advance(), index),
        );
        joiner.finish()
    }
}

#[inline]
fn write_four<'r, R: Rule>(job: &Job<'_>, room: Room<'r>) -> Filled<'r> {
    match (job.source.raw().first_chunk::<USUAL_BYTES>(), job.style.places.single()) {
        (Some(bytes), Some(places)) if job.digits == 2 * USUAL_BYTES => {
            job.write_unrolled::<R, USUAL_WORDS>(bytes, 2 * USUAL_BYTES, &places, room)
        }
        _ => write_few::<R, USUAL_WORDS>(job, room),
    }
}

#[inline(never)]
fn write_few<'r, R: Rule, const WORDS: usize>(job: &Job<'_>, room: Room<'r>) -> Filled<'r> {
    match job.style.places.single() {
        Some(places) => job.write_unrolled::<R, WORDS>(job.source.raw(), job.digits, &places, room),
        None => {
            job.write_unrolled::<R, WORDS>(job.source.raw(), job.digits, &job.style.places, room)
        }
    }
}

#[inline(never)]
fn write_any<'r, R: Rule>(job: &Job<'_>, room: Room<'r>) -> Filled<'r> {
    match job.digits <= 2 * DECODED {
        true => job.write_all::<R>(job.source.raw(), room),
        false => job.write_all::<R>(job.source.clone(), room),
    }
}

#[inline]
fn write_letters<'r>(job: &Job<'_>, room: Room<'r>) -> Filled<'r> {
    let letters = job.source.raw().first_chunk().copied().unwrap_or_default();
    room.ascii((u128::from_le_bytes(letters), job.digits))
}
