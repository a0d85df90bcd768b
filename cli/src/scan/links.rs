//! Where the URL, path or Markdown link ends that a digest is in. Its name must not split those.
//!
//! This looks at the text as it is written, since `%20` does not end a URL as a space does.

use memchr::{memchr, memchr3, memmem};

use super::cut;
use super::terminal::{self, Effect};
use super::units::{ESCAPE, unit};
use super::words::{class, word_at};

/// How far a link is followed from a digest, in either direction.
pub(crate) const MAX_LINK: usize = 8 << 10;
/// How far the text of a Markdown link is followed.
const MAX_LINK_TEXT: usize = 256;

/// What was found after a digest.
#[derive(Default)]
pub(crate) struct Rest {
    /// The bytes up to the end of its link, or 0 if it is in none.
    pub(crate) len: usize,
    /// The bytes that were searched. A digest among them has the same link, or none.
    pub(crate) searched: usize,
}

/// The rest of the link around a digest that stands between `before` and `after`.
#[inline(always)]
pub(crate) fn rest(before: &[u8], after: &[u8]) -> Rest {
    let after = &after[..after.len().min(MAX_LINK)];
    let mut rest = match after {
        [] | [b'\n' | b'\r', ..] => return Rest::default(),
        // In `15af88a (…`, an earlier run of `annotate` has ended the link here.
        [b' ', b'(', ..] => return Rest::default(),
        // Only the title of a Markdown link goes on after a space.
        [b' ', b'"', ..] => url_or_path(before, after),
        [b' ' | b'\t' | b'"' | b',', ..] => Rest::default(),
        _ => url_or_path(before, after),
    };
    // A link's text may be an image, which is a link too.
    while let Some(len) = markdown_rest(&after[rest.len..]) {
        rest.len += len;
    }
    Rest { searched: rest.searched.max(rest.len), ..rest }
}

/// The length of `text](target)`, if `text` begins so.
#[inline]
fn markdown_rest(text: &[u8]) -> Option<usize> {
    let bracket = memchr(b']', &text[..text.len().min(MAX_LINK_TEXT)])?;
    let target = text[bracket..].strip_prefix(b"](")?;
    if memchr3(b'[', b'\n', b'\r', &text[..bracket]).is_some() {
        return None;
    }
    Some(bracket + 2 + target_len(target)?)
}

/// The length of `text` up to and with the bracket that closes a Markdown link's target.
fn target_len(text: &[u8]) -> Option<usize> {
    let mut depth = 1;
    let closes = |byte: &u8| {
        depth += i32::from(*byte == b'(') - i32::from(*byte == b')');
        depth == 0
    };
    text.iter().take_while(|byte| !b"\n\r".contains(byte)).position(closes).map(|at| at + 1)
}

/// What the text just before a digest says that it is in.
struct Start {
    is_url: bool,
    is_path: bool,
    /// Whether a backslash ends a folder, so that `\n` in `C:\new` is no escape.
    is_windows_path: bool,
    is_markdown_target: bool,
    is_in_angle_brackets: bool,
}

impl Start {
    fn of(before: &[u8]) -> Self {
        let before = &before[before.len().saturating_sub(MAX_LINK)..];
        let ends_a_link = |&byte: &u8| {
            class(byte) == 0
                && matches!(byte, 0..=b' ' | b'"' | b'\'' | b'`' | b'<' | b'>' | b',' | b'|')
                && byte != ESCAPE
        };
        let (outside, start) =
            before.split_at(before.iter().rposition(ends_a_link).map_or(0, |at| at + 1));
        let is_windows_path = matches!(
            start,
            [.., b'\\'] | [_, b':', b'\\', ..] | [b'.', b'\\', ..] | [b'\\', b'\\', ..]
        );
        let has_slash = memchr(b'/', start).is_some();
        let is_url = has_slash && start.windows(2).any(|pair| matches!(pair, b":/" | b":\\"));
        let target = memchr(b']', start).and_then(|_| memmem::rfind(start, b"]("));
        Self {
            is_url,
            is_path: has_slash || is_windows_path,
            is_windows_path,
            is_markdown_target: target.is_some_and(|at| !start[at..].contains(&b')')),
            is_in_angle_brackets: is_url && outside.ends_with(b"<"),
        }
    }
}

/// The rest of the URL or path around a digest. It takes a slash or a file's extension to make one.
///
/// | Text | The name goes after |
/// |---|---|
/// | `See /a/15af88a/b.rs.` | `b.rs`, before the full stop |
/// | `15af88a.txt:text` from grep | `.txt` |
/// | `15af88a..main` | The id, since this is a range |
fn url_or_path(before: &[u8], after: &[u8]) -> Rest {
    let start = Start::of(before);
    if start.is_markdown_target
        && let Some(len) = target_len(after)
    {
        return Rest { len, searched: len };
    }
    let (mut is_path, mut has_extension, mut depth) = (start.is_path, false, 0);
    // Punctuation at the end belongs to the sentence, so `len` stays before it.
    let (mut len, mut at) = (0, 0);
    loop {
        let plain = word_at(after, at).0;
        if !plain.is_empty() {
            (at, len) = (plain.end, plain.end);
        }
        // The dots of a link that is cut short belong to it.
        if (is_path || has_extension)
            && let Some(dots) = cut::dots(&after[at..])
        {
            at += dots.len();
            len = at;
            continue;
        }
        let Some((byte, size)) = next_character(&after[at..], &start) else { break };
        let next = after.get(at + size).copied().unwrap_or(0);
        let is_punctuation = match byte {
            ESCAPE => true,
            b'/' | b'\\' => {
                is_path = true;
                false
            }
            _ if after[at] == b'%' => false,
            // Two dots are a range of commits.
            b'.' if next == b'.' && !(is_path || has_extension) => break,
            b'.' => {
                has_extension |= next.is_ascii_alphabetic() || after[at..].starts_with(b".7z");
                true
            }
            // grep puts a colon between a file's name and its text.
            b':' if has_extension && !start.is_url && !next.is_ascii_digit() => break,
            b':' | b'?' | b'!' | b'*' => true,
            b',' | b';' if start.is_url && at > 0 => true,
            b'(' | b'[' if start.is_url => {
                depth += 1;
                true
            }
            b')' | b']' if depth > 0 => {
                depth -= 1;
                false
            }
            b'>' if start.is_in_angle_brackets => return Rest { len: at + size, searched: at },
            b'-' | b'_' | b'+' | b'~' | b'@' | b'=' | b'#' | b'&' | b'$' => false,
            // Chinese and Japanese go on after a link with no space.
            0x80.. if at > 0 => false,
            _ if byte.is_ascii_alphanumeric() => false,
            _ => break,
        };
        at += size;
        len = if is_punctuation { len } else { at };
    }
    let has_end = at + 4 < MAX_LINK;
    Rest { len: if has_end && (is_path || has_extension) { len } else { 0 }, searched: at }
}

/// The character at the start of `text` and its length, unless no path goes on with it. A change
/// of colour is given as [`ESCAPE`], and a character outside ASCII as a byte from 0x80 up.
fn next_character(text: &[u8], start: &Start) -> Option<(u8, usize)> {
    let (byte, size) = unit(text)?;
    match byte {
        _ if text[0] == b'%' => Some((if byte == b'/' { byte } else { b'%' }, size)),
        _ if text[0] == b'\\' && (size == 1 || start.is_windows_path) => {
            let count = text.iter().take_while(|&&byte| byte == b'\\').count();
            let name = text[count..].strip_prefix(b".").unwrap_or(&text[count..]);
            name.first()
                .is_some_and(|&byte| byte.is_ascii_alphanumeric() || byte == b'_')
                .then_some((b'\\', count))
        }
        ESCAPE => match terminal::sequence(text, size)? {
            (_, Effect::Move) => None,
            (len, _) => Some((ESCAPE, len)),
        },
        0x80.. if size == 1 => {
            let found = text[..text.len().min(4)].utf8_chunks().next()?.valid().chars().next()?;
            let is_accent = matches!(found, '\u{300}'..='\u{36f}');
            (found.is_alphanumeric() || is_accent).then_some((byte, found.len_utf8()))
        }
        _ => Some((byte, size)),
    }
}
