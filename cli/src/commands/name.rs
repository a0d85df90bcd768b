//! `sayhash [DIGEST]...`, `--file` and `--all`.

use std::io;
use std::path::Path;
use std::time::{Duration, Instant};

use clap::CommandFactory;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use sayhash::{Hasher, Input, Namer};
use sayhash_runtime::internal::append;

use crate::arguments::{Cli, Format, NameArgs};
use crate::console::{Console, Outcome, Stop};
use crate::lines::{Line, each_input};
use crate::namings::MixAdvice;
use crate::text;

const PROGRESS_AFTER: Duration = Duration::from_millis(500);

pub(super) fn run(arguments: &NameArgs, console: &mut Console<'_>) -> Outcome {
    let options = &arguments.options;
    if arguments.all {
        options.require("all")?;
    }
    if arguments.format == Format::Int {
        options.require("int")?;
    }
    if let Some(first) = arguments.digests.first().filter(|_| arguments.format != Format::Text)
        && let Some(command) = Cli::command().find_subcommand(first)
    {
        return Err(Stop::usage(format_args!("put `{}` before its options", command.get_name())));
    }
    options.with_namer(console, |namer, console| {
        if arguments.all {
            let name = |key| namer.name(Input::int(key)).map_err(Stop::data);
            return (0..1u32 << options.length.unwrap_or(18))
                .try_for_each(|key| console.print(name(key)?));
        }
        if !arguments.file.is_empty() {
            return arguments.file.iter().try_for_each(|path| name_file(path, &namer, console));
        }
        let mut advice = MixAdvice::new(options);
        each_input(&arguments.digests, console, |line, console| match arguments.format {
            Format::Hex => name_hex(line, &namer, &mut advice, console),
            Format::Int => {
                console.print(namer.name(Input::decimal(line.text()?)).map_err(Stop::data)?)
            }
            Format::Text => console.print(namer.name(Input::text(line.bytes)).map_err(Stop::data)?),
        })
    })
}

#[inline]
fn name_hex(
    line: &Line<'_>,
    namer: &Namer<'_>,
    advice: &mut MixAdvice,
    console: &mut Console<'_>,
) -> Outcome {
    let (hex, path) = match checksum_line(line.bytes) {
        Some((hex, path)) => (hex, Some(path)),
        None => (line.text()?, None),
    };
    advice.consider(hex, console)?;
    append(namer, Input::hex(hex), &mut console.out).map_err(Stop::data)?;
    end_line(path, console);
    Ok(())
}

#[inline]
fn end_line(path: Option<&[u8]>, console: &mut Console<'_>) {
    if let Some(path) = path {
        console.out.extend(b"  ");
        console.push_printable(path);
    }
    console.out.push(b'\n');
}

/// The digest and the path in a line of `sha256sum` output.
#[inline]
fn checksum_line(line: &[u8]) -> Option<(&str, &[u8])> {
    const MIN_DIGITS: usize = 32;
    // A backslash marks a line whose path is escaped.
    let (hex, rest) = line.split_at(MIN_DIGITS + memchr::memchr(b' ', line.get(MIN_DIGITS..)?)?);
    let hex = str::from_utf8(hex).ok()?.trim_start_matches(['\\', '\u{feff}']);
    let path = rest.strip_prefix(b"  ").or_else(|| rest.strip_prefix(b" *"))?;
    let is_digest = hex.len() >= MIN_DIGITS && hex.bytes().all(|b| b.is_ascii_hexdigit());
    (is_digest && !path.trim_ascii().is_empty()).then_some((hex, path))
}

fn name_file(path: &Path, namer: &Namer<'_>, console: &mut Console<'_>) -> Outcome {
    let mut hasher = namer.hasher().map_err(Stop::usage)?;
    if let Err(error) = hash(path, &mut hasher) {
        return console.error(text::unreadable(path, &error));
    }
    console.out.extend(hasher.finish().map_err(Stop::usage)?.to_string().bytes());
    end_line(Some(path.as_os_str().as_encoded_bytes()), console);
    console.flush()
}

/// Hashes a file. indicatif draws the progress only if standard error is a terminal.
fn hash(path: &Path, hasher: &mut Hasher<'_>) -> io::Result<()> {
    let (mut source, mut buffer) = (text::open(path)?, vec![0; 256 << 10]);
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
