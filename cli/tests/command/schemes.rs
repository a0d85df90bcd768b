//! The name tells its scheme, short ids, and hints.

use super::*;

const CLEAR: &str = "landmark-pinnacle-majestic-portion";

fn with_default(scheme: &str, arguments: &str, input: &str) -> Run {
    feed(
        Command::new(SAYHASH).args(arguments.split(' ')).env("SAYHASH_SCHEME", scheme),
        input.as_bytes(),
    )
}

#[test]
fn find_needs_no_flag() {
    let line = "commit 86f7e437faa5a7fce15d1ddcb9eaeaea377667b8\n";
    let text = format!("{HEX}\n{line}");
    for options in [
        "humanhash3 -w 3",
        "clear",
        "clear -w 7",
        "regidi",
        "regidi -l 24",
        "regidi-0.1 -l 24",
        "twoten",
    ] {
        let (name, scheme) = (
            sayhash(&format!("-s {options}"), &line[7..]).ok(),
            options.split(' ').next().unwrap(),
        );
        let run = sayhash(&format!("find {}", name.trim()), &text);
        assert_eq!(run.fails(0, &format!("in the {scheme} scheme")).out, line, "{name}");
    }
    assert_eq!(sayhash(&format!("find {NAME}"), &text).ok(), format!("{HEX}\n"));
    assert_eq!(
        sayhash(&format!("find -s classic {CLEAR}"), &text).fails(1, "not in the list").out,
        ""
    );
}

#[test]
fn reverse_needs_no_flag() {
    assert_eq!(
        sayhash(&format!("reverse {CLEAR}"), "").fails(0, "clear scheme").out,
        "7528880a98\n"
    );
    assert_eq!(
        sayhash("reverse regidi bababa", "").fails(0, "regidi scheme").out,
        "0x2dab9\n0x0\n"
    );
    assert_eq!(sayhash("reverse -f int potato", "").out, "122775\n");
    sayhash("reverse raleca99", "").fails(0, "regidi-0.1 scheme");
    sayhash("reverse ALFRED-035", "").fails(1, "use `sayhash find`");
    // The scheme that gets furthest says what is wrong.
    sayhash("reverse landmark-pinnacle-qqqqq", "").fails(1, "word 3");
    assert_eq!(sayhash("reverse Nogestic Library Gallery Eagle", "").fails(1, "word 1").out, "");
}

#[test]
fn an_exact_reading_beats_a_corrected_one() {
    let clear: Vec<_> = include_str!("../../../data/clear.txt").lines().collect();
    let is_near_classic = |word: &&str| {
        sayhash::CLASSIC.words(1).read(word).is_ok_and(|it| it.corrections().count() == 1)
    };
    let index = clear.iter().position(is_near_classic).unwrap();
    let run = sayhash(&format!("reverse -w 2 {0} {0}", clear[index]), "");
    assert_eq!(run.out, format!("{:05x}\n", index << 10 | index));
}

#[test]
fn the_variable_sets_the_default() {
    assert_eq!(with_default("clear", HEX, "").ok(), format!("{CLEAR}\n"));
    assert_eq!(with_default("clear", &format!("-s classic {HEX}"), "").ok(), format!("{NAME}\n"));
    assert_eq!(with_default("", HEX, "").ok(), format!("{NAME}\n"));
    assert_eq!(with_default("clear", &format!("find {CLEAR}"), HEX).ok(), format!("{HEX}\n"));
    with_default("twoten", &format!("reverse {CLEAR}"), "").fails(0, "clear scheme");
    with_default("clean", HEX, "").fails(2, "SAYHASH_SCHEME is \"clean\"");
}

#[test]
fn short_ids_in_clear() {
    assert_eq!(sayhash("annotate -s clear", "752888a Fix").ok(), "752888a (landmark-pinnacle) Fix");
    assert_eq!(
        sayhash("annotate -s clear --short error", "752888a").fails(0, "passed over").out,
        "752888a"
    );
    let text = "7528880 a\n7528881 b\n7528880a c\n7528880b d\n7528880a9 e\n752888 f\n";
    assert_eq!(sayhash(&format!("find {CLEAR}"), text).out, "7528880 a\n7528880a c\n7528880a9 e\n");
    assert_eq!(sayhash(&format!("find {CLEAR} -s clear --short error"), text).status, 1);
    assert_eq!(sayhash(&format!("find {NAME}"), text).status, 1);
}

#[test]
fn a_phrase_may_have_a_word_to_a_line() {
    let column = |hex: &str| sayhash(&format!("encode {hex}"), "").ok().replace('-', "\n");
    assert_eq!(
        sayhash("decode", format!("{}\n{}", column(HEX), column("00ff"))).ok(),
        format!("{HEX}\n00ff\n")
    );
    sayhash("decode", column(HEX) + &column(HEX)).fails(1, "lines 1 to 28: the phrase fails");
    assert_eq!(sayhash("reverse", CLEAR.replace('-', "\n")).fails(1, "has 1 word").out, "");
}

#[test]
fn hints() {
    file("hinted.md", "");
    sayhash("anotate hinted.md", "").fails(2, "try `sayhash annotate`");
    sayhash("hinted.md", "").fails(1, "`--file`");
    for name in [NAME, CLEAR, "kagrafo"] {
        sayhash(name, "").fails(1, "`sayhash reverse`").fails(1, "`sayhash find`");
    }
    sayhash("-s regidi -1f", "").fails(2, "write `-- -1f`");
    assert_eq!(sayhash("-s regidi -- -1f", "").ok(), sayhash("-s regidi -f int -31", "").ok());
}
