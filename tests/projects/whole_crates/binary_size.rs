//! What a release binary holds of sayhash.

use super::CLASSIC;
use crate::support::consumer::Consumer;

#[test]
fn a_binary_holds_only_the_tables_that_it_uses() {
    let clear: String = include_str!("../../../data/clear.txt").lines().skip(500).take(3).collect();
    // Regidi's syllables are stored with their lengths, and only the two spare tables differ.
    let marks: [(&str, &[u8]); 6] = [
        ("classic", b"alabamaalanine"),
        ("clear", clear.as_bytes()),
        ("regidi", b"pu\0\x02ru\0\x02sla\x03"),
        ("regidi-0.1", b"pu\0\x02su\0\x02sla\x03"),
        ("twoten", b"ALFRED-"),
        ("file", b"the bytes of a watched file"),
    ];
    let build = |expression: &str| {
        let consumer = Consumer::printing("linked", expression);
        consumer.write("words.txt", [b"# ", marks[5].1, b"\n", CLASSIC.as_bytes()].concat());
        let binary = consumer.release_binary();
        let held = marks
            .iter()
            .filter(|(_, mark)| binary.windows(mark.len()).any(|window| window == *mark));
        (held.map(|(name, _)| *name).collect::<Vec<_>>(), binary.len())
    };
    let (_, plain) = build("\"sierra-cat-magazine-arkansas\"");
    let (held, size) = build("sayhash::human!(\"7528880a\", wordlist = \"words.txt\")");
    assert!(held.is_empty(), "{held:?}");
    // Other systems pad a binary to pages that are larger than some of these differences.
    let has_exact_sizes = cfg!(target_os = "linux");
    assert!(!has_exact_sizes || size.abs_diff(plain) * 100 <= plain, "{size} against {plain}");
    for (expression, table, most) in [
        ("sayhash::humanize(&input)", "classic", 50_000),
        ("sayhash::CLEAR.humanize(&input)", "clear", 110_000),
        ("sayhash::regidi::digest24(&input)", "regidi", 210_000),
        ("sayhash::schemes::REGIDI_0_1.humanize(&input)", "regidi-0.1", 230_000),
        ("sayhash::schemes::twoten(&input)", "twoten", 6_000),
    ] {
        let (held, size) = build(expression);
        assert_eq!(held, [table]);
        assert!(!has_exact_sizes || size - plain < most, "{table} adds {} bytes", size - plain);
    }
}
