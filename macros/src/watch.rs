//! What an expansion read, and the code that makes cargo rebuild when that changes.
//!
//! Cargo does not see what a macro reads. It only watches what rustc's own `env!` and
//! `include_str!` read, so the expansion has to call those too. A block could hold the calls, but
//! `concat!` and patterns take no block. So `human!(env!("GIT_SHA"))` expands to this, which rustc
//! makes a literal:
//!
//! ```text
//! concat!("three-georgia-xray-jig", env!("CARGO_PKG_LICENSE_FILE", concat!(env!("GIT_SHA"),)))
//! ```
//!
//! The outer `env!` reads a variable that is empty, and so adds no text. This file calls that
//! variable the *carrier*. Its second argument is an error message that is never shown, but rustc
//! expands it anyway, and records for cargo that `GIT_SHA` was read. A package that fills in every
//! one of [`OFTEN_EMPTY`] has no carrier, so its calls get a block wherever they stand.
//!
//! That cannot work for an unset variable or a file that is not UTF-8, on which `env!` and
//! `include_str!` fail. Those get a block with `option_env!` and `include_bytes!` where a block is
//! certain to be allowed, as in `const A: &str = human!(…)`. Elsewhere, the crate is rebuilt every
//! time.

use std::env;
use std::path::Path;

use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use sayhash_codegen::internal::Printable;

use crate::{caller, editor, rebuild};

/// The largest file that a call may read. rustc holds a file in memory to watch it, and the macro
/// hashes it unoptimised.
pub(crate) const MAX_FILE_MIB: u64 = 64;

/// The carriers to try. Cargo always sets these, and hardly any package fills them all. In one that does,
/// a call that has read something cannot stand in `concat!` or a pattern, until `homepage` or
/// `license-file` is left out.
const OFTEN_EMPTY: [&str; 6] = [
    "CARGO_PKG_LICENSE_FILE",
    "CARGO_PKG_VERSION_PRE",
    "CARGO_PKG_HOMEPAGE",
    "CARGO_PKG_AUTHORS",
    "CARGO_PKG_LICENSE",
    "CARGO_PKG_README",
];

const OWN_CONST: &str = "give the call a `const` of its own";

/// What one call of a macro has read so far, and what it has to warn of.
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
    /// Whether the result can change with no change to any of the above.
    must_rebuild: bool,
}

impl Watch {
    pub(crate) fn new(call: &TokenStream) -> Self {
        let (variables, files, assertions, warnings) = Default::default();
        Self { call: call.clone(), variables, files, assertions, warnings, must_rebuild: false }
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
                self.cannot_watch(&format!("the path {} is not UTF-8; rename it", path.display()))
            }
        }
    }

    /// Has rustc confirm that `call`, a relative `include_str!` in a macro's body, gives `text`.
    /// That takes a block, so such a call cannot stand in `concat!` or a pattern.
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

    /// Whether this call can watch a file with this content. Any call can watch UTF-8, but other
    /// bytes need a block.
    pub(crate) fn can_watch(&self, content: &[u8]) -> bool {
        str::from_utf8(content).is_ok() || caller::is_initializer(self.span())
    }

    /// Has the crate compiled at every build. Where that cannot be asked for, it warns with `reason`,
    /// which gives the cause and the fix.
    pub(crate) fn rebuild_every_time(&mut self, reason: &str) {
        self.must_rebuild = true;
        if !rebuild::is_possible() {
            self.cannot_watch(reason);
        }
    }

    /// The same, but it always warns.
    pub(crate) fn cannot_watch(&mut self, reason: &str) {
        self.must_rebuild = true;
        let effect = if !rebuild::is_possible() {
            &format!("this can go stale, since sayhash cannot ask {:?} to rebuild", editor::host())
        } else if is_cargo() {
            "this crate is rebuilt every time"
        } else {
            "this can go stale"
        };
        let message = format!("cargo cannot watch for a change, so {effect}: {reason}");
        self.warning(self.span(), message);
    }

    /// `text` as a literal, or in a block if that is needed.
    pub(crate) fn around_text(mut self, text: &str) -> TokenStream {
        let text = quote!(#text);
        if editor::is_running() {
            return text;
        }
        let empty =
            OFTEN_EMPTY.into_iter().find(|name| env::var_os(name).is_some_and(|it| it.is_empty()));
        let obstacle = self.obstacle_to_a_literal(empty.is_some());

        // There are three reasons for a block. With the first two it is used even in `concat!` or a
        // pattern, where it does not compile, since that is better than a wrong name. The third
        // only saves rebuilds, so it needs a place where a block is allowed.
        let has_include_to_confirm = !self.assertions.is_empty();
        let has_no_carrier = is_cargo() && empty.is_none() && self.has_read();
        let is_spared_rebuilds = obstacle.is_some() && caller::is_initializer(self.span());
        if has_include_to_confirm || has_no_carrier || is_spared_rebuilds {
            self.print_warnings();
            return self.around_value(text);
        }
        if let Some(obstacle) = obstacle {
            self.cannot_watch(&obstacle);
        }
        self.print_warnings();
        let rebuilding = self.rebuilding_variable(&text);
        let Some(carrier) = rebuilding.as_deref().or(empty.filter(|_| self.has_read())) else {
            return text;
        };
        let variables = self.values().map(|(name, _)| name);
        let files = self.files.iter().filter(|(_, is_text)| *is_text).map(|(path, _)| path);
        let watched = quote!(#(::core::env!(#variables),)* #(::core::include_str!(#files),)*);
        quote!(::core::concat!(#text, ::core::env!(#carrier, ::core::concat!(#watched))))
    }

    /// `value` in a block, after the items that watch and warn.
    pub(crate) fn around_value(self, value: TokenStream) -> TokenStream {
        let rebuilding = self.rebuilding_variable(&value).into_iter();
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
                #(_ = ::core::env!(#rebuilding);)*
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

    /// Why a literal cannot watch all that was read, and what to do about it.
    fn obstacle_to_a_literal(&self, has_empty_variable: bool) -> Option<String> {
        if !has_empty_variable {
            // Bazel and the like set each variable themselves and notice a change, so only files
            // count.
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

    /// An empty variable whose `env!` has the crate rebuilt every time, if that is needed.
    fn rebuilding_variable(&self, result: &TokenStream) -> Option<String> {
        self.must_rebuild.then(|| rebuild::variable_for(&format!("{}\n{result}", self.call)))?
    }

    /// Prints the warnings, which cargo passes on. A literal has no room for the deprecated items
    /// with which a block makes rustc warn.
    fn print_warnings(&mut self) {
        for (span, message) in self.warnings.drain(..) {
            let place =
                caller::in_compiler(span).map(|span| format!("{}:{}", span.file(), span.line()));
            let place = place.unwrap_or_default();
            eprintln!("warning: {}: {}", Printable(&place), Printable(&message));
        }
    }
}

/// Whether the build has cargo's variables, which Bazel and Buck may leave out.
fn is_cargo() -> bool {
    env::var_os(OFTEN_EMPTY[0]).is_some()
}
