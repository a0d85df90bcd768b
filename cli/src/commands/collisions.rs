//! `sayhash collisions`.

use std::hash::BuildHasher;

use hashbrown::DefaultHashBuilder;
use sayhash::{Input, Namer, Short};
use sayhash_runtime::internal::{Count, append};

use crate::arguments::TextArgs;
use crate::console::{Console, Outcome, Stop};
use crate::digest_set::{DigestSet, Digests};
use crate::digests::scan;
use crate::lines::each_piece;
use crate::namings::Namings;
use crate::options::Options;

pub(super) fn run(text: &TextArgs, console: &mut Console<'_>) -> Outcome {
    text.options.with_namer(console, |namer, console| {
        let (mut namings, mut set) = (Namings::new(namer, &text.options), DigestSet::default());
        for path in &text.files {
            each_piece(path, console, |block, console| {
                for (_, hex) in scan(block.bytes) {
                    if namings.name(hex, console)?.is_some() {
                        set.insert(hex).map_err(Stop::data)?;
                    }
                }
                Ok(())
            })?;
        }
        let digests = set.into_digests();
        let mut shared = 0;
        each_collision(&digests, &namer, |name, group| {
            shared += 1;
            for &id in group {
                console.out.extend(name.iter().chain(b"  "));
                console.print(digests.hex(id, &mut [0; 128]))?;
            }
            Ok(())
        })?;
        let (digests_count, shared) =
            (Count(digests.len(), "different digest"), Count(shared, "shared name"));
        console.print(format_args!(
            "{digests_count}, {shared}; {}",
            remedy(&digests, namer, &text.options)
        ))?;
        namings.finish(console)
    })
}

/// The name of a stored digest, or its hex if it has none, which then is no other's name.
fn name_of(digests: &Digests, id: u32, namer: &Namer<'_>, name: &mut Vec<u8>) {
    name.clear();
    let mut buffer = [0; 128];
    let hex = digests.hex(id, &mut buffer);
    if append(namer, Input::hex(hex), name).is_err() {
        name.extend([0].iter().chain(hex.as_bytes()));
    }
}

/// Passes on each name that several digests have, in the order that they were first seen.
fn each_collision(
    digests: &Digests,
    namer: &Namer<'_>,
    mut each: impl FnMut(&[u8], &[u32]) -> Outcome,
) -> Outcome {
    let mut groups = collide(digests, digests.len(), namer);
    groups.sort_unstable();
    let mut name = Vec::new();
    groups.chunk_by(|a, b| a.0 == b.0).try_for_each(|group| {
        name_of(digests, group[0].0, namer, &mut name);
        each(&name, &group.iter().map(|&(_, id)| id).collect::<Vec<_>>())
    })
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
    if options.takes("length") {
        return match [18, 24].into_iter().find(|&length| is_enough(namer.length(length))) {
            Some(length) => format!("length {length} keeps all distinct"),
            None => "no length keeps all distinct".into(),
        };
    }
    if !options.takes("words") {
        return format!("{} names have one length", options.scheme);
    }
    // More words can bring folded names together again, so no count may be skipped.
    let names_shortest = |&words: &usize| {
        digests.shortest().is_none_or(|id| {
            namer.words(words).name(Input::hex(digests.hex(id, &mut [0; 128]))).is_ok()
        })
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
