//! Tables as Rust source. The same lists always give the same bytes.

use std::hash::Hash;

use phf_shared::{FmtConst, PhfHash};
use sayhash_runtime::tables::seal::Seal;
use sayhash_runtime::tables::{Added, Substitutes};

use super::layout::Layout;
use super::loaded::{Loaded, Tables};
use crate::problem::Error;

/// A constant expression for a `Wordlist`, an array of them, or a regidi `Blocklist`.
///
/// `internal` is the path of `sayhash_runtime::internal` where the expression will stand.
pub fn expression(loaded: &Loaded, internal: &str) -> Result<String, Error> {
    match (&*loaded.tables, loaded.seal) {
        (Tables::Words(lists), seal) => {
            let wordlist = |(place, list)| {
                let seal = seal.map(|seal| Seal { place, ..seal });
                let sealed =
                    seal.map(|seal| format!(".sealed(const {{ &{} }})", literal(seal, internal)));
                let table = table(list, internal) + &sealed.unwrap_or_default();
                format!("{internal}::wordlist(const {{ &{table} }})")
            };
            Ok(match &(0..).zip(lists.layouts()).map(wordlist).collect::<Vec<_>>()[..] {
                [one] if !loaded.is_array => one.clone(),
                all => format!("[{}]", all.join(",\n")),
            })
        }
        (Tables::Regidi { added: Some(added), .. }, Some(seal)) => {
            let Added { current, retired } = added.borrow_dependent();
            Ok(format!(
                "{internal}::blocklist({internal}::Scheme::{:?}, \
                 #[allow(clippy::unreadable_literal)] const {{ &{internal}::Added {{ current: {}, \
                 retired: &{retired:?} }} }}, {})",
                loaded.scheme,
                substitutes(current, internal),
                literal(seal, internal)
            ))
        }
        _ => Err(Error::of_option(
            "scheme",
            "there is no list to compile; give a regidi scheme a `blocklist`, or choose a word scheme",
        )),
    }
}

/// A constant expression for the `Seal` of a namer over these lists, if they have one.
pub fn seal(loaded: &Loaded, internal: &str) -> Option<String> {
    loaded.seal.map(|seal| literal(seal, internal))
}

fn literal(seal: Seal, internal: &str) -> String {
    format!(
        "{{ #[allow(unused_imports, clippy::enum_glob_use)] use {internal}::Scheme::*; \
         #[allow(clippy::unreadable_literal)] const SEAL: {internal}::Seal = {internal}::{seal:?}; SEAL }}"
    )
}

pub(super) fn table(layout: &Layout, internal: &str) -> String {
    let Layout { text, entries, replacements, indices, salt, punctuation } = layout;
    let [shown, retired] = punctuation
        .map(|punctuation| format!("0x{:04x}_{:04x}", punctuation >> 16, punctuation & 0xffff));
    format!(
        "{internal}::WordTable::new(\n{},\n{},\n&{replacements:?},\n{},\n{salt}, [{shown}, {retired}])",
        string(text),
        bytes(entries),
        perfect_hash(indices, internal),
    )
}

pub(super) fn substitutes(Substitutes(quarters): &Substitutes<'_>, internal: &str) -> String {
    let maps = quarters.each_ref().map(|map| perfect_hash(map.entries(), internal));
    format!("{internal}::Substitutes([{}])", maps.join(",\n"))
}

/// A `Lookup` that holds these entries in a `phf::Map`.
fn perfect_hash<K>(entries: &[(K, u16)], internal: &str) -> String
where
    K: Copy + Eq + Hash + PhfHash + FmtConst,
{
    let mut map = phf_codegen::Map::new();
    map.phf_path(format!("{internal}::phf"));
    for (key, value) in entries {
        map.entry(*key, value.to_string());
    }
    format!(
        "{{ #[allow(clippy::unreadable_literal)] const MAP: {internal}::phf::Map<{}, u16> = {};\n\
         {internal}::Lookup::Perfect(MAP) }}",
        std::any::type_name::<K>(),
        map.build()
    )
}

/// A string literal in ASCII, so that a word can neither become code nor trip a lint.
pub fn string(text: &str) -> String {
    match text.contains(['"', '\\']) || !text.bytes().all(|b| matches!(b, b' '..=b'~')) {
        true => format!("\"{}\"", text.escape_default()),
        false => format!("\"{text}\""),
    }
}

/// rustc reads one byte string far faster than an array of as many numbers.
pub(super) fn bytes(mut bytes: &[u8]) -> String {
    const DIGITS: &[u8; 16] = b"0123456789abcdef";
    let (mut text, mut at) = (b"\\x00".repeat(bytes.len()), 2);
    // Macros run unoptimised, where `escape_ascii` takes many times as long.
    let slots = &mut text[..];
    while let [byte, rest @ ..] = bytes {
        (slots[at], slots[at + 1]) = (DIGITS[*byte as usize >> 4], DIGITS[*byte as usize & 15]);
        (bytes, at) = (rest, at + 4);
    }
    format!("b\"{}\"", String::from_utf8(text).unwrap_or_default())
}
