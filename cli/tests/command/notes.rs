use super::*;

#[test]
fn short_ids_get_one_note_where_their_names_are_unrelated() {
    let log = "7528880a Fix it\nd2b301d1c Break it\n";
    let notes = |arguments, input| sayhash(arguments, input).err.matches(UNRELATED).count();
    for arguments in ["", "-s regidi", "-s humanhash3", "annotate", "find ack-ack-ack-ack"] {
        assert_eq!(notes(arguments, log), 1, "{arguments}");
    }
    assert_eq!(notes("-s pet --mix", "7528880a Fix it\n"), 1);
    assert_eq!(notes("", "* 7528880a Fix it\n"), 1);
    for arguments in ["-s pet", "-s clear", "annotate -s pet", "find -s pet able-otter-100"] {
        assert_eq!(notes(arguments, log), 0, "{arguments}");
    }
    let full = format!("{HEX} Fix it\n");
    for input in ["7528880a\n", "7528880a  notes.txt\n", "7528880a *notes.txt\n", &full] {
        assert_eq!(notes("", input) + notes("annotate", input), 0, "{input}");
    }
}

#[test]
fn folded_digits_get_one_note_that_points_to_find() {
    let run = sayhash("reverse", "dakota-winner-seventeen-fish\nthree-georgia-xray-jig\n");
    assert_eq!(run.fails(0, "`sayhash find`").err.matches(FOLDED).count(), 1);
    sayhash("reverse -s humanhash3 three-georgia", "").fails(0, FOLDED);
    assert_eq!(sayhash("reverse -s pet brave-otter-236", "").err, "");
}

#[test]
fn a_match_that_may_be_chance_gets_a_note() {
    let mut random = fastrand::Rng::with_seed(1);
    let others = String::from_iter((0..100_000).map(|_| format!("{:016x}\n", random.u64(..))));
    let input = format!("{others}{HEX}\n");
    // 100,000 digests among 2^20 names give 1 - e^-0.095, and their count is an estimate.
    let run = sayhash("find -s clear landmark-pinnacle", &input).fails(0, "by chance 1 time in 1");
    assert!(run.out.contains(HEX) && ["10", "11", "12"].iter().any(|n| run.err.contains(n)));
    sayhash("find -s clear landmark", &input).fails(0, "by chance more often than not");
    assert_eq!(sayhash("find -s clear landmark-pinnacle-majestic", &input).err, "");
    sayhash("find -s clear --nearest land-mark-pinna-cle", &input)
        .fails(0, "by chance 1 time in 1");
    let sizes =
        String::from_iter((0..100_000).map(|at| format!("sent {} bytes\n", 1_000_000 + 90 * at)));
    let name = sayhash("-s pet 1000090", "").ok();
    sayhash(&format!("find -s pet {}", name.trim()), sizes).fails(0, "by chance 1 time in");
    let repeats = format!("{HEX}\n").repeat(100_000);
    assert_eq!(sayhash("find -s clear landmark-pinnacle", repeats).err, "");
}

#[test]
fn a_short_id_stands_for_its_longer_form_only_where_names_give_a_prefix() {
    let input = format!("7528880a\n7500280088000a00\n{HEX}\n");
    let report = sayhash("collisions", &input).ok();
    assert!(
        report.contains("  7528880a\n") && report.contains("3 different digests, 1 shared name")
    );
    assert!(sayhash("collisions -s pet", &input).ok().starts_with("2 different digests, 0 shared"));
    assert!(sayhash("collisions -s pet --mix", &input).ok().starts_with("3 different digests"));
}

/// Random bytes behind these digits, a line each.
fn keys(start: &str, count: usize) -> Vec<String> {
    let mut random = fastrand::Rng::with_seed(44);
    (0..count).map(|_| format!("{start}{:032x}\n", random.u128(..))).collect()
}

/// At 32 digits, some random ones look like a time-ordered UUID.
fn as_sha1(line: impl AsRef<str>) -> String {
    line.as_ref().replace('\n', "00000000\n")
}

fn notes_on_mix(arguments: &str, lines: &[String]) -> usize {
    sayhash(arguments, lines.concat()).fails(0, "").err.matches("add --mix").count()
}

#[test]
fn ids_with_a_fixed_start_get_one_note_that_they_need_mix() {
    assert_eq!(notes_on_mix("-s pet 08021221021111aaaa 08021221039999bbbb", &[]), 1);
    let counters = Vec::from_iter((0..10).map(|count| format!("a{count:07x}\n")));
    assert_eq!(notes_on_mix("-s pet", &counters), 1);
    // These begin libp2p's secp256k1 and Ed25519 keys, an Ed25519 key in DER, and a multihash.
    for start in ["0802122102", "08011220", "302a300506032b6570032100", "1220"] {
        let mut keys = keys(start, 500);
        for arguments in ["-s pet", "annotate -s pet", "collisions -s pet"] {
            assert_eq!(notes_on_mix(arguments, &keys), 1, "{arguments} {start}");
        }
        for arguments in ["-s pet --mix", "-s pet --mix -w 1", "-w 1", "-s twoten"] {
            assert_eq!(notes_on_mix(arguments, &keys), 0, "{arguments} {start}");
        }
        keys.sort();
        assert_eq!(notes_on_mix("-s clear", &keys), usize::from(start != "1220"), "{start}");
    }
}

#[test]
fn hashes_get_no_note_on_mix_though_they_are_sorted_or_repeated() {
    let mut hashes = Vec::from_iter(keys("", 200_000).iter().map(as_sha1));
    hashes.sort();
    for arguments in ["-s pet", "-s pet -w 2", "-s clear -w 1", "collisions -s pet"] {
        assert_eq!(notes_on_mix(arguments, &hashes), 0, "{arguments}");
    }
    let forms = [HEX, &HEX[..8], HEX, &HEX[..12], &HEX[..10]].map(|it| format!("{it}\n"));
    assert_eq!(notes_on_mix("-s pet", &forms), 0);
}

#[test]
fn collisions_notes_that_mix_would_do_even_if_the_keys_come_late() {
    let lines = [keys("", 100).iter().map(as_sha1).collect(), keys("08011220", 20)];
    assert_eq!(notes_on_mix("collisions -s pet", &lines.concat()), 1);
    assert_eq!(notes_on_mix("collisions -s pet", &lines[0]), 0);
}
