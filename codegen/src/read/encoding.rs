//! Text as editors and shells save it.

use std::borrow::Cow;

use encoding_rs::UTF_8;

/// The text of a whole file, with each line end as LF. It is UTF-8 unless its byte-order mark says
/// UTF-16. An error has the line where the text breaks, and what to do about it.
pub(super) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, (usize, &'static str)> {
    let (mut text, encoding, is_broken) = UTF_8.decode(bytes);
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n").into();
    }
    let message = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err((1, "the file is in UTF-32; save it as UTF-8"));
        }
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] | [0x1f, 0x8b, ..] => {
            return Err((1, "this is a workbook or an archive, not text; save it as UTF-8 text"));
        }
        _ if !is_broken => return Ok(text),
        _ if encoding != UTF_8 => "the UTF-16 is broken or cut short here; save the file as UTF-8",
        _ if bytes.contains(&0) => UNMARKED,
        _ => {
            "this is not UTF-8, and is probably in a legacy code page such as Windows-1252; save the \
             file as UTF-8"
        }
    };
    Err((text.lines().take_while(|line| !line.contains('\u{fffd}')).count() + 1, message))
}

pub(super) const UNMARKED: &str =
    "the file has a zero byte, and is probably UTF-16 without a byte-order mark; save it as UTF-8";
