//! A title above a list is refused, and never becomes a word.

use sayhash::lists::{Case, Lists, Source};

use super::{clear, filler, words_of};

const TYPE_LINE: &str = "#TYPE System.Management.Automation.PSCustomObject\r\n";

#[test]
fn a_title_is_refused_and_a_comment_above_it_keeps_the_old_names() {
    for (above, title, count) in [
        ("", "Animals", 256),
        ("", "animals", 256),
        // It sorts just before the first word, as `animals` does before `ant`.
        ("", "w0", 256),
        ("", "Animals", 200),
        ("", "Животные", 16),
        (TYPE_LINE, "name", 200),
    ] {
        let text = format!("{title}\n{}", filler(count));
        for case in [Case::Lower, Case::Title] {
            let error = clear(format!("{above}{text}")).case(case).load().unwrap_err();
            let [problem] = error.problems() else { panic!("{error}") };
            assert_eq!(problem.line(), Some(1 + above.lines().count()));
            assert!(problem.message().contains("looks like a title"), "{error}");
        }
        assert_eq!(words_of(clear(format!("{above}# a word\n{text}")))[0], title);
        assert_eq!(words_of(clear(format!("{above}# {text}"))).len(), count);
    }
}

#[test]
fn a_title_can_fill_a_list_up_to_its_size_or_be_the_name_of_its_file() {
    for (file, title) in [("words.txt", "Animals"), ("lists/animals.txt", "animals")] {
        let source = Source::text(file, format!("{title}\n{}", filler(255)));
        let error = Lists::new().wordlist(source).load().unwrap_err().to_string();
        assert!(error.contains("looks like a title"), "{error}");
    }
}

#[test]
fn a_capital_among_others_is_no_title() {
    for text in [filler(200).replace('w', "W"), format!("April\nAugust\n{}", filler(200))] {
        assert!(clear(text).load().is_ok());
    }
}
