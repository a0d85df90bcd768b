//! The `sayhash` command.

// Each module imports only from those above it here.
mod scan;

mod streams;

mod line;
mod options;

mod arguments;
mod names;

mod commands;

use std::io::{self, IsTerminal};
use std::process::ExitCode;

use clap::Parser;

use crate::streams::{console, pipe};

fn main() -> ExitCode {
    let (mut results, mut messages) = (pipe::Output::new(), io::stderr());
    let mut console =
        console::Console::new(&mut results, &mut messages, io::stdout().is_terminal());
    let outcome = match arguments::Cli::try_parse() {
        Ok(cli) => commands::run(cli, &mut console),
        Err(error) => arguments::explain(error),
    };
    console.finish(outcome).into()
}
