//! The text that is shown after a line's name.

use std::borrow::Cow;

use crate::scan::Token;
use crate::scan::terminal::{self, Effect};

/// What to show of `line`, whose digest is `token`.
///
/// | Line | What is shown |
/// |---|---|
/// | `fd46b6b Fix it`, `Fixes: fd46b6b Fix it`, `256 SHA256:… my laptop` | What follows the digest |
/// | `SHA256 (a.zip) = …`, and gpg's `a.zip: 7528880A …` over several lines | The path |
/// | `app sha256:…` | What stands before it |
/// | `"7528880a",`, `sha256 Fingerprint=…` | Nothing |
/// | `commit fd46b6b` | All of it |
pub(super) fn of<'a>(token: &Token<'_>, line: &'a [u8]) -> Cow<'a, [u8]> {
    let line = line.strip_suffix(b"\0").unwrap_or(line);
    if memchr::memchr(0x1b, line).is_none() {
        return part(token, line, token.span.start, token.span.end).into();
    }
    let (start, end) = (token.span.start, token.span.end);
    let pieces = [&line[..start], &line[start..end], &line[end..]].map(without_colours);
    let (start, end) = (pieces[0].len(), pieces[0].len() + pieces[1].len());
    part(token, &pieces.concat(), start, end).to_vec().into()
}

/// The same for a `line` without colours, in which the token goes from `start` to `end`.
fn part<'a>(token: &Token<'_>, line: &'a [u8], start: usize, end: usize) -> &'a [u8] {
    let field_start =
        line[..start].iter().rposition(u8::is_ascii_whitespace).map_or(0, |at| at + 1);
    let field_end = end + line[end..].iter().take_while(|byte| !byte.is_ascii_whitespace()).count();
    let (head, tail) = (line[..field_start].trim_ascii(), &line[field_end..]);
    let rest = match tail {
        _ if tail.trim_ascii().is_empty() => b"",
        // Checksum tools put these before a path, which may itself begin with a space.
        [b' ', b' ', path @ ..] => path,
        [b' ', b'*', path @ ..] if !path.starts_with(b" ") => path,
        _ => &tail[1..],
    };
    let is_whole_field = matches!(
        (&line[field_start..start], &line[end..field_end]),
        (b"" | b"\\" | b"\xef\xbb\xbf", b"") | (b"{", b"}") | (b"\"" | b"'", [b'"' | b'\'', ..])
    );
    let ends_with = |text: &[u8], word: &[u8]| text.to_ascii_lowercase().ends_with(word);
    if token.tagged_path().is_some()
        && let Some(open) = line.iter().position(|&byte| byte == b'(')
        && let Some(close) =
            line[..end].iter().rposition(|&byte| byte == b')').filter(|&at| at > open)
    {
        &line[open + 1..close]
    } else if is_labelled_field(token) && rest.is_empty() {
        // The `256` of `ssh-keygen -l` and a heading such as `Digest:` are not worth keeping.
        if head.iter().all(u8::is_ascii_digit) || head.ends_with(b":") { b"" } else { head }
    } else if is_labelled_field(token)
        || head.is_empty() && is_whole_field && !line[start..end].contains(&b'"')
    {
        rest
    } else if rest.is_empty() && line[start..end].contains(&b'\n') {
        head.strip_suffix(b":").or(head.strip_suffix(b" =")).unwrap_or(head)
    } else if has_heading(token)
        || [&b"fingerprint="[..], b"fingerprint = "].iter().any(|it| ends_with(&line[..start], it))
    {
        rest
    } else {
        line
    }
}

/// Whether `token` has a label and is a field of its own, as `"sha256-…",` and `app@sha256:…` are.
pub(super) fn is_labelled_field(token: &Token<'_>) -> bool {
    let before = token.before.strip_suffix(b"\"").unwrap_or(token.before);
    token.has_label
        && before.last().is_none_or(|byte| b" \t@".contains(byte))
        && token
            .after
            .iter()
            .find(|byte| !b"\",.".contains(byte))
            .is_none_or(u8::is_ascii_whitespace)
}

/// Whether `token` is a field with only one word and a colon before it, as in `commit: fd46b6b`.
pub(super) fn has_heading(token: &Token<'_>) -> bool {
    let is_word =
        |word: &[u8]| word.iter().all(|it| it.is_ascii_alphanumeric() || b"-_/".contains(it));
    token.before.trim_ascii().strip_suffix(b":").is_some_and(is_word)
        && token.after.first().is_none_or(u8::is_ascii_whitespace)
        && !token.has_label
}

/// `text` without its colour codes. Other escapes stay, and are made harmless when they are written.
fn without_colours(text: &[u8]) -> Vec<u8> {
    let (mut plain, mut copied) = (Vec::new(), 0);
    for at in memchr::memchr_iter(0x1b, text) {
        if let Some((len, Effect::Colour)) = terminal::sequence(&text[at..], 1) {
            plain.extend(&text[copied..at]);
            copied = at + len;
        }
    }
    plain.extend(&text[copied..]);
    plain
}
