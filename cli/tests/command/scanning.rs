use super::*;

#[test]
fn annotate_names_digests_and_nothing_else() {
    let digests = [
        ("commit 7528880a986c40e78c38115e640da2a1", "\n"),
        ("\x1b[33m7528880A986C40E78C38115E640DA2A1", "\x1b[m\r\n"),
        ("{\"id\":\"md5:7528880a986c40e78c38115e640da2a1", "\"}"),
        ("\"a\\n7528880a-986c-40e7-8c38-115e640da2a1.json", "\""),
        ("\\u001b[1;31m0x7528880a986c40e78c38115e640da2a1", "..."),
        ("é_7528880a986c40e78c38115e640da2a1", ""),
    ];
    for (before, after) in digests {
        assert_eq!(
            sayhash("annotate", format!("{before}{after}")).ok(),
            format!("{before} ({NAME}){after}")
        );
    }
    let link = format!("\x1b]8;;https://example.org/{HEX}\x1b\\text\x1b]8;;\x1b\\");
    let others = format!(
        "defaced deadbeef 1234567890123456 2026-12-21 6.0221408e23 1.2345678e-10 abc123 x{HEX} {HEX}x {link} {}",
        HEX.repeat(5)
    );
    assert_eq!(sayhash("annotate -w 1", &others).ok(), others);
    assert_eq!(sayhash("annotate -w 1", "f".repeat(32)).ok(), "f".repeat(32) + " (ack)");
}

#[test]
fn a_title_hides_a_digest_only_if_it_ends() {
    for (ending, names) in [("\x07", 0), ("\x1b\\", 0), ("", 1), ("\n", 1)] {
        let text = format!("\x1b]0;{HEX}{ending}").repeat(70_000);
        let found = sayhash("annotate", text).ok().matches(NAME).count();
        assert_eq!(found, 70_000 * names, "{ending:?}");
    }
}

#[test]
fn a_title_ends_at_an_end_mark_that_is_escaped_as_its_start_is() {
    // If the search for its end went on past the next `%1B`, the bell would hide the digest.
    let text = format!("%1B]0;{HEX}%1B]0;title\x07");
    assert_eq!(sayhash("annotate", text).ok().matches(NAME).count(), 1);
    for text in [format!("%1B]0;{HEX}%07"), format!("\x1b]8;;/{HEX}/a%0Ab%1B\x07")] {
        assert_eq!(sayhash("annotate", &text).ok(), text);
    }
}

#[test]
fn annotate_says_when_digests_are_too_short() {
    assert_eq!(
        sayhash("annotate", "010203a Fix\n").fails(0, "passed over 1 digest").out,
        "010203a Fix\n"
    );
    assert_eq!(sayhash("annotate -w 3", "010203a\n").ok(), "010203a (alabama-alanine-alaska)\n");
}

#[test]
fn annotate_writes_utf8_and_keeps_its_mark() {
    let text = format!("{} {HEX}\r\n", "𝛑".repeat(10_000));
    let (marked, named) =
        (format!("\u{feff}{text}"), text.replace(HEX, &format!("{HEX} ({NAME})")));
    for pair in [u16::to_le_bytes, u16::to_be_bytes] {
        assert!(sayhash("annotate", utf16(&marked, pair)).ok() == named);
    }
    assert!(sayhash("annotate", &marked).ok() == format!("\u{feff}{named}"));
}

#[test]
fn annotate_without_its_names_is_its_input() {
    let parts: [&[u8]; 16] = [
        HEX.as_bytes(),
        b"7528880a-986c-40e7-8c38-115e640da2a1",
        b"a1",
        b"-",
        b"\n",
        b"\r",
        b"\x1b[",
        b"\x1b]",
        b"33m",
        b"\\",
        b"\xff",
        b"\xc3",
        b"\0",
        b",",
        b".",
        b"\xef\xbb\xbf",
    ];
    let mut random = fastrand::Rng::with_seed(1);
    for round in 0..60 {
        // The last inputs have lines that are longer than one read.
        let (count, allowed) = if round < 57 {
            (random.usize(..300), &parts[..])
        } else {
            (500_000, &parts[round - 57..4])
        };
        let input: Vec<u8> =
            (0..count).flat_map(|_| *random.choice(allowed).unwrap()).copied().collect();
        let (run, mut rest) = (sayhash("annotate --short keep", &input), Vec::<u8>::new());
        for (at, part) in run.bytes.split(|&b| b == b' ').enumerate() {
            rest.extend(if at == 0 {
                part
            } else {
                &part[part.iter().position(|&b| b == b')').unwrap() + 1..]
            });
        }
        assert!(run.status == 0 && rest == input, "round {round}");
    }
}

#[test]
fn each_digest_of_a_long_line_is_found() {
    for (before, after) in [("\"", "\","), ("\x1b[33m", "\x1b[m "), (";", ""), ("é", "")] {
        let repeat = |item: String| item.repeat(100_000);
        let annotated = sayhash("annotate", repeat(format!("{before}{HEX}{after}"))).ok();
        assert!(annotated == repeat(format!("{before}{HEX} ({NAME}){after}")));
    }
    // The last four of six short ids are as long as an MD5, but are none.
    let ids = format!("{}, ", ["5cbd5a39"; 6].join(" ")).repeat(200_000);
    assert_eq!(sayhash("annotate -s pet", ids).ok().matches('(').count(), 6 * 200_000);
    let word = "a1".repeat((1 << 19) + 16);
    assert!(sayhash("annotate", &word).ok() == word);
}

#[test]
fn find_in_every_scheme() {
    let lines = [
        b"commit 9d2278759ae24698b1345525bd53358b\n",
        &b"\xff "[..],
        HEX.as_bytes(),
        b" twice ",
        HEX.as_bytes(),
        b"\r\n",
    ];
    let (text, wanted) = (lines.concat(), lines[1..].concat());
    for options in [
        "-w 6",
        "-s humanhash3 -w 3",
        "-s clear --mix",
        "-s regidi",
        "-s regidi-0.1 -l 24",
        "-s twoten",
    ] {
        let name = sayhash(options, HEX).ok().trim().to_ascii_uppercase().replace('-', "_");
        // The name tells the number of words and the length.
        let options = options.replace("-w 6", "").replace("-w 3", "").replace("-l 24", "");
        assert_eq!(sayhash(&format!("find {name} {options}"), &text).bytes, wanted, "{name}");
    }
    assert_eq!(
        sayhash("find Three-Gorgia-Xray-Jig", &text)
            .fails(0, "read \"Gorgia\" as \"georgia\"")
            .bytes,
        wanted
    );
    assert_eq!(sayhash("find ack-ack", &text).fails(1, "").out, "");
    sayhash("find -s twoten ALFRED-999", "").fails(1, "not a twoten name");
    file("log.txt", HEX);
    assert_eq!(
        sayhash(&format!("find {NAME} log.txt none.txt"), "").fails(1, "cannot read none.txt").out,
        format!("log.txt:{HEX}\n")
    );
}

#[test]
fn collisions_lists_digests_that_share_a_name() {
    // Swapping bytes within a quarter keeps its XOR. The UUID is the first digest again.
    let twin = "2875880a986c40e78c38115e640da2a1";
    let input = format!(
        "{HEX} 9d2278759ae24698b1345525bd53358b\n{twin}\n7528880A-986C-40E7-8C38-115E640DA2A1\n"
    );
    // Only from 9 words on do the first two bytes fall into different words.
    let summary = "3 different digests, 1 shared name; the fewest words that keep all distinct: 9";
    assert_eq!(
        sayhash("collisions", &input).ok(),
        format!("{NAME}  {HEX}\n{NAME}  {twin}\n{summary}\n")
    );
    assert!(
        sayhash("collisions -s clear", &input)
            .ok()
            .ends_with("0 shared names; the fewest words that keep all distinct: 1\n")
    );
    assert!(
        sayhash("collisions -s regidi", "a000001\na040001")
            .ok()
            .ends_with("1 shared name; length 24 keeps all distinct\n")
    );
    assert!(
        sayhash("collisions -s regidi", &input).ok().ends_with("no length keeps all distinct\n")
    );
    // classic ignores an unpaired last digit.
    assert!(
        sayhash("collisions", "7528880a1\n7528880a2")
            .ok()
            .ends_with("no number of words keeps all distinct\n")
    );
}

#[test]
fn collisions_finds_the_one_pair_that_needs_most_words() {
    // The crowd differs within 20 bits, which are two `clear` words. The pairs come after it.
    let crowd: String = (0..3000).map(|at| format!("a{at:04x}{}\n", &HEX[5..])).collect();
    for (pairs, remedy) in [
        ("", "distinct: 2"),
        // These first differ in bits 32 and 64.
        (
            "b528880a986c40e7\nb528880b986c40e7\nc528880a986c40e7ff00000000000000\nc528880a986c40e6ff00000000000000",
            "distinct: 7",
        ),
        ("15af88a 15af881", "no number of words keeps all distinct"),
    ] {
        let out = sayhash("collisions -s clear", crowd.clone() + pairs).ok();
        assert!(out.trim_end().ends_with(remedy), "{out}");
    }
}

#[test]
fn collisions_compares_names_as_they_are_written() {
    // These are lines a5 and c7 of the list, `orange` and `sink`, and a6 and 65, `oranges` and `ink`.
    let (input, shared) = ("a500c700\na6006500", "orangesink  a500c700\norangesink  a6006500\n");
    assert!(sayhash("collisions -w 2 --separator=", input).ok().starts_with(shared));
    assert!(sayhash("collisions -w 2 --separator s", input).ok().contains("1 shared name"));
    assert!(sayhash("collisions -w 2", input).ok().contains("0 shared names"));
}

#[test]
fn collisions_agrees_with_counting() {
    let mut random = fastrand::Rng::with_seed(1);
    let digests: Vec<_> = (0..100_000).map(|_| format!("a{:031x}", random.u128(..) >> 4)).collect();
    let mut counts = std::collections::HashMap::<_, usize>::new();
    digests.iter().for_each(|hex| {
        *counts.entry(sayhash::CLASSIC.words(3).humanize(hex).unwrap()).or_default() += 1
    });
    counts.retain(|_, count| *count > 1);
    let out = sayhash("collisions -w 3", digests.join("\n")).ok();
    assert_eq!(out.lines().count(), counts.values().sum::<usize>() + 1);
    assert!(out.contains(&format!("100000 different digests, {} shared names", counts.len())));
}
