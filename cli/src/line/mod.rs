//! The one digest of a line: its first field, or else its only digest.

mod kept;

use std::borrow::Cow;

use sayhash_parse::{Clue, Digest, Error, MIN_HASH_DIGITS};
use sayhash_parse::{decode_simple_line, is_hash_length, lone_digest, trim};

use self::kept::{has_heading, is_labelled_field};
use crate::scan::{Damage, Form, Room, Scanner, Token, is_time};
use crate::streams::lines::{Line, NOT_UTF_8};

/// A line with more tokens than this has several digests, unless one is its first field.
const MAX_TOKENS: usize = 1 << 16;
const SEVERAL: &str =
    "this has several digests, and none is its first field; `sayhash annotate` names each of them";

/// A line's digest, and what goes with it.
pub(crate) struct Reading<'a> {
    pub(crate) digest: Digest<'a>,
    /// The text to show after the name.
    pub(crate) kept: Cow<'a, [u8]>,
    pub(crate) clue: Clue,
    /// Whether the line has other words too, and is no checksum line.
    pub(crate) is_among_text: bool,
}

/// The digest of `line`, or the message that refuses it.
#[inline(always)]
pub(crate) fn read<'a>(
    line: &Line<'a>,
    scanner: &mut Scanner,
    room: &'a mut Room,
) -> Result<Reading<'a>, String> {
    let ((digest, clue), kept) = match decode_simple_line(line.bytes, room) {
        Some((digits, kept)) => {
            ((Digest::borrowed(room, digits), Clue::of_plain(line.bytes)), &line.bytes[kept..])
        }
        // Alone on a line, even `35e6` and `12345678` are digests.
        None => match line.text().ok().and_then(lone_digest) {
            Some(lone) => (lone, &b""[..]),
            None => return read_tokens(line, scanner, room),
        },
    };
    scanner.pass_line(digest.digits());
    Ok(Reading { digest, kept: kept.into(), clue, is_among_text: false })
}

fn read_tokens<'a>(
    line: &Line<'a>,
    scanner: &mut Scanner,
    room: &'a mut Room,
) -> Result<Reading<'a>, String> {
    let token = choose(scanner.tokens(line.bytes))?.ok_or_else(|| no_digest(line))?;
    if let Some(damage) = token.damage {
        return Err(token.explain(damage));
    }
    let has_break = |text: &[u8]| text.trim_ascii().iter().any(|byte| b"\r\n".contains(byte));
    if line.number().is_none() && [token.before, token.after].into_iter().any(has_break) {
        return Err("this has several lines; give one line, with one digest".into());
    }
    Ok(Reading {
        digest: token.digest(room),
        kept: kept::of(&token, line.bytes),
        clue: token.clue(),
        is_among_text: token.is_among_text(),
    })
}

/// The token that a line is about, unless it has none.
fn choose<'a>(
    mut tokens: impl Iterator<Item = Token<'a>>,
) -> Result<Option<Token<'a>>, &'static str> {
    let Some(mut first) = tokens.next() else { return Ok(None) };
    let leads = !first.before.iter().any(u8::is_ascii_alphanumeric);
    let is_field = leads && first.after.first().is_none_or(u8::is_ascii_whitespace);
    if is_field && (first.form != Form::NumberOrWord || is_half(&first)) {
        first.damage = is_half(&first).then_some(Damage::Groups).or(first.damage);
        return Ok(Some(first));
    }
    let all = Vec::from_iter([first].into_iter().chain(tokens.take(MAX_TOKENS)));
    // A number counts if the line has a short id of its length, as in `Merge: 1234567 20cd473`.
    let short_ids = all.iter().filter(|it| it.form == Form::Hex).map(|it| it.spelled().len());
    let lengths =
        short_ids.filter(|&it| it < MIN_HASH_DIGITS).fold(0u32, |bits, it| bits | 1 << it);
    let digests = Vec::from_iter(all.iter().filter(|it| {
        it.form != Form::NumberOrWord
            || lengths.unbounded_shr(it.spelled().len() as u32) & 1 == 1 && !is_time(it.spelled())
    }));
    let labelled = Vec::from_iter(digests.iter().copied().filter(|it| is_labelled_field(it)));
    let is_first =
        leads && (all[0].form != Form::NumberOrWord || is_field && is_id(&all, &digests));
    let chosen = match digests.iter().find(|it| it.tagged_path().is_some()) {
        _ if is_first && is_field => Some(&all[0]),
        Some(tagged) => Some(*tagged),
        // In `fd46b6b.example.org/app@sha256:…` and in go.sum, other ids are parts of a name.
        None if labelled.len() == 1 && !has_heading(&all[0]) => Some(labelled[0]),
        None if is_first => Some(&all[0]),
        None if all.len() > MAX_TOKENS || !digests.is_sorted_by(|a, b| a.is_same_as(b)) => {
            return Err(SEVERAL);
        }
        None => digests.first().copied().or(all.first().filter(|it| has_heading(it))),
    };
    Ok(chosen.cloned())
}

/// Whether `token` and the word after it may be the halves of a hash, as two MD5s may be a SHA-256.
fn is_half(token: &Token<'_>) -> bool {
    let digits = token.spelled().len();
    let next = token.after.iter().skip_while(|&&byte| byte == b' ');
    digits <= MIN_HASH_DIGITS
        && is_hash_length(2 * digits)
        && next.take_while(|byte| byte.is_ascii_alphanumeric()).count() == digits
}

/// Whether the number that begins a line is an id, as 1 in 26 of git's short ids is a number.
///
/// It is if it stands where `git log --graph` puts one, as in `| * 9518846 Fix it`. But it is a time
/// in `1767225600 deployed 95188fa6`, and a size in `10485760 7528880a986c40e78c38115e640da2a1`.
fn is_id(all: &[Token<'_>], digests: &[&Token<'_>]) -> bool {
    let (number, digits) = (&all[0], all[0].spelled());
    let is_size = all.get(1).is_some_and(|next| {
        let gap = &next.before[number.before.len() + digits.len()..];
        !gap.iter().any(u8::is_ascii_alphanumeric)
            && next.form.is_digest()
            && is_hash_length(next.digest(&mut [0; _]).digits())
            // `git log --format='%h %H'` prints a short id and then the whole of it.
            && !next.spelled().starts_with(digits)
    });
    let is_other =
        digits.len() < MIN_HASH_DIGITS && (is_size || is_time(digits) && !digests.is_empty());
    !is_other && number.before.iter().all(|byte| b" \t*|/\\_^".contains(byte))
}

/// The message for a line without a token. For `75z8`, it points at the typo.
#[cold]
fn no_digest(line: &Line<'_>) -> String {
    let Ok(text) = line.text() else { return NOT_UTF_8.into() };
    let wrong =
        Vec::from_iter(trim(text).chars().zip(1..).filter(|(c, _)| !c.is_ascii_hexdigit()).take(2));
    let cause = match wrong[..] {
        [(found, position)] if found != ' ' => {
            sayhash::Error::from(Error::BadDigit { position, found }).to_string()
        }
        _ => "there is no digest in this".into(),
    };
    format!("{cause}; to name the text itself, add `-f text`")
}
