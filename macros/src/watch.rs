//! What an expansion read, and the code that makes cargo rebuild when it changes.
//!
//! Cargo only watches what rustc's own `env!` and `include_str!` read. Those can stand in unused
//! constants, but `concat!` takes no block. So a name carries them in the second argument of an
//! `env!` whose variable is empty: that argument is expanded, recorded and dropped.

use std::path::{Path, PathBuf};
use std::{env, fs};

use proc_macro::{Delimiter, Literal, Span, TokenStream, TokenTree};
use sayhash_codegen::internal::Printable;

use crate::caller::{self, Position};
use crate::standard::Call;
use crate::tokens::{arguments, at, call, code, group, join, string};

/// Cargo always sets these, and few packages fill them all.
const OFTEN_EMPTY: [&str; 6] = [
    "CARGO_PKG_LICENSE_FILE",
    "CARGO_PKG_VERSION_PRE",
    "CARGO_PKG_HOMEPAGE",
    "CARGO_PKG_AUTHORS",
    "CARGO_PKG_LICENSE",
    "CARGO_PKG_README",
];

#[derive(Default)]
pub(crate) struct Watch {
    /// Each variable, and its value.
    variables: Vec<(String, Option<String>)>,
    /// Each file, and whether `include_str!` can read it.
    files: Vec<(PathBuf, bool)>,
    /// Calls that were taken for those of standard macros.
    calls: Vec<Call>,
    warnings: Vec<(Span, String)>,
    /// Why the result can change with no change to any of the above.
    blind: Option<String>,
}

impl Watch {
    pub(crate) fn variable(&mut self, name: &str, value: Option<&str>) {
        self.variables.push((name.to_owned(), value.map(str::to_owned)));
    }

    /// The variables that were read and are set, with their values.
    pub(crate) fn values(&self) -> impl Iterator<Item = (&str, &str)> {
        self.variables.iter().filter_map(|(name, value)| Some((name.as_str(), value.as_deref()?)))
    }

    pub(crate) fn file(&mut self, path: &Path, content: &[u8]) {
        match path.to_str() {
            Some(_) => self.files.push((path.to_owned(), str::from_utf8(content).is_ok())),
            None => self.blind(format!("the path {} is not UTF-8; rename it", path.display())),
        }
    }

    pub(crate) fn call(&mut self, call: Call) {
        self.calls.push(call);
    }

    pub(crate) fn warning(&mut self, span: Span, message: String) {
        self.warnings.push((span, message));
    }

    /// Has the crate rebuilt every time. `reason` gives the cause and the fix.
    pub(crate) fn blind(&mut self, reason: String) {
        self.blind = Some(reason);
    }

    /// `text` in a form that can stand where the call does.
    pub(crate) fn around_text(mut self, text: &str) -> TokenStream {
        if caller::is_editor() {
            return string(text);
        }
        let is_empty = |name: &&str| env::var_os(name).is_some_and(|value| value.is_empty());
        let empty = OFTEN_EMPTY.into_iter().find(is_empty);
        let has_read = !(self.variables.is_empty() && self.files.is_empty());
        let is_block = if empty.is_none() && has_read || self.calls.iter().any(Call::needs_block) {
            true
        } else {
            self.prefers_block()
        };
        self.give_up_on_the_unwatchable(is_block);
        for (span, message) in self.warnings.drain(..) {
            let (file, line) = (span.file(), span.line());
            eprintln!("warning: {}:{line}: {}", Printable(&file), Printable(&message));
        }
        match empty {
            _ if is_block => self.block(string(text)),
            Some(empty) => self.literal(text, empty),
            None => string(text),
        }
    }

    /// `value` in a block, with the constants that watch and warn.
    pub(crate) fn around_tables(mut self, value: TokenStream) -> TokenStream {
        self.give_up_on_the_unwatchable(true);
        self.block(value)
    }

    /// Whether something can only be watched or checked in a block, and a block may stand here.
    fn prefers_block(&self) -> bool {
        let position = || caller::surroundings(Span::call_site()).position;
        if self.files.iter().any(|(_, is_text)| !is_text) {
            position() != Position::Literal
        } else {
            self.calls.iter().any(Call::is_optional) && position() == Position::Expression
        }
    }

    fn give_up_on_the_unwatchable(&mut self, is_block: bool) {
        const FIX: &str = "and the call is inside another macro; give it a `const` of its own";
        if !is_block {
            if let Some((name, _)) = self.variables.iter().find(|(_, value)| value.is_none()) {
                self.blind(format!(
                    "{name} is not set, {FIX}, or set the variable, even to nothing"
                ));
            }
            if let Some((path, _)) = self.files.iter().find(|(_, is_text)| !is_text) {
                self.blind(format!("{} is not UTF-8, {FIX}", path.display()));
            }
        }
        let Some(reason) = self.blind.take() else { return };
        // A file that is written during a build is newer than that build.
        let stamp = caller::output_folder().map(|folder| {
            folder
                .join(format!("sayhash-{}.stamp", env::var("CARGO_CRATE_NAME").unwrap_or_default()))
        });
        let stamp = stamp.filter(|path| path.to_str().is_some() && fs::write(path, "\n").is_ok());
        let effect =
            if stamp.is_some() { "this crate is rebuilt every time" } else { "this can go stale" };
        self.files.extend(stamp.map(|path| (path, true)));
        self.warning(
            Span::call_site(),
            format!("cargo cannot watch for a change, so {effect}: {reason}"),
        );
    }

    fn literal(&self, text: &str, empty: &str) -> TokenStream {
        let mut dropped: Vec<_> =
            self.values().map(|(name, _)| call("env", [string(name)])).collect();
        let texts = self.files.iter().filter(|(_, is_text)| *is_text);
        dropped
            .extend(texts.map(|(path, _)| call("include_str", [string(&path.to_string_lossy())])));
        dropped.extend(self.calls.iter().filter_map(|call| call.probe(empty)));
        if dropped.is_empty() {
            return string(text);
        }
        call("concat", [string(text), call("env", [string(empty), call("concat", dropped)])])
    }

    fn block(&self, value: TokenStream) -> TokenStream {
        let constant =
            |kind: &str, value| join([code(&format!("const _: {kind} =")), value, code(";")]);
        let mut items = TokenStream::new();
        for (name, _) in &self.variables {
            let kind = "::core::option::Option<&::core::primitive::str>";
            items.extend(constant(kind, call("option_env", [string(name)])));
        }
        for (path, _) in &self.files {
            let bytes = call("include_bytes", [string(&path.to_string_lossy())]);
            items.extend(constant("&[::core::primitive::u8]", bytes));
        }
        items.extend(self.calls.iter().map(|call| constant("()", call.assertion())));
        // A stable proc macro cannot warn, but it can use something deprecated.
        for (span, message) in &self.warnings {
            let note = TokenTree::from(Literal::string(message));
            let item = code(&format!("#[deprecated(note = {note})] const fn list_warning() {{}}"));
            let usage = join([item, at(*span, code("list_warning")), arguments([])]);
            items.extend(constant("()", group(Delimiter::Brace, usage)));
        }
        if items.is_empty() { value } else { group(Delimiter::Brace, join([items, value])) }
    }
}
