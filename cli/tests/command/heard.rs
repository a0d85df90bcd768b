//! Names as a listener wrote them down.

use super::*;

fn find(flags: &[&str], heard: &str, input: &str) -> Run {
    feed(Command::new(SAYHASH).arg("find").args(flags).arg(heard), input.as_bytes())
}

fn digests(count: usize, digits: usize) -> String {
    let mut random = fastrand::Rng::with_seed(1);
    (0..count).map(|_| format!("{:032x}", random.u128(..))[..digits].to_owned() + "\n").collect()
}

#[test]
fn the_nearest_name_is_reported_or_printed() {
    let (heard, name) =
        ("Land mark, Pin a call. Nogestic portion!", "landmark-pinnacle-majestic-portion");
    let input = format!("{HEX} first\n{}{HEX} second\n", digests(1000, 32));
    assert_eq!(find(&[], heard, &input).fails(1, name).fails(1, "--nearest").out, "");
    assert_eq!(
        find(&["--nearest"], heard, &input).fails(0, name).out,
        format!("{HEX} first\n{HEX} second\n")
    );
    assert_eq!(find(&["--nearest"], heard, &digests(1000, 32)).fails(1, "not near").out, "");
    assert_eq!(
        find(&["--nearest"], "3, Georgia. X-ray gig", &input).fails(0, NAME).out.lines().count(),
        2
    );
    let short_ids = digests(1000, 7) + "7528880 Fix\n";
    assert_eq!(find(&["--nearest"], heard, &short_ids).out, "7528880 Fix\n");
}

#[test]
fn an_exact_match_wins_and_a_tie_is_not_settled() {
    let words: Vec<_> = include_str!("../../../data/classic.txt").lines().collect();
    let [cola, cold] = ["cola", "cold"]
        .map(|word| format!("{:02x}aaaaaa\n", words.iter().position(|it| *it == word).unwrap()));
    let (rest, input) = (format!("-{0}-{0}-{0}", words[0xaa]), format!("{cola}{cold}"));
    assert_eq!(find(&["--nearest"], &format!("cold{rest}"), &input).ok(), cold);
    assert_eq!(find(&["--nearest"], &format!("colt{rest}"), &input).fails(1, "is as near").out, "");
}

/// The transcripts are a speech model's, of names that a piper voice said.
#[test]
fn recorded_transcripts() {
    let (words, others): (Vec<_>, _) =
        (include_str!("../../../data/clear.txt").lines().collect(), digests(9_999, 32));
    let (mut found, mut invented, mut total) = (0, 0, 0);
    for row in include_str!("../cases/heard.tsv").lines().skip(1) {
        let [said, _, heard] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
        let bits = said.split('-').fold(0, |bits, word| {
            bits << 10 | words.iter().position(|it| *it == word).unwrap() as u64
        });
        let line = format!("{bits:010x}{}\n", &HEX[10..]);
        found += usize::from(find(&["--nearest"], heard, &format!("{others}{line}")).out == line);
        invented += usize::from(find(&["--nearest"], heard, &others).status == 0);
        total += 1;
    }
    assert!(
        100 * found >= 95 * total && 100 * invented <= total,
        "{found} and {invented} of {total}"
    );
}

#[test]
fn a_name_that_is_near_by_chance_is_reported_and_not_printed() {
    let nearest = "the nearest is \"brave-otter-236\", but that is not near enough";
    let run = find(&["--nearest", "-s", "pet"], "brave-tiger-236", "15af88a Fix\n");
    assert_eq!(run.fails(1, nearest).out, "");

    // Hundreds of names are as near as this one, so it is a match among a few digests only.
    let (heard, line) = ("Brave hotter 2000", "15af88a Fix\n");
    assert_eq!(find(&["--nearest", "-s", "pet"], heard, line).out, line);
    let many = digests(30_000, 32) + line;
    assert_eq!(find(&["--nearest", "-s", "pet"], heard, &many).fails(1, "not near").out, "");

    let short = ["--nearest", "-s", "regidi"];
    assert_eq!(find(&short, "potatoe", "0001df97\n").out, "0001df97\n");
    assert_eq!(find(&short, "potatoe", &(digests(2000, 32) + "0001df97\n")).out, "");
}

#[test]
fn spoken_digits_and_retired_words_are_heard() {
    let input = digests(10_000, 32) + "15af88a Fix\n";
    assert_eq!(find(&["--nearest"], "Brave otter, two three six.", &input).out, "15af88a Fix\n");
    file("heard-swap.txt", "otter,kelpie");
    let flags = ["--nearest", "-s", "pet", "--substitutions", "heard-swap.txt"];
    assert_eq!(find(&flags, "Bray votter 236", &input).out, "15af88a Fix\n");
}

/// This voice says numbers badly. The rule of at most one edit more than the scheme's nearest name
/// finds 60% of these names.
#[test]
fn recorded_transcripts_of_pet_names() {
    let (others, flags) = (digests(9_999, 32), ["--nearest", "-s", "pet"]);
    let (mut found, mut invented, mut total) = (0, [0, 0], 0);
    for row in include_str!("../cases/heard-pet.tsv").lines().skip(1) {
        let [digest, said, _, heard] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        found +=
            usize::from(find(&flags, heard, &format!("{others}{digest}")).out.contains(digest));
        for (count, text) in invented.iter_mut().zip([heard, said]) {
            *count += usize::from(find(&flags, text, &others).status == 0);
        }
        total += 1;
    }
    // At a rate of 2%, one set of digests gives up to 10 wrong matches by luck. benches/listen
    // measures the rate itself, over many sets.
    let is_rarely_wrong = invented.iter().all(|&count| count <= 10);
    assert!(100 * found >= 60 * total && is_rarely_wrong, "{found} and {invented:?} of {total}");
}

#[test]
fn a_digest_that_repeats_counts_once() {
    // The lines differ, as those of a log do.
    let log = String::from_iter((0..1000).map(|at| format!("15af880a986c40e7 step {at}\n")));
    assert_eq!(find(&["--nearest", "-s", "pet"], "brave tigger 236", &log).out, log);
}

#[test]
fn byte_counts_are_counted_as_they_are_compared() {
    let mut random = fastrand::Rng::with_seed(2);
    let sent = |_| format!("sent {} bytes\n", random.u32(1_000_000..100_000_000));
    let log = String::from_iter((0..200_000).map(sent));
    let rows = include_str!("../cases/heard-pet.tsv").lines().skip(1).take(30);
    let texts = rows.map(|row| row.rsplit('\t').next().unwrap());
    let is_invented = |heard: &&str| {
        let run = find(&["--nearest", "-s", "pet"], heard, &log);
        run.status == 0 && run.err.contains("the nearest is")
    };
    assert_eq!(Vec::from_iter(texts.filter(is_invented)), [""; 0]);
}

#[test]
fn a_clear_name_without_its_first_word_is_found() {
    let input = digests(10_000, 32);
    let names = sayhash("-s clear", &input).ok();
    let is_found = |(name, digest): &(&str, &str)| {
        find(&["--nearest"], name.split_once('-').unwrap().1, &input).out.trim() == *digest
    };
    let found = names.lines().zip(input.lines()).take(100).filter(is_found).count();
    assert!(found >= 80, "{found}");
}

#[test]
fn a_name_inside_other_text_is_found_before_any_guess() {
    let log = format!("15af88a Fix\n{HEX} Break\n");
    let run = find(&[], "shipit 0.3.0 (brave-otter-236)", &log);
    assert_eq!(run.fails(0, "read \"brave-otter-236\" in the text").out, "15af88a Fix\n");
    assert_eq!(find(&[], &format!("Did {NAME} undo BraveOtetr236?"), &log).out, log);

    let both = "4876db6b\n4876f942\n";
    assert_eq!(find(&["--nearest"], "epic-kingfisher-319 order", both).out, "4876db6b\n");
    // This text is a longer name, which no digest has.
    assert_eq!(find(&[], "epic-kingfisher-319-eager", both).fails(1, "no digest has").out, "");
    let updated = "Updated landmark-pinnacle-majestic-portion";
    assert_eq!(find(&[], updated, &log).out, format!("{HEX} Break\n"));
}

#[test]
fn a_misheard_name_prints_a_digest_and_its_short_id() {
    for input in [format!("{HEX}\n7528880 Fix\n"), format!("7528880 Fix\n{HEX} and 7528880a\n")] {
        assert_eq!(find(&["--nearest"], "land mark pinnacle majestic porshun", &input).out, input);
    }
}
