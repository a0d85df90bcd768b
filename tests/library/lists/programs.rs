//! Lists as programs and documents keep them.

use proptest::prelude::*;
use sayhash::lists::{Lists, Source};
use sayhash::schemes::Scheme;

use super::{clear, filler, utf16, words_of};
use crate::seeded;

#[test]
fn a_json_array_equals_the_clean_list() {
    let odd = ["word", "café", "🦦", "[", "]", "#", "a,b", "\"", "\\", "1.", "'n'", "//"];
    let filler = filler(16);
    let words: Vec<_> = odd.into_iter().chain(filler.lines()).collect();
    let pretty = serde_json::to_string_pretty(&words).unwrap();
    let forms = [
        serde_json::to_string(&words).unwrap().into_bytes(),
        pretty.replace('é', "\\u00E9").replace('🦦', "\\ud83e\\udda6").into_bytes(),
        pretty.replace('é', "e\\u0301").replace('/', "\\/").replace("  ", "\u{a0}").into_bytes(),
        format!("\u{feff}{}\r\n\x1a", pretty.replace('\n', "\r\n")).into_bytes(),
        format!("# mine\n{};", pretty.replace("\n]", ", // last\n]")).into_bytes(),
        utf16(&format!("\u{feff}{pretty}"), u16::to_le_bytes),
        format!("/* mine,\r # and yours */{}", pretty.replace("\",\n", "\t\", # why\r"))
            .into_bytes(),
    ];
    for form in forms {
        assert_eq!(words_of(clear(&*form)), words, "{}", String::from_utf8_lossy(&form));
    }
    let never = Source::text("never.json", r#"["tomato", "potato"]"#);
    let loaded = Lists::new().scheme(Scheme::Regidi).blocklist(never).load().unwrap();
    assert_ne!(loaded.namer().humanize("1df97").unwrap(), "potato");
}

/// `words` as programs and documents hold them.
fn cut_forms(words: &[&str]) -> Vec<String> {
    let entries = "'@', '@' `@` “@” «@» u'@', b\"@\", \"@\".into(), \"@\\n\" (@) [@] ['@'], [\"@\"], \
        (\"@\"), :@, @: @\\ -~@ *~@ +~@ >~@ •~@ •@ -~\"@\" 1.~`@` **@** _@_ |@| |~@~| <li>@</li> \
        @<br> +@ *@ @\\\\ \"@\\0\" [@](@.html) \"@\":~1, {\"word\":\"@\"}";
    let frames = [
        ("[\n", "\n]"),
        ("[\n", ""),
        ("", "\n];"),
        ("{\n", "\n};"),
        ("words=(\n", "\n)"),
        ("WORDS = [\n", "\n]"),
        ("WORDS = [", "]"),
        ("&[\n", "\n]"),
        ("%w[\n", "\n].freeze"),
        ("{\n\"words\":[\n", "\n]\n}"),
        ("[", "]"),
        ("```\n", "\n```"),
        ("Animals\n```text\n", "\n```\nEnd"),
        ("~~~\n", "\n~~~"),
        ("\"\"\"\n", "\n\"\"\".split()"),
        ("'''", "'''"),
        ("`\n", "\n`"),
        ("---\n", ""),
        ("Animals\n=======\n", ""),
        ("//animals\n", ""),
        ("WORDS=<<EOF\n", "\nEOF"),
        ("[animals]\n", ""),
        ("animals:\n", ""),
        ("**Animals**\n", ""),
        ("", "\n…"),
        ("<pre>\n", "\n</pre>"),
    ];
    let body = |entry: &str| {
        let lines: Vec<_> = words.iter().map(|word| entry.replace('@', word)).collect();
        lines.join("\n").replace('~', " ")
    };
    let framed = |body: String| frames.map(|(before, after)| format!("{before}{body}{after}"));
    let framed = ["@", "\"@\",", "'@',"].map(body).into_iter().flat_map(framed);
    entries.split(' ').map(body).chain(framed).collect()
}

#[test]
fn a_list_cut_from_code_is_the_clean_one_or_an_error_with_a_line() {
    let (latin, greek) = (filler(16).replace('0', "o"), filler(16).replace(['w', 'x'], "λ"));
    for words in [&latin, &greek].map(|text| text.lines().collect::<Vec<_>>()) {
        for form in cut_forms(&words) {
            // The default separator would refuse a `-` by itself.
            let lists = clear(&*form).separator("/");
            match lists.load() {
                Ok(_) => assert_eq!(words_of(lists), words, "{form}"),
                Err(error) => assert!(error.problems()[0].line().is_some(), "{form}\n{error}"),
            }
        }
    }
}

#[test]
fn a_blocklist_cut_from_code_loses_no_entry() {
    let words = ["undress", "nuts", "hot"];
    for form in cut_forms(&words) {
        let error =
            Lists::new().blocklist(Source::text("never.txt", &*form)).load().expect_err(&form);
        let blocked = error.to_string().matches("is blocked").count();
        assert!(blocked == 0 || blocked == words.len(), "{form}\n{error}");
    }
}

#[test]
fn punctuation_and_other_scripts_are_words() {
    let diceware = "a&p a's ! !! \" $ $$ % & ( () (c) ) * ** *** + - -- --- ... :( :-) = == ? @";
    let ascii: Vec<_> = ('!'..='~').filter(|c| !"#,;".contains(*c) && !c.is_lowercase()).collect();
    let ascii: String = ascii.iter().flat_map(|&c| [c, ' ']).collect();
    let lists = [
        diceware,
        &ascii,
        "[ ] { } ( ) < > ! ? * + = % & @",
        "[ \" ] a b c d e f g h i j k ! ? *",
        "😀 🐶 👍🏽 ❤️ 1️⃣ *️⃣ 🇳🇴 👩‍🚀 • ▪ © ‼ ➕ ➖ 〰 〽",
        "(^_^) (T_T) (o_o) (>_<) (-_-) (*_*) ('o') (^o^) (x_x) (・ω・) (¬_¬) (._.) :) :( :D (╯°□°）╯",
        ":a: :b: :cat: :dog: :e: :f: :g: :h: :i: :j: :k: :l: :m: :n: :o: :p:",
        "'tis 'n' o'clock l'eau ʻokina qa'pla' bog` צה\"ל c++ .net \\nu \\xi f(x) a b :(",
        "猫 犬 鳥 「魚」 собака кіт γάτα قطة חתול बिल्ली แมว 고양이 ねこ イヌ კატა ድመት",
    ];
    for list in lists {
        let words: Vec<_> = list.split_whitespace().collect();
        let numbered = words.iter().zip(11111..).map(|(word, dice)| format!("{dice}\t{word}\n"));
        for text in [words.join("\n"), numbered.collect()] {
            let lists = clear(text).separator(" ");
            assert_eq!(lists.load().unwrap().warnings(), []);
            assert_eq!(words_of(lists), words);
        }
    }
    let fenced = clear(format!("```\n{}\n```", diceware.replace(' ', "\n"))).separator(" ");
    assert_eq!(fenced.load().unwrap_err().problems().len(), 2);
    let pairs = Source::text("swap.txt", "undress,[removed]\nnuts,***");
    assert!(words_of(Lists::new().substitutions(pairs)).contains(&"***".into()));
}

#[test]
fn a_full_list_may_have_a_word_that_looks_like_markup() {
    let classic = include_str!("../../../data/classic.txt");
    for (old, new) in [("undress", "***"), ("nuts", "..."), ("hot", "<none>"), ("ack", "[none]")] {
        let text = classic.replacen(&format!("{old}\n"), &format!("{new}\n"), 1);
        let lists = Lists::new().wordlist(Source::text("words.txt", &*text));
        assert_eq!(words_of(lists), text.lines().collect::<Vec<_>>());
    }
    assert_eq!(words_of(clear(format!("# no title:\n[none]\n{}", filler(16))))[0], "[none]");
}

proptest! {
    #![proptest_config(seeded::cases(1000))]

    #[test]
    fn json_strings_agree_with_serde_json(
        string in r#"([a/é🦦"]|\\["\\/bnux]|\\u(00e9|0041|d83e|DDA6|\+041|00)|\\ud83e\\udda6){1,5}"#,
    ) {
        let text = format!("[{}\"<{string}>\"]", filler(16).replace('w', "\"w").replace('\n', "\","));
        let expected = serde_json::from_str::<Vec<String>>(&text).ok();
        let expected = expected.filter(|words| !words[16].contains(char::is_control));
        prop_assert_eq!(clear(&*text).load().is_ok().then(|| words_of(clear(&*text))), expected);
    }
}
