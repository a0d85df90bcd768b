//! The note that a match may be a stranger's.

use sayhash::find::internal::MOST_CHANCE;

use crate::streams::console::{Console, Outcome};

/// Says so if a match may be a stranger's. So many `namesakes` would have the name by chance, on average.
pub(super) fn note_chance(namesakes: f64, console: &mut Console<'_>) -> Outcome {
    let how_often = match 1.0 - (-namesakes).exp() {
        ..=MOST_CHANCE => return Ok(()),
        chance @ ..=0.5 => format!("1 time in {:.0}", 1.0 / chance),
        _ => "more often than not".into(),
    };
    console.note(format_args!(
        "among this many digests, so short a name matches by chance {how_often}; check that the \
         line is the one you mean"
    ))
}
