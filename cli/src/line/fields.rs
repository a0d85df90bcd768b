//! What the scanner finds in a line, and what each of those fields is likely to be.

use std::convert::Infallible;
use std::ops::Range;

use sayhash_parse::{Digest, MAX_DECODED_BYTES, is_hash_length};

use crate::scan::{Doubt, Form, Scanner, is_time};

/// A digest, or a number or a word that is spelled as one.
pub(super) struct Field {
    bytes: [u8; MAX_DECODED_BYTES],
    pub(super) digits: usize,
    pub(super) span: Range<usize>,
    pub(super) form: Form,
    pub(super) doubt: Option<Doubt>,
    /// Whether it goes on over a line break.
    pub(super) is_wrapped: bool,
    is_time: bool,
}

impl Field {
    pub(super) fn digest(&self) -> Digest<'_> {
        Digest::borrowed(&self.bytes, self.digits)
    }
}

pub(super) struct Fields<'a> {
    /// The line, with a `?` for each byte that is not UTF-8.
    pub(super) text: &'a str,
    pub(super) all: Vec<Field>,
    /// The text before the first field, with its escapes undone.
    pub(super) lead: Vec<u8>,
    /// The same for the text between the first field and the second.
    gap: Vec<u8>,
    /// For each number of digits, whether the line has an id of so many.
    has_id_of: [bool; 2 * MAX_DECODED_BYTES + 1],
}

impl<'a> Fields<'a> {
    pub(super) fn of(line: &[u8], text: &'a str, scanner: &mut Scanner) -> Self {
        let (mut all, mut has_id_of) = (Vec::new(), [false; _]);
        let Ok(_) = scanner.scan::<Infallible>(line, |found| {
            let (digits, form, spelled) =
                (found.digest.digits(), found.form, &line[found.span.clone()]);
            let (mut bytes, decoded) = ([0; _], found.digest.bytes().unwrap_or_default());
            bytes[..decoded.len()].copy_from_slice(decoded);
            let is_wrapped = memchr::memchr2(b'\r', b'\n', spelled).is_some();
            let is_time = form == Form::NumberOrWord && is_time(spelled);
            let doubt = found.doubt();
            all.push(Field { bytes, digits, span: found.span, form, doubt, is_wrapped, is_time });
            has_id_of[digits] |= form == Form::Hex;
            Ok(())
        });
        let (lead, gap) = match &all[..] {
            [] => (0..0, 0..0),
            [only] => (0..only.span.start, only.span.end..line.len()),
            [first, second, ..] => (0..first.span.start, first.span.end..second.span.start),
        };
        let [lead, gap] = [lead, gap].map(|span| scanner.visible(&line[span]).to_vec());
        Self { text, all, lead, gap, has_id_of }
    }

    /// Whether `field` counts as a digest. A number or a word only does if the line has an id of
    /// its length. So `1234567` counts in `Merge: 1234567 20cd473`, and not in `size 1234567`.
    pub(super) fn is_digest(&self, field: &Field) -> bool {
        field.form != Form::NumberOrWord || self.has_id_of[field.digits] && !field.is_time
    }

    pub(super) fn count_digests(&self) -> usize {
        self.all.iter().filter(|field| self.is_digest(field)).count()
    }

    /// Whether `field` is a digest with only punctuation before it, as in `+95188fa6 vendor/lib`.
    pub(super) fn is_first(&self, field: &Field) -> bool {
        // One of git's short ids in 26 has no letter. So a number is taken for an id if it stands
        // where `git log --graph` puts one, as in `| * 9518846 Fix it`.
        let stands_as_an_id = || {
            self.lead.iter().all(|byte| b" \t*|/\\_^".contains(byte))
                && self.gap.first().is_none_or(u8::is_ascii_whitespace)
                && !self.begin_with_a_number()
        };
        field.span == self.all[0].span
            && !self.lead.iter().any(u8::is_ascii_alphanumeric)
            && (field.form != Form::NumberOrWord || stands_as_an_id())
    }

    /// The first field, if it is a word of its own, as in `* fd46b6b Pin app@sha256:…`. The host in
    /// `fd46b6b.example.org/app@sha256:…` is not.
    pub(super) fn leading_id(&self) -> Option<&Field> {
        let is_word = self.gap.first().is_some_and(u8::is_ascii_whitespace);
        self.all.first().filter(|first| is_word && first.form != Form::Cut && self.is_first(first))
    }

    /// Whether the first field is only a number. It is if it is a time, as in
    /// `1767225600 deployed 95188fa6`, or the size of the whole digest that comes next, as in
    /// `10485760 7528880a986c40e78c38115e640da2a1`.
    pub(super) fn begin_with_a_number(&self) -> bool {
        let [first, second, ..] = &self.all[..] else { return false };
        let is_size = !self.gap.iter().any(u8::is_ascii_alphanumeric)
            && second.form.gets_a_name()
            && is_hash_length(second.digits)
            // `git log --format='%h %H'` prints a short id and then the whole of it.
            && second.bytes[..3] != first.bytes[..3];
        first.form == Form::NumberOrWord && (is_size || first.is_time && self.count_digests() > 0)
    }
}
