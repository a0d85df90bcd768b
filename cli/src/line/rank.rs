//! Which of a line's candidates is its digest.

use sayhash_parse::{Digest, Error, Line as Parsed, Spelling, digest_len, span_in};

use super::fields::{Field, Fields};
use super::refusal::{self, Refusal};
use crate::scan::{Doubt, Form};

#[derive(Clone, Copy)]
pub(super) enum Candidate<'a> {
    /// The digest that the grammar read.
    Parsed(Parsed<'a>),
    /// One that the scanner found.
    Field(&'a Field),
}

/// The lowest rank wins. docs/lines.md states this order, under "The rule for a line".
fn rank(candidate: Candidate<'_>, fields: &Fields<'_>) -> Option<u8> {
    match candidate {
        Candidate::Parsed(parsed) if !is_mistaken(&parsed, fields) => Some(1),
        Candidate::Field(field) if fields.is_first(field) => Some(2),
        Candidate::Field(field) if fields.is_digest(field) => Some(3),
        Candidate::Parsed(_) => Some(4),
        Candidate::Field(_) => None,
    }
}

/// The best candidate of a line, given what the grammar and the scanner make of it.
pub(super) fn choose<'a>(
    parsed: Result<Parsed<'a>, Error>,
    fields: &'a Fields<'a>,
) -> Result<Candidate<'a>, Refusal> {
    if let Some(error) = parsed.err().filter(|&error| refusal::is_damage(error, fields)) {
        return Err(Refusal::Damaged(error));
    }
    let all =
        parsed.map(Candidate::Parsed).into_iter().chain(fields.all.iter().map(Candidate::Field));
    let mut ranked = all.filter_map(|candidate| Some((rank(candidate, fields)?, candidate)));
    let Some((best_rank, best)) = ranked.clone().min_by_key(|(rank, _)| *rank) else {
        let cause = parsed.err().filter(|&error| refusal::is_helpful(error, fields.text));
        return Err(Refusal::NoDigest(cause));
    };
    if ranked.any(|(rank, other)| rank == best_rank && !other.is_same_as(&best)) {
        return Err(Refusal::Several);
    }
    if best.form() == Some(Form::Cut) { Err(Refusal::Cut) } else { Ok(best) }
}

/// Whether the grammar read the line but took the wrong digits, so that a field is the better
/// choice.
fn is_mistaken(parsed: &Parsed<'_>, fields: &Fields<'_>) -> bool {
    let (span, spelling) = (span_in(fields.text, parsed.spelled), parsed.spelling());
    // In `* fd46b6b Pin app@sha256:…` it takes the labelled value, but the line is about the
    // commit.
    if fields.leading_id().is_some_and(|id| id.span.end < span.start) {
        return true;
    }
    let Some(first) = fields.all.first().filter(|_| spelling != Spelling::Base64) else {
        return false;
    };
    // In Mercurial's `5231:95188fa66e34` it joins a revision number to the id.
    let are_values = spelling == Spelling::Values;
    // In `7528880a 986c40e7 …` it takes only the first group, if the later spaces are no-break
    // ones.
    let is_piece = first.span.start <= span.start && span.end < first.span.end;
    // In `1767225600 deployed 95188fa6` it takes the time.
    let is_number = first.span == span && fields.begin_with_a_number();
    // In `Merge: 95188fa 20cd473` it takes the first of two ids, with no reason to prefer it. A
    // label is such a reason, so `sha256: 95188fa 20cd473` does get the name of the first.
    let heading =
        fields.lead.trim_ascii().strip_suffix(b":").filter(|_| fields.lead.ends_with(b" "));
    let is_label = |word: &[u8]| str::from_utf8(word).ok().and_then(digest_len).is_some();
    let is_one_of_several = first.span == span
        && heading.is_some_and(|word| !is_label(word))
        && fields.count_digests() > 1;
    // gpg prints `cafe: 7528 880A …` for a file named `cafe`, and the grammar joins that to the
    // digest.
    let has_file_name =
        span.start < first.span.start && first.form == Form::Groups && fields.lead.ends_with(b": ");
    are_values || is_piece || is_number || is_one_of_several || has_file_name
}

impl<'a> Candidate<'a> {
    pub(super) fn digest(&self) -> Digest<'a> {
        match self {
            Self::Parsed(parsed) => parsed.digest,
            Self::Field(field) => field.digest(),
        }
    }

    pub(super) fn form(&self) -> Option<Form> {
        if let Self::Field(field) = self { Some(field.form) } else { None }
    }

    /// Why other digits of its line, which is `text`, may have been meant.
    #[inline]
    pub(super) fn doubt(&self, text: &str) -> Option<Doubt> {
        let has_groups = |parsed: &Parsed<'_>| parsed.spelled.len() > parsed.digest.digits();
        match self {
            Self::Parsed(parsed) if has_groups(parsed) && parsed.spelling().is_doubtful() => {
                Some(Doubt::Joined)
            }
            Self::Parsed(parsed) => Doubt::of(text.as_bytes(), span_in(text, parsed.spelled)),
            Self::Field(field) => field.doubt,
        }
    }

    fn is_same_as(&self, other: &Self) -> bool {
        let (own, other) = (self.digest(), other.digest());
        own.digits() == other.digits() && own.bytes() == other.bytes()
    }
}
