//! The options that choose and configure a scheme.

use std::env;
use std::error::Error;
use std::path::PathBuf;
use std::str::FromStr;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use sayhash::Namer;
use sayhash::lists::{self, Case, Loaded};
use sayhash::schemes::{Scheme, Short};
use sayhash_codegen::internal::{ListOptions, load, origin_of, preloaded, scheme_in_pin};
use sayhash_runtime::catalog::Setting;
use sayhash_runtime::check_setting;
use sayhash_runtime::inspect::gives_prefix;
use sayhash_runtime::internal::sealed;

use crate::streams::console::{Console, Outcome, Stop};

const DEFAULT_SCHEME: &str = "SAYHASH_SCHEME";

#[derive(Clone, Debug, Args)]
#[command(next_help_heading = "Naming options")]
pub(crate) struct Options {
    /// The naming scheme [default: $SAYHASH_SCHEME, or classic]
    #[arg(short = 's', long = "scheme", value_name = "NAME", value_parser = one_of(Scheme::ALL, Scheme::as_str))]
    pub(crate) chosen_scheme: Option<Scheme>,
    /// How many words a name has [default: 4, or 3 in pet, or one for each of several lists]
    #[arg(short, long, value_name = "N")]
    pub(crate) words: Option<usize>,
    /// What joins the words [default: -]
    #[arg(long, value_name = "S", allow_hyphen_values = true)]
    pub(crate) separator: Option<String>,
    /// The letter case of the words [default: as their list has them]
    #[arg(long, value_name = "CASE", value_parser = one_of(Case::ALL, Case::as_str))]
    case: Option<Case>,
    /// What to do with a digest too short for its words [default: keep in humanhash3, clear and
    /// pet, or else error]
    #[arg(long, value_name = "POLICY", value_parser = one_of(Short::ALL, Short::as_str))]
    pub(crate) short: Option<Short>,
    /// The bits in a regidi name [default: 18]
    #[arg(short, long, value_name = "18|24")]
    pub(crate) length: Option<u32>,
    /// Name the digest's SHA-256, for ids that share their start (public keys, UUIDv7, counters)
    #[arg(long)]
    pub(crate) mix: bool,
    /// Take the words from this file; repeat it for a list at each place
    #[arg(long, value_name = "FILE")]
    pub(crate) wordlist: Vec<PathBuf>,
    /// Lay these `old,new` pairs over the wordlist
    #[arg(long, value_name = "FILE")]
    pub(crate) substitutions: Option<PathBuf>,
    /// Words that no name may show; repeat it for later lists, oldest first
    #[arg(long, value_name = "FILE")]
    pub(crate) blocklist: Vec<PathBuf>,
    /// Refuse lists and options whose pin is another; `sayhash check` prints it
    #[arg(long)]
    pin: Option<String>,
    /// Refuse a list with two words fewer than N edits apart
    #[arg(long, value_name = "N")]
    min_distance: Option<usize>,
    /// Refuse a list that can give a name of over N bytes
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
}

fn one_of<T: FromStr<Err: Error + Send + Sync + 'static> + Copy + Send + Sync + 'static>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().map(|&value| name(value))).try_map(|text| text.parse())
}

impl Options {
    /// The scheme that was chosen, or else the default one.
    pub(crate) fn scheme(&self) -> Result<Scheme, Stop> {
        let variable = env::var_os(DEFAULT_SCHEME).unwrap_or_default();
        match (self.chosen_scheme, variable.to_string_lossy().trim()) {
            (Some(scheme), _) => Ok(scheme),
            (None, "") => Ok(Scheme::default()),
            (None, name) => name.parse().map_err(|error| {
                Stop::usage(format_args!("{DEFAULT_SCHEME} is \"{name}\", but {error}"))
            }),
        }
    }

    /// Runs `work` with the namer that the options describe.
    pub(crate) fn with_namer(
        &self,
        console: &mut Console<'_>,
        work: impl FnOnce(Namer<'_>, &mut Console<'_>) -> Outcome,
    ) -> Outcome {
        self.with_schemes(&[self.scheme()?], console, |namers, console| work(namers[0], console))
    }

    /// Runs `work` with a namer for each scheme that a name can be in: the chosen one, the one in the
    /// pin, or else all that these options fit, with the default first. There is at least one.
    pub(crate) fn with_namers(
        &self,
        console: &mut Console<'_>,
        work: impl FnOnce(&[Namer<'_>], &mut Console<'_>) -> Outcome,
    ) -> Outcome {
        let only = self.chosen_scheme.or_else(|| scheme_in_pin(self.pin.as_ref()?));
        let first = only.map_or_else(|| self.scheme(), Ok)?;
        let others = Scheme::ALL.iter().filter(|&&it| it != first && only.is_none());
        self.with_schemes(
            &Vec::from_iter([&first].into_iter().chain(others).copied()),
            console,
            work,
        )
    }

    /// If the options fit none of `schemes`, it fails with what is wrong for the first. But a scheme
    /// that the lists fit in all but their pin is the likelier one to be meant.
    fn with_schemes(
        &self,
        schemes: &[Scheme],
        console: &mut Console<'_>,
        work: impl FnOnce(&[Namer<'_>], &mut Console<'_>) -> Outcome,
    ) -> Outcome {
        let has_files =
            !self.wordlist.is_empty() || self.substitutions.is_some() || !self.blocklist.is_empty();
        let has_checks = self.pin.is_some() || self.min_distance.or(self.max_length).is_some();
        let needs_loading = has_files || self.case.is_some() || has_checks;
        // A list may come from a pipe, which can only be read once.
        let mut lists = self.read_lists();
        let (mut fitting, mut failure, mut wrong_pin) = (Vec::new(), None, None);
        let is_of_the_pin = |problem: &_| origin_of(problem).0 == Setting::Pin.as_str();
        for &scheme in schemes {
            lists.scheme = scheme;
            match self.check(&lists).map(|()| needs_loading.then(|| load(&lists)).transpose()) {
                Ok(Ok(loaded)) => fitting.push((scheme, loaded)),
                Ok(Err(error)) if error.problems().iter().all(is_of_the_pin) => {
                    wrong_pin.get_or_insert(Ok(error));
                }
                Ok(Err(error)) => _ = failure.get_or_insert(Ok(error)),
                Err(stop) => _ = failure.get_or_insert(Err(stop)),
            }
        }
        match (fitting.first(), wrong_pin.or(failure)) {
            (None, Some(failure)) => return Err(report(&failure?, console)),
            (Some((_, Some(loaded))), _) => warn(loaded, console)?,
            _ => {}
        }
        let namers = fitting.iter().map(|(scheme, loaded)| {
            self.configure(loaded.as_ref().map_or(sayhash::schemes::namer(*scheme), Loaded::namer))
        });
        work(&namers.collect::<Result<Vec<_>, _>>()?, console)
    }

    /// The lists for `check` to load, unless an option is wrong.
    pub(crate) fn lists(&self) -> Result<ListOptions, Stop> {
        let lists = ListOptions { scheme: self.scheme()?, ..self.read_lists() };
        self.check(&lists).map(|()| lists)
    }

    /// The options that concern lists, with the content of their files. It leaves the scheme unset.
    fn read_lists(&self) -> ListOptions {
        ListOptions {
            words: self.words,
            separator: self.separator.clone(),
            mix: self.mix,
            case: self.case,
            min_distance: self.min_distance,
            max_length: self.max_length,
            wordlists: self.wordlist.iter().map(|path| preloaded(path)).collect(),
            is_array: !self.wordlist.is_empty(),
            substitutions: self.substitutions.as_deref().map(preloaded),
            blocklists: self.blocklist.iter().map(|path| preloaded(path)).collect(),
            pin: self.pin.clone(),
            length: self.length,
            ..ListOptions::default()
        }
    }

    /// Fails if an option is wrong for the scheme of `lists`.
    fn check(&self, lists: &ListOptions) -> Outcome {
        let _ = self.configure(sayhash::schemes::namer(lists.scheme))?;
        lists.check().map_err(Stop::usage)
    }

    /// Fails as bad usage unless the scheme takes `setting`.
    pub(crate) fn require(&self, setting: Setting) -> Outcome {
        check_setting(self.scheme()?, setting).map_err(Stop::usage)
    }

    fn configure<'a>(&'a self, namer: Namer<'a>) -> Result<Namer<'a>, Stop> {
        // `find` and `collisions` go on to try names of other lengths.
        let namer = set(sealed(namer, None), self.words, Namer::words);
        let namer = set(namer, self.separator.as_deref(), Namer::separator);
        // Where a short id's words are the first of its digest's name, it gets those that it fills.
        let default_short = gives_prefix(&namer).then_some(Short::Keep);
        let namer = set(namer, self.short.or(default_short), Namer::short);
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

/// Shows the warnings about lists.
pub(crate) fn warn(loaded: &Loaded, console: &mut Console<'_>) -> Outcome {
    loaded
        .warnings()
        .iter()
        .try_for_each(|warning| console.note(format_args!("warning: {warning}")))
}

/// Shows the errors in lists.
pub(crate) fn report(error: &lists::Error, console: &mut Console<'_>) -> Stop {
    let shown = error.problems().iter().try_for_each(|problem| console.error(problem));
    shown.err().unwrap_or(Stop::Data(None))
}
