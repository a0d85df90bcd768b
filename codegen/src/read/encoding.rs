//! Text as editors and shells save it.

use std::borrow::Cow;

/// How a file's characters are stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Encoding {
    /// UTF-8, or anything that is not marked otherwise.
    Utf8,
    /// UTF-16, low byte first, as PowerShell and Notepad write it.
    Utf16Le,
    /// UTF-16, high byte first.
    Utf16Be,
}

impl Encoding {
    /// The encoding of text that begins with `start`, and the length of its byte-order mark.
    pub(super) fn detect(start: &[u8]) -> (Self, usize) {
        match start {
            [0xef, 0xbb, 0xbf, ..] => (Self::Utf8, 3),
            [0xff, 0xfe, ..] => (Self::Utf16Le, 2),
            [0xfe, 0xff, ..] => (Self::Utf16Be, 2),
            // Without a mark, the zero halves of the first two characters tell.
            [1..=255, 0, 1..=255, 0, ..] => (Self::Utf16Le, 0),
            [0, 1..=255, 0, 1..=255, ..] => (Self::Utf16Be, 0),
            _ => (Self::Utf8, 0),
        }
    }

    /// Tells UTF-16 in any script by the zero halves of its line endings and delimiters.
    fn by_delimiters(bytes: &[u8]) -> Option<Self> {
        if !bytes.contains(&0) {
            return None;
        }
        let votes = |encoding: Self| {
            let units = bytes.as_chunks().0.iter().map(|&pair| u8::try_from(encoding.unit(pair)));
            units.flatten().filter(|unit| b"\n\r,;=\t".contains(unit)).count()
        };
        let (little, big) = (votes(Self::Utf16Le), votes(Self::Utf16Be));
        // Plain lines with a stray zero byte are damaged UTF-8, and are reported as that.
        let is_plain = str::from_utf8(bytes).is_ok_and(|text| {
            !text.contains(|c: char| c.is_control() && !"\0\n\r\t".contains(c))
                && text.matches('\n').count() > 2 * little.max(big)
        });
        (little != big && !is_plain).then_some(if little > big {
            Self::Utf16Le
        } else {
            Self::Utf16Be
        })
    }

    /// The UTF-16 code unit that two bytes hold.
    pub(super) fn unit(self, pair: [u8; 2]) -> u16 {
        match self {
            Self::Utf16Be => u16::from_be_bytes(pair),
            _ => u16::from_le_bytes(pair),
        }
    }

    /// The text of a whole file, or the line where it breaks and what to do about it.
    pub(super) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, (usize, &'static str)> {
        let fail = |before: &str, message| Err((lines(before).count(), message));
        if matches!(bytes, [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..]) {
            return fail("", "the file is in UTF-32; save it as UTF-8");
        }
        if matches!(bytes, [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] | [0x1f, 0x8b, ..])
        {
            return fail("", "this is a workbook or an archive, not text; save it as UTF-8 text");
        }
        let (encoding, mark) = match Self::detect(bytes) {
            (guess, 0) => (Self::by_delimiters(bytes).unwrap_or(guess), 0),
            marked => marked,
        };
        let bytes = &bytes[mark..];
        if encoding == Self::Utf8 {
            return str::from_utf8(bytes).map(Cow::Borrowed).or_else(|error| {
                fail(
                    &String::from_utf8_lossy(&bytes[..error.valid_up_to()]),
                    "this is not UTF-8, and is probably in a legacy code page such as \
                     Windows-1252; save the file as UTF-8",
                )
            });
        }
        let (pairs, odd) = bytes.as_chunks();
        let mut text = String::with_capacity(pairs.len());
        let mut chars = char::decode_utf16(pairs.iter().map(|&pair| encoding.unit(pair)));
        match chars.try_for_each(|c| c.map(|c| text.push(c))) {
            Ok(()) if odd.is_empty() => Ok(Cow::Owned(text)),
            _ => fail(&text, "the UTF-16 is broken or cut short here; save the file as UTF-8"),
        }
    }
}

/// Splits at LF, CRLF and CR. A last line ending is followed by one empty line.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split("\r\n").flat_map(|part| part.split(['\r', '\n']))
}
