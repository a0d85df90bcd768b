//! A scheme's rule joined to the output, compiled once for each usual number of words.
//!
//! Every writer runs the same rule. With the number of words as a constant, the compiler unrolls
//! it. A constant `Namer` links only the writers for its own options.

use crate::catalog::Scheme;
use crate::error::Error;
use crate::input::{Cursor, DECODED, Source};
use crate::output::{Filled, Room};
use crate::schemes::{self, FEW, Request, Rule, WithRule};
use crate::tables::{Places, SLOT};

/// The digest that most calls have: a UUID or an MD5.
const USUAL_BYTES: usize = 16;
const USUAL_WORDS: usize = 4;

/// One list, whose words are a block each, and a separator of at most a byte.
const SINGLE: usize = 0;
/// The same with several lists.
const SEVERAL: usize = 1;
/// Any lists and separator.
const WIDE: usize = 2;

#[inline(always)]
const fn layout(places: &Places<'_>, separator: &str) -> usize {
    match places.lists().len() {
        _ if separator.len() > 1 || places.longest() > SLOT => WIDE,
        1 => SINGLE,
        _ => SEVERAL,
    }
}

pub(super) type Writer = for<'r> fn(&Job<'_>, Room<'r>) -> Filled<'r>;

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
    /// Room for any such name, and perhaps a little more.
    pub(super) capacity: u64,
    pub(super) write: Writer,
}

/// What is compiled for one rule.
pub(super) struct Writers {
    pub(super) count: fn(&Request<'_>) -> Result<usize, Error>,
    pub(super) any: Writer,
    /// By the layout, and the number of words.
    unrolled: [[Writer; FEW + 1]; 3],
}

macro_rules! define_writers {
    ($($(#[$doc:meta])* $variant:ident = $name:literal, $(by $file:ident::$rule:ident,)? Kind::$kind:ident $(($detail:expr))?;)*) => {
        /// In the order of [`Scheme`].
        const WRITERS: &[Option<&Writers>] = &[$(writers_of!($(schemes::$file::$rule)?)),*];
    };
}

macro_rules! writers_of {
    ($rule:ty) => {
        Some(&Writers::new::<$rule>())
    };
    () => {
        None
    };
}

with_table!(define_writers);

impl Writers {
    const fn new<R: Rule>() -> Self {
        let unrolled =
            [Self::row::<R, SINGLE>(), Self::row::<R, SEVERAL>(), Self::row::<R, WIDE>()];
        Self { count: R::count, any: write_any::<R>, unrolled }
    }

    const fn row<R: Rule, const LAYOUT: usize>() -> [Writer; FEW + 1] {
        macro_rules! row {
            ($($words:literal)*) => {
                [write_any::<R>, write_any::<R>, $(write_few::<R, $words, LAYOUT>),*]
            };
        }
        let mut row: [Writer; FEW + 1] = row!(2 3 4 5 6 7 8);
        row[USUAL_WORDS] = write_four::<R, LAYOUT>;
        row
    }

    /// Those of a word scheme.
    #[inline(always)]
    pub(super) const fn of(scheme: Scheme) -> Option<&'static Self> {
        WRITERS[scheme as usize]
    }

    /// For up to [`FEW`] words, and a digest of up to [`DECODED`] bytes that fills them.
    #[inline(always)]
    pub(super) const fn unrolled(
        &self,
        places: &Places<'_>,
        separator: &str,
        words: usize,
    ) -> Writer {
        self.unrolled[layout(places, separator)][words]
    }
}

impl Job<'_> {
    /// The name has to fit.
    #[inline(always)]
    pub(super) fn write<'r>(&self, room: Room<'r>) -> Filled<'r> {
        (self.style.write)(self, room)
    }

    /// The same, with the usual name in line. Beside an allocation, the call would show.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(super) fn write_in_line<'r>(&self, scheme: Scheme, room: Room<'r>) -> Filled<'r> {
        let Style { places, separator, words, .. } = &self.style;
        let usual = match (*words, layout(places, separator)) {
            (USUAL_WORDS, SINGLE) => schemes::with_rule(scheme, Usual::<SINGLE>(self, room))
                .expect("a word scheme has a rule"),
            _ => Err(room),
        };
        match usual {
            Ok(filled) => filled,
            // Only a copy goes to a writer, so that the usual job can stay in registers.
            Err(room) => self.clone().write(room),
        }
    }

    #[inline(always)]
    fn write_unrolled<'r, R: Rule, const WORDS: usize, const LAYOUT: usize>(
        &self,
        bytes: &[u8],
        digits: usize,
        room: Room<'r>,
    ) -> Filled<'r> {
        assert!((2 * WORDS..=2 * DECODED).contains(&digits) && bytes.len() >= digits / 2);
        let Style { places, separator, .. } = self.style;
        let places = if LAYOUT == SINGLE { places.first_alone() } else { places };
        let (mut words, mut lists, mut place) = ([(places.at(0), 0); WORDS], places.in_turn(), 0);
        R::pick(
            Request { is_unrolled: true, ..Request::counted(digits, WORDS, &places) },
            bytes,
            #[inline(always)]
            |index| {
                (words[place], place) = ((lists.advance(), index), place + 1);
            },
        );
        if LAYOUT != WIDE {
            return room.join_plain(words, separator);
        }
        let mut joiner = room.join(separator);
        for (list, index) in words {
            joiner.push(list, index);
        }
        joiner.finish()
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

/// Writes four words if the digest has 16 bytes, and else gives the room back.
struct Usual<'j, 'r, const LAYOUT: usize>(&'j Job<'j>, Room<'r>);

impl<'r, const LAYOUT: usize> WithRule for Usual<'_, 'r, LAYOUT> {
    type Output = Result<Filled<'r>, Room<'r>>;

    #[inline(always)]
    fn run<R: Rule>(self) -> Self::Output {
        let Self(job, room) = self;
        let bytes = job.source.raw().first_chunk::<USUAL_BYTES>();
        let Some(bytes) = bytes.filter(|_| job.digits == 2 * USUAL_BYTES) else { return Err(room) };
        Ok(job.write_unrolled::<R, USUAL_WORDS, LAYOUT>(bytes, 2 * USUAL_BYTES, room))
    }
}

fn write_four<'r, R: Rule, const LAYOUT: usize>(job: &Job<'_>, room: Room<'r>) -> Filled<'r> {
    match Usual::<LAYOUT>(job, room).run::<R>() {
        Ok(filled) => filled,
        Err(room) => write_few::<R, USUAL_WORDS, LAYOUT>(job, room),
    }
}

#[inline(never)]
fn write_few<'r, R: Rule, const WORDS: usize, const LAYOUT: usize>(
    job: &Job<'_>,
    room: Room<'r>,
) -> Filled<'r> {
    job.write_unrolled::<R, WORDS, LAYOUT>(job.source.raw(), job.digits, room)
}

#[inline(never)]
fn write_any<'r, R: Rule>(job: &Job<'_>, room: Room<'r>) -> Filled<'r> {
    match job.digits <= 2 * DECODED {
        true => job.write_all::<R>(job.source.raw(), room),
        false => job.write_all::<R>(job.source.clone(), room),
    }
}

#[inline]
pub(super) fn write_letters<'r>(job: &Job<'_>, room: Room<'r>) -> Filled<'r> {
    let letters = job.source.raw().first_chunk().copied().unwrap_or_default();
    room.ascii((u128::from_le_bytes(letters), job.digits))
}
