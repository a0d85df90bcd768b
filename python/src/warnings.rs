//! Input that has a name, but is probably a mistake.
//!
//! No message holds the input. Python can then show each one once for a line of the caller's code,
//! however many digests that line names.

use std::ffi::CStr;

use pyo3::exceptions::PyUserWarning;
use pyo3::prelude::*;
use sayhash_parse::{MIN_ID_DIGITS, is_usual_length};

const HEX_IN_BYTES: &CStr = c"these bytes spell a digest in hex, and are named as raw bytes; call \
    `.decode()` on them to get the name of that digest";
pub(crate) const WIDE_ITEMS: &CStr = c"the items of this array are wider than a byte, so it gets \
    one name for its memory, which depends on the machine's byte order; name the items one at a \
    time, or call `.tobytes()` if its memory is what you mean";
pub(crate) const UNEVEN_GROUPS: &CStr = c"uneven groups of digits are joined and named as one \
    digest; check that none is extra, as the `-12` of an S3 ETag is, and that none is cut off";
pub(crate) const TIME_ORDERED: &CStr = c"time-ordered UUIDs begin alike, so those made at about \
    the same time share a name; pass `mix=True` to tell them apart";
pub(crate) const NO_DIGITS: &CStr =
    c"digests of this name share no leading digit, so the result is \
    '' and every digest starts with it; compare `read(name).name` with the name of each digest";
pub(crate) const PATHS_AS_ENTRIES: &CStr = c"these strings look like paths, but a sequence of \
    strings is taken as the words to block; give each file as a `pathlib.Path`";

#[cold]
pub(crate) fn warn(py: Python<'_>, message: &CStr) -> PyResult<()> {
    PyErr::warn(py, &py.get_type::<PyUserWarning>(), message, 1)
}

/// Warns if `bytes` are a digest as a tool prints it, and so were most likely meant as text.
#[inline(always)]
pub(crate) fn warn_if_hex(py: Python<'_>, bytes: &[u8]) -> PyResult<()> {
    // With no early exit, a real digest is let through by one branch that is easy to predict.
    let is_hex = |start: &[u8; MIN_ID_DIGITS]| {
        start.iter().fold(true, |all, byte| all & byte.is_ascii_hexdigit())
    };
    if !bytes.first_chunk().is_some_and(is_hex) || !is_printed_digest(bytes) {
        return Ok(());
    }
    warn(py, HEX_IN_BYTES)
}

/// Whether `bytes` are a usual digest in hex, alone or before a file's name, or a line with a
/// short id.
#[cold]
fn is_printed_digest(bytes: &[u8]) -> bool {
    /// One more than SHA-512 has.
    const MAX_DIGITS: usize = 129;
    let digits = bytes.iter().take(MAX_DIGITS).take_while(|it| it.is_ascii_hexdigit()).count();
    match &bytes[digits..] {
        b"\n" | b"\r\n" => true,
        rest => is_usual_length(digits) && rest.first().is_none_or(u8::is_ascii_whitespace),
    }
}
