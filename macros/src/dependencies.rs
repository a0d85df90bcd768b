//! What an expansion read, so that cargo rebuilds when it changes.

use std::env;
use std::path::{Path, PathBuf};

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

/// Unused constants to stand beside the result. rustc records what they read, and drops their bytes.
#[derive(Default)]
pub(crate) struct Dependencies(TokenStream);

impl Dependencies {
    pub(crate) fn variable(&mut self, name: &str) {
        self.0.extend(quote!(
            const _: &::core::primitive::str = ::core::env!(#name);
        ));
    }

    pub(crate) fn file(&mut self, path: &Path) {
        let path = path.to_string_lossy();
        self.0.extend(quote!(
            const _: &[::core::primitive::u8] = ::core::include_bytes!(#path);
        ));
    }

    /// A stable proc macro cannot warn, but it can use something deprecated.
    pub(crate) fn warning(&mut self, span: Span, message: &str) {
        let usage = quote_spanned!(span=> list_warning);
        self.0.extend(quote! {
            const _: () = {
                #[deprecated(note = #message)]
                const fn list_warning() {}
                #usage()
            };
        });
    }

    /// `value` alone if nothing was read, so that it works wherever a literal does.
    pub(crate) fn around(self, value: TokenStream) -> TokenStream {
        let constants = self.0;
        if constants.is_empty() { value } else { quote!({ #constants #value }) }
    }
}

/// `path` as seen from the calling crate's folder.
///
/// The variable is read each time, since one rust-analyzer process serves many crates.
pub(crate) fn in_package(path: impl AsRef<Path>) -> PathBuf {
    absolute(&Path::new(&env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join(path))
}

pub(crate) fn absolute(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
}
