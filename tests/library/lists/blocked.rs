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

fn refusal(lists: Lists, entries: &str) -> String {
    let outcome = lists.blocklist(Source::text("never.txt", entries)).load();
    outcome.err().map(|error| error.to_string()).unwrap_or_default()
}

#[test]
fn an_entry_across_the_join_of_words_is_refused() {
    let joined = Lists::new().scheme(Scheme::Clear).separator("");
    let error = refusal(joined.clone(), "itarsed");
    assert!(
        error.contains("across the join of \"guitar\"") && error.contains("\"sedan\""),
        "{error}"
    );
    assert!(refusal(joined.clone(), "arse").contains("across the join"));
    assert_eq!(refusal(joined.clone(), "rse"), "");
    for apart in [joined.clone().case(Case::Title), joined.clone().separator("-"), joined.words(1)]
    {
        assert_eq!(refusal(apart, "arse"), "");
    }
    let pet = Lists::new().scheme(Scheme::Pet).separator("");
    assert!(refusal(pet.clone(), "veotter2").contains("\"otter\""));
    assert_eq!(refusal(pet.words(2), "veotter2"), "");
    let chinese = super::clear(format!("大傻\n瓜子\n{}", super::filler(14))).separator("");
    assert!(refusal(chinese, "傻瓜").contains("across the join"));
}

#[test]
fn an_odd_entry_is_refused_just_if_a_name_shows_what_it_means() {
    let [pet, regidi] = [Scheme::Pet, Scheme::Regidi].map(|it| Lists::new().scheme(it));
    for form in ["@*", "*@*", "'@'", "“@”", "%@%", "^@$", "\\b@\\b", "**@**", "(@)", "@."] {
        let entries =
            |word| format!("{:?}", [form.replace('@', word), "s&m".into(), "f*ck".into()]);
        assert!(refusal(pet.clone(), &entries("otter")).contains("show \"otter\""), "{form}");
        assert!(
            refusal(regidi.clone(), &entries("potato")).contains("the name \"potato\""),
            "{form}"
        );
        assert_eq!(refusal(pet.clone(), &entries("kelpie")), "", "{form}");
        assert_eq!(refusal(regidi.clone(), &entries("qqq")), "", "{form}");
    }
    for entry in ["ötter", "ＯＴＴＥＲ", "brave_otter", "brave.otter*"] {
        assert!(refusal(pet.clone(), entry).contains("\"otter\""), "{entry}");
    }
    assert_eq!(refusal(pet, "ott*\n$otter\notter$\not*er\notter**\notter+"), "");
    assert_eq!(refusal(regidi, "pötato\npotato"), "");
}

#[test]
fn an_entry_that_is_a_word_but_for_accents_is_refused() {
    let with = |word: &str| super::clear(format!("{word}\n{}", super::filler(15)));
    for (word, entry) in [("víctima", "victima"), ("victima", "VI\u{301}CTIMA"), ("שָׁלוֹם", "שלום")]
    {
        assert!(refusal(with(word), entry).starts_with("never.txt:1: "), "{word}");
    }
    let replaced = with("víctima").substitutions(Source::text("swap", "víctima,otra"));
    assert_eq!(refusal(replaced, "victima"), "");
    // Other accents make another word, and a voicing mark another letter.
    assert_eq!(refusal(with("các"), "cặc"), "");
    assert_eq!(refusal(with("がす"), "かす"), "");
}

#[test]
fn a_path_is_no_entry() {
    for scheme in [Scheme::Pet, Scheme::Regidi] {
        let lists = Lists::new().scheme(scheme);
        for path in ["rude.txt", "NEVER.CSV", "../never", "words/never", "my words.json"] {
            assert!(refusal(lists.clone(), path).contains("looks like a path"), "{path}");
        }
        assert_eq!(refusal(lists.clone(), "sh/t\ns/m\nb.s.\nxxx.com"), "");
        assert_eq!(refusal(lists, &format!("him/her\n{}", super::filler(20))), "");
    }
}
