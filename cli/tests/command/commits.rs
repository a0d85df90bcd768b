//! Lists of commits, whose titles may say anything and whose ids may have no letter.

use super::spellings::{WHOLE, names_in, whole};
use super::*;

/// The name at the start of each line of results.
fn names(input: &str) -> Vec<String> {
    let out = sayhash(WHOLE, input).ok();
    out.lines().map(|line| line.split(' ').next().unwrap().into()).collect()
}

#[test]
fn words_after_the_name_of_an_algorithm_are_no_digest() {
    // Each of the first four has just the length and the last letter of a digest in base64.
    for title in [
        "Drop md5-based-password-hashing",
        "Drop MD5-Based-Password-Hashing",
        "Drop md5=based_password_hashing",
        "Move sha1-to-sha256-for-old-checksums",
        "Add sha256-support",
        "Add sha256-i18n",
        "Add sha512-256",
        "Use sha1-dc",
    ] {
        for lead in ["", "* ", "pick "] {
            let line = format!("{lead}fd46b6b {title}");
            assert_eq!(names(&line), [whole("fd46b6b")], "{line}");
            assert_eq!(names_in(&line), [whole("fd46b6b")], "{line}");
        }
        assert_eq!(sayhash("", title).status, 1, "{title}");
        assert!(sayhash::humanize(title).is_err(), "{title}");
    }
    // With its padding, it is base64 however it reads. The bytes are from Python's `b64decode`.
    assert_eq!(names("md5-basedpasswordshashingg=="), [whole("6dab1e7696acb30a2b76c85ab218a782")]);
}

#[test]
fn standard_base64_of_its_labels_length_is_a_digest_however_it_reads() {
    // The bytes are from Python's `b64decode`.
    for (text, hex) in [
        ("md5-FDFSRQXYQSZWTSJTOMtihw", "1431524505d84126564d225338cb6287"),
        ("md5-LXeakq+Wpih/8+uwav/gtg", "2d779a92af96a6287ff3ebb06affe0b6"),
        ("md5:based/password/hashing", "6dab1e77fa5ab2cc28addfe16ac8629e"),
    ] {
        assert_eq!(sayhash::humanize(text), sayhash::humanize(hex), "{text}");
        assert_eq!(names(text), [whole(hex)], "{text}");
        assert_eq!(names_in(&format!("got {text} instead")), [whole(hex)], "{text}");
    }
}

#[test]
fn a_digest_in_a_title_does_not_take_the_name_of_the_commit() {
    let sha256 = HEX.repeat(2);
    for title in [
        format!("Pin app@sha256:{sha256}"),
        format!("Pin app@sha256:{}", &sha256[..12]),
        "Expect md5-dSiICphsQOeMOBFeZA2ioQ==".into(),
        "Fix the fingerprint: cafe".into(),
    ] {
        for id in ["fd46b6b", "| * fd46b6b", "- fd46b6b", "\x1b[33mfd46b6b\x1b[m"] {
            assert_eq!(names(&format!("{id} {title}")), [whole("fd46b6b")], "{id} {title}");
        }
    }
    assert_eq!(names(&format!("fd46b6b.example.org/app@sha256:{sha256}")), [whole(&sha256)]);
}

#[test]
fn a_sign_counts_only_if_it_touches_the_digits_and_nothing_follows_them() {
    let name =
        |number: i32| sayhash::schemes::REGIDI.string(sayhash::input::Input::int(number)).unwrap();
    let id = name(0xfd46b6b);
    for line in
        ["- fd46b6b", "+ fd46b6b", "-\tfd46b6b", "-fd46b6b lib", "+fd46b6b lib", "-fd46b6b 12"]
    {
        let line = line.replace("fd46b6b", &format!("{}fd46b6b", &HEX[..25]));
        assert_eq!(sayhash("-s regidi", &line).ok(), format!("{id}  {line}\n"));
    }
    for (line, number) in
        [("-fd46b6b", -0xfd46b6b), (" -0x1f ", -0x1f), ("+1f", 0x1f), ("-75:28", -0x7528)]
    {
        assert_eq!(sayhash("-s regidi", line).ok(), name(number) + "\n", "{line}");
    }
}

#[test]
fn every_subcommand_gives_a_short_id_the_words_that_it_fills() {
    let log = "752888a One\n752888b Two\n";
    assert_eq!(
        sayhash("collisions -s clear", log).ok(),
        "landmark-pinnacle  752888a\nlandmark-pinnacle  752888b\n\
         2 different digests, 1 shared name; no number of words keeps all distinct\n"
    );
    let strict =
        sayhash("collisions -s clear --short error", log).fails(0, "passed over 2 digests");
    assert!(strict.out.starts_with("0 different digests"));
    // A UUID has 128 bits, which fill 12 words of 10.
    let named = sayhash("uuid -s clear -w 13", "").ok();
    assert_eq!(named.split_once("  ").unwrap().0.split('-').count(), 12);
}

#[test]
fn colour_codes_are_dropped_from_the_kept_text() {
    for (line, kept) in [
        ("\x1b[33m15af88a\x1b[m\x1b[33m (\x1b[1;32mmain\x1b[m)\x1b[m Fix", "(main) Fix"),
        ("\x1b[31m|\x1b[m * \x1b[33m15af88a\x1b[m Fix", "| * 15af88a Fix"),
        ("15af88a Fix \x1b[01;31m\x1b[Kit\x1b[m\x1b[K", "Fix it"),
        ("\x1b[38:5:208m15a\x1b(B\x1b[mf88a Fix", "Fix"),
        // Other escapes are shown, even one that dropping a colour would put together.
        ("15af88a \x1b[2J\x1b]0;title\x1b[", "\\u{1b}[2J\\u{1b}]0;title\\u{1b}["),
        ("15af88a \x1b\x1b[m[2J", "\\u{1b}[2J"),
        ("15af88a Print \\033[1m", "Print \\033[1m"),
    ] {
        assert_eq!(sayhash("-s pet", line).ok(), format!("brave-otter-236  {kept}\n"), "{line:?}");
    }
    assert_eq!(sayhash("-s pet", "\x1b[33m15af88a\x1b[m").ok(), "brave-otter-236\n");
}

#[test]
fn a_number_or_a_word_below_an_id_of_its_length_is_an_id() {
    for (text, ids) in [
        ("fd46b6b One\n9518846 Two\ndefaced Three\n", &["fd46b6b", "9518846", "defaced"][..]),
        ("*   fd46b6b One\r\n|\\  \r\n| * 9518846 Two\r\n", &["fd46b6b", "9518846"]),
        ("\x1b[33mfd46b6b\x1b[m One\n\x1b[33m9518846\x1b[m Two", &["fd46b6b", "9518846"]),
        ("pick fd46b6b One\n\npick 9518846 Fix 1234567\n", &["fd46b6b", "9518846"]),
        ("2026-03-14 fd46b6b\n2026-03-15 9518846\n", &["fd46b6b", "9518846"]),
        ("fd46b6b 752888a\n9518846 2047326\n", &["fd46b6b", "752888a", "9518846", "2047326"]),
        ("95188fa66e\n20cd4732ae\n1553724045\n", &["95188fa66e", "20cd4732ae", "1553724045"]),
    ] {
        assert_eq!(names_in(text), Vec::from_iter(ids.iter().map(|id| whole(id))), "{text}");
        let counted = sayhash("collisions -s pet", text).ok();
        assert!(counted.starts_with(&format!("{} different digests, 0", ids.len())), "{text}");
        let found = sayhash(&format!("find -s classic {}", whole(ids[ids.len() - 1])), text).out;
        assert_eq!(found.trim_end(), text.lines().last().unwrap(), "{text}");
        let annotated = sayhash("annotate -s pet", text).ok();
        assert_eq!(sayhash("annotate -s pet", &annotated).ok(), annotated);
    }
}

#[test]
fn sizes_and_times_are_left_alone() {
    for (text, ids) in [
        ("1048576 a.zip\n2097152 b.zip\n", &[][..]),
        ("1048576 fd46b6b\n2097152 752888a\n", &["fd46b6b", "752888a"]),
        ("fd46b6b 1048576\n752888a 2097152\n", &["fd46b6b", "752888a"]),
        ("95188fa66e\n1767225600\n20cd4732ae\n1767225601\n", &["95188fa66e", "20cd4732ae"]),
        ("\"hash\": \"fd46b6b\",\n\"size\": \"1048576\"\n", &["fd46b6b"]),
        ("fd46b6b One\n10485760 bytes\n", &["fd46b6b"]),
        ("fd46b6b One\n#1048576 is fixed\n", &["fd46b6b"]),
        ("fd46b6b One\nIn all:\n1048576 bytes\n", &["fd46b6b"]),
        (":100644 fd46b6b\n:000000 0000000\n", &["fd46b6b"]),
    ] {
        assert_eq!(names_in(text), Vec::from_iter(ids.iter().map(|id| whole(id))), "{text}");
    }
}

/// How many names `annotate` adds to `text`, which must include that of `15af88a`.
fn count_names(text: impl AsRef<[u8]>) -> usize {
    let annotated = sayhash("annotate -s pet", text).ok();
    assert!(annotated.contains("15af88a (brave-otter-236)"), "{annotated}");
    annotated.matches('(').count()
}

#[test]
fn words_in_any_script_tell_columns_apart() {
    for [commit, size] in [["коммит", "размер"], ["提交", "大小"], ["é", "à"]] {
        assert_eq!(count_names(format!("{commit}: 15af88a\n{size}: 1048576\n")), 1, "{size}");
        assert_eq!(count_names(format!("15af88a\n{size}\n1048576\n")), 1, "{size}");
        assert_eq!(count_names(format!("{commit}: 15af88a\n{commit}: 9518846\n")), 2, "{commit}");
    }
    // The first two words in Windows-1251, and the start of each as Python's `json.dumps` writes it.
    assert_eq!(
        count_names(b"\xea\xee\xec\xec\xe8\xf2: 15af88a\n\xf0\xe0\xe7\xec\xe5\xf0: 1048576"),
        1
    );
    assert_eq!(count_names("\"\\u043a\\u043e\": \"15af88a\"\n\"\\u0440\\u0430\": \"1048576\""), 1);
    // Lines and dots that draw a graph are no words.
    assert_eq!(count_names("● 15af88a One\n├─╮\n│ ● 9518846 Two\n"), 2);
}

#[test]
fn an_empty_cell_is_a_column() {
    for gap in [",", ";", ":", "\t", "|", " | ", " │ ", "\",\""] {
        let above = format!("web{gap}15af88a{gap}\n");
        assert_eq!(count_names(format!("{above}web{gap}{gap}1048576\n")), 1, "{gap}");
        assert_eq!(count_names(format!("{above}web{gap}9518846{gap}\n")), 2, "{gap}");
    }
    assert_eq!(count_names(",15af88a,\n,,1048576\n"), 1);
}

#[test]
fn an_id_with_no_letter_is_the_first_id_of_its_line() {
    let list = "- 95188fa66 One\n- 155372404 Merge deps-f1409dc592\n- 204732605 Three\n";
    assert_eq!(names(list), ["95188fa66", "155372404", "204732605"].map(whole));
    // Alone, the second line would be a size and a digest.
    let trees = format!("fd46b6b {HEX}\n9518846 {HEX}\n");
    assert_eq!(names(&trees), ["fd46b6b", "9518846"].map(whole));
    assert_eq!(names(&format!("fd46b6b One\n{HEX}\n9518846 {HEX}\n"))[2], whole(HEX));
}

#[test]
fn a_column_goes_on_from_one_read_to_the_next() {
    let log = format!("* fd46b6b One\n{}", "|\\\n| * 9518846 Two\n".repeat(100_000));
    assert_eq!(sayhash("annotate -s pet", log).ok().matches('(').count(), 100_001);
}
