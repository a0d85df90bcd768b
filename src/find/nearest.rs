//! The name in the input that is nearest to one that matches nothing.

use sayhash::{Namer, Scheme};
use sayhash_runtime::catalog::{Setting, takes};

use super::compare::{Candidate, Distance, Shape};
use super::shapes;
use crate::names::typed::{Reading, TypedName};
use crate::options::Options;
use crate::scan::Found;
use crate::streams::console::{Console, Outcome, Stop};

/// The lines of the nearest name have to wait for the end of the input.
const MAX_HELD_MIB: usize = 16;

pub(super) struct Nearest<'a> {
    shapes: Vec<Shape<'a>>,
    /// The nearest name so far, and which of the shapes it has.
    best: Option<(Candidate, usize)>,
    /// How many digests have been compared.
    digests: usize,
    /// Whether the text is a name letter for letter.
    is_exact_name: bool,
    /// Another name that is just as near.
    rival: Option<String>,
    /// The lines of `best`, if they are wanted.
    lines: Option<Vec<u8>>,
}

impl<'a> Nearest<'a> {
    pub(super) fn new(
        name: &TypedName<'_>,
        namers: &[Namer<'a>],
        readings: &[Reading<'a>],
        options: &Options,
        wants_lines: bool,
    ) -> Self {
        let text = name.text;
        let has_digits = text.contains(|c: char| c.is_ascii_digit());
        let first = readings.first().map_or(namers[0], |best| best.namer);
        let shapes = if takes(first.scheme(), Setting::Words) {
            shapes::of_words(name.fully_parted(), namers, options)
        } else {
            let is_long = has_digits && takes(first.scheme(), Setting::Length);
            Vec::from_iter(shapes::of_letters(text, if is_long { first.length(24) } else { first }))
        };
        let is_exact_name = readings.first().is_some_and(|best| best.corrections == 0);
        let lines = wants_lines.then(Vec::new);
        Self { shapes, best: None, digests: 0, is_exact_name, rival: None, lines }
    }

    /// Whether this digest has the nearest name so far.
    #[inline]
    pub(super) fn consider(&mut self, found: &Found<'_>) -> bool {
        let mut limit = self.best.as_ref().map_or(Distance::ANY, |(best, _)| best.distance);
        let mut own = None;
        self.digests += usize::from(found.form.gets_a_name());
        for (at, shape) in self.shapes.iter_mut().enumerate() {
            // `9518846` may be a mere number, so its name is not worth reporting unless it is similar.
            if let Some(candidate) = shape.compare(found.digest, !found.form.gets_a_name(), limit)
                && (candidate.is_similar || found.form.gets_a_name())
                && (own.is_none() || !limit.is_within(candidate.distance))
            {
                limit = candidate.distance;
                own = Some((candidate, at));
            }
        }
        own.is_some_and(|own| self.rank(own))
    }

    /// Takes a name that is at least as near as the best, and says whether it now is the best.
    fn rank(&mut self, (candidate, shape): (Candidate, usize)) -> bool {
        match &self.best {
            Some((best, _)) if best.name == candidate.name => {}
            Some((best, _)) if best.distance.is_within(candidate.distance) => {
                self.rival = Some(candidate.name);
                return false;
            }
            _ => {
                (self.best, self.rival) = (Some((candidate, shape)), None);
                self.lines.iter_mut().for_each(Vec::clear);
            }
        }
        true
    }

    /// Keeps a line of the nearest name.
    pub(super) fn hold(&mut self, show: impl FnOnce(&mut Vec<u8>)) {
        self.lines.as_mut().filter(|lines| lines.len() < MAX_HELD_MIB << 20).map(show);
    }

    /// Says what is nearest, and prints its lines if they are wanted and it is near enough.
    pub(super) fn finish(self, default: Scheme, console: &mut Console<'_>) -> Outcome {
        let Some((best, shape)) = &self.best else {
            return Err(Stop::Data(
                self.lines.map(|_| "no digest has a name like that".to_owned()),
            ));
        };
        let (name, shape) = (&best.name, &self.shapes[*shape]);
        let is_near_enough = shape.is_near_enough(best, self.digests, self.is_exact_name);
        let scheme = shape.namer.scheme();
        let scheme =
            if scheme == default { String::new() } else { format!(", in the {scheme} scheme") };
        let nearest = format!("no digest has that name; the nearest is \"{name}\"{scheme}");
        match (is_near_enough, self.rival, self.lines) {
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
