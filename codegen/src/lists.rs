//! The pipeline: read the lists, validate them, and lay out their tables.

use std::sync::Arc;

use sayhash_runtime::Scheme;
use sayhash_runtime::catalog::{DEFAULT_SEPARATOR, Kind, Setting, kind};
use sayhash_runtime::tables::Wordlists;
use sayhash_runtime::{Count, check_setting, check_words};

use crate::distance::{MAX_SEARCHED, closest_pairs};
use crate::layout::{OwnedLists, OwnedSubstitutes};
use crate::loaded::Tables;
use crate::problem::{Quoted, Report};
use crate::rows::{self, Rows, Shape};
use crate::wordlist::{Word, Words, check_size};
use crate::{Case, Error, Loaded, Source, blocklist, built_in, length, splitting, substitutions};

/// A name that is read back has no more words, so no further list could be used in one.
const MAX_LISTS: usize = sayhash_runtime::limits::MAX_PHRASE_WORDS;

/// The lists for one scheme, and what to check them against.
///
/// [`load`](Self::load) gives tables to use at once, and [`generate`](Self::generate) writes them
/// as Rust from a build script. An option that the scheme does not take is an error.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Lists {
    pub(crate) scheme: Scheme,
    pub(crate) words: Option<usize>,
    pub(crate) separator: Option<String>,
    case: Option<Case>,
    min_distance: Option<usize>,
    max_length: Option<usize>,
    wordlists: Vec<Source>,
    /// Whether the lists came from `wordlists`.
    is_array: bool,
    substitutions: Option<Source>,
    blocklist: Option<Source>,
    pub(crate) crate_name: Option<String>,
}

impl Lists {
    /// The `classic` scheme with its own list.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the scheme that the lists are for.
    pub fn scheme(self, scheme: Scheme) -> Self {
        Self { scheme, ..self }
    }

    /// Takes the words from this list, in place of the lists so far.
    pub fn wordlist(self, source: impl Into<Source>) -> Self {
        Self { wordlists: vec![source.into()], is_array: false, ..self }
    }

    /// Takes word `i` from list `i` modulo their number, in place of the lists so far. There may
    /// be 1 to 64.
    pub fn wordlists(self, sources: impl IntoIterator<Item = impl Into<Source>>) -> Self {
        Self { wordlists: sources.into_iter().map(Into::into).collect(), is_array: true, ..self }
    }

    /// Lays these `old,new` pairs over the wordlists. Only names that held an old word change.
    pub fn substitutions(self, source: impl Into<Source>) -> Self {
        Self { substitutions: Some(source.into()), ..self }
    }

    /// With a wordlist, fails if a name can show one of these words or phrases. With a regidi
    /// scheme, replaces the names that contain one.
    pub fn blocklist(self, source: impl Into<Source>) -> Self {
        Self { blocklist: Some(source.into()), ..self }
    }

    /// Sets the number of words that names will have. The default is 4, or the number of lists if
    /// there are several.
    pub fn words(self, words: usize) -> Self {
        Self { words: Some(words), ..self }
    }

    /// Sets the separator that names will have. The default is `-`.
    pub fn separator(self, separator: impl Into<String>) -> Self {
        Self { separator: Some(separator.into()), ..self }
    }

    /// Shows the words in this letter case. Without it, they stay as their list has them.
    pub fn case(self, case: Case) -> Self {
        Self { case: Some(case), ..self }
    }

    /// Fails if two words are fewer than this many edits apart, from 1 to 4. At 3, any one typo
    /// has only one word next to it.
    pub fn min_distance(self, edits: usize) -> Self {
        Self { min_distance: Some(edits), ..self }
    }

    /// Fails if a name can take more than this many bytes: 63 for a DNS label.
    pub fn max_length(self, bytes: usize) -> Self {
        Self { max_length: Some(bytes), ..self }
    }

    /// Sets what generated code calls the `sayhash` dependency, if Cargo.toml renames it.
    pub fn crate_name(self, name: impl Into<String>) -> Self {
        Self { crate_name: Some(name.into()), ..self }
    }

    /// Reads and validates the lists.
    pub fn load(&self) -> Result<Loaded, Error> {
        check_options(self)?;
        let mut report = Report::default();
        let tables = match kind(self.scheme) {
            Kind::Twoten => Tables::Twoten(built_in::twoten()?),
            Kind::Regidi(edition) => {
                let regidi = built_in::regidi(edition)?;
                let list = read(&self.blocklist, "blocklist", Shape::Phrase, &mut report);
                let added = list.and_then(|list| {
                    let entries = blocklist::entries(&list, &mut report);
                    regidi.derived.add(&entries, list.place, &mut report)
                });
                let (added, coverage) = added.unzip();
                Tables::Regidi {
                    tables: &regidi.tables,
                    added: added.map(OwnedSubstitutes::of),
                    coverage: coverage.unwrap_or_else(|| regidi.coverage.clone()),
                }
            }
            Kind::Words(words) if self.wordlists.is_empty() => {
                let own = words.lists.iter().map(|name| built_in::wordlist(name));
                Tables::Words(self.lay_out_words(&own.collect::<Result<Vec<_>, _>>()?, &mut report))
            }
            Kind::Words(_) => Tables::Words(self.lay_out_words(&self.wordlists, &mut report)),
        };
        let warnings = report.finish()?;
        Ok(Loaded {
            scheme: self.scheme,
            words: self.words,
            separator: self.separator.clone(),
            is_array: self.is_array,
            tables: Arc::new(tables),
            warnings,
        })
    }

    pub(crate) fn sources(&self) -> impl Iterator<Item = &Source> {
        self.wordlists.iter().chain(&self.substitutions).chain(&self.blocklist)
    }

    /// The tables, or none if there is an error to report.
    fn lay_out_words(&self, sources: &[Source], report: &mut Report) -> OwnedLists {
        let count = self.words.unwrap_or(Wordlists::default_words(sources.len()));
        let separator = self.separator.as_deref().unwrap_or(DEFAULT_SEPARATOR);
        let files = sources.iter().enumerate();
        let mut files: Vec<_> = files
            .map(|(at, file)| rows::read(file, ("wordlist", at), Shape::Word, report))
            .collect();
        let mut pairs = read(&self.substitutions, "substitutions", Shape::Pair, report);
        let mut blocked = read(&self.blocklist, "blocklist", Shape::Phrase, report);
        if let Some(case) = self.case {
            // The pairs and the blocklist change too, so that `straße` in them still means STRASSE.
            let all = files.iter_mut().chain([&mut pairs, &mut blocked]).flatten();
            for cell in all.flat_map(|list| &mut list.rows).flat_map(|row| &mut row.cells) {
                *cell = case.apply(cell);
            }
        }
        let Some(files) = files.into_iter().collect::<Option<Vec<_>>>() else {
            return OwnedLists::of(&[]);
        };

        let validate = |file| {
            check_size(file, self.scheme, report);
            Words::new(file, report)
        };
        let mut lists: Vec<_> = files.iter().map(validate).collect();
        if let Some(pairs) = &pairs {
            substitutions::apply(&mut lists, pairs, report);
        }
        if let Some(blocked) = &blocked {
            let entries = blocklist::entries(blocked, report);
            blocklist::check(&lists, &entries, count, separator, report);
        }
        // The programs that we replace take any separator with their own list.
        if !self.wordlists.is_empty() || self.substitutions.is_some() {
            splitting::check(&lists, separator, self.case, report);
        }
        if let Some(edits) = self.min_distance {
            lists.iter().for_each(|words| check_distance(&words.all, edits, report));
        }
        if let Some(bytes) = self.max_length {
            length::check(&lists, files[0].place, bytes, count, separator, report);
        }
        OwnedLists::of(if report.has_errors() { &[] } else { &lists })
    }
}

/// Fails for a mistake in the options, as opposed to one in a list.
pub fn check_options(lists: &Lists) -> Result<(), Error> {
    let given = [
        (Setting::Words, lists.words.is_some()),
        (Setting::Separator, lists.separator.is_some()),
        (Setting::Case, lists.case.is_some()),
        (Setting::MinDistance, lists.min_distance.is_some()),
        (Setting::MaxLength, lists.max_length.is_some()),
        (Setting::Wordlist, lists.is_array || !lists.wordlists.is_empty()),
        (Setting::Substitutions, lists.substitutions.is_some()),
        (Setting::Blocklist, lists.blocklist.is_some()),
    ];
    for (setting, _) in given.into_iter().filter(|&(_, is_given)| is_given) {
        check_setting(lists.scheme, setting)
            .map_err(|error| Error::of_option(setting.as_str(), error))?;
    }
    lists.words.map_or(Ok(()), check_words).map_err(|error| Error::of_option("words", error))?;
    if lists.is_array && !(1..=MAX_LISTS).contains(&lists.wordlists.len()) {
        let given = Count(lists.wordlists.len(), "wordlist");
        let message = format!("this gives {given}; give from 1 to {MAX_LISTS}");
        return Err(Error::of_option("wordlist", message));
    }
    match lists.min_distance {
        Some(edits) if !(1..=MAX_SEARCHED + 1).contains(&edits) => {
            let message =
                format!("`min_distance` is {edits}; choose from 1 to {}", MAX_SEARCHED + 1);
            Err(Error::of_option("min_distance", message))
        }
        _ => Ok(()),
    }
}

fn read<'a>(
    source: &'a Option<Source>,
    option: &'static str,
    shape: Shape,
    report: &mut Report,
) -> Option<Rows<'a>> {
    let list = rows::read(source.as_ref()?, (option, 0), shape, report)?;
    if list.rows.is_empty() {
        report.warn(
            list.place,
            format_args!("the list is empty; fill it in, or leave `{option}` out"),
        );
    }
    Some(list)
}

fn check_distance(words: &[Word<'_>], wanted: usize, report: &mut Report) {
    const MAX_PAIRS: usize = 1000;
    let texts: Vec<_> = words.iter().map(|word| word.folded.as_str()).collect();
    let Some((edits, pairs)) = closest_pairs(&texts, wanted - 1, MAX_PAIRS) else { return };
    for (first, second) in pairs.into_iter().map(|(a, b)| (&words[a], &words[b])) {
        report.error(
            second.place,
            format_args!(
                "{} is {} from {} on {}, and `min_distance` is {wanted}; replace one of them",
                Quoted(&second.text),
                Count(edits, "edit"),
                Quoted(&first.text),
                first.place.seen_from(second.place)
            ),
        );
    }
}
