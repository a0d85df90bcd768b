//! Values that a tool wraps over several lines. Those lines are read as one.
//!
//! `gpg --print-md` writes groups of capitals, and indents the rest when a line is full. `openssl`
//! writes pairs of digits, and ends each line but the last with a colon. The first line alone may
//! be just as long as a shorter digest, so only the next line tells what it is. Such a line
//! waits for the next one, even under `tail -f`.
//!
//! A value with colours or other escapes among its groups may still be read line by line.

use memchr::{memchr2, memrchr2};
use sayhash_parse::is_hash_length;

use super::words::{NON_HEX, word_at};

/// gpg ends a line when another group would reach this column.
const GPG_WIDTH: usize = 79;
/// No wrapped line is longer, even where it is indented, quoted or padded with spaces.
pub(super) const MAX_WIDTH: usize = 320;
/// A value is followed over this many lines.
const MAX_LINES: usize = 64;

/// A line that ends in equal groups of capital hex digits.
struct Row<'a> {
    /// What stands between the margin and the groups, such as `a.zip:`.
    heading: &'a [u8],
    /// The digits in each group.
    size: usize,
    /// The digits in all of them.
    digits: usize,
}

impl<'a> Row<'a> {
    fn of(line: &'a [u8]) -> Option<Self> {
        let is_digit = |byte: &u8| matches!(byte, b'0'..=b'9' | b'A'..=b'F');
        let size = line.iter().rev().take(9).take_while(|byte| is_digit(byte)).count();
        if !matches!(size, 2 | 4 | 8) {
            return None;
        }
        let (mut heading, mut digits) = (&line[margin(line)..], 0);
        while let Some(start) = heading.len().checked_sub(size)
            && heading[start..].iter().all(is_digit)
            && matches!(heading[..start], [] | [.., b' '])
        {
            (heading, digits) = (heading[..start].trim_ascii_end(), digits + size);
        }
        (digits > 0).then_some(Self { heading, size, digits })
    }

    /// The same, if gpg may have had more groups to write: the line is full, and has fewer digits
    /// than the longest hash that gpg writes in such groups.
    fn unfinished(line: &'a [u8]) -> Option<Self> {
        // It writes MD5 in pairs, SHA-1 in fours, and the longer hashes in eights.
        let most = |size| match size {
            2 => 32,
            4 => 40,
            _ => 128,
        };
        Self::of(line).filter(|row| {
            line.len() + row.size >= GPG_WIDTH
                && (3 * row.size..most(row.size)).contains(&row.digits)
        })
    }
}

/// The spaces at the start of `line`, and the `>` of a quoted mail.
fn margin(line: &[u8]) -> usize {
    line.iter().take_while(|byte| matches!(byte, b' ' | b'\t' | b'>')).count()
}

/// Whether `line` is nothing but pairs of digits with colons.
fn is_pairs(line: &[u8]) -> bool {
    let is_pair = |pair: &[u8]| match pair {
        [high, low] | [high, low, b':'] => high.is_ascii_hexdigit() && low.is_ascii_hexdigit(),
        _ => false,
    };
    margin(line) < line.len() && line[margin(line)..].chunks(3).all(is_pair)
}

/// Whether `line` ends as `…:75:28:88:` does, with a colon after its last pair.
fn ends_in_open_pairs(line: &[u8]) -> bool {
    line.last_chunk::<9>().is_some_and(|end| end[8] == b':' && is_pairs(end))
}

/// Whether the next line may go on with the value at the end of `line`.
#[inline(always)]
pub(crate) fn may_go_on(line: &[u8]) -> bool {
    match line.trim_ascii_end() {
        _ if line.len() > MAX_WIDTH => false,
        line @ [.., b':'] => ends_in_open_pairs(line),
        line => line.len() + 8 >= GPG_WIDTH && Row::unfinished(line).is_some(),
    }
}

/// The lines of `text` after the one that ends at `end`, each with its start. The last may be only
/// the beginning of a line that is too long.
fn lines_after(text: &[u8], end: usize) -> impl Iterator<Item = (usize, &[u8])> {
    let mut end = Some(end);
    let next = move || {
        let start = end? + if text[end?..].starts_with(b"\r\n") { 2 } else { 1 };
        let rest = text.get(start..text.len().min(start + MAX_WIDTH + 1))?;
        let len = memchr2(b'\n', b'\r', rest);
        end = len.map(|len| start + len);
        Some((start, &rest[..len.unwrap_or(rest.len())]))
    };
    std::iter::from_fn(next).take(MAX_LINES)
}

/// `line` up to the end of the groups of `size` digits that it begins with, and the text after them.
fn split_after_groups(line: &[u8], size: usize) -> (&[u8], &[u8]) {
    let (mut start, mut end) = (margin(line), 0);
    loop {
        let (group, classes) = word_at(line, start);
        if group.len() != size || classes & NON_HEX != 0 {
            let (groups, rest) = line.split_at(end);
            return (groups, rest.trim_ascii());
        }
        end = group.end + usize::from(line.get(group.end) == Some(&b':'));
        start = end + line[end..].iter().take_while(|&&byte| byte == b' ').count();
    }
}

/// Where the value ends that is wrapped at the end of the first line of `text`, if one is. That
/// line has `len` bytes, without its ending.
#[cold]
pub(crate) fn end(text: &[u8], len: usize) -> Option<usize> {
    let first = Some(&text[..len]).filter(|first| may_go_on(first))?.trim_ascii_end();
    let (row, mut previous, mut end) = (Row::unfinished(first), first, None);
    let mut digits = row.as_ref().map_or(0, |row| row.digits);
    for (start, line) in lines_after(text, len) {
        // Other text may follow the last groups, such as a closing tag or the digest's name.
        let (groups, rest) = split_after_groups(line, row.as_ref().map_or(2, |row| row.size));
        digits += groups.iter().filter(|byte| byte.is_ascii_hexdigit()).count();
        let goes_on = match &row {
            None => previous.ends_with(b":") && is_pairs(groups),
            Some(row) => {
                // gpg indents the rest of a value, but a web page may drop that. A line that is not
                // indented is only joined to a first line that has a heading and no hash length.
                let is_below = margin(line) > margin(first)
                    || !row.heading.is_empty() && !is_hash_length(row.digits);
                is_below
                    && Row::of(previous).is_some_and(|it| it.digits + it.size >= row.digits)
                    && Row::of(groups).is_some_and(|it| it.heading.is_empty())
                    && (rest.is_empty() || is_hash_length(digits))
            }
        };
        if goes_on {
            (previous, end) = (groups, Some(start + groups.len()));
        }
        if !goes_on || !rest.is_empty() {
            break;
        }
    }
    end
}

/// How much of `text`, which is whole lines, can be scanned now. The lines after that may be the
/// start of a wrapped value, and have to wait for the next read.
pub(crate) fn settled_len(text: &[u8]) -> usize {
    let (mut settled, mut start) = (text.len(), text.len());
    for _ in 0..=MAX_LINES {
        let Some((_, lines)) = text[..start].split_last() else { break };
        let lines = lines.strip_suffix(b"\r").filter(|_| text[start - 1] == b'\n').unwrap_or(lines);
        start = memrchr2(b'\n', b'\r', lines).map_or(0, |at| at + 1);
        let line = &lines[start..];
        if may_go_on(line) {
            settled = start;
        }
        // One value may end on the line that the next begins on.
        let may_end_a_value = settled == start
            && [2, 4, 8].into_iter().any(|size| !split_after_groups(line, size).0.is_empty());
        let line = line.trim_ascii_end();
        let may_be_amid_a_value = line.len() <= MAX_WIDTH
            && (line.ends_with(b":") && is_pairs(line)
                || Row::of(line).is_some_and(|row| row.heading.is_empty()));
        if !may_be_amid_a_value && !may_end_a_value {
            break;
        }
    }
    settled
}
