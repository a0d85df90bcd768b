//! Running in a build script.

use std::path::{Component, Path};
use std::{env, fs};

use crate::problem::Printable;
use crate::source::Content;
use crate::{Error, Lists, emit};

impl Lists {
    /// From a build script, writes the tables to `file` in `OUT_DIR`, as an expression to
    /// `include!`: a `Wordlist` for a word scheme, and a `Blocklist` for a regidi scheme.
    ///
    /// It tells cargo to run the script again when a list changes, and passes warnings and errors
    /// to cargo. An error fails the build.
    pub fn generate(&self, file: &str) {
        for source in self.sources() {
            if let Content::File(path) = &source.content {
                println!("cargo::rerun-if-changed={}", Printable(&path.to_string_lossy()));
            }
        }
        let code = self.load().and_then(|loaded| {
            loaded.warnings().iter().for_each(|warning| println!("cargo::warning={warning}"));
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
    println!("cargo::rerun-if-changed=build.rs");
    finish(file, emit::built_in());
}

fn finish(file: &str, code: Result<String, Error>) {
    if let Err(error) = code
        .and_then(|code| write(file, &code).map_err(|message| Error::of_option("file", message)))
    {
        error.problems().iter().for_each(|problem| println!("cargo::error={problem}"));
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
