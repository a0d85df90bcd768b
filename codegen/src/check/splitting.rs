//! Whether a name can be split back into its words in one way only.

use super::ambiguity::{Marks, Piece, Spelling, two_readings};
use super::wordlist::{Word, Words, folded};
use crate::options::{Case, ListOptions};
use crate::problem::{Place, Quoted, Report};

/// A place in a list, and a sentence on why names cannot be split there.
type Fault<'a> = (Place<'a>, String);

pub(super) fn check(lists: &[Words<'_>], options: &ListOptions, report: &mut Report) {
    let separator = options.separator();
    if !separator.is_empty() {
        let mark = folded(separator);
        for word in lists.iter().flat_map(|words| &words.all) {
            if let Some((place, cause)) = holds(word, separator, &mark) {
                let fix = "change the word, or choose another `separator`";
                report.error(place, format_args!("{cause}; {fix}"));
            } else if let Some((place, cause)) = runs_into(word, separator) {
                let fix = "replace it with `substitutions`, or choose another `separator`";
                let harm = "so a name with it may be read as another";
                report.warn(place, format_args!("{cause}, {harm}; {fix}"));
            }
        }
    } else if let Some((place, cause)) = ambiguity(lists.iter().map(shown).collect(), options) {
        let fix = "change one of these words, or set a `separator`";
        report.error(place, format_args!("{cause}; {fix}"));
    } else if let Some((place, cause)) = ambiguity_of_old_names(lists, &[], options) {
        let harm = "so a name with a replaced word may be read as another";
        report.warn(place, format_args!("{cause}, {harm}; choose another new word"));
    }
}

/// Why a name from before or after these sorted `pairs` were added may not be read as it was meant.
pub(crate) fn doubt<'a>(
    lists: &[Words<'a>],
    pairs: &[usize],
    options: &ListOptions,
) -> Option<Fault<'a>> {
    let separator = options.separator();
    if separator.is_empty() {
        return ambiguity_of_old_names(lists, pairs, options);
    }
    let mark = folded(separator);
    lists.iter().find_map(|words| {
        let retired = words.retired.iter().filter(|old| pairs.binary_search(&old.pair).is_ok());
        let mut in_names = words.all.iter().chain(retired.map(|old| &old.word));
        in_names
            .find_map(|word| holds(word, separator, &mark).or_else(|| runs_into(word, separator)))
    })
}

/// `mark` is the separator, folded.
fn holds<'a>(word: &Word<'a>, separator: &str, mark: &str) -> Option<Fault<'a>> {
    let holds = match mark {
        // A separator of nothing but joiners folds to nothing.
        "" => word.text.contains(separator),
        _ => word.folded.contains(mark),
    };
    let (quoted, shown) = (Quoted(&word.text), Quoted(separator));
    holds.then(|| (word.place, format!("{quoted} contains the separator {shown}")))
}

/// A name is split at the first separator that fits. So with `--`, the words `a-` and `b` make
/// `a---b`, which is read as `a` and `-b`.
fn runs_into<'a>(word: &Word<'a>, separator: &str) -> Option<Fault<'a>> {
    let mut halves = separator.char_indices().skip(1).map(|(at, _)| separator.split_at(at));
    let runs_in =
        halves.any(|(start, rest)| word.text.ends_with(start) && separator.starts_with(rest));
    let (quoted, shown) = (Quoted(&word.text), Quoted(separator));
    runs_in.then(|| (word.place, format!("{quoted} runs into the separator {shown}")))
}

fn shown<'w, 'a>(words: &'w Words<'a>) -> Vec<Piece<'w, 'a>> {
    words.all.iter().map(|word| Piece { word, marks: Marks::Both }).collect()
}

/// An ambiguity among all the words that the lists have had, if a stored name can be caught in it.
///
/// Take a list with `light`, `saber` and `lightsaber`, and the pair `lightsaber,laser`. The text
/// `lightsaber` has two readings: `light` + `saber`, and the retired word. That does no harm. The list was
/// refused until it had the pair, so no stored name has the retired word, and the reader prefers the first.
///
/// After a further pair `light,lamp`, both readings have a retired word, and the reader cannot choose. So
/// two readings count only if each has a word that some pair added or retired. A word that these `pairs`
/// retire counts by itself, since the old pin proves that names had it.
fn ambiguity_of_old_names<'a>(
    lists: &[Words<'a>],
    pairs: &[usize],
    options: &ListOptions,
) -> Option<Fault<'a>> {
    if lists.iter().all(|words| words.retired.is_empty()) {
        return None;
    }
    let pieces = lists.iter().map(|words| {
        let shown = words.all.iter().map(|word| Piece {
            word,
            marks: if word.is_replacement { Marks::ItsOwn } else { Marks::Neither },
        });
        let retired = words.retired.iter().map(|old| Piece {
            word: &old.word,
            marks: if pairs.binary_search(&old.pair).is_ok() { Marks::Both } else { Marks::ItsOwn },
        });
        shown.chain(retired).collect()
    });
    ambiguity(pieces.collect(), options)
}

/// Such as `without a separator, "light" (line 1) + "saber" (line 2) reads the same as "lightsaber"
/// (line 3)`, at the place of its first word.
fn ambiguity<'a>(lists: Vec<Vec<Piece<'_, 'a>>>, options: &ListOptions) -> Option<Fault<'a>> {
    // In title case, the capitals show where words begin.
    let spelling: Spelling = match options.case {
        Some(Case::Title) => |word| word.text.as_bytes(),
        _ => |word| word.folded.as_bytes(),
    };
    let readings = two_readings(lists, spelling)?;
    let place = readings[0][0].place;
    let show =
        |word: &&Word<'_>| format!("{} ({})", Quoted(&word.text), word.place.seen_from(place));
    let [one, other] = readings.map(|words| Vec::from_iter(words.iter().map(show)).join(" + "));
    Some((place, format!("without a separator, {one} reads the same as {other}")))
}
