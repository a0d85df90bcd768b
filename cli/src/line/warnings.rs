//! Warning of a doubt about a digest, once for each kind of doubt.

use crate::scan::Doubt;
use crate::streams::console::{Console, Outcome};
use crate::streams::lines::Origin;

/// The doubts that have been shown.
#[derive(Default)]
pub(crate) struct Warnings(Vec<Doubt>);

impl Warnings {
    #[cold]
    pub(crate) fn show(
        &mut self,
        doubt: Doubt,
        origin: Origin<'_>,
        console: &mut Console<'_>,
    ) -> Outcome {
        if self.0.contains(&doubt) {
            return Ok(());
        }
        self.0.push(doubt);
        console.note(format_args!("warning: {origin}: {doubt}"))
    }
}
