//! Where a list comes from.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::problem::{Origin, Place, Quoted};

const MAX_LIST_MIB: u64 = 16;

/// A list's file or text. A path converts into one, as a `&str`, `&Path` or `PathBuf`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    pub(crate) name: String,
    pub(crate) content: Content,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Content {
    File(PathBuf),
    Bytes(Vec<u8>),
    /// Why a file could not be read.
    Unreadable(String),
    /// The cells of each row.
    Inline(Vec<Vec<String>>),
}

impl Source {
    /// A list that is already in memory, as its file would hold it. Messages call it `name`.
    pub fn text(name: impl Into<String>, content: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), content: Content::Bytes(content.into()) }
    }

    pub(crate) fn place(&self, origin: Origin) -> Place<'_> {
        let is_plain_text = !matches!(self.content, Content::Inline(_));
        let unit = if is_plain_text { "line" } else { "entry" };
        Place { origin, file: &self.name, line: None, unit, is_plain_text }
    }

    /// The bytes of a file or text. An inline list has none.
    pub(crate) fn bytes(&self) -> Result<Cow<'_, [u8]>, String> {
        match &self.content {
            Content::File(path) => read_list(path).map(Cow::Owned),
            Content::Bytes(bytes) => {
                within(MAX_LIST_MIB, bytes.len() as u64).map(|()| bytes.into())
            }
            Content::Unreadable(cause) => Err(cause.clone()),
            Content::Inline(_) => Ok(Cow::default()),
        }
    }
}

impl<P: AsRef<Path>> From<P> for Source {
    fn from(path: P) -> Self {
        resolved(path.as_ref().display().to_string(), path.as_ref().to_owned())
    }
}

/// The file at `path`, which messages call `name`.
pub fn resolved(name: String, path: PathBuf) -> Source {
    const CAUSE: &str = "this is the text of a list, and not its path; give the path in quotes, \
        without `include_str!`. Text that you hold goes in `Source::text`, or in Python in `bytes`";
    match is_text_of_a_list(&name) && !path.exists() {
        true => {
            Source { name: Quoted(&name).to_string(), content: Content::Unreadable(CAUSE.into()) }
        }
        false => Source { name, content: Content::File(path) },
    }
}

/// Whether what was given as a path has a line end, or begins as JSON does.
pub fn is_text_of_a_list(name: &str) -> bool {
    name.contains(['\n', '\r']) || name.starts_with(['[', '{']) && name.contains('"')
}

/// The file at `path` as it is now, to be loaded any number of times.
pub fn preloaded(path: &Path) -> Source {
    let mut source = Source::from(path);
    if let Content::File(path) = &source.content {
        source.content = read_list(path).map_or_else(Content::Unreadable, Content::Bytes);
    }
    source
}

/// Gives UTF-16 its byte-order mark if it has none. A pickle may hold such a list, which nobody can save
/// again. The zero halves of its line ends and delimiters show the order.
pub fn mark_utf16(source: &mut Source) {
    let Content::Bytes(bytes) = &mut source.content else { return };
    let count = |unit: fn([u8; 2]) -> u16| {
        let units = bytes.as_chunks().0.iter().filter_map(|&pair| u8::try_from(unit(pair)).ok());
        units.filter(|unit| b"\n\r,;=\t\"".contains(unit)).count()
    };
    let (little, big) = (count(u16::from_le_bytes), count(u16::from_be_bytes));
    if bytes.contains(&0) && encoding_rs::Encoding::for_bom(bytes).is_none() {
        let is_big = big > little || big == little && bytes[0] == 0;
        bytes.splice(..0, if is_big { [0xfe, 0xff] } else { [0xff, 0xfe] });
    }
}

/// Entries written in a call, each with its cells: one word or phrase, or a pair.
pub fn inline(entries: Vec<Vec<String>>) -> Source {
    Source { name: "inline list".into(), content: Content::Inline(entries) }
}

/// Reads the file of a list, or says why not.
pub fn read_list(path: &Path) -> Result<Vec<u8>, String> {
    read_limited(path, MAX_LIST_MIB)
}

/// Reads a file of at most `mib` MiB, or says why not.
pub fn read_limited(path: &Path, mib: u64) -> Result<Vec<u8>, String> {
    let unreadable = |error: io::Error| match error.kind() {
        io::ErrorKind::NotFound | io::ErrorKind::InvalidFilename => {
            "there is no such file; check the path".to_owned()
        }
        // Windows reports a folder as "access denied".
        _ if path.is_dir() => "this is a folder; give the path of a file".to_owned(),
        _ => format!("cannot read the file: {error}; check its path and permissions"),
    };
    let file = File::open(path).map_err(unreadable)?;
    let size = file.metadata().map_err(unreadable)?.len();
    within(mib, size)?;
    // A pipe or a device has no size, and may have no end.
    let mut bytes = Vec::with_capacity(size as usize);
    file.take((mib << 20) + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    within(mib, bytes.len() as u64).map(|()| bytes)
}

fn within(mib: u64, size: u64) -> Result<(), String> {
    match size <= mib << 20 {
        true => Ok(()),
        false => Err(format!("the file is over the limit of {mib} MiB; give a smaller one")),
    }
}
