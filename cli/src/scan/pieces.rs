//! Digits that look like a digest by themselves, and may be a piece of a longer one.

use std::ops::Range;

use sayhash_parse::{MAX_SHORT_ID_DIGITS, MIN_HASH_DIGITS, MIN_ID_DIGITS, UUID, is_hash_length};

use super::words::{DIGIT, HEX_LETTER, class, classes, is_time};

/// How far the groups are followed on each side of a digest.
const MAX_REACH: usize = 256;

/// What may stand between groups. The last two bytes are a no-break space.
fn is_joint(byte: &u8) -> bool {
    matches!(byte, b' ' | b'-' | b':' | b'_' | 0xc2 | 0xa0)
}

/// Whether the digits at `own` are a checksum that has lost a digit, as 39 before two spaces and a path are.
#[inline(always)]
pub(super) fn is_cut_checksum(text: &[u8], own: &Range<usize>) -> bool {
    own.len() % 2 == 1
        && own.len() > MIN_HASH_DIGITS
        && matches!((&text[..own.start], &text[own.end..]), (b"" | b"\\", [b' ', b' ' | b'*', ..]))
}

/// Where the hex words end that may be one digest with the digits at `own`, if there are such words.
/// None begins before `floor`, and `text` begins after any label.
///
/// | Text | Why it gets no name |
/// |---|---|
/// | `ca9 78112ca1bbdcafac231b39a23dc4da786eff8` | It is a SHA-1 with a stray space, or a count and an id |
/// | `7528880a 986c40e7 8c38`, `7528880a-986c40` | It is a digest in groups that is cut off |
/// | `86F7 E437 … EAEA 377 67B8` | Its first groups are as long as an MD5 |
///
/// Ids, numbers and words stay separate values, as in `5231:95188fa66e34`, `95188fa66e 1767225600` and
/// the `7528880a986c40e78c38115e640da2a1-14` of S3.
#[inline(always)]
pub(super) fn end_of_pieces(text: &[u8], own: Range<usize>, floor: usize) -> Option<usize> {
    let (before, after) = (&text[floor..own.start], &text[own.end..]);
    let run = |has_spaces| {
        own.start - reach(before.iter().rev(), has_spaces)
            ..own.end + reach(after.iter(), has_spaces)
    };
    let among_fields = Some(run(true)).filter(|run| *run != own)?;
    // Its own field is tried first.
    let mut runs = [run(false), among_fields].into_iter();
    runs.find(|run| *run != own && is_piece(text, own.clone(), run.clone())).map(|run| run.end)
}

/// How many of the bytes on one `side` of a digest are further hex words, with the joints before them.
#[inline(always)]
fn reach<'a>(mut side: impl Iterator<Item = &'a u8>, has_spaces: bool) -> usize {
    let (mut len, mut last) = (0, &b' ');
    for at in 0..MAX_REACH {
        let byte = side.next().unwrap_or(&b'\n');
        // The `x` is that of a `0x` on the left.
        if last.is_ascii_hexdigit() && (class(*byte) == 0 || byte.eq_ignore_ascii_case(&b'x')) {
            len = at;
        }
        if !byte.is_ascii_hexdigit() && (!is_joint(byte) || *byte == b' ' && !has_spaces) {
            break;
        }
        last = byte;
    }
    len
}

/// Whether the groups of the `run` may be one digest, of which `own` is only a part.
fn is_piece(text: &[u8], own: Range<usize>, run: Range<usize>) -> bool {
    let split = |span: Range<usize>| text[span].split(is_joint).filter(|group| !group.is_empty());
    let others = Vec::from_iter(split(run.start..own.start).chain(split(own.end..run.end)));
    let sizes = Vec::from_iter(split(run.clone()).map(<[u8]>::len));
    let size = split(own.clone()).next().map_or(0, <[u8]>::len);
    let (before, spelled) = (text[..run.start].trim_ascii_end(), &text[run.clone()]);
    let adds_up = is_hash_length(sizes.iter().sum());
    let is_first =
        matches!(before, [.., b':' | b'=']) || before.iter().rev().all(|&byte| class(byte) == 0);
    if size < own.len() {
        // gpg puts a file's name before its groups, as in `a: 75 28 …`.
        let is_heading = others.len() == 1 && text[..own.start].ends_with(b": ");
        // A number after a space is a value of its own in `75:28:…:a1 200`.
        let has_other_joints = spelled.contains(&b' ') && !text[own].contains(&b' ');
        let is_group = |it: &&[u8]| {
            it.len() <= size + 1 && (classes(it) != DIGIT || is_first && !has_other_joints)
        };
        return !is_heading && (adds_up || others.iter().any(is_group));
    }
    let are_equal = sizes.iter().all(|&other| other == size);
    let is_all = is_first && text[run.end..].iter().all(|&byte| class(byte) == 0);
    let is_one_field = is_first && !spelled.contains(&b' ');
    if are_equal {
        // Two ids, or the halves of a hash. `git log --format='%h %p %t'` prints several ids too.
        let is_joined = is_one_field || is_first && text.get(own.end) == Some(&b'-');
        let is_chain = is_joined && sizes.len() > 2 && !spelled.contains(&b'_');
        return size <= MIN_HASH_DIGITS
            && (is_chain || adds_up && (is_one_field || is_first && size == 8));
    }
    // After a commit's id, a subject such as `Add e2e` is no more groups.
    let has_subject =
        is_first && run.start == own.start && size <= MAX_SHORT_ID_DIGITS && text[own.end] == b' ';
    if has_subject
        && sizes[1] != size
        && !(sizes.starts_with(&UUID[..3]) && classes(others[0]) & DIGIT != 0)
        && !(adds_up && sizes.len() == 2)
    {
        return false;
    }
    let holds_a_digest = sizes.iter().any(|&size| is_hash_length(size))
        || others.windows(UUID.len()).any(|it| it.iter().map(|group| group.len()).eq(UUID));
    let are_values = match others[..] {
        [only] => classes(only) == DIGIT && is_time(only),
        _ => others.iter().all(|group| classes(group) != DIGIT | HEX_LETTER),
    };
    let is_no_value =
        |group: &&&[u8]| group.len() < MIN_ID_DIGITS && classes(group) == DIGIT | HEX_LETTER;
    let odd_groups = others.iter().filter(is_no_value).count();
    let is_cut_off = is_all && sizes.len() > 2 && sizes[1] == size && size.is_power_of_two();
    !holds_a_digest
        && !are_values
        && (adds_up || is_cut_off || odd_groups > usize::from(!is_all && !is_one_field) && is_first)
}
