//! Tables as Rust source. The same lists always give the same bytes.

use sayhash_runtime::Scheme;
use sayhash_runtime::internal::{Kind, PerfectHash, Regidi, Substitutes, kind};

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
            let lists = lists.layouts().map(wordlist).collect::<Vec<_>>().join(",\n");
            Ok(if loaded.is_array { format!("[{lists}]") } else { lists })
        }
        Tables::Regidi { added: Some(added), .. } => Ok(format!(
            "{internal}::blocklist({internal}::Scheme::{:?}, const {{ &{} }})",
            loaded.scheme,
            substitutes(added.borrow_dependent(), internal, &mut bytes)
        )),
        Tables::Regidi { added: None, .. } | Tables::Twoten(_) => Err(Error::of_option(
            "scheme",
            "there is no list to compile; give a regidi scheme a `blocklist`, or choose a word scheme",
        )),
    }
}

/// Writes the expression for some bytes.
type Bytes<'a> = &'a mut dyn FnMut(&[u8]) -> String;

fn table(Layout { text, entries, hash, marks }: &Layout, internal: &str) -> String {
    format!(
        "{internal}::WordTable::new(\n{},\n{},\n{},\n0x{:04x}_{:04x})",
        string(text),
        bytes(entries),
        perfect_hash(&hash.borrow(), internal, &mut bytes),
        marks >> 16,
        marks & 0xffff
    )
}

fn perfect_hash(hash: &PerfectHash<'_>, internal: &str, bytes: Bytes<'_>) -> String {
    let [seed, displacements, indices] = [hash.seed, hash.displacements, hash.indices].map(bytes);
    format!(
        "{internal}::PerfectHash {{ seed: {seed}, displacements: {displacements}, indices: {indices} }}"
    )
}

fn substitutes(all: &Substitutes<'_>, internal: &str, bytes: Bytes<'_>) -> String {
    let hash = perfect_hash(&all.hash, internal, bytes);
    let [low, high, spares] = [all.low, all.high, all.spares].map(bytes);
    format!(
        "{internal}::Substitutes {{ low: {low}, high: {high}, hash: {hash}, spares: {spares} }}"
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
struct Statics(Vec<(String, String)>);

impl Statics {
    /// A reference to a `static` that holds `value`.
    fn add(&mut self, kind: &str, value: String) -> String {
        let item = (kind.to_owned(), value);
        let at = self.0.iter().position(|known| *known == item).unwrap_or_else(|| {
            self.0.push(item);
            self.0.len() - 1
        });
        format!("&TABLE_{at}")
    }

    fn regidi(&mut self, tables: &Regidi<'_>) -> String {
        let Regidi { edition, syllables, blocked, built_in } = tables;
        let mut shared =
            |data: &[u8]| self.add(&format!("[u8; {}]", data.len()), format!("*{}", bytes(data)));
        let blocked = blocked.map(|half| shared(half)).join(", ");
        let built_in = substitutes(built_in, "internal", &mut shared);
        let fields = format!(
            "edition: internal::Edition::{edition:?}, syllables: &{syllables:?}, \
             blocked: [{blocked}], built_in: {built_in}"
        );
        self.add("internal::Regidi", format!("internal::Regidi {{ {fields} }}"))
    }
}

/// The items of the `sayhash` crate's `tables` module: `ALL` has the tables of each scheme.
pub(crate) fn built_in() -> Result<String, Error> {
    let (mut statics, mut rows) = (Statics::default(), Vec::<(Option<&str>, String)>::new());
    for &scheme in Scheme::ALL {
        let list = if let Kind::Words(words) = kind(scheme) { Some(words.list) } else { None };
        if let Some(row) = rows.iter().find(|row| list.is_some() && row.0 == list) {
            rows.push(row.clone());
            continue;
        }
        let tables = match &*Lists::new().scheme(scheme).load()?.tables {
            Tables::Words(lists) => {
                let own: String = lists.layouts().map(|list| table(list, "internal")).collect();
                let own = statics.add("internal::WordTable", own);
                format!("Words(internal::Places::one(internal::wordlist({own})))")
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
    let items: String = statics.0.iter().enumerate().map(item).collect();
    let (count, rows) = (rows.len(), rows.into_iter().map(|row| row.1).collect::<String>());
    Ok(format!("{items}pub(crate) const ALL: [internal::Tables; {count}] = [\n{rows}];\n"))
}
