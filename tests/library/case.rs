//! Letter case, which changes a list before it is validated.

use sayhash::input::Input;
use sayhash::lists::{Case, Error, Lists, Loaded, Source};
use sayhash::schemes::Scheme;
use sayhash::{CLASSIC, Namer, human, namer, wordlist};

const DIGEST: &str = "7528880a986c40e78c38115e640da2a1";

/// A list for `clear` of these words, filled up to 16.
fn list(words: &[&str]) -> Lists {
    let filler = (words.len()..16).map(|at| format!("q{at:x}\n"));
    let text: String = words.iter().map(|word| format!("{word}\n")).chain(filler).collect();
    Lists::new().scheme(Scheme::Clear).wordlist(Source::text("list.txt", text))
}

fn message(outcome: Result<Loaded, Error>) -> String {
    outcome.unwrap_err().to_string()
}

#[test]
fn each_macro_takes_it() {
    assert_eq!(
        human!("15af88", scheme = "pet", case = "title", separator = " "),
        "Brave Otter 236"
    );
    assert_eq!(human!("35e6", words = 2, case = "upper"), "DOUBLE-UNDRESS");
    const SHOWN: Namer = namer!(case = "title", separator = " ");
    assert_eq!(SHOWN.humanize(DIGEST).unwrap(), "Three Georgia Xray Jig");
    assert_eq!(
        namer!(scheme = "pet", case = "upper").humanize("15af88").unwrap(),
        "BRAVE-OTTER-236"
    );
    let swapped = wordlist!(case = "title", substitutions = "examples/words/swap.txt");
    assert_eq!(CLASSIC.wordlist(&swapped).words(2).humanize("35e6").unwrap(), "Double-Unwind");
}

#[test]
fn the_mappings_are_unicodes() {
    // From Python's `str.lower`, `str.upper` and `str.capitalize`.
    let cases = [
        ["McCoy", "mccoy", "MCCOY", "Mccoy"],
        ["straße", "straße", "STRASSE", "Straße"],
        ["ΟΔΟΣ", "οδος", "ΟΔΟΣ", "Οδος"],
        ["ΩΣ", "ως", "ΩΣ", "Ως"],
        ["istanbul", "istanbul", "ISTANBUL", "Istanbul"],
        ["ǆep", "ǆep", "ǄEP", "ǅep"],
        ["ﬁn", "ﬁn", "FIN", "Fin"],
        ["ᾠδή", "ᾠδή", "ὨΙΔΉ", "ᾨδή"],
        ["მზე", "მზე", "ᲛᲖᲔ", "მზე"],
        ["3d", "3d", "3D", "3d"],
    ];
    for (column, case) in [(1, Case::Lower), (2, Case::Upper), (3, Case::Title)] {
        let loaded = list(&cases.map(|row| row[0])).case(case).words(cases.len()).load().unwrap();
        let namer = loaded.namer();
        let words: Vec<_> = namer.each_word(Input::hex("0123456789")).unwrap().collect();
        assert_eq!(words, cases.map(|row| row[column]));
    }
}

#[test]
fn validation_sees_what_will_be_shown() {
    let both = list(&["straße", "strasse"]);
    assert!(both.load().is_ok());
    assert!(message(both.case(Case::Upper).load()).contains("\"STRASSE\" is already on line 1"));

    // The capital of this letter takes three bytes, and the letter two.
    let growing = list(&["ɐɐ"]).words(1).max_length(4);
    assert!(growing.load().is_ok());
    assert!(message(growing.case(Case::Upper).load()).contains("6 bytes long"));

    let blocked = list(&["straße"]).blocklist(Source::text("", "straße")).case(Case::Upper);
    assert!(message(blocked.load()).contains("is blocked"));
    assert!(
        message(Lists::new().scheme(Scheme::Regidi).case(Case::Upper).load()).contains("`case`")
    );
}

#[test]
fn capitals_mark_the_words_where_there_is_no_separator() {
    let joined = list(&["sun", "flower", "sunflower"]).separator("");
    assert!(message(joined.clone().case(Case::Upper).load()).contains("reads the same"));
    let loaded = joined.case(Case::Title).words(2).load().unwrap();
    for (digest, name) in [("01", "SunFlower"), ("21", "SunflowerFlower"), ("20", "SunflowerSun")] {
        assert_eq!(loaded.namer().humanize(digest).unwrap(), name);
        assert_eq!(loaded.namer().read(name).unwrap().hex().to_string(), digest);
    }

    // Digits have no capitals.
    let numbers = list(&["1", "12", "2"]).separator("").case(Case::Title);
    assert!(message(numbers.load()).contains("reads the same"));
}

#[test]
fn every_built_in_scheme_reads_its_joined_names_back() {
    let mut random = fastrand::Rng::with_seed(3);
    for (scheme, bytes) in [(Scheme::Classic, 4), (Scheme::Clear, 5), (Scheme::Pet, 3)] {
        let loaded = Lists::new().scheme(scheme).case(Case::Title).separator("").load().unwrap();
        for _ in 0..300 {
            let digest = &random.u64(..).to_be_bytes()[..bytes];
            let name = loaded.namer().humanize_bytes(digest).unwrap();
            assert_eq!(
                loaded.namer().read(&name).unwrap().hex().to_string(),
                const_hex::encode(digest)
            );
        }
    }
}
