//! `sayhash find`.

use sayhash::{Input, Namer};
use sayhash_runtime::internal::twoten_from_parts;

use crate::arguments::TextArgs;
use crate::console::{Console, Outcome, Stop};
use crate::digests::scan;
use crate::lines::each_line;
use crate::namings::Namings;
use crate::options::Options;
use crate::{text, typed};

pub(super) fn run(name: &str, text: &TextArgs, console: &mut Console<'_>) -> Outcome {
    text.options.with_namer(console, |namer, console| {
        let (namer, wanted) = resolve(name, namer, &text.options, console)?;
        let (mut namings, mut is_found) = (Namings::new(namer, &text.options), false);
        for path in &text.files {
            each_line(path, false, console, |line, console| {
                for (_, hex) in scan(line.bytes) {
                    if namings.name(hex, console)? != Some(wanted.as_bytes()) {
                        continue;
                    }
                    if text.files.len() > 1 {
                        console.push_printable(text::describe(path).as_bytes());
                        console.out.push(b':');
                    }
                    console.out.extend(line.bytes.iter().chain(b"\n"));
                    is_found = true;
                    break;
                }
                Ok(())
            })?;
        }
        if is_found {
            return Ok(());
        }
        namings.finish(console)?;
        Err(Stop::Data(None))
    })
}

/// The namer that gives names of this one's length, and the name as that namer spells it.
fn resolve<'a>(
    name: &str,
    namer: Namer<'a>,
    options: &Options,
    console: &mut Console<'_>,
) -> Result<(Namer<'a>, String), Stop> {
    if options.takes("words") {
        let name = typed::composed(name);
        let phrase = typed::words(&name, &namer, options, console)?;
        return Ok((namer.words(phrase.words().len()), phrase.to_string()));
    }
    if options.takes("key") {
        let (key, length) = typed::regidi(name, &namer, options)?;
        let namer = namer.length(length);
        return Ok((namer, namer.name(Input::int(key)).map_err(Stop::data)?.to_string()));
    }
    let only = |keep: fn(&char) -> bool| name.chars().filter(keep).collect::<String>();
    let (word, number) = (only(|c| c.is_alphabetic()).to_uppercase(), only(char::is_ascii_digit));
    match u8::from_str_radix(&number, 8)
        .ok()
        .and_then(|number| twoten_from_parts(&namer, &word, number))
    {
        Some(name) => Ok((namer, name.into())),
        None => Err(Stop::data(format_args!(
            "\"{name}\" is not a twoten name, such as ALFRED-035; check the spelling and the scheme"
        ))),
    }
}
