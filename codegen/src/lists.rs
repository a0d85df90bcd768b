//! The builder, and the three stages: read the lists, check them, and lay out their tables.

use std::sync::Arc;

use sayhash_runtime::Scheme;
use sayhash_runtime::catalog::{Edition, Kind, kind};
use sayhash_runtime::tables::seal::{Seal, key_of};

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
/// as Rust from a build script. An option that the scheme does not take is an error, and so is a second
/// call that would drop the lists of the first.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Lists {
    pub(crate) options: ListOptions,
    pub(crate) crate_name: Option<String>,
    /// An option that was given twice, and how to give both values.
    repeated: Option<(&'static str, &'static str)>,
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

    /// Takes the words from this list.
    pub fn wordlist(self, source: impl Into<Source>) -> Self {
        let mut lists = self.wordlists([source]);
        lists.options.is_array = false;
        lists
    }

    /// Takes word `i` from list `i` modulo their number. There may be 1 to 64.
    pub fn wordlists(mut self, sources: impl IntoIterator<Item = impl Into<Source>>) -> Self {
        if !self.options.wordlists.is_empty() {
            self.repeated = Some(("wordlist", "give all the lists to one call of `wordlists`"));
        }
        self.options.wordlists = sources.into_iter().map(Into::into).collect();
        self.options.is_array = true;
        self
    }

    /// Lays these `old,new` pairs over the wordlists. Only names that held an old word change.
    pub fn substitutions(mut self, source: impl Into<Source>) -> Self {
        if self.options.substitutions.replace(source.into()).is_some() {
            self.repeated = Some(("substitutions", "put all the pairs in one list"));
        }
        self
    }

    /// With a wordlist, fails if a name can show one of these words or phrases. With a regidi
    /// scheme, replaces the names that contain one.
    pub fn blocklist(self, source: impl Into<Source>) -> Self {
        self.blocklists([source])
    }

    /// The same for up to 256 blocklists, oldest first. With a regidi scheme, each is laid over
    /// those before it, so the names that they gave still lead to their keys.
    pub fn blocklists(mut self, sources: impl IntoIterator<Item = impl Into<Source>>) -> Self {
        if !self.options.blocklists.is_empty() {
            self.repeated = Some(("blocklist", "give all the lists to one call of `blocklists`"));
        }
        self.options.blocklists = sources.into_iter().map(Into::into).collect();
        self
    }

    /// Fails unless the lists and options have this pin, such as `pet:7d769307`, which `sayhash check`
    /// gives. The error says whether the change since then is safe for stored names.
    pub fn pin(mut self, pin: impl Into<String>) -> Self {
        self.options.pin = Some(pin.into());
        self
    }

    /// Sets the bits that regidi names will have: 18, the default, or 24.
    pub fn length(mut self, length: u32) -> Self {
        self.options.length = Some(length);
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
        if let Some((option, fix)) = self.repeated {
            let message = format!("a second `{option}` would drop the first; {fix}");
            return Err(Error::of_option(option, message));
        }
        load(&self.options)
    }
}

/// [`Lists::load`], for a caller that has all the options at hand.
pub fn load(options: &ListOptions) -> Result<Loaded, Error> {
    options.check()?;
    let mut report = Report::default();
    let (tables, checked) = match kind(options.scheme) {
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
        seal: checked.as_ref().and_then(|checked| checked.seal(options)),
        pin: checked.map(|checked| checked.pin),
        length: options.length,
        scheme: options.scheme,
        words: options.words,
        separator: options.separator.clone(),
        mix: options.mix,
        is_array: options.is_array,
        tables: Arc::new(tables),
    })
}

/// What the checks of valid lists have shown.
struct Checked {
    pin: Pin,
    /// How many lists there are.
    lists: usize,
    /// The greatest `words`, or in regidi the greatest `length`, at which no name shows a blocked entry.
    most: u32,
}

impl Checked {
    /// What a namer over the lists has to keep to, unless no check was asked for.
    fn seal(&self, options: &ListOptions) -> Option<Seal> {
        let has_blocklist = !options.blocklists.is_empty();
        let seal = Seal {
            pin: options.pin.as_ref().map(|_| (options.scheme, options.mix, self.pin.size)),
            blocklist: has_blocklist.then(|| (self.most, key_of(options.separator()))),
            max_length: options.max_length.and_then(|it| it.try_into().ok()).unwrap_or(u32::MAX),
            group: (self.pin.digits, self.lists as u8),
            place: 0,
        };
        (seal.pin.is_some() || has_blocklist || options.max_length.is_some()).then_some(seal)
    }
}

/// The three stages.
fn word_tables(
    wordlists: &[Source],
    options: &ListOptions,
    report: &mut Report,
) -> Result<(Tables, Option<Checked>), Error> {
    let entries = read::entries(wordlists, options, report);
    let checked = entries.map(|entries| check::wordlists(&entries, options, report));
    report.fail_on_errors()?;
    let (lists, most) = checked.unwrap_or_default();
    let pin = pin::check(Subject::Wordlists(&lists), options)?;
    Ok((Tables::Words(OwnedLists::of(&lists)), Some(Checked { pin, lists: lists.len(), most })))
}

/// The same for regidi, where a blocked name gets a substitute and is no error.
fn regidi_tables(
    edition: Edition,
    options: &ListOptions,
    report: &mut Report,
) -> Result<(Tables, Option<Checked>), Error> {
    let regidi = built_in::regidi(edition)?;
    let (mut layers, mut all) = (Layers::new(regidi.derived), Vec::new());
    for rows in read::blocklists(options, report) {
        let entries = check::blocklist::entries([&rows], report);
        layers.add(&entries).unwrap_or_else(|message| report.error(rows.place, message));
        all.extend(entries);
    }
    let length = options.length.unwrap_or(18);
    let most = if options.is_stored { length } else { layers.check(&all, length, report) };
    report.fail_on_errors()?;
    let pin = pin::check(Subject::Regidi(&layers), options)?;
    let (added, coverage) = match layers.finish() {
        _ if options.blocklists.is_empty() => (None, regidi.coverage.clone()),
        (added, coverage) => (Some(OwnedAdded::of(added)), coverage),
    };
    Ok((
        Tables::Regidi { tables: &regidi.tables, added, coverage },
        Some(Checked { pin, lists: 0, most }),
    ))
}
