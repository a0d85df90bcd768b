//! The runtime's grammar of lines, for lines whose path may not be UTF-8.

use sayhash_parse::{Digest, MAX_DECODED_BYTES, decode_usual_line, read_line};

use crate::streams::console::Stop;
use crate::streams::lines::Line;

/// Passes on the digest of a line, and the bytes to keep after its name.
#[inline(always)]
pub(crate) fn with_digest<T>(
    line: &Line<'_>,
    each: impl FnOnce(&Digest<'_>, &[u8]) -> Result<T, Stop>,
) -> Result<T, Stop> {
    let (patched, read, usual, mut bytes);
    bytes = [0; MAX_DECODED_BYTES];
    let (digest, kept) = match (decode_usual_line(line.bytes, &mut bytes), line.checked) {
        (Some((digits, kept)), _) => {
            usual = Digest::borrowed(&bytes, digits);
            (&usual, &line.bytes[kept..])
        }
        (None, checked) => {
            let text = match checked {
                Some(text) => text,
                None => {
                    patched = patch(line.bytes);
                    &patched
                }
            };
            read = read_line(text).map_err(|error| {
                line.text().err().unwrap_or(Stop::data(sayhash::Error::from(error)))
            })?;
            let start = read.kept.as_ptr().addr() - text.as_ptr().addr();
            (&read.digest, &line.bytes[start..start + read.kept.len()])
        }
    };
    each(digest, kept)
}

/// Text as long as `bytes`, with a mark for each invalid one.
fn patch(bytes: &[u8]) -> String {
    let chunks = bytes.utf8_chunks();
    chunks.flat_map(|chunk| [chunk.valid(), &"???"[..chunk.invalid().len()]]).collect()
}
