//! Streams of text in UTF-8 or UTF-16, read as UTF-8.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;

use sayhash_codegen::internal::Encoding;

/// Stands before the last byte of UTF-16 that is cut short. UTF-8 never holds it.
const ODD_BYTE: u8 = 0xff;

/// The file at `path`, or standard input for `-`.
pub(crate) fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    Ok(if path == Path::new("-") {
        Box::new(io::stdin().lock())
    } else {
        Box::new(File::open(path)?)
    })
}

/// What messages call the input at `path`.
pub(crate) fn describe(path: &Path) -> String {
    if path == Path::new("-") { "standard input".into() } else { path.display().to_string() }
}

pub(crate) fn unreadable(path: &Path, error: &io::Error) -> String {
    format!("cannot read {}: {error}; check the path and its permissions", describe(path))
}

/// A stream that is not read again once it has ended. A terminal would wait for another Ctrl-D.
struct Fused {
    source: Box<dyn Read>,
    has_ended: bool,
}

impl Read for Fused {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = if self.has_ended { 0 } else { self.source.read(buffer)? };
        self.has_ended |= count == 0 && !buffer.is_empty();
        Ok(count)
    }
}

/// A stream without its byte-order mark, in UTF-8. [`encode`] gives its bytes back.
pub(crate) struct Text {
    pub(crate) encoding: Encoding,
    pub(crate) mark: Vec<u8>,
    source: Box<dyn Read>,
    /// UTF-16 that is not a whole character yet.
    held: Vec<u8>,
    decoded: Cursor<Vec<u8>>,
}

impl Text {
    pub(crate) fn new(source: Box<dyn Read>) -> io::Result<Self> {
        let mut source = Fused { source, has_ended: false };
        // Waiting for more than the first line would hold back its answer.
        let mut start = Vec::new();
        while start.len() < 4
            && !start.ends_with(b"\n")
            && source.by_ref().take(1).read_to_end(&mut start)? > 0
        {}
        let (encoding, mark) = Encoding::detect(&start);
        let source = Box::new(Cursor::new(start.split_off(mark)).chain(source));
        Ok(Self { encoding, mark: start, source, held: Vec::new(), decoded: Cursor::default() })
    }

    /// Decodes what one read gives. Returns whether the stream goes on.
    fn decode_more(&mut self) -> io::Result<bool> {
        let mut block = [0; 16 << 10];
        let count = self.source.read(&mut block)?;
        self.held.extend(&block[..count]);
        let mut units: Vec<_> =
            self.held.as_chunks().0.iter().map(|&pair| self.encoding.unit(pair)).collect();
        units.pop_if(|last| count > 0 && (0xd800..0xdc00).contains(last));
        self.held.drain(..2 * units.len());
        let mut decoded = Vec::new();
        for c in char::decode_utf16(units) {
            match c.map_err(|error| error.unpaired_surrogate()) {
                Ok(c) => decoded.extend(c.encode_utf8(&mut [0; 4]).bytes()),
                // As in WTF-8: not valid text, and nothing is lost.
                Err(unit) => {
                    decoded.extend([0xed, 0x80 | (unit >> 6 & 63) as u8, 0x80 | (unit & 63) as u8])
                }
            }
        }
        if count == 0 {
            decoded.extend(
                self.held.drain(..).flat_map(|byte| [ODD_BYTE, 0x80 | byte >> 4, 0x80 | byte & 15]),
            );
        }
        self.decoded = Cursor::new(decoded);
        Ok(count > 0)
    }
}

impl Read for Text {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.encoding == Encoding::Utf8 {
            return self.source.read(buffer);
        }
        while self.decoded.position() == self.decoded.get_ref().len() as u64
            && self.decode_more()?
        {}
        self.decoded.read(buffer)
    }
}

/// Adds whole characters that were read from a [`Text`] to `out`, in their first encoding.
#[inline(always)]
pub(crate) fn encode(encoding: Encoding, text: &[u8], out: &mut Vec<u8>) {
    match encoding {
        Encoding::Utf8 => out.extend_from_slice(text),
        Encoding::Utf16Le => encode_utf16(u16::to_le_bytes, text, out),
        Encoding::Utf16Be => encode_utf16(u16::to_be_bytes, text, out),
    }
}

fn encode_utf16(pair: fn(u16) -> [u8; 2], mut text: &[u8], out: &mut Vec<u8>) {
    while let Some(valid) = text.utf8_chunks().next().map(|chunk| chunk.valid()) {
        out.extend(valid.encode_utf16().flat_map(pair));
        let Some((&[lead, high, low], rest)) = text[valid.len()..].split_first_chunk() else {
            return;
        };
        match lead {
            ODD_BYTE => out.push(high << 4 | low & 15),
            _ => out.extend(pair(0xd000 | u16::from(high & 63) << 6 | u16::from(low & 63))),
        }
        text = rest;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Gives one of these for each read. As on a terminal, more may come after an empty one.
    struct Terminal(std::vec::IntoIter<&'static [u8]>);

    impl Read for Terminal {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.next().unwrap_or_default().read(buffer)
        }
    }

    #[test]
    fn the_first_ctrl_d_ends_the_input() {
        let terminal = Terminal(vec![&b"a"[..], b"", b"b"].into_iter());
        assert_eq!(io::read_to_string(Text::new(Box::new(terminal)).unwrap()).unwrap(), "a");
    }
}
