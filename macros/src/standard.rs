//! Making sure that a call which we evaluated means the same to rustc.
//!
//! A macro only sees names, and a crate may have an `env!` of its own. So each expansion has rustc
//! try the caller's macro, and fails to compile if the result is not the standard one.

use std::path::Path;

use proc_macro::{Delimiter, Literal, TokenStream, TokenTree};

use crate::tokens::{arguments, at, call, code, group, join, string};

/// A file with nothing in it.
const EMPTY_FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/src/empty.txt");

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Macro {
    Concat,
    Stringify,
    Env,
    OptionEnv,
    IncludeStr,
    /// In the body of a `macro_rules!`, where a relative path starts from that macro's caller.
    MovedIncludeStr,
}

pub(crate) struct Call {
    pub(crate) of: Macro,
    /// The path, the `!` and the arguments.
    pub(crate) tokens: Vec<TokenTree>,
    /// What we made of it.
    pub(crate) value: Option<String>,
}

impl Call {
    pub(crate) fn needs_block(&self) -> bool {
        self.of == Macro::MovedIncludeStr
    }

    pub(crate) fn is_optional(&self) -> bool {
        self.of == Macro::OptionEnv
    }

    /// A constant expression that fails unless rustc gets our value.
    pub(crate) fn assertion(&self) -> TokenStream {
        let actual: TokenStream = self.tokens.iter().cloned().collect();
        let is_same = match &self.value {
            Some(value) => {
                let actual = match self.of {
                    Macro::OptionEnv => join([actual, code(".unwrap()")]),
                    _ => actual,
                };
                let bytes = TokenTree::from(Literal::byte_string(value.as_bytes()));
                let arms = group(Delimiter::Brace, code(&format!("{bytes} => true, _ => false")));
                join([code("match"), actual, code(".as_bytes()"), arms])
            }
            None => join([actual, code(".is_none()")]),
        };
        call("assert", [is_same, string(&self.message())])
    }

    /// An empty literal that fails unless the macro treats a test case as the standard one does.
    ///
    /// The result has to spell `empty`, which is the name of an empty variable.
    pub(crate) fn probe(&self, empty: &str) -> Option<TokenStream> {
        let (last, path) = self.tokens.split_last()?;
        let theirs = |values: Vec<TokenStream>| {
            join([path.iter().cloned().collect(), at(last.span(), arguments(values))])
        };
        let after_name = |nothing| call("concat", [string(empty), nothing]);
        let name = match self.of {
            Macro::Concat => theirs(vec![string(&empty[..3]), string(&empty[3..])]),
            Macro::Stringify => theirs(vec![code(empty)]),
            Macro::Env => after_name(theirs(vec![string(empty), string("-")])),
            Macro::IncludeStr if Path::new(EMPTY_FILE).exists() => {
                after_name(theirs(vec![string(EMPTY_FILE)]))
            }
            Macro::IncludeStr | Macro::MovedIncludeStr | Macro::OptionEnv => return None,
        };
        Some(call("env", [name, string(&self.message())]))
    }

    fn message(&self) -> String {
        match (self.of, &self.tokens[..]) {
            (Macro::MovedIncludeStr, _) => "in a `macro_rules!`, rustc looks for this file beside \
                the caller, which sayhash cannot see; start the path with \
                `env!(\"CARGO_MANIFEST_DIR\")`"
                .to_owned(),
            (_, [.., name, _, _]) => not_standard(&name.to_string()),
            _ => String::new(),
        }
    }
}

pub(crate) fn not_standard(name: &str) -> String {
    format!(
        "this `{name}!` is not the standard one, and sayhash cannot evaluate it; write \
         `::core::{name}!`, or give a literal"
    )
}
