//! `human!` of a constant, where it takes a whole crate to see the result.

use crate::support::consumer::{Consumer, SAYHASH, messages, succeed};

#[test]
fn constants_give_the_recorded_vectors() {
    let rows = |table: &'static str| {
        table.lines().skip(1).map(|line| line.split('\t').collect::<Vec<_>>())
    };
    let mut cases = Vec::new();
    for row in rows(include_str!("../../vectors/words.tsv")) {
        for (scheme, name) in [("classic", row[2]), ("humanhash3", row[3])] {
            cases.push((
                row[0].to_owned(),
                format!("scheme = {scheme:?}, words = {}", row[1]),
                name,
            ));
        }
    }
    for row in rows(include_str!("../../vectors/regidi.tsv")) {
        // A constant has no sign, so a negative number is given in two's complement.
        let bytes = row[0].parse::<num_bigint::BigInt>().unwrap()
            & ((num_bigint::BigInt::from(1) << 640) - 1);
        let options = [("regidi", 18), ("regidi", 24), ("regidi-0.1", 18), ("regidi-0.1", 24)];
        for ((scheme, length), name) in options.into_iter().zip(&row[1..]) {
            cases.push((
                format!("{bytes:x}"),
                format!("scheme = {scheme:?}, length = {length}"),
                name,
            ));
        }
    }
    for row in rows(include_str!("../../vectors/twoten.tsv")) {
        cases.push((row[0].to_owned(), "scheme = \"twoten\"".to_owned(), row[1]));
    }
    cases.retain(|(.., name)| *name != "!short");
    let call = |(hex, options, _): &(String, String, _)| {
        format!("{{ const HEX: &str = {hex:?}; renamed::human!(HEX, {options}) }},\n")
    };
    let calls: String = cases.iter().map(call).collect();
    let main = format!("fn main() {{ print!(\"{{}}\", [{calls}].join(\"\\n\")); }}");
    let consumer =
        Consumer::new("constants", "renamed = { package = 'sayhash', path = '$ROOT' }", &main);
    let names = succeed(&mut consumer.cargo("run -q"));
    assert!(cases.len() > 900);
    assert_eq!(
        names.lines().collect::<Vec<_>>(),
        cases.iter().map(|case| case.2).collect::<Vec<_>>()
    );

    let program = consumer.target.join(format!("debug/constants{}", std::env::consts::EXE_SUFFIX));
    let program = std::fs::read(program).unwrap();
    let holds = |text: &[u8]| program.windows(text.len()).any(|part| part == text);
    assert!(holds(cases[0].2.as_bytes()));
    assert!(!holds(b"alabamaalanine") && !holds(b"pu\0\x02ru\0\x02sla\x03"), "a table was linked");
}

#[test]
fn a_bad_constant_stops_the_build_with_the_cause() {
    let cases = [
        (
            "&str = \"7528880a986g\"",
            "",
            "at position 12, the constant is neither bare hex nor a UUID",
        ),
        ("&str = \" \"", "", "the constant has no digits"),
        ("[u8; 3] = [1, 2, 3]", "", "the constant is too short"),
        ("&str = \"abc\"", "scheme = \"twoten\"", "ends in half of one"),
        ("u32 = 7", "", "`human!` cannot name a constant of type `u32`"),
    ];
    let module = |(at, (constant, options, _))| {
        format!(
            "mod m{at} {{ const D: {constant}; const _: &str = sayhash::human!(D, {options}); }}\n"
        )
    };
    let main: String = cases.into_iter().enumerate().map(module).collect();
    let refusal = messages(
        &mut Consumer::new("bad-constants", SAYHASH, &(main + "fn main() {}")).cargo("check"),
        false,
    );
    for (.., cause) in cases {
        assert!(refusal.contains(cause), "{cause}: {refusal}");
    }
}
