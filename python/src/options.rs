//! The keywords of `humanize` and `Namer`.

use std::fmt::Display;
use std::str::FromStr;

use pyo3::prelude::*;
use pyo3::types::PyString;
use sayhash::Namer;
use sayhash::lists::Case;
use sayhash::schemes::{Scheme, Short};
use sayhash_runtime::inspect::{separator, word_count};

use crate::errors::{invalid, mistyped};
use crate::values::{cast, integer};

/// A failed allocation would end the process, and only a separator can make a name this long.
const MAX_NAME_MIB: usize = 256;

/// A keyword's value, unless it is left out or `None`.
pub(crate) type Given<'a, 'py> = Option<&'a Bound<'py, PyAny>>;

/// The options other than the separator and the user's lists.
#[derive(Clone, Copy)]
pub(crate) struct Options {
    pub(crate) scheme: Scheme,
    pub(crate) words: Option<usize>,
    pub(crate) short: Option<Short>,
    pub(crate) length: Option<u32>,
    pub(crate) mix: bool,
    /// A change to the lists, and so no concern of `apply`.
    pub(crate) case: Option<Case>,
}

impl Options {
    #[inline(always)]
    pub(crate) fn read(
        [scheme, words, short, length, mix, case]: [Given<'_, '_>; 6],
    ) -> PyResult<Self> {
        let flag = |mix: &Bound<'_, PyAny>| {
            mix.extract().map_err(|_| mistyped("`mix`", mix, "True or False"))
        };
        Ok(Self {
            scheme: choice("`scheme`", scheme)?.unwrap_or_default(),
            words: number("`words`", words)?.map(|words| words as usize),
            short: choice("`short`", short)?,
            length: number("`length`", length)?,
            mix: mix.map_or(Ok(false), flag)?,
            case: choice("`case`", case)?,
        })
    }

    /// `namer` with these options, and with `joint` as its separator.
    #[inline(always)]
    pub(crate) fn apply<'a>(
        &self,
        mut namer: Namer<'a>,
        joint: Option<&'a str>,
    ) -> PyResult<Namer<'a>> {
        if let Some(words) = self.words {
            namer = namer.words(words);
        }
        if let Some(joint) = joint {
            namer = namer.separator(joint);
        }
        if let Some(short) = self.short {
            namer = namer.short(short);
        }
        if let Some(length) = self.length {
            namer = namer.length(length);
        }
        if self.mix {
            namer = namer.mix(true);
        }
        namer.check().map_err(invalid)?;
        check_size(word_count(&namer), separator(&namer))?;
        Ok(namer)
    }
}

#[inline(always)]
pub(crate) fn check_size(words: usize, separator: &str) -> PyResult<()> {
    if words.saturating_mul(separator.len()) <= MAX_NAME_MIB << 20 {
        return Ok(());
    }
    Err(invalid(format_args!("the name would be over {MAX_NAME_MIB} MiB; shorten `separator`")))
}

#[inline(always)]
pub(crate) fn text<'a>(option: &str, value: Given<'a, '_>) -> PyResult<Option<&'a str>> {
    let Some(value) = value else { return Ok(None) };
    cast::<PyString>(value).ok_or_else(|| mistyped(option, value, "a str"))?.to_str().map(Some)
}

#[inline(always)]
pub(crate) fn number(option: &str, value: Given<'_, '_>) -> PyResult<Option<u32>> {
    let Some(value) = value else { return Ok(None) };
    value.extract().map(Some).map_err(|_| match integer(value) {
        Ok(Some(_)) => invalid(format_args!(
            "{option} is negative or far too large; give a small positive int"
        )),
        _ => mistyped(option, value, "an int"),
    })
}

#[inline(always)]
fn choice<T: FromStr<Err: Display>>(option: &str, value: Given<'_, '_>) -> PyResult<Option<T>> {
    text(option, value)?.map(|name| name.parse().map_err(invalid)).transpose()
}
