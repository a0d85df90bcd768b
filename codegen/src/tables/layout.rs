//! Tables in memory, together with the runtime's views of them.

use sayhash_parse::words::punctuation_in;
use sayhash_runtime::Wordlist;
use sayhash_runtime::tables::{Added, BLOCK, Lookup, WordTable, entry, word_key, wordlist};
use self_cell::self_cell;

use crate::check::wordlist::Words;
use crate::regidi;
use crate::sorting::sort_by_key;

/// The parts of a [`WordTable`].
#[derive(Debug)]
pub(crate) struct Layout {
    pub(crate) text: String,
    pub(crate) entries: Vec<u8>,
    pub(crate) replacements: Vec<u16>,
    /// The key and the index of each word, in the order of the keys.
    pub(crate) indices: Vec<(u32, u16)>,
    pub(crate) salt: u32,
    pub(crate) punctuation: [u32; 2],
}

impl Layout {
    fn new(words: &Words<'_>) -> Self {
        let (mut text, mut entries) = (String::new(), Vec::new());
        for word in words.spellings() {
            entries.extend_from_slice(&entry(text.len(), word.text.len() as u8));
            text.push_str(&word.text);
        }
        let retired = words.readable_retired();
        let retired_bytes: usize = retired.iter().map(|old| old.word.text.len()).sum();
        let punctuation =
            <[_; 2]>::from(text.split_at(text.len() - retired_bytes)).map(punctuation_in);
        text.push_str(&" ".repeat(BLOCK));
        let replacements: Vec<_> = retired.iter().map(|old| old.index as u16).collect();
        // Even for the longest list with every word retired, one salt in eight will do.
        let (indices, salt) = (1..)
            .find_map(|salt| Some((distinct_keys(words, &replacements, salt)?, salt)))
            .expect("the search only ends with a salt");
        Self { text, entries, replacements, indices, salt, punctuation }
    }
}

/// The key and the index of each word in the order of the keys, unless two words share a key.
fn distinct_keys(words: &Words<'_>, replacements: &[u16], salt: u32) -> Option<Vec<(u32, u16)>> {
    let keys = words.spellings().map(|word| word_key(&word.text, salt));
    let indices = (0..=u16::MAX).take(words.all.len()).chain(replacements.iter().copied());
    let mut entries: Vec<_> = keys.zip(indices).collect();
    sort_by_key(&mut entries, |entry| entry.0);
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
            OwnedTable::new(Layout::new(words), |layout| {
                let Layout { text, entries, replacements, indices, salt, punctuation } = layout;
                WordTable::new(
                    text,
                    entries,
                    replacements,
                    Lookup::Sorted(indices),
                    *salt,
                    *punctuation,
                )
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
    pub(crate) struct OwnedAdded {
        owner: regidi::Added,
        #[covariant]
        dependent: Added,
    }
    impl {Debug}
);

impl OwnedAdded {
    pub(crate) fn of(added: regidi::Added) -> Self {
        Self::new(added, |added| added.borrow())
    }
}
