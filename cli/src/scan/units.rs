//! One character, as URLs, string literals and HTML escape it.

use sayhash_parse::is_hash_length;

pub(super) const ESCAPE: u8 = 0x1b;
/// Stands for any character outside ASCII.
pub(super) const OTHER: u8 = 0x80;
/// Stands for `…`. UTF-8 never holds it.
pub(super) const ELLIPSIS: u8 = 0xff;
/// Stands for the `%95` of `%95188fa6`, which is either an escape before `188fa6` or a percent sign
/// before `95188fa6`. It is a letter, so the word that it begins is no digest and neither is named.
const AMBIGUOUS: u8 = b'x';
/// How often text is taken to have been escaped again.
const MAX_LAYERS: usize = 4;

/// The character at the start of `text`, and how many bytes spell it.
pub(super) fn unit(text: &[u8]) -> Option<(u8, usize)> {
    let escaped = match *text.first()? {
        b'%' => percent(text),
        b'\\' => backslash(text),
        b'&' => entity(text),
        _ => None,
    };
    escaped.or(Some((text[0], 1)))
}

/// The same just after the name of a folder, where an escaped slash is one whatever follows it. In
/// `objects%2F95%2F188f…`, the last `2F` and the 38 digits after it are as long as a SHA-1.
pub(super) fn unit_after_folder(text: &[u8]) -> Option<(u8, usize)> {
    let slash = [&b"%"[..], b"%25", b"\\x", b"\\\\x"].into_iter().find_map(|lead| {
        let code = number(text.strip_prefix(lead)?.get(..2)?, 16)? as u8;
        matches!(code, b'/' | b'\\').then_some((code, lead.len() + 2))
    });
    slash.or_else(|| unit(text))
}

fn number(digits: &[u8], base: u32) -> Option<u32> {
    let digit =
        |sum: u32, &byte: &u8| sum.checked_mul(base)?.checked_add(char::from(byte).to_digit(base)?);
    digits.iter().try_fold(0, digit).filter(|_| !digits.is_empty())
}

fn character(code: u32) -> u8 {
    match code {
        0xa0 | 0x2007 | 0x2009 | 0x202f => b' ',
        0x2026 => ELLIPSIS,
        _ => u8::try_from(code).unwrap_or(OTHER).min(OTHER),
    }
}

/// Whether `text` begins with a run of hex digits that has a hash length, or with a UUID.
fn begins_digest(text: &[u8]) -> bool {
    let digits = text.iter().take(130).take_while(|byte| byte.is_ascii_hexdigit()).count();
    is_hash_length(digits)
        || digits == 8
            && [8, 13, 18, 23].iter().all(|&at| matches!(text.get(at), Some(b'-' | b'_')))
}

/// The byte that `width` digits in `base` give after the first `lead` bytes of `text`. A character
/// outside ASCII takes several such escapes.
fn bytes(text: &[u8], lead: usize, width: usize, base: u32) -> Option<(u8, usize)> {
    let step = lead + width;
    let byte = |nth: usize| {
        let escape = text.get(nth * step..(nth + 1) * step)?.strip_prefix(&text[..lead])?;
        u8::try_from(number(escape, base)?).ok()
    };
    let first = byte(0)?;
    // In `100%7528…` and in PostgreSQL's `\x7528…` there is no escape, if all the digits together
    // have a hash length. `%3A188fa6…` is an escape even then, since a digest keeps to one letter
    // case.
    let has_capital = text[lead..step].iter().any(u8::is_ascii_uppercase);
    let mut rest = text[step..].iter().take_while(|byte| byte.is_ascii_hexdigit());
    if begins_digest(&text[lead..]) && !(has_capital && rest.any(u8::is_ascii_lowercase)) {
        return (base == 16).then_some((b' ', lead));
    }
    let count = match first {
        0xc2..=0xf4 => first.leading_ones() as usize,
        0 | b'\x07'..=b'\r' | ESCAPE | b' '..=b'~' => return Some((first, step)),
        _ => 0,
    };
    if count > 0 && (1..count).all(|nth| matches!(byte(nth), Some(0x80..=0xbf))) {
        Some((OTHER, count * step))
    } else {
        Some((if begins_digest(&text[step..]) { OTHER } else { AMBIGUOUS }, step))
    }
}

/// Reads `%3A`, and the `%u003A` of JavaScript's `escape`.
fn percent(text: &[u8]) -> Option<(u8, usize)> {
    if let [_, b'u', ..] = text {
        return Some((character(number(text.get(2..6)?, 16)?), 6));
    }
    // `%253A` is `%3A`, escaped again.
    let is_layer = |layer: &usize| {
        let rest = &text[1 + 2 * layer..];
        rest.starts_with(b"25")
            && !begins_digest(rest)
            && rest.get(2..4).and_then(|it| number(it, 16)).is_some()
    };
    bytes(text, 1 + 2 * (0..MAX_LAYERS).take_while(is_layer).count(), 2, 16)
}

/// Reads the escapes of string literals, such as `\n`, `\x3a`, `\u003a` and `\033`.
fn backslash(text: &[u8]) -> Option<(u8, usize)> {
    let lead = text.iter().take(1 << MAX_LAYERS).take_while(|&&byte| byte == b'\\').count();
    let fixed = |width| {
        Some((character(number(text.get(lead + 1..lead + 1 + width)?, 16)?), lead + 1 + width))
    };
    match &text[lead..] {
        [b'x' | b'u', b'{', rest @ ..] => {
            let len = rest.iter().take(7).position(|&byte| byte == b'}')?;
            Some((character(number(&rest[..len], 16)?), lead + len + 3))
        }
        [b'x', ..] => bytes(text, lead + 1, 2, 16),
        [b'u', ..] => fixed(4),
        [b'U', ..] => fixed(8),
        [b'n' | b'r' | b't' | b'v', ..] => Some((b'\t', lead + 1)),
        [b'/', ..] => Some((b'/', lead + 1)),
        // The rest begin with a hex digit, so they are only escapes if what follows shows it. In
        // `C:\cache\a15af88` the id is `a15af88`, but `\a` before 32 more digits is a bell.
        [b'e', b'[' | b']' | b'(' | b'\\', ..] => Some((ESCAPE, lead + 1)),
        [b'0', b'0', b'7', next, ..] if !next.is_ascii_hexdigit() => Some((0x07, lead + 3)),
        [b'a', next, ..] if !next.is_ascii_hexdigit() => Some((0x07, lead + 1)),
        [b'a', rest @ ..] if begins_digest(rest) => Some((0x07, lead + 1)),
        [b'b' | b'f' | b'0', rest @ ..] if begins_digest(rest) => Some((b'\t', lead + 1)),
        [b'0'..=b'3', _, _, rest @ ..] => {
            let is_escape = |&(byte, _): &(u8, usize)| {
                byte == OTHER
                    || byte == ESCAPE && !rest.first().is_some_and(u8::is_ascii_hexdigit)
                    || begins_digest(rest)
            };
            bytes(text, lead, 3, 8).filter(is_escape)
        }
        _ => None,
    }
}

/// Reads HTML's `&#58;` and `&colon;`. The named entities that are not listed need no decoding,
/// since their `&` and `;` end a word just as their character would.
fn entity(text: &[u8]) -> Option<(u8, usize)> {
    const NAMED: [(&[u8], u8); 13] = [
        (b"colon", b':'),
        (b"dash", b'-'),
        (b"equals", b'='),
        (b"gt", b'>'),
        (b"hellip", ELLIPSIS),
        (b"hyphen", b'-'),
        (b"lowbar", b'_'),
        (b"lt", b'<'),
        (b"nbsp", b' '),
        (b"period", b'.'),
        (b"plus", b'+'),
        (b"quot", b'"'),
        (b"sol", b'/'),
    ];
    let layers =
        (0..MAX_LAYERS).take_while(|layer| text[1 + 4 * layer..].starts_with(b"amp;")).count();
    let rest = &text[1 + 4 * layers..];
    let name = &rest[..rest.iter().take(12).position(|&byte| byte == b';')?];
    let byte = match name {
        [b'#', b'x' | b'X', digits @ ..] => character(number(digits, 16)?),
        [b'#', digits @ ..] => character(number(digits, 10)?),
        _ => NAMED.iter().find(|(known, _)| *known == name)?.1,
    };
    Some((byte, 4 * layers + name.len() + 2))
}
