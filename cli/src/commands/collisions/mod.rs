//! `sayhash collisions`.

// Each module imports only from those above it here.
mod store;

mod sharing;

mod remedy;

use sayhash::find::internal::name_count;
use sayhash_parse::{Clue, Digest, MAX_DECODED_BYTES, plain_digest};
use sayhash_runtime::Count;
use sayhash_runtime::inspect::gives_prefix;

use self::remedy::remedy;
use self::sharing::collide;
use self::store::DigestSet;
use crate::arguments::TextArgs;
use crate::names::advice::{Advice, explain, note_if_no_digest};
use crate::scan::{Scanner, Token};
use crate::streams::console::{Console, Outcome, Stop};
use crate::streams::lines::{Purpose, each_line};

pub(super) fn run(text: &TextArgs, console: &mut Console<'_>) -> Outcome {
    text.options.with_namer(console, |namer, console| {
        let (mut advice, mut set) = (Advice::new(&namer, &text.options), DigestSet::default());
        // Whether a digest fills its words depends only on its number of digits.
        let (mut is_long_enough, mut has_digests) = ([false; 2 * MAX_DECODED_BYTES + 1], false);
        let mut add = |digest: &Digest<'_>,
                       token: Option<&Token<'_>>,
                       console: &mut Console<'_>| {
            has_digests = true;
            let mut checked = match token {
                Some(token) => advice.check_token(token, digest),
                None => advice.check(digest, Clue::None, || false),
            };
            if checked.is_ok() && !is_long_enough[digest.digits()] {
                checked =
                    namer.name((*digest).into()).map(drop).map_err(|error| explain(error, digest));
                is_long_enough[digest.digits()] = checked.is_ok();
            }
            if let Err(cause) = checked {
                advice.pass_over(cause);
                return Ok(());
            }
            advice.consider(digest, console)?;
            set.insert(digest).map_err(Stop::data)
        };
        for path in &text.files {
            let mut scanner = Scanner::default();
            each_line(path, Purpose::Digests, console, |line, console| {
                let mut tokens = scanner.tokens(line.bytes).filter(|token| token.form.is_digest());
                // `sayhash` names a line that is only a number.
                let number =
                    Some(line.bytes.trim_ascii()).filter(|it| it.iter().all(u8::is_ascii_digit));
                match number.and_then(plain_digest) {
                    Some(number) => add(&number, None, console),
                    None => tokens.try_for_each(|token| {
                        add(&token.digest(&mut [0; _]), Some(&token), console)
                    }),
                }
            })?;
        }
        let digests = set.into_digests(gives_prefix(&namer)).map_err(Stop::data)?;
        let mut groups = collide(&digests, digests.ids(), &namer);
        // Each shared name comes in the order that it was first seen.
        groups.sort_unstable();
        for &(_, id) in &groups {
            let hex = digests.hex(id);
            console.print(format_args!(
                "{}  {hex}",
                namer.name(digests.get(id).into()).map_err(Stop::data)?
            ))?;
        }
        let count = Count(digests.len(), "different digest");
        let shared = Count(groups.chunk_by(|a, b| a.0 == b.0).count(), "shared name");
        let remedy = remedy(&digests, &groups, namer, &text.options);
        console.print(format_args!("{count}, {shared}; {remedy}"))?;
        // With `--mix`, names are shared only by chance. So it helps where ten times as many are shared,
        // and at least three.
        let repeats = (groups.len() - shared.0) as f64;
        let by_chance = (digests.len() as f64).powi(2) / 2.0 / name_count(&namer);
        if let Some(&(_, id)) = groups.last().filter(|_| repeats > 2.0 + 10.0 * by_chance) {
            advice.note_sharing(&digests.get(id), console)?;
        }
        note_if_no_digest(has_digests, console)?;
        advice.finish(console)
    })
}
