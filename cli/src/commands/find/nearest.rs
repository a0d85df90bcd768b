//! The lines of the nearest name, and what to say about it.

use sayhash::Scheme;
use sayhash::find::internal::{Rank, Ranking, Seen, Verdict};

use super::chance::note_chance;
use crate::streams::console::{Console, Outcome, Stop};

/// The lines of the nearest name have to wait for the end of the input.
const MAX_HELD_MIB: usize = 16;

pub(super) struct Nearest<'a> {
    pub(super) ranking: Ranking<'a>,
    /// The lines of the nearest name so far, if they are wanted.
    pub(super) lines: Option<Vec<u8>>,
}

impl Nearest<'_> {
    /// Keeps a line if its best digest has the nearest name.
    pub(super) fn hold(&mut self, rank: Rank, show: impl FnOnce(&mut Vec<u8>)) {
        let Some(lines) = &mut self.lines else { return };
        if rank == Rank::Nearer {
            lines.clear();
        }
        if rank != Rank::Other && lines.len() < MAX_HELD_MIB << 20 {
            show(lines);
        }
    }

    /// Says what is nearest, and prints its lines if they are wanted and it is near enough.
    pub(super) fn finish(self, seen: &Seen, default: Scheme, console: &mut Console<'_>) -> Outcome {
        let Some(Verdict { name, scheme, is_near_enough, namesakes, rival }) =
            self.ranking.finish(seen)
        else {
            return Err(Stop::Data(
                self.lines.map(|_| "no digest has a name like that".to_owned()),
            ));
        };
        let scheme =
            if scheme == default { String::new() } else { format!(", in the {scheme} scheme") };
        let nearest = format!("no digest has that name; the nearest is \"{name}\"{scheme}");
        match (is_near_enough, rival, self.lines) {
            (false, ..) => Err(Stop::data(format_args!(
                "{nearest}, but that is not near enough to be sure that you mean it"
            ))),
            (true, Some(rival), _) => Err(Stop::data(format_args!(
                "{nearest}, but \"{rival}\" is as near; search for one of them"
            ))),
            (true, None, None) => {
                Err(Stop::data(format_args!("{nearest}; add --nearest to print its lines")))
            }
            (true, None, Some(lines)) => {
                console.note(nearest)?;
                note_chance(namesakes, console)?;
                console.out.extend(&lines);
                match lines.len() < MAX_HELD_MIB << 20 {
                    true => Ok(()),
                    false => console.error(format_args!(
                        "--nearest holds {MAX_HELD_MIB} MiB of lines; search for \"{name}\" to get them all"
                    )),
                }
            }
        }
    }
}
