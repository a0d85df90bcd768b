//! What can be learned about the place of a call: its crate, its compiler and the source around it.

use std::path::{Path, PathBuf};
use std::{env, fs};

use proc_macro::{Delimiter, Span, TokenStream, TokenTree};

const MARK: &str = "__sayhash_mark";

/// Standard macros that take any expression after their first argument.
const TAKE_EXPRESSIONS: [&str; 13] = [
    "assert",
    "assert_eq",
    "assert_ne",
    "dbg",
    "eprint",
    "eprintln",
    "format",
    "panic",
    "print",
    "println",
    "vec",
    "write",
    "writeln",
];

/// `path` as seen from the calling crate's folder.
///
/// The variable is read each time, since one rust-analyzer process serves many crates.
pub(crate) fn in_package(path: impl AsRef<Path>) -> PathBuf {
    absolute(&Path::new(&env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join(path))
}

/// `path` as seen from the source file of `span`. An editor may not say which that is, so `src`
/// stands in.
pub(crate) fn beside(span: Span, path: &str) -> PathBuf {
    match span.local_file() {
        Some(file) => absolute(&file.with_file_name("").join(path)),
        None => in_package("src").join(path),
    }
}

fn absolute(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
}

/// Whether the expansion is only for show, so that nothing needs watching.
pub(crate) fn is_editor() -> bool {
    let program = env::args_os().next().map(PathBuf::from).unwrap_or_default();
    program.file_name().is_some_and(|name| name.to_string_lossy().contains("rust-analyzer"))
}

/// The folder that rustc writes to.
pub(crate) fn output_folder() -> Option<PathBuf> {
    let folder = env::args_os().skip_while(|argument| argument != "--out-dir").nth(1)?;
    Some(absolute(Path::new(&folder)))
}

/// What may stand at some place in the source.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Position {
    /// Any expression.
    Expression,
    /// Only a literal: in `concat!`, an attribute or a pattern.
    Literal,
    /// It is up to another macro.
    Unknown,
}

#[derive(Clone, Copy)]
pub(crate) struct Surroundings {
    pub(crate) position: Position,
    /// Whether this may be the body of a `macro_rules!`, which is expanded elsewhere.
    pub(crate) may_move: bool,
}

/// The source text that `span` is in.
pub(crate) fn source(span: Span) -> Option<String> {
    let text = fs::read_to_string(span.local_file()?).ok()?;
    Some(text.strip_prefix('\u{feff}').unwrap_or(&text).replace("\r\n", "\n"))
}

/// What stands around the macro call that begins at `span`. A macro is not told, so this looks in
/// the file.
pub(crate) fn surroundings(span: Span) -> Surroundings {
    let outside = Surroundings { position: Position::Expression, may_move: false };
    let found = marked(span).and_then(|tokens| search(tokens, outside));
    found.unwrap_or(Surroundings { position: Position::Unknown, may_move: true })
}

/// The tokens of the file, with [`MARK`] before `span`.
fn marked(span: Span) -> Option<TokenStream> {
    let mut text = source(span).filter(|_| span.file().ends_with(".rs"))?;
    let line = text.split_inclusive('\n').take(span.line().checked_sub(1)?).map(str::len).sum();
    let (column, _) = text.get(line..)?.char_indices().nth(span.column().checked_sub(1)?)?;
    // The file may not be the one that rustc read: a doctest has lines of its own.
    text[line + column..].starts_with(&span.source_text()?).then_some(())?;
    text.insert_str(line + column, &format!(" {MARK} "));
    text.parse().ok()
}

fn search(tokens: TokenStream, outer: Surroundings) -> Option<Surroundings> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let text = |at: Option<usize>| match at.and_then(|at| tokens.get(at)) {
        Some(TokenTree::Group(_)) | None => String::new(),
        Some(token) => token.to_string(),
    };
    for (at, token) in tokens.iter().enumerate() {
        let back = |steps: usize| text(at.checked_sub(steps));
        let TokenTree::Group(group) = token else {
            if text(Some(at)) != MARK {
                continue;
            }
            let end = tokens[at..].iter().position(|token| matches!(token, TokenTree::Group(_)))?;
            let after = [1, 2].map(|steps| text(Some(at + end + steps)));
            let is_pattern = matches!([&*after[0], &*after[1]], ["=", ">"] | ["|" | "if", _]);
            return Some(if is_pattern {
                Surroundings { position: Position::Literal, ..outer }
            } else {
                outer
            });
        };
        let mut inner = outer;
        if back(3) == "macro_rules" {
            inner = Surroundings { position: Position::Unknown, may_move: true };
        } else if group.delimiter() == Delimiter::Bracket && (back(1) == "#" || back(2) == "#") {
            inner.position = Position::Literal;
        } else if back(1) == "!" && back(2).starts_with(|c: char| c.is_alphabetic() || c == '_') {
            let is_first =
                group.stream().into_iter().next().is_some_and(|it| it.to_string() == MARK);
            inner.position = match back(2).as_str() {
                "concat" => Position::Literal,
                "if" | "while" | "return" | "match" => outer.position,
                name if TAKE_EXPRESSIONS.contains(&name)
                    && !(is_first && name.contains("print")) =>
                {
                    Position::Expression
                }
                _ => Position::Unknown,
            };
        }
        if let Some(found) = search(group.stream(), inner) {
            return Some(found);
        }
    }
    None
}
