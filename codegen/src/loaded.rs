//! Validated tables, in memory.

use sayhash_runtime::internal::{self as runtime, Lookup, SLOT, Twoten};
use sayhash_runtime::{Namer, Scheme, Wordlist};

use crate::Problem;
use crate::regidi::{Coverage, Regidi, Substitutes};
use crate::wordlist::Word;

/// Lists that passed validation, from [`Lists::load`](crate::Lists::load).
#[derive(Clone, Debug)]
pub struct Loaded {
    pub(crate) scheme: Scheme,
    pub(crate) words: Option<usize>,
    pub(crate) separator: Option<String>,
    pub(crate) tables: Tables,
    pub(crate) warnings: Vec<Problem>,
}

#[derive(Clone, Debug)]
pub(crate) enum Tables {
    Words(Layout),
    Regidi { tables: &'static Regidi, added: Option<Substitutes>, coverage: Coverage },
    Twoten(&'static Twoten),
}

/// The parts of a [`Wordlist`].
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    pub(crate) text: String,
    pub(crate) bounds: Vec<u32>,
    order: Vec<u16>,
}

impl Layout {
    pub(crate) fn new(words: &[Word<'_>]) -> Self {
        let (mut text, mut bounds) = (String::new(), vec![0]);
        for word in words {
            text.push_str(&word.text);
            bounds.push(text.len() as u32);
        }
        text.push_str(&" ".repeat(SLOT));
        let mut order: Vec<_> = (0..=u16::MAX).take(words.len()).collect();
        order.sort_by_key(|&index| &words[usize::from(index)].folded);
        Self { text, bounds, order }
    }

    pub(crate) fn borrow(&self) -> Wordlist<'_> {
        runtime::wordlist(&self.text, &self.bounds, Lookup::Sorted(&self.order))
    }
}

impl Loaded {
    /// The scheme over these lists, with the `words` and `separator` that they were checked for.
    ///
    /// This takes time in step with the list's size, so keep the result for many names.
    pub fn namer(&self) -> Namer<'_> {
        let tables = match &self.tables {
            Tables::Words(layout) => runtime::Tables::Words(layout.borrow()),
            Tables::Regidi { tables, added, .. } => {
                runtime::Tables::Regidi(tables.borrow(added.as_ref()))
            }
            Tables::Twoten(slots) => runtime::Tables::Twoten(slots),
        };
        let namer = runtime::namer(self.scheme, tables);
        let namer = self.words.map_or(namer, |words| namer.words(words));
        self.separator.as_deref().map_or(namer, |separator| namer.separator(separator))
    }

    /// What is allowed but may be a mistake.
    pub fn warnings(&self) -> &[Problem] {
        &self.warnings
    }
}

/// The list of a word scheme.
pub fn wordlist(loaded: &Loaded) -> Option<Wordlist<'_>> {
    match &loaded.tables {
        Tables::Words(layout) => Some(layout.borrow()),
        _ => None,
    }
}

/// What the user's blocklist, or else the built-in one, does to a regidi scheme.
pub fn coverage(loaded: &Loaded) -> Option<&Coverage> {
    match &loaded.tables {
        Tables::Regidi { coverage, .. } => Some(coverage),
        _ => None,
    }
}
