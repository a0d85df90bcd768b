//! SHA-256, or the error that asks for its feature.

use sayhash_parse::Digest;

use crate::error::{Error, check_whole_bytes};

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
        Digest::copied::<32>(sha2::Digest::finalize(self.0).into())
    }
}

#[cfg(not(feature = "sha256"))]
#[derive(Clone, Debug)]
pub(crate) enum Sha256 {}

#[cfg(not(feature = "sha256"))]
impl Sha256 {
    #[inline]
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

impl Sha256 {
    #[inline]
    pub(crate) fn of(data: &[u8]) -> Result<Digest<'static>, Error> {
        let mut hash = Self::new()?;
        hash.update(data);
        Ok(hash.finish())
    }
}

/// The SHA-256 of the bytes of `digest`.
pub(crate) fn mixed(digest: Digest<'_>) -> Result<Digest<'static>, Error> {
    check_whole_bytes(&digest)?;
    if let Some(bytes) = digest.bytes() {
        return Sha256::of(bytes);
    }
    let (mut hash, mut reader) = (Sha256::new()?, digest.reader());
    (0..digest.digits() / 2).for_each(|_| hash.update(&[reader.next_byte()]));
    Ok(hash.finish())
}
