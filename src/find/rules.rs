//! What the command's flags can ask of a search.

use sayhash_runtime::inspect::gives_prefix;

use crate::Namer;

#[derive(Clone, Copy, Debug)]
pub struct Rules {
    /// The number of words that the name is known to have.
    pub words: Option<usize>,
    /// Whether a digest that is too short for a name may be the start of one that has it.
    pub allows_short_ids: bool,
}

impl Rules {
    /// Whether a short id says something about its digest's name, and is allowed to.
    pub(super) fn takes_short_ids(self, namer: &Namer<'_>) -> bool {
        self.allows_short_ids && gives_prefix(namer)
    }
}
