//! `sayhash check`.

use std::path::PathBuf;

use sayhash::lists::{Loaded, Problem};
use sayhash_codegen::internal::{Coverage, MAX_SEARCHED, coverage, wordlist};
use sayhash_runtime::internal::{Count, KEYS};
use serde_json::{Value, json};

use crate::console::{Console, Outcome, Stop};
use crate::findings::{Findings, MAX_PAIRS};
use crate::options::{Options, load};

const MAX_SHOWN: usize = 20;

pub(super) fn run(
    file: Option<PathBuf>,
    as_json: bool,
    mut options: Options,
    console: &mut Console<'_>,
) -> Outcome {
    options.require("check")?;
    let (option, list) = match options.takes("wordlist") {
        true => ("wordlist", &mut options.wordlist),
        false => ("blocklist", &mut options.blocklist),
    };
    if file.is_some() && list.is_some() {
        return Err(Stop::usage(format_args!(
            "FILE and --{option} name the same list; give one of them"
        )));
    }
    *list = file.or(list.take());
    let lists = options.lists()?;
    if !as_json {
        let loaded = load(&lists, console)?;
        return report(&loaded, &options)
            .0
            .iter()
            .try_for_each(|(label, text)| console.print(format_args!("{label:<16}{text}")));
    }
    match lists.load() {
        Ok(loaded) => {
            let mut value = report(&loaded, &options).1;
            value["ok"] = true.into();
            value["warnings"] = problems(loaded.warnings());
            console.print(value)
        }
        Err(error) => {
            console.print(json!({ "ok": false, "errors": problems(error.problems()) }))?;
            Err(Stop::Data(None))
        }
    }
}

fn problems(problems: &[Problem]) -> Value {
    problems
        .iter()
        .map(|p| json!({ "file": p.file(), "line": p.line(), "message": p.message() }))
        .collect()
}

/// The rows for a person, and the same for a script.
type Report = (Vec<(&'static str, String)>, Value);

fn report(loaded: &Loaded, options: &Options) -> Report {
    match (wordlist(loaded), coverage(loaded)) {
        (Some(list), _) => of_wordlist(&Findings::new(&list, options), options),
        (_, Some(coverage)) => of_blocklist(coverage),
        (None, None) => (Vec::new(), json!({})),
    }
}

fn of_wordlist(found: &Findings<'_>, options: &Options) -> Report {
    let Findings {
        size,
        words,
        bits_per_word,
        shortest,
        longest,
        mean_length,
        longest_name,
        unique_prefix,
        ..
    } = *found;
    let name_bits = bits_per_word * words as f64;
    let pairs = |pairs: &[[&str; 2]]| listed(pairs.iter().map(|[a, b]| format!("{a}/{b}")));
    let collision = match found.likely_collision() {
        count if count < 1e15 => format!("{count:.0}"),
        count if count.is_finite() => format!("{count:.1e}"),
        _ => "over 1e308".into(),
    };
    let mut rows = vec![
        ("size", format!("{size} words, {bits_per_word:.2} bits each")),
        ("word length", format!("{shortest} to {longest} letters, {mean_length:.2} on average")),
        ("longest name", format!("{longest_name} bytes, at {}", Count(words, "word"))),
        ("unique prefix", Count(unique_prefix, "letter").to_string()),
        ("begin others", pairs(&found.prefixes)),
        (
            "closest pairs",
            match found.distance {
                Some(edits) => {
                    let cut = if found.closest.len() == MAX_PAIRS {
                        "; the search stopped there"
                    } else {
                        ""
                    };
                    format!("{} apart: {}{cut}", Count(edits, "edit"), pairs(&found.closest))
                }
                None => format!("none within {MAX_SEARCHED} edits"),
            },
        ),
        (
            "collisions",
            format!("more likely than not from {collision} names, at {name_bits:.1} bits a name"),
        ),
    ];
    if options.blocklist.is_some() {
        rows.push(("blocklist", "no name can show any of it".into()));
    }
    let value = json!({
        "size": size,
        "bits_per_word": bits_per_word,
        "word_length": { "shortest": shortest, "longest": longest, "mean": mean_length },
        "words": words,
        "longest_name": longest_name,
        "unique_prefix": unique_prefix,
        "prefixes": found.prefixes,
        "min_distance": found.distance,
        "closest_pairs": found.closest,
        "likely_collision": found.likely_collision(),
    });
    (rows, value)
}

fn of_blocklist(coverage: &Coverage) -> Report {
    let Coverage { entries, ref matches, replaced, free } = *coverage;
    let share = replaced as f64 / f64::from(KEYS);
    let rows = vec![
        (
            "size",
            format!("{}, of which {} can appear in a name", Count(entries, "word"), matches.len()),
        ),
        ("matches", listed(matches.iter().map(|(word, names)| format!("{word} ({names})")))),
        ("replaced", format!("{replaced} of {KEYS} names, {:.2}%", 100.0 * share)),
        ("still free", Count(free, "substitute").to_string()),
    ];
    let matches: Vec<_> =
        matches.iter().map(|(word, names)| json!({ "word": word, "names": names })).collect();
    (
        rows,
        json!({ "size": entries, "matches": matches, "replaced": replaced, "share_replaced": share, "free": free }),
    )
}

fn listed(items: impl ExactSizeIterator<Item = String>) -> String {
    let count = items.len();
    let shown = items.take(MAX_SHOWN).collect::<Vec<_>>().join(", ");
    match count {
        0 => "none".into(),
        1..=MAX_SHOWN => shown,
        _ => format!("{shown} and {} more", count - MAX_SHOWN),
    }
}
