//! Writing names into a buffer of output.

use sayhash::output::Naming;
use sayhash::{Error, Namer};
use sayhash_parse::Digest;
use sayhash_runtime::inspect::short_name;

/// Adds the name of `digest` to `out`, or returns it if it may be so long that it should stream.
#[inline(always)]
pub(crate) fn append<'a>(
    namer: &Namer<'a>,
    digest: &Digest<'a>,
    out: &mut Vec<u8>,
) -> Result<Option<Box<Naming<'a>>>, Error> {
    // It is matched by reference, since moving a name that was just written takes long.
    match &namer.name((*digest).into()) {
        Ok(naming) => match short_name(naming) {
            Some(name) => {
                out.extend_from_slice(name.as_bytes());
                Ok(None)
            }
            None => Ok(Some(Box::new(naming.clone()))),
        },
        Err(error) => Err(*error),
    }
}
