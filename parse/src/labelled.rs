//! Lines in which a label says which field is the digest.

use crate::algorithm::digest_len;
use crate::base64::{base64_digest, is_base64};
use crate::digest::Digest;
use crate::error::Error;
use crate::hex;
use crate::text::{
    around_first, around_last, count_non_hex, locate, next_field, split_before, strip_prefix, trim,
};

/// What such a line holds.
pub(crate) struct Labelled<'a> {
    /// The text that should spell the digest.
    pub(crate) value: &'a str,
    /// The bytes that the label calls for, if it is a known one.
    pub(crate) len: Option<usize>,
}

/// `SHA256 (path) = value` from the BSDs, and `SHA2-256(path)= value` from OpenSSL.
pub(crate) fn tagged(text: &str) -> Option<Labelled<'_>> {
    let (label, rest) = around_first(text, b'(')?;
    let (_, rest) = around_last(rest, b')')?;
    let (label, value) = (trim(label), trim(trim(rest).strip_prefix('=')?));
    // OpenSSL 1 has no label for standard input.
    (label.is_empty() || hex::is_word(label) && count_non_hex(label) > 0)
        .then(|| Labelled { value, len: digest_len(label) })
}

/// `sha256 Fingerprint=value`, `Key fingerprint = value` and `fingerprint (SHA-256): value`.
pub(crate) fn fingerprint(text: &str) -> Option<Labelled<'_>> {
    let (mut head, rest) = split_before(text, |b| matches!(b, b'=' | b':'));
    let (mut len, mut is_named) = (None, false);
    while let (word, more) = next_field(head)
        && !word.is_empty()
    {
        is_named = is_named || strip_prefix(word, "fingerprint").is_some();
        let unbracketed = word.strip_prefix('(').and_then(|word| word.strip_suffix(')'));
        // In `fingerprint is SHA256:value`, the label belongs to the value.
        if more.is_empty() && digest_len(word).is_some() {
            return None;
        }
        len = len.or(digest_len(unbracketed.unwrap_or(word)));
        head = more;
    }
    let (label, _) = split_before(trim(rest.get(1..)?), |b| *b == b':');
    (is_named && digest_len(label).is_none()).then(|| Labelled { value: trim(&rest[1..]), len })
}

/// A line in which just one field has a label: `256 SHA256:value comment`, `app@sha256:value`.
pub(crate) fn field(text: &str) -> Option<Labelled<'_>> {
    let (mut rest, mut found) = (text, None);
    while let (field, more) = next_field(rest)
        && !field.is_empty()
    {
        if let Some(labelled) = split_label(field)
            && found.replace(labelled).is_some()
        {
            return None;
        }
        rest = more;
    }
    found.map(|(len, value)| Labelled { value, len: Some(len) })
}

/// The bytes that a field's label calls for, and the value after the label. Both `"md5-value",` and
/// `app@md5:value` give 16 and `value`.
fn split_label(field: &str) -> Option<(usize, &str)> {
    let field = field.strip_suffix([',', '.']).unwrap_or(field);
    let field = field.strip_prefix('"').and_then(|f| f.strip_suffix('"')).unwrap_or(field);
    let field = around_last(field, b'@').map_or(field, |(_, digest)| digest);
    let (label, rest) = split_before(field, |b| matches!(b, b':' | b'='));
    let labelled = |(label, value): (&str, _)| Some((digest_len(label)?, value));
    let by_colon = rest.get(1..).and_then(|value| labelled((label, value)));
    by_colon.or_else(|| labelled(around_first(field, b'-')?)).filter(|(_, value)| !value.is_empty())
}

/// The digest that `text` spells in hex, or in base64 if its label calls for `len` bytes. Hex of
/// another length is an error, as in `SHA256 (a) = 95188fa6`. With no `len`, an odd length is.
pub(crate) fn value<'a>(
    whole: &'a str,
    text: &'a str,
    len: Option<usize>,
) -> Result<Digest<'a>, Error> {
    if let Some(len) = len.filter(|&len| is_base64(text.as_bytes(), len)) {
        return base64_digest(whole, text, len);
    }
    let digest = hex::digits(whole, text)?;
    let found = digest.digits();
    match len.map(|len| 2 * len) {
        Some(expected) if found != expected => {
            Err(Error::DigestLength { position: locate(whole, text).0, found, expected })
        }
        None if found % 2 == 1 => {
            Err(Error::CutOff { position: locate(whole, &text[text.len()..]).0 })
        }
        _ => Ok(digest),
    }
}
