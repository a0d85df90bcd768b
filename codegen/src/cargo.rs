//! Running in a build script.
//!
//! Directives have one colon, since cargo refuses two from a crate whose `rust-version` is below
//! 1.77.

use std::path::{Component, Path};
use std::{env, fs, process};

use crate::lists::Lists;
use crate::options::source::Content;
use crate::problem::Error;
use crate::tables::{emit, statics};

impl Lists {
    /// From a build script, writes the tables to `file` in `OUT_DIR`, as an expression to
    /// `include!`: a `Wordlist` for a word scheme, an array of them after
    /// [`wordlists`](Self::wordlists), and a `Blocklist` for a regidi scheme.
    ///
    /// It tells cargo to run the script again when a list changes, and passes warnings and errors
    /// to cargo. An error fails the build.
    pub fn generate(&self, file: &str) {
        for source in self.options.sources() {
            if let Content::File(path) = &source.content {
                println!("cargo:rerun-if-changed={}", watchable(path));
            }
        }
        let code = self.load().and_then(|loaded| {
            loaded.warnings().iter().for_each(|warning| println!("cargo:warning={warning}"));
            let name = self.crate_name.as_deref().unwrap_or("sayhash").replace('-', "_");
            if name.is_empty() || !name.chars().all(|c| c.is_alphanumeric() || c == '_') {
                let message =
                    format!("`crate_name` is {name:?}; give the dependency's name in Cargo.toml");
                return Err(Error::of_option("crate_name", message));
            }
            emit::expression(&loaded, &format!("::{name}::__internal"))
        });
        finish(file, code);
    }
}

/// Writes the built-in tables. Cargo sees an edit to a list through `sayhash-data`.
pub fn generate_built_in(file: &str) {
    println!("cargo:rerun-if-changed=build.rs");
    finish(file, statics::items(|scheme| Lists::new().scheme(scheme).load()));
}

/// `path` exactly as it is, or else the nearest folder above it that a directive can name.
fn watchable(path: &Path) -> &str {
    let fits =
        |text: &&str| !text.is_empty() && text.trim() == *text && !text.contains(['\n', '\r']);
    path.ancestors().filter_map(Path::to_str).find(fits).unwrap_or(".")
}

fn finish(file: &str, code: Result<String, Error>) {
    let written = code
        .and_then(|code| write(file, &code).map_err(|message| Error::of_option("file", message)));
    let Err(error) = written else { return };
    // This directive has no form with one colon.
    let version = env::var("CARGO_PKG_RUST_VERSION").unwrap_or_default();
    if version.is_empty() || version.split('.').nth(1).and_then(|n| n.parse().ok()) >= Some(84) {
        error.problems().iter().for_each(|problem| println!("cargo::error={problem}"));
    } else {
        error.problems().iter().for_each(|problem| eprintln!("error: {problem}"));
        process::exit(1);
    }
}

fn write(file: &str, code: &str) -> Result<(), String> {
    if !matches!(Path::new(file).components().collect::<Vec<_>>()[..], [Component::Normal(_)]) {
        return Err(format!(
            "{file:?} is not a file name; give one such as \"words.rs\", to be written in OUT_DIR"
        ));
    }
    let folder =
        env::var_os("OUT_DIR").ok_or("OUT_DIR is not set; call `generate` from a build script")?;
    fs::write(Path::new(&folder).join(file), code)
        .map_err(|error| format!("cannot write {file:?} in OUT_DIR: {error}"))
}
