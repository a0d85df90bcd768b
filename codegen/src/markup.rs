//! What is left of source code or a document in a list that was cut from one.
//!
//! It is reported and never removed, since a wrong guess would change every name. Some lists have
//! punctuation for words, so most signs count only when they are seen beside the other entries.

use crate::problem::{Place, Quoted, Report};
use crate::rows::{Row, Shape};

const QUOTES: [char; 14] = ['\'', '"', '`', '‘', '’', '‚', '“', '”', '„', '«', '»', '‹', '›', '＂'];
const BULLETS: [char; 7] = ['•', '◦', '‣', '▪', '·', '–', '—'];
const OPENING: [char; 3] = ['[', '{', '('];
const CLOSING: [char; 3] = [']', '}', ')'];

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

/// Reports the markup in `rows`, and returns whether there is none.
pub(crate) fn check(rows: &[Row<'_>], shape: Shape, report: &mut Report) -> bool {
    let entries = with_punctuation(rows, shape);
    let (syntax, others): (Vec<_>, Vec<_>) = entries.iter().partition(|it| is_syntax(&it.text));
    if !check_wrapping(&others, rows.len() - syntax.len(), shape, report) {
        return false;
    }
    let symbol_words = others.iter().filter(|entry| is_symbol_word(&entry.text)).count();
    let has_symbol_words = symbol_words >= MIN_SYMBOL_WORDS;
    let is_bound = |text: &str| is_syntax(text) || !has_symbol_words && is_cut_open(text);
    // How many of the list's two ends look like the ends of a block.
    let bounds = entries.iter().filter(|entry| entry.is_outer && is_bound(&entry.text)).count();
    let is_stray = |Entry { text, is_outer, .. }: &Entry<'_>| match shape {
        // A line such as `[` blocks nothing, and so does no harm.
        Shape::Phrase => false,
        _ if has_symbol_words => bounds == 2 && *is_outer || text.starts_with("```"),
        _ => bounds > 0 || text.len() > 1,
    };
    // Blocklists have spellings such as `(rap`, so there one bracket is too little to go by.
    let is_cut = bounds == 2 || shape != Shape::Phrase;
    let fault = |entry: &Entry<'_>| match entry.text.as_str() {
        text if is_syntax(text) => is_stray(entry).then_some(
            "looks like source code or markup; remove the line, or if it is a word, give the list \
             as a JSON array of strings"
                .to_owned(),
        ),
        text if has_escape(text) => Some(format!("holds an escape from source code; {FIX}")),
        text if is_bulleted(text) => Some(format!("begins with a bullet; {FIX}")),
        text if is_code(text) || is_cut && entry.is_outer && is_bound(text) => {
            Some(format!("holds a bracket or a quote from source code; {FIX}"))
        }
        _ => None,
    };
    let faults: Vec<_> = entries.iter().filter_map(|entry| Some((entry, fault(entry)?))).collect();
    for (entry, fault) in &faults {
        report.error(entry.place, format_args!("{} {fault}", Quoted(&entry.text)));
    }
    faults.is_empty()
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

/// Macros run unoptimised, so the usual word has to be let through by a plain loop.
fn may_have_markup(word: &str) -> bool {
    let mut rest = word.as_bytes();
    while let [b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | 0x80..=0xff, others @ ..] = rest {
        rest = others;
    }
    !rest.is_empty() || !word.is_ascii() && (word.starts_with(QUOTES) || word.starts_with(BULLETS))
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

/// What code or a document has put around an entry, as a message says it.
fn wrapping(text: &str) -> Option<&'static str> {
    let is_word = |inner: &str| !inner.is_empty() && inner.chars().all(char::is_alphanumeric);
    let is_between = |opening: &[char], closing: &[char]| {
        let inner = text.trim_start_matches(opening).trim_end_matches(closing);
        text.starts_with(opening) && text.ends_with(closing) && is_word(inner.trim())
    };
    if is_quoted(text) {
        Some("is in quotes")
    } else if is_between(&OPENING, &CLOSING) {
        Some("is in brackets")
    } else if is_bulleted(text) || text.starts_with(BULLETS) && letters(text) > 0 {
        Some("begins with a bullet")
    } else if text.ends_with('>') && (text.contains("</") || text.contains("<br")) {
        Some("is in a tag")
    } else if is_between(&['*', '_'], &['*', '_'])
        || text.starts_with('|') && text.ends_with('|') && letters(text) > 0
    {
        Some("is in Markdown")
    } else if text.strip_prefix([':', '>']).is_some_and(|rest| is_word(rest) && letters(rest) > 1)
        || text.strip_suffix(['\\', ':']).is_some_and(|rest| is_word(rest.trim_end()))
    {
        Some("has a mark from source code")
    } else {
        None
    }
}

/// `!`, `$$` or `(^_^)`.
fn is_symbol_word(text: &str) -> bool {
    text.bytes().all(|b| b.is_ascii_punctuation())
        || text.contains(OPENING) && !is_code(text) && !is_cut_open(text)
}

/// `'word'`, `“word”`, `b"word"` or `"word".into()`.
fn is_quoted(text: &str) -> bool {
    let bare = text.trim_start_matches(['b', 'r', 'u', 'L', '@']);
    let inner = bare.strip_prefix(QUOTES).filter(|_| text.len() - bare.len() <= 1);
    inner
        .and_then(|inner| inner.rsplit_once(QUOTES))
        .is_some_and(|(word, after)| !word.is_empty() && !after.starts_with(char::is_alphanumeric))
}

/// `- word` or `• word`.
fn is_bulleted(text: &str) -> bool {
    let rest = text.strip_prefix(['-', '*', '+', '>']).or_else(|| text.strip_prefix(BULLETS));
    rest.is_some_and(|rest| rest.starts_with(char::is_whitespace))
}

/// A line with no entry in it: `words = [`, `])`, a fence, a rule, a comment or a tag.
fn is_syntax(text: &str) -> bool {
    let (head, tail) = (text.trim_end_matches(OPENING), text.trim_start_matches(CLOSING));
    // `:(` and `):` are words.
    let opens =
        head != text && (matches!(head, "" | "&" | "@") || head.len() > 1 && letters(head) > 0);
    let closes = tail != text && (tail.is_empty() || tail.starts_with(['.', ' ']));
    let is_rule = text.len() >= 3 && "-=~*_.".chars().any(|mark| text.chars().all(|c| c == mark));
    let is_tag = text.starts_with('<') && text.ends_with('>') && text.matches('<').count() == 1;
    let bounds_a_string = matches!(text, "`" | "\"" | "\"\\" | "'''" | "\"\"\"" | "r#\"" | "\"#")
        || ["`.", "\".", "'''.", "\"\"\".", "'''\\", "\"\"\"\\"]
            .iter()
            .any(|it| text.starts_with(it))
        || ["=`", "=\"", "='''", "=\"\"\""].iter().any(|it| text.replace(' ', "").ends_with(it));
    opens
        || closes
        || is_rule
        || is_tag && letters(text) > 0
        || bounds_a_string
        || ["```", "~~~", "//", "/*", "*/"].iter().any(|start| text.starts_with(start))
}

/// A string beside a bracket, as in `words = ["otter"` and `'lynx')`.
fn is_code(text: &str) -> bool {
    let is_quote = |b: u8| matches!(b, b'"' | b'\'');
    let is_joint = |pair: &[u8]| {
        OPENING.contains(&pair[0].into()) && is_quote(pair[1])
            || is_quote(pair[0]) && CLOSING.contains(&pair[1].into())
    };
    letters(text) > 1 && text.as_bytes().windows(2).any(is_joint)
}

/// `[otter`, `lynx)` or `"""otter`: a bracket or a string that reaches to another line.
fn is_cut_open(text: &str) -> bool {
    let value = text.split_once('=').map_or(text, |(_, value)| value.trim_start());
    let opens = value.starts_with(OPENING) && !text.contains(CLOSING);
    let closes = text.ends_with(CLOSING) && !text.contains(OPENING);
    let is_at_an_end = |mark: &str| text.starts_with(mark) != text.ends_with(mark);
    let has_a_word = letters(text) > 1 || !text.is_ascii();
    has_a_word
        && (opens || closes || is_at_an_end("\"") || is_at_an_end("'''") || text.starts_with('`'))
}

/// `caf\u00e9`, `caf\xe9`, `o\'clock` or `otter\n`.
fn has_escape(text: &str) -> bool {
    text.split('\\').skip(1).any(|after| match after.as_bytes() {
        [b'u' | b'U' | b'x', a, b, ..] if a.is_ascii_hexdigit() && b.is_ascii_hexdigit() => true,
        [b'u', b'{', ..] => true,
        [b'n'] | [b'\'' | b'"', ..] => letters(text) > 1,
        _ => false,
    })
}

fn letters(text: &str) -> usize {
    text.chars().filter(|c| c.is_alphabetic()).count()
}
