//! What is asked for: the lists, and the names that they are for.

mod case;
pub(crate) mod source;

use sayhash_runtime::catalog::{DEFAULT_SEPARATOR, Setting};
use sayhash_runtime::tables::Wordlists;
use sayhash_runtime::{Count, Scheme, check_length, check_setting, check_words};

pub use self::case::Case;
pub use self::source::Source;
use crate::problem::Error;

/// A name that is read back has no more words, so no further list could be used in one.
const MAX_LISTS: usize = sayhash_runtime::limits::MAX_PHRASE_WORDS;

const MAX_BLOCKLISTS: usize = 256;

/// The greatest `min_distance`.
pub(crate) const MAX_DISTANCE: usize = 4;

/// The options of [`Lists`](crate::Lists), whose methods say what each means.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct ListOptions {
    pub scheme: Scheme,
    pub words: Option<usize>,
    pub separator: Option<String>,
    pub length: Option<u32>,
    pub mix: bool,
    pub case: Option<Case>,
    pub min_distance: Option<usize>,
    pub max_length: Option<usize>,
    /// None stands for the scheme's own.
    pub wordlists: Vec<Source>,
    /// Whether generated code holds an array of lists, even if there is only one.
    pub is_array: bool,
    pub substitutions: Option<Source>,
    pub blocklists: Vec<Source>,
    pub pin: Option<String>,
    /// A pin that the lists have to have, or to follow from safely.
    pub since: Option<String>,
    /// Whether the lists come from a pickle, whose names are stored. They are then not refused for a
    /// title or for a blocked entry.
    pub is_stored: bool,
}

impl ListOptions {
    /// Fails for a mistake in the options, as opposed to one in a list.
    pub fn check(&self) -> Result<(), Error> {
        let given = [
            (Setting::Words, self.words.is_some()),
            (Setting::Separator, self.separator.is_some()),
            (Setting::Length, self.length.is_some()),
            (Setting::Mix, self.mix),
            (Setting::Case, self.case.is_some()),
            (Setting::MinDistance, self.min_distance.is_some()),
            (Setting::MaxLength, self.max_length.is_some()),
            (Setting::Wordlist, self.is_array || !self.wordlists.is_empty()),
            (Setting::Substitutions, self.substitutions.is_some()),
            (Setting::Blocklist, !self.blocklists.is_empty()),
            (Setting::Pin, self.pin.is_some()),
        ];
        for (setting, _) in given.into_iter().filter(|&(_, is_given)| is_given) {
            check_setting(self.scheme, setting)
                .map_err(|error| Error::of_option(setting.as_str(), error))?;
        }
        self.words.map_or(Ok(()), check_words).map_err(|error| Error::of_option("words", error))?;
        self.length
            .map_or(Ok(()), check_length)
            .map_err(|error| Error::of_option("length", error))?;
        if self.is_array && !(1..=MAX_LISTS).contains(&self.wordlists.len()) {
            let given = Count(self.wordlists.len(), "wordlist");
            let message = format!("this gives {given}; give from 1 to {MAX_LISTS}");
            return Err(Error::of_option("wordlist", message));
        }
        if self.blocklists.len() > MAX_BLOCKLISTS {
            let given = self.blocklists.len();
            let message = format!("this gives {given} blocklists; give at most {MAX_BLOCKLISTS}");
            return Err(Error::of_option("blocklist", message));
        }
        match self.min_distance {
            Some(edits) if !(1..=MAX_DISTANCE).contains(&edits) => {
                let message =
                    format!("`min_distance` is {edits}; choose from 1 to {}", MAX_DISTANCE);
                Err(Error::of_option("min_distance", message))
            }
            _ => Ok(()),
        }
    }

    /// How many words a name from this many lists has.
    pub(crate) fn word_count(&self, lists: usize) -> usize {
        self.words.unwrap_or(Wordlists::default_words(lists))
    }

    pub(crate) fn separator(&self) -> &str {
        self.separator.as_deref().unwrap_or(DEFAULT_SEPARATOR)
    }

    pub(crate) fn sources(&self) -> impl Iterator<Item = &Source> {
        self.wordlists.iter().chain(&self.substitutions).chain(&self.blocklists)
    }
}
