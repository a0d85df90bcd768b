//! The `sayhash` command.

mod arguments;
mod commands;
mod console;
mod digest_set;
mod digests;
mod findings;
mod lines;
mod namings;
mod options;
mod pipe;
mod text;
mod typed;

use std::io;
use std::process::ExitCode;

use clap::Parser;

fn main() -> ExitCode {
    let (mut results, mut messages) = (pipe::Output::new(), io::stderr());
    let mut console = console::Console::new(&mut results, &mut messages);
    let outcome = match arguments::Cli::try_parse() {
        Ok(cli) => commands::run(cli, &mut console),
        Err(error) => arguments::explain(error),
    };
    console.finish(outcome).into()
}
