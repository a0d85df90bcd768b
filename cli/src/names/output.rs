//! Writing names into a buffer of output.

use sayhash::output::Naming;
use sayhash::{Error, Namer};
use sayhash_parse::Digest;

/// Adds the name of `digest` to `out`, or returns it if it may be so long that it should stream.
#[inline(always)]
pub(crate) fn append<'a>(
    namer: &Namer<'a>,
    digest: &Digest<'a>,
    out: &mut Vec<u8>,
) -> Result<Option<Box<Naming<'a>>>, Error> {
    let naming = namer.name((*digest).into())?;
    Ok(match &naming.to_name() {
        Ok(name) => {
            out.extend_from_slice(name.as_bytes());
            None
        }
        Err(_) => Some(Box::new(naming)),
    })
}
