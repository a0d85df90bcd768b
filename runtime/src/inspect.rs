//! What the command, the macros and the Python drop-ins need to know about a [`Namer`].
//!
//! These are functions, since a method would be a part of the interface of `sayhash`.

use sayhash_parse::Digest;

use crate::catalog::{Setting, Short};
use crate::error::{Error, ReadError};
use crate::excerpt::Excerpt;
use crate::input::Input;
pub use crate::input::with_clue;
use crate::name::Name;
use crate::namer::Namer;
pub use crate::namer::check_id;
use crate::naming::{Form, Naming};
use crate::phrase::Phrase;
pub use crate::phrase::{MAX_HEX_BYTES, bound, hex};
use crate::schemes::twoten;
use crate::tables::{BLOCK, TWOTEN_WIDTH, Tables, Wordlists};

/// The lists of a word scheme.
pub fn wordlists<'a>(namer: &Namer<'a>) -> Option<Wordlists<'a>> {
    if let Tables::Words(lists) = namer.tables { Some(lists) } else { None }
}

/// How many words are asked for.
#[inline]
pub fn word_count(namer: &Namer<'_>) -> usize {
    namer.words
}

/// What joins them.
#[inline]
pub fn separator<'a>(namer: &Namer<'a>) -> &'a str {
    namer.separator
}

/// Whether a name stands for the start of its digest, as in `clear` and `pet` without `mix`.
#[inline]
pub fn gives_prefix(namer: &Namer<'_>) -> bool {
    namer.gives_prefix()
}

/// Whether a digest that is too short is extended with zeros.
pub fn pads(namer: &Namer<'_>) -> bool {
    namer.short == Short::Pad
}

/// The digest that `input` is to `namer`, before any `mix` and whatever kind of id it is.
#[inline]
pub fn parsed<'a>(namer: &Namer<'_>, input: Input<'a>) -> Result<Digest<'a>, Error> {
    let mut digest = Digest::EMPTY;
    input.read_into(namer.scheme, &mut digest).map(|_| digest)
}

/// What [`Namer::read`] gives if it is told the name's own number of words.
pub fn read_any_length<'a>(namer: &Namer<'a>, name: &'a str) -> Result<Phrase<'a>, ReadError> {
    namer.read_any_length(name)
}

/// The `SIZE` of a text that holds any name of `namer`.
pub fn text_size(namer: &Namer<'_>) -> usize {
    let longest = wordlists(namer).map(|lists| lists.longest_name(namer.words, namer.separator));
    longest.unwrap_or(Name::CAPACITY).saturating_add(BLOCK)
}

/// What [`Naming::to_name`] would copy.
#[inline(always)]
pub fn short_name<'n>(naming: &'n Naming<'_>) -> Option<&'n Name> {
    if let Form::Short(name) = &naming.0 { Some(name) } else { None }
}

/// Passes on the index of each word in the name of `input`.
#[inline]
pub fn each_index(
    namer: &Namer<'_>,
    input: Input<'_>,
    mut each: impl FnMut(usize),
) -> Result<(), Error> {
    let mut digest = Digest::EMPTY;
    let name = namer.unjoined(input, &mut digest, Setting::EachWord)?;
    let (mut indices, reader) = (name.indices(&digest), digest.reader());
    for place in 0..name.words {
        each(indices.next(name.rule, reader, place, name.lists.at(place).size()));
    }
    Ok(())
}

/// The name that has this word and number, if `namer` is twoten and the word is one of its own.
pub fn twoten_from_parts(namer: &Namer<'_>, word: &str, number: u8) -> Option<Name> {
    let Tables::Twoten(table) = namer.tables else { return None };
    let has_word = |entry: &&[u8; 8]| entry[..TWOTEN_WIDTH].trim_ascii_start() == word.as_bytes();
    table.iter().find(has_word).map(|&entry| twoten::spell(entry, number))
}

/// The error for text that is no name of a scheme without words.
pub fn no_such_name(typed: &str) -> ReadError {
    ReadError::NoKey { typed: Excerpt::new(typed) }
}

/// The primary and then the spare syllables, if `namer` is a regidi scheme.
pub fn regidi_syllables<'a>(namer: &Namer<'a>) -> Option<impl Iterator<Item = &'a [u8]> + use<'a>> {
    Some(namer.syllables()?.tables.texts())
}

/// The key that three of those syllables spell or replace. Its own name may be another.
pub fn regidi_key_at(namer: &Namer<'_>, indices: [usize; 3]) -> Option<u32> {
    namer.syllables()?.key_at(indices)
}
