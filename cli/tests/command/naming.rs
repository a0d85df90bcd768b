use std::io::{BufRead, BufReader};

use super::*;

#[test]
fn arguments_and_options() {
    assert_eq!(
        sayhash(&format!("{HEX} - 00000000"), "01020304").ok(),
        format!("{NAME}\nalabama-alanine-alaska-alpha\nack-ack-ack-ack\n")
    );
    assert_eq!(
        sayhash("010203 -w 5 --short pad --separator --", "").ok(),
        "alabama--alanine--alaska--ack--ack\n"
    );
    assert_eq!(sayhash("-w 40 --short pad 00", "").ok(), ["ack"; 40].join("-") + "\n");
    assert_eq!(
        sayhash("-s twoten -f text", "Hello, world!\r\n\r\nA").ok(),
        "ALFRED-035\nTYRONE-062\n"
    );
}

#[test]
fn a_stream_gets_the_names_that_the_library_gives() {
    use sayhash::input::Input;
    use sayhash::schemes::{HUMANHASH3, Short};
    use sayhash::{CLASSIC, CLEAR, PET};
    let mut random = fastrand::Rng::with_seed(1);
    let digests: Vec<String> =
        (4..=140).map(|digits| (0..digits).map(|_| random.digit(16)).collect()).collect();
    // With the last separator, a name of five words is too long for a `Name`.
    for separator in ["-", "", "_between_two_words_"] {
        for (scheme, words, mix) in [CLASSIC, HUMANHASH3, CLEAR, PET]
            .into_iter()
            .flat_map(|scheme| [(scheme, 1, false), (scheme, 5, false), (scheme, 5, true)])
        {
            let namer = scheme.words(words).separator(separator).short(Short::Keep).mix(mix);
            let digests = digests.iter().filter(|hex| namer.name(Input::hex(hex)).is_ok());
            let (lines, names): (String, String) = digests
                .map(|hex| (format!("{hex}\n"), namer.string(Input::hex(hex)).unwrap() + "\n"))
                .unzip();
            let (scheme, mix) = (scheme.scheme(), if mix { "--mix" } else { "" });
            let flags =
                format!("-s {scheme} -w {words} --separator={separator} --short keep {mix}");
            assert_eq!(sayhash(&flags, lines).out, names, "{flags}");
        }
    }
}

#[test]
fn regidis_arguments_work_as_they_are() {
    assert_eq!(
        sayhash("-s regidi -f int -l 24 -342730520 187065", "").ok(),
        "raleca37\nregidi01\n"
    );
    assert_eq!(sayhash("-s regidi -1 -", "0x2dab9\n-1\n").ok(), "trutrutru\nregidi\ntrutrutru\n");
    let all = sayhash("-s regidi -a", "").ok();
    assert_eq!((all.lines().count(), all.lines().nth(122775)), (1 << 18, Some("potato")));
}

#[test]
fn bad_usage_exits_with_2() {
    for (arguments, message) in [
        ("-s twoten -w 3 ab", "does not take `words`"),
        ("-s regidi --wordlist none.txt", "does not take `wordlist`"),
        ("-l 24", "does not take `length`"),
        ("-s regidi -l 20", "choose 18 or 24"),
        ("-w 0", "choose from 1"),
        ("-a", "does not take `all`"),
        ("-f int 5", "does not take integers"),
        ("-s clear find x", "put `find` before its options"),
        ("-s regid", "possible values"),
        ("encode -s classic 00", "possible values: clear"),
        ("--frobnicate", "unexpected argument"),
    ] {
        assert_eq!(sayhash(arguments, "").fails(2, message).out, "");
    }
}

#[test]
fn input_as_windows_saves_it() {
    let text = format!(
        "\u{feff}{HEX}\r\n\r\n {{7528880A-986C-40E7-8C38-115E640DA2A1}} \r\n\u{feff}0x{HEX}"
    );
    let bare = format!("{HEX}\r{HEX}\r\r{HEX}\r");
    for input in [
        utf16(&text, u16::to_le_bytes),
        utf16(&text, u16::to_be_bytes),
        utf16(&format!("\u{feff}{bare}"), u16::to_le_bytes),
        text.into(),
        bare.into(),
    ] {
        assert_eq!(sayhash("", input).ok(), format!("{NAME}\n").repeat(3));
    }
}

#[test]
fn a_bad_line_is_reported_and_the_rest_are_named() {
    let run =
        sayhash("", [HEX.as_bytes(), b"\r\n\r\n75z8\r\ncaf\xe9\r\n", HEX.as_bytes()].concat());
    let run = run.fails(1, "line 3: 'z' at position 3").fails(1, "line 4: this is not UTF-8");
    assert_eq!(run.out, format!("{NAME}\n{NAME}\n"));
    // Lines are counted right where CRLF falls across two reads.
    sayhash("", "00000000\r\n".repeat(100_000) + "z").fails(1, "line 100001:");
}

#[test]
fn a_file_and_its_checksum_line_get_one_name() {
    file("cafe", "abc");
    let sum = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    let name = sayhash::humanize(sum).unwrap();
    assert_eq!(sayhash("--file cafe -", "abc").ok(), format!("{name}  cafe\n{name}  -\n"));
    assert_eq!(
        sayhash("", format!("{sum}  cafe\n{sum} *a b\n\\{sum}  a\\nb\n")).ok(),
        format!("{name}  cafe\n{name}  a b\n{name}  a\\nb\n")
    );
    assert_eq!(
        sayhash("", format!("{sum}  \n7528880a986c40e7  8c38115e640da2a1\n")).ok(),
        format!("{name}\n{NAME}\n")
    );
    assert_eq!(
        sayhash("--file none . cafe", "")
            .fails(1, "cannot read none")
            .fails(1, "cannot read .")
            .out,
        format!("{name}  cafe\n")
    );
}

#[test]
fn each_line_is_answered_before_the_next_comes() {
    for (arguments, line, answer) in
        [(&["-w1"][..], "00", "ack"), (&["annotate"], HEX, NAME), (&["find", NAME], HEX, HEX)]
    {
        let mut child = spawn(Command::new(SAYHASH).args(arguments));
        let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
        let (sender, answers) = std::sync::mpsc::channel();
        thread::spawn(move || {
            BufReader::new(stdout).lines().try_for_each(|line| sender.send(line.unwrap()))
        });
        for _ in 0..2 {
            writeln!(stdin, "{line}").unwrap();
            // The wait only keeps a failure from hanging.
            assert!(
                answers.recv_timeout(std::time::Duration::from_secs(120)).unwrap().contains(answer)
            );
        }
        drop(stdin);
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut child = spawn(Command::new(SAYHASH).args(["-s", "regidi", "-a", "-l", "24"]));
    assert_eq!(
        BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap(),
        "bababa01"
    );
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn uuid_prints_a_name_and_its_id() {
    let out = sayhash("uuid -s clear -w 3", "").ok();
    let (name, id) = out.trim_end().split_once("  ").unwrap();
    assert_eq!(sayhash::CLEAR.words(3).humanize(id).unwrap(), name);
    assert_eq!(uuid::Uuid::try_parse(id).unwrap().get_version_num(), 4);
}

#[test]
fn ids_that_are_no_hashes_are_refused_or_passed_over_and_still_found() {
    let ids = "017f22e2-79b0-7cc3-98c4-dc0c0c07398f\n01KD62WYGG14EGT0HB70C1VP4F\n507f1f77bcf86cd799439011\n";
    let run = sayhash("-s clear", ids).fails(1, "line 1: this UUID").fails(1, "line 2: this ULID");
    assert_eq!((run.err.matches("add --mix").count(), &*run.out), (3, ""));
    for arguments in ["annotate -s clear", "collisions -s clear"] {
        assert_eq!(
            sayhash(arguments, ids).fails(0, "passed over 3 digests").err.lines().count(),
            1
        );
    }
    assert!(sayhash("-s pet --mix", ids).ok().starts_with("famous-condor-134\n"));
    assert_eq!(sayhash("find -s clear accent-winner-crowd-pelican", ids).ok(), ids[..37]);
    sayhash("-s pet 1759288472991170631", "").fails(1, "`sayhash -f text`");
    assert_eq!(sayhash("-s pet -f text 42", "").ok(), "intrepid-fantail-192\n");
}

#[test]
fn no_control_code_reaches_the_terminal() {
    // Windows allows no such file, so there the path is shown in the error that it is missing.
    let path = "hostile\x1b[2J.txt";
    if cfg!(unix) {
        file(path, "a\x1b[2J\n");
    }
    let cases = [
        "\x1b[2J",
        "--\x1b[2J",
        "-s \x1b[2J",
        "-w \x1b[2J",
        "--file \x1b[2J",
        "reverse \x1b[2J",
        "reverse zebra\x1b",
        "find -s twoten \x1b[2J",
    ];
    for arguments in cases.map(String::from).into_iter().chain([
        format!("check {path}"),
        format!("check --json {path}"),
        format!("--file {path}"),
    ]) {
        // Colour is forced, so that clap does not strip the codes for us.
        let run = feed(
            Command::new(SAYHASH)
                .args(arguments.split(' '))
                .env("CLICOLOR_FORCE", "1")
                .env_remove("NO_COLOR"),
            b"",
        );
        let shown = run.out + &run.err;
        assert!(
            shown.contains("1b") && !shown.contains("\x1b[2J") && !shown.contains("zebra\x1b"),
            "{shown:?}"
        );
    }
    assert_eq!(sayhash("", format!("{HEX}  \x1b[2J")).ok(), format!("{NAME}  \\u{{1b}}[2J\n"));
}

#[test]
fn help_completions_and_manual() {
    assert!(sayhash("--help", "").ok().contains("Examples:"));
    assert!(sayhash("reverse -h", "").ok().contains("clear"));
    assert!(sayhash("completions bash", "").ok().contains("--substitutions"));
    assert!(sayhash("man", "").ok().contains(".SS \"sayhash collisions\""));
    let help = |variable| {
        feed(
            Command::new(SAYHASH)
                .arg("-h")
                .env_remove("NO_COLOR")
                .env("CLICOLOR_FORCE", "1")
                .env(variable, "1"),
            b"",
        )
        .out
    };
    assert!(help("OTHER").contains('\x1b') && !help("NO_COLOR").contains('\x1b'));
}
