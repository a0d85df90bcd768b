//! The command as a process, from a file to a pipe.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::ROOT;
use crate::support::consumer::succeed;
use crate::{best_in_turn, median, python, row, seconds};

const MILLION: usize = 1_000_000;

pub(crate) fn run() {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let target = scratch.join("command");
    let build = "build -q --release -p sayhash-cli --target-dir".split(' ');
    succeed(Command::new(env!("CARGO")).args(build).arg(&target).current_dir(ROOT));
    let sayhash = target.join("release/sayhash");
    let (small, large) = (
        lines(scratch, "digests", MILLION, str::to_owned),
        lines(scratch, "many", 10 * MILLION, str::to_owned),
    );

    let run = |arguments: &str, input: &Path| {
        pipe(Command::new(&sayhash).args(arguments.split_whitespace()), input)
    };
    let plain = || run("", &small);
    let cut = || pipe(Command::new("cut").arg("-c1-27"), &small);
    let humanhash3 = || pipe(&mut python::peer("lines"), &small);
    let sort = || pipe(Command::new("sh").args(["-c", "LC_ALL=C sort | uniq -d"]), &small);
    let times = [
        ("", "`cut -c1-27`", best_in_turn(21, plain, cut)),
        ("", "humanhash3 (Python)", best_in_turn(1, plain, humanhash3)),
        (
            " collisions",
            "`LC_ALL=C sort \\| uniq -d`",
            best_in_turn(7, || run("collisions", &small), sort),
        ),
    ];
    for (command, peer, times) in times {
        report(
            &format!("`sayhash{command}`, 1,000,000 lines"),
            peer,
            times,
            format!("{:.1}× as fast", times.1 / times.0),
        );
    }

    let short = lines(scratch, "short", MILLION, |hex| hex[..7].to_owned());
    let sums = lines(scratch, "sums", MILLION, |hex| format!("{hex}  src/lib.rs"));
    let shapes = [
        ("-w 8", &small),
        ("-s clear", &small),
        ("-s regidi", &small),
        ("-s clear -w 2", &short),
        ("", &sums),
    ];
    for (arguments, input) in shapes {
        let times = best_in_turn(11, || run(arguments, input), plain);
        let work = format!("`sayhash {arguments}`, {}", input.file_stem().unwrap().display());
        report(&work, "its default", times, format!("{:.2}× the time", times.0 / times.1));
    }

    // The last line matches, so that there is output. Until then, each line could be the nearest.
    let wanted = "7528880a986c40e78c38115e640da2a1";
    let ending = lines(scratch, "ending", MILLION, str::to_owned);
    writeln!(File::options().append(true).open(&ending).unwrap(), "{wanted}").unwrap();
    let early = scratch.join("early.txt");
    fs::write(&early, [format!("{wanted}\n").as_bytes(), &fs::read(&small).unwrap()].concat())
        .unwrap();
    let find = || run("find landmark-pinnacle-majestic-portion", &early);
    for arguments in [
        "find landmark-pinnacle-majestic-portion",
        "find --nearest land_mark,pin_a_call,nogestic,portion",
    ] {
        let times = best_in_turn(7, || run(arguments, &ending), find);
        let work = format!("`sayhash {arguments}`, nothing before the last line");
        report(
            &work,
            "`find`, with a match in the first",
            times,
            format!("{:.2}× the time", times.0 / times.1),
        );
    }

    for arguments in ["", "annotate", "find three-georgia-xray-jig", "collisions"] {
        let measure = |input: &Path| {
            let time = median((0..3).map(|_| run(arguments, input)).collect());
            (time, format!("{time:.2} s, {:.1} MB", peak_megabytes(&sayhash, arguments, input)))
        };
        let (large, small) = (measure(&large), measure(&small));
        let (work, result) = (
            format!("`sayhash {arguments}`, 10,000,000 lines"),
            format!("{:.1}× the time", large.0 / small.0),
        );
        row([&work, &large.1, "itself, 1,000,000", &small.1, &result]);
    }
    fs::remove_file(large).unwrap();
}

fn report(work: &str, peer: &str, (ours, theirs): (f64, f64), result: String) {
    row([work, &format!("{ours:.3} s"), peer, &format!("{theirs:.3} s"), &result]);
}

/// A file with a line for each of `count` random SHA-256 digests.
fn lines(folder: &Path, name: &str, count: usize, line: fn(&str) -> String) -> PathBuf {
    let (path, mut random) = (folder.join(format!("{name}.txt")), fastrand::Rng::with_seed(2));
    let mut file = BufWriter::new(File::create(&path).unwrap());
    for _ in 0..count {
        writeln!(file, "{}", line(&format!("{:032x}{:032x}", random.u128(..), random.u128(..))))
            .unwrap();
    }
    file.into_inner().unwrap().sync_all().unwrap();
    path
}

/// The seconds that `command` takes, with its output read and thrown away.
fn pipe(command: &mut Command, input: &Path) -> f64 {
    command.stdin(File::open(input).unwrap()).stdout(Stdio::piped()).stderr(Stdio::null());
    seconds(|| {
        let mut child = command.spawn().unwrap();
        let mut output = io::BufReader::with_capacity(1 << 16, child.stdout.take().unwrap());
        let bytes = io::copy(&mut output, &mut io::sink()).unwrap();
        // `find` prints nothing and fails when there is no match.
        let is_find = command.get_args().any(|argument| argument == "find");
        assert!(child.wait().unwrap().success() || is_find && bytes == 0, "{command:?} failed");
    })
}

fn peak_megabytes(program: &Path, arguments: &str, input: &Path) -> f64 {
    let mut time = Command::new("time");
    time.args(["-q", "-f", "%M"]).arg(program).args(arguments.split_whitespace());
    let output = time.stdin(File::open(input).unwrap()).stdout(Stdio::null()).output();
    let messages = String::from_utf8(output.expect("GNU time is installed").stderr).unwrap();
    messages.lines().last().unwrap().parse::<f64>().unwrap() * 1024.0 / 1e6
}
