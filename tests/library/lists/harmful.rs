//! Lists that build and may do harm get a warning, and a mistaken option is told what was meant.

use sayhash::error::ReadError;
use sayhash::lists::{Lists, Source};
use sayhash::schemes::Scheme;
use sayhash_codegen::internal::{ListOptions, inline, load};

use super::{clear, filler};

fn warnings(lists: Lists) -> String {
    lists.load().unwrap().warnings().iter().map(|it| format!("{it}\n")).collect()
}

fn swap(pairs: &str) -> Source {
    Source::text("swap.txt", pairs)
}

#[test]
fn a_line_with_two_fields() {
    for line in ["gri=gümüş", "gri|gümüş", "walk/SDG", "gri:grey", "gri=>gümüş", "灰=銀"]
    {
        let lists = clear(format!("{}{line}\n", filler(15)));
        assert!(
            warnings(lists.clone())
                .starts_with(&format!("words.txt:16: \"{line}\" looks like two"))
        );
        assert_eq!(lists.load().unwrap().namer().words(1).humanize("f").unwrap(), line);
        assert_eq!(warnings(lists.substitutions(swap(&format!("{{\"{line}\": \"gri\"}}")))), "");
    }
    assert_eq!(warnings(clear(format!("c:a\na=b\n7:eleven\n{}", filler(16)))), "");
}

#[test]
fn a_new_word_that_could_never_be_retired() {
    let warning = warnings(Lists::new().scheme(Scheme::Pet).substitutions(swap("otter,brave")));
    assert!(
        warning.starts_with("swap.txt:1: \"brave\" is also on line 22 of data/pet-adj"),
        "{warning}"
    );
}

#[test]
fn a_new_word_near_the_retired_word_of_another_index() {
    let lists = |pairs| {
        warnings(Lists::new().scheme(Scheme::Clear).min_distance(3).substitutions(swap(pairs)))
    };
    for pairs in
        ["pinnacle,pinnacles\nzinc,pinnaxxe", "pinnacle,qqqq\nzinc,pinnaxxe\npinnaxxe,xxxx"]
    {
        let warning = lists(pairs);
        assert!(warning.contains(":2: \"pinnaxxe\" is 2 edits from \"pinnacle\""), "{warning}");
    }
    assert_eq!(lists("pinnacle,pinnacles"), "");
}

#[test]
fn a_word_that_runs_into_the_separator() {
    let lists = |words: &str, separator| {
        warnings(clear(words.replace(' ', "\n") + "\n" + &filler(16)).separator(separator))
    };
    assert!(lists("a a- b -b", "--").starts_with("words.txt:2: \"a-\" runs into the separator"));
    assert!(lists("lemon", "ono").contains("\"lemon\" runs into"));
    assert_eq!(lists("a b -b", "--") + &lists("hello no", "ono"), "");
}

#[test]
fn a_first_pair_that_is_read_as_a_header() {
    let pet = Lists::new().scheme(Scheme::Pet);
    let chain = warnings(pet.clone().substitutions(swap("find,target\notter,find")));
    assert!(chain.contains("\"find,target\" is read as a header"), "{chain}");
    assert_eq!(warnings(pet.clone().substitutions(swap("otter,find\nfind,target"))), "");
    assert_eq!(warnings(pet.substitutions(swap("old,new\notter,kelpie"))), "");
}

#[test]
fn a_retired_word_is_never_suggested() {
    let loaded = Lists::new().substitutions(swap("cola,soda")).load().unwrap();
    let Err(error @ ReadError::Ambiguous { .. }) = loaded.namer().read("colt") else { panic!() };
    assert!(error.to_string().contains("could be \"cold\" or \"soda\""), "{error}");
}

#[test]
fn text_for_a_path_and_paths_for_words() {
    for text in [include_str!("../../../data/clear.txt"), "[\"a\", \"b\"]"] {
        let error = Lists::new().wordlist(text).load().unwrap_err().to_string();
        assert!(
            error.contains("the text of a list, and not its path") && error.len() < 300,
            "{error}"
        );
    }
    let wordlists = vec![inline(vec![vec!["a.txt".into()], vec!["b.txt".into()]])];
    let error = load(&ListOptions { wordlists, ..ListOptions::default() }).unwrap_err().to_string();
    assert!(error.contains("look like paths") && !error.contains("add"), "{error}");
}
