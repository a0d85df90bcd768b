//! `sayhash check`.

mod findings;

use std::path::PathBuf;

use sayhash::Namer;
use sayhash::lists::{Loaded, Problem};
use sayhash_codegen::internal::{
    Coverage, ListOptions, MAX_SEARCHED, Printable, coverage, load, since,
};
use sayhash_parse::words::MIN_PREFIX;
use sayhash_runtime::Count;
use sayhash_runtime::catalog::{Kind, Setting, kind, takes};
use sayhash_runtime::inspect::{separator, word_count, wordlists};
use sayhash_runtime::tables::{KEYS, Wordlists};
use serde_json::{Value, json};

use self::findings::{Findings, MAX_PAIRS, likely_collision};
use crate::options::{self, Options};
use crate::streams::console::{Console, Outcome, Stop};

const MAX_SHOWN: usize = 20;

pub(super) fn run(
    files: Vec<PathBuf>,
    as_json: bool,
    since: Option<String>,
    mut options: Options,
    console: &mut Console<'_>,
) -> Outcome {
    options.require(Setting::Check)?;
    let (option, lists) = match takes(options.scheme()?, Setting::Wordlist) {
        true => ("wordlist", &mut options.wordlist),
        false => ("blocklist", &mut options.blocklist),
    };
    if !files.is_empty() && !lists.is_empty() {
        let message = format!("FILE and --{option} name the same list; give one of them");
        return Err(Stop::usage(message));
    }
    lists.extend(files);
    let lists = ListOptions { since, ..options.lists()? };
    if !as_json {
        let loaded = load(&lists).map_err(|error| options::report(&error, console))?;
        options::warn(&loaded, console)?;
        return report(&loaded, &options)
            .0
            .iter()
            .try_for_each(|(label, text)| console.print(format_args!("{label:<16}{text}")));
    }
    match load(&lists) {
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
    let namer = loaded.namer();
    let (mut rows, mut value) = match (wordlists(&namer), coverage(loaded)) {
        (Some(places), _) => of_names(&places, &namer, options),
        (_, Some(coverage)) => of_blocklist(coverage),
        (None, None) => (Vec::new(), json!({})),
    };
    for (label, text) in [("since", since(loaded)), ("pin", loaded.pin())] {
        let Some(text) = text else { continue };
        value[label] = text.into();
        rows.push((label, text.to_owned()));
    }
    (rows, value)
}

/// The paths of the lists, or the names of the scheme's own.
fn list_names(namer: &Namer<'_>, options: &Options) -> Vec<String> {
    match kind(namer.scheme()) {
        Kind::Words(own) if options.wordlist.is_empty() => {
            own.lists.iter().map(|&name| name.to_owned()).collect()
        }
        _ => options.wordlist.iter().map(|path| path.to_string_lossy().into()).collect(),
    }
}

fn of_names(places: &Wordlists<'_>, namer: &Namer<'_>, options: &Options) -> Report {
    let (words, separator) = (word_count(namer), separator(namer));
    let found: Vec<_> = places.as_slice().iter().map(Findings::new).collect();
    let bits: f64 = found.iter().cycle().take(words).map(|list| list.bits_per_word).sum();
    let (longest_name, collision) = (places.longest_name(words, separator), likely_collision(bits));
    let longest = ("longest name", format!("{longest_name} bytes, at {}", Count(words, "word")));
    let (mut rows, mut value) = (Vec::new(), json!({ "lists": [] }));
    if let [list] = &found[..] {
        (rows, value) = of_wordlist(list);
        rows.insert(2, longest);
    } else {
        let mut lists = Vec::new();
        for (list, file) in found.iter().zip(list_names(namer, options)) {
            let (own_rows, mut own) = of_wordlist(list);
            rows.extend([("list", Printable(&file).to_string())].into_iter().chain(own_rows));
            own["file"] = file.into();
            lists.push(own);
        }
        rows.extend([("together", Count(lists.len(), "list").to_string()), longest]);
        (value["lists"], value["bits"]) = (lists.into(), bits.into());
    }
    let count = match collision {
        count if count < 1e15 => format!("{count:.0}"),
        count if count.is_finite() => format!("{count:.1e}"),
        _ => "over 1e308".into(),
    };
    rows.push((
        "collisions",
        format!("more likely than not from {count} names, at {bits:.1} bits a name"),
    ));
    if !options.blocklist.is_empty() {
        rows.push(("blocklist", "no name can show any of it".into()));
    }
    (value["words"], value["longest_name"]) = (words.into(), longest_name.into());
    value["likely_collision"] = collision.into();
    (rows, value)
}

fn of_wordlist(found: &Findings<'_>) -> Report {
    let Findings { size, bits_per_word, shortest, longest, mean_length, unique_prefix, .. } =
        *found;
    let pairs = |pairs: &[[&str; 2]]| listed(pairs.iter().map(|[a, b]| format!("{a}/{b}")));
    let cut = if found.closest.len() == MAX_PAIRS { "; the search stopped there" } else { "" };
    let closest = match found.distance {
        Some(edits) => format!("{} apart: {}{cut}", Count(edits, "edit"), pairs(&found.closest)),
        None => format!("none within {MAX_SEARCHED} edits"),
    };
    let mut prefix = Count(unique_prefix, "letter").to_string();
    if unique_prefix < MIN_PREFIX.min(longest) {
        prefix += &format!(", but reading needs {MIN_PREFIX}");
        prefix.extend(
            found.misread.iter().map(|(start, word)| format!(", and takes {start} for {word}")),
        );
    }
    let rows = vec![
        ("size", format!("{size} words, {bits_per_word:.2} bits each")),
        ("word length", format!("{shortest} to {longest} letters, {mean_length:.2} on average")),
        ("unique prefix", prefix),
        ("begin others", pairs(&found.prefixes)),
        ("closest pairs", closest),
    ];
    let value = json!({
        "size": size,
        "bits_per_word": bits_per_word,
        "word_length": { "shortest": shortest, "longest": longest, "mean": mean_length },
        "unique_prefix": unique_prefix,
        "prefixes": found.prefixes,
        "min_distance": found.distance,
        "closest_pairs": found.closest,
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
