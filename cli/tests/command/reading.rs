use super::*;

#[test]
fn reverse_in_each_scheme() {
    assert_eq!(sayhash("reverse -s regidi potato REGIDI", "").ok(), "0x1df97\n0x2dab9\n");
    assert_eq!(
        sayhash("reverse -s regidi -f int", "potato\n\nbababa02\n").ok(),
        "122775\n262144\n"
    );
    assert_eq!(
        sayhash("reverse -s regidi babeba potato", "").fails(1, "no key has the name").out,
        "0x1df97\n"
    );
    sayhash("reverse three-georgia-xray-jig", "").fails(1, "use `sayhash find`");
    sayhash("reverse -s humanhash3 three-georgia-xray-jig", "").fails(2, "use `sayhash find`");
    assert_eq!(sayhash("reverse -s clear", sayhash("-s clear", HEX).ok()).ok(), "7528880a98\n");
    sayhash("reverse colt", "").fails(1, "could be \"cola\" or \"cold\"");
    sayhash("reverse -w 2 ack", "").fails(1, "the name has 1 word, and those of classic have 2");
    sayhash("reverse -s twoten ALFRED-035", "").fails(2, "use `sayhash find`");
    sayhash("reverse -s clear --mix x", "").fails(2, "use `sayhash find`");
}

#[test]
fn reverse_gives_no_digits_of_another_digest() {
    let phrase = sayhash(&format!("encode {HEX}"), "").ok();
    for text in [
        phrase.trim(),
        // The phrase of `752888`, by the rule of docs/phrases.md.
        "landmark-pinnacle-minivan-define",
        "landmark-pinnacle-majestic-portion landmark-pinnacle-majestic-portion",
        "land mark pinnacle majestic portion",
        "landmark-majestic-portion",
    ] {
        let run = sayhash("reverse", text).fails(1, "--words").fails(1, "`sayhash decode`");
        assert_eq!(run.out, "", "{text}");
    }
    assert_eq!(sayhash("reverse -w 4 landmark-pinnacle-minivan-define", "").out, "75288880d0\n");
    let run = sayhash("reverse -w 2 flying-hawk", "").fails(1, "`-s pet`").fails(1, "`-s clear`");
    assert_eq!(run.out, "");
    assert_eq!(sayhash("reverse -w 2 able-bluebird", "").out, "000e\n");

    let digests = String::from_iter((0..=0xffff).map(|number| format!("{number:04x}\n")));
    let names = sayhash("-s pet -w 2", &digests).out;
    let run = sayhash("reverse -w 2", &names);
    let reversed = Vec::from_iter(run.out.lines());
    assert!(reversed.len() > 60_000 && reversed.iter().all(|digits| digits.len() == 4));
    assert!(reversed.is_sorted_by(|first, second| first < second));
}

#[test]
fn typed_accents_may_be_decomposed() {
    file("accents.txt", "able,été");
    let run = sayhash("reverse -s pet -w 1 --substitutions accents.txt E\u{301}TE\u{301}", "");
    assert_eq!(run.ok(), "00\n");
}

#[test]
fn decode_undoes_encode() {
    let phrases = sayhash(&format!("encode 0000 {HEX}"), "").ok();
    assert_eq!(sayhash("decode", &phrases).ok(), format!("0000\n{HEX}\n"));
    let mut words: Vec<_> = phrases.lines().nth(1).unwrap().split('-').collect();
    let typo = format!("decode x{}", words.join(" ").to_uppercase());
    assert_eq!(
        sayhash(&typo, "").fails(0, &format!("as \"{}\"", words[0])).out,
        format!("{HEX}\n")
    );
    words.swap(0, 1);
    assert_eq!(
        sayhash("decode", words.join(" ")).fails(1, "line 1: the phrase fails its check").out,
        ""
    );
    assert_eq!(
        sayhash("decode --separator=", sayhash("encode --separator= 0a0b0c", "").ok()).ok(),
        "0a0b0c\n"
    );
    sayhash("encode abc", "").fails(1, "whole bytes are needed");
}

#[test]
fn a_commit_is_found_and_opened_by_its_name() {
    if !has_tools(&["git"]) {
        return;
    }
    let git = |arguments: &str| {
        let identity = "-c user.name=Test -c user.email=test@example.org -c commit.gpgsign=false";
        feed(Command::new("git").args(identity.split(' ').chain(arguments.split(' '))), b"").ok()
    };
    git("init -q -b main");
    for subject in ["first", "second", "third"] {
        git(&format!("commit -q --allow-empty -m {subject}"));
    }
    let commit = git("rev-parse HEAD~");
    let mut typed = sayhash("-s clear", &commit).ok().trim().to_uppercase();
    typed.remove(1);
    assert_eq!(
        sayhash(&format!("find -s clear {typed}"), git("log")).fails(0, "read").out,
        format!("commit {commit}")
    );
    let prefix = sayhash(&format!("reverse -s clear {typed}"), "").out;
    assert_eq!(git(&format!("show -s --format=%s {}", prefix.trim())), "second\n");

    let pet = sayhash("-s pet --case title --separator=", &commit).ok();
    let found = sayhash(&format!("find {}", pet.trim()), git("log --oneline --no-decorate"));
    assert_eq!(found.out, git("log --oneline --no-decorate -1 HEAD~"));
}

#[test]
fn a_label_with_its_mark_for_edits_can_be_pasted_back() {
    for (label, mark) in [
        ("brave-otter-236 (edited)", "(edited)"),
        ("brave-otter-236(edited)", "(edited)"),
        ("Brave Otter 236-dirty ", "-dirty"),
    ] {
        let run = |command| feed(Command::new(SAYHASH).args([command, label]), b"15af88a Fix\n");
        let note = format!("left out \"{mark}\"");
        assert_eq!(run("reverse").fails(0, &note).out, "15af88\n");
        assert_eq!(run("find").fails(0, &note).out, "15af88a Fix\n");
    }
    assert_eq!(sayhash("reverse -s regidi", "potato-dirty\n").out, "0x1df97\n");

    file("dirty.txt", "a b c d e f g h i j k l m n o dirty".replace(' ', "\n"));
    assert_eq!(sayhash("reverse -s clear -w 2 --wordlist dirty.txt b-dirty", "").ok(), "1f\n");
}

#[test]
fn the_error_is_that_of_the_scheme_with_most_of_the_words() {
    sayhash("reverse quiek avocet 264", "").fails(1, "word 1, \"quiek\"");
    sayhash("reverse QuiekAvocet264", "").fails(1, "word 1, \"Quiek\"");
    sayhash("reverse three pinnacle majestic portion", "").fails(1, "word 1, \"three\"");
}

#[test]
fn an_id_does_not_collide_with_its_own_longer_form() {
    let ids = "15af88a 15af88a0c1 15af88a0c1d 15af88a0";
    assert!(sayhash("collisions -s pet", ids).ok().starts_with("1 different digest, 0 shared"));
    let shared = sayhash("collisions -s pet", format!("{ids} 15af88b 15af88a0c2")).ok();
    let lines =
        ["15af88a0c1d", "15af88b", "15af88a0c2"].map(|id| format!("brave-otter-236  {id}\n"));
    assert!(shared.starts_with(&(lines.concat() + "3 different digests, 1 shared")), "{shared}");
}

#[test]
fn a_name_can_be_printed_alone() {
    file("empty.tar", "");
    let empty = sayhash("-s pet e3b0c44298fc1c149afbf4c8996fb924", "").ok();
    assert_eq!(sayhash("-s pet --name-only --file empty.tar", "").ok(), empty);
    assert_eq!(sayhash("-s pet --name-only", "15af88a Fix\n").ok(), "brave-otter-236\n");
}

#[test]
fn a_refusal_says_if_more_words_fit_or_a_letter_is_missing() {
    sayhash("reverse brave otter 23", "").fails(1, "could be \"123\" or \"203\", among others;");
    sayhash("reverse -s pet quiek otter", "").fails(1, "could be \"quick\" or \"quiet\";");
    for name in ["-s clear lan pinnacle", "-s pet bra otter"] {
        sayhash(&format!("reverse {name}"), "").fails(1, "give a fourth letter");
    }
    sayhash("reverse -s clear qqq", "").fails(1, "nor near a word");
    file("swap.txt", "agile,catlike");
    sayhash("reverse -s pet --substitutions swap.txt cat otter", "").fails(1, "belongs to list 2");
}
