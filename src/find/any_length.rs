//! The searches that go by the text's own number of words.

use alloc::string::String;
use alloc::vec::Vec;

use super::error::Error;
use super::hit::How;
use super::search::Search;
use crate::Namer;
use crate::input::Input;

/// The `records` whose `digest` has the name in `text`, in their order.
///
/// The name may have any number of words. Digests can share a name, and the fewer words it has, the more
/// of them do. If the whole text is no name, it looks for names inside it, as a [`Search`] does.
///
/// # Errors
///
/// If the text holds no name, or a record's digest has none.
pub fn find<R>(
    namer: &Namer<'_>,
    text: &str,
    records: impl IntoIterator<Item = R>,
    digest: impl FnMut(&R) -> Input<'_>,
) -> Result<Vec<R>, Error> {
    Ok(run(Search::of_any_length(*namer, text, false)?, records, digest)?.records)
}

/// The same as [`find`], but if no record has the name, those of a name inside the text, or else those
/// of the nearest name. [`Search::guessing`] says when that is trusted.
///
/// # Errors
///
/// If the namer's options are wrong, or a record's digest has no name. Any text is allowed.
pub fn nearest<R>(
    namer: &Namer<'_>,
    text: &str,
    records: impl IntoIterator<Item = R>,
    digest: impl FnMut(&R) -> Input<'_>,
) -> Result<Nearest<R>, Error> {
    run(Search::of_any_length(*namer, text, true)?, records, digest)
}

fn run<R>(
    mut search: Search<'_, R>,
    records: impl IntoIterator<Item = R>,
    mut digest: impl FnMut(&R) -> Input<'_>,
) -> Result<Nearest<R>, Error> {
    for record in records {
        if let Some(slot) = search.compare(digest(&record))? {
            slot.keep(record);
        }
    }
    let (hits, nearest) = search.finish_with_nearest();
    let name = nearest.or_else(|| Some(hits.first()?.name.clone()));
    let how = hits.iter().map(|hit| hit.how).max().unwrap_or(How::Guess);
    Ok(Nearest { name, how, records: hits.into_iter().map(|hit| hit.record).collect() })
}

/// What [`nearest`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Nearest<R> {
    /// The name that matched first, or else the nearest one, even if that is too far to trust. A pasted
    /// digest or paragraph has none.
    pub name: Option<String>,
    /// How the least sure of the records was found. Without any, it is [`How::Guess`].
    pub how: How,
    /// The records that were found, in their order.
    pub records: Vec<R>,
}
