//! What an expansion read, and the code that makes cargo rebuild when that changes.
//!
//! Cargo only watches what rustc's own `env!` and `include_str!` read. A block can hold such calls,
//! but `concat!` and patterns take no block. So a literal carries them in the second argument of an
//! `env!` whose variable is empty: that argument is expanded, recorded and dropped.
//!
//! A literal cannot carry an unset variable or a file that is not UTF-8. Those get a block where one
//! is certain to be allowed. Elsewhere, the crate is rebuilt every time.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::{env, fs};

use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use sayhash_codegen::internal::Printable;

use crate::caller;

/// Cargo always sets these, and hardly any package fills them all.
const OFTEN_EMPTY: [&str; 6] = [
    "CARGO_PKG_LICENSE_FILE",
    "CARGO_PKG_VERSION_PRE",
    "CARGO_PKG_HOMEPAGE",
    "CARGO_PKG_AUTHORS",
    "CARGO_PKG_LICENSE",
    "CARGO_PKG_README",
];

const OWN_CONST: &str = "give the call a `const` of its own";

pub(crate) struct Watch {
    /// The macro's arguments.
    call: TokenStream,
    /// Each variable, and its value.
    variables: Vec<(String, Option<String>)>,
    /// Each file, and whether `include_str!` can read it.
    files: Vec<(String, bool)>,
    /// Constants that fail to compile if rustc would have read other text than we did.
    assertions: Vec<TokenStream>,
    warnings: Vec<(Span, String)>,
    /// Why the result can change with no change to any of the above.
    unwatchable: Option<String>,
}

impl Watch {
    pub(crate) fn new(call: &TokenStream) -> Self {
        let (variables, files, assertions, warnings) = Default::default();
        Self { call: call.clone(), variables, files, assertions, warnings, unwatchable: None }
    }

    pub(crate) fn variable(&mut self, name: &str, value: Option<&str>) {
        self.variables.push((name.to_owned(), value.map(str::to_owned)));
    }

    /// The variables that were read and are set, with their values.
    pub(crate) fn values(&self) -> impl Iterator<Item = (&str, &str)> {
        self.variables.iter().filter_map(|(name, value)| Some((name.as_str(), value.as_deref()?)))
    }

    pub(crate) fn file(&mut self, path: &Path, content: &[u8]) {
        match path.to_str() {
            Some(path) => self.files.push((path.to_owned(), str::from_utf8(content).is_ok())),
            None => {
                self.cannot_watch(format!("the path {} is not UTF-8; rename it", path.display()))
            }
        }
    }

    /// Has rustc confirm that `call`, a relative `include_str!` in a macro's body, gives `text`.
    pub(crate) fn confirm_include(&mut self, call: &TokenStream, text: &str) {
        let message = "in a `macro_rules!`, rustc looks for this file beside the caller, which \
            sayhash cannot see; start the path with `env!(\"CARGO_MANIFEST_DIR\")`";
        let bytes = Literal::byte_string(text.as_bytes());
        self.assertions.push(quote! {
            const _: () = ::core::assert!(::core::matches!(#call.as_bytes(), #bytes), #message);
        });
    }

    pub(crate) fn warning(&mut self, span: Span, message: String) {
        self.warnings.push((span, message));
    }

    /// Has the crate rebuilt every time. `reason` gives the cause and the fix.
    pub(crate) fn cannot_watch(&mut self, reason: String) {
        self.unwatchable = Some(reason);
    }

    /// `text` as a literal, or in a block if that is needed and certain to be allowed.
    pub(crate) fn around_text(mut self, text: &str) -> TokenStream {
        let mut text = quote!(#text);
        if caller::is_editor() {
            return text;
        }
        let empty =
            OFTEN_EMPTY.into_iter().find(|name| env::var_os(name).is_some_and(|it| it.is_empty()));
        let obstacle = self.obstacle_to_a_literal(empty.is_some());
        // Without a block, these two could give a wrong name. With one, they at worst do not compile.
        let is_block = !self.assertions.is_empty()
            || empty.is_none() && self.has_read() && env::var_os(OFTEN_EMPTY[0]).is_some()
            || obstacle.is_some() && caller::is_initializer(self.span());
        if let Some(obstacle) = obstacle.filter(|_| !is_block) {
            self.cannot_watch(obstacle);
        }
        self.rebuild_if_unwatchable(&text, is_block || empty.is_some());
        for (span, message) in self.warnings.drain(..) {
            let place =
                caller::in_compiler(span).map(|span| format!("{}:{}", span.file(), span.line()));
            eprintln!(
                "warning: {}: {}",
                Printable(&place.unwrap_or_default()),
                Printable(&message)
            );
        }
        if is_block {
            text = self.around_value(text);
        } else if let Some(empty) = empty.filter(|_| self.has_read()) {
            let variables = self.values().map(|(name, _)| name);
            let files = self.files.iter().filter(|(_, is_text)| *is_text).map(|(path, _)| path);
            let watched = quote!(#(::core::env!(#variables),)* #(::core::include_str!(#files),)*);
            text = quote!(::core::concat!(#text, ::core::env!(#empty, ::core::concat!(#watched))));
        }
        text
    }

    /// `value` in a block, after the items that watch and warn.
    pub(crate) fn around_value(mut self, value: TokenStream) -> TokenStream {
        self.rebuild_if_unwatchable(&value, true);
        let variables = self.variables.iter().map(|(name, _)| name);
        let files = self.files.iter().map(|(path, _)| path);
        let assertions = &self.assertions;
        // A stable proc macro cannot warn, but it can use something deprecated.
        let warnings = self.warnings.iter().map(|(span, message)| {
            let function = quote_spanned!(*span=> list_warning);
            quote!(const _: () = { #[deprecated(note = #message)] const fn list_warning() {} #function() };)
        });
        // A constant would keep what it read in the compiled library. An unused function does not.
        quote!({
            fn _watch() {
                #(_ = ::core::option_env!(#variables);)*
                #(_ = ::core::include_bytes!(#files);)*
            }
            #(#assertions)*
            #(#warnings)*
            #value
        })
    }

    /// The span of the call's first argument.
    fn span(&self) -> Span {
        self.call.clone().into_iter().next().map_or_else(Span::call_site, |token| token.span())
    }

    fn has_read(&self) -> bool {
        !(self.variables.is_empty() && self.files.is_empty())
    }

    /// Why a literal cannot carry all that was read, and what to do about it.
    fn obstacle_to_a_literal(&self, has_empty_variable: bool) -> Option<String> {
        if !has_empty_variable {
            // Other build systems than cargo know of the variables, since they set them.
            let (path, _) = self.files.first()?;
            return Some(format!(
                "{path} is read in a build without cargo's variables; {OWN_CONST}"
            ));
        }
        if let Some((name, _)) = self.variables.iter().find(|(_, value)| value.is_none()) {
            return Some(format!(
                "{name} is not set; {OWN_CONST}, or set the variable, even to nothing"
            ));
        }
        let (path, _) = self.files.iter().find(|(_, is_text)| !is_text)?;
        Some(format!("{path} is not UTF-8; {OWN_CONST}"))
    }

    /// Watches a stamp file in place of what cannot be watched, if the expansion can carry one.
    fn rebuild_if_unwatchable(&mut self, result: &TokenStream, can_carry: bool) {
        let Some(reason) = self.unwatchable.take() else { return };
        let stamp = can_carry.then(|| write_stamp(&format!("{}\n{result}\n", self.call))).flatten();
        let effect =
            if stamp.is_some() { "this crate is rebuilt every time" } else { "this can go stale" };
        self.files.extend(stamp.map(|path| (path, true)));
        self.warning(
            self.span(),
            format!("cargo cannot watch for a change, so {effect}: {reason}"),
        );
    }
}

/// Writes a file that is newer than the build, so that cargo builds again next time. It holds the
/// macro's result, since sccache goes by the content of files and not by their age.
fn write_stamp(content: &str) -> Option<String> {
    let mut hasher = DefaultHasher::new();
    // Crates that are built side by side must not write one file.
    (content, env::var_os("CARGO_CRATE_NAME")).hash(&mut hasher);
    let path = caller::build_folder()?.join(format!("sayhash-{:016x}.stamp", hasher.finish()));
    fs::write(&path, content).ok()?;
    path.into_os_string().into_string().ok()
}
