//! The old word of a substitution still reads, as the word that replaced it.

use sayhash::error::ReadError;
use sayhash::lists::{Case, Lists, Source};
use sayhash::schemes::Scheme;
use sayhash::{Namer, namer, wordlist};

use super::{clear, filler};

fn swapped(lists: Lists, pairs: &str) -> Lists {
    lists.substitutions(Source::text("swap.txt", pairs))
}

fn pet(pairs: &str) -> Lists {
    swapped(Lists::new().scheme(Scheme::Pet), pairs)
}

/// The name that `typed` is read as.
fn read(lists: &Lists, typed: &str) -> String {
    let loaded = lists.load().unwrap();
    let mut readings = (1..=4).filter_map(|words| loaded.namer().words(words).read(typed).ok());
    readings.next().unwrap().to_string()
}

#[test]
fn a_retired_word_reads_with_the_usual_forgiveness() {
    const COMPILED: Namer =
        namer!(scheme = "pet", substitutions = "tests/library/samples/otter.txt");
    let loaded = pet("otter,kelpie").load().unwrap();
    for namer in [COMPILED, loaded.namer()] {
        assert_eq!(namer.humanize("15af88").unwrap(), "brave-kelpie-236");
        for word in ["otter", "OTTER", "otte", "otetr", "ótter"] {
            let typed = format!("brave {word} 236");
            let phrase = namer.read(&typed).unwrap();
            assert_eq!(phrase.to_string(), "brave-kelpie-236");
            assert_eq!(phrase.hex().to_string(), "15af88");
            let told = phrase.corrections().map(|it| (it.position, it.typed, it.word, it.retired));
            assert_eq!(Vec::from_iter(told), [(2, word, "kelpie", Some("otter"))]);
        }
        assert_eq!(namer.read("brave-kelpie-236").unwrap().corrections().count(), 0);
        assert!(matches!(namer.read("otter-brave"), Err(ReadError::Misplaced { list: 2, .. })));
    }
}

#[test]
fn no_retired_word_is_taken_for_its_neighbour() {
    assert_eq!(read(&pet("lion,quoll"), "brave-lion-236"), "brave-quoll-236");
    for (index, word) in include_str!("../../../data/classic.txt").lines().enumerate() {
        for scheme in [Scheme::Classic, Scheme::Humanhash3] {
            let lists = swapped(Lists::new().scheme(scheme), &format!("{word},qqq"));
            let hex = lists.load().unwrap().namer().words(1).read(word).unwrap().hex();
            assert_eq!(hex.as_bytes(), [index as u8], "{word}");
        }
    }
}

#[test]
fn a_typo_between_two_words_is_a_tie_unless_one_replaced_the_other() {
    let lists =
        swapped(clear(format!("cold\ncola\ncolour\n{}", filler(16))), "cold,icy\ncolour,color");
    let loaded = lists.load().unwrap();
    assert!(matches!(loaded.namer().read("colt"), Err(ReadError::Ambiguous { .. })));
    assert_eq!(read(&lists, "colur"), "color");
}

#[test]
fn a_retired_word_is_no_word_of_the_list() {
    let list = wordlist!(substitutions = "examples/words/swap.txt", blocklist = ["undress"]);
    assert_eq!((list.size(), list.index_of("undress")), (256, None));
    assert!(list.words().all(|word| word != "undress"));

    // Nor does it count against the length of a name.
    let long = "x".repeat(200);
    let lists = swapped(clear(format!("{long}\n{}", filler(15))), &format!("{long},short"));
    let loaded = lists.max_length(31).load().unwrap();
    assert_eq!(loaded.namer().humanize("0000").unwrap(), "short-short-short-short");
    assert_eq!(loaded.namer().words(1).read(&long).unwrap().to_string(), "short");
}

#[test]
fn a_replacement_is_retired_in_its_turn_in_any_order() {
    for pairs in ["otter,kelpie\nkelpie,quoll", "kelpie,quoll\notter,kelpie"] {
        assert_eq!(
            pet(pairs).load().unwrap().namer().humanize("15af88").unwrap(),
            "brave-quoll-236"
        );
        for word in ["otter", "kelpie", "quoll"] {
            assert_eq!(read(&pet(pairs), &format!("brave-{word}-236")), "brave-quoll-236");
        }
    }
}

#[test]
fn a_word_never_comes_back() {
    for (pairs, cause) in [
        ("otter,kelpie\nkelpie,otter", "go in a circle"),
        ("otter,kelpie\nkelpie,quoll\nquoll,kelpie", "go in a circle"),
        ("kelpie,quoll\nquoll,kelpie", "is not in any wordlist"),
        ("otter,kelpie\nlion,otter", "already on line"),
        ("lion,otter\notter,kelpie", "already on line"),
        ("otter,kelpie\nkelpie,quoll\nlion,kelpie", "already on line"),
        ("lion,kelpie\notter,kelpie\nkelpie,quoll", "already on line"),
    ] {
        let error = pet(pairs).load().unwrap_err().to_string();
        assert!(error.contains(cause), "{pairs}: {error}");
    }
}

#[test]
fn a_pair_for_a_word_of_another_list_stays_with_that_list() {
    for (pairs, name) in [
        ("otter,brave\nbrave,gutsy", "gutsy-brave-236"),
        ("otter,brave\nbrave,otter", "otter-brave-236"),
    ] {
        assert_eq!(pet(pairs).load().unwrap().namer().humanize("15af88").unwrap(), name);
        assert_eq!(read(&pet(pairs), "brave-otter-236"), name);
        assert_eq!(read(&pet(pairs), name), name);
    }
}

#[test]
fn retired_words_are_found_in_a_run() {
    for (case, typed) in [(Case::Lower, "braveotter236"), (Case::Title, "BraveOtter236")] {
        let loaded = pet("otter,kelpie\nbrave,gutsy").case(case).separator("").load().unwrap();
        let phrase = loaded.namer().read(typed).unwrap();
        assert_eq!(phrase.hex().to_string(), "15af88");
        let told = Vec::from_iter(phrase.corrections().map(|it| (it.position, it.typed)));
        assert_eq!(told, [(1, &typed[..5]), (2, &typed[5..10])]);
    }
}

#[test]
fn a_retired_word_does_not_spoil_a_run_of_current_ones() {
    let words =
        |first: &str| clear(format!("{first}\nflower\nsunflower\n{}", filler(13))).separator("");
    // The pair mends a list that could not be split.
    let mended = swapped(words("sun"), "sunflower,daisy").load().unwrap();
    assert_eq!(mended.warnings(), []);
    assert_eq!(mended.namer().words(2).read("sunflower").unwrap().hex().to_string(), "01");

    // Here the pairs bring the doubt, and the names of before are at stake.
    let pairs = "rose,sun\nsunflower,daisy";
    let doubtful = swapped(words("rose"), pairs).load().unwrap();
    assert!(doubtful.warnings()[0].message().contains("may be read as another"));
    assert_eq!(doubtful.namer().words(2).read("SUNFLOWER").unwrap().hex().to_string(), "01");

    let titled = swapped(words("rose"), pairs).case(Case::Title).load().unwrap();
    assert_eq!(titled.warnings(), []);
    let hex = |typed| titled.namer().words(2).read(typed).unwrap().hex().to_string();
    assert_eq!([hex("SunFlower"), hex("SunflowerRose")], ["01", "20"]);
}

#[test]
fn a_hyphen_in_a_retired_word_parts_other_words_as_before() {
    let words = clear(format!("drop\ndown\ndrop-down\nelk\n{}", filler(12))).separator(" ");
    let lists = swapped(words, "drop-down,menu");
    assert_eq!(read(&lists, "Drop-Down elk"), "menu elk");
    assert_eq!(read(&lists, "elk-menu-down"), "elk menu down");
}

#[test]
fn every_word_of_the_longest_list_can_be_retired() {
    let pairs: String = (0..65_536).map(|n| format!("w{n:05}x,n{n:05}y\n")).collect();
    let lists = swapped(clear(filler(65_536)), &pairs);
    assert_eq!(read(&lists, "w65535x n65534y w00000x"), "n65535y-n65534y-n00000y");
}

#[test]
fn substitutions_may_be_a_json_object() {
    let pin = |pairs: &str| pet(pairs).load().unwrap().pin().map(str::to_owned);
    for object in [
        r#"{"otter":"kelpie","brave":"héroïque"}"#,
        "\u{feff}{\r\n  \"otter\" : \"kelpie\", // why\r\n  \"brave\":\n\"h\\u00e9ro\\u00efque\",\r\n};",
    ] {
        assert_eq!(read(&pet(object), "brave-otter-236"), "héroïque-kelpie-236");
        assert_eq!(pin(object), pin("otter,kelpie\nbrave,héroïque"));
    }
    assert!(pet("{ }").load().unwrap().warnings()[0].message().contains("empty"));
    for (object, line, cause) in [
        ("{\"old\": \"new\"}", 1, "\"old\" is not in any wordlist"),
        ("{\"otter\": \"a\",\n\"Otter\": \"b\"}", 2, "already replaced on line 1"),
        ("{\"otter\": \"a\",\n\"lion\": null}", 2, "as a string in double quotes"),
        ("{\"otter\": \"a\",\n\"lion\" \"b\"}", 2, "put a `:`"),
        ("{\"otter\": \"a\"\n\"lion\": \"b\"}", 2, "put a `,`"),
        ("{\"otter\": \"a\",\n", 2, "no closing `}`"),
        ("{\"otter\": \"a\"}\n{\"lion\": \"b\"}", 2, "follows its closing `}`"),
        ("{\"otter\": \"\"}", 1, "the word is empty"),
    ] {
        let error = pet(object).load().unwrap_err();
        let [problem] = error.problems() else { panic!("{error}") };
        assert!(problem.line() == Some(line) && problem.message().contains(cause), "{error}");
    }
}
