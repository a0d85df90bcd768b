//! What can be learned about the place of a call: its crate, its compiler and its source file.

use std::path::{Component, Path, PathBuf};
use std::{env, fs};

use proc_macro2::Span;

use crate::editor;

/// The calling crate's folder, if the build says which it is.
///
/// The variable is read each time, since one rust-analyzer process serves many crates.
pub(crate) fn package() -> Option<PathBuf> {
    env::var_os("CARGO_MANIFEST_DIR").map(|folder| absolute(Path::new(&folder)))
}

/// `path` as seen from the calling crate's folder, or else from the current one.
pub(crate) fn in_package(path: &str) -> PathBuf {
    absolute(&package().unwrap_or_default().join(path))
}

/// `path` as seen from the source file of `span`, unless that is needed and an editor withholds it.
pub(crate) fn beside(span: Span, path: &str) -> Option<PathBuf> {
    match in_compiler(span).and_then(|span| span.local_file()) {
        Some(file) => Some(absolute(&file.with_file_name("").join(path))),
        None if editor::is_running() && Path::new(path).is_relative() => None,
        None => Some(absolute(&in_package("src").join(path))),
    }
}

fn absolute(path: &Path) -> PathBuf {
    // Windows takes the `/` of `\\?\C:\crate/src/id.txt` for a letter. Like rustc, we rejoin the parts.
    if matches!(path.components().next(), Some(Component::Prefix(it)) if it.kind().is_verbatim()) {
        return path.components().collect();
    }
    std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
}

/// The compiler's own span, which knows its place. A unit test has none.
pub(crate) fn in_compiler(span: Span) -> Option<proc_macro::Span> {
    proc_macro::is_available().then(|| span.unwrap())
}

/// Whether a token was written where it is used, and not in the body of a macro.
///
/// Stable Rust shows that only in a span's debug text. Should that text change, the answer is no,
/// which is the safe one.
pub(crate) fn is_written_in_place(span: Span) -> bool {
    format!("{span:?}").starts_with("#0 ")
}

/// Whether the call whose first argument is at `span` is certain to be the value of a `const`, a
/// `static` or a `let`. A block may stand there.
pub(crate) fn is_initializer(span: Span) -> bool {
    let before = || {
        let span = in_compiler(span)?;
        let source = fs::read_to_string(span.local_file()?).ok()?;
        let mut lines = source.trim_start_matches('\u{feff}').split_inclusive('\n');
        let earlier: String = lines.by_ref().take(span.line().checked_sub(1)?).collect();
        Some(
            earlier
                + &lines.next()?.chars().take(span.column().checked_sub(1)?).collect::<String>(),
        )
    };
    before().is_some_and(|text| ends_in_initializer(&text))
}

/// Whether `text` ends as `const NAME: &str = sayhash::human!(` does.
fn ends_in_initializer(text: &str) -> bool {
    let call = text.trim_end().trim_end_matches(['(', '[', '{']).trim_end();
    let Some(path) = call.strip_suffix("human!").or(call.strip_suffix("commit!")) else {
        return false;
    };
    let before = match path.ends_with("::") {
        true => path.trim_end_matches(|c: char| c.is_alphanumeric() || "_:$".contains(c)),
        false => path,
    };
    let Some(left) = before.trim_end().strip_suffix('=') else { return false };
    let left = left.rsplit(['\n', ';', '=']).next().unwrap_or_default();
    !left.contains("//")
        && left.split_whitespace().any(|word| ["const", "static", "let"].contains(&word))
}

#[cfg(test)]
#[test]
fn only_the_value_of_a_declaration_is_an_initializer() {
    for text in [
        "const A: &str = human!(",
        "#[cfg(feature = \"a\")] pub(crate) static A: &'static str =\r\n    ::sayhash::human!(\r\n  ",
        "fn main() { let a = $crate::commit! {",
    ] {
        assert!(ends_in_initializer(text), "{text}");
    }
    for text in [
        "const A: &str = concat!(human!(",
        "const A: &str = not_human!(",
        "let a = wrapper!(name = human!(",
        "let a = 1; #[doc = human!(",
        "if let Some(human!(",
        "concat!( // const A: &str =\n human!(",
    ] {
        assert!(!ends_in_initializer(text), "{text}");
    }
}
