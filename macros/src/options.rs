//! The options that bear on a name, but not on the lists.

use sayhash_runtime::{Namer, Short};
use syn::Result;

use crate::arguments::Arguments;

/// The options of a `Namer`.
pub(crate) const NAMING: [&str; 13] = [
    "scheme",
    "words",
    "separator",
    "short",
    "length",
    "case",
    "mix",
    "wordlist",
    "substitutions",
    "blocklist",
    "pin",
    "min_distance",
    "max_length",
];

pub(crate) struct Options {
    pub(crate) short: Option<Short>,
    pub(crate) length: Option<u32>,
    pub(crate) mix: bool,
}

impl Options {
    /// Reads the options, and checks them against `namer`.
    pub(crate) fn read(arguments: &Arguments, namer: Namer<'_>) -> Result<Self> {
        let (short, length) = (arguments.choice("short")?, arguments.number("length")?);
        let options = Self { short, length, mix: arguments.flag("mix")?.unwrap_or(false) };
        if let Some(value) = arguments.get("length") {
            options.apply(namer).check().map_err(|error| value.error(error))?;
        }
        Ok(options)
    }

    pub(crate) fn apply<'a>(&self, namer: Namer<'a>) -> Namer<'a> {
        let namer = self.short.map_or(namer, |short| namer.short(short));
        let namer = if self.mix { namer.mix(true) } else { namer };
        self.length.map_or(namer, |length| namer.length(length))
    }
}
