//! Labels, which say how long the digest after them is. Only a label tells base64 and the base32 of Nix
//! from other text.

use std::ops::Range;

use sayhash_parse::{
    MAX_SHORT_ID_DIGITS, MIN_ID_DIGITS, base64_len, digest_len, is_base64, is_hash_length,
};

use super::forms::{Damage, Form, Stretch};
use super::words::{DIGIT, NON_HEX, space_len, word_at};
use super::{base32, cut};

/// The longest word that is searched for a label. `ChecksumSHA256` is such a word.
pub(super) const MAX_LABEL: usize = 32;
/// What may follow the algorithm in a label, as in `md5Hash` and `sha256_digest`.
const NOUNS: [&[u8]; 6] = [b"hash", b"sum", b"checksum", b"digest", b"fingerprint", b"base64"];
/// The most spaces, punctuation and remarks between a label and its value, which may be in a table.
const MAX_GAP: usize = 32;
/// The longest path in `SHA256 (path) = value`.
const MAX_PATH: usize = 1024;

/// The name of an algorithm, and where its value should be.
#[derive(Clone, Copy)]
pub(super) struct Label {
    start: usize,
    end: usize,
    pub(super) value: usize,
    /// The bytes that it calls for.
    len: usize,
    /// Whether the two are one word, as in `sha256-value`, `h1:value` and HTTP's `sha-256=:value:`.
    is_joined: bool,
}

impl Label {
    /// The label that begins with `word`, as in `md5-dSiI…` and `"md5Hash": "dSiI…"`.
    pub(super) fn at(text: &[u8], word: &Range<usize>) -> Option<Self> {
        label_ends(text, word).find_map(|end| {
            let len = algorithm(&text[word.start..end])?;
            let joint = if text[end..].starts_with(b"=:") { 2 } else { 1 };
            let gap = gap_len(&text[end..]).or((text.get(end) == Some(&b'-')).then_some(1))?;
            let is_joined = gap == joint && b":-=".contains(&text[end]);
            Some(Self { start: word.start, end, value: end + gap, len, is_joined })
        })
    }

    /// The label with its value, unless that is hex, which is found as it is anywhere else.
    pub(super) fn without_hex(self, text: &[u8]) -> Option<Stretch> {
        let (word, classes) = word_at(text, self.value);
        let is_short_hex = classes & NON_HEX == 0 && (1..2 * self.len).contains(&word.len());
        let value = base32::is_nix(&text[word.clone()], self.len)
            .then(|| Stretch::new(word.clone(), Form::Nix(self.len as u8)))
            .or_else(|| base64(text, self.value, self.len, self.is_joined))
            .filter(|it| it.form.decode(&text[it.value.clone()], &mut [0; _]).is_some())
            .or_else(|| cut::with_dots(text, &word).filter(|_| is_short_hex))
            .or_else(|| self.damaged_base64(text))?;
        Some(Stretch { span: self.start..value.span.end, has_label: self.is_joined, ..value })
    }

    /// Base64 that is too long or too short for the label that it is joined to.
    fn damaged_base64(self, text: &[u8]) -> Option<Stretch> {
        let is_in_value = |byte: &&u8| byte.is_ascii_alphanumeric() || b"+/".contains(byte);
        let found = text[self.value..].iter().take(MAX_PATH).take_while(is_in_value).count();
        let (value, expected) = (self.value..self.value + found, base64_len(self.len));
        let is_mixed =
            is_mixed_case(&text[value.clone()]) && is_base64(&text[value.clone()], self.len);
        let damage = Some(Damage::Length { found, expected });
        (self.is_joined && found >= 16 && found != expected && is_mixed)
            .then(|| Stretch { damage, ..Stretch::new(value, Form::Nothing) })
    }

    /// The `stretch` of hex at the label's value, which is damaged if it has another length.
    ///
    /// Docker's `sha256:20cd4732ae60` is a short id, but no tool prints one in `SHA256 (a) = …`. In
    /// `Drop md5` and a commit's id, the label is only a word.
    pub(super) fn with_hex(self, text: &[u8], stretch: Stretch) -> Stretch {
        let found = text[stretch.value.clone()].iter().filter(|it| it.is_ascii_hexdigit()).count();
        let (gap, expected) = (&text[self.end..self.value], 2 * self.len);
        let is_key =
            gap.iter().rev().take_while(|&&byte| byte != b')').any(|byte| b":=".contains(byte));
        let is_wrong = found != expected
            && matches!(stretch.form, Form::Hex | Form::Groups | Form::Uuid)
            && (found > MAX_SHORT_ID_DIGITS || path_len(gap).is_some())
            && (is_key || !is_hash_length(found));
        Stretch {
            span: if self.is_joined { self.start } else { stretch.span.start }..stretch.span.end,
            damage: is_wrong.then_some(Damage::Length { found, expected }).or(stretch.damage),
            has_label: self.is_joined,
            ..stretch
        }
    }
}

/// Where the algorithm's name may end: after the bits in `sha-256`, at the end of the word, or
/// after its last digit in `md5Hash`.
fn label_ends(text: &[u8], word: &Range<usize>) -> impl Iterator<Item = usize> {
    let after_dash = (text.get(word.end) == Some(&b'-')).then(|| word_at(text, word.end + 1));
    let bits = after_dash.filter(|(next, classes)| *classes == DIGIT && next.len() <= 3);
    let before_noun = text[word.clone()].iter().rposition(u8::is_ascii_digit);
    let before_noun = before_noun.map(|at| word.start + at + 1).filter(|&end| end < word.end);
    bits.map(|(next, _)| next.end).into_iter().chain([word.end]).chain(before_noun)
}

/// The bytes in a digest of the algorithm that `label` names. The name may also be the end of the
/// label from a capital on, so `ChecksumMD5` gives 16.
fn algorithm(label: &[u8]) -> Option<usize> {
    // Each name ends in a digit, or in a digit and a letter as `blake2b` does.
    if !label.iter().rev().take(2).any(u8::is_ascii_digit) {
        return None;
    }
    let mut starts = (0..label.len()).filter(|&at| at == 0 || label[at].is_ascii_uppercase());
    starts.find_map(|start| digest_len(str::from_utf8(&label[start..]).ok()?))
}

/// The length of the text between an algorithm's name and its value, if `text` begins with such
/// text. In `"md5Hash": "dSiI…`, that is `Hash": "`.
fn gap_len(text: &[u8]) -> Option<usize> {
    let is_noun = |word: &Range<usize>| {
        NOUNS.iter().any(|noun| noun.eq_ignore_ascii_case(&text[word.clone()]))
    };
    let (noun, _) = word_at(text, usize::from(matches!(text.first(), Some(b' ' | b'-' | b'_'))));
    let start = if is_noun(&noun) { noun.end } else { path_len(text).unwrap_or(0) };
    let mut end = start;
    for _ in 0..MAX_GAP {
        end += match &text[end..] {
            rest @ [b' ', b'(', ..] => remark_len(rest).unwrap_or(1),
            [b'\t' | b'"' | b'\'' | b'`' | b':' | b'=' | b')' | b']' | b'>' | b'\\', ..] => 1,
            rest if space_len(rest) > 0 => space_len(rest),
            _ => break,
        };
    }
    (end > start).then_some(end)
}

/// The length of a remark such as ` (base64)`, or of a name that `annotate` has put after a link.
fn remark_len(text: &[u8]) -> Option<usize> {
    let inside = text.strip_prefix(b" (")?;
    let len = inside.iter().take(MAX_PATH).position(|byte| b"()\r\n".contains(byte))?;
    (inside[len] == b')').then_some(" ()".len() + len)
}

/// The length of ` (path)` in `SHA256 (path) = value`, or of `(path)` in `SHA2-256(path)= value`.
fn path_len(text: &[u8]) -> Option<usize> {
    let has_path = matches!(text, [b'(', ..] | [b' ', b'(', ..]);
    let text = has_path.then(|| &text[..text.len().min(MAX_PATH)])?;
    text.windows(3).rposition(|it| matches!(it, b") =" | b")= ")).map(|at| at + 1)
}

/// `len` bytes in base64 at `start`. Unless it `is_joined` to its label, it may be some long
/// identifier, so it needs padding, or a fifth each of capitals and small letters. Thus
/// `md5 dSiICphsQOeMOBFeZA2ioQ` is named, and `md5 calculateTheHashString` is not.
fn base64(text: &[u8], start: usize, len: usize, is_joined: bool) -> Option<Stretch> {
    let (value, after) = text[start..].split_at_checked(base64_len(len))?;
    let is_in_value = |byte: &u8| byte.is_ascii_alphanumeric() || b"+/".contains(byte);
    let padding = after.iter().take((4 - value.len() % 4) % 4).take_while(|&&b| b == b'=').count();
    let padded = start..start + value.len() + padding;
    let has_base64_form = !after.first().is_some_and(is_in_value)
        && value.iter().all(|byte| is_in_value(byte) || b"-_".contains(byte))
        && is_base64(&text[padded.clone()], len);
    if !has_base64_form {
        return None;
    }
    // `md5:7528880a-linux-gnuxyzA` is a short id and some words, though it is valid base64 too.
    let (first, classes) = word_at(value, 0);
    let is_hex = classes & NON_HEX == 0 && first.len() >= MIN_ID_DIGITS;
    let is_mixed = is_mixed_case(value);
    let is_likely =
        if is_hex { padding > 0 && is_mixed } else { is_joined || padding > 0 || is_mixed };
    is_likely.then(|| Stretch::new(padded, Form::Base64(len as u8)))
}

fn is_mixed_case(value: &[u8]) -> bool {
    let count = |is_in_case: fn(&u8) -> bool| value.iter().filter(|byte| is_in_case(byte)).count();
    5 * count(u8::is_ascii_uppercase).min(count(u8::is_ascii_lowercase)) >= value.len()
}
