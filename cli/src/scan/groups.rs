//! Digests whose digits are set in groups: fingerprints, and paths that begin with their folders.

use std::ops::Range;

use memchr::memrchr2;
use sayhash_parse::{MIN_ID_DIGITS, is_hash_length};

use super::forms::{Damage, Form, Stretch};
use super::words::{DIGIT, HEX_LETTER, NON_HEX, classes, count_non_hex, space_len, word_at};
use super::{cut, wrapped};

/// The folders of two digits that a digest's path may begin with.
const MAX_FOLDERS: usize = 3;

/// What a run of equal groups is.
pub(super) enum Run {
    /// The groups belong together, as a digest or as something that is not named.
    One(Stretch),
    /// The groups up to this place are separate words, each of which may be an id.
    Separate(usize),
}

/// Whether tools print a digest in groups of this size with this separator, as in `75:28:…`.
#[inline(always)]
pub(super) fn is_printed_group(size: usize, separator: u8) -> bool {
    matches!((size, separator), (2, b':' | b'-') | (2 | 4 | 8, b' ') | (8, b'-'))
}

/// What the equal groups are that begin with `word`, if there are three or more. `separator`
/// follows the first, whose bytes have these `classes`.
///
/// | Text | What is named |
/// |---|---|
/// | `7528880A 986C40E7 8C38115E 640DA2A1` | All of it, since it has a hash length |
/// | `7528880a 986c40e7 8c38115e 640da2a1` | Nothing: git prints four short ids so |
/// | `7528880a 986c40e7 8c38115e 640da2ag` | Nothing: a hash with a typo |
/// | `7528880a 986c40e7 8c38115e` | Each group, as a short id |
/// | `7528880A 986C40E7 8C38115E` | Nothing: a fingerprint that is cut off |
/// | `2017 2018 2019 2020 2021 2022 2023 2024` | Nothing, since it has no letter |
/// | `00000010: 75 28 88 0A …`, with 16 pairs | Nothing: a row of a hex dump |
/// | `a.zip: 75 28 88 0A …`, with 16 pairs | All of it: an MD5 from gpg |
pub(super) fn run(text: &[u8], word: &Range<usize>, classes: u8, separator: u8) -> Option<Run> {
    let (before, size) = (&text[..word.start], word.len());
    let (count, end, all) = follow(text, word, classes, separator);
    if count >= 3
        && let Some(end) = wrapped_end(text, end)
    {
        let digits = text[word.start..end].iter().filter(|byte| byte.is_ascii_hexdigit()).count();
        let is_whole = is_hash_length(digits) && all & NON_HEX == 0 && text[end - 1] != b':';
        let span = word.start..end;
        return Some(Run::One(if is_whole {
            Stretch::new(span, Form::Groups)
        } else {
            Stretch::broken(span)
        }));
    }
    if count < 3 {
        return None;
    }
    let (groups, after) = (&text[word.start..end], &text[end..]);
    let is_capitals = all != DIGIT && !groups.iter().any(u8::is_ascii_lowercase);
    let is_in_longer_data = match after {
        // A hex dump has sixteen pairs in a row. So has an MD5 from gpg, after a file's name.
        _ if (size, separator, count) == (2, b' ', 16) => {
            !(is_capitals && follows_name(before) && matches!(after, [] | [b'\r' | b'\n', ..]))
        }
        // More pairs follow in the next line, or are left out with dots.
        [b':', b'\r' | b'\n', ..] => true,
        [b':' | b'-', rest @ ..] => cut::dots(rest).is_some(),
        _ => false,
    };
    let is_whole = is_hash_length(count * size) && !is_in_longer_data && all != DIGIT;
    // Short ids in a row are in small letters, and a piece of a fingerprint is in capitals.
    let (is_of_ids, span) = (size == 8 && separator == b' ', word.start..end);
    Some(Run::One(match count {
        _ if is_whole && all & NON_HEX == 0 => {
            let may_be_ids = is_of_ids && !is_capitals && groups.is_ascii();
            let damage = may_be_ids.then_some(Damage::Groups);
            Stretch { damage, ..Stretch::new(span, Form::Groups) }
        }
        _ if is_of_ids && (is_whole || is_capitals) => Stretch::broken(span),
        // Elsewhere in a line, such groups are more often an address or a row of a hex dump.
        _ if (is_whole || size < MIN_ID_DIGITS) && count * size >= 16 && before.is_empty() => {
            Stretch::broken(span)
        }
        3 => return None,
        _ if is_whole || size < MIN_ID_DIGITS => Stretch::new(span, Form::Nothing),
        _ => return Some(Run::Separate(end)),
    }))
}

/// How many groups there are, where the last ends, and the classes of their bytes. A group with a
/// typo counts too, so that the groups on each side of it are not named without it.
fn follow(text: &[u8], first: &Range<usize>, mut classes: u8, separator: u8) -> (usize, usize, u8) {
    let size = first.len();
    let (mut group, mut end, mut count, mut all) = (first.clone(), first.end, 0, 0);
    loop {
        let is_typo =
            || (size == 8 || classes & DIGIT != 0) && count_non_hex(&text[group.clone()]) <= 1;
        if group.len() == size && (classes & NON_HEX == 0 || is_typo()) {
            all |= classes;
        } else if separator == b':' && count > 0 && (1..=3).contains(&group.len()) {
            all |= NON_HEX;
        } else {
            return (count, end, all);
        }
        (end, count) = (group.end, count + 1);
        let gap = match separator {
            // Tools put two spaces in the middle.
            b' ' => (0..2).fold(0, |gap, _| gap + space_len(&text[end + gap..])),
            _ => usize::from(text.get(end) == Some(&separator)),
        };
        (group, classes) = word_at(text, end + gap);
    }
}

/// Where the groups end in a later line, if those that end at `end` go on there.
fn wrapped_end(text: &[u8], end: usize) -> Option<usize> {
    let end = end + usize::from(text.get(end) == Some(&b':'));
    let padding = text[end..].iter().take(wrapped::MAX_WIDTH);
    let line_end = end + padding.take_while(|byte| matches!(byte, b' ' | b'\t')).count();
    if !matches!(text.get(line_end), Some(b'\r' | b'\n')) {
        return None;
    }
    let from = line_end.saturating_sub(wrapped::MAX_WIDTH + 1);
    let start = from + memrchr2(b'\n', b'\r', &text[from..line_end]).map_or(0, |at| at + 1);
    wrapped::end(&text[start..], line_end - start).map(|len| start + len)
}

/// Whether `before` ends in `name: ` or `name = `, as `a.zip: ` and `cafe: ` do. The offset in
/// a hex dump, such as `00000010: `, is no name.
fn follows_name(before: &[u8]) -> bool {
    let [name @ .., b':' | b'=', b' '] = before else { return false };
    let name = name.trim_ascii_end().rsplit(u8::is_ascii_whitespace).next().unwrap_or_default();
    let digits = name.strip_prefix(b"0x").unwrap_or(name);
    let is_offset = digits.iter().all(u8::is_ascii_hexdigit) && classes(digits) != HEX_LETTER;
    !is_offset
}

/// A digest whose first digits are folders, as in `.git/objects/95/188f…`.
pub(super) fn in_folders(text: &[u8], word: &Range<usize>) -> Option<Stretch> {
    let mut folder = word.clone();
    for folders in 1..=MAX_FOLDERS {
        if folder.len() != 2 || classes(&text[folder.clone()]) & NON_HEX != 0 {
            break;
        }
        let (next, classes) = match text[folder.end..] {
            [b'\\', b'\\', ..] => word_at(text, folder.end + 2),
            [b'/' | b'\\', ..] => word_at(text, folder.end + 1),
            _ => break,
        };
        if is_hash_length(2 * folders + next.len()) && classes & NON_HEX == 0 && classes != DIGIT {
            return Some(Stretch::new(word.start..next.end, Form::Groups));
        }
        folder = next;
    }
    None
}
