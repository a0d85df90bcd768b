//! SHA-256, or the error that asks for its feature.

use super::digest::Digest;
use super::source::Source;
use crate::error::Error;

#[cfg(feature = "sha256")]
#[derive(Clone, Debug)]
pub(crate) struct Sha256(sha2::Sha256);

#[cfg(feature = "sha256")]
impl Sha256 {
    pub(crate) fn new() -> Result<Self, Error> {
        Ok(Self(sha2::Digest::new()))
    }

    pub(crate) fn update(&mut self, data: &[u8]) {
        sha2::Digest::update(&mut self.0, data);
    }

    pub(crate) fn finish(self) -> Digest<'static> {
        Digest::copied(&sha2::Digest::finalize(self.0).into())
    }
}

#[cfg(not(feature = "sha256"))]
#[derive(Clone, Debug)]
pub(crate) enum Sha256 {}

#[cfg(not(feature = "sha256"))]
impl Sha256 {
    #[inline(always)]
    pub(crate) fn new() -> Result<Self, Error> {
        Err(Error::NeedsSha256)
    }

    pub(crate) fn update(&mut self, _: &[u8]) {
        match *self {}
    }

    pub(crate) fn finish(self) -> Digest<'static> {
        match self {}
    }
}

/// The SHA-256 of the bytes of `digest`.
pub(crate) fn mixed(digest: &Digest<'_>) -> Result<Digest<'static>, Error> {
    let (len, mut hash) = (digest.whole_bytes()?, Sha256::new()?);
    match digest.bytes() {
        Some(bytes) => hash.update(bytes),
        None => {
            let mut source = digest.cursor();
            (0..len).for_each(|_| hash.update(&[source.byte()]));
        }
    }
    Ok(hash.finish())
}
