//! The pipeline: read the lists, validate them, and lay out their tables.

use sayhash_runtime::Scheme;
use sayhash_runtime::internal::{
    Count, DEFAULT_SEPARATOR, DEFAULT_WORDS, check_option, check_words,
};

use crate::distance::{MAX_SEARCHED, closest_pairs};
use crate::loaded::{Layout, Tables};
use crate::problem::{Place, Quoted, Report};
use crate::rows::{self, Rows, Shape};
use crate::source::Content;
use crate::wordlist::{Word, Words, check_size};
use crate::{Error, Loaded, Source, blocklist, built_in, splitting, substitutions};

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
    min_distance: Option<usize>,
    max_length: Option<usize>,
    wordlist: Option<Source>,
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

    /// Takes the words from this list, in place of the scheme's own.
    pub fn wordlist(self, source: impl Into<Source>) -> Self {
        Self { wordlist: Some(source.into()), ..self }
    }

    /// Lays these `old,new` pairs over the wordlist. Only names that held an old word change.
    pub fn substitutions(self, source: impl Into<Source>) -> Self {
        Self { substitutions: Some(source.into()), ..self }
    }

    /// With a wordlist, fails if a name can show one of these words or phrases. With a regidi
    /// scheme, replaces the names that contain one.
    pub fn blocklist(self, source: impl Into<Source>) -> Self {
        Self { blocklist: Some(source.into()), ..self }
    }

    /// Sets the number of words that names will have. The default is 4.
    pub fn words(self, words: usize) -> Self {
        Self { words: Some(words), ..self }
    }

    /// Sets the separator that names will have. The default is `-`.
    pub fn separator(self, separator: impl Into<String>) -> Self {
        Self { separator: Some(separator.into()), ..self }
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
        let tables = match self.scheme {
            Scheme::Twoten => Tables::Twoten(built_in::twoten()?),
            Scheme::Regidi | Scheme::Regidi01 => {
                let (tables, coverage) = built_in::regidi(self.scheme)?;
                let list = read(&self.blocklist, "blocklist", Shape::Phrase, &mut report);
                let added = list.and_then(|list| {
                    tables.add(&blocklist::entries(&list, &mut report), list.place, &mut report)
                });
                let (added, coverage) =
                    added.map_or((None, coverage.clone()), |(a, c)| (Some(a), c));
                Tables::Regidi { tables, added, coverage }
            }
            _ => Tables::Words(self.lay_out_words(&mut report)),
        };
        let warnings = report.finish()?;
        Ok(Loaded {
            scheme: self.scheme,
            words: self.words,
            separator: self.separator.clone(),
            tables,
            warnings,
        })
    }

    pub(crate) fn sources(&self) -> impl Iterator<Item = &Source> {
        [&self.wordlist, &self.substitutions, &self.blocklist].into_iter().flatten()
    }

    fn lay_out_words(&self, report: &mut Report) -> Layout {
        let count = self.words.unwrap_or(DEFAULT_WORDS);
        let separator = self.separator.as_deref().unwrap_or(DEFAULT_SEPARATOR);
        let own = built_in::wordlist(self.scheme);
        let list =
            rows::read(self.wordlist.as_ref().unwrap_or(&own), "wordlist", Shape::Word, report);
        let pairs = read(&self.substitutions, "substitutions", Shape::Pair, report);
        let blocked = read(&self.blocklist, "blocklist", Shape::Phrase, report);
        let Some(list) = list else { return Layout::new(&[]) };

        check_size(&list, self.scheme, report);
        let mut words = Words::new(&list, report);
        if let Some(pairs) = &pairs {
            substitutions::apply(&mut words, pairs, report);
        }
        if let Some(blocked) = &blocked {
            blocklist::check(
                &words,
                &blocklist::entries(blocked, report),
                count,
                separator,
                report,
            );
        }
        // The programs that we replace take any separator with their own list.
        if self.wordlist.is_some() || self.substitutions.is_some() {
            splitting::check(&words.all, separator, report);
        }
        if let Some(edits) = self.min_distance {
            check_distance(&words.all, edits, report);
        }
        if let Some(bytes) = self.max_length {
            check_length(&words.all, list.place, bytes, count, separator, report);
        }
        Layout::new(&words.all)
    }
}

/// Fails for a mistake in the options, as opposed to one in a list.
pub fn check_options(lists: &Lists) -> Result<(), Error> {
    let given = [
        ("words", lists.words.is_some()),
        ("separator", lists.separator.is_some()),
        ("min_distance", lists.min_distance.is_some()),
        ("max_length", lists.max_length.is_some()),
        ("wordlist", lists.wordlist.is_some()),
        ("substitutions", lists.substitutions.is_some()),
        ("blocklist", lists.blocklist.is_some()),
    ];
    for (option, _) in given.into_iter().filter(|&(_, is_given)| is_given) {
        check_option(lists.scheme, option).map_err(|error| Error::of_option(option, error))?;
    }
    check_words(lists.words.unwrap_or(DEFAULT_WORDS))
        .map_err(|error| Error::of_option("words", error))?;
    match lists.min_distance {
        Some(edits) if !(1..=MAX_SEARCHED + 1).contains(&edits) => {
            let message =
                format!("`min_distance` is {edits}; choose from 1 to {}", MAX_SEARCHED + 1);
            Err(Error::of_option("min_distance", message))
        }
        _ => Ok(()),
    }
}

/// Replaces each readable file with its content, so that equal `Lists` give equal tables.
pub fn read_files(lists: &mut Lists) {
    for source in
        [&mut lists.wordlist, &mut lists.substitutions, &mut lists.blocklist].into_iter().flatten()
    {
        if let (Content::File(_), Ok(bytes)) = (&source.content, source.bytes()) {
            source.content = Content::Bytes(bytes.into_owned());
        }
    }
}

fn read<'a>(
    source: &'a Option<Source>,
    option: &'static str,
    shape: Shape,
    report: &mut Report,
) -> Option<Rows<'a>> {
    let list = rows::read(source.as_ref()?, option, shape, report)?;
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

fn check_length(
    words: &[Word<'_>],
    list: Place<'_>,
    limit: usize,
    count: usize,
    separator: &str,
    report: &mut Report,
) {
    let separators = separator.len().saturating_mul(count - 1);
    let room = limit.saturating_sub(separators) / count;
    let name = Count(count, "word");
    if room == 0 {
        return report.error(
            list,
            format_args!(
                "no name of {name} fits a `max_length` of {limit}; raise it, or lower `words`"
            ),
        );
    }
    for word in words.iter().filter(|word| word.text.len() > room) {
        report.error(word.place, format_args!(
            "{} can make a name of {name} {} bytes long, and `max_length` is {limit}; keep words \
             to {}, or lower `words`",
            Quoted(&word.text),
            word.text.len() * count + separators,
            Count(room, "byte")
        ));
    }
}
