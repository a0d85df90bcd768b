//! The pin: a short checksum of all that gives stored names their meaning, and the verdict on lists
//! that had another.

// Each module imports only from those above it here.
mod digits;

mod text;
mod written;

mod search;

use sayhash_parse::trim;
use sayhash_runtime::Count;
use sayhash_runtime::tables::Wordlists;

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
pub(crate) struct Pin {
    /// As people write it.
    pub(crate) text: String,
    pub(crate) digits: u32,
    /// The `words` or the `length` that it is for.
    pub(crate) size: u32,
    /// How the lists follow from the option `since`.
    pub(crate) since: Option<String>,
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
    Ok(Pin { text: judge.pin(), digits: judge.digits.0, size: judge.size, since })
}

fn safe(additions: &str) -> String {
    format!("the change is safe, since it only adds {additions}")
}

struct Judge<'s, 'a> {
    subject: Subject<'s, 'a>,
    options: &'s ListOptions,
    rule: Rule,
    /// `words` or `length`: its name, its value, and its default for these lists.
    size_option: &'static str,
    size: u32,
    default_size: u32,
    text: PinText,
    digits: Digits,
}

impl<'s, 'a> Judge<'s, 'a> {
    fn new(subject: Subject<'s, 'a>, options: &'s ListOptions) -> Self {
        let (text, size_option, size, default_size) = match subject {
            Subject::Wordlists(lists) => {
                let text = PinText::of_wordlists(lists, |words| &words.retired);
                let default = Wordlists::default_words(lists.len());
                (text, "words", options.word_count(lists.len()) as u32, default as u32)
            }
            Subject::Regidi(layers) => {
                let text = PinText::of_regidi(options.scheme, layers);
                (text, "length", options.length.unwrap_or(18), 18)
            }
        };
        let (scheme, mix) = (options.scheme, options.mix);
        let rule = Rule { scheme, mix, size: Some(size).filter(|&size| size != default_size) };
        Self {
            subject,
            options,
            rule,
            size_option,
            size,
            default_size,
            digits: text.digits(),
            text,
        }
    }

    fn pin(&self) -> String {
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
            return Err(refusal("it is not a scheme, a colon and 8 hex digits"));
        };
        let do_fit =
            digits == self.digits || Some(digits) == self.digits_without_unreadable_words();
        if let Some(cause) = self.other_rule(rule, do_fit) {
            return Err(refusal(&cause));
        } else if do_fit {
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

    /// Why names that were given by the `pinned` rule may not be those of the rule in use.
    fn other_rule(&self, pinned: Option<Rule>, do_digits_fit: bool) -> Option<String> {
        let (Rule { scheme, mix, .. }, option, size) = (self.rule, self.size_option, self.size);
        let Some(pinned) = pinned else {
            return Some(match do_digits_fit {
                true => format!(
                    "its digits fit, but alone they cover only the lists; set the new pin, if the \
                     scheme, `mix` and `{option}` are those of your stored names"
                ),
                false => format!(
                    "its digits are of other lists; put \"{}:\" before them to have the change judged",
                    self.rule
                ),
            });
        };
        let pinned_size = pinned.size.unwrap_or(self.default_size);
        Some(if pinned.scheme != scheme {
            let pinned = pinned.scheme;
            format!("the scheme is {scheme}, which gives other names; set `scheme` to {pinned}")
        } else if pinned.mix != mix {
            let (state, fix) = if mix { ("on", "leave it out") } else { ("off", "set it") };
            format!("`mix` is {state}, which gives other names; {fix}")
        } else if pinned_size != size {
            let or_keep = match pinned.size {
                None if do_digits_fit => {
                    format!(", or set the new pin if it has always been {size}")
                }
                _ => String::new(),
            };
            format!(
                "`{option}` is {size}, which gives other names; set it to {pinned_size}{or_keep}"
            )
        } else {
            return None;
        })
    }

    fn refusal(&self, option: &'static str, given: &str, verdict: &str) -> Error {
        let (given, pin) = (Quoted(trim(given)), self.pin());
        let message =
            format!("`{option}` is {given}, but these lists have the pin \"{pin}\"; {verdict}");
        Error::of_option(option, message)
    }
}
