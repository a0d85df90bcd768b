//! The built-in tables as Rust source, for the `sayhash` crate.

use sayhash_runtime::Scheme;
use sayhash_runtime::catalog::{Kind, kind};
use sayhash_runtime::tables::{Regidi, Substitutes};

use super::emit::{bytes, substitutes, table};
use super::loaded::{Loaded, Tables};
use crate::problem::Error;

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
pub(crate) fn items(load: impl Fn(Scheme) -> Result<Loaded, Error>) -> Result<String, Error> {
    let (mut statics, mut rows) = (Statics::default(), Vec::<(Option<&[&str]>, String)>::new());
    for &scheme in Scheme::ALL {
        let list = if let Kind::Words(words) = kind(scheme) { Some(words.lists) } else { None };
        if let Some(row) = rows.iter().find(|row| list.is_some() && row.0 == list) {
            rows.push(row.clone());
            continue;
        }
        let tables = match &*load(scheme)?.tables {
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
