//! `sayhash completions` and `sayhash man`.

use std::io::{self, Write};

use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;

use crate::arguments::Cli;
use crate::streams::console::{Console, Outcome, Stop};

pub(super) fn completions(shell: Shell, console: &mut Console<'_>) -> Outcome {
    clap_complete::generate(shell, &mut Cli::command(), "sayhash", &mut console.out);
    Ok(())
}

pub(super) fn page(console: &mut Console<'_>) -> Outcome {
    write_page(&mut console.out).map_err(Stop::Output)
}

/// One page for all, where clap_mangen would refer to a page for each subcommand.
fn write_page(out: &mut Vec<u8>) -> io::Result<()> {
    let command = Cli::command();
    let page = Man::new(command.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_description_section(out)?;
    page.render_options_section(out)?;
    writeln!(out, ".SH EXAMPLES")?;
    verbatim(&command.get_after_help().map(ToString::to_string).unwrap_or_default(), out)?;
    writeln!(
        out,
        ".SH SUBCOMMANDS\nAll but encode, decode, completions and man take the naming options too."
    )?;
    for subcommand in command.get_subcommands() {
        let name = format!("sayhash {}", subcommand.get_name());
        let mut own =
            subcommand.clone().bin_name(&name).term_width(70).disable_help_flag(true).mut_args(
                |argument| {
                    let is_shared = argument.get_help_heading().is_some();
                    argument.hide(is_shared)
                },
            );
        writeln!(out, ".SS \"{name}\"")?;
        verbatim(&own.render_long_help().to_string(), out)?;
    }
    Ok(())
}

fn verbatim(text: &str, out: &mut Vec<u8>) -> io::Result<()> {
    writeln!(out, ".nf")?;
    for line in text.lines() {
        writeln!(
            out,
            "\\&{}",
            line.replace('\\', "\\e").replace('-', "\\-").replace('\'', "\\(aq")
        )?;
    }
    writeln!(out, ".fi")
}
