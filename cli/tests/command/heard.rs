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
