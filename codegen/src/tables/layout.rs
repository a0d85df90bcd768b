//! Tables in memory, together with the runtime's views of them.

use sayhash_parse::words::marks_in;
use sayhash_runtime::Wordlist;
use sayhash_runtime::tables::{BLOCK, Lookup, Substitutes, WordTable, entry, word_key, wordlist};
use self_cell::self_cell;

use crate::check::wordlist::Words;
use crate::regidi;

/// The parts of a [`WordTable`].
#[derive(Debug)]
pub(crate) struct Layout {
    pub(crate) text: String,
    pub(crate) entries: Vec<u8>,
    /// The key and the index of each word, in the order of the keys.
    pub(crate) indices: Vec<(u32, u16)>,
    pub(crate) salt: u32,
    pub(crate) marks: u32,
}

impl Layout {
    fn new(words: &Words<'_>) -> Self {
        let (mut text, mut entries) = (String::new(), Vec::new());
        for word in &words.all {
            entries.extend_from_slice(&entry(text.len(), word.text.len() as u8));
            text.push_str(&word.text);
        }
        text.push_str(&" ".repeat(BLOCK));
        // Even for the longest list, more than half of all salts will do.
        let (indices, salt) = (1..)
            .find_map(|salt| Some((distinct_keys(words, salt)?, salt)))
            .expect("the search only ends with a salt");
        Self { marks: marks_in(&text), text, entries, indices, salt }
    }
}

/// The key and the index of each word in the order of the keys, unless two words share a key.
fn distinct_keys(words: &Words<'_>, salt: u32) -> Option<Vec<(u32, u16)>> {
    let keys = words.all.iter().map(|word| word_key(&word.text, salt));
    let mut entries: Vec<_> = keys.zip(0..=u16::MAX).collect();
    entries.sort_unstable_by_key(|entry| entry.0);
    entries.windows(2).all(|pair| pair[0].0 != pair[1].0).then_some(entries)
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
            OwnedTable::new(Layout::new(words), |Layout { text, entries, indices, salt, marks }| {
                WordTable::new(text, entries, Lookup::Sorted(indices), *salt, *marks)
            })
        };
        Self::new(lists.iter().map(table).collect(), |tables| {
            tables.iter().map(|table| wordlist(table.borrow_dependent())).collect()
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
