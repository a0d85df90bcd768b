//! What the author of a wordlist wants to know about it.

use sayhash::CLEAR;
use sayhash::lists::Wordlist;
use sayhash_codegen::internal::{MAX_SEARCHED, closest_pairs, folded};
use sayhash_parse::words::MIN_PREFIX;

pub(crate) const MAX_PAIRS: usize = 1000;
/// To read the start of a word takes a comparison with every word, so only this many are tried.
const MAX_STARTS: usize = 256;

pub(crate) struct Findings<'a> {
    pub(crate) size: usize,
    pub(crate) bits_per_word: f64,
    /// In characters, like the next two.
    pub(crate) shortest: usize,
    pub(crate) longest: usize,
    pub(crate) mean_length: f64,
    /// How many leading characters tell all words apart.
    pub(crate) unique_prefix: usize,
    /// A start of that length that is read as another word, and that word: `age` is a typo of `cage`.
    pub(crate) misread: Option<(String, String)>,
    /// Each word that begins others, and the first of those.
    pub(crate) prefixes: Vec<[&'a str; 2]>,
    pub(crate) distance: Option<usize>,
    pub(crate) closest: Vec<[&'a str; 2]>,
}

impl<'a> Findings<'a> {
    pub(crate) fn new(list: &Wordlist<'a>) -> Self {
        let mut sorted: Vec<_> = list.words().map(|word| (folded(word), word)).collect();
        sorted.sort_unstable();
        let neighbours = sorted.iter().zip(&sorted[1..]);
        let shared =
            |a: &str, b: &str| a.chars().zip(b.chars()).take_while(|(a, b)| a == b).count();
        let keys: Vec<_> = sorted.iter().map(|(key, _)| key.as_str()).collect();
        let (distance, pairs) = closest_pairs(&keys, MAX_SEARCHED, MAX_PAIRS).unzip();
        let lengths = || list.words().map(|word| word.chars().count());
        let unique_prefix =
            neighbours.clone().map(|(a, b)| shared(&a.0, &b.0) + 1).max().unwrap_or(0);
        let misread = |word: &str| {
            let start = String::from_iter(word.chars().take(unique_prefix));
            let read = CLEAR.wordlist(list).words(1).separator(" ").read(&start).ok()?.to_string();
            (read != word).then_some((start, read))
        };
        let tried = if unique_prefix < MIN_PREFIX { MAX_STARTS } else { 0 };
        Self {
            size: list.size(),
            bits_per_word: (list.size() as f64).log2(),
            shortest: lengths().min().unwrap_or(0),
            longest: lengths().max().unwrap_or(0),
            mean_length: lengths().sum::<usize>() as f64 / list.size() as f64,
            unique_prefix,
            misread: list.words().take(tried).find_map(misread),
            prefixes: neighbours
                .filter(|(a, b)| b.0.starts_with(&a.0))
                .map(|(a, b)| [a.1, b.1])
                .collect(),
            distance,
            closest: pairs.into_iter().flatten().map(|(a, b)| [sorted[a].1, sorted[b].1]).collect(),
        }
    }
}

/// How many random digests it takes for two to share a name of so many bits more often than not.
pub(crate) fn likely_collision(bits: f64) -> f64 {
    ((2.0 * std::f64::consts::LN_2).sqrt() * (bits / 2.0).exp2() + 0.27).ceil()
}
