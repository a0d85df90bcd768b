//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::error::{ContextKind, ContextValue};
use clap::{Args, Parser, Subcommand, ValueEnum};
use sayhash_codegen::internal::Printable;

use crate::options::Options;
use crate::streams::console::{Outcome, Stop};

/// Turn digests into names that people can read, say and remember
///
/// Prints one name a line. Exits with 1 for bad data or no match, and with 2 for bad usage.
#[derive(Debug, Parser)]
#[command(name = "sayhash", version, args_conflicts_with_subcommands = true, max_term_width = 100)]
#[command(after_help = "Examples:
  sayhash 7528880a986c40e78c38115e640da2a1    three-georgia-xray-jig
  git log --format=%H | sayhash -s clear      Name every commit
  sayhash -s pet --case title 7528880         Jaunty-Chickadee-236
  sayhash --file firmware.bin                 Name a file's SHA-256
  sayhash -s regidi -f int -l 24 -342730520   raleca37
  git log | sayhash annotate                  Put a name after each digest")]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Option<Command>,
    #[command(flatten)]
    pub(crate) name: NameArgs,
}

#[derive(Debug, Args)]
pub(crate) struct NameArgs {
    /// What to name; none, or `-`, reads lines from standard input
    #[arg(value_name = "DIGEST", allow_negative_numbers = true)]
    pub(crate) digests: Vec<OsString>,
    /// How to read each input
    #[arg(short, long, value_enum, default_value_t)]
    pub(crate) format: Format,
    /// Name the content of these files; `-` is standard input
    #[arg(long, value_name = "PATH", num_args = 1.., conflicts_with_all = ["digests", "format"])]
    pub(crate) file: Vec<PathBuf>,
    /// Print only the name, without the file's path or the rest of the line
    #[arg(long)]
    pub(crate) name_only: bool,
    /// Print every regidi name, in the order of the keys
    #[arg(short, long, conflicts_with_all = ["digests", "file"])]
    pub(crate) all: bool,
    #[command(flatten)]
    pub(crate) options: Options,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    /// A digest, or a line with one as git, sha256sum, openssl or ssh-keygen print it
    #[default]
    Hex,
    /// A decimal integer, for the regidi schemes
    Int,
    /// Text, which is hashed first
    Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum KeyFormat {
    Hex,
    Int,
}

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    /// Make a random UUID, and print its name and then the UUID
    #[command(after_help = "Example:\n  sayhash uuid -s clear")]
    Uuid(Options),
    /// Validate a list, and report what its author wants to know
    #[command(after_help = "Examples:
  sayhash check animals.txt --min-distance 3 --max-length 63
  sayhash check -s clear bip39.txt --json
  sayhash check adjectives.txt animals.txt
  sayhash check -s pet
  sayhash check -s pet --substitutions swap.json --since pet:7d769307
  sayhash check -s regidi never.txt")]
    Check {
        /// The wordlists, or the blocklists in a regidi scheme; none checks the built-in list
        #[arg(value_name = "FILE")]
        files: Vec<PathBuf>,
        /// Print JSON, for scripts
        #[arg(long)]
        json: bool,
        /// Fail unless the lists have this pin, or follow from it by a change that is safe
        #[arg(long, value_name = "OLD_PIN")]
        since: Option<String>,
        #[command(flatten)]
        options: Options,
    },
    /// Go from a name back to what it says about the digest
    ///
    /// Without --scheme, the name tells which it is in. For clear and pet, this prints the digest's
    /// leading hex digits, and for the regidi schemes the key.
    /// Other names tell no digits: use `find` to get from those to a digest.
    #[command(after_help = "Examples:
  git show \"$(sayhash reverse NAME)^{commit}\"
  sayhash reverse -s regidi -f int potato    122775")]
    Reverse {
        /// A name, or its words; none, or `-`, reads a name a line from standard input
        #[arg(value_name = "NAME")]
        names: Vec<OsString>,
        /// How to print a regidi key [default: hex]
        #[arg(short, long, value_enum)]
        format: Option<KeyFormat>,
        #[command(flatten)]
        options: Options,
    },
    /// Print the lines that hold a digest of this name
    ///
    /// Without --scheme, it tries each scheme that the name can be in. If nothing matches, it says
    /// which name in the input is nearest.
    #[command(after_help = "Examples:
  git log | sayhash find 'Three Gorgia Xray Jig'
  git log --oneline | sayhash find 'Brave Otter 236'
  sayhash find --nearest 'Nogestic Library Gallery Eagle.' deploys.log")]
    Find(FindArgs),
    /// Copy text, and put its name after each digest and UUID
    #[command(after_help = "Examples:
  git log --color | sayhash annotate
  git log --oneline | sayhash annotate -s clear")]
    Annotate(TextArgs),
    /// List different digests that share a name, and the fewest words that keep all apart
    #[command(after_help = "Example:\n  git log --format=%H | sayhash collisions --words 2")]
    Collisions(TextArgs),
    /// Write a whole digest of 1 to 64 bytes as clear words and a check word
    #[command(after_help = "Example:\n  sayhash encode 7528880a-986c-40e7-8c38-115e640da2a1")]
    Encode {
        /// Digests, or lines with one; none, or `-`, reads lines from standard input
        #[arg(value_name = "HEX")]
        digests: Vec<OsString>,
        #[command(flatten)]
        options: PhraseOptions,
    },
    /// Check a phrase from `encode`, and print its digest
    #[command(after_help = "Example:\n  sayhash decode $(sayhash encode 7528880a)")]
    Decode {
        /// The phrase; none, or `-`, reads a phrase a line from standard input
        words: Vec<OsString>,
        #[command(flatten)]
        options: PhraseOptions,
    },
    /// Print a shell's completion script
    #[command(after_help = "Example:\n  source <(sayhash completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    #[command(after_help = "Example:\n  sayhash man > sayhash.1 && man ./sayhash.1")]
    Man,
}

#[derive(Debug, Args)]
pub(crate) struct FindArgs {
    /// The name, in any letter case; a word may be cut short or have a typo
    pub(crate) name: String,
    /// If nothing matches, print the lines of the nearest name, unless it is too far
    #[arg(long)]
    pub(crate) nearest: bool,
    #[command(flatten)]
    pub(crate) text: TextArgs,
}

#[derive(Debug, Args)]
pub(crate) struct TextArgs {
    /// Any text with digests in it; none, or `-`, reads standard input
    #[arg(value_name = "FILE", default_value = "-", hide_default_value = true)]
    pub(crate) files: Vec<PathBuf>,
    #[command(flatten)]
    pub(crate) options: Options,
}

#[derive(Debug, Args)]
pub(crate) struct PhraseOptions {
    /// Phrases are always in this scheme
    #[arg(short, long, value_name = "NAME", value_parser = ["clear"])]
    scheme: Option<String>,
    /// What joins the words
    #[arg(long, value_name = "S", default_value = "-", allow_hyphen_values = true)]
    pub(crate) separator: String,
}

/// Prints help, the version or a usage error.
pub(crate) fn explain(mut error: clap::Error) -> Outcome {
    // clap takes `-1f` for the flags `-1` and `-f`.
    if let Some(ContextValue::String(flag)) = error.get(ContextKind::InvalidArg)
        && matches!(flag.as_bytes(), [b'-', b'0'..=b'9'])
        && let Some(number) =
            std::env::args_os().find(|it| it.as_encoded_bytes().starts_with(flag.as_bytes()))
    {
        let number = number.display();
        return Err(Stop::usage(format_args!(
            "{number} looks like flags; for a negative hex number, write `-- {number}` after the options"
        )));
    }
    // clap repeats a bad argument as it is, control codes and all, and again in its tips.
    for kind in [ContextKind::InvalidArg, ContextKind::InvalidValue, ContextKind::InvalidSubcommand]
    {
        if let Some(ContextValue::String(text)) = error.get(kind) {
            let printable = Printable(text).to_string();
            if printable != *text {
                error.insert(kind, ContextValue::String(printable));
                error.remove(ContextKind::Suggested);
            }
        }
    }
    if error.use_stderr() {
        let _ = error.print();
        return Err(Stop::Usage(None));
    }
    error.print().map_err(Stop::Output)
}
