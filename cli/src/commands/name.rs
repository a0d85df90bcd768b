//! `sayhash [DIGEST]...`, `--file` and `--all`.

use std::io;
use std::path::Path;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use sayhash::Namer;
use sayhash::input::{Hasher, Input};
use sayhash::output::Naming;
use sayhash_parse::{lone_digest, trim};
use sayhash_runtime::catalog::{Setting, takes};

use super::hints::{self, Hints};
use crate::arguments::{Format, NameArgs};
use crate::line::{self, Reading};
use crate::names::advice::{Advice, explain};
use crate::names::output::append;
use crate::scan::Scanner;
use crate::streams::console::{Console, Outcome, Stop};
use crate::streams::files;
use crate::streams::lines::{Line, Purpose, each_input};

const PROGRESS_AFTER: Duration = Duration::from_millis(500);

pub(super) fn run(arguments: &NameArgs, console: &mut Console<'_>) -> Outcome {
    let options = &arguments.options;
    if arguments.all {
        options.require(Setting::All)?;
    }
    if arguments.format == Format::Int {
        options.require(Setting::Int)?;
    }
    if let Some(first) = arguments.digests.first().filter(|_| arguments.format != Format::Text) {
        hints::check_first(first)?;
    }
    options.with_namer(console, |namer, console| {
        if arguments.all {
            let name = |key| namer.name(Input::int(key)).map_err(Stop::data);
            return (0..1u32 << options.length.unwrap_or(18))
                .try_for_each(|key| console.print(name(key)?));
        }
        if !arguments.file.is_empty() {
            let mut files = arguments.file.iter();
            return files
                .try_for_each(|path| name_file(path, arguments.name_only, &namer, console));
        }
        let read: fn(&Line<'_>, &Namer<'_>, &mut Console<'_>) -> Outcome = match arguments.format {
            Format::Hex => return name_digests(arguments, &namer, console),
            Format::Int => {
                |line, namer, console| print(Input::decimal(line.text()?), namer, console)
            }
            Format::Text => |line, namer, console| print(Input::text(line.bytes), namer, console),
        };
        each_input(&arguments.digests, Purpose::Text, console, |line, console| {
            read(line, &namer, console)
        })
    })
}

fn print(input: Input<'_>, namer: &Namer<'_>, console: &mut Console<'_>) -> Outcome {
    console.print(namer.name(input).map_err(Stop::data)?)
}

fn name_digests(arguments: &NameArgs, namer: &Namer<'_>, console: &mut Console<'_>) -> Outcome {
    let options = &arguments.options;
    let (mut scanner, mut advice) = (Scanner::default(), Advice::new(namer, options));
    let (mut hints, takes_signs) = (Hints::default(), takes(namer.scheme(), Setting::Int));
    each_input(
        &arguments.digests,
        Purpose::Checksums,
        console,
        #[inline(always)]
        |line, console| {
            if takes_signs
                && !line.bytes.first().is_some_and(u8::is_ascii_hexdigit)
                && let Some(name) = name_of_signed(line, namer)
            {
                return console.print(name);
            }
            let room = &mut [0; _];
            let mut refuse = |message| hints.add_to(message, line);
            let Reading { digest, kept, clue, is_among_text } =
                &line::read(line, &mut scanner, room).map_err(&mut refuse)?;
            advice.check(digest, *clue, || *is_among_text).map_err(&mut refuse)?;
            advice.consider(digest, console)?;
            match append(namer, digest, &mut console.out) {
                Ok(None) => {}
                Ok(Some(long)) => console.write(long)?,
                Err(error) => return Err(refuse(explain(error, digest))),
            }
            console.end_line(if arguments.name_only { b"" } else { kept });
            Ok(())
        },
    )
}

/// The name of a line that is nothing but a hex number with a sign, such as `-1f`.
#[cold]
fn name_of_signed<'a>(line: &Line<'a>, namer: &Namer<'a>) -> Option<Naming<'a>> {
    let text = line.text().ok()?;
    let digits = trim(text).strip_prefix(['-', '+'])?;
    lone_digest(digits).filter(|_| digits.starts_with(|c: char| c.is_ascii_hexdigit()))?;
    namer.name(Input::hex(text)).ok()
}

fn name_file(
    path: &Path,
    is_name_only: bool,
    namer: &Namer<'_>,
    console: &mut Console<'_>,
) -> Outcome {
    let mut hasher = namer.hasher().map_err(Stop::usage)?;
    if let Err(error) = hash(path, &mut hasher) {
        return console.error(files::unreadable(path, &error));
    }
    console.write(hasher.finish().map_err(Stop::usage)?)?;
    console.end_line(if is_name_only { b"" } else { path.as_os_str().as_encoded_bytes() });
    console.flush()
}

/// Hashes a file. indicatif draws the progress only if standard error is a terminal.
fn hash(path: &Path, hasher: &mut Hasher<'_>) -> io::Result<()> {
    let (mut source, mut buffer) = (files::open(path)?, vec![0; 256 << 10]);
    let (started, mut done, mut bar) = (Instant::now(), 0, None);
    loop {
        let count = match source.read(&mut buffer) {
            Ok(0) => return Ok(()),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            outcome => outcome?,
        };
        hasher.update(&buffer[..count]);
        done += count as u64;
        if started.elapsed() > PROGRESS_AFTER {
            bar.get_or_insert_with(|| progress_bar(path, done)).set_position(done);
        }
    }
}

fn progress_bar(path: &Path, done: u64) -> ProgressBar {
    let (bar, template) = match path.metadata().map(|file| file.len()) {
        Ok(size @ 1..) => (ProgressBar::new(size), "{wide_bar} {bytes}/{total_bytes}, {eta} left"),
        _ => (ProgressBar::no_length(), "{bytes} read"),
    };
    let style = ProgressStyle::with_template(template).expect("the template is valid");
    let bar = bar.with_style(style).with_finish(ProgressFinish::AndClear).with_position(done);
    bar.reset_eta();
    bar
}
