//! Lists in other languages and scripts, as people save them and type their words.

use std::cell::Cell;
use std::ops::Range;

use sayhash::error::ReadError;
use sayhash::lists::{Lists, Loaded, Source, Wordlist};
use sayhash::schemes::Scheme;
use sayhash_parse::words::{Vocabulary, read_words};

/// `words`, and enough others to make a list.
fn filled(words: &str) -> String {
    (10..26).fold(words.replace(' ', "\n"), |text, at| format!("{text}\n{at}{at}{at}"))
}

fn load(content: impl Into<Vec<u8>>) -> Result<Loaded, String> {
    let lists = Lists::new().scheme(Scheme::Clear).wordlist(Source::text("list.txt", content));
    lists.load().map_err(|error| error.to_string())
}

fn read(words: &str, typed: &str) -> Result<String, ReadError> {
    let count = typed.split([' ', '-']).count();
    load(filled(words)).unwrap().namer().words(count).read(typed).map(|phrase| phrase.to_string())
}

#[test]
fn the_best_rank_with_a_match_decides() {
    for (words, typed, expected) in [
        ("act action actor", "act", "act"),
        ("act action actor", "acti", "action"),
        ("act action actor", "ACTO", "actor"),
        ("act action actor", "actoin", "action"),
        ("ábaco abeja", "abaco", "ábaco"),
        ("ábaco abeja", "A\u{301}BACO", "ábaco"),
        ("ábaco abeja", "abac", "ábaco"),
        ("papa papá", "PAPA", "papa"),
        ("papa papá", "papa\u{301}", "papá"),
        ("élève cœur", "ELEVE", "élève"),
        ("straße weg", "STRASSE", "straße"),
        ("οδός νερό", "ΟΔΟΣ", "οδός"),
        ("kır kir", "kır", "kır"),
        ("kır kir", "kir", "kir"),
        ("kır kir", "KİR", "kir"),
        ("ışık iğne", "IŞIK İĞNE", "ışık-iğne"),
        ("ışık iğne", "isik igne", "ışık-iğne"),
    ] {
        assert_eq!(read(words, typed).as_deref(), Ok(expected), "{typed} among {words}");
    }
}

#[test]
fn a_tie_within_a_rank_is_ambiguous() {
    for (words, typed) in
        [("côte côté", "cote"), ("action active", "acti"), ("batch catch", "hatch")]
    {
        assert!(
            matches!(read(words, typed), Err(ReadError::Ambiguous { .. })),
            "{typed} among {words}"
        );
    }
}

#[test]
fn a_joiner_is_kept_where_the_spelling_needs_it() {
    let persian = "می\u{200c}خواهم";
    let sinhala = "ශ්\u{200d}රී";
    for word in [
        persian,
        sinhala,
        "क्\u{200c}ष",
        "👩\u{200d}🚀",
        "❤\u{fe0f}",
        "🏳\u{fe0f}\u{200d}🌈",
        "1\u{fe0f}\u{20e3}",
    ] {
        let loaded = load(filled(word)).unwrap();
        assert_eq!(loaded.namer().words(1).humanize("0000").unwrap(), word);
        assert_eq!(read(word, word).as_deref(), Ok(word));
    }
    assert_eq!(read(persian, "میخواهم").as_deref(), Ok(persian));
    for stray in [
        "ot\u{200d}ter",
        "ot\u{200c}ter",
        "otter\u{fe0f}",
        "\u{200c}می",
        "👩\u{200d}",
        "ot\u{200b}ter",
    ] {
        assert!(load(filled(stray)).unwrap_err().starts_with("list.txt:1:"), "{stray:?}");
    }
    for pair in [format!("{persian} میخواهم"), "❤\u{fe0f} ❤".into()] {
        assert!(load(filled(&pair)).unwrap_err().starts_with("list.txt:2:"), "{pair:?}");
    }
}

#[test]
fn utf16_needs_its_mark_in_any_script() {
    for first in ['а', 'α', 'ب', 'क', 'あ', '一', '上', '가', '😀'] {
        let words: Vec<String> =
            (first..).take(16).map(|letter| [first, letter].iter().collect()).collect();
        let Ok(plain) = load(words.join("\n")) else { panic!("{words:?}") };
        for ending in ["\n", "\r\n"] {
            let units: Vec<u16> = words.join(ending).encode_utf16().collect();
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes = Vec::from_iter(units.iter().flat_map(|&unit| order(unit)));
                let refusal = load(bytes.clone()).unwrap_err();
                assert!(refusal.contains("save it as UTF-8"), "{refusal}");
                let loaded = load([&order(0xfeff), &bytes[..]].concat()).unwrap();
                assert_eq!(loaded.namer().humanize("05af"), plain.namer().humanize("05af"));
            }
        }
    }
}

#[test]
fn a_header_is_skipped_and_a_mistyped_first_pair_is_not() {
    let name = |pairs: &str| {
        let loaded = Lists::new().words(2).substitutions(Source::text("swap.csv", pairs)).load();
        loaded
            .map(|it| it.namer().humanize("35e6").unwrap().to_string())
            .map_err(|it| it.to_string())
    };
    for pairs in [
        "old,new\nundress,unwind",
        "From;To\r\nundress;unwind",
        "\"Old\"\t\"New\"\nundress\tunwind",
    ] {
        assert_eq!(name(pairs).as_deref(), Ok("double-unwind"), "{pairs}");
    }
    assert!(name("undres,unwind").unwrap_err().starts_with("swap.csv:1:"));
    assert!(name("undress,unwind\nold,new").unwrap_err().starts_with("swap.csv:2:"));

    let lists = Lists::new()
        .scheme(Scheme::Clear)
        .words(1)
        .wordlist(Source::text("list.txt", filled("old")));
    let loaded = lists.substitutions(Source::text("swap.csv", "old,new")).load().unwrap();
    assert_eq!(loaded.namer().humanize("0000").unwrap(), "new");
}

#[test]
fn a_non_joiner_is_kept_wherever_uax_31_has_one() {
    use unicode_joining_type::JoiningType::{DualJoining, LeftJoining, RightJoining, Transparent};

    let mut count = 0;
    for c in char::MIN..=char::MAX {
        let word = match unicode_joining_type::get_joining_type(c) {
            DualJoining => format!("{c}\u{200c}{c}"),
            LeftJoining => format!("{c}\u{200c}ب"),
            RightJoining => format!("ب\u{200c}{c}"),
            // Some of these are invisible, and are refused for their own sake.
            Transparent if load(filled(&format!("ب{c}ب"))).is_ok() => format!("ب{c}\u{200c}{c}ب"),
            _ => continue,
        };
        assert!(load(filled(&word)).is_ok(), "{word:?}");
        count += 1;
    }
    assert!(count > 2000, "{count}");
    for stray in ["é\u{200c}é", "ب\u{200c}t", "بo\u{301}\u{200c}ب", "ж\u{200c}ж"] {
        assert!(load(filled(stray)).is_err(), "{stray:?}");
    }
}

/// A list that counts how often a spelling is asked for, which a search does for every word.
#[derive(Clone, Copy)]
struct Counted<'a>(Wordlist<'a>, &'a Cell<usize>);

impl Vocabulary for Counted<'_> {
    fn spelling(&self, number: usize) -> &str {
        self.1.set(self.1.get() + 1);
        self.0.spelling(number)
    }
    fn retired(&self) -> Range<usize> {
        self.0.retired()
    }
    fn longest_spelling(&self) -> usize {
        self.0.longest_spelling()
    }
    fn number_of(&self, word: &str) -> Option<usize> {
        self.0.number_of(word)
    }
    fn index_for(&self, number: usize) -> usize {
        self.0.index_for(number)
    }
    fn punctuation(&self) -> [u32; 2] {
        self.0.punctuation()
    }
}

#[test]
fn a_decomposed_word_is_looked_up_and_not_searched_for() {
    let (loaded, asked) = (load(filled("가격 việt")).unwrap(), Cell::new(0));
    let lists = [Counted(sayhash_codegen::internal::wordlist(&loaded).unwrap(), &asked)];
    let (typed, mut read) =
        ("\u{1100}\u{1161}\u{1100}\u{1167}\u{11a8} VIE\u{323}\u{302}T", Vec::new());
    read_words(typed, "-", &lists, 64, |it| read.push((it.number, it.is_guessed))).unwrap();
    assert_eq!(read, [(0, false), (1, false)]);
    assert!(asked.get() <= 2, "{} spellings of 18", asked.get());
}
