//! Tables in memory, together with the runtime's views of them.

use sayhash_runtime::Wordlist;
use sayhash_runtime::internal::{self as runtime, SLOT, Substitutes, WordTable, entry, marks_in};
use self_cell::self_cell;

use crate::hash::Hashed;
use crate::regidi;
use crate::wordlist::Words;

/// The parts of a [`WordTable`].
#[derive(Debug)]
pub(crate) struct Layout {
    pub(crate) text: String,
    pub(crate) entries: Vec<u8>,
    pub(crate) hash: Hashed,
    pub(crate) marks: u32,
}

impl Layout {
    fn new(words: &Words<'_>) -> Self {
        let (mut text, mut entries, mut keys) = (String::new(), Vec::new(), Vec::new());
        for word in &words.all {
            entries.extend_from_slice(&entry(text.len(), word.text.len() as u8));
            text.push_str(&word.text);
            keys.push(word.folded.as_bytes());
        }
        text.push_str(&" ".repeat(SLOT));
        Self { marks: marks_in(&text), text, entries, hash: Hashed::new(&keys) }
    }
}

self_cell!(
    pub(crate) struct OwnedTable {
        owner: Layout,
        #[covariant]
        dependent: WordTable,
    }
    impl {Debug}
);

type Wordlists<'a> = Vec<Wordlist<'a>>;

self_cell!(
    pub(crate) struct OwnedLists {
        owner: Vec<OwnedTable>,
        #[covariant]
        dependent: Wordlists,
    }
    impl {Debug}
);

impl OwnedLists {
    /// Lays out lists that passed validation.
    pub(crate) fn of(lists: &[Words<'_>]) -> Self {
        let table = |words| {
            OwnedTable::new(Layout::new(words), |Layout { text, entries, hash, marks }| {
                WordTable::new(text, entries, hash.borrow(), *marks)
            })
        };
        Self::new(lists.iter().map(table).collect(), |tables| {
            tables.iter().map(|table| runtime::wordlist(table.borrow_dependent())).collect()
        })
    }

    pub(crate) fn layouts(&self) -> impl Iterator<Item = &Layout> {
        self.borrow_owner().iter().map(OwnedTable::borrow_owner)
    }
}

self_cell!(
    pub(crate) struct OwnedSubstitutes {
        owner: regidi::Substitutes,
        #[covariant]
        dependent: Substitutes,
    }
    impl {Debug}
);

impl OwnedSubstitutes {
    pub(crate) fn of(substitutes: regidi::Substitutes) -> Self {
        Self::new(substitutes, |substitutes| substitutes.borrow())
    }
}
