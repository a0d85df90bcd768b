//! What is left of source code or a document in a list that was cut from one.
//!
//! It is reported and never removed, since a wrong guess would change every name. Some lists have
//! punctuation for words, so most marks count only when they are seen beside the other entries.

use super::cells::{Row, Rows, Shape};
use super::marks::{
    has_escape, is_bulleted, is_code, is_cut_open, is_quoted, is_symbol_word, is_syntax, letters,
    may_have_markup, wrapping,
};
use crate::problem::{Place, Quoted, Report};

/// With this many words such as `!`, `$$` or `:-)`, a list may have `(` or `---` for a word too.
const MIN_SYMBOL_WORDS: usize = 3;

const FIX: &str = "keep one bare entry a line, or give a JSON array of strings";

/// A row that has punctuation.
struct Entry<'a> {
    text: String,
    place: Place<'a>,
    /// Whether it is the first row or the last.
    is_outer: bool,
}

/// What a list as a whole says about the marks on its lines.
struct Context {
    shape: Shape,
    /// Whether it has words such as `!`, as the first diceware list does.
    has_symbol_words: bool,
    /// Whether its size is a power of two, which one stray line would have spoiled.
    has_round_size: bool,
    /// How many of its two ends look like the ends of a block of code.
    block_ends: usize,
}

/// Reports the markup in `list`, and returns whether there is none.
pub(crate) fn check(list: &Rows<'_>, shape: Shape, report: &mut Report) -> bool {
    let entries = with_punctuation(&list.rows, shape);
    let (syntax, others): (Vec<_>, Vec<_>) = entries.iter().partition(|it| is_syntax(&it.text));
    if !check_wrapping(&others, list.rows.len() - syntax.len(), shape, report) {
        return false;
    }
    let symbol_words = others.iter().filter(|entry| is_symbol_word(&entry.text)).count();
    let mut context = Context {
        shape,
        has_symbol_words: symbol_words >= MIN_SYMBOL_WORDS,
        has_round_size: list.rows.len().is_power_of_two(),
        block_ends: 0,
    };
    context.block_ends = entries.iter().filter(|entry| context.ends_a_block(entry)).count();

    let title = context.title(list, &others);
    let faults = entries.iter().filter_map(|entry| Some((entry, context.fault(entry)?)));
    let faults: Vec<_> = title.into_iter().chain(faults).collect();
    for (entry, fault) in &faults {
        report.error(entry.place, format_args!("{} {fault}", Quoted(&entry.text)));
    }
    faults.is_empty()
}

impl Context {
    fn ends_a_block(&self, Entry { text, is_outer, .. }: &Entry<'_>) -> bool {
        *is_outer && (is_syntax(text) || !self.has_symbol_words && is_cut_open(text))
    }

    /// What is wrong with `entry`, and the fix.
    fn fault(&self, entry: &Entry<'_>) -> Option<String> {
        // Blocklists have spellings such as `(rap`, so there one bracket is too little to go by.
        let may_be_cut = self.block_ends == 2 || self.shape != Shape::Phrase;
        match entry.text.as_str() {
            text if is_syntax(text) => self.is_stray(entry).then(|| {
                "looks like source code or markup; remove the line, or if it is a word, give the \
                 list as a JSON array of strings"
                    .to_owned()
            }),
            text if has_escape(text) => Some(format!("holds an escape from source code; {FIX}")),
            text if is_bulleted(text) => Some(format!("begins with a bullet; {FIX}")),
            text if is_code(text) || may_be_cut && self.ends_a_block(entry) => {
                Some(format!("holds a bracket or a quote from source code; {FIX}"))
            }
            _ => None,
        }
    }

    /// Whether a line such as `[` or `***` is markup, as opposed to an odd word.
    fn is_stray(&self, Entry { text, is_outer, .. }: &Entry<'_>) -> bool {
        match self.shape {
            // Such a line blocks nothing, and so does no harm.
            Shape::Phrase => false,
            _ if text.starts_with("```") => true,
            _ if self.has_symbol_words => self.block_ends == 2 && *is_outer,
            _ if self.block_ends > 0 => true,
            _ => text.len() > 1 && !self.has_round_size,
        }
    }

    /// The first line of a wordlist and its fix, if it alone is like `[animals]` or `Animals:`.
    fn title<'e, 'a>(
        &self,
        list: &Rows<'a>,
        entries: &[&'e Entry<'a>],
    ) -> Option<(&'e Entry<'a>, String)> {
        let mut wrapped = entries.iter().filter(|entry| wrapping(&entry.text).is_some());
        let first = wrapped.next().filter(|entry| entry.place.line == list.rows[0].place.line)?;
        let has_room = self.shape == Shape::Word && !list.has_heading && !self.has_round_size;
        let fault = "looks like a title; start it with `#` if so, or put a `#` comment above it if \
            it is a word";
        (has_room && wrapped.next().is_none()).then(|| (*first, fault.to_owned()))
    }
}

/// The rows that may have markup. Of a pair, that is the new word, since the old one is looked up.
fn with_punctuation<'a>(rows: &[Row<'a>], shape: Shape) -> Vec<Entry<'a>> {
    let mut entries = Vec::new();
    for (at, row) in rows.iter().enumerate() {
        let text = match &row.cells[..] {
            [word] if !may_have_markup(word) => continue,
            // It may well be `***` or `[removed]`.
            [_, new] if shape == Shape::Pair && !is_quoted(new) && !new.starts_with('>') => {
                continue;
            }
            [_, new] if shape == Shape::Pair => new.clone(),
            [] => continue,
            cells => cells.join(","),
        };
        entries.push(Entry { text, place: row.place, is_outer: at == 0 || at + 1 == rows.len() });
    }
    entries
}

/// Fails if most of the `total` entries are wrapped in markup, and warns if a few are in quotes.
fn check_wrapping(entries: &[&Entry<'_>], total: usize, shape: Shape, report: &mut Report) -> bool {
    let wrapped: Vec<_> = entries.iter().filter_map(|it| Some((it, wrapping(&it.text)?))).collect();
    if 2 * wrapped.len() > total {
        let (first, cause) = wrapped[0];
        let others = if wrapped.len() > 1 { ", and most entries have such marks" } else { "" };
        let fix = if shape == Shape::Pair { "write one bare `old,new` pair a line" } else { FIX };
        report.error(first.place, format_args!("{} {cause}{others}; {fix}", Quoted(&first.text)));
        return false;
    }
    // `'n'` is a word.
    for entry in entries.iter().filter(|it| is_quoted(&it.text) && letters(&it.text) > 2) {
        let quoted = Quoted(&entry.text);
        report.warn(
            entry.place,
            format_args!("{quoted} is read with its quotes; remove them, unless they belong to it"),
        );
    }
    true
}
