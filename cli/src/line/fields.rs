//! The digests that the scanner finds in a line, and which of them the line is about.

use std::convert::Infallible;
use std::ops::Range;

use sayhash_parse::{Digest, MAX_DECODED_BYTES, digest_len};

use super::{Chosen, Refusal};
use crate::scan::{Form, Scanner, is_usual_length};

/// One thing that the scanner found.
pub(super) struct Field {
    bytes: [u8; MAX_DECODED_BYTES],
    pub(super) digits: usize,
    pub(super) span: Range<usize>,
    pub(super) form: Form,
    is_time: bool,
}

pub(super) struct Fields<'a> {
    pub(super) line: &'a [u8],
    pub(super) all: Vec<Field>,
    /// What a reader sees before the first, and between it and the second.
    lead: Vec<u8>,
    gap: Vec<u8>,
}

impl<'a> Fields<'a> {
    pub(super) fn of(line: &'a [u8], scanner: &mut Scanner) -> Self {
        let mut all = Vec::new();
        let Ok(_) = scanner.scan::<Infallible>(line, true, |found| {
            let (digits, form) = (found.digest.digits(), found.form);
            let (mut bytes, decoded) = ([0; _], found.digest.bytes().unwrap_or_default());
            bytes[..decoded.len()].copy_from_slice(decoded);
            let is_time = form == Form::NumberOrWord && is_time(&line[found.span.clone()]);
            all.push(Field { bytes, digits, span: found.span, form, is_time });
            Ok(())
        });
        let (lead, gap) = match &all[..] {
            [] => (0..0, 0..0),
            [only] => (0..only.span.start, only.span.end..line.len()),
            [first, second, ..] => (0..first.span.start, first.span.end..second.span.start),
        };
        let [lead, gap] = [lead, gap].map(|part| scanner.visible(&line[part]).to_vec());
        Self { line, all, lead, gap }
    }

    /// Whether the digits at `span`, which the grammar took for the digest, are not that.
    pub(super) fn overrule(&self, span: &Range<usize>) -> bool {
        let Some(first) = self.all.first() else { return false };
        let is_piece = first.span.start <= span.start && first.span.end > span.end;
        let is_number = first.span == *span && self.is_first_a_number();
        // `Merge: a b` is a heading and two fields, but `sha256: a b` is a label and its digest.
        let heading = self.lead.trim_ascii().strip_suffix(b":").filter(|_| first.span == *span);
        let is_label = |word: &[u8]| str::from_utf8(word).ok().and_then(digest_len).is_some();
        let has_heading = self.lead.ends_with(b" ") && heading.is_some_and(|word| !is_label(word));
        // gpg writes a file's name before its groups, and `cafe` is as good a name as any.
        let has_hex_heading = first.form == Form::Groups
            && span.start < first.span.start
            && self.lead.ends_with(b": ");
        is_piece || is_number || has_hex_heading || has_heading && self.digests().count() > 1
    }

    /// The digest that the line is about, which is put in `bytes`, and the text to keep.
    pub(super) fn choose(
        &self,
        bytes: &'a mut [u8; MAX_DECODED_BYTES],
    ) -> Result<Chosen<'a>, Refusal> {
        let mut digests = self.digests();
        let field = match self.first_field() {
            Some(first) => first,
            None => {
                let first = digests.next().ok_or(Refusal::NoDigest(None))?;
                if !digests.all(|other| other.digits == first.digits && other.bytes == first.bytes)
                {
                    return Err(Refusal::Several);
                }
                first
            }
        };
        if field.form == Form::Cut {
            return Err(Refusal::Cut);
        }
        *bytes = field.bytes;
        let digest = Digest::borrowed(bytes, field.digits);
        Ok(Chosen { digest, kept: self.kept(field), form: Some(field.form), is_doubtful: false })
    }

    /// The digest that the line begins with, after any punctuation.
    fn first_field(&self) -> Option<&Field> {
        let first =
            self.all.first().filter(|_| !self.lead.iter().any(u8::is_ascii_alphanumeric))?;
        // One of git's short ids in 26 has no letter. It is known by where it stands, which may be
        // after the lines of `git log --graph`.
        let stands_as_an_id = self.lead.iter().all(|byte| b" \t*|/\\_^".contains(byte))
            && self.gap.first().is_none_or(u8::is_ascii_whitespace)
            && !self.is_first_a_number();
        (first.form != Form::NumberOrWord || stands_as_an_id).then_some(first)
    }

    /// Whether the first is a time, a size or a count that goes with a digest after it.
    fn is_first_a_number(&self) -> bool {
        let [first, second, ..] = &self.all[..] else { return false };
        let is_next = !self.gap.iter().any(u8::is_ascii_alphanumeric);
        // After a short id may come the whole of it.
        let is_like_it = second.bytes[..3] == first.bytes[..3];
        let is_whole_digest = second.form.is_sure() && is_usual_length(second.digits);
        first.form == Form::NumberOrWord
            && (first.is_time && self.digests().next().is_some()
                || is_next && is_whole_digest && !is_like_it)
    }

    /// Those that are digests. A number is one if an id of its length stands in the line too.
    fn digests(&self) -> impl Iterator<Item = &Field> {
        let mut is_id_length = [false; 2 * MAX_DECODED_BYTES + 1];
        for id in self.all.iter().filter(|field| field.form == Form::Hex) {
            is_id_length[id.digits] = true;
        }
        self.all.iter().filter(move |field| {
            field.form != Form::NumberOrWord || is_id_length[field.digits] && !field.is_time
        })
    }

    /// The whole line, unless the digest is a first field that can be left out as it is elsewhere.
    fn kept(&self, field: &Field) -> &'a [u8] {
        let (before, after) = (&self.line[..field.span.start], &self.line[field.span.end..]);
        let is_wrapped = self.line[field.span.clone()].iter().any(|byte| b"\r\n".contains(byte));
        if is_wrapped && after.trim_ascii().is_empty() {
            let heading = before.trim_ascii();
            heading.strip_suffix(b":").or(heading.strip_suffix(b" =")).unwrap_or(heading)
        } else if before.trim_ascii().is_empty()
            && after.first().is_none_or(u8::is_ascii_whitespace)
        {
            after.trim_ascii_start()
        } else {
            self.line.strip_suffix(b"\0").unwrap_or(self.line)
        }
    }
}

/// Whether `number` is a Unix time from 2001 to 2033, in seconds or a finer unit, or a date such as
/// `20260314` with or without its time.
pub(super) fn is_time(number: &[u8]) -> bool {
    match number.len() {
        10 | 13 | 16 | 19 => number.starts_with(b"1"),
        8 | 12 | 14 => matches!(number, [b'2', b'0', _, _, b'0' | b'1', _, b'0'..=b'3', ..]),
        _ => false,
    }
}
