//! A pin as people write it: `7d769307`, or with its rule in front, `pet+mix:7d769307`.

use std::fmt;

use sayhash_parse::trim;
use sayhash_runtime::Scheme;

use super::digits::Digits;

/// What decides the names, apart from the lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Rule {
    pub(super) scheme: Scheme,
    pub(super) mix: bool,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Written {
    pub(super) rule: Option<Rule>,
    pub(super) digits: Digits,
}

impl Written {
    /// Letter case and spaces around the pin are ignored.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let text = trim(text).to_ascii_lowercase();
        let Some((rule, digits)) = text.split_once(':') else {
            return Some(Self { rule: None, digits: Digits::parse(&text)? });
        };
        let mixed = rule.strip_suffix("+mix");
        let rule = Rule { scheme: Scheme::from_name(mixed.unwrap_or(rule))?, mix: mixed.is_some() };
        Some(Self { rule: Some(rule), digits: Digits::parse(digits)? })
    }
}

/// The scheme that `pin` has in front of its digits.
pub fn scheme_in_pin(pin: &str) -> Option<Scheme> {
    Some(Written::parse(pin)?.rule?.scheme)
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.scheme, if self.mix { "+mix" } else { "" })
    }
}
