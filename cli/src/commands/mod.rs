//! The subcommands, a file each.

mod annotate;
mod check;
mod collisions;
mod find;
mod hints;
mod manual;
mod name;
mod phrase;
mod reverse;

use sayhash::input::Input;

use crate::arguments::{Cli, Command};
use crate::streams::console::{Console, Outcome, Stop};

pub(crate) fn run(cli: Cli, console: &mut Console<'_>) -> Outcome {
    let Some(command) = cli.command else { return name::run(&cli.name, console) };
    match command {
        Command::Uuid(options) => options.with_namer(console, |namer, console| {
            let (_, id) = sayhash::schemes::uuid();
            let name = namer.name(Input::bytes(&id)).map_err(Stop::usage)?;
            console.print(format_args!("{name}  {id}"))
        }),
        Command::Check { files, json, since, options } => {
            check::run(files, json, since, options, console)
        }
        Command::Reverse { names, format, options } => {
            reverse::run(&names, format, &options, console)
        }
        Command::Find(arguments) => find::run(&arguments, console),
        Command::Annotate(text) => annotate::run(&text, console),
        Command::Collisions(text) => collisions::run(&text, console),
        Command::Encode { digests, options } => phrase::encode(&digests, &options, console),
        Command::Decode { words, options } => phrase::decode(&words, &options, console),
        Command::Completions { shell } => manual::completions(shell, console),
        Command::Man => manual::page(console),
    }
}
