//! Naming data that is not a digest yet, and that may come in pieces.

use crate::digest::Digest;
use crate::namer::Tables;
use crate::twoten::{self, Fnv};
use crate::{Error, Namer, Naming};
#[cfg(feature = "sha256")]
use {crate::input::Held, sha2::Digest as _};

/// Names a file or a stream as [`Input::text`](crate::Input::text) would, without holding it all.
///
/// [`Namer::hasher`] makes one. With the `std` feature it is an `io::Write`, for `io::copy`.
#[derive(Clone, Debug)]
pub struct Hasher<'a> {
    #[cfg_attr(not(feature = "sha256"), expect(dead_code))]
    namer: Namer<'a>,
    state: State<'a>,
}

#[derive(Clone, Debug)]
enum State<'a> {
    Twoten(&'a twoten::Twoten, Fnv),
    #[cfg(feature = "sha256")]
    Sha256(sha2::Sha256),
}

impl<'a> Namer<'a> {
    /// Starts naming data that comes in pieces. Every scheme but `twoten` needs the `sha256`
    /// feature for this.
    pub fn hasher(&self) -> Result<Hasher<'a>, Error> {
        self.check()?;
        let state = match self.tables {
            Tables::Twoten(table) => State::Twoten(table, Fnv::NEW),
            #[cfg(feature = "sha256")]
            _ => State::Sha256(sha2::Sha256::new()),
            #[cfg(not(feature = "sha256"))]
            _ => return Err(Error::NeedsSha256),
        };
        Ok(Hasher { namer: *self, state })
    }
}

impl<'a> Hasher<'a> {
    /// Adds the next piece.
    pub fn update(&mut self, data: &[u8]) {
        match &mut self.state {
            State::Twoten(_, hash) => *hash = hash.extend(data.iter().copied()),
            #[cfg(feature = "sha256")]
            State::Sha256(hash) => hash.update(data),
        }
    }

    /// The name of all the pieces.
    pub fn finish(self) -> Result<Naming<'a>, Error> {
        match self.state {
            State::Twoten(table, hash) => Ok(Naming::whole(twoten::name(table, hash))),
            #[cfg(feature = "sha256")]
            State::Sha256(hash) => {
                let held = Held::Owned(hash.finalize().into());
                self.namer.name(crate::Input(crate::input::Kind::Bytes(held)))
            }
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

/// The SHA-256 of all that `feed` passes to its argument.
#[cfg(feature = "sha256")]
pub(crate) fn sha256(feed: impl FnOnce(&mut dyn FnMut(&[u8]))) -> Result<Digest<'static>, Error> {
    let mut hash = sha2::Sha256::new();
    feed(&mut |data| hash.update(data));
    Ok(Digest::Bytes(Held::Owned(hash.finalize().into())))
}

#[cfg(not(feature = "sha256"))]
pub(crate) fn sha256(_: impl FnOnce(&mut dyn FnMut(&[u8]))) -> Result<Digest<'static>, Error> {
    Err(Error::NeedsSha256)
}
