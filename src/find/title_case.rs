//! Names whose capitals show where their words begin.

use alloc::string::String;
use alloc::vec::Vec;

/// What is put between the words of `BraveOtter236`. It is white space, and one that nobody types.
pub(super) const JOINT: char = '\u{b}';

/// A name as it was typed, and the ways to split it into words if it is written as `BraveOtter236` is.
#[derive(Debug)]
pub struct TypedName<'a> {
    /// The name as it was typed.
    pub text: &'a str,
    /// With a joint before each capital, and then before each number too: `Brave Otter236` and
    /// `Brave Otter 236`. Text in one letter case has none.
    parted: Vec<String>,
}

impl<'a> TypedName<'a> {
    /// Finds the ways to split `text`.
    pub fn new(text: &'a str) -> Self {
        let has_title_case = text.contains(char::is_lowercase) && text.contains(is_capital);
        let at_capitals = |_, next| is_capital(next);
        let at_numbers_too =
            |last: char, next: char| is_capital(next) || next.is_numeric() && !last.is_numeric();
        let mut parted = Vec::new();
        if has_title_case {
            parted.extend([spaced(text, at_capitals), spaced(text, at_numbers_too)]);
            parted.dedup();
            parted.retain(|parted| parted != text);
        }
        Self { text, parted }
    }

    /// The text as it is, and each way to part it.
    pub fn ways(&self) -> impl Iterator<Item = &str> + Clone {
        [self.text].into_iter().chain(self.parted.iter().map(String::as_str))
    }

    /// The text with a gap wherever a word may begin.
    pub(super) fn fully_parted(&self) -> &str {
        self.parted.last().map_or(self.text, String::as_str)
    }
}

/// Unlike [`char::is_uppercase`], this holds for a titlecase letter such as `ǅ` too.
fn is_capital(letter: char) -> bool {
    letter.to_lowercase().next() != Some(letter)
}

/// `text` with a joint between each two characters of a word that `is_boundary` holds for.
fn spaced(text: &str, is_boundary: impl Fn(char, char) -> bool) -> String {
    let mut spaced = String::new();
    for next in text.chars() {
        let last = spaced.chars().next_back();
        let last = last.filter(|last| !last.is_whitespace() && !last.is_ascii_punctuation());
        if last.is_some_and(|last| is_boundary(last, next)) {
            spaced.push(JOINT);
        }
        spaced.push(next);
    }
    spaced
}
