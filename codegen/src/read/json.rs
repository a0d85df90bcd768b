//! A list that is a JSON array of strings, or an object whose values are strings.
//!
//! A JSON crate would add to every user's clean build, and an error needs the line of each string.
//! Comments and a last comma are allowed, as in an array that was cut from source code.

use sayhash_parse::trim;

use crate::problem::Quoted;

/// A string of an array, or a key of an object and its value, and the line.
pub(crate) type Entry = (Vec<String>, usize);

/// The line where the JSON breaks, and the cause and the fix.
pub(crate) type Fault = (usize, String);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Container {
    Array,
    Object,
}

impl Container {
    /// What `text` begins as, if it is JSON.
    pub(crate) fn of(text: &str) -> Option<Self> {
        [Self::Array, Self::Object].into_iter().find(|&container| {
            let mut reader = Reader { rest: text, line: 1, container };
            reader.take(container.brackets()[0]) && reader.begins_entries()
        })
    }

    /// The first `limit` entries of `text`, which begins as this container.
    pub(crate) fn entries(self, text: &str, limit: usize) -> Result<Vec<Entry>, Fault> {
        let mut reader = Reader { rest: text, line: 1, container: self };
        reader.take(self.brackets()[0]);
        reader.entries(limit)
    }

    fn brackets(self) -> [char; 2] {
        if self == Self::Array { ['[', ']'] } else { ['{', '}'] }
    }
}

#[derive(Clone, Copy)]
struct Reader<'a> {
    rest: &'a str,
    line: usize,
    container: Container,
}

impl Reader<'_> {
    /// Tells JSON from a list of lines whose first word begins with `[` or `{`.
    fn begins_entries(mut self) -> bool {
        if self.take(self.container.brackets()[1]) {
            self.skip_blanks();
            return self.rest.is_empty();
        }
        // A line of `"` or of `""""` is the word `"`.
        let has_string =
            self.take('"') && self.rest_of_line().contains('"') && !self.rest.starts_with("\"\"");
        has_string
            && (self.container == Container::Array || self.string().is_ok() && self.take(':'))
    }

    fn entries(&mut self, limit: usize) -> Result<Vec<Entry>, Fault> {
        let (mut entries, [_, end]) = (Vec::new(), self.container.brackets());
        while !self.take(end) {
            if entries.len() == limit {
                return Ok(entries);
            }
            let (mut cells, line) = (vec![self.quoted()?], self.line);
            if self.container == Container::Object {
                if !self.take(':') {
                    return Err(self.unexpected("put a `:` between the old word and the new one"));
                }
                cells.push(self.quoted()?);
            }
            entries.push((cells, line));
            if !self.take(',') && !self.rest.starts_with(end) {
                let fix = format!("put a `,` between entries, and a `{end}` after the last");
                return Err(self.unexpected(&fix));
            }
        }
        if self.take(';') || self.take(',') {
            self.skip_blanks();
        }
        match self.rest {
            "" => Ok(entries),
            _ => Err(self.unexpected(&format!("remove what follows its closing `{end}`"))),
        }
    }

    /// The string that has to come next.
    fn quoted(&mut self) -> Result<String, Fault> {
        match self.take('"') {
            true => self.string(),
            false => Err(self.unexpected("write each entry as a string in double quotes")),
        }
    }

    /// The rest of a string whose opening quote has been taken.
    fn string(&mut self) -> Result<String, Fault> {
        let mut text = String::new();
        loop {
            // Macros run unoptimised, where this loop is many times as fast as `find`.
            let (bytes, mut end) = (self.rest.as_bytes(), 0);
            while end < bytes.len() && !matches!(bytes[end], b'"' | b'\\' | b'\n' | b'\r') {
                end += 1;
            }
            text.push_str(&self.rest[..end]);
            self.rest = &self.rest[end..];
            match bytes.get(end) {
                Some(b'"') => {
                    self.rest = &self.rest[1..];
                    return Ok(text);
                }
                Some(b'\\') => text.push(self.escape()?),
                _ => {
                    let message = format!("{} has no closing quote; add one", Quoted(&text));
                    return Err((self.line, message));
                }
            }
        }
    }

    /// The character that the escape at the start of the rest stands for.
    fn escape(&mut self) -> Result<char, Fault> {
        let unit_at = |at: usize| {
            let digits = self.rest.get(at..at + 6)?.strip_prefix("\\u")?;
            u16::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))
        };
        let escape = match self.rest.as_bytes().get(1) {
            Some(&mark @ (b'"' | b'\\' | b'/')) => Some((char::from(mark), 2)),
            Some(b'b') => Some(('\x08', 2)),
            Some(b'f') => Some(('\x0c', 2)),
            Some(b'n') => Some(('\n', 2)),
            Some(b'r') => Some(('\r', 2)),
            Some(b't') => Some(('\t', 2)),
            _ => {
                let units = [0, 6].into_iter().map_while(unit_at);
                char::decode_utf16(units)
                    .next()
                    .and_then(Result::ok)
                    .map(|c| (c, 6 * c.len_utf16()))
            }
        };
        let Some((c, length)) = escape else {
            let shown: String = self.rest_of_line().chars().take_while(|&c| c != '"').collect();
            let message = format!(
                "{} does not begin with a whole JSON escape; type the character itself, or write \
                 `\\\\` for a backslash",
                Quoted(&shown)
            );
            return Err((self.line, message));
        };
        self.rest = &self.rest[length..];
        Ok(c)
    }

    /// Skips to the next token, and takes it if it is `mark`.
    fn take(&mut self, mark: char) -> bool {
        self.skip_blanks();
        self.rest.strip_prefix(mark).map(|rest| self.rest = rest).is_some()
    }

    /// Skips spaces, line ends and comments.
    fn skip_blanks(&mut self) {
        loop {
            let length = match self.rest.as_bytes() {
                [b' ' | b'\t', ..] | [b'\r', b'\n', ..] => 1,
                [b'\n' | b'\r', ..] => {
                    self.line += 1;
                    1
                }
                [b'#', ..] | [b'/', b'/', ..] => self.rest_of_line().len(),
                // Web pages indent with no-break spaces.
                [0x80..=0xff, ..] => match self.rest.chars().next() {
                    Some(c) if trim(&self.rest[..c.len_utf8()]).is_empty() => c.len_utf8(),
                    _ => return,
                },
                _ => return,
            };
            self.rest = &self.rest[length..];
        }
    }

    fn rest_of_line(&self) -> &str {
        self.rest.split(['\r', '\n']).next().unwrap_or_default()
    }

    fn unexpected(&self, fix: &str) -> Fault {
        let kind = if self.container == Container::Array { "array" } else { "object" };
        let [_, end] = self.container.brackets();
        let message = match self.rest {
            "" => format!("the JSON {kind} has no closing `{end}`; add it, if no entry is missing"),
            _ => format!("the JSON {kind} breaks at {}; {fix}", Quoted(self.rest_of_line())),
        };
        (self.line, message)
    }
}
