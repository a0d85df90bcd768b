//! The options that choose and configure a scheme.

use std::path::PathBuf;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use sayhash::lists::{Lists, Loaded};
use sayhash::{Namer, Scheme, Short};
use sayhash_codegen::internal::check_options;
use sayhash_runtime::internal::check_option;

use crate::console::{Console, Outcome, Stop};

#[derive(Clone, Debug, Args)]
#[command(next_help_heading = "Naming options")]
pub(crate) struct Options {
    /// The naming scheme
    #[arg(short, long, value_name = "NAME", default_value_t, value_parser = one_of(Scheme::ALL, Scheme::as_str, Scheme::from_name))]
    pub(crate) scheme: Scheme,
    /// How many words a name has [default: 4]
    #[arg(short, long, value_name = "N")]
    pub(crate) words: Option<usize>,
    /// What joins the words [default: -]
    #[arg(long, value_name = "S", allow_hyphen_values = true)]
    pub(crate) separator: Option<String>,
    /// What to do with a digest too short for its words [default: error; keep in humanhash3]
    #[arg(long, value_name = "POLICY", value_parser = one_of(Short::ALL, Short::as_str, Short::from_name))]
    pub(crate) short: Option<Short>,
    /// The bits in a regidi name [default: 18]
    #[arg(short, long, value_name = "18|24")]
    pub(crate) length: Option<u32>,
    /// Name the digest's SHA-256, for ids that share their start (UUIDv7, counters)
    #[arg(long)]
    pub(crate) mix: bool,
    /// Take the words from this file
    #[arg(long, value_name = "FILE")]
    pub(crate) wordlist: Option<PathBuf>,
    /// Lay these `old,new` pairs over the wordlist
    #[arg(long, value_name = "FILE")]
    pub(crate) substitutions: Option<PathBuf>,
    /// Words that no name may show
    #[arg(long, value_name = "FILE")]
    pub(crate) blocklist: Option<PathBuf>,
    /// Refuse a list with two words fewer than N edits apart
    #[arg(long, value_name = "N")]
    min_distance: Option<usize>,
    /// Refuse a list that can give a name of over N bytes
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
}

fn one_of<T: Copy + Send + Sync + 'static>(
    all: &'static [T],
    name: fn(T) -> &'static str,
    parse: fn(&str) -> Option<T>,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().map(|&value| name(value)))
        .try_map(move |text| parse(&text).ok_or("unknown"))
}

impl Options {
    /// Runs `work` with the namer that the options describe.
    pub(crate) fn with_namer(
        &self,
        console: &mut Console<'_>,
        work: impl FnOnce(Namer<'_>, &mut Console<'_>) -> Outcome,
    ) -> Outcome {
        let lists = self.lists()?;
        let has_files = [&self.wordlist, &self.substitutions, &self.blocklist]
            .iter()
            .any(|file| file.is_some());
        if !has_files && self.min_distance.or(self.max_length).is_none() {
            return work(self.configure(sayhash::namer(self.scheme))?, console);
        }
        let loaded = load(&lists, console)?;
        work(self.configure(loaded.namer())?, console)
    }

    /// The lists to load, unless an option is wrong.
    pub(crate) fn lists(&self) -> Result<Lists, Stop> {
        let _ = self.configure(sayhash::namer(self.scheme))?;
        let lists = Lists::new().scheme(self.scheme);
        let lists = set(lists, self.words, Lists::words);
        let lists = set(lists, self.separator.as_ref(), Lists::separator);
        let lists = set(lists, self.wordlist.as_ref(), Lists::wordlist);
        let lists = set(lists, self.substitutions.as_ref(), Lists::substitutions);
        let lists = set(lists, self.blocklist.as_ref(), Lists::blocklist);
        let lists = set(lists, self.min_distance, Lists::min_distance);
        let lists = set(lists, self.max_length, Lists::max_length);
        check_options(&lists).map_err(Stop::usage)?;
        Ok(lists)
    }

    /// Fails as bad usage unless the scheme takes `option`.
    pub(crate) fn require(&self, option: &'static str) -> Outcome {
        check_option(self.scheme, option).map_err(Stop::usage)
    }

    pub(crate) fn takes(&self, option: &'static str) -> bool {
        check_option(self.scheme, option).is_ok()
    }

    fn configure<'a>(&'a self, namer: Namer<'a>) -> Result<Namer<'a>, Stop> {
        let namer = set(namer, self.words, Namer::words);
        let namer = set(namer, self.separator.as_deref(), Namer::separator);
        let namer = set(namer, self.short, Namer::short);
        let namer = set(namer, self.length, Namer::length);
        let namer = set(namer, self.mix.then_some(true), Namer::mix);
        namer.check().map(|()| namer).map_err(Stop::usage)
    }
}

fn set<T, V>(target: T, value: Option<V>, method: impl FnOnce(T, V) -> T) -> T {
    match value {
        Some(value) => method(target, value),
        None => target,
    }
}

/// Loads lists, and shows their warnings or errors.
pub(crate) fn load(lists: &Lists, console: &mut Console<'_>) -> Result<Loaded, Stop> {
    match lists.load() {
        Ok(loaded) => {
            loaded
                .warnings()
                .iter()
                .try_for_each(|warning| console.note(format_args!("warning: {warning}")))?;
            Ok(loaded)
        }
        Err(error) => {
            error.problems().iter().try_for_each(|problem| console.error(problem))?;
            Err(Stop::Data(None))
        }
    }
}
