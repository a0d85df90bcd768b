//! `sayhash encode` and `sayhash decode`.

use std::ffi::OsString;

use crate::arguments::PhraseOptions;
use crate::console::{Console, Outcome, Stop};
use crate::lines::each_input;
use crate::typed;

pub(super) fn encode(
    digests: &[OsString],
    options: &PhraseOptions,
    console: &mut Console<'_>,
) -> Outcome {
    each_input(digests, console, |line, console| {
        let phrase = sayhash::encode(line.text()?).map_err(Stop::data)?;
        console.print(phrase.separator(&options.separator))
    })
}

pub(super) fn decode(
    words: &[OsString],
    options: &PhraseOptions,
    console: &mut Console<'_>,
) -> Outcome {
    let clear = sayhash::CLEAR.separator(&options.separator);
    each_input(typed::joined(words).as_slice(), console, |line, console| {
        let phrase = sayhash_runtime::internal::decode(&clear, line.text()?).map_err(Stop::data)?;
        typed::note_corrections(&phrase, console)?;
        console.print(phrase.hex())
    })
}
