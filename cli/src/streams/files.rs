//! The files that the command reads.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;

/// The file at `path`, or standard input for `-`.
pub(crate) fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    Ok(if path == Path::new("-") {
        Box::new(io::stdin().lock())
    } else {
        Box::new(File::open(path)?)
    })
}

/// The same as text. UTF-16 with a byte-order mark becomes UTF-8, and other bytes stay as they are.
pub(super) fn open_text(path: &Path, keeps_mark: bool) -> io::Result<impl Read> {
    Ok(DecodeReaderBytesBuilder::new()
        .utf8_passthru(true)
        .strip_bom(!keeps_mark)
        .build(open(path)?))
}

/// What messages call the input at `path`.
pub(crate) fn describe(path: &Path) -> String {
    if path == Path::new("-") { "standard input".into() } else { path.display().to_string() }
}

pub(crate) fn unreadable(path: &Path, error: &io::Error) -> String {
    format!("cannot read {}: {error}; check the path and its permissions", describe(path))
}
