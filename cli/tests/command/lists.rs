use serde_json::{Value, json};

use super::*;

fn check(arguments: &str) -> Value {
    serde_json::from_str(&sayhash(&format!("check --json {arguments}"), "").out).unwrap()
}

#[test]
fn lists_at_run_time() {
    file("swap.txt", "undress,unwind");
    file("never.txt", "otat\ndouble undress\n");
    file("numbers.txt", (0..256).map(|n| format!("n{n}\n")).collect::<String>());
    assert_eq!(
        sayhash("-w 2 --substitutions swap.txt --blocklist never.txt 35e6", "").ok(),
        "double-unwind\n"
    );
    assert_eq!(
        sayhash("--blocklist never.txt 35e6", "")
            .fails(1, "never.txt:2: \"double undress\" is blocked")
            .out,
        ""
    );
    assert_eq!(sayhash("--wordlist numbers.txt 000102ff", "").ok(), "n0-n1-n2-n255\n");
    let name = sayhash("-s regidi --blocklist never.txt 1df97", "").ok();
    assert_ne!(name, "potato\n");
    assert_eq!(sayhash("reverse -s regidi --blocklist never.txt", name).ok(), "0x1df97\n");
}

#[test]
fn check_reports_on_a_wordlist() {
    let words = "light lightsaber form from crème Otter quartz jigsaw bamboo violin walrus hedge pumpkin dynamo ivy yacht";
    file("sixteen.txt", words.replace(' ', "\n"));
    assert_eq!(
        sayhash("check -s clear -w 2 sixteen.txt", "").ok(),
        "size            16 words, 4.00 bits each\n\
         word length     3 to 10 letters, 5.56 on average\n\
         longest name    21 bytes, at 2 words\n\
         unique prefix   6 letters\n\
         begin others    light/lightsaber\n\
         closest pairs   1 edit apart: form/from\n\
         collisions      more likely than not from 20 names, at 8.0 bits a name\n\
         pin             clear/2:45391ad7\n"
    );
    let report = check("");
    assert_eq!(
        [&report["ok"], &report["size"], &report["longest_name"]],
        [&json!(true), &json!(256), &json!(55)]
    );
    assert!(report["closest_pairs"].as_array().unwrap().contains(&json!(["cola", "cold"])));
    assert_eq!(check("-s clear")["min_distance"], 3);
}

#[test]
fn check_reports_on_a_blocklist() {
    file("trutru.txt", "trutru\nxyzzy\n");
    let report = check("-s regidi trutru.txt");
    // "tru" twice at either end of three syllables, with "trutrutru" counted once, less the three
    // that are substituted already for "fat" and "tit": after "fa", "ti" and "sti".
    assert_eq!(report["matches"], json!([{ "word": "trutru", "names": 124 }]));
    assert_eq!(report["share_replaced"], 124.0 / 262144.0);
    assert!(sayhash("check -s regidi", "").ok().contains("12441 of 262144 names, 4.75%"));
}

#[test]
fn check_fails_as_the_build_would() {
    sayhash("check --min-distance 2", "").fails(1, "\"cold\" is 1 edit from \"cola\"");
    sayhash("check -w 5 --max-length 63", "")
        .fails(1, "\"massachusetts\" can make a name of 5 words 69 bytes long");
    file("twice.txt", "a\na\n");
    let report = check("twice.txt");
    assert_eq!(
        [&report["ok"], &report["errors"][1]["file"], &report["errors"][1]["line"]],
        [&json!(false), &json!("twice.txt"), &json!(2)]
    );
    sayhash("check --json twice.txt", "").fails(1, "");
    sayhash("check twice.txt --wordlist twice.txt", "").fails(2, "give one of them");
    sayhash("check -s twoten", "").fails(2, "does not take `check`");
}

#[test]
fn a_retired_word_leads_to_its_digest_and_is_said_to_be_replaced() {
    file("retired.txt", "lion,quoll\notter,kelpie");
    let run = |arguments: &str| {
        sayhash(&format!("{arguments} --substitutions retired.txt"), "158788a one\n158888a two\n")
    };
    let replaced = "\"lion\" was replaced by \"quoll\"";
    assert_eq!(run("reverse brave-lion-236").fails(0, replaced).out, "158788\n");
    assert_eq!(run("find brave-lion-236").fails(0, replaced).out, "158788a one\n");
    assert_eq!(run("find BraveLion236").out, "158788a one\n");
    let mistyped = "read \"otetr\" as \"otter\", which was replaced by \"kelpie\"";
    assert_eq!(run("reverse -s pet brave-otetr-236").fails(0, mistyped).out, "15af88\n");
}

#[test]
fn a_stored_name_stays_in_its_scheme_when_a_word_is_retired() {
    // Both are words of `classic` and of `clear`.
    file("artist.txt", "artist,painter1");
    let before = sayhash("reverse artist-avocado", "").out;
    assert_eq!(sayhash("reverse artist-avocado --substitutions artist.txt", "").out, before);
}

#[test]
fn a_replaced_regidi_name_leads_to_its_key() {
    file("first.txt", "potato");
    file("later.txt", "bite");
    let run = |arguments: &str| {
        let lists = "-s regidi --blocklist first.txt --blocklist later.txt";
        sayhash(&format!("{arguments} {lists}"), "0001df97 one\n00000407 two\n")
    };
    assert_eq!(run("reverse spegruspe").ok(), "0x1df97\n");
    let replaced = "\"potato\" was replaced by \"spegruspe\"";
    assert_eq!(run("reverse potato").fails(0, replaced).out, "0x1df97\n");
    assert_eq!(run("find potato").fails(0, replaced).out, "0001df97 one\n");
    assert_eq!(sayhash("check -s regidi first.txt later.txt", "").ok(), run("check").ok());
}

#[test]
fn digits_in_a_blocklist_matter_only_at_length_24() {
    file("digits.txt", "pota42");
    sayhash("-s regidi --blocklist digits.txt 2dab9", "").ok();
    sayhash("check -s regidi -l 18 digits.txt", "").ok();
    sayhash("-s regidi -l 24 --blocklist digits.txt 2dab9", "").fails(1, "at length 24");
    sayhash("check -s regidi -l 24 digits.txt", "").fails(1, "at length 24");
}

#[test]
fn check_prints_the_pin_that_the_other_commands_take() {
    file("pinned.txt", "otter,kelpie");
    let lists = "-s pet --substitutions pinned.txt";
    assert!(
        sayhash(&format!("check {lists}"), "").ok().ends_with("\npin             pet:4c2ffe45\n")
    );
    assert!(sayhash(&format!("check --json {lists}"), "").ok().contains(r#""pin":"pet:4c2ffe45""#));
    assert_eq!(
        sayhash(&format!("{lists} --pin pet:4c2ffe45 15af88"), "").ok(),
        "brave-kelpie-236\n"
    );
    for command in ["15af88", "check", "reverse brave-otter-236", "find brave-otter-236"] {
        let run = sayhash(&format!("{command} {lists} --pin pet:7d769307"), "15af88a");
        assert_eq!(run.fails(1, "have the pin \"pet:4c2ffe45\"").out, "");
    }
    file("sixteen.txt", "b a c d e f g h i j k l m n o p".replace(' ', "\n"));
    sayhash("reverse a-b --wordlist sixteen.txt --pin clear:0ab3d98d", "")
        .fails(1, "the pin \"clear:41fb3f61\"");
}

#[test]
fn check_judges_the_change_since_an_old_pin() {
    file("swap.txt", "otter,kelpie\nlion,quoll");
    let run = |flags: &str| sayhash(&format!("check -s pet --substitutions swap.txt {flags}"), "");
    let report = check("-s pet --substitutions swap.txt --since pet:4c2ffe45");
    assert!(report["since"].as_str().unwrap().ends_with("adds 1 pair (\"lion,quoll\")"));
    assert!(run("--since pet:7d769307").ok().contains("safe, since it only adds 2 pairs"));
    assert!(sayhash("check -s pet --since pet:7d769307", "").ok().contains("have this pin"));
    sayhash("check -s pet --mix --since 7d769307", "").fails(1, "\"pet+mix:7d769307\"");
    sayhash("check -w 3 --since classic:91f3cd23", "").fails(1, "\"classic/3:91f3cd23\"");
    assert_eq!(run("--since pet:b40b13d0").fails(1, "could not be shown safe").out, "");
    run("--since pet:7d769307 --mix").fails(1, "`mix` is on");
    run("--since=").fails(1, "and 8 hex digits");
    assert_eq!(check("-s pet --since pet:4c2ffe45")["ok"], false);
    assert_eq!(check("-s pet --mix")["pin"], "pet+mix:7d769307");
}

#[test]
fn a_pin_chooses_the_scheme_to_read_in_and_refuses_another() {
    // Without the pin, this name is one of `classic` too.
    let expected = sayhash("reverse -s clear -w 2 artist-avocado", "").ok();
    let pin = check("-s clear -w 2")["pin"].as_str().unwrap().to_owned();
    assert_eq!(sayhash(&format!("reverse -w 2 artist-avocado --pin {pin}"), "").out, expected);
    sayhash("15af88 -s clear --pin pet:7d769307", "").fails(1, "the scheme is clear");
}

#[test]
fn check_says_that_a_short_prefix_is_not_read() {
    let words = "agenda aardvark cage dolphin eagle falcon gecko heron ibex jaguar koala lemur mole newt otter aghast";
    file("short.txt", words.replace(' ', "\n"));
    let row = "unique prefix   3 letters, but reading needs 4, and takes age for cage\n";
    assert!(sayhash("check -s clear short.txt", "").ok().contains(row));
    assert!(sayhash("check -s clear", "").ok().contains("unique prefix   4 letters\n"));
    sayhash("reverse -s clear --wordlist short.txt aar", "")
        .fails(1, "\"aar\", is cut short; give a fourth");
}
