//! The pin: a short checksum of all that gives stored names their meaning, and the verdict on lists
//! that had another.

// Each module imports only from those above it here.
mod digits;

mod text;
mod written;

mod search;

use sayhash_parse::trim;
use sayhash_runtime::Count;

use self::digits::Digits;
use self::search::Miss;
use self::text::PinText;
pub use self::written::scheme_in_pin;
use self::written::{Rule, Written};
use crate::check::splitting;
use crate::check::wordlist::Words;
use crate::options::ListOptions;
use crate::problem::{Error, Quoted};
use crate::regidi::Layers;

/// How many additions a message names.
const MAX_NAMED: usize = 10;

const MOVE_TO_THE_END: &str =
    "the search ran out among so many pairs, so move any new ones to the end; if that fails, ";

/// What a pin is of.
#[derive(Clone, Copy)]
pub(crate) enum Subject<'s, 'a> {
    Wordlists(&'s [Words<'a>]),
    Regidi(&'s Layers<'a>),
}

/// What is known about the pin of valid lists.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct Pin {
    pub digits: String,
    /// The digits with their rule in front.
    pub full: String,
    /// How the lists follow from the option `since`.
    pub since: Option<String>,
}

/// Fails unless the lists have the option `pin`, and follow safely from the option `since`.
pub(crate) fn check(subject: Subject<'_, '_>, options: &ListOptions) -> Result<Pin, Error> {
    let judge = Judge::new(subject, options);
    if let Some(given) = &options.pin
        && let Some(additions) = judge.additions_since("pin", given)?
    {
        let verdict = format!("{}; set the new pin wherever the lists are used", safe(&additions));
        return Err(judge.refusal("pin", given, &verdict));
    }
    let since =
        options.since.as_ref().map(|old| judge.additions_since("since", old)).transpose()?;
    let since = since.map(|added| added.map_or("the lists have this pin".into(), |it| safe(&it)));
    Ok(Pin { digits: judge.digits.to_string(), full: judge.full_pin(), since })
}

fn safe(additions: &str) -> String {
    format!("the change is safe, since it only adds {additions}")
}

struct Judge<'s, 'a> {
    subject: Subject<'s, 'a>,
    options: &'s ListOptions,
    rule: Rule,
    text: PinText,
    digits: Digits,
}

impl<'s, 'a> Judge<'s, 'a> {
    fn new(subject: Subject<'s, 'a>, options: &'s ListOptions) -> Self {
        let text = match subject {
            Subject::Wordlists(lists) => PinText::of_wordlists(lists, |words| &words.retired),
            Subject::Regidi(layers) => PinText::of_regidi(options.scheme, layers),
        };
        let rule = Rule { scheme: options.scheme, mix: options.mix };
        Self { subject, options, rule, digits: text.digits(), text }
    }

    fn full_pin(&self) -> String {
        format!("{}:{}", self.rule, self.digits)
    }

    /// What was added since the lists had the pin `given`, or `None` if they have it still. Any other
    /// change is an error of the `option` that gave the pin.
    fn additions_since(&self, option: &'static str, given: &str) -> Result<Option<String>, Error> {
        let refusal = |verdict: &str| self.refusal(option, given, verdict);
        let unproven = |rest: &str| {
            refusal(&format!(
                "the change could not be shown safe, and stored names may lead to other digests{rest}"
            ))
        };
        let Some(Written { rule, digits }) = Written::parse(given) else {
            return Err(refusal("it is not 8 hex digits, alone or after such a rule"));
        };
        if let Some(cause) = rule.and_then(|rule| other_rule(rule, self.rule)) {
            return Err(refusal(&cause));
        } else if digits == self.digits || Some(digits) == self.digits_without_unreadable_words() {
            return Ok(None);
        }
        let (noun, names) = match (search::additions_since(&self.text, digits), self.subject) {
            (Err(miss), Subject::Wordlists(_)) => {
                let reorder = if miss == Miss::RanOut { MOVE_TO_THE_END } else { "" };
                let undo = "undo it, and drop a word by adding a substitution at the end";
                return Err(unproven(&format!("; {reorder}{undo}")));
            }
            (Err(_), Subject::Regidi(_)) => {
                return Err(unproven("; undo it, and put new entries in a further blocklist"));
            }
            (Ok(pairs), Subject::Wordlists(lists)) => {
                if !lists.iter().all(|words| words.has_room_for_retired) {
                    return Err(unproven(", since old words past 16 MiB cannot be read; undo it"));
                } else if let Some((_, cause)) = splitting::doubt(lists, &pairs, self.options) {
                    return Err(unproven(&format!(", since {cause}; choose other words")));
                }
                ("pair", self.text.pairs_in(&pairs))
            }
            // No substitute is given out twice, so a further blocklist spoils no name.
            (Ok(added), Subject::Regidi(_)) => {
                let names = added.iter().map(|&at| self.options.blocklists[at].name.clone());
                ("blocklist", names.collect())
            }
        };
        let named = Vec::from_iter(names.iter().take(MAX_NAMED).map(|it| Quoted(it).to_string()));
        let more = if names.len() > MAX_NAMED { ", ..." } else { "" };
        Ok(Some(format!("{} ({}{more})", Count(names.len(), noun), named.join(", "))))
    }

    /// Some stored pins leave out the retired words that a table has no room for. They still pass.
    fn digits_without_unreadable_words(&self) -> Option<Digits> {
        let Subject::Wordlists(lists) = self.subject else { return None };
        let has_any = lists.iter().any(|words| !words.has_room_for_retired);
        has_any.then(|| PinText::of_wordlists(lists, Words::readable_retired).digits())
    }

    fn refusal(&self, option: &'static str, given: &str, verdict: &str) -> Error {
        let pin = match given.contains(':') {
            true => format!("\"{}\"", self.full_pin()),
            false => format!("\"{}\", in full \"{}\"", self.digits, self.full_pin()),
        };
        let given = Quoted(trim(given));
        let message =
            format!("`{option}` is {given}, but these lists have the pin {pin}; {verdict}");
        Error::of_option(option, message)
    }
}

/// Why names that were given by the `pinned` rule are not those of the rule `in_use`.
fn other_rule(pinned: Rule, in_use: Rule) -> Option<String> {
    let scheme = pinned.scheme;
    Some(if scheme != in_use.scheme {
        format!(
            "the scheme is {}, which gives other names; set `scheme` to {scheme}",
            in_use.scheme
        )
    } else if pinned.mix != in_use.mix {
        let (state, fix) = if in_use.mix { ("on", "leave it out") } else { ("off", "set it") };
        format!("`mix` is {state}, which gives other names; {fix}")
    } else {
        return None;
    })
}
