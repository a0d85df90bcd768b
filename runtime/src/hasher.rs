//! Naming data that is not a digest yet, and that may come in pieces.

use sayhash_parse::Digest;

use crate::error::Error;
use crate::input::Sha256;
use crate::namer::Namer;
use crate::naming::{Form, Naming};
use crate::schemes::twoten::{self, Fnv};
use crate::tables::{Tables, Twoten};

/// Names a file or a stream as [`Input::text`](crate::Input::text) would, without holding it all.
///
/// [`Namer::hasher`] makes one. With the `std` feature it is an `io::Write`, for `io::copy`.
#[derive(Clone, Debug)]
pub struct Hasher<'a> {
    namer: Namer<'a>,
    state: State<'a>,
}

#[derive(Clone, Debug)]
enum State<'a> {
    Twoten(&'a Twoten, Fnv),
    Sha256(Sha256),
}

impl<'a> Namer<'a> {
    /// Starts naming data that comes in pieces.
    ///
    /// # Errors
    ///
    /// If the options are wrong.
    pub fn hasher(&self) -> Result<Hasher<'a>, Error> {
        self.check()?;
        let state = match self.tables {
            Tables::Twoten(table) => State::Twoten(table, Fnv::NEW),
            Tables::Words(_) | Tables::Regidi(..) => State::Sha256(Sha256::default()),
        };
        Ok(Hasher { namer: *self, state })
    }
}

impl<'a> Hasher<'a> {
    /// Adds the next piece.
    pub fn update(&mut self, data: &[u8]) {
        match &mut self.state {
            State::Twoten(_, hash) => *hash = hash.extend(&Digest::new(data)),
            State::Sha256(hash) => hash.update(data),
        }
    }

    /// The name of all the pieces.
    ///
    /// # Errors
    ///
    /// If the options ask for more words than a SHA-256 fills.
    pub fn finish(self) -> Result<Naming<'a>, Error> {
        match self.state {
            State::Twoten(table, hash) => Ok(Naming(Form::Short(twoten::name(table, hash)))),
            State::Sha256(hash) => self.namer.name(Digest::copied(hash.finish()).into()),
        }
    }
}

#[cfg(feature = "std")]
impl std::io::Write for Hasher<'_> {
    fn write(&mut self, data: &[u8]) -> std::io::Result<usize> {
        self.update(data);
        Ok(data.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}
