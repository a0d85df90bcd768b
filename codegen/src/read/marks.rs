//! The marks that source code and documents leave on one line of a list.

pub(crate) const QUOTES: [char; 14] =
    ['\'', '"', '`', '‘', '’', '‚', '“', '”', '„', '«', '»', '‹', '›', '＂'];
const BULLETS: [char; 7] = ['•', '◦', '‣', '▪', '·', '–', '—'];
const OPENING: [char; 3] = ['[', '{', '('];
const CLOSING: [char; 3] = [']', '}', ')'];

/// Macros run unoptimised, so the usual word has to be let through by a plain loop.
pub(crate) fn may_have_markup(word: &str) -> bool {
    let mut rest = word.as_bytes();
    while let [b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | 0x80..=0xff, others @ ..] = rest {
        rest = others;
    }
    let begins_with_a_mark =
        || word.starts_with(QUOTES) || word.starts_with(BULLETS) || word == "…";
    !rest.is_empty() || !word.is_ascii() && begins_with_a_mark()
}

/// What code or a document has put around an entry, as a message says it.
pub(crate) fn wrapping(text: &str) -> Option<&'static str> {
    let is_word = |inner: &str| !inner.is_empty() && inner.chars().all(char::is_alphanumeric);
    let is_between = |opening: &[char], closing: &[char]| {
        let inner = text.trim_start_matches(opening).trim_end_matches(closing);
        text.starts_with(opening) && text.ends_with(closing) && is_word(inner.trim())
    };
    let is_marked = |marks: &[char]| text.starts_with(marks) && letters(text) > 0;
    if is_quoted(text) {
        Some("is in quotes")
    } else if is_between(&OPENING, &CLOSING) {
        Some("is in brackets")
    } else if is_bulleted(text) || is_marked(&BULLETS) {
        Some("begins with a bullet")
    } else if text.ends_with('>') && (text.contains("</") || text.contains("<br")) {
        Some("is in a tag")
    } else if is_between(&['*', '_'], &['*', '_'])
        || is_marked(&['|']) && text.ends_with('|')
        || is_marked(&['[']) && text.contains("](")
    {
        Some("is in Markdown")
    } else if text
        .strip_prefix([':', '>', '+', '*'])
        .is_some_and(|rest| is_word(rest) && letters(rest) > 1)
        || text.ends_with(['\\', ':']) && is_word(text.trim_end_matches(['\\', ':', ' ']))
    {
        Some("has a mark from source code")
    } else {
        None
    }
}

/// `!`, `$$` or `(^_^)`.
pub(crate) fn is_symbol_word(text: &str) -> bool {
    text.bytes().all(|b| b.is_ascii_punctuation())
        || text.contains(OPENING) && !is_code(text) && !is_cut_open(text)
}

/// `'word'`, `“word”`, `b"word"` or `"word".into()`.
pub(crate) fn is_quoted(text: &str) -> bool {
    let bare = text.trim_start_matches(['b', 'r', 'u', 'L', '@']);
    let inner = bare.strip_prefix(QUOTES).filter(|_| text.len() - bare.len() <= 1);
    inner
        .and_then(|inner| inner.rsplit_once(QUOTES))
        .is_some_and(|(word, after)| !word.is_empty() && !after.starts_with(char::is_alphanumeric))
}

/// `- word` or `• word`.
pub(crate) fn is_bulleted(text: &str) -> bool {
    let rest = text.strip_prefix(['-', '*', '+', '>']).or_else(|| text.strip_prefix(BULLETS));
    rest.is_some_and(|rest| rest.starts_with(char::is_whitespace))
}

/// A line with no entry in it: `words = [`, `])`, `<<EOF`, a fence, a rule, a comment or a tag.
pub(crate) fn is_syntax(text: &str) -> bool {
    let (head, tail) = (text.trim_end_matches(OPENING), text.trim_start_matches(CLOSING));
    // `:(` and `):` are words.
    let opens =
        head != text && (matches!(head, "" | "&" | "@") || head.len() > 1 && letters(head) > 0);
    let closes = tail != text && (tail.is_empty() || tail.starts_with(['.', ' ']));
    let is_rule = text.len() >= 3 && "-=~*_.".chars().any(|mark| text.chars().all(|c| c == mark));
    let is_tag = text.starts_with('<') && text.ends_with('>') && text.matches('<').count() == 1;
    let is_here_document = text.split_once("<<").is_some_and(|(_, label)| letters(label) > 1);
    let bounds_a_string = matches!(text, "`" | "\"" | "\"\\" | "'''" | "\"\"\"" | "r#\"" | "\"#")
        || ["`.", "\".", "'''.", "\"\"\".", "'''\\", "\"\"\"\\"]
            .iter()
            .any(|it| text.starts_with(it))
        || ["=`", "=\"", "='''", "=\"\"\""].iter().any(|it| text.replace(' ', "").ends_with(it));
    opens
        || closes
        || is_rule
        || text == "…"
        || is_here_document
        || is_tag && letters(text) > 0
        || bounds_a_string
        || ["```", "~~~", "//", "/*", "*/"].iter().any(|start| text.starts_with(start))
}

/// A string beside a bracket, as in `words = ["otter"` and `'lynx')`.
pub(crate) fn is_code(text: &str) -> bool {
    let is_quote = |b: u8| matches!(b, b'"' | b'\'');
    let is_joint = |pair: &[u8]| {
        OPENING.contains(&pair[0].into()) && is_quote(pair[1])
            || is_quote(pair[0]) && CLOSING.contains(&pair[1].into())
    };
    letters(text) > 1 && text.as_bytes().windows(2).any(is_joint)
}

/// `[otter`, `lynx)` or `"""otter`: a bracket or a string that reaches to another line.
pub(crate) fn is_cut_open(text: &str) -> bool {
    let value = text.split_once('=').map_or(text, |(_, value)| value.trim_start());
    let opens = value.starts_with(OPENING) && !text.contains(CLOSING);
    let closes = text.ends_with(CLOSING) && !text.contains(OPENING);
    let is_at_an_end = |mark: &str| text.starts_with(mark) != text.ends_with(mark);
    let has_a_word = letters(text) > 1 || !text.is_ascii();
    has_a_word
        && (opens || closes || is_at_an_end("\"") || is_at_an_end("'''") || text.starts_with('`'))
}

/// `caf\u00e9`, `caf\xe9`, `o\'clock` or `otter\n`.
pub(crate) fn has_escape(text: &str) -> bool {
    text.split('\\').skip(1).any(|after| match after.as_bytes() {
        [b'u' | b'U' | b'x', a, b, ..] if a.is_ascii_hexdigit() && b.is_ascii_hexdigit() => true,
        [b'u', b'{', ..] => true,
        [b'n' | b'0'] | [b'\'' | b'"', ..] => letters(text) > 1,
        _ => false,
    })
}

/// How many letters `text` has.
pub(crate) fn letters(text: &str) -> usize {
    text.chars().filter(|c| c.is_alphabetic()).count()
}
