//! The forgiving parser: from a name as someone typed it to words of a list.

use crate::wordlist::fold_case;
use crate::{Excerpt, Namer, Phrase, ReadError, Wordlist};

const MIN_PREFIX: usize = 4;
const USUAL_SEPARATORS: &str =
    "-_.,:;/+|*~\u{2010}\u{2011}\u{2012}\u{2013}\u{2014}\u{2212}\u{b7}\u{feff}";
/// The longest run of words without separators that is split.
const MAX_RUN_BYTES: usize = 1024;

impl<'a> Namer<'a> {
    /// Reads a name of a word scheme, of up to 64 words.
    ///
    /// It takes any letter case, spaces or any usual separator, a unique prefix of four or more
    /// letters, and one typo a word. If two words fit, it names both and does not guess. Accented
    /// letters must be composed (NFC), as they are in names.
    pub fn read(&self, name: &'a str) -> Result<Phrase<'a>, ReadError> {
        let list = self.list("read")?;
        let mut phrase = Phrase::new(list, self.separator);
        for token in tokens(name, self.separator, &list) {
            if let Some(index) = list.index_of(token) {
                phrase.push(index, None)?;
            } else if !(self.separator.is_empty() && push_run(&mut phrase, token, &list)?) {
                phrase.push(nearest(token, phrase.indices().len() + 1, &list)?, Some(token))?;
            }
        }
        match phrase.indices() {
            [] => Err(ReadError::NoWords),
            _ => Ok(phrase),
        }
    }
}

/// Splits at `separator`, at white space, and at the usual separators that no word holds.
fn tokens<'a>(
    name: &'a str,
    separator: &'a str,
    list: &Wordlist<'a>,
) -> impl Iterator<Item = &'a str> {
    let mut unused = [' '; USUAL_SEPARATORS.len()];
    let marks = USUAL_SEPARATORS.chars().filter(|&c| name.contains(c) && !list.text.contains(c));
    unused.iter_mut().zip(marks).for_each(|(slot, mark)| *slot = mark);
    name.split(if separator.is_empty() { " " } else { separator })
        .flat_map(move |part| part.split(move |c: char| c.is_whitespace() || unused.contains(&c)))
        .filter(|token| !token.is_empty())
}

/// Pushes the words of `run` if it splits into whole words in exactly one way.
fn push_run(phrase: &mut Phrase<'_>, run: &str, list: &Wordlist<'_>) -> Result<bool, ReadError> {
    if run.len() > MAX_RUN_BYTES {
        return Ok(false);
    }
    // A typed letter can take three times the bytes of the list's: the Kelvin sign is a `k`.
    let words_at = |start: usize| {
        let ends = start + 1..=run.len().min(start + 3 * list.longest);
        ends.filter_map(move |end| Some((end, list.index_of(run.get(start..end)?)?)))
    };
    let mut ways = [0u8; MAX_RUN_BYTES + 1];
    ways[run.len()] = 1;
    for start in (0..run.len()).rev() {
        ways[start] = words_at(start).fold(0, |sum, (end, _)| sum.saturating_add(ways[end]));
    }
    if ways[0] != 1 {
        return Ok(false);
    }
    let mut start = 0;
    while let Some((end, index)) = words_at(start).find(|&(end, _)| ways[end] == 1) {
        phrase.push(index, None)?;
        start = end;
    }
    Ok(true)
}

/// The index of the only word that `token` begins or is one typo away from.
fn nearest(token: &str, position: usize, list: &Wordlist<'_>) -> Result<usize, ReadError> {
    let typed = Excerpt::new(token);
    let may_be_prefix = fold_case(token).nth(MIN_PREFIX - 1).is_some();
    let mut fitting = list.words().enumerate().filter(|(_, word)| fits(token, word, may_be_prefix));
    match (fitting.next(), fitting.next()) {
        (Some((index, _)), None) => Ok(index),
        (Some((_, first)), Some((_, second))) => {
            let candidates = [Excerpt::new(first), Excerpt::new(second)];
            Err(ReadError::Ambiguous { position, typed, candidates })
        }
        (None, _) => Err(ReadError::Unknown { position, typed }),
    }
}

fn fits(token: &str, word: &str, may_be_prefix: bool) -> bool {
    let (mut token, mut word) = (fold_case(token).peekable(), fold_case(word).peekable());
    while token.peek().is_some() && token.peek() == word.peek() {
        token.next();
        word.next();
    }
    let rest_agrees = |t: usize, w: usize| token.clone().skip(t).eq(word.clone().skip(w));
    let is_swap = || {
        token.clone().next() == word.clone().nth(1) && token.clone().nth(1) == word.clone().next()
    };
    (may_be_prefix && token.clone().next().is_none())
        || rest_agrees(1, 1)
        || rest_agrees(1, 0)
        || rest_agrees(0, 1)
        || (is_swap() && rest_agrees(2, 2))
}
