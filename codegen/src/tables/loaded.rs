//! Validated tables, in memory.

use std::sync::Arc;

use sayhash_runtime::inspect::wordlists;
use sayhash_runtime::internal::{Seal, namer, sealed};
use sayhash_runtime::tables::{self, Regidi, Twoten, Wordlists};
use sayhash_runtime::{Namer, Scheme, Wordlist};

use super::layout::{OwnedAdded, OwnedLists};
use crate::pin::Pin;
use crate::problem::Problem;
use crate::regidi::Coverage;

/// Lists that passed validation, from [`Lists::load`](crate::Lists::load).
#[derive(Clone, Debug)]
pub struct Loaded {
    pub(crate) scheme: Scheme,
    pub(crate) words: Option<usize>,
    pub(crate) separator: Option<String>,
    pub(crate) length: Option<u32>,
    pub(crate) mix: bool,
    pub(crate) seal: Option<Seal>,
    pub(crate) is_array: bool,
    pub(crate) tables: Arc<Tables>,
    pub(crate) pin: Option<Pin>,
    pub(crate) warnings: Vec<Problem>,
}

#[derive(Debug)]
pub(crate) enum Tables {
    Words(OwnedLists),
    Regidi { tables: &'static Regidi<'static>, added: Option<OwnedAdded>, coverage: Coverage },
    Twoten(&'static Twoten),
}

impl Loaded {
    /// The scheme over these lists, with the options that they were checked for.
    #[inline]
    pub fn namer(&self) -> Namer<'_> {
        let tables = match &*self.tables {
            Tables::Words(lists) => {
                tables::Tables::Words(Wordlists::Several(lists.borrow_dependent()))
            }
            Tables::Regidi { tables, added, .. } => {
                tables::Tables::Regidi(tables, added.as_ref().map(|it| it.borrow_dependent()))
            }
            Tables::Twoten(slots) => tables::Tables::Twoten(slots),
        };
        let namer = namer(self.scheme, tables);
        let namer = if self.mix { namer.mix(true) } else { namer };
        let namer = self.words.map_or(namer, |words| namer.words(words));
        let namer = self.length.map_or(namer, |length| namer.length(length));
        sealed(self.separator.as_deref().map_or(namer, |it| namer.separator(it)), self.seal)
    }

    /// The pin of these lists and options, such as `pet:7d769307`, for [`Lists::pin`](crate::Lists::pin). `twoten` has none.
    pub fn pin(&self) -> Option<&str> {
        self.pin.as_ref().map(|pin| pin.text.as_str())
    }

    /// What is allowed but may be a mistake.
    pub fn warnings(&self) -> &[Problem] {
        &self.warnings
    }
}

/// How the lists follow from the option `since`.
pub fn since(loaded: &Loaded) -> Option<&str> {
    loaded.pin.as_ref()?.since.as_deref()
}

/// The first list of a word scheme.
pub fn wordlist(loaded: &Loaded) -> Option<Wordlist<'_>> {
    wordlists(&loaded.namer()).map(|lists| lists.at(0))
}

/// What the user's blocklist, or else the built-in one, does to a regidi scheme.
pub fn coverage(loaded: &Loaded) -> Option<&Coverage> {
    match &*loaded.tables {
        Tables::Regidi { coverage, .. } => Some(coverage),
        Tables::Words(_) | Tables::Twoten(_) => None,
    }
}
