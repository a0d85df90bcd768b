use super::*;

const UNRELATED: &str = "a short id and its commit have unrelated names";

#[test]
fn a_short_id_among_other_text_is_refused_where_its_commit_has_another_name() {
    let log = "7528880a Fix it\n* d2b301d1c0 修复\n";
    for arguments in ["", "-s regidi", "-s humanhash3", "-s twoten", "-s pet --mix"] {
        let run = sayhash(arguments, log);
        assert_eq!((run.status, run.err.matches(UNRELATED).count(), &*run.out), (1, 2, ""));
        let run = sayhash(&format!("annotate {arguments}"), log).fails(0, "passed over 2 digests");
        assert_eq!(run.fails(0, UNRELATED).out, log);
    }
    sayhash("find ack-ack-ack-ack", log).fails(1, UNRELATED);
    for arguments in ["-s pet", "-s clear", "annotate -s pet"] {
        assert_eq!(sayhash(arguments, log).fails(0, "").err, "", "{arguments}");
    }
    // Each of its bytes is a line of the list.
    let name = "lake-cola-mexico-artist";
    for input in
        ["7528880a", "\"7528880a\",", "7528880a  a.txt", "7528880a *a.txt", "CRC32 (a) = 7528880a"]
    {
        for arguments in ["", "annotate"] {
            assert!(sayhash(arguments, input).out.contains(name), "{arguments}: {input}");
        }
    }
}

#[test]
fn serial_numbers_are_counted_and_get_the_advice_to_name_them_as_text() {
    let numbers = String::from_iter((1_000_000..1_000_100).map(|number| format!("{number}\n")));
    sayhash("-s pet", &numbers).fails(0, "`sayhash -f text`");
    let run = sayhash("collisions -s pet", &numbers).fails(0, "`sayhash -f text`");
    assert!(run.out.contains("100 different digests, 10 shared names"), "{}", run.out);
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

/// Random digits behind these, as many as a SHA-256 has, a line each.
fn keys(start: &str, count: usize) -> Vec<String> {
    let mut random = fastrand::Rng::with_seed(44);
    (0..count)
        .map(|_| {
            start.to_owned()
                + &format!("{:032x}{:032x}\n", random.u128(..), random.u128(..))[start.len()..]
        })
        .collect()
}

fn notes_on_mix(arguments: &str, lines: &[String]) -> usize {
    sayhash(arguments, lines.concat()).fails(0, "").err.matches("add --mix").count()
}

#[test]
fn ids_with_a_fixed_start_get_one_note_that_they_need_mix() {
    assert_eq!(notes_on_mix("-s pet 0802122102111aaa 0802122103999bbb", &[]), 1);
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
    let mut hashes = keys("", 200_000);
    hashes.sort();
    for arguments in ["-s pet", "-s pet -w 2", "-s clear -w 1", "collisions -s pet"] {
        assert_eq!(notes_on_mix(arguments, &hashes), 0, "{arguments}");
    }
    let forms = [HEX, &HEX[..8], HEX, &HEX[..12], &HEX[..10]].map(|it| format!("{it}\n"));
    assert_eq!(notes_on_mix("-s pet", &forms), 0);
}

#[test]
fn collisions_notes_that_mix_would_do_even_if_the_keys_come_late() {
    let lines = [keys("", 100), keys("08011220", 20)];
    assert_eq!(notes_on_mix("collisions -s pet", &lines.concat()), 1);
    assert_eq!(notes_on_mix("collisions -s pet", &lines[0]), 0);
}
