//! The pin: a short checksum of all that gives stored names their meaning.
//!
//! People store pins, so the rule never changes. docs/list-reference.md states it.

use std::fmt::{self, Write};

use sayhash_parse::trim;
use sayhash_runtime::Scheme;

use crate::check::wordlist::Words;
use crate::problem::{Error, Quoted};
use crate::regidi::Layers;
use crate::sorting::sort_by_key;

/// The 32-bit FNV-1a hash of the text that has been written to it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pin(u32);

impl Pin {
    const EMPTY: Self = Self(0x811c_9dc5);
    const PRIME: u32 = 0x0100_0193;

    /// Of a line for each word, which begins with the words that it has replaced, and an empty line
    /// after each list: `lion\notter kelpie quoll\n\n`.
    pub(crate) fn of_wordlists(lists: &[Words<'_>]) -> Self {
        let mut pin = Self::EMPTY;
        for words in lists {
            let mut retired = Vec::from_iter(&words.retired);
            sort_by_key(&mut retired, |old| old.index);
            let mut retired = retired.into_iter().peekable();
            for (index, word) in words.all.iter().enumerate() {
                while let Some(old) = retired.next_if(|old| old.index == index) {
                    pin.add(old.word.as_written());
                    pin.add(" ");
                }
                pin.add(word.as_written());
                pin.add("\n");
            }
            pin.add("\n");
        }
        pin
    }

    /// Of the scheme's name, and a line for each key that a user's blocklists have renamed, with the
    /// names that they gave it: `regidi\n122775 spegruspe\n`.
    pub(crate) fn of_regidi(scheme: Scheme, layers: &Layers<'_>) -> Self {
        let mut pin = Self::EMPTY;
        _ = writeln!(pin, "{scheme}");
        for (key, names) in layers.given_names() {
            _ = writeln!(pin, "{key} {}", names.join(" "));
        }
        pin
    }

    fn add(&mut self, text: &str) {
        // Macros run unoptimised, where this loop is many times as fast as an iterator.
        let mut rest = text.as_bytes();
        while let [byte, others @ ..] = rest {
            (self.0, rest) = ((self.0 ^ *byte as u32).wrapping_mul(Self::PRIME), others);
        }
    }

    /// Fails unless `expected`, which a user gave, is this pin.
    pub(crate) fn check(self, expected: &str, scheme: Scheme) -> Result<(), Error> {
        let (expected, pin) = (trim(expected), self.to_string());
        let is_a_pin =
            expected.len() == pin.len() && expected.bytes().all(|b| b.is_ascii_hexdigit());
        let quoted = Quoted(expected);
        let message = if expected.eq_ignore_ascii_case(&pin) {
            return Ok(());
        } else if is_a_pin {
            format!(
                "`pin` is {quoted}, but these {scheme} lists have the pin \"{pin}\", so stored names \
                 may now mean something else; undo the change, and drop a word with a substitution, \
                 or in regidi with a further blocklist. If that is all you did, set the new pin"
            )
        } else {
            format!(
                "`pin` is {quoted}, which is not 8 hex digits; these {scheme} lists have the pin \
                 \"{pin}\""
            )
        };
        Err(Error::of_option("pin", message))
    }
}

impl Write for Pin {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.add(text);
        Ok(())
    }
}

impl fmt::Display for Pin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:08x}", self.0)
    }
}
