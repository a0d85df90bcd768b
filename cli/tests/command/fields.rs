//! A line has one name, whichever command reads it.

use super::spellings::{
    FOLDED_WHOLE, WHOLE, cases, grouped, names_in, names_with, random_digest, value, whole,
};
use super::*;

const ID: &str = "95188fa66e3440610930f718e30ddeeebc41b4d7";
const UUID: &str = "7528880a-986c-40e7-8c38-115e640da2a1";

/// The name at the start of a line of results.
fn name_in(result: &str) -> &str {
    result.split_whitespace().next().unwrap()
}

#[test]
fn a_stray_dash_in_a_row_of_groups_gives_no_name_of_the_first() {
    let line = "  2698C706- 43F0B9B2 FA3444CD 129438D9 36EB6570 2B3D018A";
    assert_eq!(sayhash(WHOLE, line).fails(1, "may be several values").out, "");
}

#[test]
fn recorded_fields() {
    for (case, names) in cases(include_str!("../cases/fields.jsonl")) {
        let line = case["line"].as_str().unwrap();
        let flags =
            if case["kind"].as_str().unwrap().contains("ULID") { FOLDED_WHOLE } else { WHOLE };
        let run = sayhash(flags, line);
        let [name] = &names[..] else {
            assert_eq!(run.fails(1, "`sayhash annotate`").out, "", "{case}");
            continue;
        };
        assert_eq!(name_in(&run.ok()), name, "{case}");
        assert_eq!(&names_with(flags, line)[0], name, "{case}");
        assert_eq!(sayhash(&format!("find -s classic {name}"), line).ok(), format!("{line}\n"));
        let decoded = sayhash("decode", sayhash("encode", line).ok()).ok();
        assert_eq!(name_in(&decoded), case["digests"][0], "{case}");
    }
}

#[test]
fn the_line_is_kept_after_the_name() {
    for line in [format!("commit {HEX}"), format!("| * {HEX} Fix"), format!("{UUID},blue,3")] {
        assert_eq!(sayhash("", &line).ok(), format!("{NAME}  {line}\n"));
    }
    let latin1 = [b"caf\xe9 ", HEX.as_bytes(), b"\n"].concat();
    assert_eq!(sayhash("", &latin1).bytes, [NAME.as_bytes(), b"  ", &latin1].concat());
    assert_eq!(
        sayhash(WHOLE, "95188fa66e 1767225600").ok(),
        whole("95188fa66e") + "  1767225600\n"
    );
    assert_eq!(sayhash("", grouped(HEX, 8, "\u{a0}")).ok(), format!("{NAME}\n"));
}

#[test]
fn separate_fields_are_not_joined() {
    for (line, digest) in [
        (format!("      3 {ID}"), ID),
        (format!("100644 blob {ID}\tREADME.md"), ID),
        (format!("10485760\t{ID}"), ID),
        (format!("1767225600123 INFO deployed {ID}"), ID),
        (format!("2026-03-14 12:30:45 {ID}"), ID),
        (format!("{ID}-1767225600"), ID),
        (format!("{ID}-dirty"), ID),
        (format!("commit {ID} is {ID}"), ID),
        (format!("{UUID}-14"), HEX),
        (format!("20260314-{UUID}"), HEX),
        (format!("12345678,blue,{UUID}"), HEX),
        (format!("{HEX}:{ID}"), HEX),
        (format!("a: {}", grouped(&HEX.to_uppercase(), 2, " ")), HEX),
        (format!("cafe: {}", grouped(&ID.to_uppercase(), 4, " ")), ID),
        ("12 95188fa66e".into(), "95188fa66e"),
        ("add 95188fa66e".into(), "95188fa66e"),
        ("95188fa6 20cd4732".into(), "95188fa6"),
        ("95188fa66e 20cd4732ae 1767225600 7528880a98".into(), "95188fa66e"),
        ("95188fa66e34 20cd4732ae60 1767225600".into(), "95188fa66e34"),
        ("20260314-507f1f77bcf86cd799439011".into(), "507f1f77bcf86cd799439011"),
        ("\x1b[33m95188fa66e\x1b[m Revert 20cd4732ae".into(), "95188fa66e"),
        // Ids that happen to have no letter.
        ("95188466 Revert 20cd4732".into(), "95188466"),
        ("95188466 20cd4732".into(), "95188466"),
        ("95188466 20cd4732ae was wrong".into(), "95188466"),
        ("| * 95188466 Revert 20cd4732".into(), "95188466"),
    ] {
        let flags = if digest.len() < 16 { WHOLE } else { FOLDED_WHOLE };
        assert_eq!(name_in(&sayhash(flags, &line).ok()), whole(digest), "{line}");
    }
}

#[test]
fn groups_stay_one_digest() {
    for (size, separator) in [(2, "-"), (4, ":"), (8, "-"), (8, "  "), (16, " "), (4, " \u{a0}")] {
        assert_eq!(sayhash("", grouped(HEX, size, separator)).ok(), format!("{NAME}\n"));
    }
    assert_eq!(sayhash(WHOLE, "E30DDEEE BC41B4D7").ok(), whole(&ID[24..]) + "\n");
}

#[test]
fn groups_that_may_be_several_values_get_no_name() {
    // What `git log --format='%h %p %t'` prints for a merge.
    let ids = "1afe13b5 36600eaa 3ee1fc20 6fed34d7";
    for line in [
        "7528-880a986c-40e78c38115e640da2a1".into(),
        "7528880a986c-40e78c38115e640da2a1".into(),
        grouped(ID, 10, "-"),
        grouped(&ID[..24], 8, ":"),
        format!("{ids} Merge it"),
        format!("*   {ids}"),
        format!("\x1b[33m1afe13b5\x1b[m {}", &ids[9..]),
        format!("{} 377 67B8", grouped(&ID[..32].to_uppercase(), 4, " ")),
    ] {
        assert_eq!(sayhash(WHOLE, &line).fails(1, "line 1: ").out, "", "{line}");
        assert_eq!(sayhash(&format!("annotate {WHOLE}"), &line).fails(0, "passed over").out, line);
    }
    // The halves of a SHA-256 are two MD5s to `annotate`.
    sayhash("", format!("{HEX} {HEX} notes")).fails(1, "position 1 may be");
    assert_eq!(
        sayhash(WHOLE, ids.to_uppercase() + " notes").ok(),
        whole(&ids.replace(' ', "")) + "  notes\n"
    );
}

#[test]
fn a_hash_with_a_stray_separator_is_never_named_by_a_piece() {
    let sha1 = "ca978112ca1bbdcafac231b39a23dc4da786eff8";
    for (lead, joint) in [("", " "), ("commit ", " "), ("", "-"), ("sha1:", ":"), ("0x", " ")] {
        // A piece that is as long as an MD5 cannot be told from one.
        let places = (1..40).filter(|at| !matches!(at, 8 | 32));
        let lines = places.map(|at| format!("{lead}{}{joint}{}\n", &sha1[..at], &sha1[at..]));
        let out = sayhash(WHOLE, String::from_iter(lines)).out;
        // Only its halves are a spelling of the whole.
        assert!(out.lines().all(|result| name_in(result) == whole(sha1)), "{lead}{joint}: {out}");
    }
    // A size and an MD5 add up to a SHA-1 by chance.
    assert_eq!(name_in(&sayhash("", format!("10485760 {HEX}")).ok()), NAME);
}

#[test]
fn a_line_without_one_whole_digest_is_refused() {
    for line in ["Date:   Tue Mar 14", "commit", "sha256", "tag v1.2", "size 12345678"] {
        let run = sayhash("", line).fails(1, "no digest").fails(1, "`-f text`");
        assert!(!run.err.contains("position"), "{run:?}");
    }
    for (line, message) in [
        ("Merge: 123456789 20cd4732a".into(), "several digests"),
        ("index 1234567..20cd473 100644".into(), "several digests"),
        (format!("1767225600 {HEX} {ID}"), "several digests"),
        ("sha256:20cd4732ae60...".into(), "cut short"),
        (format!("752888Oa986c40e78c38115e640da2a1  {ID}.txt"), "'O' at position 7"),
        (format!("MD5 ({ID}.txt) = 752888Oa986c40e78c38115e640da2a1"), "'O' at position"),
        (format!("SHA256 (a) = {ID}"), "its label calls for 64"),
        (format!("{}  a.txt", &ID[1..]), "cut off"),
        ("7528880a 986c 40e7 8c3x 115e640da2a1".into(), "position 1 may be"),
        (grouped(HEX, 8, "_"), "'_' at position 9"),
        (UUID.replace('-', "\u{2013}"), "position 9"),
        (ID.replacen('e', "\u{435}", 1), "position 10"),
    ] {
        assert_eq!(sayhash("", &line).fails(1, message).out, "", "{line}");
    }
}

#[test]
fn a_short_id_gets_the_words_that_it_fills() {
    let log = "7528880 One\n752888a Two\n";
    assert_eq!(sayhash("-s clear", log).ok(), "landmark-pinnacle  One\nlandmark-pinnacle  Two\n");
    assert_eq!(sayhash("-s clear --short error", log).fails(1, "line 2").out, "");
    sayhash("7528880", "").fails(1, "`-s clear`");
}

#[test]
fn a_search_says_when_there_is_no_digest() {
    for (arguments, status) in [(format!("find {NAME}"), 1), ("collisions".into(), 0)] {
        sayhash(&arguments, "just 12345678 words\n").fails(status, "holds no digest");
        assert!(!sayhash(&arguments, ID).err.contains("holds no digest"));
    }
}

#[test]
fn ulids_are_named_as_their_bytes() {
    // The largest one, from the specification.
    assert_eq!(names_with(FOLDED_WHOLE, "id=7ZZZZZZZZZZZZZZZZZZZZZZZZZ"), [whole(&"f".repeat(32))]);
    assert_eq!(
        names_with(FOLDED_WHOLE, "01kd62wygg14egt0hb70c1vp4f"),
        [whole("019b4c2e7a10091d0d022b38181dd88f")]
    );
    sayhash("-s clear", "01KD62WYGG14EGT0HB70C1VP4F").fails(1, "`sayhash -f text`");
    for other in
        ["8ZZZZZZZZZZZZZZZZZZZZZZZZZ", "01KD62WYGG14EGT0HB70C1VPUF", "4kd62wygg14egt0hb70c1vp4fa"]
    {
        assert!(names_in(other).is_empty(), "{other}");
    }
}

#[test]
fn a_label_may_stand_apart_from_its_value() {
    let (base64, nix) =
        ("dSiICphsQOeMOBFeZA2ioQ==", "0gj9fkgk27wyd1lrm3z9lkaw1hswlykkrbh15qp7ll30mqr4gk90");
    for label in [
        "md5 ",
        "\"md5Hash\": \"",
        "Hash (md5):\t\t",
        "<ContentMD5>",
        "md5_digest = '",
        "MD5 (a b) = ",
        "MD5 (base64): ",
    ] {
        assert_eq!(names_in(&format!("{label}{base64}")), [whole(HEX)], "{label}");
    }
    assert_eq!(
        names_in(&format!("sha256 = \"{nix}\";")),
        [whole("20cd4732ae60507a2e2e01ae3ca7a75cc3c0d5a4e98f9a69689e1f31df74493e")]
    );
    // The last has bits to spare, so it is more than 32 bytes.
    for other in [base64, nix, "md5 calculateTheHashString", &format!("sha256:z{}", &nix[1..])] {
        assert!(names_in(other).is_empty(), "{other}");
    }
}

#[test]
fn a_hash_of_nix_is_named_unless_it_is_the_usual_base32_too() {
    // In RFC 4648, an MD5 cannot end in `p`. The bytes are the little-endian number in base 32.
    let md5 = "md5:2sxhhzg6jzx7qbi6dykdlbn52p";
    assert_eq!(names_in(md5), [whole("5714bb689bbe99b8f0e95f9af721ec5a")]);
    assert_eq!(sayhash(WHOLE, md5).ok(), names_in(md5).remove(0) + "\n");
    for either in ["md5:2sxhhzg6jzx7qbi6dykdlbn52q", "sha1:lz2sxhhzg6jzx7qbi6dykdlbn52wfpp4"] {
        assert!(names_in(either).is_empty(), "{either}");
        assert_eq!(sayhash("", either).fails(1, "no digest").out, "");
    }
}

#[test]
fn the_command_annotate_and_find_agree() {
    let frames = [
        "commit @",
        "| | * @ Fix it",
        "+@ vendor/lib (v1.2)",
        "checksum = \"@\"",
        "    --hash=@ \\",
        "@,blue,3",
        "3,\"@\",blue",
        "{\"id\":\"@\",\"size\":12345678}",
        "100644 blob @\tsrc/a.rs",
        "1767225600 @",
        "     12 @",
        "2026-03-14T12:30:45Z GET @ 200",
        "<id>@</id>",
        "@\tnotes.txt",
        "\x1b[33m@\x1b[m Fix it",
        "see [@](https://example.org/)",
        "Value: @",
        "@",
    ];
    let (mut random, mut lines, mut names) = (fastrand::Rng::with_seed(3), Vec::new(), Vec::new());
    for _ in 0..20_000 {
        let (label, hex) = random_digest(&mut random);
        let value = value(&mut random, label, &hex);
        // A count before small groups cannot be told from one of them.
        let frames =
            frames.iter().filter(|it| !(it.ends_with("12 @") && value.contains([' ', ':'])));
        lines.push(random.choice(frames.collect::<Vec<_>>()).unwrap().replace('@', &value));
        names.push(whole(&hex));
    }
    let text = lines.join("\n");
    let (named, annotated) = (sayhash(WHOLE, &text).ok(), names_in(&text));
    assert_eq!((named.lines().count(), annotated.len()), (lines.len(), lines.len()));
    for (at, result) in named.lines().enumerate() {
        assert_eq!([name_in(result), &annotated[at]], [&names[at]; 2], "{}", lines[at]);
    }
    for (lines, names) in lines.chunks(20).zip(names.chunks(20)).take(150) {
        let found = sayhash(&format!("find -s classic {}", names[0]), lines.join("\n"));
        assert_eq!(found.ok(), format!("{}\n", lines[0]));
    }
}
