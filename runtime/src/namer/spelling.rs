//! The one path from an input to the text of its name.
//!
//! What is in line at a call folds away for a constant `Namer`, and leaves one call into code that
//! is compiled for that scheme's rule.

use super::options::{Namer, Tables};
use crate::catalog::Setting;
use crate::error::{Error, unsupported};
use crate::input::{DECODED, Digest, Held, Input, Kind, Source, decode_plain, mixed};
use crate::output::{Filled, Room};
use crate::schemes::regidi::Speller;
use crate::schemes::twoten::{self, Fnv};
use crate::schemes::{Request, Rule, WithRule, with_rule};
use crate::tables::Places;

/// The shape that most calls have: four words of a UUID or an MD5.
const USUAL_WORDS: usize = 4;
const USUAL_BYTES: usize = 16;

pub(super) type Spelled<'r> = Result<Filled<'r>, Error>;

/// What is to be named.
#[derive(Clone, Copy)]
pub(super) enum Subject<'i> {
    Input(Input<'i>),
    /// A digest that was parsed, but not mixed.
    Digest(&'i Digest<'i>),
}

impl Namer<'_> {
    /// Writes the name, unless its longest form would not fit the room.
    #[inline(always)]
    pub(super) fn spell<'r>(&self, subject: Subject<'_>, room: Room<'r>) -> Spelled<'r> {
        self.check()?;
        let letters = match (&self.tables, subject) {
            (Tables::Words(places), _) => {
                let spelling = Spelling { job: Job { namer: self, places }, subject, room };
                let spelled = with_rule(self.scheme, spelling);
                return spelled.unwrap_or_else(|| Err(unsupported(self.scheme, Setting::Wordlist)));
            }
            (&Tables::Regidi(tables, added), _) => {
                let value = match subject {
                    Subject::Input(input) => input.low_bits(self.scheme)?,
                    Subject::Digest(digest) => digest.low_bits(),
                };
                Speller { tables, added }.name(value, self.is_long)
            }
            (Tables::Twoten(table), Subject::Input(Input(Kind::Text(data)))) => {
                twoten::name(table, Fnv::NEW.extend(data))
            }
            (Tables::Twoten(table), Subject::Input(input)) => {
                twoten::name(table, Fnv::of(&input.digest(self.scheme)?)?)
            }
            (Tables::Twoten(table), Subject::Digest(digest)) => {
                twoten::name(table, Fnv::of(digest)?)
            }
        };
        Ok(room.ascii(letters))
    }

    /// The digest that a word scheme's rule gets.
    #[inline(always)]
    pub(super) fn mixed<'d>(&self, digest: Digest<'d>) -> Result<Digest<'d>, Error> {
        if self.is_mixing() { mixed(&digest) } else { Ok(digest) }
    }

    #[inline(always)]
    fn is_mixing(&self) -> bool {
        cfg!(feature = "sha256") && self.mix
    }

    #[inline(always)]
    pub(super) fn request<'p>(&self, places: &Places<'p>, digits: usize) -> Request<'p> {
        Request { digits, words: self.words, short: self.short, sizes: places.sizes() }
    }
}

struct Spelling<'n, 'i, 'r> {
    job: Job<'n>,
    subject: Subject<'i>,
    room: Room<'r>,
}

impl<'r> WithRule for Spelling<'_, '_, 'r> {
    type Output = Spelled<'r>;

    #[inline(always)]
    fn run<R: Rule>(self) -> Spelled<'r> {
        let Self { job, subject, room } = self;
        match subject {
            Subject::Digest(digest) => job.of_digest::<R>(digest, room),
            Subject::Input(Input(Kind::Bytes(Held::Borrowed(bytes)))) if !job.namer.is_mixing() => {
                job.of_bytes::<R>(bytes, 2 * bytes.len(), room)
            }
            Subject::Input(input) => {
                let mut bytes = [0; DECODED];
                if let (Kind::Hex(text) | Kind::Line(text), false) =
                    (input.0, job.namer.is_mixing())
                    && let Some(digits) = decode_plain(text.as_bytes(), &mut bytes)
                {
                    return job.of_bytes::<R>(&bytes[..digits.div_ceil(2)], digits, room);
                }
                job.of_digest::<R>(&input.digest(job.namer.scheme)?, room)
            }
        }
    }
}

#[derive(Clone, Copy)]
struct Job<'n> {
    namer: &'n Namer<'n>,
    places: &'n Places<'n>,
}

impl Job<'_> {
    #[inline(never)]
    fn of_digest<'r, R: Rule>(self, digest: &Digest<'_>, room: Room<'r>) -> Spelled<'r> {
        let hash;
        let digest = if self.namer.is_mixing() {
            hash = mixed(digest)?;
            &hash
        } else {
            digest
        };
        match digest.bytes() {
            Some(bytes) => self.of_any_shape::<R>(bytes, digest.digits(), room),
            None => self.write::<R>(digest.cursor(), digest.digits(), self.namer.words, room),
        }
    }

    /// The same code serves both shapes. With constants, the compiler unrolls it.
    #[inline(always)]
    fn of_bytes<'r, R: Rule>(self, bytes: &[u8], digits: usize, room: Room<'r>) -> Spelled<'r> {
        if self.namer.words == USUAL_WORDS && digits == 2 * USUAL_BYTES {
            self.write::<R>(&bytes[..USUAL_BYTES], 2 * USUAL_BYTES, USUAL_WORDS, room)
        } else {
            self.of_any_shape::<R>(bytes, digits, room)
        }
    }

    #[inline(never)]
    fn of_any_shape<'r, R: Rule>(self, bytes: &[u8], digits: usize, room: Room<'r>) -> Spelled<'r> {
        self.write::<R>(bytes, digits, self.namer.words, room)
    }

    #[inline(always)]
    fn write<'r, R: Rule>(
        self,
        digest: impl Source,
        digits: usize,
        words: usize,
        room: Room<'r>,
    ) -> Spelled<'r> {
        let (places, separator) = (self.places, self.namer.separator);
        let request = Request { words, ..self.namer.request(places, digits) };
        let words = R::count(&request)?;
        if (places.longest() + separator.len()).saturating_mul(words)
            > room.capacity() + separator.len()
        {
            let longest = places.longest_name(words, separator);
            if longest > room.capacity() {
                return Err(Error::NameTooLong { longest });
            }
        }
        let (mut joiner, mut lists) = (room.join(separator), places.in_turn());
        R::pick(
            Request { words, ..request },
            digest,
            #[inline(always)]
            |index| joiner.push(lists.advance(), index),
        );
        Ok(joiner.finish())
    }
}
