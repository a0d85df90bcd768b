//! The lines of the nearest name, and what to say about it.

use sayhash::find::Slot;
use sayhash::find::internal::name_count;
use sayhash::schemes::Scheme;

use super::numbers::{Seen, note_chance};
use super::searches::Sought;
use crate::streams::console::{Console, Outcome, Stop};

/// The lines of the nearest name have to wait for the end of the input.
const MAX_HELD_MIB: usize = 16;

/// A line that waits.
pub(super) struct Held {
    /// Which line of all the input it is.
    number: u64,
    bytes: Box<[u8]>,
    /// The bytes of this line, and of those that wait before it.
    total: usize,
    may_be_a_number: bool,
}

/// Keeps the line of this `number`, which `show` writes. If the lines are not wanted, only the first is.
pub(super) fn hold(
    slot: Slot<'_, Held>,
    (number, may_be_a_number): (u64, bool),
    is_wanted: bool,
    show: impl FnOnce(&mut Vec<u8>),
) {
    let before = slot.kept_before();
    if before.is_none_or(|it| is_wanted && it.number < number && it.total < MAX_HELD_MIB << 20) {
        let mut bytes = Vec::new();
        show(&mut bytes);
        let total = before.map_or(0, |it| it.total) + bytes.len();
        slot.keep(Held { number, bytes: bytes.into(), total, may_be_a_number });
    }
}

/// Says what is nearest, and prints its lines if they are wanted and it is near enough.
pub(super) fn finish(
    searches: Vec<Sought<'_>>,
    seen: &Seen,
    is_wanted: bool,
    default: Scheme,
    console: &mut Console<'_>,
) -> Outcome {
    let mut guesses = Vec::from_iter(searches.into_iter().filter_map(
        |Sought { namer, search, doubt, .. }| {
            let (lines, verdict) = search.finish_with_verdict();
            Some((verdict?, lines, namer, doubt?))
        },
    ));
    guesses.sort_by(|(one, ..), (other, ..)| one.distance.total_cmp(&other.distance));
    let mut guesses = guesses.into_iter();
    let Some((best, mut lines, namer, doubt)) = guesses.next() else {
        return Err(Stop::Data(is_wanted.then(|| "no digest has a name like that".to_owned())));
    };
    let (name, most_digests, mut rival) = (best.name, best.most_digests / doubt, best.rival);
    for (other, mut more, ..) in guesses.take_while(|(other, ..)| other.distance == best.distance) {
        // `classic` and `humanhash3` give most digests one name, and a short id has the start of another.
        match other.name.starts_with(&name) || name.starts_with(&other.name) {
            true => lines.append(&mut more),
            false => rival = rival.or(Some(other.name)),
        }
    }
    lines.sort_by_key(|line| line.record.number);
    let digests = seen.count(&namer, lines.first().is_some_and(|it| it.record.may_be_a_number));
    // A short twoten word has spaces before it.
    let (name, scheme) = (name.trim(), namer.scheme());
    let scheme =
        if scheme == default { String::new() } else { format!(", in the {scheme} scheme") };
    let nearest = format!("no digest has that name; the nearest is \"{name}\"{scheme}");
    let refusal = match rival {
        _ if digests > most_digests => ", but that is not near enough to be sure that you mean it",
        Some(rival) => &format!(", but \"{}\" is as near; search for one of them", rival.trim()),
        None if !is_wanted => "; add --nearest to print its lines",
        None => "",
    };
    if !refusal.is_empty() {
        return Err(Stop::data(nearest + refusal));
    }
    console.note(nearest)?;
    note_chance(digests / name_count(&namer), console)?;
    // A line may hold both a digest and its short id.
    lines.dedup_by_key(|line| line.record.number);
    for line in &lines {
        console.out.extend(&line.record.bytes);
        console.spill()?;
    }
    match lines.iter().all(|line| line.record.total < MAX_HELD_MIB << 20) {
        true => Ok(()),
        false => console.error(format_args!(
            "--nearest holds {MAX_HELD_MIB} MiB of lines; search for \"{name}\" to get them all"
        )),
    }
}
