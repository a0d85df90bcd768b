//! What is wrong with a list, and where.

pub(crate) mod invisible;
mod quoting;

use std::fmt;

pub use quoting::Printable;
pub(crate) use quoting::Quoted;

use crate::sorting::sort_by_key;

const MAX_SHOWN: usize = 20;

/// One error or warning about a list. It displays as `file:line: message`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    origin: Origin,
    file: Option<String>,
    line: Option<usize>,
    message: String,
}

impl Problem {
    /// The list's path or name, unless the problem is with an option.
    pub fn file(&self) -> Option<&str> {
        self.file.as_deref()
    }

    /// The line, counting from 1, unless the problem is with the whole list.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The cause and the fix.
    pub fn message(&self) -> &str {
        &self.message
    }
}

/// An option, and which of its values, counting from 0: `wordlist` may have several.
pub(crate) type Origin = (&'static str, usize);

/// The option whose value has the problem, and which of its values that is.
pub fn origin_of(problem: &Problem) -> Origin {
    problem.origin
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.file, self.line) {
            (Some(file), Some(line)) => write!(f, "{}:{line}: ", Printable(file))?,
            (Some(file), None) => write!(f, "{}: ", Printable(file))?,
            (None, _) => {}
        }
        f.write_str(&self.message)
    }
}

/// Everything that is wrong with some lists. It displays one problem a line.
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Vec<Problem>);

impl Error {
    /// The first 20 problems, and then one that counts the rest.
    pub fn problems(&self) -> &[Problem] {
        &self.0
    }

    pub(crate) fn at(place: Place<'_>, message: impl fmt::Display) -> Self {
        Self(vec![place.problem(message)])
    }

    pub(crate) fn of_option(option: &'static str, message: impl fmt::Display) -> Self {
        let (origin, message) = ((option, 0), message.to_string());
        Self(vec![Problem { origin, file: None, line: None, message }])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<_> = self.0.iter().map(Problem::to_string).collect();
        f.write_str(&lines.join("\n"))
    }
}

/// The same as `Display`, since this is what `unwrap` and a failing `main` show.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

/// A list, or a line of one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place<'a> {
    pub(crate) origin: Origin,
    pub(crate) file: &'a str,
    pub(crate) line: Option<usize>,
    /// What `line` counts: lines, or the entries of an inline list.
    pub(crate) unit: &'static str,
    /// Whether the list has an entry a line, and so may have titles and numbers, unlike an array.
    pub(crate) is_plain_text: bool,
}

impl Place<'_> {
    pub(crate) fn at(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    /// The other way out, where the entry may be a file's title.
    pub(crate) fn or_title(self) -> &'static str {
        if self.is_plain_text { ", or start the line with `#` if it is a title" } else { "" }
    }

    fn problem(self, message: impl fmt::Display) -> Problem {
        let (file, message) = (Some(self.file.to_owned()), message.to_string());
        Problem { origin: self.origin, file, line: self.line, message }
    }

    /// This place as a message at `here` refers to it: `line 37`, or `line 37 of other.txt`.
    pub(crate) fn seen_from(self, here: Place<'_>) -> String {
        let line = format!("{} {}", self.unit, self.line.unwrap_or(1));
        match self.origin == here.origin {
            true => line,
            false => format!("{line} of {}", Printable(self.file)),
        }
    }
}

/// Collects problems, so that a user sees them all at once.
#[derive(Debug, Default)]
pub(crate) struct Report {
    errors: Vec<Problem>,
    unshown: usize,
    pub(crate) warnings: Vec<Problem>,
}

impl Report {
    pub(crate) fn error(&mut self, place: Place<'_>, message: impl fmt::Display) {
        match self.errors.len() {
            MAX_SHOWN => self.unshown += 1,
            _ => self.errors.push(place.problem(message)),
        }
    }

    pub(crate) fn warn(&mut self, place: Place<'_>, message: impl fmt::Display) {
        if self.warnings.len() < MAX_SHOWN {
            self.warnings.push(place.problem(message));
        }
    }

    pub(crate) fn fail_on_errors(&mut self) -> Result<(), Error> {
        let rank =
            |option| ["wordlist", "substitutions"].iter().position(|&o| o == option).unwrap_or(2);
        sort_by_key(&mut self.errors, |problem| {
            (rank(problem.origin.0), problem.origin.1, problem.line)
        });
        let Some(last) = self.errors.last().cloned() else { return Ok(()) };
        if self.unshown > 0 {
            let message = format!("and {} more; fix the problems above to see them", self.unshown);
            self.errors.push(Problem { line: None, message, ..last });
        }
        Err(Error(std::mem::take(&mut self.errors)))
    }
}
