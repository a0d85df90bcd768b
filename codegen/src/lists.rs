//! The builder, and the three stages: read the lists, check them, and lay out their tables.

use std::sync::Arc;

use sayhash_runtime::Scheme;
use sayhash_runtime::catalog::{Edition, Kind, kind};

use crate::options::{Case, ListOptions, Source};
use crate::pin::{self, Pin, Subject};
use crate::problem::{Error, Report};
use crate::regidi::Layers;
use crate::tables::layout::{OwnedAdded, OwnedLists};
use crate::tables::loaded::{Loaded, Tables};
use crate::{built_in, check, read};

/// The lists for one scheme, and what to check them against.
///
/// [`load`](Self::load) gives tables to use at once, and [`generate`](Self::generate) writes them
/// as Rust from a build script. An option that the scheme does not take is an error.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Lists {
    pub(crate) options: ListOptions,
    pub(crate) crate_name: Option<String>,
}

impl Lists {
    /// The `classic` scheme with its own list.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the scheme that the lists are for.
    pub fn scheme(mut self, scheme: Scheme) -> Self {
        self.options.scheme = scheme;
        self
    }

    /// Takes the words from this list, in place of the lists so far.
    pub fn wordlist(mut self, source: impl Into<Source>) -> Self {
        self.options.wordlists = vec![source.into()];
        self.options.is_array = false;
        self
    }

    /// Takes word `i` from list `i` modulo their number, in place of the lists so far. There may
    /// be 1 to 64.
    pub fn wordlists(mut self, sources: impl IntoIterator<Item = impl Into<Source>>) -> Self {
        self.options.wordlists = sources.into_iter().map(Into::into).collect();
        self.options.is_array = true;
        self
    }

    /// Lays these `old,new` pairs over the wordlists. Only names that held an old word change.
    pub fn substitutions(mut self, source: impl Into<Source>) -> Self {
        self.options.substitutions = Some(source.into());
        self
    }

    /// With a wordlist, fails if a name can show one of these words or phrases. With a regidi
    /// scheme, replaces the names that contain one. It takes the place of the blocklists so far.
    pub fn blocklist(self, source: impl Into<Source>) -> Self {
        self.blocklists([source])
    }

    /// The same for up to 256 blocklists, oldest first. With a regidi scheme, each is laid over
    /// those before it, so the names that they gave still lead to their keys.
    pub fn blocklists(mut self, sources: impl IntoIterator<Item = impl Into<Source>>) -> Self {
        self.options.blocklists = sources.into_iter().map(Into::into).collect();
        self
    }

    /// Fails unless the lists have this pin, which `sayhash check` gives. The error says whether the
    /// change since then is safe for stored names.
    ///
    /// A full pin, such as `pet:7d769307` or `pet+mix:7d769307`, also holds the scheme and
    /// [`mix`](Self::mix) in place. Its digits alone, which [`Loaded::pin`] gives, hold only the lists.
    pub fn pin(mut self, pin: impl Into<String>) -> Self {
        self.options.pin = Some(pin.into());
        self
    }

    /// Sets the number of words that names will have. The default is 4, or the number of lists if
    /// there are several.
    pub fn words(mut self, words: usize) -> Self {
        self.options.words = Some(words);
        self
    }

    /// Sets the separator that names will have. The default is `-`.
    pub fn separator(mut self, separator: impl Into<String>) -> Self {
        self.options.separator = Some(separator.into());
        self
    }

    /// Sets whether names will be those of the digest's SHA-256.
    pub fn mix(mut self, mix: bool) -> Self {
        self.options.mix = mix;
        self
    }

    /// Shows the words in this letter case. Without it, they stay as their list has them.
    pub fn case(mut self, case: Case) -> Self {
        self.options.case = Some(case);
        self
    }

    /// Fails if two words are fewer than this many edits apart, from 1 to 4. At 3, any one typo
    /// has only one word next to it.
    pub fn min_distance(mut self, edits: usize) -> Self {
        self.options.min_distance = Some(edits);
        self
    }

    /// Fails if a name can take more than this many bytes: 63 for a DNS label.
    pub fn max_length(mut self, bytes: usize) -> Self {
        self.options.max_length = Some(bytes);
        self
    }

    /// Sets what generated code calls the `sayhash` dependency, if Cargo.toml renames it.
    pub fn crate_name(self, name: impl Into<String>) -> Self {
        Self { crate_name: Some(name.into()), ..self }
    }

    /// Reads and validates the lists.
    ///
    /// # Errors
    ///
    /// If a list cannot be read or breaks a rule, if the lists have another [`pin`](Self::pin), or if
    /// the scheme does not take an option. The error has each problem with its file and its line.
    pub fn load(&self) -> Result<Loaded, Error> {
        load(&self.options)
    }
}

/// [`Lists::load`], for a caller that has all the options at hand.
pub fn load(options: &ListOptions) -> Result<Loaded, Error> {
    options.check()?;
    let mut report = Report::default();
    let (tables, pin) = match kind(options.scheme) {
        Kind::Words(words) if options.wordlists.is_empty() => {
            let own = words.lists.iter().map(|name| built_in::wordlist(name));
            word_tables(&own.collect::<Result<Vec<_>, _>>()?, options, &mut report)?
        }
        Kind::Words(_) => word_tables(&options.wordlists, options, &mut report)?,
        Kind::Regidi(edition) => regidi_tables(edition, options, &mut report)?,
        Kind::Twoten => (Tables::Twoten(built_in::twoten()?), None),
    };
    Ok(Loaded {
        warnings: report.warnings,
        pin,
        scheme: options.scheme,
        words: options.words,
        separator: options.separator.clone(),
        mix: options.mix,
        is_array: options.is_array,
        tables: Arc::new(tables),
    })
}

/// The three stages.
fn word_tables(
    wordlists: &[Source],
    options: &ListOptions,
    report: &mut Report,
) -> Result<(Tables, Option<Pin>), Error> {
    let entries = read::entries(wordlists, options, report);
    let lists = entries.map(|entries| check::wordlists(&entries, options, report));
    report.fail_on_errors()?;
    let lists = lists.unwrap_or_default();
    let pin = pin::check(Subject::Wordlists(&lists), options)?;
    Ok((Tables::Words(OwnedLists::of(&lists)), Some(pin)))
}

/// The same for regidi, where a blocked name gets a substitute and is no error.
fn regidi_tables(
    edition: Edition,
    options: &ListOptions,
    report: &mut Report,
) -> Result<(Tables, Option<Pin>), Error> {
    let regidi = built_in::regidi(edition)?;
    let mut layers = Layers::new(regidi.derived);
    for rows in read::blocklists(options, report) {
        let entries = check::blocklist::entries([&rows], report);
        if !options.is_for_length_18 {
            layers.warn_of_digits(&entries, report);
        }
        layers.add(&entries).unwrap_or_else(|message| report.error(rows.place, message));
    }
    report.fail_on_errors()?;
    let pin = pin::check(Subject::Regidi(&layers), options)?;
    let (added, coverage) = match layers.finish() {
        _ if options.blocklists.is_empty() => (None, regidi.coverage.clone()),
        (added, coverage) => (Some(OwnedAdded::of(added)), coverage),
    };
    Ok((Tables::Regidi { tables: &regidi.tables, added, coverage }, Some(pin)))
}
