//! `sayhash reverse`.

use std::ffi::OsString;

use crate::arguments::KeyFormat;
use crate::console::{Console, Outcome, Stop};
use crate::lines::each_input;
use crate::options::Options;
use crate::typed;

pub(super) fn run(
    names: &[OsString],
    format: Option<KeyFormat>,
    options: &Options,
    console: &mut Console<'_>,
) -> Outcome {
    if !options.takes("reverse") || options.mix {
        return Err(Stop::usage(
            "this name comes from a hash of the digest, so it cannot be reversed; use `sayhash find`",
        ));
    }
    if options.short.is_some() {
        return Err(Stop::usage("`reverse` does not take `short`; leave it out"));
    }
    if format == Some(KeyFormat::Int) {
        options.require("int")?;
    }
    options.with_namer(console, |namer, console| {
        if options.takes("key") {
            return each_input(names, console, |line, console| {
                let (key, _) = typed::regidi(line.text()?, &namer, options)?;
                match format {
                    Some(KeyFormat::Int) => console.print(key),
                    _ => console.print(format_args!("{key:#x}")),
                }
            });
        }
        each_input(typed::joined(names).as_slice(), console, |line, console| {
            let text = typed::composed(line.text()?);
            let hex = typed::words(&text, &namer, options, console)?.hex().to_string();
            if hex.is_empty() {
                return Err(Stop::data(
                    "digests of this name share no leading digit; use `sayhash find`",
                ));
            }
            console.print(hex)
        })
    })
}
