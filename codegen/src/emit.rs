//! Tables as Rust source. The same lists always give the same bytes.

use sayhash_runtime::Scheme;

use crate::loaded::{Layout, Tables};
use crate::regidi::Substitutes;
use crate::wordlist::folded;
use crate::{Error, Lists, Loaded, built_in};

/// A constant expression for a `Wordlist`, or for a regidi `Blocklist`.
///
/// `internal` is the path of `sayhash_runtime::internal` where the expression will stand.
pub fn expression(loaded: &Loaded, internal: &str) -> Result<String, Error> {
    match &loaded.tables {
        Tables::Words(layout) => Ok(wordlist(layout, internal)),
        Tables::Regidi { added: Some(added), .. } => {
            let substitutes = substitutes(added, &ranks(added, internal), internal);
            Ok(format!(
                "{internal}::blocklist({internal}::Scheme::{:?}, {substitutes})",
                loaded.scheme
            ))
        }
        _ => Err(Error::of_option(
            "scheme",
            "there is no list to compile; give a regidi scheme a `blocklist`, or choose a word scheme",
        )),
    }
}

fn wordlist(layout: &Layout, internal: &str) -> String {
    let keys: Vec<_> = layout.borrow().words().map(folded).collect();
    let mut map = phf_codegen::Map::new();
    map.phf_path(format!("{internal}::phf"));
    for (index, key) in keys.iter().enumerate() {
        map.entry(key.as_str(), index.to_string());
    }
    // `{:?}` escapes a string as a Rust literal, so a word cannot become code.
    let Layout { text, bounds, .. } = layout;
    format!(
        "{internal}::wordlist(\n{text:?},\n&{bounds:?},\n{internal}::Lookup::Hashed(&{}))",
        map.build()
    )
}

fn ranks(substitutes: &Substitutes, internal: &str) -> String {
    // Some of phf's generators cannot make an empty map.
    if substitutes.keys.is_empty() {
        return format!("{internal}::Ranks::Sorted(&[])");
    }
    let mut map = phf_codegen::Map::new();
    map.phf_path(format!("{internal}::phf"));
    for (rank, &key) in substitutes.keys.iter().enumerate() {
        map.entry(key, rank.to_string());
    }
    format!("{internal}::Ranks::Hashed(&{})", map.build())
}

fn substitutes(substitutes: &Substitutes, ranks: &str, internal: &str) -> String {
    format!(
        "{internal}::Substitutes {{ ranks: {ranks}, spares: {} }}",
        byte_string(&substitutes.spares)
    )
}

/// rustc reads one byte string far faster than an array of as many numbers.
fn byte_string(bytes: &[u8]) -> String {
    format!("b\"{}\"", bytes.escape_ascii())
}

/// The items of the `sayhash` crate's `tables` module: a `static` for each built-in table.
pub(crate) fn built_in() -> Result<String, Error> {
    let mut items = Vec::new();
    let mut add = |name: &str, kind: &str, value: &str| {
        items.push(format!("pub(crate) static {name}: {kind} = {value};\n"));
    };
    for (name, scheme) in [("CLASSIC", Scheme::Classic), ("CLEAR", Scheme::Clear)] {
        add(name, "Wordlist", &expression(&Lists::new().scheme(scheme).load()?, "internal")?);
    }
    add("TWOTEN", "internal::Twoten", &format!("{:?}", built_in::twoten()?));
    // The two regidi schemes differ only in a spare syllable, so they block the same keys.
    let current = &built_in::regidi(Scheme::Regidi)?.0;
    add("BLOCKED", "[u8; internal::BITMAP_BYTES]", &format!("*{}", byte_string(&*current.blocked)));
    add("RANKS", "internal::Ranks", &ranks(&current.substitutes, "internal"));
    for (name, scheme) in [("REGIDI", Scheme::Regidi), ("REGIDI_0_1", Scheme::Regidi01)] {
        let tables = &built_in::regidi(scheme)?.0;
        let (syllables, built_in) =
            (tables.syllables, substitutes(&tables.substitutes, "RANKS", "internal"));
        let fields = format!(
            "syllables: &{syllables:?}, blocked: &BLOCKED, built_in: {built_in}, added: None"
        );
        add(name, "internal::Regidi", &format!("internal::Regidi {{ {fields} }}"));
    }
    Ok(items.concat())
}
