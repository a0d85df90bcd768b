//! The command as a process, from a file to a pipe.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::consumer::{ROOT, succeed};
use crate::{in_turn, median, python, row, seconds};

const MILLION: usize = 1_000_000;

pub(crate) fn run() {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let target = scratch.join("command");
    let build = "build -q --release -p sayhash-cli --target-dir".split(' ');
    succeed(Command::new(env!("CARGO")).args(build).arg(&target).current_dir(ROOT));
    let sayhash = target.join("release/sayhash");
    let (small, large) = (digests(scratch, MILLION), digests(scratch, 10 * MILLION));

    let ours = || pipe(&mut Command::new(&sayhash), &small);
    let cut = || pipe(Command::new("cut").arg("-c1-27"), &small);
    let humanhash3 = || pipe(&mut python::peer("lines"), &small);
    let times = [
        ("`cut -c1-27`", "2×", in_turn(21, ours, cut)),
        ("humanhash3 (Python)", "200×", in_turn(3, ours, humanhash3)),
    ];
    for (peer, goal, (ours, theirs)) in times {
        let ratio = format!("{:.1}× as fast", theirs / ours);
        row([
            "1,000,000 SHA-256 lines",
            &format!("{ours:.3} s"),
            peer,
            &format!("{theirs:.3} s"),
            &ratio,
            goal,
        ]);
    }

    let tasks: [(&[&str], &str); 4] = [
        (&[], "10×, under 10 MB"),
        (&["annotate"], ""),
        (&["find", "three-georgia-xray-jig"], ""),
        (&["collisions"], ""),
    ];
    for (arguments, goal) in tasks {
        let measure = |input: &Path| {
            let time = median(
                (0..3).map(|_| pipe(Command::new(&sayhash).args(arguments), input)).collect(),
            );
            (time, format!("{time:.2} s, {:.1} MB", peak_megabytes(&sayhash, arguments, input)))
        };
        let (large, small) = (measure(&large), measure(&small));
        let work = format!(
            "`sayhash{}`, 10,000,000 lines",
            arguments.first().map_or(String::new(), |a| format!(" {a}"))
        );
        row([
            &work,
            &large.1,
            "itself, 1,000,000",
            &small.1,
            &format!("{:.1}× the time", large.0 / small.0),
            goal,
        ]);
    }
    fs::remove_file(large).unwrap();
}

fn digests(folder: &Path, count: usize) -> PathBuf {
    let (path, mut random) =
        (folder.join(format!("digests-{count}.txt")), fastrand::Rng::with_seed(2));
    let mut file = BufWriter::new(File::create(&path).unwrap());
    for _ in 0..count {
        writeln!(file, "{:032x}{:032x}", random.u128(..), random.u128(..)).unwrap();
    }
    file.into_inner().unwrap().sync_all().unwrap();
    path
}

/// The seconds that `command` takes, with its output read and thrown away.
fn pipe(command: &mut Command, input: &Path) -> f64 {
    command.stdin(File::open(input).unwrap()).stdout(Stdio::piped());
    seconds(|| {
        let mut child = command.spawn().unwrap();
        let mut output = io::BufReader::with_capacity(1 << 16, child.stdout.take().unwrap());
        let bytes = io::copy(&mut output, &mut io::sink()).unwrap();
        // `find` prints nothing and fails when there is no match.
        assert_eq!(child.wait().unwrap().success(), bytes > 0, "{command:?} failed");
    })
}

fn peak_megabytes(program: &Path, arguments: &[&str], input: &Path) -> f64 {
    let mut time = Command::new("time");
    time.args(["-q", "-f", "%M"]).arg(program).args(arguments);
    let output = time.stdin(File::open(input).unwrap()).stdout(Stdio::null()).output();
    let kibibytes = String::from_utf8(output.expect("GNU time is installed").stderr).unwrap();
    kibibytes.trim().parse::<f64>().unwrap() * 1024.0 / 1e6
}
