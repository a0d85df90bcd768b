//! A blocklist against brute force over all the names of small lists.

use std::collections::HashSet;

use sayhash::lists::{Case, Lists, Source};
use sayhash::schemes::Scheme;

const SEPARATORS: [&str; 8] = ["", "-", "_", " ", "a", "Ab", " -  ", "ß"];
const CASES: [Option<Case>; 4] = [None, Some(Case::Lower), Some(Case::Upper), Some(Case::Title)];

/// 16 different words of up to three letters, so that many texts have several splits.
fn small_list(random: &mut fastrand::Rng) -> Vec<String> {
    let mut words = Vec::new();
    while words.len() < 16 {
        let letters =
            (0..random.usize(1..=3)).map(|_| random.choice(['a', 'b', 'c', 'é']).unwrap());
        let word = String::from_iter(letters);
        if !words.contains(&word) {
            words.push(word);
        }
    }
    words
}

/// Every run of whole words in every name of `count` words.
fn all_runs(lists: &[Vec<String>], count: usize) -> Vec<Vec<&str>> {
    let mut runs = HashSet::new();
    for number in 0..16usize.pow(count as u32) {
        let word = |place: usize| lists[place % lists.len()][number >> (4 * place) & 15].as_str();
        let name: Vec<_> = (0..count).map(word).collect();
        runs.extend((1..=count).flat_map(|len| name.windows(len)).map(<[_]>::to_vec));
    }
    runs.into_iter().collect()
}

#[test]
fn an_entry_is_refused_just_when_some_name_shows_it() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut verdicts = [0, 0];
    for round in 0..96 {
        let (separator, case) = (SEPARATORS[round % 8], CASES[round / 8 % 4]);
        let lists: Vec<_> = (0..random.usize(1..=3)).map(|_| small_list(&mut random)).collect();
        let count = random.usize(1..=if round % 3 == 0 { 4 } else { 3 });
        let shown: HashSet<_> =
            all_runs(&lists, count).iter().map(|run| run.join(separator)).collect();
        let json = |words: &[String]| Source::text("list", serde_json::to_string(words).unwrap());
        let base = Lists::new().scheme(Scheme::Clear).words(count).separator(separator);
        let base = case.into_iter().fold(base, Lists::case);
        let base = base.wordlists(lists.iter().map(|words| json(words)));

        for _ in 0..40 {
            // Words of any list in any order, and up to one too many of them.
            let length = random.usize(1..=count + 1);
            let words = (0..length)
                .map(|_| lists[random.usize(..lists.len())][random.usize(..16)].as_str());
            let entry = words.collect::<Vec<_>>().join(separator);
            let is_shown = shown.contains(&entry);
            let typed =
                if entry.contains('ß') || random.bool() { entry } else { entry.to_uppercase() };
            // These lists often have other problems, which come after those of the blocklist.
            let outcome = base.clone().blocklist(json(std::slice::from_ref(&typed))).load();
            let is_refused = outcome.is_err_and(|error| error.to_string().contains("is blocked"));
            assert_eq!(
                is_refused, is_shown,
                "{typed:?} in {count} of {lists:?}, {separator:?}, {case:?}"
            );
            verdicts[usize::from(is_shown)] += 1;
        }
    }
    assert!(verdicts.iter().all(|&times| times > 1000), "{verdicts:?}");
}

#[test]
fn three_words_of_the_built_in_lists_are_found_without_a_separator() {
    let load = |entry: &str, words| {
        let pet = Lists::new().scheme(Scheme::Pet).separator("").words(words);
        pet.blocklist(Source::text("never.txt", entry)).load()
    };
    let refusal = load("BraveOtter236", 3).unwrap_err().to_string();
    for word in ["\"brave\" (line", "\"otter\" (line", "\"236\" (line"] {
        assert!(refusal.contains(word), "{refusal}");
    }
    assert!(load("brave otter236", 3).is_err());
    assert!(load("braveotter236", 2).is_ok());
    assert!(load("otter236brave", 3).is_ok());
    assert!(load("otter236brave", 4).is_err());
}

#[test]
fn one_warning_counts_the_pairs_that_hide_an_entry_across_their_join() {
    let lists = |scheme| {
        let never = Source::text("never.txt", "arse\nrse\nearse\nitch\ntoad1\nyell");
        Lists::new().scheme(scheme).separator("").blocklist(never)
    };
    let clear = include_str!("../../../data/clear.txt");
    let [adjectives, animals, numbers] = [
        include_str!("../../../data/pet-adjectives.txt"),
        include_str!("../../../data/pet-animals.txt"),
        include_str!("../../../data/pet-numbers.txt"),
    ];
    let hides = |first: &str, second: &str| {
        ["arse", "earse", "itch", "toad1", "yell"].iter().any(|entry| {
            let mut halves = (1..entry.len()).map(|at| entry.split_at(at));
            halves.any(|(start, rest)| first.ends_with(start) && second.starts_with(rest))
        })
    };
    let count = |firsts: &str, seconds: &str| -> usize {
        firsts.lines().map(|first| seconds.lines().filter(|it| hides(first, it)).count()).sum()
    };
    for (lists, pairs) in [
        (lists(Scheme::Clear), count(clear, clear)),
        (lists(Scheme::Pet), count(adjectives, animals) + count(animals, numbers)),
        (lists(Scheme::Pet).words(2), count(adjectives, animals)),
    ] {
        let loaded = lists.load().unwrap();
        let [warning] = loaded.warnings() else { panic!("{:?}", loaded.warnings()) };
        assert!(warning.message().contains(&format!(" in {pairs} pairs ")), "{pairs}: {warning}");
    }
    let clear = lists(Scheme::Clear);
    for quiet in [clear.clone().case(Case::Title), clear.clone().separator("-"), clear.words(1)] {
        assert_eq!(quiet.load().unwrap().warnings(), []);
    }
}

#[test]
fn the_count_of_such_pairs_has_a_bound() {
    // Each of the 4,096 words ends in the `x` that each of as many entries begins with.
    let words = super::filler(4096);
    let never = Source::text("never.txt", words.replace('x', "").replace('w', "xw"));
    let loaded = super::clear(words).separator("").blocklist(never).load().unwrap();
    assert!(loaded.warnings()[0].message().contains("in at least "), "{:?}", loaded.warnings());
}

#[test]
fn an_entry_that_differs_from_a_word_only_in_accents_gets_a_warning() {
    let warnings = |word: &str, entry: &str, pairs: &str| {
        let lists = super::clear(format!("{word}\n{}", super::filler(15)));
        let lists = lists.blocklist(Source::text("never.txt", entry));
        let lists =
            if pairs.is_empty() { lists } else { lists.substitutions(Source::text("swap", pairs)) };
        Vec::from_iter(lists.load().unwrap().warnings().iter().map(ToString::to_string))
    };
    for (word, entry) in [("víctima", "victima"), ("victima", "VI\u{301}CTIMA"), ("שָׁלוֹם", "שלום")]
    {
        let [warning] = &warnings(word, entry, "")[..] else { panic!("{word}") };
        assert!(
            warning.starts_with("never.txt:1: ") && warning.contains("only in accents"),
            "{warning}"
        );
    }
    assert_eq!(warnings("víctima", "victima", "víctima,otra"), [""; 0]);
    // A voicing mark makes another letter, to reading too.
    assert_eq!(warnings("がす", "かす", ""), [""; 0]);
}
