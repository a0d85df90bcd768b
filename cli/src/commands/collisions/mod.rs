//! `sayhash collisions`.

// Each module imports only from those above it here.
mod store;

mod sharing;

mod remedy;

use sayhash::find::internal::name_count;
use sayhash::input::Input;
use sayhash_parse::MAX_DECODED_BYTES;
use sayhash_runtime::Count;
use sayhash_runtime::inspect::gives_prefix;

use self::remedy::remedy;
use self::sharing::collide;
use self::store::DigestSet;
use crate::arguments::TextArgs;
use crate::names::advice::{Advice, BEYOND_CHANCE};
use crate::scan::Scanner;
use crate::streams::console::{Console, Outcome, Stop};
use crate::streams::lines::{Purpose, each_line};

pub(super) fn run(text: &TextArgs, console: &mut Console<'_>) -> Outcome {
    text.options.with_namer(console, |namer, console| {
        let (mut advice, mut set) = (Advice::new(&namer, &text.options), DigestSet::default());
        // Whether a digest has a name depends only on its number of digits.
        let mut has_name = [false; 2 * MAX_DECODED_BYTES + 1];
        for path in &text.files {
            let mut scanner = Scanner::default();
            each_line(path, Purpose::Digests, console, |line, console| {
                for token in scanner.tokens(line.bytes).filter(|token| token.form.is_digest()) {
                    let room = &mut [0; _];
                    let digest = token.digest(room);
                    advice.consider_token(&token, &digest, console)?;
                    let has_name = &mut has_name[digest.digits()];
                    if let Some(damage) = token.damage {
                        advice.pass_over(|| token.explain(damage));
                    } else if !*has_name && let Err(error) = namer.name(digest.into()) {
                        advice.pass_over(|| error.to_string());
                    } else {
                        *has_name = true;
                        set.insert(&digest).map_err(Stop::data)?;
                    }
                }
                Ok(())
            })?;
        }
        let digests = set.into_digests(gives_prefix(&namer)).map_err(Stop::data)?;
        let mut groups = collide(&digests, digests.ids(), &namer);
        // Each shared name comes in the order that it was first seen.
        groups.sort_unstable();
        for hex in groups.iter().map(|&(_, id)| digests.hex(id)) {
            console.print(format_args!(
                "{}  {hex}",
                namer.name(Input::hex(&hex)).map_err(Stop::data)?
            ))?;
        }
        let count = Count(digests.len(), "different digest");
        let shared = Count(groups.chunk_by(|a, b| a.0 == b.0).count(), "shared name");
        let remedy = remedy(&digests, &groups, namer, &text.options);
        console.print(format_args!("{count}, {shared}; {remedy}"))?;
        // With `--mix`, names are shared only by chance. So it helps where ten times as many are shared,
        // and at least three. It needs whole bytes, so no digest may have an odd number of digits.
        let repeats = (groups.len() - shared.0) as f64;
        let by_chance = (digests.len() as f64).powi(2) / 2.0 / name_count(&namer);
        let can_mix = has_name.iter().skip(1).step_by(2).all(|has_odd_digits| !has_odd_digits);
        if can_mix && repeats > 2.0 + 10.0 * by_chance {
            advice.note_mix(BEYOND_CHANCE, console)?;
        }
        advice.note_if_no_digest(console)?;
        advice.finish(console)
    })
}
