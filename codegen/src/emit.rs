//! Tables as Rust source. The same lists always give the same bytes.

use std::hash::Hash;

use phf_shared::{FmtConst, PhfHash};
use sayhash_runtime::Scheme;
use sayhash_runtime::catalog::{Kind, kind};
use sayhash_runtime::tables::{Regidi, Substitutes};

use crate::layout::Layout;
use crate::loaded::Tables;
use crate::{Error, Lists, Loaded};

/// A constant expression for a `Wordlist`, an array of them, or a regidi `Blocklist`.
///
/// `internal` is the path of `sayhash_runtime::internal` where the expression will stand.
pub fn expression(loaded: &Loaded, internal: &str) -> Result<String, Error> {
    match &*loaded.tables {
        Tables::Words(lists) => {
            let wordlist =
                |list| format!("{internal}::wordlist(const {{ &{} }})", table(list, internal));
            Ok(match &lists.layouts().map(wordlist).collect::<Vec<_>>()[..] {
                [one] if !loaded.is_array => one.clone(),
                all => format!("[{}]", all.join(",\n")),
            })
        }
        Tables::Regidi { added: Some(added), .. } => Ok(format!(
            "{internal}::blocklist({internal}::Scheme::{:?}, const {{ &{} }})",
            loaded.scheme,
            substitutes(added.borrow_dependent(), internal)
        )),
        Tables::Regidi { added: None, .. } | Tables::Twoten(_) => Err(Error::of_option(
            "scheme",
            "there is no list to compile; give a regidi scheme a `blocklist`, or choose a word scheme",
        )),
    }
}

fn table(Layout { text, entries, indices, salt, marks }: &Layout, internal: &str) -> String {
    format!(
        "{internal}::WordTable::new(\n{},\n{},\n{},\n{salt}, 0x{:04x}_{:04x})",
        string(text),
        bytes(entries),
        perfect_hash(indices, internal),
        marks >> 16,
        marks & 0xffff
    )
}

fn substitutes(Substitutes(quarters): &Substitutes<'_>, internal: &str) -> String {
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
fn bytes(mut bytes: &[u8]) -> String {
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

/// The `static` items of the `sayhash` crate, each once however many schemes use it.
#[derive(Default)]
struct Statics {
    /// The type and the value of each.
    items: Vec<(String, String)>,
    /// The substitutes that were written last, and the reference to them. Finding a perfect hash
    /// is slow, and the regidi schemes have the same substitutes.
    substitutes: Option<(&'static Substitutes<'static>, String)>,
}

impl Statics {
    /// A reference to a `static` that holds `value`.
    fn add(&mut self, kind: &str, value: String) -> String {
        let item = (kind.to_owned(), value);
        let at = self.items.iter().position(|known| *known == item).unwrap_or_else(|| {
            self.items.push(item);
            self.items.len() - 1
        });
        format!("&TABLE_{at}")
    }

    fn regidi(&mut self, tables: &'static Regidi<'static>) -> String {
        let &Regidi { edition, syllables, blocked, built_in } = tables;
        let bitmap = |bits: &[u8; 1 << 13]| self.add("[u8; 1 << 13]", format!("*{}", bytes(bits)));
        let blocked = blocked.map(bitmap).join(", ");
        let entries = |all: &'static Substitutes<'_>| all.0.each_ref().map(|map| map.entries());
        let reference = match self.substitutes.take() {
            Some((known, reference)) if entries(known) == entries(built_in) => reference,
            _ => self.add("internal::Substitutes", substitutes(built_in, "internal")),
        };
        let fields = format!(
            "edition: internal::Edition::{edition:?}, syllables: &{syllables:?}, \
             blocked: [{blocked}], built_in: {reference}"
        );
        self.substitutes = Some((built_in, reference));
        self.add("internal::Regidi", format!("internal::Regidi {{ {fields} }}"))
    }
}

/// The items of the `sayhash` crate's `tables` module: `ALL` has the tables of each scheme.
pub(crate) fn built_in() -> Result<String, Error> {
    let (mut statics, mut rows) = (Statics::default(), Vec::<(Option<&[&str]>, String)>::new());
    for &scheme in Scheme::ALL {
        let list = if let Kind::Words(words) = kind(scheme) { Some(words.lists) } else { None };
        if let Some(row) = rows.iter().find(|row| list.is_some() && row.0 == list) {
            rows.push(row.clone());
            continue;
        }
        let tables = match &*Lists::new().scheme(scheme).load()?.tables {
            Tables::Words(lists) => {
                let wordlist = |list| {
                    let table = statics.add("internal::WordTable", table(list, "internal"));
                    format!("internal::wordlist({table})")
                };
                match &lists.layouts().map(wordlist).collect::<Vec<_>>()[..] {
                    [one] => format!("Words(internal::Wordlists::One({one}))"),
                    all => format!("Words(internal::Wordlists::Several(&[{}]))", all.join(", ")),
                }
            }
            Tables::Regidi { tables, .. } => format!("Regidi({}, None)", statics.regidi(tables)),
            Tables::Twoten(slots) => {
                format!("Twoten({})", statics.add("internal::Twoten", format!("{slots:?}")))
            }
        };
        rows.push((list, format!("internal::Tables::{tables},\n")));
    }
    let item = |(at, (kind, value)): (usize, &(String, String))| {
        format!("static TABLE_{at}: {kind} = {value};\n")
    };
    let items: String = statics.items.iter().enumerate().map(item).collect();
    let (count, rows) = (rows.len(), rows.into_iter().map(|row| row.1).collect::<String>());
    Ok(format!("{items}pub(crate) const ALL: [internal::Tables; {count}] = [\n{rows}];\n"))
}
