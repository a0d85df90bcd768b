//! A pin as people write it: `pet:7d769307`, `classic/3:91f3cd23` or `pet+mix/4:7d769307`.

use std::fmt;

use sayhash_parse::trim;
use sayhash_runtime::Scheme;

use super::digits::Digits;

/// What decides the names, apart from the lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Rule {
    pub(super) scheme: Scheme,
    pub(super) mix: bool,
    /// `words` or `length`, unless it is the default for the lists.
    pub(super) size: Option<u32>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Written {
    /// Digits alone are no pin, but their error can say whether they fit.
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
        let (rule, size) = match rule.split_once('/') {
            Some((rule, size)) => (rule, Some(size.parse().ok()?)),
            None => (rule, None),
        };
        let mixed = rule.strip_suffix("+mix");
        let (scheme, mix) = (Scheme::from_name(mixed.unwrap_or(rule))?, mixed.is_some());
        let rule = Some(Rule { scheme, mix, size });
        Some(Self { rule, digits: Digits::parse(digits)? })
    }
}

/// The scheme that `pin` has in front of its digits.
pub fn scheme_in_pin(pin: &str) -> Option<Scheme> {
    Some(Written::parse(pin)?.rule?.scheme)
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.scheme, if self.mix { "+mix" } else { "" })?;
        self.size.map_or(Ok(()), |size| write!(f, "/{size}"))
    }
}
