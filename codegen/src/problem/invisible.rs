//! Which characters are invisible, and where one is a part of a word's spelling.
//!
//! Joiners are allowed in all the contexts of UAX #31, and emoji in the sequences of UTS #51.

use std::ops::RangeInclusive;

use unicode_normalization::char::{canonical_combining_class, is_combining_mark};
use unicode_properties::UnicodeEmoji;

const NON_JOINER: char = '\u{200c}';
const JOINER: char = '\u{200d}';
const AS_TEXT: char = '\u{fe0e}';
const AS_EMOJI: char = '\u{fe0f}';
const KEYCAP: char = '\u{20e3}';
const BLACK_FLAG: char = '\u{1f3f4}';
const TAGS: RangeInclusive<char> = '\u{e0030}'..='\u{e007a}';
const END_OF_TAGS: char = '\u{e007f}';
const VIRAMA_CLASS: u8 = 9;
/// No context is longer, and the bound keeps a long run of marks from taking quadratic time.
const MAX_CONTEXT: usize = 16;

/// Control characters, line separators, Unicode's default-ignorable code points and blank Braille.
pub(crate) fn is_invisible(c: char) -> bool {
    c.is_control()
        || matches!(
            u32::from(c),
            0xad | 0x34f | 0x61c | 0x115f..=0x1160 | 0x17b4..=0x17b5 | 0x180b..=0x180f
                | 0x200b..=0x200f | 0x2028..=0x202e | 0x2060..=0x206f | 0x2800 | 0x3164
                | 0xfe00..=0xfe0f | 0xfeff | 0xffa0 | 0xfff0..=0xfffb | 0x1bca0..=0x1bca3
                | 0x1d173..=0x1d17a | 0xe0000..=0xe0fff
        )
}

/// Whether the invisible character at `at` does something to its neighbours.
pub(crate) fn is_needed(text: &str, at: usize) -> bool {
    let mut after = text[at..].chars().take(MAX_CONTEXT);
    let (Some(c), before) = (after.next(), text[..at].chars().rev().take(MAX_CONTEXT)) else {
        return false;
    };
    let (previous, next) =
        (before.clone().next().unwrap_or(' '), after.clone().next().unwrap_or(' '));
    match c {
        NON_JOINER => follows_virama(before.clone()) || breaks_a_join(before, after),
        // Bengali and Sinhala also put a joiner before the virama.
        JOINER => {
            follows_virama(before.clone())
                || previous.is_alphabetic() && is_virama(next)
                || is_picture(next) && { before }.find(|&c| c != AS_EMOJI).is_some_and(is_picture)
        }
        AS_EMOJI if previous.is_ascii() => previous.is_emoji_char() && next == KEYCAP,
        AS_TEXT | AS_EMOJI => is_picture(previous),
        '\u{fe00}'..='\u{fe02}' | '\u{e0100}'..='\u{e01ef}' => is_ideograph(previous),
        '\u{180b}'..='\u{180f}' => ('\u{1820}'..='\u{18aa}').contains(&previous),
        // The flag of a region, such as Wales.
        _ if c == END_OF_TAGS && TAGS.contains(&previous) || TAGS.contains(&c) => {
            let is_no_tag = |c: &char| !TAGS.contains(c);
            { before }.find(is_no_tag) == Some(BLACK_FLAG)
                && (c == END_OF_TAGS || after.find(is_no_tag) == Some(END_OF_TAGS))
        }
        _ => false,
    }
}

/// Whether the nearest letter on each side is of a script whose letters join, as they do in
/// Persian. In `ot`, a non-joiner and `ter`, it is a stray.
fn breaks_a_join(
    mut before: impl Iterator<Item = char>,
    mut after: impl Iterator<Item = char>,
) -> bool {
    let is_letter = |&c: &char| is_cursive(c) || c.is_alphabetic() && !is_combining_mark(c);
    before.find(is_letter).is_some_and(is_cursive) && after.find(is_letter).is_some_and(is_cursive)
}

/// The blocks from Arabic to its extensions, Mongolian, Phags-pa, Manichaean to Chorasmian, and Adlam.
fn is_cursive(c: char) -> bool {
    matches!(
        u32::from(c),
        0x600..=0x8ff | 0x1800..=0x18af | 0xa840..=0xa87f | 0x10ac0..=0x10fdf | 0x1e900..=0x1e95f
    )
}

/// Whether a letter and its virama come before, as in Indic scripts.
fn follows_virama(mut before: impl Iterator<Item = char>) -> bool {
    before.next().is_some_and(is_virama)
        && before.find(|&c| !is_combining_mark(c)).is_some_and(char::is_alphabetic)
}

fn is_virama(c: char) -> bool {
    canonical_combining_class(c) == VIRAMA_CLASS
}

/// An emoji, but not a digit, which is one only in a keycap.
fn is_picture(c: char) -> bool {
    !c.is_ascii() && c.is_emoji_char()
}

fn is_ideograph(c: char) -> bool {
    matches!(u32::from(c), 0x3400..=0x4dbf | 0x4e00..=0x9fff | 0xf900..=0xfaff | 0x20000..=0x3ffff)
}
