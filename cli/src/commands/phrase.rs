//! `sayhash encode` and `sayhash decode`.

use std::ffi::OsString;

use sayhash::Namer;
use sayhash_runtime::inspect::read_any_length;
use sayhash_runtime::limits::MAX_PHRASE_WORDS;

use crate::arguments::PhraseOptions;
use crate::line::{self, Reading};
use crate::names::typed;
use crate::scan::Scanner;
use crate::streams::console::{Console, Outcome, Stop};
use crate::streams::lines::{Purpose, each_input};

pub(super) fn encode(
    digests: &[OsString],
    options: &PhraseOptions,
    console: &mut Console<'_>,
) -> Outcome {
    let mut scanner = Scanner::default();
    each_input(digests, Purpose::Checksums, console, |line, console| {
        let room = &mut [0; _];
        let Reading { digest, kept, .. } =
            line::read(line, &mut scanner, room).map_err(Stop::data)?;
        let phrase = sayhash_runtime::encode(&sayhash::CLEAR, digest.into()).map_err(Stop::data)?;
        console.write(phrase.separator(&options.separator))?;
        console.end_line(&kept);
        Ok(())
    })
}

pub(super) fn decode(
    words: &[OsString],
    options: &PhraseOptions,
    console: &mut Console<'_>,
) -> Outcome {
    let clear = sayhash::CLEAR.separator(&options.separator);
    let mut column = Column::default();
    each_input(typed::joined(words).as_slice(), Purpose::Text, console, |line, console| {
        let text = line.text()?;
        // No phrase is a single word, so a line with one is a part of a phrase.
        let is_single = text.trim().chars().all(char::is_alphabetic)
            && read_any_length(&clear, text)
                .map_or(!options.separator.is_empty(), |phrase| phrase.words().len() == 1);
        match line.number().filter(|_| is_single) {
            Some(number) => column.push(text, number, &clear, console),
            None => column.finish(&clear, console).and_then(|()| print(text, &clear, console)),
        }
    })?;
    column.finish(&clear, console)
}

/// Prints the digest of a phrase, and the text that `encode` kept after it.
fn print(text: &str, clear: &Namer<'_>, console: &mut Console<'_>) -> Outcome {
    let (phrase, kept) = match sayhash_runtime::decode(clear, text) {
        Ok(phrase) => (phrase, ""),
        Err(error) => {
            // Words that `encode` did not join may be the rest of a damaged phrase.
            let is_encoded = |(words, _): &(&str, &str)| !words.contains(' ');
            let (words, kept) =
                text.split_once("  ").filter(is_encoded).ok_or_else(|| Stop::data(error))?;
            (sayhash_runtime::decode(clear, words).map_err(Stop::data)?, kept)
        }
    };
    typed::note_corrections(&phrase, console)?;
    console.write(phrase.hex())?;
    console.end_line(kept.as_bytes());
    Ok(())
}

/// A phrase with one word to a line. A blank line ends it.
#[derive(Default)]
struct Column {
    words: Vec<String>,
    first: u64,
    last: u64,
}

impl Column {
    fn push(
        &mut self,
        word: &str,
        number: u64,
        clear: &Namer<'_>,
        console: &mut Console<'_>,
    ) -> Outcome {
        if number != self.last + 1 || self.words.is_empty() {
            self.finish(clear, console)?;
            self.first = number;
        }
        self.last = number;
        // One more than the limit is enough to be refused.
        self.words.extend(
            (self.words.len() <= MAX_PHRASE_WORDS).then(|| word.trim().chars().take(256).collect()),
        );
        Ok(())
    }

    fn finish(&mut self, clear: &Namer<'_>, console: &mut Console<'_>) -> Outcome {
        let Self { words, first, last } = std::mem::take(self);
        match (!words.is_empty()).then(|| print(&words.join(" "), clear, console)) {
            Some(Err(Stop::Data(Some(message)))) if first == last => {
                console.error(format_args!("line {first}: {message}"))
            }
            Some(Err(Stop::Data(Some(message)))) => console.error(format_args!(
                "lines {first} to {last}: {message}, and put a blank line between phrases"
            )),
            outcome => outcome.unwrap_or(Ok(())),
        }
    }
}
