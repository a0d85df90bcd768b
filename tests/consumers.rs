//! Whole crates that depend on sayhash, built with cargo.

#[path = "support/consumer.rs"]
mod consumer;

use std::fs;
use std::path::Path;
use std::process::Command;

use consumer::{Consumer, ROOT, SAYHASH, command, messages, succeed};
use sayhash::{Input, Scheme, Short};

const CLASSIC: &str = include_str!("../data/classic.txt");

fn run(consumer: &Consumer) -> String {
    succeed(&mut consumer.cargo("run -q"))
}

#[test]
fn a_changed_file_or_variable_gives_a_new_name() {
    let main = r#"
        use renamed::{CLASSIC, REGIDI, blocklist, human, wordlist};
        fn main() {
            println!("{}", human!(env!("SAYHASH_TEST_DIGEST"), words = 1));
            println!("{}", human!(include_str!("digest.txt"), words = 1));
            println!("{}", human!(file = "data.bin", scheme = "twoten"));
            println!("{}", human!("00", words = 1, wordlist = "one.txt"));
            println!("{}", CLASSIC.words(1).wordlist(&wordlist!("two.txt")).humanize("00").unwrap());
            println!("{}", REGIDI.blocklist(&blocklist!("never.txt")).humanize("0").unwrap() == "bababa");
        }"#;
    let consumer =
        Consumer::new("rebuilds", "renamed = { package = 'sayhash', path = '$ROOT' }", main);
    let edits = [
        ("src/digest.txt", "00".into(), "02".into(), "alanine"),
        ("data.bin", "Hello, world!".into(), "A".into(), "TYRONE-062"),
        ("one.txt", CLASSIC.into(), CLASSIC.replacen("ack", "otter", 1), "otter"),
        ("two.txt", CLASSIC.into(), CLASSIC.replacen("ack", "lynx", 1), "lynx"),
        ("never.txt", String::from("potato"), String::from("bababa"), "false"),
    ];
    edits.iter().for_each(|(path, before, ..)| consumer.write(path, before));
    let run = |digest| succeed(consumer.cargo("run -q").env("SAYHASH_TEST_DIGEST", digest));
    let mut expected = ["ack", "ack", "ALFRED-035", "ack", "ack", "true"];
    assert_eq!(run("00").lines().collect::<Vec<_>>(), expected);
    expected[0] = "alabama";
    assert_eq!(run("01").lines().collect::<Vec<_>>(), expected);
    // One at a time, since any change rebuilds the whole crate.
    for (at, (path, _, after, name)) in edits.into_iter().enumerate() {
        consumer.write(path, after);
        expected[at + 1] = name;
        assert_eq!(run("01").lines().collect::<Vec<_>>(), expected);
    }
}

#[test]
fn a_build_script_reruns_reports_and_repeats_itself() {
    let manifest = "re-named = { package = 'sayhash', path = '$ROOT' }\n[build-dependencies]\nsayhash-codegen = { path = '$ROOT/codegen' }";
    let main = r#"
        static LIST: re_named::Wordlist = include!(concat!(env!("OUT_DIR"), "/list.rs"));
        fn main() {
            println!("{}", re_named::CLASSIC.words(1).wordlist(&LIST).humanize("00").unwrap());
            print!("{}", include_str!(concat!(env!("OUT_DIR"), "/list.rs")));
        }"#;
    let consumer = Consumer::new("scripted", manifest, main);
    consumer.write("build.rs", r#"fn main() {
        sayhash_codegen::Lists::new().wordlist("words.txt").blocklist("never.txt").crate_name("re-named").generate("list.rs");
    }"#);
    consumer.write("words.txt", CLASSIC);
    consumer.write("never.txt", "");
    assert!(messages(&mut consumer.cargo("build"), true).contains("never.txt: the list is empty"));
    let first = run(&consumer);
    assert!(first.starts_with("ack\n") && !first.contains(ROOT));

    consumer.write("words.txt", CLASSIC.replacen("ack", "otter", 1));
    assert!(run(&consumer).starts_with("otter\n"));
    consumer.write("words.txt", CLASSIC.replace("zulu", "ack"));
    let expected = "words.txt:256: \"ack\" is already on line 1; each word may appear once";
    assert!(messages(&mut consumer.cargo("build"), false).contains(expected));
    consumer.write(
        "src/main.rs",
        "const _: &str = re_named::human!(\"00000000\", wordlist = \"words.txt\"); fn main() {}",
    );
    fs::rename(consumer.folder.join("build.rs"), consumer.folder.join("unused.rs")).unwrap();
    assert!(messages(&mut consumer.cargo("build"), false).contains(expected));

    fs::rename(consumer.folder.join("unused.rs"), consumer.folder.join("build.rs")).unwrap();
    consumer.write("src/main.rs", main);
    consumer.write("words.txt", CLASSIC.replace('\n', "\r\n"));
    assert_eq!(run(&consumer), first);
}

#[test]
fn editing_a_built_in_list_rebuilds_and_a_broken_one_stops_the_build() {
    let main = "fn main() { print!(\"{}\", sayhash::humanize(\"00000000\").unwrap()); }";
    let consumer =
        Consumer::new("forked", "sayhash = { path = '../fork', default-features = false }", main);
    for file in succeed(
        Command::new("git").args(["ls-files", "-co", "--exclude-standard"]).current_dir(ROOT),
    )
    .lines()
    {
        if let Ok(content) = fs::read(Path::new(ROOT).join(file)) {
            consumer.write(&format!("../fork/{file}"), content);
        }
    }
    assert_eq!(run(&consumer), "ack-ack-ack-ack");
    consumer.write("../fork/data/classic.txt", CLASSIC.replacen("ack", "elk", 1));
    assert_eq!(run(&consumer), "elk-elk-elk-elk");
    consumer.write(
        "../fork/data/regidi-spare.txt",
        include_str!("../data/regidi-spare.txt").replace("mac", "mack"),
    );
    assert!(
        messages(&mut consumer.cargo("build"), false)
            .contains("data/regidi-spare.txt:5: \"mack\" does not fit")
    );
}

#[test]
fn a_missing_feature_is_named() {
    let main = "const _: [&str; 2] = [sayhash::human!(text = \"a\"), sayhash::human!(\"00\", mix = true)]; fn main() {}";
    let messages = messages(&mut Consumer::new("featureless", SAYHASH, main).cargo("build"), false);
    assert_eq!(
        messages.matches("error: this needs SHA-256; add features = [\"sha256\"]").count(),
        2
    );
}

#[test]
fn macro_runtime_and_command_agree() {
    let mut random = fastrand::Rng::with_seed(1);
    let (mut calls, mut expected, mut commands) = (String::new(), Vec::new(), Vec::new());
    for &scheme in Scheme::ALL.iter().cycle().take(300) {
        let hex = const_hex::encode(
            (0..random.choice([5, 8, 16, 18, 20, 32]).unwrap())
                .map(|_| random.u8(..))
                .collect::<Vec<_>>(),
        );
        let (mut namer, mut options) =
            (sayhash::namer(scheme), vec![("scheme", format!("{:?}", scheme.as_str()))]);
        if namer.length(24).check().is_ok() {
            let length = random.choice([18, 24]).unwrap();
            namer = namer.length(length);
            options.push(("length", length.to_string()));
        } else if scheme != Scheme::Twoten {
            let (words, separator) =
                (random.usize(1..20), random.choice(["-", " ", "", "→"]).unwrap());
            let (short, mix) = (random.choice([Short::Keep, Short::Pad]).unwrap(), random.bool());
            namer = namer.words(words).separator(separator).short(short).mix(mix);
            options.extend([
                ("words", words.to_string()),
                ("separator", format!("{separator:?}")),
                ("short", format!("{:?}", short.as_str())),
            ]);
            options.extend(mix.then(|| ("mix", "true".into())));
        }
        let is_text = random.bool();
        expected.push(
            namer
                .name(if is_text { Input::text(&hex) } else { Input::hex(&hex) })
                .unwrap()
                .to_string(),
        );
        let written: String =
            options.iter().map(|(option, value)| format!(", {option} = {value}")).collect();
        calls += &format!(
            "println!(\"{{}}\", sayhash::human!({}{hex:?}{written}));\n",
            if is_text { "text = " } else { "" }
        );
        let flags = options.iter().map(|(option, value)| {
            format!("--{option}={}", value.trim_matches('"')).replace("=true", "")
        });
        commands.push(
            flags.chain([if is_text { "-ftext" } else { "-fhex" }.into(), hex]).collect::<Vec<_>>(),
        );
    }
    let consumer = Consumer::new(
        "agreeing",
        "sayhash = { path = '$ROOT', features = ['sha256'] }",
        &format!("fn main() {{ {calls} }}"),
    );
    assert_eq!(run(&consumer).lines().collect::<Vec<_>>(), expected);
    let sayhash = command(&consumer);
    for (arguments, expected) in commands.iter().zip(expected) {
        assert_eq!(succeed(Command::new(&sayhash).args(arguments)), expected + "\n");
    }
}

#[test]
fn the_examples_print_their_names() {
    let consumer = Consumer::new("examples", "", "");
    let example = |name| {
        succeed(
            consumer
                .cargo(&format!("run -q --locked -p {name}"))
                .current_dir(Path::new(ROOT).join("examples")),
        )
    };
    let without_std = cfg!(unix).then_some("static-list");
    for name in ["list-in-macro", "list-in-build-script"].into_iter().chain(without_std) {
        assert_eq!(example(name), "aardvark-albatross-alligator-zebra\n");
    }
    let commit = succeed(Command::new("git").args(["rev-parse", "HEAD"]).current_dir(ROOT));
    assert_eq!(example("git-label"), format!("{}\n", sayhash::humanize(&commit).unwrap()));
    assert_eq!(example("git-label"), succeed(Command::new(command(&consumer)).arg(commit)));
}

#[test]
fn a_binary_holds_only_the_tables_that_it_uses() {
    let clear: String = include_str!("../data/clear.txt").lines().skip(500).take(3).collect();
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
        ("sayhash::REGIDI_0_1.humanize(&input)", "regidi-0.1", 230_000),
        ("sayhash::twoten(&input)", "twoten", 6_000),
    ] {
        let (held, size) = build(expression);
        assert_eq!(held, [table]);
        assert!(!has_exact_sizes || size - plain < most, "{table} adds {} bytes", size - plain);
    }
}
