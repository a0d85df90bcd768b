//! SHA-256. hmac-sha256 takes no time to build, and sha2 uses the processor's instructions for it.

use core::fmt;

#[cfg(not(feature = "sha256"))]
use hmac_sha256::Hash;
use sayhash_parse::Digest;
#[cfg(feature = "sha256")]
use sha2::{Digest as _, Sha256 as Hash};

use crate::error::{Error, check_whole_bytes};

#[derive(Clone, Default)]
pub(crate) struct Sha256(Hash);

impl Sha256 {
    pub(crate) fn update(&mut self, data: &[u8]) {
        self.0.update(data);
    }

    #[allow(clippy::useless_conversion, reason = "only one of the two crates gives an array")]
    pub(crate) fn finish(self) -> [u8; 32] {
        self.0.finalize().into()
    }

    pub(crate) fn of(data: &[u8]) -> [u8; 32] {
        let mut hash = Self::default();
        hash.update(data);
        hash.finish()
    }
}

impl fmt::Debug for Sha256 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Sha256")
    }
}

/// The SHA-256 of the bytes of `digest`.
pub(crate) fn mixed(digest: Digest<'_>) -> Result<Digest<'static>, Error> {
    check_whole_bytes(&digest)?;
    let (mut hash, mut reader) = (Sha256::default(), digest.reader());
    match digest.bytes() {
        Some(bytes) => hash.update(bytes),
        None => (0..digest.digits() / 2).for_each(|_| hash.update(&[reader.next_byte()])),
    }
    Ok(Digest::copied(hash.finish()))
}
