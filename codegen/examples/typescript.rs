//! Writes the built-in tables as TypeScript, for the package in `js/`.
//!
//! ```sh
//! cargo run -p sayhash-codegen --example typescript -- js/src/tables
//! ```
//!
//! The tables are read back from loaded namers, so they have passed validation and hold what Rust
//! names with. Each scheme's table is a module of its own, which lets a bundler drop the others.

use std::error::Error;
use std::fmt::Debug;
use std::path::PathBuf;
use std::{env, fs};

use sayhash_codegen::{Lists, Scheme};
use sayhash_runtime::{Input, inspect};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const HEADING: &str = "// Written from data/ by codegen/examples/typescript.rs. Do not edit.\n";
const REGIDI_KEYS: usize = 1 << 18;
const PRIMARY_SYLLABLES: usize = 64;

fn main() -> Result<()> {
    let folder = PathBuf::from(env::args_os().nth(1).ok_or("give the folder to write to")?);
    let modules = [
        ("classic", word_module(Scheme::Classic)?),
        ("clear", word_module(Scheme::Clear)?),
        ("pet", word_module(Scheme::Pet)?),
        ("regidi", regidi_module(Scheme::Regidi)?),
        ("regidi01", regidi_module(Scheme::Regidi01)?),
        ("twoten", twoten_module()?),
    ];
    fs::create_dir_all(&folder)?;
    for (name, module) in modules {
        fs::write(folder.join(format!("{name}.ts")), format!("{HEADING}{module}"))?;
    }
    Ok(())
}

/// Rust's `Debug` form of a list of numbers or ASCII words is also an array in TypeScript.
fn constant(name: &str, element_type: &str, values: &[impl Debug]) -> String {
    format!("export const {name}: readonly {element_type}[] = {values:?};\n")
}

fn word_module(scheme: Scheme) -> Result<String> {
    let loaded = Lists::new().scheme(scheme).load()?;
    let wordlists = inspect::wordlists(&loaded.namer()).ok_or("not a word scheme")?;
    let lists: Vec<Vec<_>> =
        wordlists.as_slice().iter().map(|list| list.words().collect()).collect();
    Ok(constant("LISTS", "(readonly string[])", &lists))
}

fn twoten_module() -> Result<String> {
    // A hash stands between the input and the word, so the namer cannot list the words in order.
    let _validated = Lists::new().scheme(Scheme::Twoten).load()?;
    let words: Vec<_> = str::from_utf8(sayhash_data::TWOTEN.bytes)?.lines().collect();
    Ok(constant("WORDS", "string", &words))
}

/// The syllables, the keys that are substituted, and the triples of spare syllables that they get.
fn regidi_module(scheme: Scheme) -> Result<String> {
    let loaded = Lists::new().scheme(scheme).load()?;
    let namer = loaded.namer();
    let syllables = inspect::regidi_syllables(&namer).ok_or("not a regidi scheme")?;
    let syllables = syllables.map(|it| Ok(str::from_utf8(it)?)).collect::<Result<Vec<_>>>()?;
    let (primary, spare) = syllables.split_at(PRIMARY_SYLLABLES);

    let (mut blocked, mut substitutes) = (Vec::new(), Vec::new());
    // Ascending keys take ascending triples, so each search goes on from the last.
    let mut triples = 0..spare.len().pow(3);
    for key in 0..REGIDI_KEYS {
        let name = namer.name(Input::int(key as u32))?.to_name()?;
        if !spells(primary, key, &name) {
            let triple = triples.find(|&triple| spells(spare, triple, &name));
            substitutes.push(triple.ok_or_else(|| format!("no triple spells {name}"))?);
            blocked.push(key);
        }
    }
    Ok([
        constant("PRIMARY", "string", primary),
        constant("SPARE", "string", spare),
        constant("BLOCKED_RUNS", "number", &runs(&blocked)),
        constant("SUBSTITUTE_RUNS", "number", &runs(&substitutes)),
    ]
    .concat())
}

/// Whether `name` is the three digits of `number`, with a syllable for each digit.
fn spells(syllables: &[&str], number: usize, name: &str) -> bool {
    let base = syllables.len();
    let digits = [number / base / base, number / base % base, number % base];
    digits.into_iter().try_fold(name, |rest, digit| rest.strip_prefix(syllables[digit])) == Some("")
}

/// Ascending numbers as pairs: how many numbers to skip, and then how many to take.
fn runs(numbers: &[usize]) -> Vec<usize> {
    let mut next = 0;
    let pair = |run: &[usize]| {
        let skipped = run[0] - next;
        next = run[0] + run.len();
        [skipped, run.len()]
    };
    numbers.chunk_by(|a, b| a + 1 == *b).flat_map(pair).collect()
}
