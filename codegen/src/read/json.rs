//! A list that is a JSON array of strings, or an object whose values are strings.
//!
//! It may be cut from source code, with its `#` comments and a `;` at its end. No JSON parser takes
//! those, so this takes its tokens from jsonc-parser one by one.

use jsonc_parser::tokens::Token;
use jsonc_parser::{Scanner, ScannerOptions};
use sayhash_parse::trim;

use crate::problem::Quoted;

/// A string of an array, or a key of an object and its value, and the line.
pub(crate) type Entry = (Vec<String>, usize);

/// The line where the JSON breaks, and the cause and the fix.
pub(crate) type Fault = (usize, String);

#[derive(Clone, Copy)]
pub(crate) struct Json<'a> {
    pub(crate) is_object: bool,
    rest: &'a str,
    line: usize,
}

impl<'a> Json<'a> {
    /// `text` after its opening bracket, unless it is a list of lines, whose first word may be one.
    pub(crate) fn of(text: &'a str) -> Option<Self> {
        let mut json = Self { is_object: false, rest: text, line: 1 };
        json.is_object = json.take('{');
        let mut probe = (json.is_object || json.take('[')).then_some(json)?;
        let is_json = match probe.take(json.end()) {
            true => probe.is_at_the_end(),
            false if json.is_object => probe.string().is_ok() && probe.take(':'),
            // A line of `"` or of `""""` is the word `"`.
            false => {
                let after_quote = probe.rest_of_line().strip_prefix('"');
                after_quote.is_some_and(|it| it.contains('"') && !it.starts_with("\"\""))
            }
        };
        is_json.then_some(json)
    }

    /// The first `limit` entries.
    pub(crate) fn entries(mut self, limit: usize) -> Result<Vec<Entry>, Fault> {
        let (mut entries, end) = (Vec::new(), self.end());
        while !self.take(end) {
            if entries.len() == limit {
                return Ok(entries);
            }
            let (mut cells, line) = (vec![self.string()?], self.line);
            if self.is_object {
                if !self.take(':') {
                    return Err(self.unexpected("put a `:` between the old word and the new one"));
                }
                cells.push(self.string()?);
            }
            entries.push((cells, line));
            if !self.take(',') && !self.rest.starts_with(end) {
                let fix = format!("put a `,` between entries, and a `{end}` after the last");
                return Err(self.unexpected(&fix));
            }
        }
        let _ = self.take(';') || self.take(',');
        match self.is_at_the_end() {
            true => Ok(entries),
            false => Err(self.unexpected(&format!("remove what follows its closing `{end}`"))),
        }
    }

    fn end(&self) -> char {
        if self.is_object { '}' } else { ']' }
    }

    /// The next token, which may be a comment, and its length.
    fn scan(&self) -> Option<(Token<'a>, usize)> {
        let options = ScannerOptions { allow_single_quoted_strings: false, ..Default::default() };
        let mut scanner = Scanner::new(self.rest, &options);
        Some((scanner.scan().ok()??, scanner.token_end()))
    }

    /// The string that has to come next.
    fn string(&mut self) -> Result<String, Fault> {
        self.skip_blanks();
        let Some((Token::String(text), length)) = self.scan() else {
            return Err(self.unexpected(match self.rest.starts_with('"') {
                true => "close the string on its line, and use only whole JSON escapes in it",
                false => "write each entry as a string in double quotes",
            }));
        };
        self.rest = &self.rest[length..];
        Ok(text.into_owned())
    }

    /// Skips to the next token, and takes it if it is `mark`.
    fn take(&mut self, mark: char) -> bool {
        self.skip_blanks();
        self.rest.strip_prefix(mark).map(|rest| self.rest = rest).is_some()
    }

    fn is_at_the_end(&mut self) -> bool {
        self.skip_blanks();
        self.rest.is_empty()
    }

    /// Skips spaces, line ends and comments.
    fn skip_blanks(&mut self) {
        while let Some(next) = self.rest.chars().next() {
            let length = match next {
                '#' => self.rest_of_line().len(),
                '/' => self.scan().map_or(0, |(_, length)| length),
                _ if next.is_ascii_graphic() => 0,
                // Web pages indent with no-break spaces.
                _ => next.len_utf8() - trim(&self.rest[..next.len_utf8()]).len(),
            };
            if length == 0 {
                return;
            }
            self.line += self.rest[..length].matches('\n').count();
            self.rest = &self.rest[length..];
        }
    }

    fn rest_of_line(&self) -> &'a str {
        self.rest.split('\n').next().unwrap_or_default()
    }

    fn unexpected(&self, fix: &str) -> Fault {
        let (kind, end) = (if self.is_object { "object" } else { "array" }, self.end());
        let message = match self.rest {
            "" => format!("the JSON {kind} has no closing `{end}`; add it, if no entry is missing"),
            _ => format!("the JSON {kind} breaks at {}; {fix}", Quoted(self.rest_of_line())),
        };
        (self.line, message)
    }
}
