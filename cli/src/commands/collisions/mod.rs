//! `sayhash collisions`.

mod store;

use std::hash::BuildHasher;

use crate::names::output::append;
use hashbrown::DefaultHashBuilder;
use sayhash::{Error, Input, Namer, Short};
use sayhash_parse::Digest;
use sayhash_runtime::Count;
use sayhash_runtime::catalog::{Setting, takes};
use sayhash_runtime::inspect::each_index;

use self::store::{DigestSet, Digests};
use crate::arguments::TextArgs;
use crate::names::advice::Advice;
use crate::options::Options;
use crate::scan::Scanner;
use crate::streams::blocks::each_piece;
use crate::streams::console::{Console, Outcome, Stop};

pub(super) fn run(text: &TextArgs, console: &mut Console<'_>) -> Outcome {
    text.options.with_namer(console, |namer, console| {
        let (mut advice, mut set) = (Advice::new(&namer, &text.options), DigestSet::default());
        for path in &text.files {
            let (mut scanner, mut name) = (Scanner::default(), Vec::new());
            each_piece(path, console, |block, is_whole, console| {
                scanner.scan(block.bytes, is_whole, |found| {
                    if !found.form.is_sure() {
                        return Ok(());
                    }
                    advice.consider_found(&found, console)?;
                    match spell(&namer, found.digest, &mut name) {
                        Ok(()) => set.insert(found.digest).map_err(Stop::data)?,
                        Err(error) => advice.pass_over(error),
                    }
                    Ok(())
                })
            })?;
        }
        let digests = set.into_digests();
        let mut groups = collide(&digests, digests.len(), &namer);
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
        console
            .print(format_args!("{count}, {shared}; {}", remedy(&digests, namer, &text.options)))?;
        advice.note_if_no_digest(console)?;
        advice.finish(console)
    })
}

/// Sets `name` to that of `digest`, or to its indices if it is too long to hold.
#[inline(always)]
fn spell(namer: &Namer<'_>, digest: &Digest<'_>, name: &mut Vec<u8>) -> Result<(), Error> {
    name.clear();
    match append(namer, digest, name)? {
        Some(_) => {
            each_index(namer, (*digest).into(), |index| name.extend((index as u16).to_le_bytes()))
        }
        None => Ok(()),
    }
}

/// The same for a stored digest. One without a name gets its id, which is no other's name.
#[inline(always)]
fn name_of(digests: &Digests, id: u32, namer: &Namer<'_>, name: &mut Vec<u8>) {
    if spell(namer, &digests.get(id), name).is_err() {
        name.extend([0xff].into_iter().chain(id.to_le_bytes()));
    }
}

/// Among the first `count` digests, each that shares its name, after the first that has that name.
///
/// Sorting short hashes of the names takes 8 bytes a digest, however long the names are.
fn collide(digests: &Digests, count: usize, namer: &Namer<'_>) -> Vec<(u32, u32)> {
    let (hasher, mut name, mut first_name) =
        (DefaultHashBuilder::default(), Vec::new(), Vec::new());
    let mut keyed = Vec::with_capacity(count);
    for id in digests.ids().take(count) {
        name_of(digests, id, namer, &mut name);
        keyed.push(hasher.hash_one(&name) << 32 | u64::from(id));
    }
    keyed.sort_unstable();
    let mut shared = Vec::new();
    for run in keyed.chunk_by(|a, b| a >> 32 == b >> 32).filter(|run| run.len() > 1) {
        let mut ids: Vec<_> = run.iter().map(|&entry| entry as u32).collect();
        while let [first, _, ..] = ids[..] {
            name_of(digests, first, namer, &mut first_name);
            let (same, others): (Vec<_>, _) = ids.iter().partition(|&&id| {
                name_of(digests, id, namer, &mut name);
                name == first_name
            });
            if same.len() > 1 {
                shared.extend(same.into_iter().map(|id| (first, id)));
            }
            ids = others;
        }
    }
    shared
}

/// The fewest words, or the least length, at which all names differ.
fn remedy(digests: &Digests, namer: Namer<'_>, options: &Options) -> String {
    // Most counts that fail do so within the first few digests.
    let samples = [1 << 10, 1 << 16, 1 << 20].into_iter().filter(|&count| count < digests.len());
    let is_enough = |namer: Namer<'_>| {
        samples
            .clone()
            .chain([digests.len()])
            .all(|count| collide(digests, count, &namer).is_empty())
    };
    if takes(namer.scheme(), Setting::Length) {
        return match [18, 24].into_iter().find(|&length| is_enough(namer.length(length))) {
            Some(length) => format!("length {length} keeps all distinct"),
            None => "no length keeps all distinct".into(),
        };
    }
    if !takes(namer.scheme(), Setting::Words) {
        return format!("{} names have one length", namer.scheme());
    }
    // More words can bring folded names together again, so no count may be skipped.
    let names_shortest = |&words: &usize| {
        digests
            .shortest()
            .is_none_or(|id| namer.words(words).name(Input::hex(&digests.hex(id))).is_ok())
    };
    let lenient = if options.short == Some(Short::Pad) { namer } else { namer.short(Short::Keep) };
    match (1..=128).find(|&words| is_enough(lenient.words(words))) {
        Some(words) => format!(
            "the fewest words that keep all distinct: {words}{}",
            if names_shortest(&words) { "" } else { ", with --short keep" }
        ),
        None => "no number of words keeps all distinct".into(),
    }
}
