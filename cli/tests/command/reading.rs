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
    assert_eq!(sayhash("reverse sodium magnesium nineteen hydrogen", "").ok(), "cd809c60\n");
    assert_eq!(sayhash("reverse -s clear", sayhash("-s clear", HEX).ok()).ok(), "7528880a98\n");
    sayhash("reverse colt", "").fails(1, "could be \"cola\" or \"cold\"");
    sayhash("reverse -w 2 ack", "").fails(1, "`words` is 2, but the name has 1");
    sayhash("reverse -s twoten ALFRED-035", "").fails(2, "use `sayhash find`");
    sayhash("reverse -s clear --mix x", "").fails(2, "use `sayhash find`");
}

#[test]
fn typed_accents_may_be_decomposed() {
    file("accents.txt", "ack,été");
    assert_eq!(sayhash("reverse --substitutions accents.txt E\u{301}TE\u{301}", "").ok(), "00\n");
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
        let identity = "-c user.name=Test -c user.email=test@example.org -c commit.gpgsign=false -C repository";
        feed(Command::new("git").args(identity.split(' ').chain(arguments.split(' '))), b"").ok()
    };
    let repository = Path::new(SCRATCH).join("repository");
    let _ = fs::remove_dir_all(&repository);
    fs::create_dir(repository).unwrap();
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
