//! Input that has a name, but is probably a mistake.
//!
//! No message holds the input. Python can then show each one once for a line of the caller's code,
//! however many digests that line names.

use std::ffi::CStr;

use pyo3::exceptions::PyUserWarning;
use pyo3::prelude::*;
use sayhash_parse::{Digest, MIN_ID_DIGITS, read_hex};

/// So many bytes of a real digest are all plain text once in five million.
const MIN_TEXT_BYTES: usize = 16;

const TEXT_IN_BYTES: &CStr =
    c"these bytes are plain text, and only their first few decide the name, \
    so texts that begin alike share it; pass `mix=True`, or name `sayhash.text` of them";
const HEX_IN_BYTES: &CStr = c"these bytes spell a digest in hex, and are named as raw bytes; call \
    `.decode()` on them to get the name of that digest";
pub(crate) const WIDE_ITEMS: &CStr = c"the items of this array are wider than a byte, so it gets \
    one name for its memory, which depends on the machine's byte order; name the items one at a \
    time, or call `.tobytes()` if its memory is what you mean";
pub(crate) const SEVERAL_ROWS: &CStr = c"this array has several rows, and gets one name for its \
    memory; name the rows one at a time, or call `.tobytes()` if its memory is what you mean";
pub(crate) const UNEVEN_GROUPS: &CStr = c"uneven groups of digits are joined and named as one \
    digest; check that none is extra, as the `-12` of an S3 ETag is, and that none is cut off";
pub(crate) const TIME_ORDERED: &CStr = c"time-ordered UUIDs begin alike, so those made at about \
    the same time share a name; pass `mix=True` to tell them apart";
pub(crate) const NO_DIGITS: &CStr =
    c"digests of this name share no leading digit, so the result is \
    '' and every digest starts with it; give the digests to `search`";
pub(crate) const WORD_COUNT: &CStr = c"this name has another number of words than `words`, so a \
    word may be lost or extra, and the digits wrong; check the name, or leave `words` out";

#[cold]
pub(crate) fn warn(py: Python<'_>, message: &CStr) -> PyResult<()> {
    PyErr::warn(py, &py.get_type::<PyUserWarning>(), message, 1)
}

/// Warns if `bytes` spell a digest, and so were most likely meant as text.
#[inline(always)]
pub(crate) fn warn_if_hex(py: Python<'_>, bytes: &[u8]) -> PyResult<()> {
    let is_hex = begins_with_text::<MIN_ID_DIGITS>(bytes) && spells_a_digest(bytes);
    if is_hex { warn(py, HEX_IN_BYTES) } else { Ok(()) }
}

/// Warns if `bytes` begin with other text, such as `{"lr": 0.1, "depth": 4}`.
#[inline(always)]
pub(crate) fn warn_if_text(py: Python<'_>, bytes: &[u8]) -> PyResult<()> {
    let is_text = begins_with_text::<MIN_TEXT_BYTES>(bytes) && !spells_a_digest(bytes);
    if is_text { warn(py, TEXT_IN_BYTES) } else { Ok(()) }
}

#[inline(always)]
fn begins_with_text<const COUNT: usize>(bytes: &[u8]) -> bool {
    // With no early exit, a real digest is let through by one branch that is easy to predict.
    let is_text = |byte: &u8| matches!(byte, b' '..=b'~' | b'\t' | b'\n' | b'\r');
    bytes
        .first_chunk::<COUNT>()
        .is_some_and(|start| start.iter().fold(true, |all, it| all & is_text(it)))
}

/// Whether `bytes`, or their first field, would be named as a str: `15af88a`, a UUID, `sha256:…` or
/// the output of `git ls-remote`.
#[cold]
fn spells_a_digest(bytes: &[u8]) -> bool {
    /// Room for SHA-512 with a label, and a separator after each byte.
    const MAX_READ: usize = 256;
    let text = String::from_utf8_lossy(&bytes[..bytes.len().min(MAX_READ)]);
    [&*text].into_iter().chain(text.split_whitespace().next()).any(|text| {
        let mut digest = Digest::EMPTY;
        read_hex(text, &mut digest).is_ok() && digest.digits() >= MIN_ID_DIGITS
    })
}
