//! The text that a pin is the hash of. People store pins, so it never changes.
//! docs/list-reference.md states its rule.

use std::ops::Range;

use sayhash_runtime::Scheme;

use super::digits::Digits;
use crate::check::wordlist::{Retired, Words};
use crate::regidi::Layers;
use crate::sorting::sort_by_key;

#[derive(Default)]
pub(super) struct PinText {
    pub(super) text: String,
    /// In the order of their starts.
    pub(super) cuts: Vec<Cut>,
}

/// What the text would lack without one *addition*, which is a pair or a regidi blocklist. It runs to
/// the end of a line: without the pair `otter,kelpie`, the line `otter kelpie quoll` is `otter`.
pub(super) struct Cut {
    /// Which pair or blocklist, counting from 0.
    pub(super) addition: usize,
    pub(super) bytes: Range<usize>,
}

impl PinText {
    /// A line for each word, which begins with the words that it has replaced, and an empty line
    /// after each list: `lion\notter kelpie quoll\n\n`.
    pub(super) fn of_wordlists<'a>(
        lists: &[Words<'a>],
        retired_of: for<'w> fn(&'w Words<'a>) -> &'w [Retired<'a>],
    ) -> Self {
        let mut pin = Self::default();
        for words in lists {
            let mut retired = Vec::from_iter(retired_of(words));
            sort_by_key(&mut retired, |old| old.index);
            let mut retired = retired.into_iter().peekable();
            for (index, word) in words.all.iter().enumerate() {
                while let Some(old) = retired.next_if(|old| old.index == index) {
                    pin.text += old.word.as_written();
                    pin.begin_cut(old.pair);
                    pin.text += " ";
                }
                pin.text += word.as_written();
                pin.end_cuts();
                pin.text += "\n";
            }
            pin.text += "\n";
        }
        pin
    }

    /// The scheme's name, and a line for each key that a user's blocklists have renamed, with the
    /// names that they gave it: `regidi\n122775 spegruspe\n`.
    pub(super) fn of_regidi(scheme: Scheme, layers: &Layers<'_>) -> Self {
        let (mut pin, mut last_key) = (Self { text: scheme.to_string(), cuts: Vec::new() }, None);
        for (key, name, blocklist) in layers.given_names() {
            let is_new_key = last_key.replace(key) != Some(key);
            if is_new_key {
                pin.end_cuts();
            }
            pin.begin_cut(blocklist);
            pin.text += &if is_new_key { format!("\n{key} {name}") } else { format!(" {name}") };
        }
        pin.end_cuts();
        pin.text += "\n";
        pin
    }

    fn begin_cut(&mut self, addition: usize) {
        self.cuts.push(Cut { addition, bytes: self.text.len()..self.text.len() });
    }

    fn end_cuts(&mut self) {
        let open = self.cuts.iter_mut().rev().take_while(|cut| cut.bytes.is_empty());
        open.for_each(|cut| cut.bytes.end = self.text.len());
    }

    pub(super) fn digits(&self) -> Digits {
        Digits::OF_NOTHING.with(self.text.as_bytes())
    }

    /// The pairs whose new words the text would lack without these sorted `additions`, as `old,new`.
    pub(super) fn pairs_in(&self, additions: &[usize]) -> Vec<String> {
        let (mut pairs, mut cut_until) = (Vec::new(), 0);
        for Cut { addition, bytes } in &self.cuts {
            if additions.binary_search(addition).is_ok() || bytes.start < cut_until {
                cut_until = bytes.end;
                let old = self.text[..bytes.start].rsplit([' ', '\n']).next().unwrap_or_default();
                let new = self.text[bytes.clone()].split(' ').nth(1).unwrap_or_default();
                pairs.push((*addition, format!("{old},{new}")));
            }
        }
        sort_by_key(&mut pairs, |pair| pair.0);
        pairs.dedup_by_key(|pair| pair.0);
        pairs.into_iter().map(|pair| pair.1).collect()
    }
}
